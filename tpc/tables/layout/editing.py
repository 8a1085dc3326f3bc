"""One part of a layout changed, with whatever else must follow. Nothing here reads a file."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, TypeAlias

from tpc.core.errors import TpcError, unknown_choice
from tpc.molecules.forms import Form
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.named_headings import split_heading
from tpc.tables.cells.quantities import form_in, unit_in
from tpc.tables.grid import Row
from tpc.tables.layout.parts import headings_of, names_of, read_title, rows_between
from tpc.tables.layout.stored import checked
from tpc.tables.layout.value import (
    CHAIN_ROLES,
    POSITION_OF,
    Amounts,
    Block,
    Column,
    Layout,
    Role,
    RowMark,
)
from tpc.tables.layout.words import roles_offered

RowChoice: TypeAlias = Literal["header", "data", "other", "unused", "title"]

ROW_WORDS: dict[RowChoice, str] = {
    "header": "header",
    "data": "data",
    "other": "outside the models",
    "unused": "not used",
    "title": "starts a sample",
}


def with_column(
    layout: Layout,
    index: int,
    role: Role,
    *,
    block: int = 0,
    sample: str | None = None,
    name: str | None = None,
    basis: Amounts | None = None,
    form: Form | None = None,
    unit: str | None = None,
) -> Layout:
    """The layout with a new role for one column. Details not given come from its heading."""
    if role not in roles_offered(layout):
        raise unknown_choice("role", role, roles_offered(layout))
    old = layout.blocks[block]
    before = next((column for column in old.columns if column.index == index), Column(index))
    keeps_details = before.role == role != "unused"
    column = before if keeps_details else column_as(role, index, before.heading, layout)
    given = {"sample": sample, "name": name, "basis": basis, "form": form, "unit": unit}
    column = replace(column, **{key: value for key, value in given.items() if value is not None})  # type: ignore[arg-type]
    others = [
        Column(each.index, heading=each.heading, why="asked")
        if _excludes(role, each, layout)
        else each
        for each in old.columns
        if each.index != index
    ]
    new = replace(old, columns=(*others, column))
    if names_of(new, layout) != names_of(old, layout):
        # The marks were about other labels.
        new = replace(new, marks=())
    return _with_blocks(layout, block, new)


def column_as(role: Role, index: int, heading: str | None, layout: Layout) -> Column:
    """A column in this role, with the details that its heading gives."""
    column, text = Column(index, role, heading), heading or ""
    if role in POSITION_OF and layout.orientation == "across":
        split = split_heading(text, layout.name_kind)
        return replace(column, name=split.name if split else None, basis=read_heading(text).basis)
    if role in POSITION_OF:
        return replace(column, basis=read_heading(text).basis)
    if role in ("tm", "dh", "temperature"):
        unit = unit_in(text, "dh" if role == "dh" else "tm")
        return replace(column, unit=unit, form=None if role == "temperature" else form_in(text))
    return replace(column, why="asked") if role == "unused" else column


def _excludes(role: Role, other: Column, layout: Layout) -> bool:
    """Whether a column must give up its role, since only one can have it."""
    if layout.orientation == "across":
        return False
    if role == "names":
        return other.role in ("names", *CHAIN_ROLES)
    is_single = role in (*CHAIN_ROLES, "class", "temperature", "position", "unit", "form", "source")
    return (is_single and other.role == role) or (role in CHAIN_ROLES and other.role == "names")


def with_row(
    layout: Layout, rows: Sequence[Row], number: int, role: RowChoice, *, name: str | None = None
) -> Layout:
    """The layout with a new role for one of these rows. ``name`` is read in place of its label."""
    if role not in ROW_WORDS:
        raise unknown_choice("role", role, ROW_WORDS)
    if not (found := rows_between(rows, number, number)):
        raise TpcError(f"Row {number} is blank, or is not among the rows shown.")
    place = block_at(layout, number)
    block = layout.blocks[place]
    block = replace(
        block,
        header_rows=tuple(each for each in block.header_rows if each != number),
        marks=tuple(mark for mark in block.marks if mark.number != number),
    )
    if role == "title":
        return _with_blocks(layout, place, *_split_at(found[0], block))
    if role == "header":
        return _with_blocks(layout, place, _reheaded(_with_header_row(block, number), rows))
    if role != "unused" and not block.holds(number):
        above = tuple(each for each in block.header_rows if each < number)
        first, last = min(block.first_row, number), block.last_row and max(block.last_row, number)
        block = replace(block, header_rows=above, first_row=first, last_row=last)
    if block.holds(number) and (role != "data" or name):
        label, why = names_of(block, layout).label(found[0]), "asked" if role == "unused" else None
        mark = RowMark(number, role, label, name or None, why)  # type: ignore[arg-type]
        block = replace(block, marks=(*block.marks, mark))
    is_same_header = block.header_rows == layout.blocks[place].header_rows
    return _with_blocks(layout, place, block if is_same_header else _reheaded(block, rows))


def block_at(layout: Layout, number: int) -> int:
    """The index of the block that a row is in or, if it is in none, of the next one below."""
    ends = (block.last_row or number for block in layout.blocks)
    return next((i for i, end in enumerate(ends) if number <= end), len(layout.blocks) - 1)


def _with_header_row(block: Block, number: int) -> Block:
    """A row next to the header joins it; any other takes its place."""
    joins = {number - 1, number + 1} & set(block.header_rows)
    header = tuple(sorted({number, *(block.header_rows if joins else ())}))
    return replace(block, header_rows=header, first_row=header[-1] + 1, lacks_corner=False)


def _reheaded(block: Block, rows: Sequence[Row]) -> Block:
    headings = headings_of(block, rows)
    columns = (replace(c, heading=headings[c.index], sample=None, name=None) for c in block.columns)
    return replace(block, columns=tuple(columns))


def _split_at(title: Row, block: Block) -> list[Block]:
    sample, position = read_title(title)
    titled = replace(block, sample=sample, position=position, title_row=title.number)
    if title.number <= block.first_row:
        return [replace(titled, first_row=max(block.first_row, title.number + 1))]
    below = replace(titled, first_row=title.number + 1, continues=False)
    return [replace(block, last_row=title.number - 1), below]


def _with_blocks(layout: Layout, place: int, *blocks: Block) -> Layout:
    kept = (replace(b, marks=tuple(m for m in b.marks if b.holds(m.number))) for b in blocks)
    changed = (*layout.blocks[:place], *kept, *layout.blocks[place + 1 :])
    try:
        return checked(replace(layout, blocks=changed))
    except ValueError as error:
        raise TpcError(f"That change cannot be made: {error}.") from None
