"""A batch as a report whose rows are computed while they are written."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeAlias, TypeVar

from tpc.api.batch import REMEMBERED_NAMES, BatchResult, FailedRow
from tpc.core.notes import Note
from tpc.core.plain import plain
from tpc.reports.note_marks import NoteMarks
from tpc.reports.tag import FLAT_COLUMNS, flat_row
from tpc.tables.grid import distinct_names
from tpc.tables.report import Block, Cell, Column, Report, Table
from tpc.tables.summary import Summary
from tpc.tables.writing import VERSION_KEY

Entry: TypeAlias = BatchResult | FailedRow
Shape = TypeVar("Shape")

MOST_FAILURES_LISTED = 200

_ROW = Column("row", "Row", 0)
_INPUT, *_RESULT_COLUMNS = FLAT_COLUMNS
_ON_SCREEN = [
    index
    for pattern in ("name", r"\w+_tm_c", r"\w+_dh_kj_mol")
    for index, column in enumerate(FLAT_COLUMNS)
    if re.fullmatch(pattern, column.key)
]
# Only text that a number prints back as exactly: 007 and 1.10 stay as the user wrote them.
_PLAIN_NUMBER = re.compile(
    r"0|-?[1-9]\d{0,13}|-?(?:0|[1-9]\d{0,6})\.(?!0{4})\d{0,7}[1-9]", re.ASCII
)


def batch_report(
    entries: Iterable[Entry],
    headings: Sequence[str],
    summary: Summary,
    *,
    any_computed: bool = True,
) -> Report:
    """The report of ``tpc batch``. ``entries`` is read once, by whichever shape is written."""
    failures: list[str] = []
    watched = _listing_failures(entries, failures)
    reserved = [_ROW.key, VERSION_KEY, *(column.key for column in FLAT_COLUMNS)]
    own = [Column(key, key) for key in distinct_names(headings, reserved)]
    columns = [_ROW, _INPUT, *own, *_RESULT_COLUMNS]
    return Report(
        data=_records(watched),
        tables=[Table("Melting properties", columns, _rows(watched))],
        screen=_screen(watched, own),
        messages=summary.lines,
        failures=failures,
        nothing_computed=not any_computed,
    )


def _listing_failures(entries: Iterable[Entry], failures: list[str]) -> Iterator[Entry]:
    unlisted = 0
    for entry in entries:
        if isinstance(entry, FailedRow):
            if len(failures) < MOST_FAILURES_LISTED:
                failures.append(f"Row {entry.row}: {entry.error}")
            else:
                unlisted += 1
        yield entry
    if unlisted:
        failures.append(f"{unlisted:,} more rows failed. The output gives the reason for each.")


def _shaped(
    entries: Iterable[Entry], shape: Callable[[Entry], Shape]
) -> Iterator[tuple[Entry, Shape]]:
    """Each entry with its shape, which is made once for a name that repeats."""
    known: dict[str, Shape] = {}
    for entry in entries:
        if entry.input not in known:
            if len(known) == REMEMBERED_NAMES:
                known.clear()
            known[entry.input] = shape(entry)
        yield entry, known[entry.input]


def _records(entries: Iterable[Entry]) -> Iterator[dict[str, Any]]:
    for entry, record in _shaped(entries, plain):
        yield {**record, "row": entry.row, "columns": entry.columns}


def _rows(entries: Iterable[Entry]) -> Iterator[list[Cell]]:
    for entry, results in _shaped(entries, lambda entry: flat_row(entry)[1:]):
        yield [entry.row, entry.input, *map(own_cell, entry.columns.values()), *results]


def own_cell(text: str) -> Cell:
    """A user's cell, as a number if nothing is lost by that."""
    if not _PLAIN_NUMBER.fullmatch(text):
        return text
    return float(text) if "." in text else int(text)


def _screen(entries: Iterable[Entry], own: Sequence[Column]) -> Iterator[Block]:
    marks = NoteMarks()
    models: set[str] = set()

    def shown(entry: Entry) -> list[Cell]:
        cells = flat_row(entry)
        notes: Sequence[Note] = ()
        if isinstance(entry, BatchResult):
            notes = entry.notes
            models.add(entry.model)
        return [*(cells[i] for i in _ON_SCREEN), "failed" if cells[-1] else marks.of(notes)]

    columns = [_ROW, _INPUT, *own, *(FLAT_COLUMNS[i] for i in _ON_SCREEN), Column("notes", "Notes")]
    rows = (
        [entry.row, entry.input, *entry.columns.values(), *cells]
        for entry, cells in _shaped(entries, shown)
    )
    yield Table("Melting properties", columns, rows)
    yield from (f"Model {model}. Files also hold intervals, J/g and ΔS." for model in models)
    yield from marks.legend()
