"""The rows above a table's data, told apart into titles and headings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tpc.tables.cells.numbers import is_value, read_number
from tpc.tables.cells.recognising import evidence, is_attempt, spread
from tpc.tables.cells.vocabulary import (
    TAG_HEADING,
    is_name_heading,
    is_remark,
    is_sample_heading,
    plain_words,
)
from tpc.tables.formats.spaced import UNPLACED
from tpc.tables.grid import HEAD_ROWS, Row
from tpc.tables.layout.parts import Names, headings_of, merged_headings, names_of, rows_between
from tpc.tables.layout.value import CHAIN_ROLES, Block, Column, Layout, TableKind
from tpc.tables.options import ReadOptions

_MOST_HEADER_ROWS = 3
# A standard deviation on the line below its mean.
_ERROR_ALONE = re.compile(r"[(\[±][± ]*[\d.,]+[)\]]?")


@dataclass(frozen=True, slots=True)
class Header:
    """A heading for every column (empty if it has none), and what stands above them.

    ``rows`` are its own, by number. ``body`` is the index of the first row below;
    ``numeric`` lists the columns of numbers.
    """

    headings: list[str]
    rows: tuple[int, ...]
    titles: Sequence[Row]
    body: int
    numeric: list[int]
    width: int
    lacks_corner: bool


def find_header(rows: Sequence[Row], names: Names) -> Header:
    """The header of a table that starts with ``rows`` and has its names down a column."""
    first = _first_name(rows, names)
    named = [row for row in spread(rows[first:], 60) if evidence(names.name(row), names.kind)]
    width = max(len(row.cells) for row in rows)
    numeric = [
        column
        for column in range(width)
        if column not in names.columns and _holds_numbers(named or rows[first:], column)
    ]
    search = _Search(rows, names, numeric)
    top, body = search.header_rows(first)
    block = rows[top:body]
    lacks_corner = _lacks_corner(block, named, names)
    covered = max((len(row.cells) + lacks_corner for row in block), default=0)
    headings = merged_headings(block, width, lacks_corner=lacks_corner)
    numbers = tuple(row.number for row in block)
    return Header(headings, numbers, rows[:top], body, numeric, covered, lacks_corner)


def name_columns(names: Names) -> list[Column]:
    """The columns of a layout that give these names."""
    columns = [] if names.lipid_class is None else [Column(names.lipid_class, "class")]
    if names.by_chain:
        return columns + list(map(Column, names.columns, CHAIN_ROLES))
    return columns + [Column(index, "names") for index in names.columns]


def blank_layout(kind: TableKind, rows: Sequence[Row], options: ReadOptions) -> Layout:
    """A layout that uses nothing, from which the user can start where guessing found nothing."""
    head = rows[:HEAD_ROWS]
    width = max(len(row.cells) for row in head)
    first = next((i for i, row in enumerate(head) if any(map(read_number, row.cells))), 1)
    header = tuple(row.number for row in head[max(first - 1, 0) : first])
    block = Block(max(header, default=0) + 1, tuple(map(Column, range(width))), header)
    orientation = options.orientation if kind != "measurements" else None
    return stamped(Layout(kind, (block,), orientation or "down"), head)


def stamped(layout: Layout, rows: Sequence[Row]) -> Layout:
    """The layout with the headings and labels by which its parts are known in another file."""
    blocks = []
    for block in layout.blocks:
        headings, names = headings_of(block, rows), names_of(block, layout)
        columns = (replace(column, heading=headings[column.index]) for column in block.columns)
        marks = (
            replace(mark, label=names.label(row))
            for mark in sorted(block.marks, key=lambda mark: mark.number)
            for row in rows_between(rows, mark.number, mark.number)
        )
        blocks.append(replace(block, columns=tuple(columns), marks=tuple(marks)))
    return replace(layout, blocks=tuple(blocks))


def _holds_numbers(rows: Sequence[Row], column: int) -> bool:
    texts = [text for row in rows if (text := row.cell(column)) and text != UNPLACED]
    return bool(texts) and sum(map(is_value, texts)) * 2 >= len(texts)


def _first_name(rows: Sequence[Row], names: Names) -> int:
    """The index of the first row of data that can be read."""
    found = (i for i, row in enumerate(rows) if evidence(names.name(row), names.kind))
    headed = [i for i, row in enumerate(rows[:60]) if is_name_heading(row.cell(names.columns[0]))]
    first = next(found, None)
    if first is None:
        with_numbers = (i for i, row in enumerate(rows) if any(map(read_number, row.cells)))
        return min(headed[0] + 1, len(rows) - 1) if headed else min(next(with_numbers, 0), 1)
    second = next(found, first)
    # A title may itself be a name, such as the sample's.
    is_title = headed and first < headed[0] < second and not any(map(is_value, rows[first].cells))
    return second if is_title else first


def _lacks_corner(block: Sequence[Row], named: Sequence[Row], names: Names) -> bool:
    """Whether R or a paste left out the header's empty corner."""
    if len(block) != 1 or not named:
        return False
    (header,) = block
    lacks_corner = all(len(row.cells) == len(header.cells) + 1 for row in named)
    name_column = names.columns[0]
    if name_column:
        misplaced = is_name_heading(header.cell(name_column - 1))
    else:
        corner = header.cell(0)
        misplaced = bool(corner) and not (is_name_heading(corner) or is_sample_heading(corner))
    return lacks_corner and misplaced


@dataclass(frozen=True, slots=True)
class _Search:
    rows: Sequence[Row]
    names: Names
    numeric: Sequence[int]

    def header_rows(self, first: int) -> tuple[int, int]:
        """The header's first row, and the row after its last. They are equal if there is none."""
        above = range(first - 1, -1, -1)
        last = next((i for i in above if self._is_header(i)), None)
        if last is None:
            last = next((i for i in above if self._might_be_header(i, first)), None)
        if last is None:
            start = next((i + 1 for i in above if self._is_title(i)), 0)
            return start, start
        if last + 1 < first and self._numbers_the_samples(last):
            last += 1
        top = last
        while top and last - top + 1 < _MOST_HEADER_ROWS and self._continues_above(top):
            top -= 1
        return top, last + 1

    def _label(self, index: int) -> str:
        return self.rows[index].cell(self.names.columns[0])

    def _over_numbers(self, index: int) -> list[str]:
        return [self.rows[index].cell(column) for column in self.numeric]

    def _is_header(self, index: int) -> bool:
        label, cells = self._label(index), self._over_numbers(index)
        if self.names.kind == "acid" and TAG_HEADING.fullmatch(plain_words(label)):
            return not any(map(is_value, cells))  # With amounts, it is a class of lipid.
        if is_name_heading(label):
            return any(cells) or not cells or len(self.rows[index].cells) > 1
        has_words = any(t and not (is_value(t) or _ERROR_ALONE.fullmatch(t)) for t in cells)
        return has_words and not is_attempt(label) and UNPLACED not in cells

    def _might_be_header(self, index: int, first: int) -> bool:
        """A header without a known word: over samples that are numbered, or over text alone."""
        label, cells = self._label(index), self._over_numbers(index)
        if any(map(_ERROR_ALONE.fullmatch, cells)):
            return False
        if not any(map(read_number, cells)):
            is_wide = len(self.rows[index].cells) >= max(len(self.rows[first].cells), 2)
            return is_name_heading(label) or (is_wide and not is_attempt(label))
        is_corner = is_sample_heading(label) or label.lower() in ("", "day", "year", "time")
        return is_corner and all(text.isdigit() for text in cells)

    def _is_title(self, index: int) -> bool:
        row, label = self.rows[index], self._label(index)
        if any(map(read_number, self._over_numbers(index))) and not label.endswith(":"):
            return False
        # Above a bare list, text in small letters is likelier a bad name than a title.
        is_titled = bool(self.numeric) or not label[:1].islower()
        is_prose = " " in label and is_titled and not is_attempt(label)
        return is_prose or not label or is_remark(row.cells[0])

    def _numbers_the_samples(self, last: int) -> bool:
        """Whether the next row is one of years or days, under a heading that spans them."""
        spans = not all(self._over_numbers(last))
        return spans and not self._label(last + 1) and all(self._over_numbers(last + 1))

    def _continues_above(self, top: int) -> bool:
        label, cells = self._label(top - 1), self._over_numbers(top - 1)
        if self.rows[top - 1].number + 1 != self.rows[top].number or label.endswith(":"):
            return False
        if is_name_heading(label) and not is_name_heading(self._label(top)):
            return True
        own = self._over_numbers(top)
        stands_alone = self._label(top) and all(own) and len(set(own)) == len(own)
        return any(cells) and not (stands_alone and (label or self.rows[top - 1].cells[0]))
