"""What a column's heading says about the numbers under it."""

import re
from dataclasses import dataclass
from typing import Literal, TypeAlias

from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.options import Amounts

Position: TypeAlias = Literal["all", "sn-1", "sn-2", "sn-3", "sn-1,3"]

_START, _END = r"(?<![^\W_])", r"(?![^\W\d_])"
_SN = r"(?:sn|pos(?:ition)?)[-−–_. ]*"
_POSITIONS: dict[Position, str] = {
    "sn-1,3": rf"{_SN}1[ ,+/.(_&-]+(?:sn[- ]?)?3\)?|1,3[- ]positions?",
    "sn-2": rf"{_SN}2|2[-_ ]?(?:ma?gs?|position|monoacylglycerols?|monoglycerides?)|β[- ]position",
    "sn-1": rf"{_SN}1|1[- ]position",
    "sn-3": rf"{_SN}3|3[- ]position",
}
_MOLE = r"[mµμun]?mol(?:es?|ar)?(?:pct|percent)?"
_MASS = (
    r"mass[ae]?|weight|wt|w ?/ ?w|m ?/ ?m|gew(?:icht)?|peso"
    r"|[mµμuk]?g ?[/_ ] ?(?:per[_ ])?(?:100[ _]?)?[mk]?[gl](?: (?:of )?(?:oil|fat|lipids?))?"
)
_PERCENT = r"per ?cent(?:age)?|pct|perc|prozent|fraction|share|proportion|anteil|norm(?:ali[sz]ed)?"
_RAW = (
    r"[aá]rea|fl[aä]e?che|aire|amounts?|conc(?:entration)?|content|gehalt|menge|teneur|quantity"
    r"|abundance|intensity|response|counts|values?|results?|composition|level|ppm"
)
_HEIGHT = r"height|h[oö]e?he|hauteur|altura"
_FILLER = (
    r"total|all|overall|whole|ta?gs?|fatty[ _.]acids?|fames?|t?fas?|peak|rel(?:ative)?"
    r"|corr(?:ected)?|mean|average|avg|mittelwert|moyenne|media|s\.?d\.?|sem?|of|in|by|at|per"
    r"|n ?= ?\d+|(?:[pm]a|[mµμu]v|mau) ?[*·. ] ?(?:s|sec|min)"
)


def _word(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"{_START}(?:{pattern}){_END}", re.IGNORECASE)


_POSITION_WORDS = {position: _word(rf"(?:{p})(?!\d)") for position, p in _POSITIONS.items()}
_MOLE_WORD, _MASS_WORD, _HEIGHT_WORD = _word(_MOLE), _word(_MASS), _word(_HEIGHT)
_PERCENT_WORD, _RAW_WORD = _word(_PERCENT), _word(_RAW)
_NOT_THE_SAMPLE = _word("|".join((_MOLE, _MASS, _PERCENT, _RAW, _HEIGHT, _FILLER)))

_NEVER_AMOUNTS = re.compile(
    r"\b(?:ret\w* ?(?:time|zeit|index)|retention\w*|r ?r?t|t ?r|(?:temps|tiempo|tempo) de|rsd|cv"
    r"|mol(?:ar|ecular)? (?:mass|weight|wt)|g mol|mw|(?:calc|obs)?m ?z|cas"
    r"|(?:alignment|feature|compound) id|width|breite|symmetry|tailing|plates"
    r"|resolution|similarity|match|score|qual(?:ity)?|prob(?:ability)?|factor|r?rf|ec[ln]|[lr]ri"
    r"|kovats|carbons?|double bonds?|melting|fom|merit|tm|enthalpy|kj"
    r"|area height|a h|s n|recovery)\b"
    r"|^(?:(?:start |end |[if] )?(?:time|zeit|temps|tiempo|tempo)(?: min| s| sec)?|ri|ki|cn|db)$"
)
_SPREAD = re.compile(
    r"\b(?:s ?d|std?(?: ?dev)?|stabw|sem?|s e|errors?|err|uncertainty|deviation|variance|ci|lsd"
    r"|ecart type|p value|sig(?:nificance)?|lo[dq]|min(?:imum)?|max(?:imum)?|range|p\d0)\b|±"
)
_COUNTER = re.compile(r"(?:(?:peak|pk|pic|pico|row|line|id|index|no?|nr|num(?:ber)?|#|p|f) ?)+")
_IN_MOLES = re.compile(
    r"\bmol(?:e|ar)? ?(?:%|per ?cent|fractions?)|% ?mol|\bby moles?\b|^[mμun]?mol\b"
)
_IN_MASS = re.compile(r"\b(?:mass|weight|wt|area) ?(?:%|per ?cent|fractions?)|\bw w\b|g 100 ?g")


@dataclass(frozen=True, slots=True)
class Heading:
    """A heading taken apart. ``sample`` is what remains without units and positions.

    A column that is ``aside`` holds something other than amounts: surely, or to all appearance.
    """

    sample: str
    position: Position = "all"
    basis: Amounts | None = None
    measure: Literal["percent", "raw", "height"] | None = None
    aside: Literal["surely", "likely"] | None = None


def read_heading(text: str) -> Heading:
    """What a heading says.

    >>> read_heading("Palm oil, sn-2 (mol %)")
    Heading(sample='Palm oil', position='sn-2', basis='mole', measure='percent', aside=None)
    """
    text = text[:300]
    position = read_position(text) or "all"
    rest = _POSITION_WORDS[position].sub("\0", text) if position != "all" else text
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
    return Heading(_sample_name(rest), position, basis, measure, _aside(plain_words(text)))


def read_position(text: str) -> Position | None:
    """The position on glycerol that ``text`` mentions."""
    return next((place for place, word in _POSITION_WORDS.items() if word.search(text)), None)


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


def _aside(words: str) -> Literal["surely", "likely"] | None:
    if _NEVER_AMOUNTS.search(words):
        # "RT 30 days" may be a sample kept at room temperature.
        return "likely" if re.search(r"\d", words) else "surely"
    is_mean = re.search(r"(?<!of )(?<!the )\b(?:mean|average)\b|\d min\b|\bm?[va] min\b", words)
    if _COUNTER.fullmatch(words) or (_SPREAD.search(words) and not is_mean):
        return "likely"
    return None
