"""A source opened as sheets, and the choice of the one that holds the table."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from itertools import islice
from numbers import Integral, Real
from pathlib import PurePath
from typing import TypeVar

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.numbers import Stored
from tpc.tables.formats.decoding import ZIP_SIGNATURE, decode
from tpc.tables.formats.delimited import find_dialect, read_rows
from tpc.tables.grid import NoTableError, Row, Sheet, check_size, quoted, trimmed
from tpc.tables.options import ReadOptions
from tpc.tables.source import Cells, Content, Source, load
from tpc.tables.summary import listing

Found = TypeVar("Found")

_SMALL_TABLE = 2000


def open_sheets(source: Source, options: ReadOptions) -> list[Sheet]:
    """The sheets that are not empty: one of a text file, or the chosen one of a workbook."""
    if isinstance(source, Cells):
        label, sheets = source.label, [_given_sheet(source, options)]
    else:
        content = load(source, options.limits)
        label = content.label
        if isinstance(content.data, bytes) and content.data.startswith(ZIP_SIGNATURE):
            sheets = _workbook_sheets(content, content.data, options)
        else:
            sheets = [_text_sheet(content, options)]
    if not (filled := [sheet for sheet in sheets if any(sheet.rows())]):
        raise TpcError(f"Cannot read {label}: it is empty.")
    return filled


def read_table(
    source: Source, options: ReadOptions, read: Callable[[Sheet, ReadOptions], Found]
) -> Found:
    """What ``read`` makes of the one sheet in which it finds a table of its kind."""
    outcomes: list[tuple[Sheet, Found | TpcError]] = []
    for sheet in open_sheets(source, options):
        try:
            outcomes.append((sheet, read(sheet, options)))
        except TpcError as error:
            outcomes.append((sheet, error))
    found = [each for each in outcomes if not isinstance(each[1], NoTableError)]
    if len(found) > 1:
        raise which_sheet(sheet for sheet, _ in found)
    outcome = (found or outcomes)[0][1]
    if isinstance(outcome, TpcError):
        raise outcome
    return outcome


def which_sheet(sheets: Iterable[Sheet]) -> AmbiguousInputError:
    """The question for a workbook with several tables of the kind asked for."""
    choices = [Choice(sheet.title, f"sheet {quoted(sheet.title)}") for sheet in sheets]
    return AmbiguousInputError("Several sheets hold such a table.", "sheet", choices)


def _stem(name: str) -> str:
    return PurePath(name).stem or "sample"


def _given_sheet(source: Cells, options: ReadOptions) -> Sheet:
    numbered = enumerate((trimmed(map(_as_text, row)) for row in source.rows), start=1)
    rows = [Row(number, cells) for number, cells in numbered if cells]
    check_size(len(rows), sum(len(row.cells) for row in rows), options.limits)
    return Sheet(source.name or "sample", source.label, rows.__iter__)


def _as_text(value: object) -> str:
    if value is None or (isinstance(value, float) and value != value):
        return ""
    if isinstance(value, bool) or not isinstance(value, Real):
        return str(value)
    return Stored(int(value) if isinstance(value, Integral) else float(value))


def _text_sheet(content: Content, options: ReadOptions) -> Sheet:
    utf8, encoding = decode(content, options.encoding)
    check_size(utf8.rstrip().count(b"\n") + 1, 0, options.limits)
    dialect = find_dialect(utf8, options.separator)
    check_size(0, utf8.count((dialect.separator or "\n").encode()), options.limits)
    origin = f"{content.label} ({', '.join(filter(None, (encoding, dialect.description)))})"
    rows = partial(read_rows, utf8, dialect)
    sheet = Sheet(_stem(content.name), origin, rows, dialect.separator, dialect.name)
    return sheet if options.separator else _unfolded(sheet)


def _workbook_sheets(content: Content, data: bytes, options: ReadOptions) -> list[Sheet]:
    from tpc.tables.formats.workbook_reading import Workbook

    workbook = Workbook(content, data, options.limits)
    titles = tuple(workbook.titles)
    sheets = []
    for title in titles if options.sheet is None else [_chosen_title(titles, str(options.sheet))]:
        rows, hidden = workbook.sheet(title)
        name = title if len(titles) > 1 and not title[-1:].isdigit() else _stem(content.name)
        origin = f"{content.label} (sheet {quoted(title)})"
        sheet = Sheet(name, origin, rows.__iter__, title=title, titles=titles, hidden=hidden)
        sheets.append(_unfolded(sheet))
    return sheets


def _chosen_title(titles: tuple[str, ...], wanted: str) -> str:
    by_key = {str(number): title for number, title in enumerate(titles, start=1)}
    by_key |= {title.strip().casefold(): title for title in titles}
    if (title := by_key.get(wanted.strip().casefold())) is None:
        known = listing(map(quoted, titles))
        raise TpcError(f"There is no sheet {quoted(wanted)}. The workbook has: {known}.")
    return title


def _unfolded(sheet: Sheet) -> Sheet:
    """The table inside a single column, as left by opening a CSV file in another locale."""
    if sheet.separator:
        return sheet
    rows = list(islice(sheet.rows(), _SMALL_TABLE))
    if len(rows) in (0, _SMALL_TABLE) or any(len(row.cells) > 1 for row in rows):
        return sheet
    texts = {row.number: row.cells[0].replace("\n", " ") for row in rows}
    lines = (texts.get(number, "") for number in range(1, rows[-1].number + 1))
    utf8 = "\n".join(lines).encode(errors="replace")
    dialect = find_dialect(utf8)
    if dialect.separator is None:
        return sheet
    rows_again = partial(read_rows, utf8, dialect)
    return replace(sheet, rows=rows_again, separator=dialect.separator, dialect=None)
