"""The default curve, from the acid profile alone, against measurements and its own promises."""

import csv
from dataclasses import replace
from functools import cache
from itertools import pairwise
from statistics import fmean

import pytest

from tests.fats.samples import codes
from tpc.api.composition import tag_composition
from tpc.api.samples import load_samples
from tpc.api.sfc import solid_fat_content
from tpc.api.tag import melting_properties
from tpc.core.errors import TpcError
from tpc.fats.accuracy import fat_accuracy
from tpc.fats.curves import curve_of
from tpc.fats.fitted import shipped_fit
from tpc.fats.placing import fat_of
from tpc.fats.presets import PRESET_NAMES, preset
from tpc.melting.registry import get_model
from tpc.molecules.forms import FORMS
from tpc.molecules.mixtures import AcidProfile, TagMixture, acid_profile, scaled_to


def one(source, **options):
    (result,) = solid_fat_content(source, **options)
    return result


@cache
def by_acids(name):
    """A preset's curve without its sn-2 profile."""
    return one(AcidProfile(name, preset(name).mass_percent), temperatures_c=range(-20, 81))


def at(result, t_c):
    return next(point for point in result.curve if point.t_c == t_c)


def rows_of(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_measured_fats_are_met_as_closely_as_results_state(shared):
    misses = {}
    for file, folder in (("sfc", "sfc-fats"), ("sfc-fractions", "sfc-fractions")):
        rows = rows_of(shared / f"data/{file}-measured.csv")
        for name in {row["fat"] for row in rows}:
            measured = {
                float(r["t_c"]): float(r["median_percent"]) for r in rows if r["fat"] == name
            }
            (sample,) = load_samples(shared / f"data/{folder}/{name}.csv").samples
            rule = "random" if name.startswith("interesterified") else None
            fat = one(replace(sample, sn2_mass_percent=None), temperatures_c=measured, rule=rule)
            misses[name] = [abs(point.sfc_percent - measured[point.t_c]) for point in fat.curve]
    overall = fmean(miss for own in misses.values() for miss in own)
    assert len(misses) == 9
    assert overall <= 4
    assert all(fmean(own) <= (10 if name == "palm-olein" else 7) for name, own in misses.items())
    stated = fat_accuracy().overall.fitted_error_points
    assert overall == pytest.approx(stated, abs=0.03), "run build/fit_fats.py again"


def test_the_shipped_fit_met_its_targets_on_fats_left_out():
    overall = fat_accuracy().overall
    assert overall.left_out_error_points <= 5
    assert 85 <= overall.coverage_percent <= 95
    assert len(shipped_fit()["melting"]) + len(shipped_fit()["placing"]) == 10


def test_slip_and_dropping_points_are_met(shared):
    rows = rows_of(shared / "data/fat-single-values.csv")
    misses = [
        abs(by_acids(row["fat"]).slip_point_c - (float(row["low"]) + float(row["high"])) / 2)
        for row in rows
        if row["quantity"] in ("slip", "dropping") and row["trust"] != "low"
    ]
    assert len(misses) == 6
    assert fmean(misses) <= 2.5


def test_milk_fat_is_inside_the_ranges_of_versteeg_and_others():
    assert 49.9 <= at(by_acids("butter"), 5).sfc_percent <= 66.1
    assert 14.6 <= at(by_acids("butter"), 20).sfc_percent <= 29.6


def test_cocoa_butter_is_tempered_unless_another_form_is_asked_for():
    for fat in by_acids("cocoa-butter"), one("cocoa-butter"), one("cocoa-butter", form="beta"):
        assert fat.form == "beta"
        assert at(fat, 20).sfc_percent > 70
        assert 32 <= fat.slip_point_c <= 36
    assert one("cocoa-butter", form="beta_prime").slip_point_c < 30


@pytest.mark.parametrize("name", ["soybean", "sunflower", "canola"])
def test_salad_oils_are_liquid_at_ten_degrees(name):
    assert at(by_acids(name), 10).sfc_percent == 0


@pytest.mark.parametrize("name", PRESET_NAMES)
def test_every_preset_melts_steadily_inside_its_interval_with_at_most_one_warning(name):
    fat = one(name, temperatures_c=range(-10, 81))
    for colder, warmer in pairwise(fat.curve):
        assert colder.sfc_percent >= warmer.sfc_percent - 1e-9
        assert colder.heat_to_melt_j_g >= warmer.heat_to_melt_j_g - 1e-9
    for point in fat.curve:
        low, high = point.sfc_interval_percent
        assert 0 <= low <= point.sfc_percent <= high <= 100
        assert (point.sfc_percent == 0) == (point.t_c >= fat.clear_point_c)
    assert sum(note.level == "warning" for note in fat.notes) <= 1


@pytest.mark.parametrize("form", FORMS)
def test_a_pure_tag_still_melts_sharply_with_its_own_enthalpy(form):
    pure = melting_properties("POS").forms[form]
    fat = one({"POS": 100}, form=form, temperatures_c=[pure.tm_c - 0.01, pure.tm_c + 0.01])
    assert [point.sfc_percent for point in fat.curve] == pytest.approx([100, 0])
    assert [point.heat_to_melt_j_g for point in fat.curve] == pytest.approx([pure.dh_j_g, 0])


@pytest.mark.parametrize("name", ["palm", "palm-stearin", "palm-kernel", "cocoa-butter", "lard"])
def test_moving_one_acid_by_a_point_moves_the_curve_by_a_few(name):
    # A point of one acid changes 3 % of the TAGs, and those dissolve about as much again.
    def curve(masses):
        fat = fat_of(AcidProfile(name, scaled_to(100, masses)))
        solved = curve_of(fat, None, "nmr", get_model())
        return [solved.solid_percent(t_c) for t_c in range(10, 56, 5)]

    masses = {acid: x for acid, x in preset(name).mass_percent.items() if x > 1}
    before = curve(masses)
    for acid in masses:
        for change in (1, -1):
            after = curve({**masses, acid: masses[acid] + change})
            assert after == pytest.approx(before, abs=7), (acid, change)


@pytest.mark.parametrize(
    ("first", "share", "second"),
    [
        ("palm", 50, "sunflower"),
        ("palm", 50, "coconut"),
        ("palm-stearin", 60, "palm-kernel-olein"),
        ("soybean-hydrogenated", 20, "soybean"),
        ("cocoa-butter", 80, "butter"),
        ("beef-tallow", 60, "canola"),
    ],
)
def test_a_blend_given_as_one_profile_is_near_the_blend_of_its_parts(first, share, second):
    (blend,) = tag_composition([first, second], blend=[share, 100 - share])
    acids = acid_profile(TagMixture("blend", blend.fat.mass_percent)).mass_percent
    profile = AcidProfile("blend", scaled_to(100, {a: x for a, x in acids.items() if x > 0.2}))
    parts, whole = (one(fat, temperatures_c=range(10, 41, 5)).curve for fat in (blend, profile))
    assert fmean(abs(a.sfc_percent - b.sfc_percent) for a, b in zip(parts, whole, strict=True)) < 5


def test_a_temperature_does_not_depend_on_the_others_asked_for():
    alone = at(one("palm", temperatures_c=[22]), 22)
    assert alone.sfc_percent == pytest.approx(at(by_acids("palm"), 22).sfc_percent, abs=1e-9)


@pytest.mark.parametrize("method", ["nmr", "equilibrium"])
def test_the_area_under_the_heat_flow_is_the_heat_absorbed(method):
    curve = one({"PPP": 1, "POP": 2, "OOO": 1}, method=method).curve
    area = sum(5 * (a.heat_flow_j_g_k + b.heat_flow_j_g_k) / 2 for a, b in pairwise(curve))
    assert area == pytest.approx(curve[-1].heat_absorbed_j_g)
    assert area > 50


def test_coconut_oil_takes_the_heat_that_kahwaji_and_white_measured():
    assert 94 <= at(by_acids("coconut"), -20).heat_to_melt_j_g <= 116


def test_intervals_are_wider_for_a_kind_that_was_never_compared():
    def width(name):
        point = min(by_acids(name).curve, key=lambda point: abs(point.sfc_percent - 30))
        return point.sfc_interval_percent[1] - point.sfc_interval_percent[0]

    assert width("lard") > 1.5 * width("palm")
    assert "not_compared" in set(codes(by_acids("lard"))) - set(codes(by_acids("palm")))


def test_palm_olein_is_said_to_set_slowly():
    assert "slow_to_crystallise" in set(codes(one("palm-olein"))) - set(codes(one("palm")))


def test_an_untempered_mid_fraction_is_pointed_to_its_tempered_curve():
    tags = {"POP": 68, "POS": 13, "PLiP": 8, "POO": 9, "PPP": 2}
    (warning,) = (note for note in one(tags).notes if note.level == "warning")
    assert "choose the form β" in warning.text
    assert one(tags, form="beta").slip_point_c > one(tags).slip_point_c + 5


def test_the_solid_and_the_liquid_add_up_to_the_fat():
    result = one("palm", temperatures_c=[22], fractionate_at_c=22)
    split = result.fractionation
    assert split.solid.yield_percent == pytest.approx(result.curve[0].sfc_percent, abs=0.01)
    rest = {tag.name: tag.mass_percent for tag in tag_composition("palm")[0].triglycerides}
    for fraction in split.solid, split.liquid:
        for tag in fraction.triglycerides:
            rest[tag.name] -= tag.mass_percent * fraction.yield_percent / 100
    assert max(map(abs, rest.values())) < 1e-5


def test_a_tag_without_values_stays_liquid():
    fat = one({"PPP": 95, "OOO": 5}, model="zeberg", form="beta", temperatures_c=[-20])
    assert fat.curve[0].sfc_percent == pytest.approx(95, abs=0.01)
    assert "no_pure_values" in codes(fat)
    with pytest.raises(TpcError, match="zeberg gives no possible Tm and ΔH"):
        one("palm", model="zeberg")


def test_an_unknown_method_is_refused():
    with pytest.raises(TpcError, match="Choose from: nmr, equilibrium"):
        one("palm", method="nrm")
