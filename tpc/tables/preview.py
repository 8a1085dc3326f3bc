"""A table's own rows with the role of each part marked, whether or not it can be read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, Literal, NamedTuple, Self, TypeAlias

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.core.notes import Note
from tpc.core.results import Result
from tpc.core.tabular import Column as TableColumn
from tpc.core.tabular import Table
from tpc.tables.cells.vocabulary import not_a_component
from tpc.tables.compositions.tallying import Reading
from tpc.tables.curves import CURVES, CurveTable
from tpc.tables.grid import NoTableError, Row, Sheet, column_letter, find_column
from tpc.tables.laying_out import Reader, lay_out, sheets_for
from tpc.tables.layout.editing import ROW_WORDS, RowChoice, block_at, with_column, with_row
from tpc.tables.layout.parts import names_of
from tpc.tables.layout.stored import load_layout
from tpc.tables.layout.value import Column, Layout, Role, RowMark
from tpc.tables.layout.words import WHY_WORDS, column_words
from tpc.tables.measurements import MEASUREMENTS
from tpc.tables.options import ReadOptions
from tpc.tables.samples import SAMPLES, SampleTable
from tpc.tables.source import Source
from tpc.tables.tag_list import TAG_LIST

ReadAs: TypeAlias = Literal["samples", "measurements", "curves", "tag_list"]

READERS: dict[ReadAs, Reader[Any]] = {
    "samples": SAMPLES,
    "measurements": MEASUREMENTS,
    "curves": CURVES,
    "tag_list": TAG_LIST,
}
_SHOWN_CELL = 28


class ShownRow(NamedTuple):
    """A row as the file has it, its role, that role in words, and the index of its block."""

    number: int
    cells: Sequence[str]
    role: RowChoice
    words: str
    block: int


class ShownColumn(NamedTuple):
    """A column's place and letter, its role, and that role in words."""

    place: int
    letter: str
    role: Role
    words: str


@dataclass(frozen=True, slots=True)
class TablePreview(Result):
    """How a table would be read.

    Attributes:
        origin: The file, with its sheet or its encoding and separator.
        layout: The layout; if there is a ``problem``, as much of it as could be guessed.
        problem: The question or refusal that reading would end in, or None.
        names: The samples or curves that were read.
        failures: What is wrong with each sample or row that fails alone.
        lines: Sentences on the columns used and the rows passed over.
        notes: Warnings on the reading.
        sheets: The titles of a workbook's sheets.
        row_count: How many rows are not blank.
        rows: The first rows, and the later ones that start a table or are not read as they stand.
            Each has ``number``, ``cells``, ``role``, ``words`` and the index of its ``block``.
        columns: For each block, its columns, with ``place``, ``letter``, ``role`` and ``words``.
    """

    TITLE = "How the table is read"
    BRIEF = "origin names problem"

    origin: str
    layout: Layout
    problem: TpcError | None
    names: tuple[str, ...]
    failures: tuple[str, ...]
    lines: tuple[str, ...]
    notes: tuple[Note, ...]
    sheets: tuple[str, ...]
    row_count: int
    rows: tuple[ShownRow, ...] = field(repr=False)
    columns: tuple[tuple[ShownColumn, ...], ...] = field(repr=False)

    @property
    def grid(self) -> list[Row]:
        """The rows shown, as ``with_row`` takes them."""
        return [Row(row.number, row.cells) for row in self.rows]

    def with_column(self, column: str, role: Role, **details: Any) -> Layout:
        """The layout with a new role for the column with this heading or letter, in every block.

        ``details`` are fields of ``Column``: ``sample``, ``name``, ``basis``, ``form``, ``unit``.
        """
        layout = self.layout
        for place, block in enumerate(layout.blocks):
            named = {each.index: each.heading or "" for each in block.columns}
            headings = [named.get(each.place, "") for each in self.columns[place]]
            layout = with_column(
                layout, find_column(headings, column), role, block=place, **details
            )
        return layout

    def with_row(self, number: int, role: RowChoice, *, name: str | None = None) -> Layout:
        """The layout with a new role for a row that is shown. ``name`` replaces its label."""
        return with_row(self.layout, self.grid, number, role, name=name)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """The rows under their letters. Each block starts with a row of its columns' roles."""
        width = max(len(columns) for each in results for columns in each.columns)
        letters = [TableColumn(letter, letter) for letter in map(column_letter, range(width))]
        columns = [TableColumn("row", "Row"), *letters, TableColumn("read_as", "Read as")]
        return Table(cls.TITLE, columns, [row for each in results for row in each._lines(width)])

    def _lines(self, width: int) -> Iterator[list[Any]]:
        def padded(texts: Sequence[str]) -> list[str]:
            return [*texts, *[""] * width][:width]

        roles: list[str] = []
        for row in self.rows:
            own = [f"[{column.words}]" for column in self.columns[row.block]]
            if own != roles:
                yield [None, *padded(roles := own), ""]
            cut = [t if len(t) <= _SHOWN_CELL else t[: _SHOWN_CELL - 1] + "…" for t in row.cells]
            yield [row.number, *padded(cut), row.words]


class _Attempt(NamedTuple):
    sheet: Sheet
    layout: Layout
    problem: TpcError | None
    found: Any = None


def preview(
    source: Source, options: ReadOptions, read_as: ReadAs | None = None, most_rows: int = 40
) -> TablePreview:
    """How a source is read. Only one that cannot be opened at all, or a bad layout, raises."""
    options, sheets = replace(options, keep_going=True), sheets_for(source, options)
    if read_as is None and options.layout is not None:
        kind = load_layout(options.layout).kind
        read_as = next(name for name, reader in READERS.items() if kind in reader.kinds)
    attempt = _attempt(sheets, options, read_as) if read_as else _likeliest(sheets, options)
    sheet, layout, problem, found = attempt
    rows = tuple(_shown_rows(sheet, layout, most_rows))
    width = max(len(row.cells) for row in rows)
    named = found.samples if isinstance(found, SampleTable) else getattr(found, "curves", ())
    return TablePreview(
        origin=sheet.origin,
        layout=layout,
        problem=problem,
        names=tuple(each.name for each in named),
        failures=tuple(map(str, getattr(found, "failures", ()))),
        lines=found.summary.lines if found else (),
        notes=found.summary.notes if found else (),
        sheets=sheet.titles,
        row_count=sum(1 for _ in sheet.rows()),
        rows=rows,
        columns=tuple(_shown_columns(layout, place, width) for place in range(len(layout.blocks))),
    )


def _attempt(sheets: list[Sheet], options: ReadOptions, read_as: ReadAs) -> _Attempt:
    reader = READERS[read_as]
    attempt = _Attempt(*lay_out(sheets, options, reader))
    if attempt.problem:
        return attempt
    try:
        found = reader.apply(attempt.sheet, attempt.layout, options)
    except TpcError as problem:
        return attempt._replace(problem=problem)
    if isinstance(found, SampleTable) and not found.samples:
        return attempt._replace(problem=found.failures[0].error)
    return attempt._replace(found=found)


def _likeliest(sheets: list[Sheet], options: ReadOptions) -> _Attempt:
    """Samples, if the table has amounts; or else the first other kind that it can be read as."""
    samples = _attempt(sheets, options, "samples")
    amounts = samples.layout.blocks[0].having("amounts")
    is_asked = isinstance(samples.problem, AmbiguousInputError)
    in_percent = any("%" in (column.heading or "") for column in amounts)
    if not samples.problem or (amounts and (is_asked or in_percent)):
        return samples
    for read_as in ("measurements", "curves", "tag_list"):
        other = _attempt(sheets, options, read_as)
        if isinstance(other.found, CurveTable):
            # Acids' names over numbers are a profile with a fault, whatever the numbers could be.
            is_profile = amounts and samples.layout.kind == "acid_profile"
            if not is_profile and all(len(curve.points) > 1 for curve in other.found.curves):
                return other
        elif read_as != "curves" and not isinstance(other.problem, NoTableError):
            return other
    return samples


def _shown_rows(sheet: Sheet, layout: Layout, most: int) -> Iterator[ShownRow]:
    marks = {mark.number: mark for block in layout.blocks for mark in block.marks}
    openings = {
        number
        for block in layout.blocks[:most]
        for number in (*block.header_rows, block.title_row, block.first_row)
    }
    rows = sheet.rows()
    first = list(islice(rows, most))
    later = (row for row in rows if row.number in marks or row.number in openings)
    for row in (*first, *islice(later, most)):
        place = block_at(layout, row.number)
        role, words = _row_role(row, layout, place, marks.get(row.number))
        yield ShownRow(row.number, tuple(row.cells), role, words, place)


def _row_role(row: Row, layout: Layout, place: int, mark: RowMark | None) -> tuple[RowChoice, str]:
    block = layout.blocks[place]
    if row.number in block.header_rows:
        return "header", ROW_WORDS["header"]
    if row.number == block.title_row:
        return "title", ROW_WORDS["title"]
    if mark and mark.role == "data":
        return "data", mark.name or ""
    if not block.holds(row.number) or mark:
        role: RowChoice = mark.role if mark else "unused"
        why = f": {WHY_WORDS[mark.why]}" if mark and mark.why not in (None, "asked") else ""
        return role, ROW_WORDS[role] + why
    if layout.orientation == "across" or layout.kind not in SAMPLES.kinds:
        return "data", ""
    text = names_of(block, layout).label(row)
    label = Reading(layout.name_kind, layout.letters, ignore=layout.ignore).label(text)
    if label.role == "skipped":
        return "unused", f"{ROW_WORDS['unused']}: {WHY_WORDS[label.why or 'text']}"
    if label.role == "left_out" and text:
        return "other", f"left out: {label.reason}"
    return "data", "not understood" if label.role == "bad" and len(text) > 2 else ""


def _shown_columns(layout: Layout, place: int, width: int) -> tuple[ShownColumn, ...]:
    listed = {column.index: column for column in layout.blocks[place].columns}
    shown = []
    for index in range(max(width, max(listed, default=0) + 1)):
        column = listed.get(index, Column(index))
        is_across = layout.orientation == "across" and column.role == "amounts"
        if is_across and (why := not_a_component(column.name or column.heading or "")):
            column = Column(index, why=why)
        shown.append(
            ShownColumn(index, column_letter(index), column.role, column_words(column, layout))
        )
    return tuple(shown)
