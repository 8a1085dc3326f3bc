"""A target curve: at each temperature a solid fat content, a tolerance, or a low and a high."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple, TypeAlias

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.tables.cells.numbers import PLUS_MINUS, is_absent, read_number, why_not_a_number
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.curves import one_curve
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import NoTableError, Sheet, quoted
from tpc.tables.my_fats import OwnFats, curves_of, my_fats_or_content
from tpc.tables.options import ReadOptions
from tpc.tables.sfc_labels import temperature_c
from tpc.tables.source import Source

# In percent: one value; a low and a high; or a low, the value aimed at and a high.
TargetValue: TypeAlias = float | tuple[float, float] | tuple[float, float, float]

_ROLES = {
    "low": re.compile(r"\b(?:low(?:er|est)?|min(?:imum)?|least|lsl)\b"),
    "high": re.compile(r"\b(?:high(?:er|est)?|upper|max(?:imum)?|most|usl)\b"),
    "tolerance": re.compile(r"\btol(?:erance)?\b|±"),
    "temperature": re.compile(r"\b(?:t|temp\w*|celsius|kelvin|fahrenheit)\b|^[ckf]$"),
    "aim": re.compile(r"\b(?:target|aim|typical|nominal|spec\w*|range|sfc|solids?)\b"),
}
# What may head the temperatures, the likeliest first: a corner cell often says "SFC".
_LEADING_ROLES = ("temperature", None, "aim")
_FIGURE = r"(\d+(?:[.,]\d+)?) ?%?"
_SPAN = re.compile(rf"{_FIGURE} ?(?:[-–—−]|to|\.\.) ?{_FIGURE}")
_AIMED_SPAN = re.compile("-".join([_FIGURE] * 3))
_AROUND = re.compile(rf"{_FIGURE} ?{PLUS_MINUS} ?{_FIGURE}")
_ONE_SIDE = re.compile(rf"(?i)(?:(<=?|≤|max\.?)|>=?|≥|min\.?) ?{_FIGURE}")
_PAIRS = re.compile(r"[-−+\d. ]+:")
_HEAD_ROWS = 30


class TargetTable(NamedTuple):
    """The target by temperature in °C, lines that say how it was read, and doubts on that."""

    points: dict[float, TargetValue]
    lines: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()


def band_in(text: str) -> TargetValue | None:
    """The band that a cell spells out, if it does.

    >>> band_in("20-25"), band_in("30 ± 2"), band_in("< 1,5"), band_in("20")
    ((20.0, 25.0), (28.0, 30.0, 32.0), (0.0, 1.5), None)
    """
    text = " ".join(text.split())
    if match := _SPAN.fullmatch(text):
        return _figure(match[1]), _figure(match[2])
    if match := _AROUND.fullmatch(text):
        return around(_figure(match[1]), _figure(match[2]))
    if match := _ONE_SIDE.fullmatch(text):
        return (0.0, _figure(match[2])) if match[1] else (_figure(match[2]), 100.0)
    return None


def around(aim: float, tolerance: float) -> tuple[float, float, float]:
    return max(aim - tolerance, 0.0), aim, min(aim + tolerance, 100.0)


def is_pairs(text: str) -> bool:
    """Whether the text is a target written on one line, rather than a file's name."""
    return bool(_PAIRS.match(text)) and "\n" not in text


def names_temperature(heading: str) -> bool:
    """Whether a heading is that of the temperatures, or is one of them.

    >>> [names_temperature(text) for text in ("T (°C)", "N20", "25", "low", "palm")]
    [True, True, True, False, False]
    """
    return _role_of(heading) == "temperature" or temperature_c(heading, "") is not None


def read_pairs(text: str) -> dict[float, TargetValue]:
    """A target written on one line. Three values are a low, the aim and a high.

    >>> read_pairs("10:40-46, 20:25, 30:8-9-12")
    {10.0: (40.0, 46.0), 20.0: 25.0, 30.0: (8.0, 9.0, 12.0)}
    """
    points: dict[float, TargetValue] = {}
    for pair in text.split(","):
        label, _, value = (part.strip() for part in pair.partition(":"))
        t_c, number = temperature_c(label.removeprefix("+"), ""), read_number(value)
        wanted = band_in(value) or (number.value if number else None)
        if match := _AIMED_SPAN.fullmatch(value):
            wanted = _figure(match[1]), _figure(match[2]), _figure(match[3])
        if t_c is None or wanted is None:
            raise TpcError(
                f"Write {quoted(pair.strip())} as °C:percent, such as 20:25.5, 20:23-28 or 20:25±2."
            )
        _add(points, t_c, wanted)
    return points


def read_target(source: Source, options: ReadOptions) -> TargetTable:
    """The one target in a table, whose temperatures run down a column or across a row."""
    found = my_fats_or_content(source, options)
    if not (isinstance(found, OwnFats) or options.layout or options.curve):
        with suppress(NoTableError):
            return read_table(found, options, _read_bands)
    table = curves_of(found, options)
    points: dict[float, TargetValue] = {}
    for t_c, percent in one_curve(table).points:
        _add(points, t_c, percent)
    return TargetTable(points, table.summary.lines, table.summary.notes)


def _figure(text: str) -> float:
    return float(text.replace(",", "."))


def _add(points: dict[float, TargetValue], t_c: float, wanted: TargetValue) -> None:
    if points.setdefault(t_c, wanted) != wanted:
        raise TpcError(f"The target is given twice at {t_c:g} °C. Give one value or one band.")


def _read_bands(sheet: Sheet, _: ReadOptions) -> TargetTable:
    rows = list(sheet.rows())
    if len(rows) <= 100 * _HEAD_ROWS:
        width = max(len(row.cells) for row in rows)
        down = [[row.cell(column) for column in range(width)] for row in rows]
        if {_role_of(text) for text in down[0]} == {"low", "high"}:
            raise TpcError(f"The lows and highs of {sheet.origin} need a column of temperatures.")
        ways = filter(None, (_headed(down), _headed(list(zip(*down, strict=True)))))
        # The way round in which more headings are understood, and else down.
        best = max(ways, key=lambda way: sum(bool(_role_of(text)) for text in way[0]), default=None)
        if best and (table := _banded(*best, sheet)):
            return table
    raise NoTableError("No bands.")


def _headed(grid: Sequence[Sequence[str]]) -> tuple[list[str], list[list[str]]] | None:
    """The headings and the rows of values, with the column of temperatures moved to the front."""

    def is_figure(text: str) -> bool:
        return bool(read_number(text) or band_in(text)) or temperature_c(text) is not None

    def is_point(row: Sequence[str]) -> bool:
        """One whose temperature is mistyped still is, and must not pass for a heading."""
        return sum(map(bool, row)) > 1 and any(map(is_figure, row))

    first = next((i for i, row in enumerate(grid[:_HEAD_ROWS]) if is_point(row)), None)
    if first is None:
        return None
    # A title has one cell, and is no part of a heading.
    block = [row for row in grid[max(first - 2, 0) : first] if sum(map(bool, row)) > 1]
    headings = [" ".join(row[column] for row in block) for column in range(len(grid[0]))]
    body = grid[first:]
    found = [
        column
        for column, heading in enumerate(headings)
        if any(temperature_c(row[column], "") is not None for row in body)
        and _role_of(heading) in _LEADING_ROLES
    ]
    if not found:
        return None
    lead = min(found, key=lambda column: _LEADING_ROLES.index(_role_of(headings[column])))
    order = [lead, *(column for column in range(len(headings)) if column != lead)]
    return [headings[c] for c in order], [[row[c] for c in order] for row in body]


def _role_of(heading: str) -> str | None:
    words = plain_words(heading)
    return next((role for role, pattern in _ROLES.items() if pattern.search(words)), None)


def _banded(
    headings: Sequence[str], body: Sequence[Sequence[str]], sheet: Sheet
) -> TargetTable | None:
    """The target, if the table gives any band."""
    roles: dict[str, list[int]] = {}
    for column in range(1, len(headings)):
        role = _role_of(headings[column])
        if role != "temperature" and (role or any(band_in(row[column]) for row in body)):
            roles.setdefault(role or "aim", []).append(column)
    if set(roles) <= {"aim"} and not any(band_in(r[c]) for r in body for c in roles.get("aim", ())):
        return None
    if any(len(columns) > 1 for columns in roles.values()):
        raise TpcError(f"A target is one curve, but {sheet.origin} holds several with bands.")
    filled = {c for row in body for c, text in enumerate(row) if c and read_number(text)}
    named = {column for (column,) in roles.values()}
    if filled - named and not all(any(row[column] for row in body) for column in named):
        raise TpcError(f"The headings of {sheet.origin} do not stand above their numbers.")
    points: dict[float, TargetValue] = {}
    for row in body:
        cells = {role: row[column] for role, (column,) in roles.items() if row[column]}
        if (t_c := temperature_c(row[0], headings[0])) is None:
            if any(read_number(text) or band_in(text) for text in cells.values()):
                raise TpcError(f"In the target, {quoted(row[0])} is not a temperature.")
        elif (wanted := _wanted(cells, t_c)) is not None:
            _add(points, t_c, wanted)
    tops = [value[-1] if isinstance(value, tuple) else value for value in points.values()]
    if 0 < max(tops, default=0) <= 1 and "%" not in "".join(map("".join, (headings, *body))):
        raise TpcError("No value of the target exceeds 1. Give it in percent, and head it with %.")
    used = ", ".join(f"{role} from {quoted(headings[c].strip())}" for role, (c,) in roles.items())
    return TargetTable(points, (f"Read {sheet.origin} as a target with bands: {used}.",))


def _wanted(cells: dict[str, str], t_c: float) -> TargetValue | None:
    if len(cells) == 1 and (band := band_in(cells.get("aim", ""))):
        return band
    values = {}
    for role, text in cells.items():
        if number := read_number(re.sub(f"^{PLUS_MINUS} ?", "", text)):
            values[role] = number.value
        elif band_in(text) or not is_absent(text):
            raise TpcError(f"The target at {t_c:g} °C: {quoted(text)} {why_not_a_number(text)}.")
    if "tolerance" in values:
        if set(values) != {"aim", "tolerance"}:
            raise TpcError(f"The tolerance at {t_c:g} °C needs a target, and no low or high.")
        return around(values["aim"], values["tolerance"])
    if set(values) <= {"aim"}:
        return values.get("aim")
    low, high = values.get("low", 0.0), values.get("high", 100.0)
    return (low, values["aim"], high) if "aim" in values else (low, high)
