"""The layout of a list of TAGs, found without holding the list in memory."""

import re
from collections import deque
from collections.abc import Iterable, Sequence
from itertools import islice

from tpc.tables.cells.letter_choice import declared_letters
from tpc.tables.cells.named_headings import split_heading
from tpc.tables.cells.recognising import SURE, evidence, is_attempt
from tpc.tables.cells.vocabulary import is_name_heading, is_unit
from tpc.tables.grid import HEAD_ROWS, NoTableError, Row, Sheet, quoted
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.footer import find_footer
from tpc.tables.guessing.header import Header, blank_layout, find_header, name_columns, stamped
from tpc.tables.guessing.names import NamesAcross, find_names, overview
from tpc.tables.layout.parts import Names
from tpc.tables.layout.value import Block, Column, Layout, RowMark
from tpc.tables.options import ReadOptions

# Totals and footnotes are looked for among this many rows at the end.
_TAIL_ROWS = 40
_LOOKS_LIKE_A_TAG = re.compile(r"(?i)^(?:ta?g\W|tri|\d+:\d.*[/_].*[/_])")


def guess_tag_list(sheet: Sheet, options: ReadOptions, doubts: Doubts) -> Layout:
    """The likeliest layout of a sheet as a list of TAGs beside the user's other columns."""
    rows, found = overview(sheet.rows()), None
    head = rows[:HEAD_ROWS]
    with doubts.collected():
        found = find_names(rows, options, doubts, "tag")
    if isinstance(found, NamesAcross) and found.kind == "tag":
        return _from_row(head[found.place])
    names = found[0] if isinstance(found, list) else None
    if found is None:
        names = _misspelt_list(head) or _column_with_a_tag(sheet.rows())
    if names and names.kind == "acid" and not _column_with_a_tag(sheet.rows(), names.columns[0]):
        doubts.add(_lists_acids())
    if names is None:
        doubts.add(_lists_acids() if found else _no_tags(sheet, head[0]))
        return blank_layout("tag_list", rows, options)
    header = find_header(head, names)
    if names.kind == "acid":
        names = Names("tag", names.columns[:1])
    columns = {index: Column(index) for index in range(len(header.headings))}
    columns |= {column.index: column for column in name_columns(names)}
    marks = _marks(islice(sheet.rows(), header.body, None), names, header)
    first_row = header.rows[-1] + 1 if header.rows else head[min(header.body, len(head) - 1)].number
    block = Block(first_row, tuple(columns.values()), header.rows, lacks_corner=header.lacks_corner)
    (block,) = stamped(Layout("tag_list", (block,)), head).blocks
    block = Block(
        first_row, block.columns, header.rows, None, marks, lacks_corner=header.lacks_corner
    )
    return Layout("tag_list", (block,), letters=declared_letters(header.headings, rows))


def _lists_acids() -> NoTableError:
    return NoTableError(
        "This table lists fatty acids, not triglycerides. "
        "Use it as the profile of an oil or a fat (tpc oil, tpc composition, tpc sfc)."
    )


def _no_tags(sheet: Sheet, first: Row) -> NoTableError:
    return NoTableError(
        f"Found no triglycerides in {sheet.origin}, which starts with "
        f"{quoted(' '.join(first.cells))}. Write names such as POS, 16:0/18:1/18:0 or "
        "tripalmitin, one in each row."
    )


def _misspelt_list(head: Sequence[Row]) -> Names | None:
    """A first column of tries at names, each of which deserves its own message."""
    is_headed = len(head) > 1 and is_name_heading(head[0].cell(0))
    is_list = is_headed or all(_is_a_try(row.cell(0)) for row in head[1:] or head)
    return Names("tag", (0,)) if is_list else None


def _is_a_try(text: str) -> bool:
    # TPC 2.0 writes three chains of 15 carbons as 151515.
    return is_attempt(text) or re.fullmatch(r"(?:[12]\d){3}", text) is not None


def _column_with_a_tag(rows: Iterable[Row], only: int | None = None) -> Names | None:
    """The column with a TAG anywhere in it, however far down. Its other names are bad rows."""
    for row in rows:
        for column, text in enumerate(row.cells):
            if (
                only in (None, column)
                and _LOOKS_LIKE_A_TAG.search(text)
                and evidence(text, "tag") == SURE
            ):
                return Names("tag", (column,))
    return None


def _from_row(row: Row) -> Layout:
    splits = [split_heading(text, "tag") for text in row.cells]
    places = [index for index, split in enumerate(splits) if split]
    columns = [
        Column(index, "names", text, name=split.name if split and split.name != text else None)
        if text and places[0] <= index <= places[-1]
        else Column(index, heading=text)
        for index, (text, split) in enumerate(zip(row.cells, splits, strict=True))
    ]
    return Layout("tag_list", (Block(row.number + 1, tuple(columns), (row.number,)),), "across")


def _marks(body: Iterable[Row], names: Names, header: Header) -> tuple[RowMark, ...]:
    """The rows that hold no data: units, comments, and the totals and notes at the end."""
    marks, with_u = [], set()
    tail: deque[Row] = deque(maxlen=_TAIL_ROWS)
    is_headed = bool(header.headings[names.columns[0]])
    for row in body:
        name = names.name(row)
        is_units = is_headed and not (tail or name) and all(map(is_unit, filter(None, row.cells)))
        is_comment = row.cells[0].startswith("#") and (not name or name.startswith(("# ", "##")))
        if is_units or is_comment:
            marks.append(RowMark(row.number, label=names.label(row), why="text"))
        else:
            tail.append(row)
            if "U" in name and len(name) == 3:
                with_u.add(name)
    footer = find_footer(list(tail), names, header, with_u)
    ending = [row for row in tail if row.number in footer]
    return (
        *marks,
        *(RowMark(r.number, label=names.label(r), why=footer[r.number]) for r in ending),
    )
