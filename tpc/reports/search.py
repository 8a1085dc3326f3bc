"""The hits of a search as tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.api.search import SearchHit, SearchResult
from tpc.core.tabular import Joined, columns, tabulate, without_empty
from tpc.molecules.display import symbol_key
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.note_marks import MARKS, NoteMarks
from tpc.tables.report import Block, Report

SHOWN_ON_SCREEN = 25


def search_report(result: SearchResult, limit: int | None = None) -> Report:
    """The first ``limit`` hits. Without a limit, files get all and the terminal the first few."""
    hits = result.hits[:limit]
    messages = [" ".join([f"{tally(result)}.", *remarks(result)])]
    if len(hits) < len(result.hits):
        messages.append(f"Only the first {len(hits):,} rows are given.")
    return Report(
        data=hits,
        tables=[SearchHit.flat_table(hits)],
        screen=_screen(hits, limit or SHOWN_ON_SCREEN),
        messages=messages,
        charted=replace(result, hits=hits),
    )


def tally(result: SearchResult) -> str:
    matches = sum(1 + len(hit.same_isomers) for hit in result.hits)
    return f"{matches:,} of {result.searched:,} TAGs match"


def remarks(result: SearchResult) -> Iterator[str]:
    """Why the rows may be fewer than the tally, and how many TAGs could not be judged."""
    if any(hit.same_isomers for hit in result.hits):
        yield "Isomers that the model cannot tell apart share a row."
    if result.without_value:
        yield f"For {result.without_value:,} of those searched the model gives no value."


def _screen(hits: Sequence[SearchHit], most: int) -> Iterator[Block]:
    if not hits:
        return
    marks = NoteMarks()
    rows = (Joined(hit, marks=marks.of(hit.notes)) for hit in hits[:most])
    title = f"Form {FORM_SYMBOLS[hits[0].form]}, model {hits[0].model}"
    shown = columns(SearchHit, "display_name name tm_c dh_j_g dh_kj_mol", MARKS, spans=True)
    shown = [column for column in shown if column.key != "dh_interval_kj_mol"]
    yield without_empty(tabulate(title, shown, rows))
    if key := symbol_key(hit.tag for hit in hits[:most]):
        yield key
    yield from marks.legend()
    if len(hits) > most:
        yield f"And {len(hits) - most:,} more: raise --limit, or write them all with -o FILE."
