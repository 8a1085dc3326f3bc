"""A report as an XLSX workbook: a sheet for each table, and one that says what made it.

The XML is written directly, because openpyxl took longer over a batch than the models do.
"""

import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

from tpc.core.errors import TpcError
from tpc.core.version import __version__
from tpc.tables.formats.workbook_parts import BOLD_STYLE, SHEET_START, fixed_parts, sheet_part
from tpc.tables.grid import LONGEST_CELL, column_letter
from tpc.tables.report import Cell, Column, Report, Table

SHEET_ROWS = 1_048_576
TITLE_LENGTH = 31

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_TITLE = re.compile(r"[\\/*?:\[\]']")


def write_workbook(report: Report, stream: BinaryIO) -> None:
    """Write every table of ``report``, with numbers unrounded and text never a formula."""
    titles: list[str] = []
    # Sheets wait on disk, so that nothing reaches the stream unless all of them are complete.
    with TemporaryDirectory() as folder:
        for table in _tables(report):
            titles.append(_free_title(table.title, titles))
            with Path(folder, str(len(titles))).open("w", encoding="utf-8", newline="") as draft:
                draft.writelines(_sheet_xml(table))
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as package:
            for name, xml in fixed_parts(titles).items():
                package.writestr(name, xml)
            for number in range(1, len(titles) + 1):
                package.write(Path(folder, str(number)), sheet_part(number))


def _tables(report: Report) -> Iterator[Table]:
    yield from report.tables
    # Only now are the failures of a lazy report known.
    rows: list[list[Cell]] = [["program", "TPC, the Triglyceride Property Calculator"]]
    rows.append(["version", __version__])
    rows += [["input", message] for message in report.messages]
    rows += [["not computed", failure] for failure in report.failures]
    yield Table("About", [Column("item", "Item"), Column("value", "Value")], rows)


def _free_title(wanted: str, taken: list[str]) -> str:
    """A title that a spreadsheet accepts and that no other sheet has."""
    stem = " ".join(_NOT_IN_TITLE.sub(" ", _NOT_IN_XML.sub("", wanted)).split()) or "Result"
    title, count = stem[:TITLE_LENGTH], 1
    while title.lower() in (name.lower() for name in taken):
        count += 1
        title = f"{stem[: TITLE_LENGTH - 1 - len(str(count))]} {count}"
    return title


def _sheet_xml(table: Table) -> Iterator[str]:
    yield f"{SHEET_START}<cols>"
    for index, column in enumerate(table.columns, start=1):
        width = min(max(24 if column.decimals is None else 10, len(column.key) + 3), 80)
        yield f'<col min="{index}" max="{index}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>"
    letters = [column_letter(index) for index in range(len(table.columns))]
    yield _row_xml(1, letters, [column.key for column in table.columns], BOLD_STYLE)
    for number, row in enumerate(table.rows, start=2):
        if number > SHEET_ROWS:
            raise TpcError(f"A sheet holds at most {SHEET_ROWS:,} rows. Write CSV or JSON instead.")
        yield _row_xml(number, letters, row)
    yield "</sheetData></worksheet>"


def _row_xml(number: int, letters: Sequence[str], row: Sequence[Cell], style: str = "") -> str:
    cells = []
    for letter, cell in zip(letters, row, strict=False):
        if isinstance(cell, str):
            if cell:
                cells.append(f'<c r="{letter}{number}"{style} t="inlineStr">{_text_xml(cell)}</c>')
        elif isinstance(cell, bool):
            cells.append(f'<c r="{letter}{number}" t="b"><v>{cell:d}</v></c>')
        elif cell is not None and math.isfinite(cell):
            cells.append(f'<c r="{letter}{number}"><v>{cell}</v></c>')
    return f'<row r="{number}">{"".join(cells)}</row>'


def _text_xml(text: str) -> str:
    """An inline string, which no spreadsheet takes for a formula or an error value."""
    xml = escape(text[:LONGEST_CELL], quote=False)
    if not xml.isprintable():
        xml = _NOT_IN_XML.sub("\ufffd", xml).replace("\r", "&#13;")
    return f'<is><t xml:space="preserve">{xml}</t></is>'
