"""Solid fat content against temperature, from a table: a target, or measured points."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_absent, is_range, is_value, read_number, why_not_a_number
from tpc.tables.cells.vocabulary import is_sample_heading, plain_words
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import (
    NoTableError,
    Row,
    Sheet,
    column_key,
    column_label,
    column_letter,
    find_column,
    quoted,
)
from tpc.tables.layout.header import merged_headings
from tpc.tables.layout.measured_columns import TEMPERATURE_RANGE_C, celsius, unit_in
from tpc.tables.options import ALL_COLUMNS, ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary

_TEMPERATURE_HEADING = re.compile(r"\b(?:t|temp\w*|celsius|kelvin)\b|^(?:deg |o)?[ckf]$")
_SOLIDS = re.compile(r"(?i)(?<![a-z])(?:sfc|solids?(?:[ _]fat)?|median)(?![a-z])")
# 20, 20 °C, N20 and "SFC at 20 °C (%)" all name a temperature.
_TEMPERATURE = re.compile(
    r"(?:(?:sfc|n|t|x)[ _(]*(?:at |@ ?)?)?([-−]?\d+(?:[.,]\d+)?(?:e[-+]\d\d?)?)"
    r" ?(?:[°º_]? ?[cfk]|℃|°)?\)?(?:(?<!\d) ?\(?%\)?| \(%\))?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Curve:
    """Points of temperature in °C and solid fat content in percent, by rising temperature."""

    name: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class CurveTable:
    """The curves in a table, and what was understood of it."""

    curves: tuple[Curve, ...]
    summary: Summary


class _Point(NamedTuple):
    curve: str
    row: int
    temperature: str
    solids: str


def read_curves(source: Source, options: ReadOptions | None = None) -> CurveTable:
    """Read curves whose temperatures run down a column or across a row.

    >>> read_curves("T (°C);SFC (%)\\n20;31,5\\n10;55").curves[0].points
    ((10.0, 55.0), (20.0, 31.5))
    """
    return read_table(source, options or ReadOptions(), _read_sheet)


def _read_sheet(sheet: Sheet, options: ReadOptions) -> CurveTable:
    rows, account = list(sheet.rows()), Account(sheet)
    across = next((i for i, row in enumerate(rows[:30]) if _heads_temperatures(row)), None)
    if across is None:
        points, unit, captions = _down(rows, options, account)
    else:
        points, unit, captions = _across(rows[across:], account)
    values = [(point, _solids(point)) for point in points]
    largest = max((value for _, value in values if value is not None), default=None)
    if largest is None:
        raise NoTableError(
            f"Found no curve in {sheet.origin}. Give a column of temperatures in °C, and one of "
            "solid fat content in percent."
        )
    in_percent = re.search(r"%|percent", captions + "".join(p.solids for p in points), re.I)
    scale = 100 if 0 < largest <= 1 and not in_percent else 1
    if scale > 1:
        account.say("No value exceeds 1, so they were read as fractions.")
    if re.search(r"(?i)\bsfi\b|fat index", captions):
        account.say("A solid fat index (SFI) was taken as SFC, which it understates in hard fats.")
    curves: dict[str, list[tuple[float, float]]] = {}
    for point, value in values:
        if value is None:
            account.skip(f"row {point.row}", point.curve, "without a value")
        else:
            pair = _celsius(point, unit), value * scale
            curves.setdefault(point.curve or sheet.name, []).append(pair)
    found = tuple(Curve(name, tuple(sorted(pairs))) for name, pairs in curves.items())
    return CurveTable(found, account.summary("curves"))


def _heads_temperatures(row: Row) -> bool:
    marked = [text for text in row.cells if _TEMPERATURE.fullmatch(text)]
    corner = plain_words(row.cells[0]) if row.cells[0] not in marked else None
    if corner is None or not (marked and read_number(marked[0])):
        return len(marked) > 1 and not any(re.fullmatch(r"[-−+\d.,eE]+", text) for text in marked)
    is_corner = _TEMPERATURE_HEADING.search(corner) or is_sample_heading(corner)
    return len(marked) > 1 and bool(is_corner or not corner)


def _across(rows: Sequence[Row], account: Account) -> tuple[list[_Point], str | None, str]:
    header, *body = rows
    columns = [i for i, text in enumerate(header.cells) if _TEMPERATURE.fullmatch(text)]
    account.say(f"Each row is a curve; the temperatures are in row {header.number}.")
    points = []
    for row in body:
        label = " ".join(filter(None, row.cells[: columns[0]]))
        if read_heading(label).aside or not any(is_value(row.cell(c)) for c in columns):
            account.skip(f"row {row.number}", label, "text")
            continue
        name = _curve_name(label) or (f"row {row.number}" if len(body) > 1 else "")
        points += [_Point(name, row.number, header.cell(c), row.cell(c)) for c in columns]
    return points, unit_in(header.cell(0), "tm"), " ".join(t for row in rows for t in row.cells)


def _down(
    rows: Sequence[Row], options: ReadOptions, account: Account
) -> tuple[list[_Point], str | None, str]:
    first = next((i for i, row in enumerate(rows) if _is_point(row)), None)
    if first is None:
        return [], None, ""
    while first > 0 and _is_mistyped_point(rows[first - 1]):
        first -= 1
    width = max(len(row.cells) for row in rows[first:])
    block = [row for row in rows[max(first - 2, 0) : first] if len(row.cells) > 1]
    headings = merged_headings(block, width, [0])
    body = rows[first:]
    numeric = [c for c in range(width) if any(_is_figure(row.cell(c)) for row in body)]
    declared = (c for c in numeric if _TEMPERATURE_HEADING.search(plain_words(headings[c])))
    temperature = next(declared, next((c for c in numeric if headings[c]), numeric[0]))
    naming = [c for c in range(width) if is_sample_heading(headings[c])]
    naming = [c for c in naming if c < temperature or c not in numeric]
    naming += [c for c in range(width) if plain_words(headings[c]) == "form"]
    naming = naming or [c for c in range(temperature) if c not in numeric][:1]
    others = [c for c in numeric if c != temperature and c not in naming]
    solids = _solids_columns(headings, others, options.column)
    account.columns("Temperatures", headings, [temperature])
    account.columns("Solid fat content", headings, solids)
    account.columns("Columns not used", headings, [c for c in others if c not in solids])
    points, sample = [], ""
    for row in body:
        if not any(read_number(row.cell(column)) for column in (temperature, *solids)):
            account.skip_row(row)
            continue
        sample = " ".join(filter(None, map(row.cell, naming))) or sample
        for column in solids:
            own = _curve_name(headings[column])
            if len(solids) > 1 and not own:
                own = f"column {column_letter(column)}"
            name = f"{sample} {own}".strip()
            points.append(_Point(name, row.number, row.cell(temperature), row.cell(column)))
    return points, unit_in(headings[temperature], "tm"), " ".join(headings)


def _is_figure(text: str) -> bool:
    """A range counts, so that its row gets a message of its own."""
    return bool(read_number(text) or _TEMPERATURE.fullmatch(text) or is_range(text))


def _is_point(row: Row) -> bool:
    return sum(map(_is_figure, row.cells)) > 1


def _is_mistyped_point(row: Row) -> bool:
    is_header = any(_TEMPERATURE_HEADING.search(plain_words(text)) for text in row.cells)
    has_number = len(row.cells) > 1 and any(map(read_number, row.cells))
    return has_number and not (is_header or row.cells[0].endswith(":"))


def _solids_columns(headings: Sequence[str], columns: list[int], chosen: str | None) -> list[int]:
    if chosen not in (None, ALL_COLUMNS):
        return [find_column(headings, str(chosen))]
    usable = [column for column in columns if not read_heading(headings[column]).aside]
    if columns and not usable:
        choices = [Choice(column_key(headings, c), column_label(headings, c)) for c in columns]
        cause = "No heading says which column holds the solid fat content."
        raise AmbiguousInputError(cause, "column", choices)
    return [column for column in usable if _SOLIDS.search(headings[column])] or usable


def _curve_name(heading: str) -> str:
    return read_heading(_SOLIDS.sub("%", heading)).sample


def _solids(point: _Point) -> float | None:
    if not point.solids or is_absent(point.solids):
        return None
    if (number := read_number(point.solids)) is None:
        raise TpcError(f"Row {point.row}: {quoted(point.solids)} {why_not_a_number(point.solids)}.")
    if not 0 <= number.value <= 100:
        raise TpcError(
            f"Row {point.row}: a solid fat content lies between 0 and 100 %, "
            f"not at {quoted(point.solids)}."
        )
    return number.value


def _celsius(point: _Point, unit: str | None) -> float:
    match = _TEMPERATURE.fullmatch(point.temperature)
    if not (number := read_number(match[1] if match else point.temperature)):
        raise TpcError(f"Row {point.row}: {quoted(point.temperature)} is not a temperature.")
    unit = (match and unit_in(point.temperature[match.end(1) :], "tm")) or unit
    value = celsius(number.value, unit)
    if not TEMPERATURE_RANGE_C[0] <= value <= TEMPERATURE_RANGE_C[1]:
        raise TpcError(
            f"Row {point.row}: {value:g} °C is no temperature for a fat. "
            "If the temperatures are in kelvin, head them T (K)."
        )
    return value
