"""Numbers as tables write them: ``12,3``, ``1 234``, ``12.3 ± 0.2a``, ``44%``, ``n.d.``"""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from tpc.tables.layout.value import DecimalMark

# Footnote marks, and the superscripts that mark significant differences.
MARKS = "*†‡§¹²³⁰⁴-⁹ⁱⁿªº\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u1d9c-\u1dbb"
PLUS_MINUS = r"(?:Â?±|\+[ ]?/?[ ]?[-−])"

_NUMBER = re.compile(
    rf"""[~≈]?\ ?(?P<sign>[-+−–]?)
    (?P<digits>\d{{1,3}}(?:[\ '’]\d{{3}})+(?:[.,]\d+)?|\d[\d.,·]*|[.,]\d+)
    (?:[eE](?P<exponent>[-+−]?\d{{1,3}}))?
    (?P<percent>\ ?(?:(?:mol|wt)\.?\ ?)?%)?
    (?:\ ?(?:[a-jw-zA-HW-Z]{{1,5}}(?:[,-]\ ?[a-j])*))?[{MARKS}]*
    (?:\ ?{PLUS_MINUS}\ ?[\d.,·]+\ ?%?(?:\ ?[a-zA-Z][a-zA-Z,-]{{0,7}})?)?
    (?:\ ?[(\[][^()\[\]:]*[)\]][a-j]{{0,4}})?
    [\ {MARKS}]*""",
    re.VERBOSE | re.ASCII,
)
_ABSENT = re.compile(
    rf"""(?:[-–—−_.…]+|n[./]?\ ?[adnq]\.?|n\.r\.?|\#n/a|nan|null|none|nil|t|tr\.?|traces?|trazas?
    |sp\.|spur(?:en)?|b\.?d\.?l?\.?|b?l?l[o.]?[dq]|not\ (?:detected|determined|found)|absent
    |(?:<=?|≤)\ ?(?:[\d.,]+\ ?%?|[a-z.]{{2,5}}))(?:\ [a-j])?[\ {MARKS}]*""",
    re.VERBOSE | re.IGNORECASE,
)
# A formula without its value, or a spreadsheet's error.
_LOST = re.compile(r'=[^"]|#[A-Z/0]+[!?]$|#{3,}$')
_RANGE = re.compile(r"(?:[\d.,]+|[Nn]\.?[Dd]\.?) ?(?:[-–—]|to) ?[\d.,]+ ?%?|[>≥].*")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_DECIMAL_MARKS: dict[str, DecimalMark] = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，％－", "0123456789.,%-")
_LONGEST = 80


class Stored(str):
    """A number from a workbook's numeric cell: its point is a decimal point in any locale."""

    __slots__ = ()


class Uncomputed(str):
    """A workbook's formula that no spreadsheet has computed, and the address of its cell."""

    __slots__ = ("address",)
    address: str

    def __new__(cls, formula: str, address: str) -> "Uncomputed":
        cell = super().__new__(cls, f"={formula}")
        cell.address = address
        return cell


class Number(NamedTuple):
    """``value`` takes a lone mark for the decimal mark.

    ``shows`` is the decimal mark that the text proves. ``doubt`` is the mark in a text such as
    ``1,234``, where it may group thousands instead.
    """

    value: float
    shows: DecimalMark | None = None
    doubt: DecimalMark | None = None
    percent: bool = False

    def under(self, decimal: DecimalMark | None) -> float:
        """The value in a table with this decimal mark."""
        grouped = self.doubt and decimal and self.doubt != decimal
        return round(self.value * 1000, 6) if grouped else self.value


def read_number(text: str) -> Number | None:
    """The number in a cell, without its error, its significance letters or its percent sign.

    >>> read_number("12,3 ± 0,2a").value, read_number("1.234,5").value, read_number("18:1")
    (12.3, 1234.5, None)
    """
    number = _read(str(text)) if len(text) <= _LONGEST else None
    if number and isinstance(text, Stored):
        return number._replace(shows=None, doubt=None)
    return number


@lru_cache(maxsize=4096)
def _read(text: str) -> Number | None:
    match = _NUMBER.fullmatch(" ".join(text.translate(_FULL_WIDTH).split()))
    if not match or not (number := _from_digits(re.sub("[ '’]", "", match["digits"]))):
        return None
    sign = "" if match["sign"] in ("", "+") else "-"
    exponent = (match["exponent"] or "0").replace("−", "-")
    value = float(f"{sign}{number.value!r}") * float(f"1e{exponent}")
    # Sums and unit conversions must stay finite too.
    if not math.isfinite(value) or abs(value) > 1e100 or 0 < abs(value) < 1e-100:
        return None
    doubt = None if match["exponent"] or "·" in match["digits"] else number.doubt
    return Number(value, number.shows, doubt, bool(match["percent"]))


def _from_digits(digits: str) -> Number | None:
    digits = digits.replace("·", ".")
    marks = re.findall("[.,]", digits)
    if not marks:
        return Number(float(digits))
    first = marks[0]
    grouped = _GROUPED[first].fullmatch(digits)
    if len(marks) == 1:
        value, mark = float(digits.replace(",", ".")), _DECIMAL_MARKS[first]
        return Number(value, doubt=mark) if grouped else Number(value, shows=mark)
    if not grouped:
        return None
    value = float(digits.replace(first, "").replace(",", "."))
    return Number(value, shows=_DECIMAL_MARKS[_OTHER[first]])


def is_absent(text: str) -> bool:
    """Whether a cell says that there is nothing to measure: ``n.d.``, ``tr``, ``<0.1``, a dash."""
    return len(text) <= _LONGEST and _ABSENT.fullmatch(" ".join(text.split())) is not None


def upper_limit(text: str) -> float:
    """The limit in a cell such as ``<0.1``, or else zero."""
    number = read_number(text.lstrip("<=≤ ")) if text.startswith(("<", "≤")) else None
    return number.value if number else 0.0


def is_value(text: str) -> bool:
    """Whether a cell stands for a number, even one that is absent or that a formula lost."""
    return bool(_LOST.match(text)) or read_number(text) is not None or is_absent(text)


def is_range(text: str) -> bool:
    """Whether a cell gives limits, as ``48-52`` and ``> 90`` do."""
    return _RANGE.fullmatch(text) is not None


def why_not_a_number(text: str) -> str:
    """What to tell the user about a cell that should hold a number."""
    if text.startswith("="):
        cell = f", in cell {text.address}," if isinstance(text, Uncomputed) else ""
        return f"is a formula{cell} that was never computed. Open it in a spreadsheet and save it"
    if re.fullmatch(r"\d{4}-\d\d-\d\d.*|\d\d?[.-] ?[A-Za-zä]{3}\.?|[A-Za-zä]{3}[ -]\d\d", text):
        return "is a date. A spreadsheet may have made it from a number: type the number again"
    if is_range(text):
        return "is a range. Give one number"
    return "is not a number"


def shown_decimal_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The decimal mark that these cells prove, unless they prove both or neither."""
    shown = {number.shows for text in texts if (number := read_number(text)) and number.shows}
    return shown.pop() if len(shown) == 1 else None


def total_of(texts: Iterable[str]) -> float:
    """The sum of the numbers among these cells."""
    return sum(number.value for text in texts if (number := read_number(text)))


def is_whole(total: float, within: float = 0.03) -> bool:
    """Whether amounts with this total are plainly percentages or fractions."""
    return round(min(abs(total / 100 - 1), abs(total - 1)), 9) <= within
