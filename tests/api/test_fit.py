"""``tpc fit`` and its library function."""

import hashlib
import json
import re
import sys

import pytest

from tests.conftest import ROOT
from tpc.api.fit import fit
from tpc.api.tag import melting_properties
from tpc.api.validate import validate
from tpc.core.errors import TpcError
from tpc.core.resources import load_json

NAMES = "CCC LLL MMM PPP SSS AAA PPS PSS MPP MMS LMP SMS PLP LPL"
ABSURD = """tag,form,tm_c
PPP,beta,149
SSS,beta,-149
PPP,alpha,149
SSS,alpha,-149
OOO,alpha,149
POP,beta prime,-140
JJJ,beta prime,140
"""
EXAMPLE = ROOT / "examples/measurements.csv"


def codes(result):
    return [note.code for note in result.notes]


def made_table(model, shift_k=0):
    """Every form of some saturated TAGs by ``model``, with β moved by ``shift_k``."""
    lines = ["tag,form,tm_c,dh_kj_mol"]
    for name in NAMES.split():
        for form, found in melting_properties(name, model=model).forms.items():
            tm_c = found.tm_c + shift_k * (form == "beta")
            lines.append(f"{melting_properties(name).name},{form},{tm_c},{found.dh_kj_mol}")
    return "\n".join(lines)


@pytest.mark.parametrize("model", ["wesdorp-b", "seilert-1", "ordered"])
def test_a_known_shift_is_recovered_for_a_tag_not_in_the_table(model):
    result = fit(made_table(model, shift_k=5), model=model, constrained=model == "ordered")
    before, after = (melting_properties("MPS", model=m).forms for m in (model, result.parameters))
    assert after.beta.tm_c - before.beta.tm_c == pytest.approx(5, abs=1)
    assert after.alpha.tm_c == pytest.approx(before.alpha.tm_c, abs=1)


def test_the_file_records_its_fit_and_is_repeatable(run_tpc, tmp_path):
    first, second = tmp_path / "a.json", tmp_path / "b.json"
    for path in (first, second):
        outcome = run_tpc("fit", EXAMPLE, "-o", path, "--seed", 7, "--format", "json")
        assert outcome.status == 0
    assert first.read_bytes() == second.read_bytes()
    record = json.loads(first.read_bytes())["fit"]
    assert record["data"][0]["sha256"] == hashlib.sha256(EXAMPLE.read_bytes()).hexdigest()
    assert (record["method"]["seed"], record["method"]["prior"]) == (7, "wesdorp-b")
    checked = run_tpc("validate", EXAMPLE, "--model", first, "--format", "json").json
    assert (checked["errors"], checked["order"]) == (record["errors"], record["order"])
    assert outcome.json["errors"] == record["errors"]


def test_parameters_without_data_stay_at_their_prior_and_are_named(tmp_path):
    result = fit(made_table("seilert-1"), output=tmp_path / "a.json", constrained=False)
    fitted = json.loads((tmp_path / "a.json").read_bytes())["parameters"]
    published = load_json("moorthy-2017.json")["parameter_sets"]["table-2"]
    assert "too_few_data" in codes(result)
    assert {"A_O beta", "Aodd alpha", "h_J beta"} <= set(result.held_at_prior)
    for name, values in published.items():
        for index, form in enumerate(("alpha", "beta_prime", "beta")):
            held = f"{name} {form}" in result.held_at_prior
            assert (fitted[name][index] == values[index]) == held, (name, form)


@pytest.mark.parametrize("model", ["wesdorp-b", "ordered"])
def test_one_molecule_changes_nothing(model):
    result = fit("tag,form,tm_c\nPPP,beta,80\nPPP,alpha,20", model=model)
    refitted = melting_properties("PPS", model=result.parameters).forms.beta
    assert refitted.tm_c == melting_properties("PPS", model=model).forms.beta.tm_c
    assert result.notes[0].text.endswith("Tm is unchanged; ΔH is unchanged.")


def test_a_fit_says_how_far_it_moved_unmeasured_tags_and_that_it_lost_order():
    table = "tag,form,tm_c\nPPP,alpha,45\nSSS,alpha,55\nMMM,alpha,33\nPOP,alpha,16"
    result = fit(table, model="seilert-2")
    assert result.order.percent < 82
    assert codes(result)[:2] == ["moved", "less_ordered"]
    largest, tag = re.search(r"([\d.]+) at most \(α (\w+)\)", result.notes[0].text).groups()
    before, after = (melting_properties(tag, model=m) for m in ("seilert-2", result.parameters))
    move = abs(after.forms.alpha.tm_c - before.forms.alpha.tm_c)
    assert float(largest) == pytest.approx(move, abs=0.05)


def test_unstated_and_contradictory_rows_do_not_move_the_fit():
    table = made_table("wesdorp-a")
    extra = "\nBBB,unstated,20,\nMSM,beta_prime,70,\nMSM,beta,30,"
    options = {"constrained": False, "consistent_only": True}
    clean, mixed = fit(table, **options), fit(table + extra, **options)
    assert mixed.parameters.base.parameters == clean.parameters.base.parameters
    assert {"form_unstated", "contradictory_tags"} <= set(codes(mixed))
    assert mixed.errors[0].tm_count == clean.errors[0].tm_count + 2
    everything = fit(table + extra, constrained=False)
    assert everything.parameters.base.parameters != clean.parameters.base.parameters


def test_tags_that_the_model_is_blind_to_are_named_and_do_not_move_the_fit():
    table = "tag,form,tm_c\nPPP,beta,68\nSSS,beta,75\nMMM,beta,59"
    clean = fit(table, model="ordered")
    mixed = fit(table + "\n2:0/2:0/2:0,beta,2.1", model="ordered")
    assert mixed.parameters.base.melting == clean.parameters.base.melting
    assert "2:0/2:0/2:0" in mixed.notes[codes(mixed).index("values_missing")].text


def test_a_labs_own_labels_are_trusted_so_a_refit_comes_closer_to_its_table():
    result = fit(EXAMPLE, model="ordered")
    assert result.errors[0].tm_rmse_k < result.prior_errors[0].tm_rmse_k
    assert result.prior_errors == validate(EXAMPLE).errors


def test_a_refit_widens_the_intervals_of_a_family_whose_values_they_miss():
    rows = zip(NAMES.split()[:6], (22, 56, 47, 76, 63, 88), strict=True)
    table = "".join(f"{melting_properties(name).name},beta,{tm_c}\n" for name, tm_c in rows)
    refit = fit("tag,form,tm_c\n" + table, model="ordered").parameters

    def half_width(name, model):
        beta = melting_properties(name, model=model).forms.beta
        return beta.tm_interval_c[1] - beta.tm_c

    # The table scatters by 10 K about the true values.
    assert half_width("PPP", refit) > 8
    assert half_width("POP", refit) == pytest.approx(half_width("POP", "ordered"), abs=0.2)


def test_cross_validation_cannot_see_the_value_it_predicts(run_tpc, tmp_path):
    path = tmp_path / "measured.csv"
    # Two molecules: each fold has one, which frees no parameter, so the prior's 64.48 and
    # 62.64 °C are the predictions.
    path.write_text("tag,form,tm_c\nPPP,beta,74.48\nPPS,beta,72.64", "utf-8")
    found = run_tpc("fit", path, "--folds", 2, "--unconstrained", "--format", "json").json
    assert found["cross_validated_errors"][0]["tm_bias_k"] == pytest.approx(-10, abs=0.01)
    assert abs(found["errors"][0]["tm_bias_k"]) < 2
    assert "\ncross_validated,all" in run_tpc("fit", path, "--folds", 2, "--format", "csv").out


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (EXAMPLE, {"model": "zeberg"}, "cannot be refitted"),
        (EXAMPLE, {"model": "ordered", "constrained": False}, "no unconstrained fit"),
        (EXAMPLE, {"output": "measured.csv"}, "ends in .json"),
        (EXAMPLE, {"folds": 1}, "at least 2 folds"),
        (EXAMPLE, {"folds": 10}, "the table has 6"),
        (EXAMPLE, {"seed": -1}, "0 or more"),
        pytest.param(ABSURD, {"model": "ordered"}, "impossible parameters", id="absurd"),
        ("tag,form,tm_c\ntriacetin,beta,2", {"model": "ordered"}, "cannot describe the chains"),
        ("tag,tm_c\nPPP,66", {}, "No value states its crystal form"),
        ("tag,form,tm_c\nPPP,alpha,66\nPPP,beta,45", {"consistent_only": True}, "no consistent"),
    ],
)
def test_refusals(source, options, message):
    with pytest.raises(TpcError, match=message):
        fit(source, **options)


def test_without_scipy_the_message_says_how_to_get_it(run_tpc, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)
    outcome = run_tpc("fit", EXAMPLE)
    assert (outcome.status, outcome.out) == (2, "")
    assert ".[fit]" in outcome.err


def test_the_constrained_refit_beats_seilerts_set_two_on_order_and_error(shared):
    result = fit(shared / "data/tag-compilation.csv")
    assert result.order.percent > 83
    assert result.errors[0].tm_rmse_k < 7.92
