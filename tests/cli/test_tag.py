import csv
import io

import pytest


def test_json_has_the_promised_keys(run_tpc):
    (entry,) = run_tpc("tag", "POS", "--model", "wesdorp-b", "--format", "json").json
    assert (entry["input"], entry["name"]) == ("POS", "TG 16:0/18:1(9Z)/18:0")
    assert (entry["formula"], entry["model"]) == ("C55H104O6", "wesdorp-b")
    assert entry["molar_mass_g_mol"] == pytest.approx(861.4, abs=0.05)
    assert list(entry["forms"]) == ["alpha", "beta_prime", "beta"]
    beta = entry["forms"]["beta"]
    assert (beta["tm_c"], beta["dh_kj_mol"]) == pytest.approx((37.63, 142.68), abs=0.02)
    assert beta["ds_j_mol_k"] == pytest.approx(142_680 / 310.78, abs=0.1)
    assert beta["tm_interval_c"] is None
    assert {tuple(note) for note in entry["notes"]} == {("code", "text", "level")}


def test_the_table_shows_the_reading_the_caveat_and_the_measurement(run_tpc):
    outcome = run_tpc("tag", "POS", "--model", "wesdorp-b")
    assert (outcome.status, outcome.err) == (0, "")
    for text in ("TG 16:0/18:1(9Z)/18:0", "37.6", "Out of order", "Arishima"):
        assert text in outcome.out


def test_explain_shows_the_working(run_tpc):
    out = run_tpc("tag", "PPP", "--model", "wesdorp-a", "--explain").out
    assert {"n", "x", "y", "f_xy", "A", "B"} <= {line.split(" ")[0] for line in out.splitlines()}


def test_a_bad_name_among_good_ones(run_tpc):
    outcome = run_tpc("tag", "PPP", "PXS", "--format", "csv")
    good, bad = csv.DictReader(io.StringIO(outcome.out))
    assert (outcome.status, good["error"], bad["beta_tm_c"]) == (1, "", "")
    assert bad["error"] in outcome.err


def test_only_bad_names(run_tpc):
    outcome = run_tpc("tag", "TG 52:2", "--format", "json")
    assert outcome.status == 2
    assert "names no chains" in outcome.json[0]["error"]


def test_names_may_stand_on_both_sides_of_a_flag(run_tpc):
    entries = run_tpc("tag", "LLL", "--letters", "common", "OOL", "--format", "json").json
    assert [entry["formula"] for entry in entries] == ["C57H98O6", "C57H102O6"]


def test_two_readings_are_told_above_the_numbers(run_tpc):
    out = run_tpc("tag", "PLP").out
    assert out.index("two readings") < out.index("PLP = PLaP = TG 16:0/12:0/16:0") < out.index("Tm")
    assert "For PLiP, add --letters common." in out
    assert "two readings" not in run_tpc("tag", "PLP", "--letters", "common").out


def test_a_tag_outside_the_model_gets_the_reason_and_no_empty_table(run_tpc):
    out = run_tpc("tag", "triacetin", "--explain").out
    assert "Warning" in out
    assert "ΔS" not in out


def test_isomers_with_the_same_numbers_are_named(run_tpc):
    assert "The same numbers as for OPO." in run_tpc("tag", "POO").out
    assert "same numbers" not in run_tpc("tag", "POP").out


def test_the_sources_name_the_paper_to_cite(run_tpc):
    assert (
        "doi:10.1007/s11746-016-2935-1"
        in run_tpc("tag", "PPP", "--model", "wesdorp-b", "--notes").out
    )
