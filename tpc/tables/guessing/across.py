"""The blocks of a composition whose names run across a row, with a sample in each row below."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import is_serial_number, read_heading, read_position
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.named_headings import Split, split_heading
from tpc.tables.cells.numbers import is_value, is_whole, read_number, shown_decimal_mark, total_of
from tpc.tables.cells.recognising import LETTERS, NameKind, is_attempt, spread
from tpc.tables.cells.vocabulary import (
    TOTAL,
    is_heading_word,
    is_sample_heading,
    not_a_component,
    plain_words,
)
from tpc.tables.compositions.checks import check_one_unit
from tpc.tables.grid import Row, find_column, quoted
from tpc.tables.guessing.amounts import choose_amounts
from tpc.tables.guessing.asides import errors_among_rows, set_aside_by_heading
from tpc.tables.guessing.candidates import Candidate
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.names import NamesAcross
from tpc.tables.guessing.standards import STANDARD_WORDS
from tpc.tables.layout.parts import body_of, headings_of, merged_headings
from tpc.tables.layout.value import Block, Column, RowMark, Why
from tpc.tables.options import ALL_COLUMNS, ReadOptions


class _Table(NamedTuple):
    """A header, its rows of numbers, and the columns that are parts of the composition."""

    kind: NameKind
    headings: list[str]
    data: list[Row]
    parts: dict[int, Split]


def blocks_across(
    rows: Sequence[Row], names: NamesAcross, options: ReadOptions, doubts: Doubts
) -> list[Block]:
    """A block under each row of names."""
    starts = [i for i, row in enumerate(rows) if i == names.place or _is_names_row(row, names.kind)]
    # Two such rows together are one header, such as codes over common names.
    starts = sorted(set(starts) - {start + 1 for start in starts})
    ends = [*starts[1:], len(rows)]
    blocks = [
        _block(rows, start, end, names.kind, options, doubts)
        for start, end in zip(starts, ends, strict=True)
    ]
    if options.column not in (None, ALL_COLUMNS) and not any(b.having("amounts") for b in blocks):
        doubts.add(TpcError(f"There is no column or sample {quoted(str(options.column))}."))
    return blocks[:1] + [
        replace(lower, continues=_goes_on(upper, lower, rows, names.kind))
        for upper, lower in pairwise(blocks)
    ]


def _goes_on(upper: Block, lower: Block, rows: Sequence[Row], kind: NameKind) -> bool:
    """Whether a table too wide for its page goes on below: the same samples under other names."""

    def samples(block: Block) -> list[list[str]]:
        marked = {mark.number for mark in block.marks}
        data = (row for row in body_of(block, rows) if row.number not in marked)
        return [[row.cell(index) for index in block.places("label")] for row in data]

    def molecules(block: Block) -> set[object]:
        headings = headings_of(block, rows)
        names = (column.name or headings[column.index] for column in block.having("amounts"))
        return {each for name in names for each in read_label(name, kind, None).molecules}

    is_named = bool(upper.having("label")) and samples(upper) == samples(lower)
    return is_named and molecules(upper).isdisjoint(molecules(lower))


def _is_names_row(row: Row, kind: NameKind) -> bool:
    texts = [text for text in row.cells[1:40] if text]
    if len(texts) < 2 or any(map(read_number, texts)):
        return False
    splits = [split_heading(text, kind) for text in texts]
    return sum(split.weight for split in splits if split) > max(LETTERS, len(texts) / 4)


def _block(
    rows: Sequence[Row], start: int, end: int, kind: NameKind, options: ReadOptions, doubts: Doubts
) -> Block:
    header = _header(rows, start, end, kind)
    body = [row for row in rows[start + 1 : end] if row.number > header[-1].number]
    lacks_corner = _lacks_corner(header, body, kind)
    headings = merged_headings(header, 0, lacks_corner=lacks_corner)
    own = merged_headings([rows[start]], len(headings), lacks_corner=lacks_corner)
    # A column of text is no part, whatever its heading spells.
    parts = {
        column: split
        for column, split in _parts(headings, own, kind).items()
        if split.weight >= LETTERS or any(is_value(row.cell(column)) for row in body)
    }
    data = [row for row in body if any(is_value(row.cell(column)) for column in parts)]
    overlong = next((row for row in data if len(row.cells) > len(headings)), None)
    if overlong and "" not in headings[min(parts, default=0) :]:
        doubts.add(TpcError(f"Row {overlong.number} has more cells than the header has."))
    # Where each name spans several columns, the last one does too.
    headings += [""] * (max((len(row.cells) for row in data), default=0) - len(headings))
    table = _Table(kind, headings, data, parts)
    measures = _measures(table)
    by_measure = len(measures) > 1 and options.column in (
        ALL_COLUMNS,
        *measures,
        *map(_key, measures),
    )
    columns = _part_columns(table, measures, options.column if by_measure else None, doubts)
    amounts = [column.index for column in columns if column.role == "amounts"]
    labels = _label_columns(table)
    used = {column.index for column in (*columns, *labels)}
    rest = [i for i in range(len(headings)) if i not in used]
    columns += labels + [Column(i, why=_why_no_part(table, i, amounts)) for i in rest]
    marks = [
        RowMark(row.number, why="text")
        for row in body
        if not any(is_value(row.cell(c)) for c in parts)
    ]
    with doubts.collected():
        marks += _rows_aside(table, labels, amounts, None if by_measure else options.column)
    return Block(
        first_row=header[-1].number + 1,
        columns=tuple(sorted(columns, key=lambda column: column.index)),
        header_rows=tuple(row.number for row in header),
        last_row=rows[end].number - 1 if end < len(rows) else None,
        marks=tuple(marks),
        lacks_corner=lacks_corner,
    )


def _lacks_corner(header: Sequence[Row], body: Sequence[Row], kind: NameKind) -> bool:
    """Whether each row starts with a name or number that has no heading, as R writes it."""
    data = [row for row in body if any(map(is_value, row.cells))]
    widths = {len(row.cells) for row in data} | {len(row.cells) + 1 for row in header}
    named = [i for i, text in enumerate(header[0].cells) if split_heading(text, kind)]
    if not (data and named and len(widths) == 1):
        return False
    if not is_value(data[0].cell(named[0])):
        return True
    # A row may as well have a cell too many at its end, which its total then shows.
    return named[0] == 0 and not is_whole(total_of(map(data[0].cell, named)), 0.006)


def _key(measure: str) -> str:
    return measure.casefold()


def _header(rows: Sequence[Row], start: int, end: int, kind: NameKind) -> list[Row]:
    """The row of names, with rows of measures below it and, where names repeat, one above."""
    names = rows[start]
    places = [i for i, text in enumerate(names.cells) if text and split_heading(text, kind)]
    header = [names]
    for row in rows[start + 1 : min(start + 3, end)]:
        cells = row.cells[places[0] :]
        is_worded = sum(map(bool, cells)) > 1 or any(map(STANDARD_WORDS.fullmatch, cells))
        if any(map(is_value, cells)) or not is_worded:
            break
        header.append(row)
    repeats = len({names.cell(i) for i in places}) < len(places)
    if repeats and start and any(rows[start - 1].cells[places[0] :]):
        header.insert(0, rows[start - 1])
    return header


def _parts(headings: Sequence[str], own: Sequence[str], kind: NameKind) -> dict[int, Split]:
    """Columns that belong to the composition, misspelt ones too, which must not go unnoticed."""
    named: dict[int, Split] = {}
    cells, text = [], ""
    for column, heading in enumerate(headings):
        text = own[column] or (text if text in heading else "")
        cells.append(text)
        if split := split_heading(heading, kind):
            named[column] = split
        elif split := split_heading(text, kind):
            named[column] = split._replace(measure=heading.replace(split.name, "", 1).strip())
    # Among TAGs in capitals, "Age" and "Pam" are words.
    if kind == "tag" and 2 * sum(split.weight >= LETTERS for split in named.values()) > len(named):
        named = {
            column: split
            for column, split in named.items()
            if split.weight >= LETTERS or ":" in split.name
        }
    # A mark such as IS belongs to the name, even from the row below it.
    for column, split in named.items():
        if mark := STANDARD_WORDS.fullmatch(split.measure.strip("()[]")):
            named[column] = Split(f"{split.name} ({mark[0]})", "", split.weight)
    first, last = min(named, default=0), max(named, default=0)
    measures = sorted({split.measure for split in named.values()}, key=len, reverse=True)
    parts = dict(named)
    for column, heading in enumerate(headings):
        is_far_before = column < first - 1 and not_a_component(heading) != "total"
        if column in named or not heading or is_far_before:
            continue
        measure = next((m for m in measures if m in heading), "")
        name = heading.replace(measure, "").strip(" _:,.-") or heading
        label = read_label(name, kind, None)
        said = read_heading(name)
        if (
            (said.aside or (said.measure and not said.sample))
            and label.role != "left_out"
            and not is_attempt(name)
        ):
            continue
        resembles = label.is_misspelt if kind == "acid" else re.fullmatch("[A-Z]{3}", name)
        is_part = label.role == "left_out" or label.why == "total" or is_attempt(name)
        is_near = (is_part or (label.role == "bad" and resembles)) and not is_heading_word(name)
        # Where every name says what is measured, a column that does not is another quantity.
        is_among = first < column < last and (bool(measure) or "" in measures)
        if is_among or (is_near and len(name) > 1):
            parts[column] = Split(name, measure, 0)
    return dict(sorted(parts.items()))


def _measures(table: _Table) -> dict[str, list[int]]:
    """The columns under each measure, such as Area and RT. One column for each name is one."""
    named = [split for split in table.parts.values() if split.weight]
    kinds = {(h.aside, h.position) for h in (read_heading(split.measure) for split in named)}
    pairs = {(split.name, split.measure) for split in named}
    if len(kinds) < 2 and 2 * len(pairs) < 3 * len({name for name, _ in pairs}):
        commonest = Counter(split.measure for split in named).most_common(1)
        return {commonest[0][0] if commonest else "": list(table.parts)}
    groups: dict[str, list[int]] = {}
    for column, split in table.parts.items():
        groups.setdefault(split.measure, []).append(column)
    return groups


def _part_columns(
    table: _Table, measures: dict[str, list[int]], chosen: str | None, doubts: Doubts
) -> list[Column]:
    texts, groups = list(measures), list(measures.values())
    row = max(spread(table.data, 20), key=lambda r: sum(map(is_value, r.cells)), default=Row(0, ()))
    decimal = shown_decimal_mark(row.cells)
    names = list(dict.fromkeys(split.name for split in table.parts.values() if split.weight))
    candidates = []
    for place, group in enumerate(groups):
        cells = {table.parts[column].name: row.cell(column) for column in group}
        candidates.append(
            Candidate.of(place, texts[place], [cells.get(n, "") for n in names], decimal)
        )
    if len(candidates) > 1:
        # A name with nothing beside it is the plainest of headings for an amount.
        candidates = [c if c.text else replace(c, text="amount") for c in candidates]
        picked, unused = choose_amounts(candidates, [c.text for c in candidates], chosen, doubts)
    else:
        picked, unused = [replace(c, heading=replace(c.heading, sample="")) for c in candidates], {}
        with doubts.collected():
            check_one_unit(table.headings[c] for c, split in table.parts.items() if split.weight)
    columns = [Column(index, why=why) for place, why in unused.items() for index in groups[place]]
    for each in picked:
        position, sample = each.heading.position, each.heading.sample or None
        role = "amounts" if position == "all" else position
        for index in groups[each.column]:
            name, heading = table.parts[index].name, table.headings[index]
            basis = read_heading(heading).basis
            columns.append(
                Column(index, role, None, sample, name if name != heading else None, basis)
            )
    return columns


def _why_no_part(table: _Table, column: int, amounts: Sequence[int]) -> Why:
    """Why a column beside the names is none of them. Unless the rest are whole, it might be."""
    heading, rows = table.headings[column], spread(table.data, 10)
    if not any(read_number(row.cell(column)) for row in rows):
        return "text"
    before = max((part for part in amounts if part < column), default=None)
    if not heading and before is not None:
        beside, own = (total_of(row.cell(each) for row in rows) for each in (before, column))
        return "statistic" if own < beside / 2 else "unknown"
    if why := not_a_component(heading) or read_heading(heading).aside:
        return why
    short = [row for row in rows if not is_whole(total_of(map(row.cell, amounts)), 0.006)]
    completes = all(is_whole(total_of(map(r.cell, [*amounts, column])), 0.006) for r in short)
    follows = column > max(amounts, default=0) and 2 * len(short) > len(rows)
    return "unknown" if short and (completes or follows) else "property"


def _label_columns(table: _Table) -> list[Column]:
    """The likeliest column of sample names, and as many more as it takes to tell rows apart."""
    rows, headings = table.data, table.headings
    texts = {c: {r.cell(c) for r in rows} for c in range(len(headings)) if c not in table.parts}

    def rank(column: int) -> tuple[bool, bool]:
        return not is_sample_heading(headings[column]), all(map(is_value, texts[column] - {""}))

    def distinct(columns: Sequence[int]) -> int:
        return len({tuple(map(row.cell, columns)) for row in rows})

    placed = (c for c in texts if any(map(read_position, texts[c])))
    positions = [c for c in placed if not any(map(is_serial_number, texts[c]))][:1]
    statistics = [c for c in texts if {"mean", "sd", "se"} & set(map(plain_words, texts[c]))]
    naming = list(dict.fromkeys([*positions, *statistics]))
    count = distinct(naming)
    for place, column in enumerate(sorted((c for c in texts if c not in naming), key=rank)):
        is_label = any(texts[column]) and (not all(rank(column)) or column == 0)
        if is_label and (not place or (count < len(rows) and distinct([*naming, column]) > count)):
            naming.append(column)
            count = distinct(naming)
    return [Column(c, "position" if c in positions else "label") for c in sorted(naming)]


def _rows_aside(
    table: _Table, labels: Sequence[Column], amounts: Sequence[int], chosen: str | None
) -> list[RowMark]:
    """The rows that are no samples, or that the user did not choose."""
    texts = [" ".join(filter(None, (row.cell(c.index) for c in labels))) for row in table.data]
    if chosen not in (None, ALL_COLUMNS):
        samples = [read_heading(text).sample if read_position(text) else text for text in texts]
        wanted = samples[find_column(samples, str(chosen))]
        rows = zip(table.data, samples, strict=True)
        return [
            RowMark(row.number, why="asked") for row, sample in rows if sample not in (wanted, "")
        ]
    parts = [c for c in amounts if not not_a_component(table.parts[c].name)]
    candidates = [
        Candidate.of(row.number, text, [row.cell(column) for column in parts], None)
        for row, text in zip(table.data, texts, strict=True)
    ]
    aside = set_aside_by_heading(candidates) if len(candidates) > 1 else {}
    has_positions = any(column.role == "position" for column in labels)
    wholes = sum(each.is_exact for each in candidates)
    for each in candidates if len(candidates) > 1 else ():
        is_time = each.rises and each.heading.aside == "time"
        if not has_positions and TOTAL.fullmatch(plain_words(each.text)):
            # Beside whole samples, a total that makes 100 is one too, such as the total lipids.
            is_repeat = len(candidates) == 2 and candidates[0].values == candidates[1].values
            if is_repeat or wholes < len(candidates):
                aside[each.column] = "total"
        elif aside.get(each.column) == "unknown" and each.heading.says_more and not is_time:
            del aside[each.column]  # In doubt, a row with a name of its own is a sample.
        elif 2 * wholes >= len(candidates) and each.is_like_times and not each.is_whole:
            aside.setdefault(each.column, "unknown")
    if not has_positions:
        aside |= dict.fromkeys(errors_among_rows(candidates), "statistic")
    return [
        RowMark(number, why=why) for number, why in aside.items() if len(aside) < len(candidates)
    ]
