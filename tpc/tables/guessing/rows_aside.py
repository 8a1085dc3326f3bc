"""The rows with a molecule's name that the cells beside it show to be no part of a sample."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_whole, read_number, total_of
from tpc.tables.grid import Row
from tpc.tables.guessing.standards import STANDARD_WORDS
from tpc.tables.layout.value import Column, RowMark, Why


def rows_aside(body: Sequence[Row], columns: Sequence[Column]) -> list[RowMark]:
    """Marks for internal standards, further library hits, and a long table's errors and times."""

    def places(what: str) -> list[int]:
        return [column.index for column in columns if what in (column.role, column.why)]

    amounts, labels, texts, times = map(places, ("amounts", "label", "text", "time"))
    groups: dict[tuple[str, ...], list[Row]] = {}
    key = ("",) * len(labels)
    for row in body:
        key = tuple(row.cell(index) or last for index, last in zip(labels, key, strict=True))
        if any(read_number(row.cell(index)) for index in amounts):
            groups.setdefault(key, []).append(row)
    totals = {k: total_of(r.cell(amounts[0]) for r in rows) for k, rows in groups.items()}
    no_samples = _no_samples(totals)
    found: dict[int, Why] = {}
    for key, rows in groups.items():
        if why := no_samples.get(key):
            found |= {row.number: why for row in rows}
        else:
            found |= dict.fromkeys(_further_hits(rows, times, amounts), "repeat")
            found |= dict.fromkeys(_standards(rows, texts), "standard")
    return [RowMark(number, why=why) for number, why in found.items()]


def _no_samples(totals: dict[tuple[str, ...], float]) -> dict[tuple[str, ...], Why]:
    """Groups under a label such as SD or RT. A country or a treatment may be called so too."""
    said: dict[tuple[str, ...], Why] = {}
    for key in totals:
        for heading in map(read_heading, key):
            if heading.aside in ("time", "statistic") and not heading.says_more:
                said[key] = heading.aside
    peers = [total for key, total in totals.items() if key not in said]
    if not peers:
        return {}
    low, high, in_percent = min(peers) / 2, max(peers) * 2, any(map(is_whole, peers))
    return {
        key: "unknown" if low < totals[key] < high and not in_percent else why
        for key, why in said.items()
        if not (is_whole(totals[key]) and low < totals[key] < high)
    }


def _standards(rows: Sequence[Row], texts: Sequence[int]) -> Iterator[int]:
    """A word that stands in every row of a sample, as IS may for Iceland, marks none of them."""
    for index in texts:
        marked = [row.number for row in rows if STANDARD_WORDS.fullmatch(row.cell(index))]
        if len(marked) < len(rows):
            yield from marked


def _further_hits(rows: Sequence[Row], times: Sequence[int], amounts: Sequence[int]) -> list[int]:
    """A library search gives several names for one peak, best first, each with its whole area."""
    return [
        row.number
        for above, row in pairwise(rows)
        if total_of(map(row.cell, times))
        and total_of(map(row.cell, amounts))
        and all(total_of([row.cell(i)]) == total_of([above.cell(i)]) for i in (*times, *amounts))
        and len({each.cell(times[0]) for each in rows[:50]}) > 1
    ]
