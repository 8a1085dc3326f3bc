"""A saved layout set on another file, in which rows and columns may have moved.

Parts are known again by their headings and labels, exactly. What cannot be found is an error, and
what is new is not used, with a warning; the numbers are never looked at.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import Heading, read_heading
from tpc.tables.cells.named_headings import split_heading
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.quantities import TEMPERATURE
from tpc.tables.grid import HEAD_ROWS, Row, Sheet, column_letter, quoted
from tpc.tables.layout.parts import body_of, headings_of, names_of, read_title, rows_between
from tpc.tables.layout.value import POSITION_OF, Block, Column, Layout, RowMark


def fitted(layout: Layout, sheet: Sheet) -> Layout:
    """The layout with the rows, columns and sample names that it has on this sheet."""
    is_long = layout.kind == "tag_list" and len(layout.blocks) == 1
    rows = list(islice(sheet.rows(), HEAD_ROWS if is_long else None))
    first = layout.blocks[0]
    reach = rows[:HEAD_ROWS] if first.header_rows else []
    shifts = [0, *(row.number - first.header_rows[0] for row in reach)]
    shift = max(shifts, key=lambda shift: _headings_found(_moved(first, shift), rows))
    blocks = []
    for saved in layout.blocks:
        block = _with_title(_with_columns(_moved(saved, shift), layout, rows), rows)
        body = (
            (r for r in sheet.rows() if block.holds(r.number)) if is_long else body_of(block, rows)
        )
        blocks.append(replace(block, marks=_marks(block, layout, body)) if block.marks else block)
    return replace(layout, blocks=tuple(blocks))


def _misfit(problem: str) -> TpcError:
    return TpcError(f"The layout does not fit this file: {problem}. Make a new one from the file.")


def _moved(block: Block, shift: int) -> Block:
    return replace(
        block,
        header_rows=tuple(number + shift for number in block.header_rows),
        first_row=block.first_row + shift,
        last_row=block.last_row and block.last_row + shift,
        title_row=block.title_row and block.title_row + shift,
        marks=tuple(replace(mark, number=mark.number + shift) for mark in block.marks),
    )


def _headings_found(block: Block, rows: Sequence[Row]) -> int:
    found = set(map(str.casefold, headings_of(block, rows)))
    return sum(column.heading.casefold() in found for column in block.columns if column.heading)


def _with_title(block: Block, rows: Sequence[Row]) -> Block:
    if block.title_row is None:
        return block
    title = next(iter(rows_between(rows, block.title_row, block.title_row)), None)
    if title is None or any(is_value(title.cell(c)) for c in block.places(*POSITION_OF) if c > 1):
        raise _misfit(f"row {block.title_row} should hold a table's title")
    sample, position = read_title(title)
    return replace(block, sample=sample, position=position)


def _with_columns(block: Block, layout: Layout, rows: Sequence[Row]) -> Block:
    headings = headings_of(block, rows)
    keys = [heading.casefold() for heading in headings]
    counts, places = Counter(keys), {key: index for index, key in enumerate(keys)}
    columns: dict[int, Column] = {}
    lost = []
    for column in block.columns:
        key = (column.heading or "").casefold()
        if column.heading is None or keys[column.index] == key:
            columns[column.index] = column
        else:
            lost.append(column)
    for column in list(lost):
        key = (column.heading or "").casefold()
        if key and counts[key] == 1 and places[key] not in columns:
            columns[places[key]] = replace(column, index=places[key])
            lost.remove(column)
    new = {index: text for index, text in enumerate(headings) if text and index not in columns}
    if layout.orientation == "across":
        columns |= _new_names(block, layout, new)
        lost = [column for column in lost if column.role in ("label", "position")]
    for column in lost:
        if successor := _successor(column, new.get(column.index)):
            columns[column.index] = successor
        elif column.role != "unused" and (headings[column.index] or not column.sample):
            raise _misfit(
                f"column {column_letter(column.index)} should be headed "
                f"{quoted(column.heading or '')}, not {quoted(headings[column.index])}"
            )
    return replace(block, columns=tuple(column for _, column in sorted(columns.items())))


def _successor(column: Column, heading: str | None) -> Column | None:
    """The column under a heading that differs from its own in the sample's name alone."""
    if not (heading and column.sample and column.role in (*POSITION_OF, "solids")):
        return None
    old, new = read_heading(column.heading or ""), read_heading(heading)
    is_alike = new.sample and _measure(old) == _measure(new) and not new.aside
    return replace(column, heading=heading, sample=new.sample) if is_alike else None


def _measure(heading: Heading) -> Heading:
    return replace(heading, sample="", aside=None, says_more=False)


def _new_names(block: Block, layout: Layout, headings: dict[int, str]) -> dict[int, Column]:
    """Columns for the molecules or temperatures that the layout's own file did not have."""
    if layout.kind == "curves":
        unit = next((column.unit for column in block.having("solids")), None)
        return {
            index: Column(index, "solids", text, unit=unit)
            for index, text in headings.items()
            if TEMPERATURE.fullmatch(text)
        }
    models = {
        split.measure: column
        for column in block.having(*POSITION_OF, "names")
        if column.role != "other"
        and (split := split_heading(column.heading or "", layout.name_kind))
    }
    return {
        index: replace(models[split.measure], index=index, heading=text, name=split.name)
        for index, text in headings.items()
        if (split := split_heading(text, layout.name_kind)) and split.measure in models
    }


def _marks(block: Block, layout: Layout, body: Iterable[Row]) -> tuple[RowMark, ...]:
    """Each mark on its own row if the label is still there, and else where the label now is."""
    names = names_of(block, layout)
    wanted = {mark.label for mark in block.marks}
    rows_by_label: dict[str | None, dict[int, None]] = {}
    for row in body:
        if (label := names.label(row)) in wanted:
            rows_by_label.setdefault(label, {})[row.number] = None
    marks = {}
    for mark in block.marks:
        numbers = rows_by_label.get(mark.label, {})
        if mark.label is None or (mark.number in numbers and mark.label):
            marks[mark.number] = mark
        elif mark.label == "" and mark.why != "total":
            marks |= {mark.number: mark} if mark.number in numbers else {}
        elif numbers:
            # Totals and second listings come last, so of several rows it is the last.
            number = next(reversed(numbers))
            marks.setdefault(number, replace(mark, number=number))
    return tuple(mark for _, mark in sorted(marks.items()))
