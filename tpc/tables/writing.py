"""A report written as CSV, JSON or XLSX. Rows stream through, so their number costs no memory."""

import csv
import io
import json
import os
import re
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, Literal, TextIO, TypeAlias

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.plain import plain
from tpc.core.tabular import Cell, Table
from tpc.core.version import VERSION_KEY, __version__
from tpc.tables.report import Report

FileFormat: TypeAlias = Literal["csv", "json", "xlsx"]

FILE_FORMATS: tuple[FileFormat, ...] = ("csv", "json", "xlsx")

# What a spreadsheet would run as a formula on opening a CSV file. A signed number is not one.
_FORMULA = re.compile(r"(?![-+]?[\d.,]+(?:[eE][-+]?\d+)?\Z)(?:\s*[-=+@＝＋－＠]|[\t\r])")
# Terminal escapes and the like, which a CSV file printed to a console would act on.
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def write_report(report: Report, format: str, stream: BinaryIO) -> None:
    """Write ``report`` to a binary stream, which stays open. Text is UTF-8."""
    if format not in FILE_FORMATS:
        raise unknown_choice("file format", format, FILE_FORMATS)
    if format == "xlsx":
        from tpc.tables.formats.workbook_writing import write_workbook

        write_workbook(report, stream)
        return
    with _as_text(stream) as text:
        if format == "csv":
            _write_csv(report.tables[0], text)
        else:
            _write_json(report.data, text)


def save_report(report: Report, path: str | os.PathLike[str], format: str) -> None:
    """Write ``report`` to a file. If that fails part-way, an existing file stays whole."""
    with replacing(path) as stream:
        write_report(report, format, stream)


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of the file at ``path`` once it is complete."""
    given = Path(path)
    try:
        if given.exists() and not given.is_file():
            # A device or a pipe cannot be replaced, and has no content to protect.
            with given.open("wb") as stream:
                yield stream
        else:
            with _draft_of(given.resolve()) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TpcError(f'Cannot write "{given}": {error.strerror or error}.') from error


@contextmanager
def _draft_of(target: Path) -> Iterator[BinaryIO]:
    if target.exists():
        # Renaming would get past a read-only file's protection; opening it does not.
        target.open("ab").close()
    draft = target.with_name(f".tpc-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _as_text(stream: BinaryIO) -> Iterator[TextIO]:
    text = io.TextIOWrapper(stream, encoding="utf-8", errors="replace", newline="")
    try:
        yield text
    finally:
        text.detach()


def _write_csv(table: Table, text: TextIO) -> None:
    # With CRLF line ends the csv module quotes a cell that holds either character.
    writer = csv.writer(text)
    writer.writerow([*(_inert(column.key) for column in table.columns), VERSION_KEY])
    writer.writerows([*map(_inert, row), __version__] for row in table.rows)


def _inert(cell: Cell) -> Cell:
    """The cell in a form that neither a spreadsheet nor a terminal will act on."""
    if not isinstance(cell, str):
        return cell if cell == cell else None  # NaN is a missing number.
    if not cell.isprintable():
        cell = _CONTROL.sub("\ufffd", cell)
    return "'" + cell if _FORMULA.match(cell) else cell


def _write_json(data: object, text: TextIO) -> None:
    if isinstance(data, Iterable) and not isinstance(data, list | tuple | Mapping | str):
        _write_json_stream(data, text)
        return
    value = plain(data)
    value = [_stamped(item) for item in value] if isinstance(value, list) else _stamped(value)
    text.write(json.dumps(value, ensure_ascii=False, indent=2) + "\n")


def _write_json_stream(records: Iterable[object], text: TextIO) -> None:
    """One record a line. A dict is taken to be plain already, so repeats can share the work."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
    text.write("[")
    separator = "\n"
    for record in records:
        value = record if isinstance(record, dict) else plain(record)
        text.write(separator + encode(_stamped(value)))
        separator = ",\n"
    text.write("\n]\n")


def _stamped(value: Any) -> Any:
    return {**value, VERSION_KEY: __version__} if isinstance(value, dict) else value
