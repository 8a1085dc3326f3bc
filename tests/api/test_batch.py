import csv
import io
import json

import openpyxl
import pytest

from tests.tables.helpers import workbook
from tpc.api.batch import FailedRow, batch
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.melting.registry import get_model

POP, SOS = "TG 16:0/18:1(9Z)/16:0", "TG 18:0/18:1(9Z)/18:0"


def names(source, **options):
    return [None if isinstance(r, FailedRow) else r.name for r in batch(source, **options)]


@pytest.mark.parametrize(
    "table",
    [
        "POP\nSOS",
        "POP, SOS\n",
        "TAG,\nPOP,\nSOS,",
        "form,TAG\nbeta,POP\nalpha,SOS",
        "Name\nPOP\n\nSOS\n",
        "Candidates for the coating\nPOP\nSOS\n\nTaken from the lab book.",
        "# my list\nPOP\n# the other\nSOS",
        "1. POP\n2. SOS",
        "- POP\n- SOS",
        "1,3-dipalmitoyl-2-oleoylglycerol\n1,3-distearoyl-2-oleoylglycerol",
        "palmitic, oleic, palmitic\nstearic, oleic, stearic",
        "beta prime POP\nβ SOS",
        "sample,TAG,Tm\nCPO,POP,36\nPKO,SOS,43",
        "Nr;Stoff;Charge\n1;POP;x\n2;SOS;y\n;Summe;",
        "code,note\nPOP,cocoa; shea\nSOS,sal; kokum",
        "id,TAG\n1,TG 16:0/18:1(9Z)/16:0\nid,TAG\n2,SOS",
        "sn-1\tsn-2\tsn-3\n16:0\t18:1\t16:0\nS\tO\tS",
        "TAG,FA1,FA2,FA3\nPOP,16:0,18:1,16:0\nSOS,18:0,18:1,18:0",
        "TAG,mass,Tm\n,[g],°C\nPOP,1,36\nSOS,2,43",
        "Sample,POP,SOS\nA,40,60",
        workbook([["Read me"]], [["TAG"], ["POP"], [None], ["SOS"]]),
    ],
    ids=lambda table: table[:24] if isinstance(table, str) else "workbook",
)
def test_lists_as_people_write_them(table):
    assert names(table) == [POP, SOS]


def test_a_name_with_commas_in_a_plain_list_stays_whole():
    name = "TG 18:2(9Z,12Z)/16:0/18:2(9Z,12Z)"
    assert names(f"{name}\nPOP\nwrong, 3\n{name}") == [name, POP, None, name]
    assert names(f"id,TAG,x\n1,{name},2\n2,POP,3") == [name, POP]


@pytest.mark.parametrize(
    "bad",
    [
        "PXP",
        "nonsense",
        "TG 52:2",
        '"POP',
        "=1+1",
        "tripalmitine x",
        "bad",
        "NaN",
        "not a tag",
        "#N/A",
        "cholesterol",
        "*",
        "C18:1",
    ],
)
@pytest.mark.parametrize("header", ["", "TAG\n"])
def test_a_bad_row_is_reported_wherever_it_stands(header, bad):
    assert names(f"{header}{bad}\nPOP\n{bad}\nSOS\n{bad}") == [None, POP, None, SOS, None]


def test_a_sentence_ends_a_bare_list_as_a_footnote_only_after_a_gap():
    assert names("POP\nThis is not a valid name.") == [POP, None]
    assert names("POP\n\nThis list is from the lab book.") == [POP]


def test_rows_keep_their_numbers_and_cells():
    first, second = batch("Title\n\nlot,TAG,lot\n007,POP,a\n\n008,,b,extra")
    assert (first.row, first.columns) == (4, {"lot": "007", "lot (2)": "a", "column D": ""})
    assert (second.row, second.error) == (6, "The row has no name in it.")
    assert second.columns["column D"] == "extra"


def test_a_late_name_settles_the_letters_of_the_whole_file():
    trilinolein = "TG " + "/".join(["18:2(9Z,12Z)"] * 3)
    assert names("LLL\n" + "POP\n" * 3000 + "POSt")[0] == trilinolein
    assert names("LLL\nPOP\n", letters="common")[0] == trilinolein
    assert names("LLL\nPUP\n")[0] == "TG 12:0/12:0/12:0"


@pytest.mark.parametrize("rest", ["SUS,90\nUUU,10", "bad,1", "SFA,20"])
def test_subtotals_and_stray_words_do_not_settle_the_letters(rest):
    with pytest.raises(AmbiguousInputError):
        batch(f"TAG,%\nOOL,60\nPOP,40\n{rest}")


def test_words_are_names_in_a_list_of_small_letters_or_when_asked():
    pdo = "TG 16:0/18:1(9E)/18:1(9Z)"
    assert names("pop\npdo\n") == names("POP\npdo\n", letters="tpc") == [POP, pdo]
    assert names("name\nXXX\nfoo\n") == [None, None]


def test_letters_that_one_stray_name_settled_are_noted_on_each_row_they_change():
    results = batch("OOL\nPOP\nOLG\n")
    noted = [any(note.code == "letters_assumed" for note in entry.notes) for entry in results]
    assert noted == [True, False, True]
    assert any('only because "OLG"' in line for line in results.summary.lines)


@pytest.mark.parametrize(
    "table",
    [
        "Class,Chains\nTG,16:0/18:1/16:0\nMLCL,18:2/18:2/18:2",
        "Class,sn-1,sn-2,sn-3\nTG,16:0,18:1,16:0\nNAPE,16:0,18:1,16:0",
        "Ion,FA1,FA2,FA3\nTG(16:0/18:1/16:0),16:0,18:1,16:0\nCL(72:8),18:2,18:2,18:2",
        "lipid\nTG 16:0/18:1/16:0\nTG 16:0_18:1_18:2;O",
        "Polarity,x\nPOS,TG(16:0/18:1/16:0)\nPOS,PC 34:1",
    ],
)
def test_another_lipid_never_becomes_a_tag(table):
    assert names(table) == [POP, None]


def test_one_tag_among_thousands_of_other_rows_is_found():
    table = "x,area\n" + "Unknown,1\n" * 3001 + "TG 16:0/18:1/16:0,4\n" + "Unknown,1\n" * 500
    assert batch(table).summary.lines[1] == 'Names: "x".'


def test_a_profile_of_acids_is_sent_to_the_right_command():
    with pytest.raises(TpcError, match="tpc oil"):
        batch("FA,%\nC16:0,40\nC18:1,60")


def test_a_repeated_name_is_computed_once(monkeypatch):
    model, calls = get_model("wesdorp-b"), []
    evaluate = type(model).evaluate
    monkeypatch.setattr(type(model), "evaluate", lambda *a: calls.append(1) or evaluate(*a))
    assert len(list(batch("POP\nSOS\n" * 50, model=model))) == 100
    assert len(calls) == 2


@pytest.fixture
def listing(tmp_path):
    path = tmp_path / "tags.csv"
    path.write_text("TAG,model,mass\nPOS,=HYPERLINK(1),1.5\nPXP,007,2\nPOS,x,3\n")
    return path


def test_json_entries_are_those_of_tpc_tag(run_tpc, listing):
    outcome = run_tpc("batch", listing, "--format", "json")
    good, bad = run_tpc("tag", "POS", "PXP", "--format", "json").json
    assert outcome.status == 1
    assert "error: Row 3:" in outcome.err
    assert outcome.json == [
        {**good, "row": 2, "columns": {"model": "=HYPERLINK(1)", "mass": "1.5"}},
        {**bad, "row": 3, "columns": {"model": "007", "mass": "2"}},
        {**good, "row": 4, "columns": {"model": "x", "mass": "3"}},
    ]


def test_csv_and_xlsx_carry_the_users_columns_as_text(run_tpc, listing, tmp_path):
    out = run_tpc("batch", listing, "--format", "csv", "--model", "wesdorp-b").out
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [row["model (2)"] for row in rows] == ["'=HYPERLINK(1)", "007", "x"]
    assert float(rows[0]["beta_tm_c"]) == pytest.approx(37.6, abs=0.05)
    assert rows[0]["model"] == "wesdorp-b"

    run_tpc("batch", listing, "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]
    assert [cell.value for cell in sheet[2][:4]] == [2, "POS", "=HYPERLINK(1)", 1.5]
    assert sheet["C2"].data_type == "s"


def test_exit_status(run_tpc, tmp_path):
    for content, status in (("POP\nSOS", 0), ("POP\nPXP", 1), ("TAG\nPXP", 2), ("LLL\nOOL", 2)):
        (tmp_path / "in.txt").write_text(content)
        assert run_tpc("batch", tmp_path / "in.txt").status == status


def test_the_terminal_shows_each_note_once(run_tpc, tmp_path):
    (tmp_path / "in.txt").write_text("POS\nPOS\n")
    out = run_tpc("batch", tmp_path / "in.txt", "--model", "wesdorp-b").out
    assert out.count("Out of order") == 1


def test_many_failures_are_counted_not_all_listed(run_tpc, tmp_path):
    (tmp_path / "in.txt").write_text("POP\n" + "PXP\n" * 250)
    outcome = run_tpc("batch", tmp_path / "in.txt", "--format", "json")
    assert len(json.loads(outcome.out)) == 251
    assert "50 more rows failed" in outcome.err
