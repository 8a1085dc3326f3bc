"""The words by which tables head their columns and label rows that are not molecules."""

import re
import unicodedata
from functools import lru_cache

from tpc.tables.layout.value import Why


@lru_cache(maxsize=8192)
def plain_words(text: str) -> str:
    """Text in lower case, without accents, and with a space for each run of punctuation.

    >>> plain_words("Fettsäure_Nr. (%)")
    'fettsaure nr %'
    """
    letters = unicodedata.normalize("NFKD", text[:300].lower())
    bare = "".join(c for c in letters if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+|[%#±∑]", bare))


def _only(words: str, fillers: str = "") -> re.Pattern[str]:
    """A pattern for text made of these words alone, one of ``words`` at least among them."""
    word, filler = (f"(?:{'|'.join(each.split())})" for each in (words, fillers or "of"))
    return re.compile(rf"(?:(?!{word}\b){filler} )*{word}(?: (?:{word}|{filler}))*")


_NAME_FILLERS = (
    "of the list my common trivial systematic fatty methyl esters? molecular short peak id ids "
    "% profile composition type gras grasos? graxos? grass[oi] and or code no "
    r"жирн\w+"
)
_ACID_WORDS = (
    "acids? fas? fames? fattyacids? fettsauren? acides? acidos? acidi vetzuu?r(?:en)? "
    "кислот[аы] жк 脂肪酸 kwasy? kyselina fettsyr[ae] rasvahappo"
)
_TAG_WORDS = (
    "tags? tgs? triglyceri[dt](?:es?|os?|i|s)? triacylglycer(?:ol|ide)s? ref\\s?id "
    r"sn\s?1\ssn\s?2\ssn\s?3"
)
_NAME_WORDS = (
    "names? compounds? components? analytes? species molecules? lipids? substances? input "
    "shorthand abbreviations? symbol notation formula identity identification nom nombre nome "
    "naam komponente substanz verbindung compose compuesto composto peakname parameters? "
    "nutrients? компонент название наименование 名称 化合物 成分"
)
_SAMPLE_WORDS = (
    "samples? sampleid samplename fats? oils? variety cultivar genotype treatment product blend "
    "specimen probe echantillon muestra amostra campione monster huile aceite oleo "
    "образец проба 样品 試料 olio ol масло"
)
ACID_HEADING = _only(_ACID_WORDS, f"{_NAME_FILLERS} names?")
TAG_HEADING = _only(_TAG_WORDS, f"{_NAME_FILLERS} names? species")
_NAME_HEADING = _only(f"{_ACID_WORDS} {_TAG_WORDS} {_NAME_WORDS}", _NAME_FILLERS)
_SAMPLE_HEADING = _only(_SAMPLE_WORDS, "of and or id name code no nr number type label vegetable")
# Columns about who measured and how, whose codes may spell TAGs by chance.
BOOKKEEPING_HEADING = re.compile(
    r"\b(?:analysts?|operators?|technicians?|users?|authors?|initials|by|person|bearbeiter|lab"
    r"|replicates?|reps?|vials?|wells?|runs?|batch|lot|files?|instrument|site|country|origin|group"
    r"|month|polarity|mode|status|method|comments?)\b"
)
UNIT_HEADING = re.compile(r"units?|einheit|unite|unidad")
MELTING_HEADING = re.compile(
    r"(?i)(?<![a-z])(?:tm|[dδΔ]h)(?![a-z])|melting|enthalp|^h-(?:alpha|beta)"
)

# Headings that happen to spell a TAG in letters.
_SPELLS_A_TAG = re.compile(
    "fom|sem|rsd|lod|ecn|ecl|cas|mol|ref|std|lot|fat|rrt|rrf|sfc|dsc|nmr|age|rep|run|day"
)

TOTAL = re.compile(
    r"\b(?:(?:sub ?)?tota(?:le?s?|ux|al)|sums?|summe|somme|suma|soma|somma|gesamt\w*|toplam|razem"
    r"|jumlah|итого|всего|сумма)\b|^[σς∑]|^小?計$|合[计計]|总[计和量]"
)
OTHER = re.compile(
    r"\b(?:others?|unknowns?\d*|unk\d*|unidentified|unassigned|not identified|non identified|minor"
    r"|rest|remainder|misc\w*|sonstige|andere|unbekannt|autres?|inconnus?|otros?|outros?|altri"
    r"|overige|прочие|другие|其[他它])\b|^(?:n ?i|n a|na|peak \d+|u ?\d+|x ?\d?)$"
)
STANDARD = re.compile(r"\b(?:is|i s|istd|int(?:ernal|erner)? st(?:andard|d)|surrogate)$|^istd\b")
# Lipids that a list of TAGs may include, and that are part of the sample.
OTHER_LIPIDS = _only(
    "dags? mags? dgs? mgs? ffas? (?:di|mono)(?:acyl)?glycer(?:ides?|ols?)", r"\d % and"
)
_CLASS = _only(
    "[a-z]{0,3}(?:sfa|ufa|cfa)s? [mp]ufas? safa usfa tfas? sats? unsats? mono poly hufas? "
    "(?:mono|poly|di|tri)?(?:un)?saturat(?:ed|es|s|ion)? (?:mono|poly|di|tri)en(?:es?|oic) trans "
    "omega[369]? [nwω][369]? (?:einfach|mehrfach)?(?:un)?gesattigte? "
    "(?:mono|poly|poli)?(?:in)?satur(?:es|ados|i) chain",
    r"\w % fatty acids? fas? cis long medium short very odd even lc and to tags? fats? "
    "fettsauren einfach mehrfach acides gras acidos grasos g 100 100g",
)
_DERIVED = re.compile(
    r"\b(?:ratios?|index|indices|values?|iodine|saponification|peroxide|acidity|moisture|yield"
    r"|protein|energy|vitamins?|ash|density|viscosity|melting|oxidi[sz]ability|stability|unsaponifiables?|iodzahl"
    r"|free fatty acids?|ffa|colou?r|impurities|(?:slip|cloud|smoke|flash) point|sfc"
    r"|indice)\b|^(?:iv|sv|ai|ti|pi|dbi|cox|[pusmho] [pslh]|(?:crude )?(?:oil|fat|lipids?))"
    r"(?: content)?(?: %| g .*)?$"
)
_FOREIGN = re.compile(
    r"\b(?:solvent|losungsmittel|bht|bha|tbhq|squalene|phytol|toluene|methanol|chloroform"
    r"|butylated|\w*(?:sterol|tocopherol|tocotrienol|siloxane|phthalate|carotene)s?"
    r"|\w*(?:hex|hept|oct|dec|cos)ane"
    r"|water|calcium|iron|magnesium|phosphorus|potassium|sodium|zinc|copper|selenium|choline)\b"
)
_FOOTNOTE = re.compile(
    r"#(?!(?-i:[A-Z/0]+)[!?]?$)|[*†‡§¹²³ᵃᵇᶜ].|//"
    r"|(?:notes?|sources?|abbreviations?|values|data|generated|exported|printed"
    r"|page \d|end of|table \d)\b|(?:\S+ ){3,}\S+\.$|.*:$|\w[\w ]+: [^\d\s]",
    re.IGNORECASE,
)
_UNIT = re.compile(r"[(\[]\D+[)\]]|[-%]|°[CF]|K|min|(?:[mk]?g|k?J|m?mol)(?:/\w+)?")


def is_name_heading(text: str) -> bool:
    """Whether ``text`` is a usual heading for a column of acids or TAGs."""
    return _NAME_HEADING.fullmatch(plain_words(text)) is not None


def is_sample_heading(text: str) -> bool:
    """Whether ``text`` is a usual heading for a column of samples."""
    return _SAMPLE_HEADING.fullmatch(plain_words(text)) is not None


@lru_cache(maxsize=8192)
def is_heading_word(text: str) -> bool:
    """Whether a cell is a usual heading, even if it could be read as a name."""
    words = plain_words(text)
    # MOL, in capitals, is a TAG of palm oil.
    return text != "MOL" and bool(_NAME_HEADING.fullmatch(words) or _SPELLS_A_TAG.fullmatch(words))


@lru_cache(maxsize=8192)
def not_a_component(label: str) -> Why | None:
    """Why a row with this label is no part of a composition, if it is not."""
    words = plain_words(label)
    # "SFA 8:0" is one acid, with its class in front.
    if TOTAL.search(words) or (_CLASS.fullmatch(words) and not re.search(r"\d:0|\d\d:\d", label)):
        return "total"
    if _DERIVED.search(words):
        return "ratio"
    if _FOREIGN.search(words):
        return "foreign"
    return None


def is_unit(text: str) -> bool:
    """Whether a cell holds a unit alone, as in the row under a header."""
    return _UNIT.fullmatch(text) is not None


def is_remark(text: str) -> bool:
    """Whether text has the look of a footnote or a comment."""
    return _FOOTNOTE.match(text[:300]) is not None
