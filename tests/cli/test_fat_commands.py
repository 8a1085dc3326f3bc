"""``tpc composition``, ``tpc sfc`` and ``tpc blend``."""

import csv
import io

import openpyxl
import pytest

from tests.conftest import ROOT

TPC2_FILE = ROOT / "examples/tpc2-sfc.csv"


def curve(outcome, index=0):
    return {point["t_c"]: point["sfc_percent"] for point in outcome.json[index]["curve"]}


def test_composition_as_json(run_tpc):
    (fat,) = run_tpc("composition", "olive", "--rule", "random", "--format", "json").json
    assert (fat["sample"], fat["rule"], fat["notes"][-1]["code"]) == ("olive", "random", "rule")
    assert fat["triglycerides"][0]["name"] == "TG 18:1(9Z)/18:1(9Z)/18:1(9Z)"
    assert sum(tag["mass_percent"] for tag in fat["triglycerides"]) == pytest.approx(100)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_written_composition_reads_back_as_the_same_fat(run_tpc, tmp_path, extension):
    path = tmp_path / f"tags.{extension}"
    assert run_tpc("composition", "palm", "-o", path).status == 0
    both = run_tpc("sfc", "palm", path, "--temperatures", "15,30", "--format", "json")
    assert curve(both, 1) == pytest.approx(curve(both, 0), abs=1e-3)


def test_a_tpc2_file_brings_its_form_unless_another_is_asked_for(run_tpc):
    (own,) = run_tpc("sfc", TPC2_FILE, "--format", "json").json
    assert (own["form"], own["rule"], len(own["curve"])) == ("beta", "measured", 15)
    (other,) = run_tpc("sfc", TPC2_FILE, "--form", "α", "--format", "json").json
    assert (other["form"], other["notes"][-1]["code"]) == ("alpha", "form_overridden")
    assert other["clear_point_c"] < own["clear_point_c"]


def test_temperatures_are_lists_and_spans_in_the_order_given(run_tpc):
    outcome = run_tpc("sfc", TPC2_FILE, "--temperatures", "-10,40:30:-5,2.5", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(outcome.out)))
    assert [float(row["t_c"]) for row in rows] == [-10, 40, 35, 30, 2.5]
    assert rows[0]["model"] == "ordered"
    assert rows[0]["method"] == "nmr"
    assert float(rows[4]["sfc_low_percent"]) < float(rows[4]["sfc_high_percent"])


def test_fats_are_treated_and_then_blended(run_tpc):
    fats = "hydrogenated:sunflower-high-oleic", "sunflower"
    outcome = run_tpc("sfc", *fats, "--blend", "1,3", "--temperatures", "20", "--format", "json")
    assert outcome.json[0]["sample"] == "25 % hydrogenated sunflower-high-oleic + 75 % sunflower"
    assert curve(outcome)[20] == pytest.approx(25, abs=1.5)


def test_fractions_reach_the_screen_and_the_workbook_and_csv_says_it_lacks_them(run_tpc, tmp_path):
    command = "sfc", "palm", "--temperatures", "30", "--fractionate-at", "30"
    solid = run_tpc(*command).out.split("The solid at 30 °C")[1]
    assert "PPP" in solid.splitlines()[3]
    run_tpc(*command, "-o", tmp_path / "out.xlsx")
    assert "Fractions" in openpyxl.load_workbook(tmp_path / "out.xlsx").sheetnames
    assert "CSV holds the curves only" in run_tpc(*command, "--format", "csv").err


@pytest.mark.parametrize(
    "command", ["sfc --temperatures 20", "composition", "blend olive --target 20:10"]
)
def test_a_warning_that_the_format_hides_reaches_standard_error(run_tpc, tmp_path, command):
    path = tmp_path / "stearin.csv"
    path.write_text("acid,mass %\n16:0,60\n18:1,32\n18:2,8", "utf-8")
    name, *rest = command.split()
    doubted = run_tpc(name, path, *rest, "--rule", "vegetable", "--format", "json")
    assert "warning: " in doubted.err
    assert "The vegetable rule gives it" in doubted.err
    assert "warning" not in run_tpc(name, path, *rest).err


def test_a_written_curve_serves_as_a_target(run_tpc, tmp_path):
    fats, path = ("cottonseed-hydrogenated", "olive"), tmp_path / "target.csv"
    run_tpc("sfc", *fats, "--blend", "22,78", "--temperatures", "30:50:10", "-o", path)
    outcome = run_tpc("blend", *fats, "--target", path, "--format", "json")
    blend = outcome.json
    assert 'Read "target.csv"' in outcome.err
    assert [fat["mass_percent"] for fat in blend["fats"]] == pytest.approx([22, 78], abs=0.3)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("sfc palmm", "Did you mean palm?"),
        ("sfc olein:palm", "olein@20"),
        ("sfc olein@60:palm", "no stearin to filter off"),
        ("sfc olein@0:palm", "would leave no olein"),
        ("sfc olein@iv90:palm", "fractionate a fraction again"),
        ("sfc stearin@20/oil100:palm", "under 100 %"),
        ("sfc palm --form gamma", 'no crystal form "gamma"'),
        ("sfc palm --temperatures 10,x", "'x' is not a number"),
        ("sfc palm --temperatures nan", "'nan' is not a number"),
        ("sfc palm --temperatures 300", "in °C"),
        ("sfc palm --temperatures 0:50", "FIRST:LAST:STEP"),
        ("sfc palm --temperatures 0:50:0", "Steps of 0"),
        ("sfc palm --fractionate-at 999", "in °C"),
        ("composition palm olive --blend 1", "one share for each fat"),
        ("blend palm olive --target 10:50,20", "°C:percent"),
        ("blend palm olive --target 10:50,10:40", "given twice"),
        ("blend palm olive --target absent.csv", "absent.csv"),
    ],
)
def test_unusable_input_gets_a_message_and_no_result(run_tpc, arguments, message):
    outcome = run_tpc(*arguments.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize(
    ("method", "solver"), [("nmr", "lattices"), ("equilibrium", "equilibrium")]
)
def test_a_failure_to_converge_gives_no_numbers(run_tpc, monkeypatch, method, solver):
    monkeypatch.setattr(f"tpc.fats.{solver}._MAX_ROUNDS", 1)
    outcome = run_tpc("sfc", "palm", "--method", method)
    assert (outcome.status, outcome.out) == (2, "")
    assert "did not converge" in outcome.err
