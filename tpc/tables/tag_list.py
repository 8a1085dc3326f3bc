"""A list of TAGs with the user's other columns, read row by row so that it may be long."""

from collections import deque
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from tpc.molecules.letter_schemes import Letters, may_be_a_word
from tpc.tables.cells.recognising import SURE, evidence, is_attempt
from tpc.tables.cells.vocabulary import is_name_heading, is_unit
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import NoTableError, Row, Sheet, column_letter, quoted
from tpc.tables.layout.footer import find_footer
from tpc.tables.layout.header import Header, find_header
from tpc.tables.layout.letter_choice import FileLetters, declared_letters, file_letters
from tpc.tables.layout.names import HEAD_ROWS, NamesAcross, NamesDown, find_names
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary

# Totals and footnotes are looked for among this many rows at the end.
_TAIL_ROWS = 40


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
    return read_table(source, options or ReadOptions(), _read_sheet)


def _read_sheet(sheet: Sheet, options: ReadOptions) -> TagList:
    head = list(islice(sheet.rows(), HEAD_ROWS))
    names = find_names(head, options.name_column) or _misspelt_list(head)
    if names is None:
        raise NoTableError(
            f"Found no triglycerides in {sheet.origin}, which starts with "
            f"{quoted(' '.join(head[0].cells))}. Write names such as POS, 16:0/18:1/18:0 or "
            "tripalmitin, one in each row."
        )
    if isinstance(names, NamesDown) and names.kind == "acid" and _has_a_tag(head, names):
        names = NamesDown("tag", names.columns[:1])
    if names.kind == "acid":
        raise NoTableError(
            "This table lists fatty acids, not triglycerides. "
            "Use it as the profile of an oil or a fat (tpc oil, tpc composition, tpc sfc)."
        )
    if isinstance(names, NamesAcross):
        return _from_row(head[names.place], sheet, options)
    return _from_column(sheet, names, find_header(head, names), options)


def _misspelt_list(head: Sequence[Row]) -> NamesDown | None:
    """A first column of tries at names, each of which deserves its own message."""
    is_headed = len(head) > 1 and is_name_heading(head[0].cell(0))
    is_list = is_headed or all(is_attempt(row.cell(0)) for row in head[1:] or head)
    return NamesDown("tag", (0,)) if is_list else None


def _has_a_tag(head: Sequence[Row], names: NamesDown) -> bool:
    """Whether a TAG stands among the acids, which are then the bad rows of a list."""
    texts = (row.cell(names.columns[0]) for row in head)
    return any(evidence(text, "tag") == SURE and not evidence(text, "acid") for text in texts)


def _from_row(row: Row, sheet: Sheet, options: ReadOptions) -> TagList:
    places = [column for column, text in enumerate(row.cells) if evidence(text, "tag")]
    names = [text for text in row.cells[places[0] : places[-1] + 1] if text]
    account = Account(sheet)
    account.say(f"The names are in row {row.number}; no other row was used.")
    for text in filter(None, (*row.cells[: places[0]], *row.cells[places[-1] + 1 :])):
        account.skip("the cell", text, "no triglyceride")
    letters = file_letters(names, options.letters, account)
    listed = [ListedTag(row.number, name, ()) for name in names]
    return TagList(listed.__iter__, len(listed), (), (), letters, (), account.summary("tag_list"))


def _from_column(sheet: Sheet, names: NamesDown, header: Header, options: ReadOptions) -> TagList:
    account = Account(sheet)
    account.columns("Names", header.headings, names.columns)
    for row in header.titles:
        account.skip_row(row)

    def body() -> Iterator[Row]:
        return islice(sheet.rows(), header.body, None)

    survey = _survey(body(), names, header)
    for row, reason in survey.skipped.values():
        account.skip_row(row, reason)
    if not survey.rows:
        raise NoTableError(f"Found a header in {sheet.origin}, but no rows under it.")
    chosen = options.letters or declared_letters(header.headings)
    words = _stray_words(survey.names, chosen)
    letters = file_letters((name for name in survey.names if name not in words), chosen, account)
    headings = header.headings + [""] * (max(survey.filled, default=0) + 1 - len(header.headings))
    own = names.columns if names.by_chain else names.columns[:1]
    others = [c for c, text in enumerate(headings) if (text or c in survey.filled) and c not in own]
    account.columns("Columns carried through", headings, others)

    def rows() -> Iterator[ListedTag]:
        for row in body():
            if row.number not in survey.skipped:
                yield ListedTag(row.number, names.name(row), [row.cell(c) for c in others])

    titles = tuple(headings[c] or f"column {column_letter(c)}" for c in others)
    summary = account.summary("tag_list")
    return TagList(rows, survey.rows, survey.repeated, titles, letters, words, summary)


def _stray_words(names: Sequence[str], chosen: Letters | None) -> set[str]:
    """Words such as "bad" that spell a TAG by chance, unless the list is in small letters."""
    words = {name for name in names if len(name) == 3 and may_be_a_word(name)}
    if not words or chosen == "tpc":
        return set()
    others = [name for name in names if len(name) == 3 and name not in words]
    return set() if others and all(map(str.islower, others)) else words


class _Survey(NamedTuple):
    """What a first pass finds: distinct names, columns in use, and the rows that hold no data."""

    names: list[str]
    repeated: set[str]
    filled: set[int]
    skipped: dict[int, tuple[Row, str]]
    rows: int


def _survey(body: Iterable[Row], names: NamesDown, header: Header) -> _Survey:
    first_rows: dict[str, int] = {}
    repeated: set[str] = set()
    filled: set[int] = set()
    skipped: dict[int, tuple[Row, str]] = {}
    tail: deque[Row] = deque(maxlen=_TAIL_ROWS)
    heading = header.headings[names.columns[0]]
    count = 0
    for row in body:
        name = names.name(row)
        if heading and name == heading:
            skipped[row.number] = row, "a repeated header"
        elif heading and not (count or name) and all(map(is_unit, filter(None, row.cells))):
            skipped[row.number] = row, "a row of units"
        elif row.cells[0].startswith("#") and (not name or name.startswith(("# ", "##"))):
            skipped[row.number] = row, "text"
        else:
            if first_rows.setdefault(name, row.number) != row.number:
                repeated.add(name)
            if not filled.issuperset(range(len(row.cells))):
                filled.update(column for column, text in enumerate(row.cells) if text)
            tail.append(row)
            count += 1
    footer = find_footer(list(tail), names, header, first_rows)
    kept = [name for name, number in first_rows.items() if number not in footer]
    return _Survey(kept, repeated, filled, skipped | footer, count - len(footer))
