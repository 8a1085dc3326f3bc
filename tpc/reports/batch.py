"""A batch as a report whose rows are computed while they are written."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from tpc.api.batch import Entry, FailedRow, batch_table, leading_columns, shaped
from tpc.core.plain import plain
from tpc.core.tabular import (
    Cell,
    Table,
    row_reader,
)
from tpc.melting.properties import melting_columns
from tpc.reports.note_marks import MARKS, NoteMarks
from tpc.tables.report import Block, Report
from tpc.tables.summary import Summary

MOST_FAILURES_LISTED = 200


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
    return Report(
        data=_records(watched),
        tables=[batch_table(watched, headings)],
        screen=_screen(watched, headings),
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


def _records(entries: Iterable[Entry]) -> Iterator[dict[str, Any]]:
    for entry, record in shaped(entries, plain):
        yield {**record, "row": entry.row, "columns": entry.columns}


def _screen(entries: Iterable[Entry], headings: Sequence[str]) -> Iterator[Block]:
    marks = NoteMarks()
    models: set[str] = set()
    results = [
        column
        for pattern in ("name", r"\w+_tm_c", r"\w+_dh_kj_mol")
        for column in melting_columns()
        if re.fullmatch(pattern, column.key)
    ]
    cells_of = row_reader(results)

    def shown(entry: Entry) -> list[Cell]:
        if isinstance(entry, FailedRow):
            return [*cells_of(entry), "failed"]
        models.add(entry.model)
        return [*cells_of(entry), marks.of(entry.notes)]

    rows = (
        [entry.row, entry.input, *entry.columns.values(), *cells]
        for entry, cells in shaped(entries, shown)
    )
    yield Table("Melting properties", [*leading_columns(headings), *results, MARKS], rows)
    yield from (f"Model {model}. Files also hold intervals, J/g and ΔS." for model in models)
    yield from marks.legend()
