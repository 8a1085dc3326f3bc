"""A list of TAGs with the user's other columns, read row by row so that it may be long."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from tpc.molecules.letter_schemes import Letters, may_be_a_word
from tpc.tables.cells.letter_choice import FileLetters, file_letters
from tpc.tables.grid import HEAD_ROWS, NoTableError, Row, Sheet, column_letter
from tpc.tables.guessing.tag_list import guess_tag_list
from tpc.tables.laying_out import Reader, read_by_layout
from tpc.tables.layout.parts import body_of, headings_of, names_of
from tpc.tables.layout.value import NAME_ROLES, Layout
from tpc.tables.layout.words import WHY_WORDS
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary


class ListedTag(NamedTuple):
    """A row's number, the name in it as written, and its other cells."""

    row: int
    name: str
    others: Sequence[str]


@dataclass(frozen=True, slots=True)
class TagList:
    """``rows()`` starts a pass over ``count`` rows, whose other cells ``headings`` names.

    ``repeated`` holds the names that stand in several rows; ``words`` those that only look
    like names.
    """

    rows: Callable[[], Iterator[ListedTag]]
    count: int
    repeated: Container[str]
    headings: tuple[str, ...]
    letters: FileLetters
    words: Container[str]
    summary: Summary


def read_tag_list(source: Source, options: ReadOptions | None = None) -> TagList:
    """Find the column of TAGs and settle its letters. The names are not yet judged.

    >>> list(read_tag_list("lot;TAG\\nA1;POP\\n\\nA2;tristearin").rows())[1]
    ListedTag(row=4, name='tristearin', others=['A2'])
    """
    return read_by_layout(source, options or ReadOptions(), TAG_LIST)


def _apply(sheet: Sheet, layout: Layout, _: ReadOptions) -> TagList:
    block, account = layout.blocks[0], Account(sheet)
    headings = headings_of(block, list(islice(sheet.rows(), HEAD_ROWS)))
    if layout.orientation == "across":
        return _from_row(layout, headings, account)
    own = block.places(*NAME_ROLES)
    if not own:
        raise NoTableError("No column is marked as names.")
    account.columns("Names", headings, own)
    seen: dict[str, None] = {}
    repeated: set[str] = set()
    filled: set[int] = set()
    count = hidden = 0
    for row, name in _named_rows(sheet, layout, headings, account):
        if name in seen:
            repeated.add(name)
        seen[name] = None
        if not filled.issuperset(range(len(row.cells))):
            filled.update(column for column, text in enumerate(row.cells) if text)
        count, hidden = count + 1, hidden + (row.number in sheet.hidden.rows)
    if not count:
        raise NoTableError(f"Found a header in {sheet.origin}, but no rows under it.")
    if hidden:
        account.say(f"The workbook hides {hidden:,} of the rows, which were read all the same.")
    words = _stray_words(list(seen), layout.letters)
    letters = file_letters((name for name in seen if name not in words), layout.letters, account)
    headings += [""] * (max(filled, default=0) + 1 - len(headings))
    others = [c for c, text in enumerate(headings) if (text or c in filled) and c not in own]
    account.columns("Columns carried through", headings, others)

    def rows() -> Iterator[ListedTag]:
        for row, name in _named_rows(sheet, layout, headings, Account(sheet)):
            yield ListedTag(row.number, name, [row.cell(c) for c in others])

    titles = tuple(headings[c] or f"column {column_letter(c)}" for c in others)
    return TagList(rows, count, repeated, titles, letters, words, account.summary("tag_list"))


def _named_rows(
    sheet: Sheet, layout: Layout, headings: Sequence[str], account: Account
) -> Iterator[tuple[Row, str]]:
    """The rows of data, each with its name. The others go into the account."""
    first, *others = layout.blocks
    # A list is one block, which is streamed. Several come from a composition, which is short.
    rows = list(sheet.rows()) if others else []
    for block in layout.blocks:
        names, marks = names_of(block, layout), {mark.number: mark for mark in block.marks}
        heading = headings[names.columns[0]] if block is first and names.columns else None
        for row in body_of(block, rows) if others else sheet.rows():
            name, mark = names.name(row), marks.get(row.number)
            if not block.holds(row.number):
                if row.number not in block.header_rows:
                    account.skip_row(row)
            elif mark and mark.role == "unused":
                account.skip_row(row, WHY_WORDS[mark.why or "asked"])
            elif heading and name == heading:
                account.skip_row(row, "a repeated header")
            else:
                yield row, (mark and mark.name) or name


def _from_row(layout: Layout, headings: Sequence[str], account: Account) -> TagList:
    block = layout.blocks[0]
    columns = block.having("names", "amounts")
    if not (columns and block.header_rows):
        raise NoTableError("No column is marked as a name, under a header.")
    account.say(f"The names are in row {block.header_rows[0]}; no other row was used.")
    for column in block.having("unused", "label"):
        if headings[column.index]:
            account.skip("the cell", headings[column.index], "no triglyceride")
    listed = [ListedTag(block.header_rows[0], c.name or headings[c.index], ()) for c in columns]
    letters = file_letters((each.name for each in listed), layout.letters, account)
    return TagList(listed.__iter__, len(listed), (), (), letters, (), account.summary("tag_list"))


def _stray_words(names: Sequence[str], chosen: Letters | None) -> set[str]:
    """Words such as "bad" that spell a TAG by chance, unless the list is in small letters."""
    words = {name for name in names if len(name) == 3 and may_be_a_word(name)}
    if not words or chosen == "tpc":
        return set()
    others = [name for name in names if len(name) == 3 and name not in words]
    return set() if others and all(map(str.islower, others)) else words


# Any table of TAGs is also a list of them.
TAG_LIST = Reader(("tag_list", "tag_composition", "measurements"), guess_tag_list, _apply)
