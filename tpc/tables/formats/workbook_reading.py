"""The sheets of an XLSX workbook as rows of text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from tpc.core.errors import TpcError
from tpc.tables.cells.numbers import Stored
from tpc.tables.formats.decoding import refusal
from tpc.tables.grid import Row, check_size
from tpc.tables.options import MEGABYTE, Limits
from tpc.tables.source import Content

_OTHER_PACKAGES = {
    "word/": "a Word document",
    "ppt/": "a PowerPoint file",
    "content.xml": "an OpenDocument file (.ods)",
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "Index/": "a Numbers file",
}
_UNSAVED_FORMULA = re.compile(rb"(?:</f>|<f\b[^<>]{0,200}/>)\s*(?:<v\s*/>|<v></v>)?\s*</c>")
_CHUNK, _OVERLAP = 1 << 20, 256


class Workbook:
    """A workbook whose sheets are read on request. ``titles`` are those not hidden."""

    def __init__(self, content: Content, data: bytes, limits: Limits) -> None:
        self._content, self._data, self._limits = content, data, limits
        with self._reading(), zipfile.ZipFile(io.BytesIO(data)) as package:
            self._check(package)
            self._has_unsaved_formulas = _has_unsaved_formulas(package)
            self._values = self._open(data_only=True)
        self.titles = [s.title for s in self._values.worksheets if s.sheet_state == "visible"]

    def rows(self, title: str) -> list[Row]:
        """The rows of a sheet that are not blank."""
        rows, count = [], 0
        with self._reading():
            for number, cells in enumerate(self._texts(title), start=1):
                count += len(cells)
                while cells and not cells[-1]:
                    cells.pop()
                if cells:
                    rows.append(Row(number, tuple(cells)))
                check_size(len(rows), count, self._limits)
                if number > 1 << 21:
                    raise ValueError("more rows than the format allows")
        return rows

    def _texts(self, title: str) -> Iterator[list[str]]:
        values = _cells(self._values[title])
        if not self._has_unsaved_formulas:
            yield from ([_text(cell) for cell in row] for row in values)
            return
        # A formula that no spreadsheet has computed looks like an empty cell: keep it in sight.
        for row, formulas in zip(values, _cells(self._open(data_only=False)[title]), strict=True):
            yield [_text(cell) or _unsaved(cell, f) for cell, f in zip(row, formulas, strict=True)]

    def _open(self, *, data_only: bool) -> Any:
        from openpyxl import load_workbook

        stream = io.BytesIO(self._data)
        return load_workbook(stream, read_only=True, data_only=data_only, keep_links=False)

    def _check(self, package: zipfile.ZipFile) -> None:
        names = package.namelist()
        for start, kind in _OTHER_PACKAGES.items():
            if any(name.startswith(start) for name in names):
                raise refusal(self._content, kind)
        if "[Content_Types].xml" not in names:
            raise refusal(self._content, "a ZIP archive, not a workbook")
        # The zipfile module unpacks no more than a member declares, so this sum can be trusted.
        if sum(part.file_size for part in package.infolist()) > self._limits.unpacked_mb * MEGABYTE:
            raise TpcError(
                f"Cannot read {self._content.label}: unpacked, the workbook is larger than the "
                f"limit of {self._limits.unpacked_mb} MB. Save the sheet as CSV."
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except (TpcError, MemoryError, ImportError):
            raise
        except Exception as error:  # A damaged workbook can make openpyxl raise anything.
            raise refusal(self._content, "a workbook that is damaged or cut off") from error


def _has_unsaved_formulas(package: zipfile.ZipFile) -> bool:
    for name in package.namelist():
        if name.startswith("xl/worksheets/"):
            with package.open(name) as part:
                tail = b""
                while chunk := part.read(_CHUNK):
                    if _UNSAVED_FORMULA.search(tail + chunk):
                        return True
                    tail = chunk[-_OVERLAP:]
    return False


def _cells(sheet: Any) -> Any:
    # Some programs declare a wrong size, and openpyxl would stop there.
    sheet.reset_dimensions()
    return sheet.iter_rows()


def _unsaved(cell: Any, formula: Any) -> str:
    if formula.data_type != "f" or cell.data_type in ("s", "str"):
        return ""
    return formula.value if isinstance(formula.value, str) else "=…"


def _text(cell: Any) -> str:
    """A cell much as a spreadsheet shows it, but unrounded."""
    value = cell.value
    if value is None or isinstance(value, str):
        return (value or "").strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        shown = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        if "%" in shown:
            return Stored(f"{value * 100:.15g}%")
        # A format such as 00000 is how a spreadsheet keeps the zeros of a sample's number.
        width = len(shown) if set(shown) == {"0"} else 0
        return Stored(str(value).zfill(width))
    return _moment(value)


def _moment(value: Any) -> str:
    """A date or a time. A spreadsheet makes 18:1 a time, and 24:0 a day in 1900."""
    if isinstance(value, datetime.datetime) and value < datetime.datetime(1900, 1, 3):
        value -= datetime.datetime(1899, 12, 31)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return str(value)
