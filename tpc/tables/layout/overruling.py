"""A layout under the reading options, which have the last word."""

from dataclasses import replace

from tpc.tables.grid import find_column
from tpc.tables.layout.editing import with_column
from tpc.tables.layout.value import Block, Column, Layout, Role
from tpc.tables.options import ALL_COLUMNS, ReadOptions


def overruled(layout: Layout, options: ReadOptions) -> Layout:
    """The layout with the conventions that the options state."""
    blocks = layout.blocks
    if options.amounts:
        blocks = tuple(
            replace(block, columns=tuple(replace(column, basis=None) for column in block.columns))
            for block in blocks
        )
    return replace(
        layout,
        blocks=blocks,
        encoding=options.encoding or layout.encoding,
        decimal=options.decimal or layout.decimal,
        letters=options.letters or layout.letters,
        amounts=options.amounts or layout.amounts,
        ignore=tuple(dict.fromkeys((*layout.ignore, *options.ignore))),
    )


def with_columns_chosen(layout: Layout, options: ReadOptions) -> Layout:
    """A given layout with the columns that the options name, where names run down."""
    role: Role = "solids" if layout.kind == "curves" else "amounts"
    for place, block in enumerate(layout.blocks if layout.orientation == "down" else ()):
        if options.name_column:
            layout = with_column(layout, _index(block, options.name_column), "names", block=place)
        if options.column and options.column != ALL_COLUMNS:
            for index in block.places(role):
                layout = with_column(layout, index, "unused", block=place)
            layout = with_column(layout, _index(block, options.column), role, block=place)
    return layout


def _index(block: Block, wanted: str) -> int:
    listed = {column.index: column for column in block.columns}
    width = max(listed, default=-1) + 1
    return find_column([listed.get(i, Column(i)).heading or "" for i in range(width)], wanted)
