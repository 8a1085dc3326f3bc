"""The layout of a composition: its names first, then its blocks and columns, then its rows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

from tpc.core.errors import TpcError
from tpc.tables.cells.letter_choice import declared_letters
from tpc.tables.cells.lettered_acids import acids_by_letter, are_acid_letters
from tpc.tables.cells.numbers import Stored, shown_decimal_mark
from tpc.tables.cells.recognising import LETTERS, evidence
from tpc.tables.compositions.tallying import Reading
from tpc.tables.grid import NoTableError, Row, Sheet, quoted
from tpc.tables.guessing.across import blocks_across
from tpc.tables.guessing.conventions import with_conventions
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.guessing.down import blocks_down
from tpc.tables.guessing.error_tables import without_error_tables
from tpc.tables.guessing.header import blank_layout, stamped
from tpc.tables.guessing.lines import with_lines_judged
from tpc.tables.guessing.names import NamesAcross, find_names, overview
from tpc.tables.guessing.standards import standards_named
from tpc.tables.layout.overruling import overruled
from tpc.tables.layout.value import Block, Column, Layout, TableKind
from tpc.tables.layout.words import roles_offered
from tpc.tables.options import ReadOptions

# A profile in letters is short, and a long table is not searched for one.
_MOST_CELLS_IN_LETTERS = 20_000
_KINDS: dict[str, TableKind] = {"acid": "acid_profile", "tag": "tag_composition"}


def guess_samples(sheet: Sheet, options: ReadOptions, doubts: Doubts) -> Layout:
    """The likeliest layout of a sheet as a fatty-acid profile or a composition in TAGs."""
    written = list(sheet.rows())
    rows, names = _with_letters_spelt_out(written, options), None
    with doubts.collected():
        names = find_names(overview(rows), options, doubts)
    if names is None:
        doubts.add(
            NoTableError(
                f"Found no names of fatty acids or triglycerides in {sheet.origin}, which starts "
                f"with {quoted(' '.join(rows[0].cells))}. Write names such as C18:1, oleic acid "
                "or POP."
            )
        )
        return blank_layout("acid_profile", rows, options)
    if isinstance(names, NamesAcross):
        layout = Layout(
            _KINDS[names.kind], tuple(blocks_across(rows, names, options, doubts)), "across"
        )
    else:
        layout = Layout(
            _KINDS[names[0].kind], tuple(blocks_down(sheet, rows, names, options, doubts))
        )
    layout = stamped(_judged(_with_roles_offered(layout), rows, options, doubts), written)
    headings = (column.heading or "" for column in layout.blocks[0].columns)
    return replace(layout, letters=declared_letters(headings, overview(written)))


def guess_amounts(
    name: str,
    whole: Mapping[str, float | str],
    sn2: Mapping[str, float | str],
    options: ReadOptions,
) -> tuple[Sheet, Layout]:
    """Amounts by name as a sheet of one sample, with its layout."""
    rows = [
        Row(
            number,
            [str(label).strip(), *(_cell(label, each.get(label, "")) for each in (whole, sn2))],
        )
        for number, label in enumerate({**whole, **sn2}, start=1)
    ]
    labels = [row.cells[0] for row in rows]
    lead = sum(evidence(label, "tag") - evidence(label, "acid") for label in labels)
    columns = (Column(0, "names"), Column(1, "amounts", sample=""), Column(2, "sn-2", sample=""))
    layout = Layout(_KINDS["tag" if lead > 0 else "acid"], (Block(1, columns[: 3 if sn2 else 2]),))
    sheet, doubts = Sheet(name, quoted(name), rows.__iter__), Doubts()
    layout = _judged(layout, _with_letters_spelt_out(rows, options), options, doubts)
    if doubts.first:
        raise doubts.first
    return sheet, with_conventions(overruled(layout, options), sheet)


def _with_roles_offered(layout: Layout) -> Layout:
    """A TAG has no make-up by position, so beside TAGs such a column is something else."""
    offered = roles_offered(layout)

    def kept(column: Column) -> Column:
        if column.role in offered:
            return column
        is_label = column.role == "position"
        return Column(column.index, "label") if is_label else Column(column.index, why="property")

    blocks = (replace(block, columns=tuple(map(kept, block.columns))) for block in layout.blocks)
    return replace(layout, blocks=tuple(blocks))


def _cell(label: str, amount: float | str) -> str:
    if amount != amount:
        raise TpcError(f"The amount of {quoted(label)} is not a number.")
    return amount.strip() if isinstance(amount, str) else Stored(amount)


def _judged(layout: Layout, rows: Sequence[Row], options: ReadOptions, doubts: Doubts) -> Layout:
    cells = (text for row in rows[:200] for text in row.cells[:50])
    decimal = options.decimal or shown_decimal_mark(cells)
    reading = Reading(layout.name_kind, options.letters, decimal, options.ignore)
    standards = standards_named(rows)
    blocks = (with_lines_judged(b, layout, rows, reading, standards, doubts) for b in layout.blocks)
    return without_error_tables(replace(layout, blocks=tuple(blocks)), rows)


def _with_letters_spelt_out(rows: list[Row], options: ReadOptions) -> list[Row]:
    """The rows with codes for acids' letters, if nothing else in them names a molecule."""
    if sum(len(row.cells) for row in rows) > _MOST_CELLS_IN_LETTERS:
        return rows
    grid = [row.cells for row in rows]
    if not any("O" in cells for cells in grid):
        return rows
    texts = {text for cells in grid for text in cells}
    if sum(max(evidence(text, "acid"), evidence(text, "tag")) >= LETTERS for text in texts) > 1:
        return rows
    # Which scheme they are in is settled, or asked, when the layout is applied.
    lines = [*zip_longest(*grid, fillvalue=""), *grid]
    line = max(filter(are_acid_letters, lines), key=lambda x: len(set(x)), default=())
    codes = acids_by_letter(line, options.letters or "common") or acids_by_letter(line, "tpc")
    return [Row(row.number, [codes.get(text, text) for text in row.cells]) for row in rows]
