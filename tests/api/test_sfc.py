"""Solid fat content at equilibrium: exact cases and known fats."""

import math
import os
from functools import partial
from itertools import pairwise

import pytest

from tests.fats.samples import codes
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content
from tpc.api.tag import melting_properties
from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.fats.curves import curve_of
from tpc.fats.lumping import USUAL, Detail
from tpc.fats.melting_range import MeltingRange
from tpc.fats.miscibility import miscibility_of
from tpc.fats.presets import PRESET_NAMES
from tpc.fats.system import System
from tpc.melting.model import Fusion
from tpc.molecules.forms import FORMS
from tpc.molecules.tag_names import parse_tag

R = 8.314462618e-3
ZERO = 273.15


def one(source, **options):
    (result,) = solid_fat_content(source, **{"method": "equilibrium", **options})
    return result


def solids(source, temperatures, **options):
    return [
        point.sfc_percent for point in one(source, temperatures_c=temperatures, **options).curve
    ]


def solubility(tag, form, t_c):
    """The mole fraction in a melt that stands over the pure crystal."""
    pure = melting_properties(tag).forms[form]
    return math.exp(-pure.dh_kj_mol / R * (1 / (t_c + ZERO) - 1 / (pure.tm_c + ZERO)))


def masses(**moles):
    grams = {tag: n * melting_properties(tag).molar_mass_g_mol for tag, n in moles.items()}
    return {tag: 100 * g / sum(grams.values()) for tag, g in grams.items()}


@pytest.mark.parametrize("form", FORMS)
def test_a_pure_tag_melts_at_its_melting_point_with_its_enthalpy(form):
    pure = melting_properties("POS").forms[form]
    fat = one({"POS": 100}, form=form, temperatures_c=[pure.tm_c - 0.01, pure.tm_c + 0.01])
    assert [point.sfc_percent for point in fat.curve] == [100, 0]
    assert fat.clear_point_c == pytest.approx(pure.tm_c, abs=1e-9)
    assert fat.slip_point_c == pytest.approx(pure.tm_c, abs=0.01)
    assert [point.heat_absorbed_j_g for point in fat.curve] == pytest.approx([0, pure.dh_j_g])
    assert [point.heat_to_melt_j_g for point in fat.curve] == pytest.approx([pure.dh_j_g, 0])


@pytest.mark.parametrize("t_c", [35, 45, 52])
def test_a_hard_tag_in_an_oil_follows_ideal_solubility(t_c):
    fat = masses(PPP=0.2, OOO=0.8)
    x = solubility("PPP", "beta", t_c)
    dissolved_share = 0.8 * x / (1 - x) / 0.2
    result = one(fat, form="beta", temperatures_c=[t_c])
    assert result.curve[0].sfc_percent == pytest.approx(
        fat["PPP"] * (1 - dissolved_share), abs=1e-3
    )
    assert solubility("PPP", "beta", result.clear_point_c) == pytest.approx(0.2, rel=1e-4)


def test_two_tags_in_alpha_follow_the_lens():
    t_c = 50
    low, high = (1 / solubility(tag, "alpha", t_c) for tag in ("PPP", "SSS"))
    liquidus = (1 - low) / (high - low)
    middle = (1 + high) * liquidus / 2
    split = one(
        masses(PPP=1 - middle, SSS=middle), form="alpha", fractionate_at_c=t_c
    ).fractionation
    for fraction, expected in ((split.solid, high * liquidus), (split.liquid, liquidus)):
        moles = {tag.short_name: tag.mole_percent / 100 for tag in fraction.triglycerides}
        assert moles["SSS"] == pytest.approx(expected, abs=1e-6)


def test_two_unlike_tags_in_beta_melt_below_either():
    pair = {"trilaurin": 50, "SOS": 50}
    t_c = 50.0
    while sum(solubility(tag, "beta", t_c) for tag in pair) > 1:
        t_c -= 0.01
    below, above = solids(pair, [t_c - 0.05, t_c + 0.05], form="beta")
    assert below == 100
    assert above < 30
    assert all(t_c < melting_properties(tag).forms.beta.tm_c - 2 for tag in pair)


def test_row_order_and_splitting_a_row_change_nothing():
    rows = ["12:0,20", "14:0,10", "16:0,30", "18:0,5", "18:1,25", "18:2,10"]
    changed = [*reversed(rows[1:]), "12:0,7", "12:0,13"]
    first, second = (
        solids("\n".join(["acid,mass %", *lines]), [10, 20, 30]) for lines in (rows, changed)
    )
    assert first == pytest.approx(second, abs=1e-6)


def test_a_temperature_does_not_depend_on_the_others_asked_for():
    together = solids("lard", [30, 0, 20, 10])
    assert together == pytest.approx([solids("lard", [t])[0] for t in (30, 0, 20, 10)], abs=0.01)


def test_the_fractions_add_up_to_the_fat():
    result = one("palm", temperatures_c=[22], fractionate_at_c=22)
    split = result.fractionation
    assert split.solid.yield_percent == pytest.approx(result.curve[0].sfc_percent)
    rest = {tag.name: tag.mass_percent for tag in tag_composition("palm")[0].triglycerides}
    for fraction in split.solid, split.liquid:
        for tag in fraction.triglycerides:
            rest[tag.name] -= tag.mass_percent * fraction.yield_percent / 100
    assert max(map(abs, rest.values())) < 1e-5


def test_an_absent_phase_has_no_tags():
    for t_c, absent in ((80, "solid"), (-20, "liquid")):
        fraction = getattr(one({"PPP": 1, "SSS": 2}, fractionate_at_c=t_c).fractionation, absent)
        assert (fraction.yield_percent, fraction.triglycerides) == (0, ())


def test_the_slip_point_is_at_five_percent_even_beyond_the_curve():
    slip = one("olive", temperatures_c=[60]).slip_point_c
    colder, warmer = solids("olive", [slip - 0.02, slip + 0.02])
    assert colder > 5 > warmer


def test_tempered_cocoa_butter_is_hard_in_the_hand_and_melts_in_the_mouth():
    sfc = dict(
        zip(span := range(20, 41, 2), solids("cocoa-butter", span, form="beta"), strict=True)
    )
    assert sfc[20] > 70
    assert sfc[38] < 5
    steepest = max(span[:-1], key=lambda t: sfc[t] - sfc[t + 2])
    assert 32 <= steepest < 36


def test_sunflower_oil_is_liquid_at_ten_degrees():
    assert solids("sunflower", [10]) == [0]


def assert_melts_steadily(name, form, step):
    curve = solids(name, range(-20, 81, step), form=form)
    assert all(100 >= colder >= warmer - 1e-6 for colder, warmer in pairwise(curve))
    assert curve[-1] == 0


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", ["palm", "cocoa-butter", "soybean-hydrogenated"])
def test_solid_fat_content_never_rises(name, form):
    assert_melts_steadily(name, form, step=2)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", ["butter", "coconut", "flaxseed"])
def test_the_largest_presets_converge_in_every_form(name, form):
    assert_melts_steadily(name, form, step=50)


IN_CI = os.environ.get("CI") == "true"


@pytest.mark.skipif(not IN_CI, reason="takes minutes, so it runs only with CI=true")
@pytest.mark.parametrize("name", PRESET_NAMES if IN_CI else ["all"])
def test_every_preset_converges_in_every_form(name):
    for form in FORMS:
        assert_melts_steadily(name, form, step=5)


def test_lumping_costs_under_half_a_point(monkeypatch):
    lumped = one("palm", rule="vegetable", temperatures_c=[0, 10, 20, 30])
    monkeypatch.setattr("tpc.api.sfc.curve_of", partial(curve_of, detail=Detail(400, 400, 0)))
    whole = one("palm", rule="vegetable", temperatures_c=[0, 10, 20, 30])
    assert "lumped" in set(codes(lumped)) - set(codes(whole))
    for few, every in zip(lumped.curve, whole.curve, strict=True):
        assert few.sfc_percent == pytest.approx(every.sfc_percent, abs=0.5)
    assert lumped.clear_point_c == pytest.approx(whole.clear_point_c, abs=0.1)


def test_a_tag_without_values_stays_liquid_with_a_note():
    fat = one({"PPP": 95, "OOO": 5}, model="zeberg", form="beta", temperatures_c=[-20])
    assert fat.curve[0].sfc_percent == pytest.approx(95, abs=1e-3)
    (note,) = (note for note in fat.notes if note.code == "no_pure_values")
    assert "5.00 % of the fat (such as OOO)" in note.text
    assert "not_compared" in codes(fat)


def test_a_trace_for_which_a_model_runs_away_does_not_set_the_clear_point():
    # Seilert's set II puts β of some linolenic TAGs far above 128 °C.
    fat = one("palm", model="seilert-2", form="beta", temperatures_c=[20])
    assert fat.clear_point_c < melting_properties("PPP", model="seilert-2").forms.beta.tm_c
    assert "no_pure_values" in codes(fat)


def test_values_out_of_order_are_noted_in_the_forms_they_concern():
    # wesdorp-b's check values for POS are 20.96, 37.92 and 37.63 °C.
    assert "out_of_order" in codes(one({"POS": 1}, model="wesdorp-b", form="beta"))
    assert "out_of_order" not in codes(one({"POS": 1}, model="wesdorp-b", form="alpha"))


def test_the_search_for_the_slip_point_stays_above_absolute_zero():
    tag, cold = parse_tag("PPP").tag, Fusion(tm_k=3, dh_kj_mol=10)
    system = System({tag: 100}, {tag: cold}, miscibility_of("beta"), USUAL)
    assert finish(MeltingRange(system).temperature_k(5)) == pytest.approx(3, abs=0.01)


def test_a_clear_point_set_by_a_trace_names_it():
    fat = one({"SSS": 0.5, "OOO": 99.5}, form="beta", temperatures_c=[20])
    assert "SSS (0.50 % of the fat" in fat.notes[-1].text
    assert "clear_point_from_traces" not in codes(one({"SSS": 20, "OOO": 80}))


def test_a_vanishing_share_of_a_blend_is_nothing():
    blend = tag_composition(["palm", {"SSS": 1}], blend=[1e-320, 1])
    assert solids(blend, [20]) == [100]


def test_a_fat_mostly_without_values_is_refused():
    with pytest.raises(TpcError, match="zeberg gives no possible Tm and ΔH"):
        one("palm", model="zeberg")


@pytest.mark.parametrize("model", ["wesdorp-a", "wesdorp-b", "seilert-1", "seilert-2"])
def test_the_published_models_leave_palm_oil_partly_solid(model):
    cool, hot = solids("palm", [15, 70], model=model)
    assert 10 < cool < 90
    assert hot == 0


@pytest.mark.parametrize("temperatures", [[], [293.15], [math.nan], [-274]])
def test_impossible_temperatures_are_refused(temperatures):
    with pytest.raises(TpcError, match=r"[Tt]emperature"):
        one("palm", temperatures_c=temperatures)


def test_progress_only_rises():
    shares = []
    solid_fat_content(["palm", "shea"], progress=shares.append)
    assert shares == sorted(shares)
    assert 0 <= shares[0] < 0.5 < shares[-1] <= 1
