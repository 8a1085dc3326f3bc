"""``tpc acid``, ``oil``, ``solvents``, ``presets`` and ``methods``."""

import csv
import io

import openpyxl
import pytest

from tests.conftest import ROOT
from tpc.fats.presets import PRESET_NAMES

ACID_KEYS = {
    *("name", "molar_mass_g_mol", "dhvap_kj_mol", "molar_volume_cm3_mol", "hildebrand_mpa05"),
    *("hansen_mpa05", "log_kow", "tb_k", "tc_k", "notes"),
}
OIL_KEYS = {"sample", "basis", "density_g_cm3", "iodine_value", "saponification_value"}


@pytest.fixture
def profile(tmp_path):
    def write(rows):
        file = tmp_path / "seed.csv"
        file.write_text("acid,mass %\n" + rows, encoding="utf-8")
        return file

    return write


def csv_rows(outcome):
    return list(csv.DictReader(io.StringIO(outcome.out)))


def test_acid_json(run_tpc):
    options = "--model", "alhanif", "--temperature", "tb", "--format", "json"
    (oleic,) = run_tpc("acid", "oleic", *options).json
    assert oleic.keys() >= ACID_KEYS
    assert oleic["name"] == "FA 18:1(9Z)"
    assert oleic["dhvap_kj_mol"] == pytest.approx(67.16, abs=0.15)
    assert oleic["hansen_mpa05"] == pytest.approx({"d": 16.53, "p": 3.13, "h": 5.93}, abs=0.01)


def test_an_acid_that_fails_does_not_stop_the_rest(run_tpc):
    outcome = run_tpc(
        "acid", "olleic", "butyric", "oleic", "--temperature", 200, "--format", "json"
    )
    assert outcome.status == 1
    assert ["error" in result for result in outcome.json] == [True, True, False]
    assert "out of range" in outcome.err
    assert run_tpc("acid", "ricinoleic").status == 2


def test_oil_json_has_an_entry_for_each_sample(run_tpc, profile):
    olive, seed = run_tpc("oil", "olive", profile("16:0,25\n18:1,75"), "--format", "json").json
    assert olive.keys() >= ACID_KEYS | OIL_KEYS
    assert (olive["sample"], olive["basis"], olive["tb_k"]) == ("olive", "triglycerides", None)
    found = {acid["name"]: acid["mass_percent"] for acid in seed["composition"]}
    assert found == pytest.approx({"FA 16:0": 25, "FA 18:1(9Z)": 75})


def test_the_screen_and_the_csv_carry_methods_and_notes(run_tpc):
    assert "tpc-fit (" in run_tpc("oil", "papaya").out
    (row,) = csv_rows(run_tpc("oil", "papaya", "--format", "csv"))
    assert float(row["left_out_percent"]) == pytest.approx(0.85, abs=0.001)
    assert "density_g_cm3: tpc-fit" in row["methods"]
    assert "0.85 %" in row["notes"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("16:0,-5\n18:1,105", "negative"),
        ("16:0,50\nolleic,50", "olleic"),
        ("ricinoleic,88\n18:1,12", "--allow-left-out"),
    ],
)
def test_a_bad_profile_is_refused(run_tpc, profile, rows, message):
    outcome = run_tpc("oil", profile(rows))
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize("command", ["oil", "solvents"])
def test_a_large_share_left_out_can_be_allowed_and_is_stated(run_tpc, profile, command):
    file = profile("ricinoleic,88\n18:1,12")
    (result,) = run_tpc(command, file, "--allow-left-out", "--format", "json").json
    assert any(note["code"] == "left_out" and "88" in note["text"] for note in result["notes"])


@pytest.mark.parametrize("temperature", ["-40", "900", "warm", "nan"])
def test_a_bad_temperature_is_refused(run_tpc, temperature):
    outcome = run_tpc("oil", "olive", "--temperature", temperature)
    assert (outcome.status, outcome.out) == (2, "")
    assert "°C" in outcome.err


def test_solvents_with_every_option(run_tpc):
    (ranking,) = run_tpc(
        *("solvents", "olive", "--food", "--chem21", "Recommended", "--ich-class", 3),
        *("--bp-min", 60, "--bp-max", 79, "--add", "mine=16.5,3.6,3.9", "--radius", 4),
        *("--format", "json"),
    ).json
    assert [s["name"] for s in ranking["solvents"]] == ["mine", "ethyl acetate", "ethanol"]
    assert all(s["red"] == s["distance_mpa05"] / 4 for s in ranking["solvents"])
    assert "blends" in ranking


def test_the_solvents_csv_stands_alone(run_tpc):
    rows = csv_rows(run_tpc("solvents", "olive", "--blends", 2, "--format", "csv"))
    kinds = [row["kind"] for row in rows]
    assert kinds == ["oil", *["solvent"] * 62, *["blend"] * 2, *["hexane substitute"] * 2]
    assert "not regulatory advice" in rows[0]["notes"]
    assert "not regulatory advice" in run_tpc("solvents", "olive").out


def test_presets(run_tpc):
    assert [row["name"] for row in run_tpc("presets", "--format", "json").json] == [*PRESET_NAMES]
    assert "cocoa-butter" in run_tpc("presets").out


def test_methods_puts_the_models_side_by_side(run_tpc, tmp_path):
    assert run_tpc("methods", "-o", tmp_path / "methods.xlsx").status == 0
    assert len(openpyxl.load_workbook(tmp_path / "methods.xlsx").sheetnames) > 10
    oleic = next(
        line.split() for line in run_tpc("methods", "--points").out.splitlines() if "132.60" in line
    )
    assert oleic[0] == "FA"
    # Stearic and oleic acid both measure 132.6 kJ/mol; the paper's model is far below either.
    assert float(oleic[-1]) < -18


def test_a_pure_triglyceride_has_its_process_properties(run_tpc):
    (found,) = run_tpc("oil", "trilaurin", "--temperature", 60, "--format", "json").json
    # Measured: 13.59 mPa·s and 1.4404.
    assert found["viscosity_mpa_s"] == pytest.approx(13.59, rel=0.02)
    assert found["refractive_index"] == pytest.approx(1.4404, abs=0.002)


def test_a_curve_has_a_row_for_each_temperature(run_tpc):
    rows = csv_rows(run_tpc("oil", "olive", "palm", "--curve", "viscosity", "--format", "csv"))
    assert [float(r["t_c"]) for r in rows if r["sample"] == "palm"] == list(range(0, 201, 10))
    assert float(rows[0]["viscosity_mpa_s"]) > float(rows[1]["viscosity_mpa_s"])
    assert run_tpc("oil", "olive", "--curve", "viscosity", "--temperature", 40).status == 2


def test_the_food_list_says_what_it_hides_and_puts_the_gases_last(run_tpc):
    out = " ".join(run_tpc("solvents", "papaya", "--food").out.split())
    assert "not on the EU list" in out
    assert "not regulatory advice" in out
    assert (
        out.index("2-methyltetrahydrofuran") < out.index("methanol") < out.index("carbon dioxide")
    )


def test_solubility_tests_stand_in_for_the_oil(run_tpc):
    tests = ROOT / "examples/solubility-tests.csv"
    (ranking,) = run_tpc("solvents", "--tests", tests, "--format", "json").json
    assert ranking["sphere_fit"]["pinned_down"]
    assert {s["name"]: s["verdict"] for s in ranking["solvents"]}["n-hexane"] == "poor"
    assert run_tpc("solvents").status == 2


def test_a_treated_fat_is_an_oil_too(run_tpc):
    sources = "hydrogenated:palm", "olein@iv58:palm"
    hardened, olein = run_tpc("oil", *sources, "--format", "json").json
    assert hardened["iodine_value"] == 0
    assert olein["iodine_value"] == pytest.approx(58, abs=0.2)
