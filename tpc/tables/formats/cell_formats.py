"""A workbook's number as its format shows it: a percentage, a padded code, a time or a date."""

import datetime
import re
from functools import lru_cache
from typing import Literal

from tpc.tables.cells.numbers import Stored

# The formats that a workbook uses by number without defining them (ECMA-376, part 1, 18.8.30).
BUILT_IN_FORMATS = {
    **dict.fromkeys(("9", "10"), "0%"),
    **dict.fromkeys(map(str, (*range(14, 18), 22, *range(27, 32), 36, *range(50, 59))), "yyyy"),
    **dict.fromkeys(map(str, (*range(18, 22), *range(32, 36), 45, 46, 47)), "h:mm"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_LAST_DAY = 2_900_000


def shown_number(value: str, number_format: str, *, from_1904: bool = False) -> str:
    """The text of a numeric cell, unrounded.

    >>> shown_number("0.125", "0.0%"), shown_number("7", "000"), shown_number("0.75", "h:mm")
    ('12.5%', '007', '18:00:00')
    """
    kind, number = _kind(number_format), float(value)
    if kind == "percent":
        return Stored(f"{number * 100:.15g}%")
    if kind in ("time", "date") and 0 <= number < _LAST_DAY:
        return _moment(number, kind == "time", from_1904)
    text = value if value.lstrip("-").isdigit() else repr(number)
    # A format such as 00000 is how a spreadsheet keeps the zeros of a sample's number.
    return Stored(text.zfill(len(number_format) if kind == "padded" else 0))


@lru_cache(maxsize=256)
def _kind(number_format: str) -> Literal["plain", "percent", "padded", "time", "date"]:
    codes = _LITERALS.sub("", number_format).lower()
    if "%" in codes:
        return "percent"
    if re.search("[hs]", codes) and not re.search("[dy]", codes):
        return "time"
    if re.search("[dmy]", codes):
        return "date"
    return "padded" if set(number_format) == {"0"} else "plain"


def _moment(days: float, is_time: bool, from_1904: bool) -> str:
    """A date or a time. A spreadsheet makes 18:1 a time, and 24:0 a day in 1900."""
    seconds = round(days * 86_400)
    if days < 3 or (is_time and days < 100):
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
    return str(start + datetime.timedelta(seconds=seconds)).removesuffix(" 00:00:00")
