"""What a column's heading says about the numbers under it."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.layout.value import Amounts, Position, Why

_START, _END = r"(?<![^\W_])", r"(?![^\W\d_])"
_SN = r"(?:sn|pos(?:ition)?)[-−–_. ]*"
_POSITIONS: dict[Position, str] = {
    "all": rf"{_SN}\(?1[ ,+/._&-]*(?:sn[- ]?)?2[ ,+/._&-]*(?:and )?(?:sn[- ]?)?3\)?",
    "sn-1,3": rf"{_SN}\(?1[ ,+/.(_&-]*(?:sn[- ]?)?3\)?|(?:1,3|α)[- ]positions?",
    "sn-2": (
        rf"{_SN}2|2[-_]mgs?|β[- ]position"
        r"|2[-_ ]?(?:mags?|(?-i:MG)s?|position|monoacylglycerols?|monoglycerides?)"
    ),
    "sn-1": rf"{_SN}1|1[- ]position",
    "sn-3": rf"{_SN}3|3[- ]position",
}
_MOLE = (
    r"[mµμunp]?mol(?:es?|are?|aires?)?(?:pct|percent|pro[cz]ent|anteil|bruch)?|stoffmenge\w*"
    r"|мол(?:ь\w*|ярн\w+)?|摩尔\w*|モル\w*|(?-i:[mµμun]M)"
)
_MASS = (
    r"mass[ae]?|weight|w ?/ ?w|m ?/ ?m|gew(?:icht)?|peso|массов\w+"
    # Alone, WT is the wild type.
    r"|wt(?=[-._ ]*(?:%|pct|perc|frac|/|\(m?g))|(?-i:[Ww]t)(?=\.| ?\(%)"
    r"|(?:(?<=[%/])|(?<=% )|(?<=\bby )|(?<=pct.))(?-i:wt)"
    r"|[mµμuk]?g ?[/_ ] ?(?:per[_ ])?(?:100[ _]?)?[mk]?[gl](?: (?:of )?(?:oil|fat|lipids?))?"
)
_PERCENT = (
    r"per ?cent(?:age)?|pct|perc|prozent|fraction|share|proportion|anteil|norm(?:ali[sz]ed)?"
    r"|pourcentage|porcent\w+|percentuale|procent\w*|доля|процент\w*"
)
_RAW = (
    r"[aá]rea|fl[aä]e?che|aire|amounts?|conc(?:entration)?|content|gehalt|menge|teneur|quantity"
    r"|abundance|intensity|response|counts|values?|results?|composition|level|ppm"
    r"|contenido|teor|tenore|oppervlak\w*|powierzchnia|plocha|alan|miktar|면적|함량|площадь|содержание"
    r"|концентрация|峰?面[积積]|含量"
)
_HEIGHT = r"height|h[oö]e?he|hauteur|altura|altezza|hoogte|высота|峰高|高さ"
_FILLER = (
    r"total|all|overall|whole|ta?gs?|fatty[ _.]acids?|fames?|t?fas?|peak|rel(?:ative)?"
    r"|corr(?:ected)?|median|mean|average|avg|mittelwert|moyenne|media|s\.?d\.?|sem?|of|in|by|at|per"
    r"|n ?= ?\d+|(?:[pm]a|[mµμu]v|mau|мв|па) ?[*·. ] ?(?:s|sec|min|с|мин)|среднее"
)


def _word(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"{_START}(?:{pattern}){_END}", re.IGNORECASE)


_POSITION_WORDS = {position: _word(rf"(?:{p})(?!\d)") for position, p in _POSITIONS.items()}
_MOLE_WORD, _MASS_WORD, _HEIGHT_WORD = _word(_MOLE), _word(_MASS), _word(_HEIGHT)
_PERCENT_WORD, _RAW_WORD = _word(_PERCENT), _word(_RAW)
_STATISTIC = r"mean|average|avg|median|s\.?d\.?|stdev|sem?|cv|rsd|min|max|r\.?t\.?|ret\w*[ ._]time"
_MEASURE_WORDS = _word(
    "|".join(
        (
            _MOLE,
            _MASS,
            _PERCENT,
            _RAW,
            _HEIGHT,
            _STATISTIC,
            r"peak|rel|mg|(?<=\()g(?=\))|(?:per[ _])?100 ?g(?: (?:fa|food|fat))?",
        )
    )
)
_NOT_THE_SAMPLE = _word("|".join((_MOLE, _MASS, _PERCENT, _RAW, _HEIGHT, _FILLER)))

# Words for columns that hold no amounts, as ``plain_words`` leaves them.
_ASIDE_WORDS: dict[Why, str] = {
    "time": (
        r"ret\w* ?(?:time|zeit|index)|retention\w*|retenci?\w+|r ?r?t|t ?r|times?|zeit|temps"
        r"|tiempo|tempo|tijd|tid|czas|sure|zaman\w*|aika|время|удерживания|\w*(?:时间|時間)"
        r"|[lr]?ri|ki|kovats|date|datum|дата|minutes"
    ),
    "statistic": (
        r"s ?d|std?(?: ?dev)?|stdev|stabw|sem?|s e|errors?|err|uncertainty|deviations?|variance|var"
        r"|\w*abweichung(?:en)?|odchylenie|deviazione|отклонение|标准差|標準偏差"
        r"|rsd|cv|ci|lsd|ecart type|desv\w*|p ?val(?:ue)?"
        r"|[qft] value|padj|p adj\w*|fdr|sig(?:nificance)?|lo[dq]"
        r"|min(?:imum)?|max(?:imum)?|range|lower|upper|limits?|bound|q[13]|p\d0|ско|±"
    ),
    "property": (
        r"mol(?:ar|ecular)? (?:mass|weight|wt)|g mol|mw|(?:calc|obs)?m ?z|cas|width|breite|symmetry"
        r"|tailing|plates?|resolution|similarity|match|score|qual(?:ity)?|prob(?:ability)?|factor"
        r"|r?rf|ec[ln]|carbons?|double bonds?|cn|db|melting|fom|merit|tm|enthalpy|kj|area height"
        r"|a h|s n|recovery|ratios?|ef|enrichment|selectivity|fold|log2? ?fc|change|diff(?:erence)?"
        r"|cumul\w*|ar ht|rfact|dilution|volume|temp(?:erature)?|index"
    ),
    "counter": r"(?:alignment|feature|compound) id|vial|injection|inj|barcode|well|count",
}
_ASIDES = {why: re.compile(rf"(?<!\S)(?:{words})(?!\S)") for why, words in _ASIDE_WORDS.items()}
_UNITS_AND_FILLERS = re.compile(
    r"(?<!\S)(?:[%#]|min|mins|s|sec|мин|c|k|m|ul|ml|de|no|nr|id|number|start|end|[if]|standard"
    r"|expected|relative|point|95|type|dk|precursor|product|exact|theoretical|measured"
    r"|observed|calc\w*|library|ref|apex|left|right|total)(?!\S)"
)
_COUNTER = re.compile(
    r"(?:(?:peak|pk|pic|pico|пик|row|line|id|index|no?|nr|num(?:ber)?|#|p|f|run|rep) ?)+"
)
_IS_A_MEAN = re.compile(r"(?<!of )(?<!the )\b(?:mean|average)\b|\d min\b|\bm?[va] min\b")
_UNIT = re.compile(r"(?<![^\W_])(?:[mµμu]?g(?: ?/ ?(?:100 ?)?\w+)?|ppm)(?![^\W_])|%")
# A treatment in a sample's name, whose unit is not that of the amounts.
_DOSE = re.compile(
    r"(?<![\w:.-])(?<![Ss]ample )(?:\d[\d.,]* ?[mµμun]M\b|\d:[1-9] \(?(?:mol/mol|molar ratio)\)?)"
    r"|^\d[\d.,]* ?(?:[mµμun]mol\b(?! ?[/%])|m?g/kg)"
)
_IN_MOLES = re.compile(
    r"\bmol(?:e|ar)? ?(?:%|per ?cent|fractions?)|% ?mol|\bby moles?\b|^[mμun]?mol\b"
    r"|\bmol(?:e|ar) basis|\bmolprozent|(?:pourcentage|fraction) molaire"
    # Other things are measured in moles too, and a dose has its number in front.
    r"|(?:\b(?:fatty acids?|fas?|fames?|tags?|composition|expressed)|^values)\b.*(?<!\d) "
    r"(?:[mμunp]?mol (?:per )?(?:100 ?)?(?:mol|m?g|m?l)\b|μm$)"
)
_IN_MASS = re.compile(r"\b(?:mass|weight|wt|area) ?(?:%|per ?cent|fractions?)|\bw w\b|g 100 ?g")


@dataclass(frozen=True, slots=True)
class Heading:
    """A heading taken apart. ``sample`` is what remains without units and positions.

    ``aside`` is what a word in it suggests that the column holds, other than amounts. If it also
    ``says_more``, as "CV-15" and "SE Asia" do, it may name a sample all the same.
    """

    sample: str
    position: Position = "all"
    basis: Amounts | None = None
    measure: Literal["percent", "raw", "height"] | None = None
    aside: Why | None = None
    says_more: bool = False


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    """What a heading says.

    >>> heading = read_heading("Palm oil, sn-2 (mol %)")
    >>> heading.sample, heading.position, heading.basis, heading.measure
    ('Palm oil', 'sn-2', 'mole', 'percent')
    """
    text = text[:300]
    if dose := _DOSE.search(text):
        heading = read_heading(text.replace(dose[0], "\ue000"))
        return replace(heading, sample=heading.sample.replace("\ue000", dose[0]))
    position = read_position(text) or "all"
    rest = _POSITION_WORDS[position].sub("\0", text)
    basis: Amounts | None = None
    if _MOLE_WORD.search(text) or _MASS_WORD.search(text):
        basis = "mole" if _MOLE_WORD.search(text) else "mass"
    measure: Literal["percent", "raw", "height"] | None = None
    if _HEIGHT_WORD.search(text):
        measure = "height"
    elif "%" in text or _PERCENT_WORD.search(text):
        measure = "percent"
    elif basis or _RAW_WORD.search(text):
        measure = "raw"
    aside, says_more = _aside(text)
    is_a_name = says_more and not measure and position == "all"
    sample = text if is_a_name else _sample_name(rest)
    return Heading(sample, position, basis, measure, aside, says_more)


def read_position(text: str) -> Position | None:
    """The position on glycerol that ``text`` mentions."""
    return next((place for place, word in _POSITION_WORDS.items() if word.search(text)), None)


def is_serial_number(text: str) -> bool:
    """Whether a name such as SN5 shows that an SN2 beside it is a sample, and no position."""
    return re.fullmatch(r"(?i)sn[-_ ]?(?!(?:[123]|1[23]|23|123)$)\d+", text) is not None


def without_measure(text: str) -> str:
    """``text`` with a NUL for each word that tells what was measured, and how it is summed up."""
    text = re.sub(r"(?<=[a-z])(?:Pct|Percent|Area|Conc)$", "\0", text)
    for pattern in (*_POSITION_WORDS.values(), _MEASURE_WORDS):
        text = pattern.sub("\0", text)
    return re.sub("[%±]", "\0", text)


@lru_cache(maxsize=4096)
def unit_of(text: str) -> str | None:
    """The unit of amount that a label or heading states, in one spelling.

    >>> unit_of("C16:0 (g/100 g)"), unit_of("DHA, mg"), unit_of("C18:1")
    ('%', 'mg', None)
    """
    match = _UNIT.search(text)
    return match and re.sub(r"^g/100g$", "%", re.sub("[µμ]", "u", match[0].replace(" ", "")))


def basis_of_caption(text: str) -> set[Amounts]:
    """The bases that a title or a footnote mentions."""
    words = plain_words(text)
    patterns: dict[Amounts, re.Pattern[str]] = {"mole": _IN_MOLES, "mass": _IN_MASS}
    return {basis for basis, pattern in patterns.items() if pattern.search(words)}


def _sample_name(text: str) -> str:
    marked = re.sub("[%±]", "\0", _NOT_THE_SAMPLE.sub("\0", text))
    if "\0" not in marked:
        # R writes X. for a heading that was only a percent sign.
        return "" if re.fullmatch(r"X\.+", text) else text
    marked = re.sub(r"[(\[][^()\[\]]*\0[^()\[\]]*[)\]]", "\0", marked)
    return " ".join(filter(None, (part.strip(" ,;:._-/*") for part in marked.split("\0"))))


def _aside(text: str) -> tuple[Why | None, bool]:
    words = plain_words(text)
    if _COUNTER.fullmatch(words):
        # N and P are also treatments.
        return "counter", words in ("n", "p", "f")
    for why, pattern in _ASIDES.items():
        if pattern.search(words) and not (why == "statistic" and _IS_A_MEAN.search(words)):
            for each in (*_ASIDES.values(), _NOT_THE_SAMPLE, _UNITS_AND_FILLERS):
                words = each.sub("", words)
            return why, bool(words.strip())
    return None, False
