"""Whether a cell holds a name, judged quickly enough to search a whole table."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, TypeAlias, TypeVar

from tpc.molecules.acid_names import AcidReading, parse_acid
from tpc.molecules.name_errors import BadNameError, OtherLipidError, UnsupportedNameError
from tpc.molecules.spelling import MAX_NAME_LENGTH
from tpc.molecules.tag_names import parse_tag
from tpc.tables.cells.numbers import MARKS, is_value
from tpc.tables.cells.vocabulary import OTHER_LIPIDS, is_heading_word, not_a_component, plain_words

Item = TypeVar("Item")
NameKind: TypeAlias = Literal["acid", "tag"]

# What a cell weighs as evidence: a code or a chemical name; letters in capitals; a lipid outside
# the models, or a code that might be something else; small letters; a word or an id.
SURE, LETTERS, POSSIBLE, SMALL, FAINT = 1.0, 0.7, 0.4, 0.3, 0.15

# A failed parse costs milliseconds in looking for a suggestion; these turn most text away first.
_CODE = r"\d\s?[:∶]\s?\d"
_PLAUSIBLE = {
    "acid": re.compile(
        rf"{_CODE}|^[cx] ?\d|[a-z]{{2}}(?:[^t]ic|[it]tic|[aeilnoprt]ate|oyl)(?-i:(?![a-z]))"
        r"|(?:ique|ico|s[aä]e?ure|zuur|syr[ae]|owy|ov[aá]|happo|i[kc]|acid)\b|\d[_.]\d|[^\0-\u024f]"
        r"|^[a-z]{2,4}(?:\W|$)(?![a-z]{2})",
        re.IGNORECASE,
    ),
    "tag": re.compile(
        rf"{_CODE}.*{_CODE}|^ta?g.*{_CODE}|glycer|tri[a-z-]+(?:in|ate)\b|di[a-z]+in\b|oyl|ic\b.*ic\b"
        rf"|^tri-?c?{_CODE}|propane|^(?:c\d\d?){{3}}$|^\w{{3,6}} ?[(\[][a-z ]*\d\d"
        rf"|^[a-z][\w-]{{1,9}}[ (]+[a-z]?-?\d+:\d"
        r"|^(?:(?:alpha|beta|prime|[αβb])[ _:,'′’-]*)*\w{1,2}(?:[-/_ ,;]*\w{1,2}){2}"
        r"(?:[ _,(-]+(?:alpha|beta|β|α|b).{0,7})?$",
        re.IGNORECASE,
    ),
}
# Most names in a long list, which need no trimming.
_PLAIN_TAG = re.compile(r"(?:TG )?(?:\d+:\d(?:\([\dZE,]+\))?/){2}\d+:\d(?:\([\dZE,]+\))?")
# Each also spells a TAG that nobody has met.
_KNOWN_AS_ACIDS = ("EPA", "DHA", "DPA", "ALA", "GLA", "ARA", "SDA")
_CLOCK = re.compile(r"(\d\d?):0(\d)(?::00)?(?: ?([ap])\.?m\.?)?", re.IGNORECASE)
_TRIMMINGS = re.compile(
    rf"""[{MARKS}]+|[(\[](?:[^()\[\]:]*(?:%|g\ ?/|percent)[^()\[\]:]*|g|mg)[)\]]
    |(?<![a-z])(?:(?:mol|wt|mass|area)[\ ._]*)?(?:%|pct|percent)
    |^(?:\d+[.)]|[-•])\ |[:=]$|\ ?[:_]\ ?(?:area|amount|conc)\.?$""",
    re.VERBOSE | re.IGNORECASE,
)
_ATTEMPT = re.compile(
    r"^(?:(?:alpha|beta|[αβ])\W|(?:ta?g|fa|c)?[ (]*\d+ ?: ?\d|tri[a-z]+ine?\b|glycer"
    r"|[123][-,][\da-z])|[a-z]ic(?: acid\b.*)?$|[a-z]ic acid|methyl",
    re.IGNORECASE,
)


def from_clock(text: str) -> str | None:
    """The code that a spreadsheet turned into a time of day.

    >>> from_clock("18:01"), from_clock("4:00:00 PM"), from_clock("18:1")
    ('18:1', '16:0', None)
    """
    if not (match := _CLOCK.fullmatch(" ".join(text.split()))):
        return None
    hours = int(match[1])
    if match[3]:
        hours = hours % 12 + (12 if match[3].lower() == "p" else 0)
    return f"{hours or 24}:{match[2]}"


def bare_name(text: str) -> str:
    """A label without the footnote marks and units that tables hang on it.

    >>> bare_name("Oleic acid* (% w/w)")
    'Oleic acid'
    """
    if len(text) > MAX_NAME_LENGTH or _PLAIN_TAG.fullmatch(text):
        return text
    # '18:1 and ="18:1" are how people keep a spreadsheet from making a time of it.
    unguarded = re.sub(r"""^(?:'|="(?=.*"$))([^"]*)"?$""", r"\1", text)
    bare = re.sub(r"\(\s*\)", "", _TRIMMINGS.sub("", unguarded)).strip(" ,_")
    # A significance letter after a saturated acid; after 18:1, "c" would mean cis.
    bare = re.sub(r"(?<=\d:0) ?[b-h]$", "", bare)
    return from_clock(bare) or bare


@lru_cache(maxsize=16_384)
def evidence(text: str, kind: NameKind) -> float:
    """How strongly a cell says that its row or column holds names of this kind.

    >>> [evidence(text, "tag") for text in ("TG 16:0_18:1_18:1", "POP", "PC 34:1", "Pam", "Vial")]
    [1.0, 0.7, 0.4, 0.15, 0]
    """
    if len(text) > MAX_NAME_LENGTH or is_value(text) or is_heading_word(text):
        return 0
    name = bare_name(text)
    if not _PLAUSIBLE[kind].search(name) or not_a_component(name) or _is_lipid_class(name):
        return 0
    try:
        reading = parse_acid(name) if kind == "acid" else parse_tag(name)
    except UnsupportedNameError as error:
        # Other lipids keep company with TAGs, in a lipidome.
        is_lipid = isinstance(error, OtherLipidError) or bool(re.match(r"(?i)ta?g", name))
        return POSSIBLE if re.search(_CODE, name) and is_lipid == (kind == "tag") else 0
    except BadNameError:
        return 0
    if name in _KNOWN_AS_ACIDS:
        return LETTERS if kind == "acid" else SMALL
    if isinstance(reading, AcidReading):
        # C4 may be a sample, 18:01 a time, and 12_1 a vial.
        is_doubtful = re.fullmatch(r"[Cc] ?\d+|\d+_\d|[A-Za-z]{2,3}", name) or from_clock(text)
        return POSSIBLE if is_doubtful or reading.passed_over else SURE
    if re.search(rf"{_CODE}|[^\W\d]{{7}}|^[αβ]|alpha|beta|\w{{4}}\W+\w{{4}}", name, re.IGNORECASE):
        return SURE
    if re.fullmatch(r"(?:[A-Z][a-z]?\W{0,2}){3}(?:\(.*)?|(?:[Cc]?\d\d\W?){3}", name):
        return LETTERS
    if re.fullmatch(r"[A-Z]\d\d[A-Z]|[A-Z]{4,6}", name):
        return POSSIBLE
    return SMALL if re.fullmatch(r"[a-z\W]+", name) else FAINT


def _is_lipid_class(name: str) -> bool:
    return OTHER_LIPIDS.fullmatch(plain_words(name)) is not None


def is_attempt(text: str) -> bool:
    """Whether text that is no name looks like a try at one, rather than a title or a remark."""
    return len(text) <= MAX_NAME_LENGTH and _ATTEMPT.search(text) is not None


def spread(items: Sequence[Item], most: int) -> list[Item]:
    """At most ``most`` items, from evenly spaced places."""
    if len(items) <= most:
        return list(items)
    return [items[i * len(items) // most] for i in range(most)]
