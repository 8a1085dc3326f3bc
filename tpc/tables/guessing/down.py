"""The blocks of a composition whose names run down a column."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import basis_of_caption, read_heading
from tpc.tables.cells.numbers import (
    is_whole,
    read_number,
    shown_decimal_mark,
    total_of,
    why_not_a_number,
)
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import (
    BOOKKEEPING_HEADING,
    MELTING_HEADING,
    UNIT_HEADING,
    plain_words,
)
from tpc.tables.compositions.checks import too_many_cells
from tpc.tables.compositions.tallying import Reading
from tpc.tables.grid import NoTableError, Row, Sheet, column_label, column_letter, quoted
from tpc.tables.guessing.amounts import choose_amounts
from tpc.tables.guessing.blocks import Table, sample_columns, stacked_tables
from tpc.tables.guessing.candidates import Candidate
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.header import Header, name_columns
from tpc.tables.guessing.labels import names_by_section, parts_among
from tpc.tables.guessing.rows_aside import rows_aside
from tpc.tables.layout.parts import Names, read_title
from tpc.tables.layout.value import Block, Column, RowMark
from tpc.tables.options import ReadOptions


def blocks_down(
    sheet: Sheet, rows: Sequence[Row], sides: Sequence[Names], options: ReadOptions, doubts: Doubts
) -> list[Block]:
    """A block for each table: one below another, and side by side for several ``sides``."""
    if len(sides) > 1 and (stacked := _one_below_another(rows, sides)):
        return [
            replace(
                block, last_row=block.last_row or (own[-1].number if own[-1] != rows[-1] else None)
            )
            for names, own in stacked
            for block in _blocks_of_side(sheet, own, names, options, doubts)
        ]
    blocks: list[Block] = []
    edges = [0, *(names.columns[0] for names in sides[1:]), max(len(row.cells) for row in rows)]
    listed: set[str] = set()
    for side, names in enumerate(sides):
        span = range(edges[side], edges[side + 1])
        own = rows if len(sides) == 1 else _within(rows, span)
        new = _blocks_of_side(sheet, own, names, options, doubts)
        # A long list may be printed in two halves.
        labels = {name for row in own if evidence(name := names.name(row), names.kind)}
        goes_on = bool(listed) and listed.isdisjoint(labels) and len(new) == 1
        listed |= labels
        for block in new:
            if len(sides) > 1:
                columns = {i: Column(i, why="other_table") for i in range(edges[-1])}
                columns |= {c.index: c for c in block.columns if c.index in span}
                block = replace(block, columns=tuple(columns.values()), continues=goes_on)
            blocks.append(block)
    return blocks


def _one_below_another(
    rows: Sequence[Row], sides: Sequence[Names]
) -> list[tuple[Names, Sequence[Row]]]:
    """Each side with its rows, if no two share any: then each table has the sheet's whole width."""
    extents = []
    for names in sides:
        named = [i for i, row in enumerate(rows) if evidence(names.name(row), names.kind)] or [0]
        extents.append((named[0], named[-1] + 1, names))
    extents.sort(key=lambda extent: extent[0])
    if any(upper[1] > lower[0] for upper, lower in pairwise(extents)):
        return []
    # What follows the last name, such as Other, belongs to its table up to the next blank row.
    cuts = [
        next((i for i in range(end, start) if rows[i].number > rows[i - 1].number + 1), end)
        for (_, end, _), (start, _, _) in pairwise(extents)
    ]
    spans = pairwise([0, *cuts, len(rows)])
    return [(names, rows[a:b]) for (*_, names), (a, b) in zip(extents, spans, strict=True)]


def _within(rows: Sequence[Row], span: range) -> list[Row]:
    cut = (Row(r.number, [""] * span.start + list(r.cells[span.start : span.stop])) for r in rows)
    return [row for row in cut if any(row.cells)]


def _blocks_of_side(
    sheet: Sheet, rows: Sequence[Row], names: Names, options: ReadOptions, doubts: Doubts
) -> list[Block]:
    renamed = names_by_section(rows, names)
    tables = stacked_tables(rows, names, renamed)
    blocks: list[Block] = []
    columns_under: dict[tuple[str, ...], tuple[Column, ...]] = {}
    refusals: list[TpcError] = []
    for table in tables:
        header, body = table.header, rows[table.start : table.end]
        # Tables under the same headings hold the same things.
        key = (*header.headings, *map(str, header.numeric))
        if key not in columns_under:
            try:
                columns_under[key] = _columns(sheet, body, names, header, options, doubts)
            except TpcError as refusal:
                refusals.append(refusal)
                columns_under[key] = _listed(header, name_columns(names))
        blocks.append(_block(rows, table, columns_under[key], renamed, is_alone=len(tables) == 1))
    # The column that the user chose need not be in every table.
    if refusals and (options.column is None or len(refusals) == len(columns_under)):
        doubts.add(refusals[0])
    return blocks


def _block(
    rows: Sequence[Row],
    table: Table,
    columns: tuple[Column, ...],
    renamed: Mapping[int, str],
    *,
    is_alone: bool,
) -> Block:
    header, body = table.header, rows[table.start : table.end]
    marks = [RowMark(r.number, "data", name=renamed[r.number]) for r in body if r.number in renamed]
    marks += [RowMark(number, why="text") for number in table.repeated_headers]
    marks += rows_aside(body, columns)
    is_under_header = header.rows and (
        not table.start or rows[table.start - 1].number in header.rows
    )
    block = Block(
        first_row=header.rows[-1] + 1 if is_under_header else (body or rows)[0].number,
        columns=columns,
        header_rows=header.rows,
        last_row=rows[table.end].number - 1 if table.end < len(rows) else None,
        marks=tuple(marks),
        lacks_corner=header.lacks_corner,
        continues=table.continues,
    )
    if is_alone or table.title is None or table.continues:
        return block
    sample, position = read_title(table.title)
    if len(bases := basis_of_caption(" ".join(table.title.cells))) == 1:
        (basis,) = bases
        columns = tuple(
            replace(c, basis=c.basis or basis) if c.sample is not None else c for c in columns
        )
    return replace(
        block, columns=columns, sample=sample, position=position, title_row=table.title.number
    )


def _columns(
    sheet: Sheet,
    body: Sequence[Row],
    names: Names,
    header: Header,
    options: ReadOptions,
    doubts: Doubts,
) -> tuple[Column, ...]:
    named = [row for row in body if evidence(names.name(row), names.kind)]
    _check_alignment(sheet, named, header)
    keys, position = sample_columns(named, names, header)
    apart = keys if position is None else [*keys, position]
    numeric = [column for column in header.numeric if column not in apart]
    if not numeric:
        raise _no_amounts(named, names, header)
    candidates = _candidates(_one_sample(body, apart), names, header, numeric, options)
    if options.column is None and _holds_measurements(header, candidates):
        raise NoTableError(
            "This is a table of melting points and enthalpies, without a column of amounts."
        )
    chosen, unused = choose_amounts(candidates, header.headings, options.column, doubts)
    columns = name_columns(names) + [Column(index, "label") for index in keys]
    columns += [Column(position, "position")] if position is not None else []
    columns += [Column(index, why=why) for index, why in unused.items()]
    columns += _amount_columns(chosen)
    columns = [*_partly_numeric(named, header, columns), *columns]
    units = (
        i for i, text in enumerate(header.headings) if UNIT_HEADING.fullmatch(plain_words(text))
    )
    return _listed(header, [*(Column(index, "unit") for index in list(units)[:1]), *columns])


def _partly_numeric(named: Sequence[Row], header: Header, used: Sequence[Column]) -> list[Column]:
    """Columns of text with so many numbers in them that they may be a sample's."""
    taken = {column.index for column in used}
    return [
        Column(index, why="unknown")
        for index, text in enumerate(header.headings)
        if index not in taken
        and not (read_heading(text).aside or BOOKKEEPING_HEADING.search(plain_words(text)))
        and 4 * sum(read_number(row.cell(index)) is not None for row in named) > len(named)
    ]


def _listed(header: Header, columns: Sequence[Column]) -> tuple[Column, ...]:
    """These columns, and the others as unused."""
    every = {i: Column(i, why="text") for i in range(len(header.headings))}
    return tuple((every | {column.index: column for column in columns}).values())


def _one_sample(body: Sequence[Row], keys: Sequence[int]) -> Sequence[Row]:
    """The rows of the sample that has most."""
    groups: dict[tuple[str, ...], list[Row]] = {}
    key = ("",) * len(keys)
    for row in body:
        key = tuple(row.cell(column) or last for column, last in zip(keys, key, strict=True))
        groups.setdefault(key, []).append(row)
    samples = [rows for key, rows in groups.items() if not any(read_heading(t).aside for t in key)]
    return max(samples or groups.values(), key=len, default=[])


def _candidates(
    rows: Sequence[Row], names: Names, header: Header, numeric: Sequence[int], options: ReadOptions
) -> list[Candidate]:
    reading = Reading(names.kind, options.letters, ignore=options.ignore)
    counted = [rows[i] for i in parts_among([names.label(row) for row in rows], reading)]
    decimal = options.decimal or shown_decimal_mark(r.cell(c) for r in counted for c in numeric)
    return [
        replace(
            Candidate.of(
                column, header.headings[column], [r.cell(column) for r in counted], decimal
            ),
            is_before_names=column < names.columns[0] < numeric[-1],
        )
        for column in numeric
    ]


def _amount_columns(chosen: Sequence[Candidate]) -> list[Column]:
    wholes = [each for each in chosen if each.heading.position == "all"]

    def sample(each: Candidate) -> str:
        own = each.heading.sample
        if each.heading.position == "all" and ((len(wholes) > 1 and not own) or own.isdigit()):
            return each.text or f"column {column_letter(each.column)}"
        return own

    return [
        Column(
            each.column,
            "amounts" if each.heading.position == "all" else each.heading.position,
            sample=sample(each),
            basis=each.heading.basis,
        )
        for each in chosen
    ]


def _check_alignment(sheet: Sheet, named: Sequence[Row], header: Header) -> None:
    """Refuse rows that a decimal comma has cut into too many cells."""
    # Where a heading spans several columns, the last one may too.
    spans = "" in header.headings[min(header.numeric, default=0) : header.width]
    if sheet.separator != "," or spans:
        return
    joined = total_of(".".join(row.cells[1:]) for row in named)
    apart = total_of(row.cell(1) for row in named)
    is_cut = abs(joined - 100) < min(0.5, abs(apart - 100))
    width = header.width or (2 if is_cut else len(header.headings))
    for row in named:
        if len(row.cells) > width and row.cells[-1].isdigit():
            raise too_many_cells(row)


def _holds_measurements(header: Header, candidates: Sequence[Candidate]) -> bool:
    has_amounts = any(
        c.heading.measure == "percent" or is_whole(c.total)
        for c in candidates
        if not c.heading.aside
    )
    is_export = "beta_tm_c" in header.headings
    return (is_export or not has_amounts) and any(map(MELTING_HEADING.search, header.headings))


def _no_amounts(named: Sequence[Row], names: Names, header: Header) -> TpcError:
    for row in named:
        for column, text in enumerate(row.cells[: len(header.headings)]):
            if text[:1].isdigit() and column not in names.columns:
                place = column_label(header.headings, column)
                return TpcError(
                    f"Row {row.number}: {quoted(text)} in {place} {why_not_a_number(text)}."
                )
    what = "triglycerides" if names.kind == "tag" else "fatty acids"
    return NoTableError(f"The table lists {what}, but has no column of amounts beside them.")
