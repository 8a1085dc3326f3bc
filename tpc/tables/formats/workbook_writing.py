"""A report as an XLSX workbook: a sheet for each table, and one that says what made it."""

import math
import re
from typing import Any, BinaryIO

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from tpc.core.errors import TpcError
from tpc.core.tabular import Cell, Column, Table
from tpc.core.version import __version__
from tpc.tables.report import Report

SHEET_ROWS = 1_048_576
TITLE_LENGTH = 31

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A spreadsheet reads _x000D_ as a carriage return, unless its first mark is itself escaped.
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_TITLE = re.compile(r"[\\/*?:\[\]']")


def write_workbook(report: Report, stream: BinaryIO) -> None:
    """Write every table of ``report``, with numbers unrounded and text never a formula."""
    workbook = Workbook(write_only=True)
    workbook.properties.creator = f"TPC {__version__}"
    try:
        for table in report.tables:
            _add_sheet(workbook, table)
        _add_sheet(workbook, _about(report))
    except BaseException:
        # An open sheet would complain on standard error when it is collected.
        for sheet in workbook.worksheets:
            sheet.close()
        raise
    workbook.save(stream)


def _about(report: Report) -> Table:
    rows: list[list[Cell]] = [["program", "TPC, the Triglyceride Property Calculator"]]
    rows.append(["version", __version__])
    rows += [["input", message] for message in report.messages]
    rows += [["not computed", failure] for failure in report.failures]
    return Table("About", [Column("item", "Item"), Column("value", "Value")], rows)


def _add_sheet(workbook: Workbook, table: Table) -> None:
    sheet = workbook.create_sheet(_free_title(table.title, workbook.sheetnames))
    sheet.freeze_panes = "A2"
    for index, column in enumerate(table.columns, start=1):
        least = 24 if column.decimals is None else 10
        sheet.column_dimensions[get_column_letter(index)].width = max(least, len(column.key) + 3)
    headings = [_text_cell(sheet, column.key) for column in table.columns]
    for heading in headings:
        heading.font = Font(bold=True)
    sheet.append(headings)
    for number, row in enumerate(table.rows, start=2):
        if number > SHEET_ROWS:
            raise TpcError(f"A sheet holds at most {SHEET_ROWS:,} rows. Write CSV or JSON instead.")
        sheet.append([_value(sheet, cell) for cell in row])


def _free_title(wanted: str, taken: list[str]) -> str:
    """A title that a spreadsheet accepts and that no other sheet has."""
    stem = " ".join(_NOT_IN_TITLE.sub(" ", _NOT_IN_XML.sub("", wanted)).split()) or "Result"
    title, count = stem[:TITLE_LENGTH], 1
    while title.lower() in (name.lower() for name in taken):
        count += 1
        title = f"{stem[: TITLE_LENGTH - 1 - len(str(count))]} {count}"
    return title


def _value(sheet: Any, cell: Cell) -> Any:
    if isinstance(cell, float):
        return cell if math.isfinite(cell) else None
    if isinstance(cell, str) and (
        cell.startswith(("=", "#")) or "_x" in cell or not cell.isprintable()
    ):
        return _text_cell(sheet, cell)
    return None if cell == "" else cell


def _text_cell(sheet: Any, text: str) -> Any:
    """A cell that stays text, where openpyxl would see a formula or an error value."""
    cell = WriteOnlyCell(sheet, _LIKE_AN_ESCAPE.sub("_x005F_", _NOT_IN_XML.sub("\ufffd", text)))
    cell.data_type = "s"
    return cell
