"""Solid fat content against temperature, from a table: a target, or measured points."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_absent, read_number, why_not_a_number
from tpc.tables.cells.quantities import SOLIDS, TEMPERATURE, TEMPERATURE_RANGE_C, celsius, unit_in
from tpc.tables.grid import NoTableError, Row, Sheet, column_letter, quoted
from tpc.tables.guessing.curves import guess_curves, no_curve
from tpc.tables.laying_out import Reader, read_by_layout
from tpc.tables.layout.accounting import account_for
from tpc.tables.layout.parts import body_of, headings_of
from tpc.tables.layout.value import Block, Layout
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Summary, listing

_MOST_OFFERED = 6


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
    unit: str | None
    solids: str


def read_curves(source: Source, options: ReadOptions | None = None) -> CurveTable:
    """Read curves whose temperatures run down a column or across a row.

    >>> read_curves("T (°C);SFC (%)\\n20;31,5\\n10;55").curves[0].points
    ((10.0, 55.0), (20.0, 31.5))
    """
    return read_by_layout(source, options or ReadOptions(), CURVES)


def one_curve(table: CurveTable) -> Curve:
    """The table's only curve. Of several, the user is asked to choose."""
    if len(table.curves) == 1:
        return table.curves[0]
    choices = [
        Choice(curve.name if len(curve.name) < 40 else str(number), f"curve {number}")
        for number, curve in enumerate(table.curves[:_MOST_OFFERED], start=1)
    ]
    cause = f"One curve is needed, but the table holds {len(table.curves):,}."
    raise AmbiguousInputError(f"{cause} Any can be chosen by name or number.", "curve", choices)


def _apply(sheet: Sheet, layout: Layout, options: ReadOptions) -> CurveTable:
    rows = list(sheet.rows())
    account = account_for(sheet, layout, rows)
    points = [point for block in layout.blocks for point in _points(block, layout, rows)]
    if options.curve is not None:
        wanted = _chosen(list(dict.fromkeys(p.curve or sheet.name for p in points)), options.curve)
        points = [point for point in points if (point.curve or sheet.name) == wanted]
    if layout.fractions:
        account.say("No value exceeds 1, so they were read as fractions.")
    if any(re.search(r"(?i)\bsfi\b|fat index", " ".join(row.cells)) for row in rows[:30]):
        account.say("A solid fat index (SFI) was taken as SFC, which it understates in hard fats.")
    curves: dict[str, list[tuple[float, float]]] = {}
    for point in points:
        if (value := _solids(point, 100 if layout.fractions else 1)) is None:
            account.skip(f"row {point.row}", point.curve, "without a value")
        else:
            curves.setdefault(point.curve or sheet.name, []).append((_celsius(point), value))
    if not curves:
        raise no_curve(sheet)
    found = tuple(Curve(name, tuple(sorted(pairs))) for name, pairs in curves.items())
    return CurveTable(found, account.summary("curves"))


def _points(block: Block, layout: Layout, rows: Sequence[Row]) -> Iterator[_Point]:
    unused = {mark.number for mark in block.marks if mark.role == "unused"}
    body = [row for row in body_of(block, rows) if row.number not in unused]
    headings, solids = headings_of(block, rows), block.having("solids")
    is_down, scales = layout.orientation == "down", block.having("temperature")
    if is_down and not scales:
        raise NoTableError("No column is marked as temperatures.")
    label = ""
    for row in body:
        written = " ".join(filter(None, map(row.cell, block.places("label"))))
        label = written or (label if is_down else "")
        for column in solids:
            heading = headings[column.index]
            # Curves side by side may each have their own temperatures, on their left.
            scale = next(
                reversed([s for s in scales if s.index < column.index] or scales[:1]), None
            )
            if scale:
                own = _curve_name(heading) if column.sample is None else column.sample
                own = own or f"column {column_letter(column.index)}" * (len(solids) > 1)
                names, temperature = (label, own), row.cell(scale.index)
            else:
                own = _curve_name(label) or f"row {row.number}" * (len(body) > 1)
                names, temperature = (own, column.sample or ""), column.name or heading
            name, unit = " ".join(filter(None, (block.sample, *names))), (scale or column).unit
            yield _Point(name, row.number, temperature, unit, row.cell(column.index))


def _chosen(names: Sequence[str], wanted: str) -> str:
    """The curve with this name, or else this number, or else this word in its name alone."""
    key = wanted.strip().casefold()
    found = [name for name in names if name.casefold() == key]
    if not found and key.isdecimal() and len(key) < 9:
        found = list(names[max(int(key) - 1, 0) : int(key)])
    found = found or [name for name in names if key in name.casefold().split()]
    if len(found) != 1:
        known = listing(map(quoted, found or names))
        raise TpcError(f"No one curve is called {quoted(wanted)}. The table has: {known}.")
    return found[0]


def _curve_name(heading: str) -> str:
    return read_heading(SOLIDS.sub("%", heading)).sample


def _solids(point: _Point, scale: int) -> float | None:
    if not point.solids or is_absent(point.solids):
        return None
    if (number := read_number(point.solids)) is None:
        raise TpcError(f"Row {point.row}: {quoted(point.solids)} {why_not_a_number(point.solids)}.")
    if not 0 <= number.value * scale <= 100:
        raise TpcError(
            f"Row {point.row}: a solid fat content lies between 0 and 100 %, "
            f"not at {quoted(point.solids)}."
        )
    return number.value * scale


def _celsius(point: _Point) -> float:
    match = TEMPERATURE.fullmatch(point.temperature)
    if not (number := read_number(match[1] if match else point.temperature)):
        raise TpcError(f"Row {point.row}: {quoted(point.temperature)} is not a temperature.")
    unit = (match and unit_in(point.temperature[match.end(1) :], "tm")) or point.unit
    value = celsius(number.value, unit)
    if not TEMPERATURE_RANGE_C[0] <= value <= TEMPERATURE_RANGE_C[1]:
        raise TpcError(
            f"Row {point.row}: {value:g} °C is no temperature for a fat. "
            "If the temperatures are in kelvin, head them T (K)."
        )
    return value


CURVES = Reader(("curves",), guess_curves, _apply)
