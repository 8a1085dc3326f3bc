"""The sheets of an XLSX workbook as rows of text.

The XML is read here and not by openpyxl, which cannot tell a formula that was never computed from
a zero, drops hidden rows' marks when streaming, and stops at Strict OOXML and at odd styles.
Elements are matched by their local names, so prefixes and namespaces make no difference.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from tpc.core.errors import TpcError
from tpc.tables.cells.numbers import Uncomputed
from tpc.tables.formats.cell_formats import BUILT_IN_FORMATS, shown_number
from tpc.tables.formats.decoding import refusal
from tpc.tables.grid import Hidden, Row, check_size, column_index, column_letter
from tpc.tables.options import MEGABYTE, Limits
from tpc.tables.source import Content

_OTHER_PACKAGES = {
    "word/": "a Word document",
    "ppt/": "a PowerPoint file",
    "content.xml": "an OpenDocument file (.ods)",
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "Index/": "a Numbers file",
}
_ESCAPE = re.compile(r"_x(?![dD][89a-fA-F])([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")
_MOST_COLUMNS = 16_384


class SheetCells(NamedTuple):
    """The rows that are not blank, and what the spreadsheet hides."""

    rows: list[Row]
    hidden: Hidden


class Workbook:
    """A workbook whose sheets are read on request. ``titles`` are those not hidden."""

    def __init__(self, content: Content, data: bytes, limits: Limits) -> None:
        self._content, self._limits = content, limits
        self._paths: dict[str, str] = {}
        self._awaits_calculation = self._counts_from_1904 = False
        with self._reading():
            self._package = zipfile.ZipFile(io.BytesIO(data))
            self._check()
            self._members = {_normal(name): name for name in self._package.namelist()}
            main = dict(self._relations("").values())["officeDocument"]
            relations = self._relations(main)
            self._read_settings(main, relations)
            parts = dict(relations.values())
            self._strings = [_text(e) for e in self._elements(parts.get("sharedStrings"), "si")]
            self._formats = self._number_formats(parts.get("styles"))
        self.titles = list(self._paths)

    def sheet(self, title: str) -> SheetCells:
        """The cells of one sheet."""
        rows: list[Row] = []
        hidden_rows: set[int] = set()
        hidden_columns: set[int] = set()
        number = count = 0
        with self._reading():
            for element in self._elements(self._paths[title], "row", "col"):
                is_hidden = element.get("hidden") in _TRUE
                if _local(element.tag) == "col":
                    first, last = (int(element.get(end, 0)) for end in ("min", "max"))
                    hidden_columns.update(range(first - 1, min(last, _MOST_COLUMNS) * is_hidden))
                    continue
                number = int(element.get("r") or number + 1)
                if cells := self._cells(element, number):
                    rows.append(Row(number, cells))
                    count += len(cells)
                    check_size(len(rows), count, self._limits)
                    if is_hidden:
                        hidden_rows.add(number)
        return SheetCells(rows, Hidden(frozenset(hidden_rows), frozenset(hidden_columns)))

    def _cells(self, row: Element, number: int) -> tuple[str, ...]:
        cells: list[str] = []
        column = -1
        for cell in row:
            address = cell.get("r")
            column = column_index(address.rstrip("0123456789")) if address else column + 1
            if len(cell) and (text := self._cell(cell, column, number)):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        return tuple(cells)

    def _cell(self, cell: Element, column: int, number: int) -> str:
        """A cell much as a spreadsheet shows it, but unrounded."""
        parts = {_local(child.tag): child for child in cell}
        kind = cell.get("t", "n")
        value = (parts["v"].text or "").strip() if "v" in parts else ""
        if "f" in parts and self._was_never_computed(kind, value):
            return Uncomputed(parts["f"].text or "…", f"{column_letter(column)}{number}")
        if "is" in parts:
            return _text(parts["is"])
        if not value:
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE"
        if kind == "d":
            return re.sub(r"^1899-12-3[01]T|T00:00:00[.0]*Z?$", "", value).replace("T", " ")
        if kind != "n":
            return _unescaped(value)
        style = int(cell.get("s") or 0)
        number_format = self._formats[style] if style < len(self._formats) else ""
        return shown_number(value, number_format, from_1904=self._counts_from_1904)

    def _was_never_computed(self, kind: str, value: str) -> bool:
        # A program that cannot compute saves no value, or 0 and a request to compute on opening.
        if value:
            return self._awaits_calculation and value == "0"
        return kind != "str" or self._awaits_calculation

    def _read_settings(self, main: str, relations: dict[str, tuple[str, str]]) -> None:
        for element in self._elements(main, "sheet", "calcPr", "workbookPr"):
            said = {_local(key): value for key, value in element.items()}
            self._awaits_calculation |= said.get("fullCalcOnLoad") in _TRUE
            self._counts_from_1904 |= said.get("date1904") in _TRUE
            kind, path = relations.get(said.get("id", ""), ("", ""))
            if kind == "worksheet" and said.get("state", "visible") == "visible":
                self._paths[_unescaped(said["name"])] = path

    def _number_formats(self, path: str | None) -> list[str]:
        """The number format of each cell style."""
        codes, used = dict(BUILT_IN_FORMATS), []
        for element in self._elements(path, "numFmts", "cellXfs"):
            if _local(element.tag) == "numFmts":
                codes |= {e.get("numFmtId", ""): e.get("formatCode", "") for e in element}
            else:
                used = [style.get("numFmtId", "0") for style in element]
        return [codes.get(key, "") for key in used]

    def _relations(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that the part at ``path`` refers to."""
        folder, name = posixpath.split(path)
        listed = self._elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            element.attrib["Id"]: (
                element.attrib["Type"].rpartition("/")[2],
                _normal(posixpath.join(folder, element.attrib["Target"])),
            )
            for element in listed
        }

    def _elements(self, path: str | None, *names: str) -> Iterator[Element]:
        """The elements of these names in a part. Each is emptied after use, to save memory."""
        if path is None:
            return
        with self._package.open(self._members[_normal(path)]) as stream:
            for _, element in iterparse(stream):
                if _local(element.tag) in names:
                    yield element
                    element.clear()

    def _check(self) -> None:
        names = self._package.namelist()
        for start, kind in _OTHER_PACKAGES.items():
            if any(name.startswith(start) for name in names):
                raise refusal(self._content, kind)
        if "[Content_Types].xml" not in names:
            raise refusal(self._content, "a ZIP archive, not a workbook")
        # The zipfile module unpacks no more than a member declares, so this sum can be trusted.
        size = sum(part.file_size for part in self._package.infolist())
        if size > self._limits.unpacked_mb * MEGABYTE:
            raise TpcError(
                f"Cannot read {self._content.label}: unpacked, the workbook is larger than the "
                f"limit of {self._limits.unpacked_mb} MB. Save the sheet as CSV."
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (TpcError, MemoryError):
            raise
        except Exception as error:  # Damage shows as an error of zipfile, zlib, XML or a look-up.
            raise refusal(self._content, "a workbook that is damaged or cut off") from error


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _normal(path: str) -> str:
    return posixpath.normpath(path.replace("\\", "/")).lstrip("/").lower()


def _text(string: Element) -> str:
    """Plain or rich text, without the phonetic guides of Japanese."""
    runs = (part for part in string if _local(part.tag) != "rPh")
    texts = (e.text or "" for run in runs for e in run.iter() if _local(e.tag) == "t")
    return _unescaped("".join(texts)).strip()


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
