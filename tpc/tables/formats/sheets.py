"""A source opened as sheets, and the choice of the one that holds the table."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import PurePath
from typing import TypeVar

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.formats.decoding import ZIP_SIGNATURE, decode
from tpc.tables.formats.delimited import find_dialect, read_rows
from tpc.tables.formats.workbook_reading import Workbook
from tpc.tables.grid import NoTableError, Sheet, check_size, quoted
from tpc.tables.options import ReadOptions
from tpc.tables.source import Content, Source, load

Found = TypeVar("Found")

_SMALL_TABLE = 2000


def read_table(
    source: Source, options: ReadOptions, read: Callable[[Sheet, ReadOptions], Found]
) -> Found:
    """What ``read`` makes of the one sheet in which it finds a table of its kind."""
    content = load(source, options.limits)
    if isinstance(content.data, bytes) and content.data.startswith(ZIP_SIGNATURE):
        sheets = _workbook_sheets(content, content.data, options)
    else:
        sheets = {"": _text_sheet(content, options)}
    sheets = {title: _unfolded(sheet) for title, sheet in sheets.items() if any(sheet.rows())}
    if not sheets:
        raise TpcError(f"Cannot read {content.label}: it is empty.")

    outcomes: dict[str, Found | TpcError] = {}
    misses = []
    for title, sheet in sheets.items():
        try:
            outcomes[title] = read(sheet, options)
        except NoTableError as miss:
            misses.append(miss)
        except TpcError as error:
            outcomes[title] = error
    if len(outcomes) > 1:
        choices = [Choice(title, f"sheet {quoted(title)}") for title in outcomes]
        raise AmbiguousInputError("Several sheets hold such a table.", "sheet", choices)
    outcome = next(iter(outcomes.values())) if outcomes else misses[0]
    if isinstance(outcome, TpcError):
        raise outcome
    return outcome


def _stem(content: Content) -> str:
    return PurePath(content.name).stem or "sample"


def _text_sheet(content: Content, options: ReadOptions) -> Sheet:
    utf8, encoding = decode(content, options.encoding)
    check_size(utf8.rstrip().count(b"\n") + 1, 0, options.limits)
    dialect = find_dialect(utf8)
    check_size(0, utf8.count((dialect.separator or "\n").encode()), options.limits)
    how = ", ".join(filter(None, (encoding, dialect.description)))
    rows = partial(read_rows, utf8, dialect)
    return Sheet(_stem(content), f"{content.label} ({how})", rows, dialect.separator)


def _workbook_sheets(content: Content, data: bytes, options: ReadOptions) -> dict[str, Sheet]:
    workbook = Workbook(content, data, options.limits)
    titles = workbook.titles
    several = len(titles) > 1
    if options.sheet is not None:
        titles = [_chosen_title(titles, str(options.sheet))]
    return {
        title: Sheet(
            title if several and not title[-1:].isdigit() else _stem(content),
            f"{content.label} (sheet {quoted(title)})",
            workbook.rows(title).__iter__,
        )
        for title in titles
    }


def _chosen_title(titles: list[str], wanted: str) -> str:
    by_key = {str(number): title for number, title in enumerate(titles, start=1)}
    by_key |= {title.strip().casefold(): title for title in titles}
    if (title := by_key.get(wanted.strip().casefold())) is None:
        known = ", ".join(map(quoted, titles))
        raise TpcError(f"There is no sheet {quoted(wanted)}. The workbook has: {known}.")
    return title


def _unfolded(sheet: Sheet) -> Sheet:
    """The table inside a single column, as left by opening a CSV file in another locale."""
    rows = list(islice(sheet.rows(), _SMALL_TABLE))
    if sheet.separator or len(rows) == _SMALL_TABLE or any(len(row.cells) > 1 for row in rows):
        return sheet
    texts = {row.number: row.cells[0].replace("\n", " ") for row in rows}
    lines = (texts.get(number, "") for number in range(1, rows[-1].number + 1))
    utf8 = "\n".join(lines).encode(errors="replace")
    dialect = find_dialect(utf8)
    if dialect.separator is None:
        return sheet
    return replace(sheet, rows=partial(read_rows, utf8, dialect), separator=dialect.separator)
