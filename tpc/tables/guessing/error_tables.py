"""A table of errors below its table of means, which has the look of further samples."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_value, is_whole, total_of
from tpc.tables.compositions.series import block_series
from tpc.tables.grid import Row
from tpc.tables.guessing.candidates import LARGEST_ERROR
from tpc.tables.layout.parts import body_of, rows_between
from tpc.tables.layout.value import Block, Layout, RowMark, Why


def without_error_tables(layout: Layout, rows: Sequence[Row]) -> Layout:
    """The layout with the rows of each such table marked as unused."""
    if len(layout.blocks) < 2:
        return layout
    return replace(layout, blocks=tuple(_judged(layout, rows)))


def _judged(layout: Layout, rows: Sequence[Row]) -> Iterator[Block]:
    means: dict[str, float] = {}
    for block in layout.blocks:
        series = block_series(replace(block, sample=""), layout, rows)
        totals = {each.sample: total_of(e.text for e in each.entries) for each in series}
        why = None if block.continues else _why_no_samples(totals, means, _title(block, rows))
        means = {} if why else totals
        marks = (RowMark(row.number, why=why) for row in body_of(block, rows))
        yield replace(block, marks=tuple(marks)) if why else block


def _why_no_samples(totals: dict[str, float], means: dict[str, float], title: str) -> Why | None:
    if not totals or totals.keys() != means.keys():
        return None
    if not all(total < LARGEST_ERROR * means[sample] for sample, total in totals.items()):
        return None
    if title:
        return "statistic" if read_heading(title).aside == "statistic" else None
    # Without a title, only the same names show that these are not other samples.
    is_odd = all(map(is_whole, means.values())) and not all(map(is_whole, totals.values()))
    return "unknown" if is_odd and all(totals) else None


def _title(block: Block, rows: Sequence[Row]) -> str:
    top = min(block.header_rows, default=block.first_row)
    above = (r for r in rows_between(rows, top - 2, top - 1) if not any(map(is_value, r.cells)))
    return block.sample or " ".join(text for row in above for text in row.cells)
