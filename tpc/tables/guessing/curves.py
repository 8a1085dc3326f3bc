"""The layout of SFC curves: where the temperatures run, and which numbers are solid fat."""

import re
from collections.abc import Iterable, Sequence, Set

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_range, is_value, read_number
from tpc.tables.cells.quantities import SOLIDS, TEMPERATURE, unit_in
from tpc.tables.cells.vocabulary import is_sample_heading, plain_words
from tpc.tables.grid import NoTableError, Row, Sheet, column_key, column_label, find_column
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.header import blank_layout, stamped
from tpc.tables.layout.parts import merged_headings
from tpc.tables.layout.value import Block, Column, Layout, RowMark, Why
from tpc.tables.options import ALL_COLUMNS, ReadOptions

_TEMPERATURE_HEADING = re.compile(
    r"\b(?:t|temp\w*|celsius|kelvin|температура)\b|^(?:deg |o)?[ckf]$|温度"
)
_DURATION = re.compile(r"[\d.,]+ ?(?:s|sec|min|h|d|days?)")
_MOST_SCATTER_PERCENT = 5


def guess_curves(sheet: Sheet, options: ReadOptions, doubts: Doubts) -> Layout:
    """The likeliest layout of a sheet as solid fat content against temperature."""
    rows = list(sheet.rows())
    is_header = _is_point if options.orientation == "across" else _heads_temperatures
    across = next((i for i, row in enumerate(rows[:30]) if is_header(row)), None)
    if across is not None and options.orientation != "down":
        return stamped(Layout("curves", (_across(rows[across:]),), "across"), rows)
    first = next((i for i, row in enumerate(rows) if _is_point(row)), None)
    if first is None:
        doubts.add(no_curve(sheet))
        return blank_layout("curves", rows, options)
    while first > 0 and _is_mistyped_point(rows[first - 1]):
        first -= 1
    return stamped(Layout("curves", (_down(rows, first, options.column, doubts),)), rows)


def no_curve(sheet: Sheet) -> NoTableError:
    """The refusal of a sheet without a curve."""
    return NoTableError(
        f"Found no curve in {sheet.origin}. Give a column of temperatures in °C, and one of "
        "solid fat content in percent."
    )


def _heads_temperatures(row: Row) -> bool:
    marked = [text for text in row.cells if TEMPERATURE.fullmatch(text)]
    corner = plain_words(row.cells[0]) if row.cells[0] not in marked else None
    if corner is None or not (marked and read_number(marked[0])):
        return len(marked) > 1 and not any(re.fullmatch(r"[-−+\d.,eE]+", text) for text in marked)
    is_corner = _TEMPERATURE_HEADING.search(corner) or is_sample_heading(corner)
    return len(marked) > 1 and bool(is_corner or not corner)


def _across(rows: Sequence[Row]) -> Block:
    header, *body = rows
    places = [i for i, text in enumerate(header.cells) if TEMPERATURE.fullmatch(text)] or [0]
    unit = unit_in(header.cell(0), "tm") if places[0] else None
    columns = [
        Column(i, "solids", unit=unit)
        if i in places
        else Column(i, "label")
        if i < places[0]
        else Column(i, why="property")
        for i in range(len(header.cells))
    ]
    marks = []
    for row in body:
        label = " ".join(filter(None, row.cells[: places[0]]))
        if not any(is_value(row.cell(place)) for place in places):
            marks.append(RowMark(row.number, why="text"))
        elif _is_aside(label):
            marks.append(RowMark(row.number, why=_why_unused(label, None)))
        elif _rise((header.cell(i), row.cell(i)) for i in places) > _MOST_SCATTER_PERCENT:
            marks.append(RowMark(row.number, why="unknown"))
    return Block(header.number + 1, tuple(columns), (header.number,), marks=tuple(marks))


def _down(rows: Sequence[Row], first: int, chosen: str | None, doubts: Doubts) -> Block:
    body = rows[first:]
    header = [row for row in rows[max(first - 2, 0) : first] if len(row.cells) > 1]
    headings = merged_headings(header, max(len(row.cells) for row in body))
    every = range(len(headings))
    numeric = [c for c in every if any(_is_figure(row.cell(c)) for row in body)]
    declared = [c for c in numeric if _TEMPERATURE_HEADING.search(plain_words(headings[c]))]
    temperature = (declared or [c for c in numeric if headings[c]] or numeric)[0]
    if _DURATION.fullmatch(headings[temperature]):
        doubts.add(NoTableError("The headings are times, but a curve needs temperatures."))

    def rise(scale: int, column: int) -> float:
        return _rise((row.cell(scale), row.cell(column)) for row in body)

    # Curves side by side may each have their own temperatures.
    scales, rising = [temperature], set()
    for c in numeric:
        is_alike = headings[c] == headings[temperature] or rise(temperature, c) > 0
        if c in declared[1:] and c + 1 in numeric and is_alike:
            scales.append(c)
        elif rise(scales[-1], c) > _MOST_SCATTER_PERCENT:
            rising.add(c)
    naming = [c for c in every if is_sample_heading(headings[c])]
    naming = [c for c in naming if c < temperature or c not in numeric]
    naming += [c for c in every if plain_words(headings[c]) == "form"]
    naming = naming or [c for c in range(temperature) if c not in numeric][:1]
    others = [c for c in numeric if c not in scales and c not in naming]
    solids: list[int] = []
    with doubts.collected():
        solids = _solids_columns(headings, others, rising, chosen)
    columns = {
        c: Column(c, why=_why_unused(headings[c], chosen) if c in others else "text") for c in every
    }
    columns |= {c: Column(c, "label") for c in naming} | {c: Column(c, "solids") for c in solids}
    columns |= {c: Column(c, "temperature", unit=unit_in(headings[c], "tm")) for c in scales}
    wording = (r for r in body if not any(read_number(r.cell(c)) for c in (*scales, *solids)))
    marks = tuple(RowMark(row.number, why="text") for row in wording if solids)
    numbers = tuple(row.number for row in header)
    if header and not naming and (again := [r for r in body if r.cells == header[-1].cells]):
        doubts.add(
            TpcError(
                f"A second table starts in row {again[0].number}. Give each curve its own column, "
                "or add a column that names the sample."
            )
        )
    return Block(
        numbers[-1] + 1 if numbers else body[0].number,
        tuple(columns.values()),
        numbers,
        marks=marks,
    )


def _why_unused(text: str, chosen: str | None) -> Why:
    heading = read_heading(text)
    if chosen or not heading.aside:
        return "asked" if chosen else "unknown"
    is_doubtful = heading.says_more and not SOLIDS.search(text) and heading.aside != "statistic"
    return "unknown" if is_doubtful else heading.aside


def _is_figure(text: str) -> bool:
    """A range or a lost formula counts, so that its row gets a message of its own."""
    return bool(
        read_number(text) or TEMPERATURE.fullmatch(text) or is_range(text) or text[:1] == "="
    )


def _is_point(row: Row) -> bool:
    return sum(map(_is_figure, row.cells)) > 1


def _is_mistyped_point(row: Row) -> bool:
    is_header = any(_TEMPERATURE_HEADING.search(plain_words(text)) for text in row.cells)
    has_number = len(row.cells) > 1 and any(map(read_number, row.cells))
    return has_number and not (is_header or row.cells[0].endswith(":"))


def _rise(cells: Iterable[tuple[str, str]]) -> float:
    """How far values end above their start as the temperature rises. Solid fat content falls."""
    pairs = ((TEMPERATURE.fullmatch(t), read_number(y)) for t, y in cells)
    points = sorted((n.value, y.value) for t, y in pairs if t and y and (n := read_number(t[1])))
    if not points or points[0][0] == points[-1][0]:
        return 0
    return points[-1][1] - max(y for t, y in points if t == points[0][0])


def _solids_columns(
    headings: Sequence[str], columns: list[int], rising: Set[int], chosen: str | None
) -> list[int]:
    if chosen is not None:
        return columns if chosen == ALL_COLUMNS else [find_column(headings, chosen)]
    plain = [column for column in columns if not _is_aside(headings[column])]
    usable = [column for column in plain if column not in rising]
    if columns and not usable:
        choices = [Choice(column_key(headings, c), column_label(headings, c)) for c in columns[:8]]
        cause = (
            "The values rise, while solid fat content falls with temperature. They may be the "
            "liquid's share, or stand against time."
            if plain
            else "No heading says which column holds the solid fat content."
        )
        raise AmbiguousInputError(cause, "column", choices)
    return [column for column in usable if SOLIDS.search(headings[column])] or usable


def _is_aside(text: str) -> bool:
    """Whether a heading is a statistic's, and not a name such as "CV-15" or "SE Asia palm"."""
    heading = read_heading(text)
    is_name = heading.says_more and re.match(r"[A-Z]{1,3}[- ](?:\d|\w+ \w)|.*\(", text)
    return bool(heading.aside) and not (is_name and "%" not in text)
