"""What a layout uses of a sheet and what it leaves, so that no number goes unmentioned."""

from collections.abc import Iterable, Sequence

from tpc.core.notes import Note
from tpc.tables.cells.numbers import read_number
from tpc.tables.cells.recognising import evidence
from tpc.tables.grid import Row, Sheet, column_label, column_letter, quoted
from tpc.tables.layout.parts import body_of, headings_of, names_of
from tpc.tables.layout.value import NAME_ROLES, POSITION_OF, VALUE_ROLES, Block, Layout, Role
from tpc.tables.layout.words import WHY_WORDS
from tpc.tables.summary import Account, listing

_GROUPS: dict[str, tuple[Role, ...]] = {
    "Names": (*NAME_ROLES, "class"),
    "Samples": ("label", "position"),
    "Amounts": tuple(POSITION_OF),
    "Values": ("tm", "dh", "tm_merit", "dh_merit", "form", "source"),
    "Temperatures": ("temperature",),
    "Solid fat content": ("solids",),
}


def account_for(sheet: Sheet, layout: Layout, rows: Sequence[Row]) -> Account:
    """The account of a reading, with warnings for numbers that it leaves without a reason."""
    account = Account(sheet)
    unexplained: list[str] = []
    placed: set[int] = set()
    for block in layout.blocks:
        body, headings = body_of(block, rows), headings_of(block, rows)
        placed.update(block.header_rows, [block.title_row or 0], (row.number for row in body))
        if layout.orientation == "across" and block.header_rows:
            what = "curve; the temperatures" if layout.kind == "curves" else "sample; the names"
            account.say(f"Each row is a {what} are in row {block.header_rows[0]}.")
        for title, roles in _GROUPS.items():
            account.columns(title, headings, block.places(*roles))
        unexplained += _unused_columns(block, headings, body, account)
        unexplained += _marked_rows(block, layout, body, account)
        _mention_hidden(sheet, block, body, account)
    for row in rows:
        if row.number not in placed:
            account.skip_row(row)
            if _is_data(row, layout):
                unexplained.append(f"row {row.number} {quoted(next(filter(None, row.cells)))}")
    if unexplained:
        text = (
            f"Numbers in {listing(dict.fromkeys(unexplained))} were not used, and could change "
            "this result. Check how the file is read."
        )
        account.warn(Note("numbers_unused", text))
    return account


def _has_amount(texts: Iterable[str]) -> bool:
    return any((number := read_number(text)) and number.value for text in texts)


def _unused_columns(
    block: Block, headings: list[str], body: Sequence[Row], account: Account
) -> list[str]:
    marked = {mark.number for mark in block.marks if mark.role == "unused"}
    values = block.places(*VALUE_ROLES)
    data = [r for r in body if r.number not in marked and any(map(r.cell, values))]
    listed = {column.index: column for column in block.columns}
    filled = {index for row in data for index, text in enumerate(row.cells) if text}
    unused = sorted(i for i in filled if i not in listed or listed[i].role == "unused")
    headings = headings + [""] * (max(filled, default=0) + 1 - len(headings))
    account.columns("Columns not used", headings, unused)
    return [
        f"column {column_label(headings, index)}"
        if headings[index]
        else column_label(headings, index)
        for index in unused
        if (index not in listed or listed[index].why == "unknown")
        and _has_amount(row.cell(index) for row in data)
    ]


def _marked_rows(block: Block, layout: Layout, body: Sequence[Row], account: Account) -> list[str]:
    names, values = names_of(block, layout), block.places(*VALUE_ROLES)
    marks = {mark.number: mark for mark in block.marks}
    unexplained = []
    for row in body:
        if (mark := marks.get(row.number)) is None:
            continue
        label = names.label(row)
        if mark.role == "unused":
            account.skip(f"row {row.number}", label, WHY_WORDS[mark.why or "asked"])
            if mark.why == "unknown" and _has_amount(map(row.cell, values)):
                unexplained.append(f"row {row.number} {quoted(label)}")
        elif mark.name:
            account.say(f"Row {row.number}, {quoted(label)}, was read as {quoted(mark.name)}.")
    return unexplained


def _is_data(row: Row, layout: Layout) -> bool:
    """Whether a row outside every block looks like one of their rows."""
    if layout.orientation == "across" or layout.kind == "curves":
        places = layout.blocks[0].places(*VALUE_ROLES, "temperature")
        return len(places) > 1 and all(read_number(row.cell(index)) for index in places)
    return _has_amount(row.cells) and any(evidence(t, layout.name_kind) > 0.5 for t in row.cells)


def _mention_hidden(sheet: Sheet, block: Block, body: Sequence[Row], account: Account) -> None:
    marked = {mark.number for mark in block.marks if mark.role == "unused"}
    hidden = [
        f"row {r.number}" for r in body if r.number in sheet.hidden.rows and r.number not in marked
    ]
    columns = sheet.hidden.columns.intersection(block.places(*VALUE_ROLES))
    hidden += [f"column {column_letter(index)}" for index in sorted(columns)]
    if hidden:
        text = f"The workbook hides {listing(hidden)}, which counted all the same."
        account.warn(Note("hidden_cells", text))
