"""Tables one below another, and the columns by which a long table tells its samples apart."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from tpc.tables.cells.headings import read_heading, read_position
from tpc.tables.cells.numbers import is_value, is_whole, total_of
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import (
    BOOKKEEPING_HEADING,
    is_name_heading,
    is_sample_heading,
    not_a_component,
    plain_words,
)
from tpc.tables.compositions.series import position_in
from tpc.tables.grid import HEAD_ROWS, Row
from tpc.tables.guessing.header import Header, find_header
from tpc.tables.layout.parts import Names

_CONTINUED = re.compile(r"\b(?:cont|contd|continu\w+|fortsetzung|suite|page|продолжение)\b|续")


@dataclass(slots=True)
class Table:
    """The rows from ``start`` to before ``end``, by index. It may share the header above."""

    header: Header
    start: int
    end: int
    title: Row | None = None
    continues: bool = False
    repeated_headers: list[int] = field(default_factory=list)


def stacked_tables(rows: Sequence[Row], names: Names, renamed: Mapping[int, str]) -> list[Table]:
    """The tables of a sheet. A new one starts where names come again after a title or header."""
    header = find_header(rows[:HEAD_ROWS], names)
    labels = {
        i: renamed.get(rows[i].number, name).casefold()
        for i in range(header.body, len(rows))
        if evidence(name := names.name(rows[i]), names.kind)
    }
    gaps = [(b, _opening(rows, a + 1, b, names, header)) for a, b in pairwise(labels) if b > a + 1]
    cuts = [(opening, first) for first, opening in gaps if opening]
    first_name = next(iter(labels), header.body)
    title = _title([*header.titles, *rows[header.body : first_name]], header)
    tables = [Table(header, header.body, len(rows), title)]
    ends = [*(opening.start for opening, _ in cuts), len(rows)]
    above = [i for i in range(ends[0]) if i in labels]
    seen, totals = {labels[i] for i in above}, _totals(rows, above, header)
    for (opening, first), end in zip(cuts, ends[1:], strict=True):
        table, below = tables[-1], [i for i in range(first, end) if i in labels]
        own = find_header(rows[opening.start : min(end, opening.start + HEAD_ROWS)], names)
        new = {labels[i] for i in below}
        added = _totals(rows, below, table.header)
        is_again = 2 * len(new & seen) >= max(len(new), min(len(seen), 3))
        is_second = any(map(is_whole, totals)) and any(map(is_whole, added))
        is_reheaded = bool(own.rows) and _samples(own) != _samples(table.header)
        joined = [a + b for a, b in zip(totals, added, strict=True)]
        title = _title(
            [row for row in rows[opening.start : first] if row.number not in own.rows], header
        )
        is_second |= (
            bool(own.rows) and _names_another(title, table.title) and not any(map(is_whole, joined))
        )
        if not (is_again or is_second or is_reheaded):
            table.repeated_headers += own.rows
            seen, totals = seen | new, joined
            continue
        table.end = opening.start
        header = own if own.rows else table.header
        goes_on = not (is_again or is_second) and set(_samples(own)) == set(_samples(table.header))
        start = opening.start + own.body if own.rows else opening.stop
        tables.append(Table(header, start, len(rows), title, goes_on))
        seen, totals = new, _totals(rows, below, header)
    return tables


def _opening(rows: Sequence[Row], start: int, end: int, names: Names, header: Header) -> range:
    """The last run of titles and headings among these rows."""

    def is_wording(index: int) -> bool:
        row = rows[index]
        is_header = is_name_heading(names.name(row)) or is_sample_heading(row.cells[0])
        is_text = row.cells[0] and not (is_value(row.cells[0]) or not_a_component(row.cells[0]))
        is_preamble = bool(is_text) and len(row.cells) <= names.columns[0]
        has_values = any(is_value(row.cell(column)) for column in header.numeric)
        return is_header or is_preamble or not has_values

    stop = next((i + 1 for i in reversed(range(start, end)) if is_wording(i)), start)
    return range(
        next((i + 1 for i in reversed(range(start, stop)) if not is_wording(i)), start), stop
    )


def _names_another(title: Row | None, earlier: Row | None) -> bool:
    """Whether a title is a new one, and not the earlier one "(continued)"."""
    if title is None or earlier is None:
        return False
    words = plain_words(" ".join(title.cells))
    return words != plain_words(" ".join(earlier.cells)) and not _CONTINUED.search(words)


def _totals(rows: Sequence[Row], indexes: Sequence[int], header: Header) -> list[float]:
    return [total_of(rows[i].cell(column) for i in indexes) for column in header.numeric]


def _samples(header: Header) -> list[str]:
    headings = (read_heading(header.headings[column]) for column in header.numeric)
    return [heading.sample for heading in headings if heading.sample and not heading.aside]


def _title(rows: Sequence[Row], header: Header) -> Row | None:
    """The row that names the sample: "Sample name: ...", or else the nearest line of text."""
    declared = [row for row in rows if len(row.cells) > 1 and is_sample_heading(row.cells[0])]
    plain = [
        row
        for row in rows
        if not any(is_value(row.cell(column)) for column in header.numeric)
        and not_a_component(" ".join(row.cells)) != "total"
    ]
    return next(reversed(declared or plain), None)


def sample_columns(
    named: Sequence[Row], names: Names, header: Header
) -> tuple[list[int], int | None]:
    """The columns that name each row's sample, and the one that names its position."""
    others = [c for c in range(len(header.headings)) if c not in names.columns]
    position = next((c for c in others if _holds_positions(named, c, header.headings[c])), None)
    identities: list[tuple[str, ...]] = [(names.name(row).casefold(),) for row in named]
    if position is not None:
        identities = _refined(identities, _filled(named, position))
    possible = [c for c in others if c != position and _may_name_samples(named, c, header)]
    texts = {column: _filled(named, column) for column in possible}
    positions = len({identity[1:] for identity in identities})
    # No table has more samples than its commonest name has rows, give or take a few gaps.
    most_samples = 1.5 * max(Counter(identities).values(), default=0)

    def rank(column: int) -> tuple[bool, float, bool, bool]:
        heading = header.headings[column]
        separated = len(set(_refined(identities, texts[column])))
        is_bookkeeping = BOOKKEEPING_HEADING.search(plain_words(heading)) is not None
        return not is_sample_heading(heading), -separated, is_bookkeeping, column in header.numeric

    keys: list[int] = []
    for column in sorted(possible, key=rank):
        refined = _refined(identities, texts[column])
        samples = len({identity[1:] for identity in refined})
        separates = len(set(refined)) - len(set(identities)) >= max(len(identities) / 5, 1)
        is_key = separates and _mostly_repeated(identities) and samples <= most_samples * positions
        heading = header.headings[column]
        # The acids of different lipid classes are never one fat.
        is_class = "class" in plain_words(heading) and _are_lipid_classes(set(texts[column]))
        is_declared = (is_sample_heading(heading) or is_class) and not keys and all(texts[column])
        if is_key or (is_declared and 1.2 * len(set(texts[column])) <= len(named)):
            keys.append(column)
            identities = refined
    return sorted(keys), position


def _are_lipid_classes(texts: set[str]) -> bool:
    is_coded = all(re.fullmatch(r"[A-Z][A-Za-z]{0,3}[A-Z]", text) for text in texts)
    return len(texts) > 1 and is_coded and not any(map(not_a_component, texts))


def _may_name_samples(rows: Sequence[Row], column: int, header: Header) -> bool:
    if column not in header.numeric:
        return not all(not_a_component(text) for row in rows if (text := row.cell(column)))
    heading = read_heading(header.headings[column])
    # Whole days or degrees may be an experiment's treatments.
    is_measured = heading.measure or heading.aside == "statistic"
    is_counted = all(row.cell(column).isdigit() for row in rows if row.cell(column))
    return len(header.numeric) > 1 and not is_measured and is_counted


def _refined(identities: Sequence[tuple[str, ...]], texts: Sequence[str]) -> list[tuple[str, ...]]:
    return [(*identity, text) for identity, text in zip(identities, texts, strict=True)]


def _mostly_repeated(labels: Sequence[object]) -> bool:
    counts = Counter(labels)
    return sum(count > 1 for count in counts.values()) * 3 >= len(counts)


def _holds_positions(rows: Sequence[Row], column: int, heading: str) -> bool:
    texts = {row.cell(column) for row in rows} - {""}
    is_declared = plain_words(heading) in ("position", "sn", "sn position", "pos")
    is_evident = len(texts) > 1 and any(map(read_position, texts))
    return (is_declared or is_evident) and all(map(position_in, texts))


def _filled(rows: Sequence[Row], column: int) -> list[str]:
    """A column's cells, each gap filled from above, as under a merged cell."""
    texts, last = [], ""
    for row in rows:
        last = row.cell(column) or last
        texts.append(last)
    return texts
