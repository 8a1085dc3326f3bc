import csv
import io
import json
from dataclasses import dataclass

import openpyxl
import pytest

from tpc.api.batch import batch
from tpc.core.errors import TpcError
from tpc.core.tabular import Column, Table
from tpc.core.version import __version__
from tpc.tables.report import Report
from tpc.tables.writing import FILE_FORMATS, save_report, write_report

COLUMNS = [Column("name", "Name"), Column("tm_c", "Tm, °C", 1)]
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "#N/A"]


@dataclass(frozen=True)
class Record:
    name: str
    tm_c: float | None


def report_of(rows, title="Result"):
    return Report([], [Table(title, COLUMNS, rows)], messages=["Read 2 rows."])


def written(report, format):
    stream = io.BytesIO()
    write_report(report, format, stream)
    return stream.getvalue()


def csv_rows(report):
    return list(csv.reader(io.StringIO(written(report, "csv").decode(), newline="")))


def workbook_of(report):
    return openpyxl.load_workbook(io.BytesIO(written(report, "xlsx")))


def test_csv_has_keys_unrounded_numbers_and_the_version():
    assert csv_rows(report_of([["β, one", -1.23456789], ["two", float("nan")]])) == [
        ["name", "tm_c", "tpc_version"],
        ["β, one", "-1.23456789", __version__],
        ["two", "", __version__],
    ]


@pytest.mark.parametrize("text", FORMULAS[:-1])
def test_csv_disarms_a_formula(text):
    assert csv_rows(report_of([[text, None]]))[1][0] == "'" + text


def test_csv_leaves_a_signed_number_alone_and_drops_terminal_escapes():
    rows = csv_rows(report_of([["-5,2", None], ["a\x1b[2Jb", None]]))
    assert [row[0] for row in rows[1:]] == ["-5,2", "a\ufffd[2Jb"]


@pytest.mark.parametrize("container", [list, iter])
@pytest.mark.parametrize("count", [0, 2])
def test_json_is_the_same_from_a_list_and_from_a_stream(container, count):
    data = container([Record("β", float("nan"))] * count)
    expected = [{"name": "β", "tm_c": None, "tpc_version": __version__}] * count
    assert json.loads(written(Report(data, []), "json")) == expected


def test_xlsx_keeps_numbers_as_numbers_and_formulas_as_text():
    workbook = workbook_of(report_of([[text, 1.5] for text in [*FORMULAS, "a\x00b"]]))
    rows = list(workbook["Result"].iter_rows(min_row=2))
    assert [row[0].value for row in rows] == [*FORMULAS, "a\ufffdb"]
    assert {(row[0].data_type, row[1].value) for row in rows} == {("s", 1.5)}
    assert {("version", __version__), ("input", "Read 2 rows.")} < set(workbook["About"].values)


def test_xlsx_keeps_markup_spaces_and_the_digits_a_spreadsheet_holds():
    rows = [[" <b>&amp;\nβ ", 1.23456789012345], ["", float("inf")], ["x", -1e-300], ["y", 7]]
    sheet = workbook_of(report_of(rows, 'A & "B"'))['A & "B"']
    assert [list(row) for row in sheet.values][1:] == [rows[0], [None, None], *rows[2:]]
    assert (sheet.freeze_panes, sheet["A1"].font.b, sheet["A2"].font.b) == ("A2", True, False)


def test_xlsx_sheet_titles_are_legal_and_distinct():
    tables = [Table(title, COLUMNS, []) for title in ["a/b: " + "x" * 40] * 2 + ["about", ""]]
    titles = workbook_of(Report([], tables)).sheetnames
    assert titles == ["a b " + "x" * 27, "a b " + "x" * 25 + " 2", "about", "Result", "About 2"]


@pytest.mark.parametrize("format", FILE_FORMATS)
def test_a_failed_write_leaves_the_old_file_whole(tmp_path, format):
    def interrupted(item):
        yield item
        raise KeyboardInterrupt

    path = tmp_path / "out"
    path.write_text("precious")
    report = Report(interrupted({}), [Table("Result", COLUMNS, interrupted(["a", 1.0]))])
    with pytest.raises(KeyboardInterrupt):
        save_report(report, path, format)
    assert path.read_text() == "precious"
    assert list(tmp_path.iterdir()) == [path]


def test_saving_replaces_a_file_and_keeps_its_permissions(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")
    path.chmod(0o600)
    mode = path.stat().st_mode  # Windows keeps only the right to write.
    save_report(report_of([]), path, "csv")
    assert path.read_text() == "name,tm_c,tpc_version\n"
    assert path.stat().st_mode == mode


def test_an_unwritable_place_is_named(tmp_path):
    with pytest.raises(TpcError, match=r"Cannot write .*missing"):
        save_report(report_of([]), tmp_path / "missing" / "out.csv", "csv")


def test_text_like_a_workbooks_escape_comes_back_as_written():
    table = Table("t", [Column("TAG", "TAG"), Column("lot", "Lot")], [["POP", "a_x000D_b"]])
    write_report(Report(None, [table]), "xlsx", stream := io.BytesIO())
    assert [row.columns["lot"] for row in batch(stream.getvalue())] == ["a_x000D_b"]
