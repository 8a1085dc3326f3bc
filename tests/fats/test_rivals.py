"""Acids that fit two kinds of fat: the interval spans both, and a warning says so."""

from collections import Counter
from dataclasses import replace

import pytest

from tests.fats.samples import by_mole, codes
from tpc.fats.curves import curve_of
from tpc.fats.fat import with_measured
from tpc.fats.formulating import blended, hydrogenated, interesterified
from tpc.fats.fractions import treatment_of
from tpc.fats.placing import fat_of
from tpc.fats.presets import PRESET_NAMES, preset
from tpc.melting.registry import get_model
from tpc.molecules.mixtures import (
    TagMixture,
    acid_profile,
    mass_percents,
    mole_fractions,
    scaled_to,
)

HIGH_STEARIC = {"16:0": 5, "18:0": 20, "18:1": 70, "18:2": 5}


def curve(fat, method="nmr"):
    return curve_of(fat, None, method, get_model())


def as_parts_and_as_one(hard, oil, percent):
    parts = blended([fat_of(preset(hard)), fat_of(preset(oil))], [percent, 100 - percent])
    return parts, fat_of(acid_profile(TagMixture("blend", parts.mass_percent)))


def spans(fat, other, method="nmr"):
    doubted, true = curve(fat, method), curve(other, method)
    intervals = {t_c: doubted.interval_percent(t_c) for t_c in range(10, 51, 10)}
    return all(low <= true.solid_percent(t) <= high for t, (low, high) in intervals.items())


@pytest.mark.parametrize(
    "blend",
    [
        ("soybean-hydrogenated", "sunflower-high-oleic", 10),
        ("soybean-hydrogenated", "olive", 25),
        ("soybean-hydrogenated", "palm", 12),
        ("palm-stearin", "safflower-high-oleic", 35),
        ("palm-stearin", "canola", 40),
        ("palm-olein", "soybean", 50),
    ],
)
def test_a_blend_given_as_one_profile_spans_the_blend_of_its_parts(blend):
    parts, one = as_parts_and_as_one(*blend)
    assert "kind_in_doubt" in codes(one)
    assert spans(one, parts)


def test_the_equilibrium_spans_it_too():
    parts, one = as_parts_and_as_one("soybean-hydrogenated", "olive", 25)
    assert spans(one, parts, "equilibrium")


def test_palm_oil_is_found_in_canola_oil():
    parts, one = map(curve, as_parts_and_as_one("palm", "canola", 50))
    for t_c in (10, 20, 30):
        assert one.solid_percent(t_c) == pytest.approx(parts.solid_percent(t_c), abs=5)


def test_a_soft_stearin_spans_the_mid_fraction_of_the_same_acids():
    profile = by_mole({"16:0": 52, "18:0": 5, "18:1": 35, "18:2": 8})
    assert "kind_in_doubt" in codes(fat_of(profile))
    assert spans(fat_of(profile), fat_of(profile, "vegetable"))


def test_a_doubt_passes_into_a_blend_and_ends_with_what_settles_it():
    fat = fat_of(by_mole(HIGH_STEARIC))
    mixed = blended([fat, fat_of(preset("canola"))], [3, 1])
    assert curve(mixed).solid_percent(35) == 0
    assert curve(mixed).interval_percent(35)[1] > 10
    settled = interesterified(fat), hydrogenated(fat), with_measured(fat, [(10, 9), (20, 0)])
    assert not any(each.rivals for each in settled)


def test_no_preset_is_in_doubt():
    assert [name for name in PRESET_NAMES if fat_of(preset(name)).rivals] == []


def test_an_sn2_profile_that_may_be_a_blends_leaves_the_doubt():
    parts, _ = as_parts_and_as_one("soybean-hydrogenated", "olive", 20)
    middle = Counter()
    for tag, x in mole_fractions(parts.mass_percent).items():
        middle[tag.sn2] += x
    acids = acid_profile(TagMixture("blend", parts.mass_percent))
    known = fat_of(replace(acids, sn2_mass_percent=mass_percents(middle)))
    assert "kind_in_doubt" in codes(known)
    assert spans(known, parts)


def test_an_sn2_profile_tells_a_mid_fraction_from_a_stearin():
    acids = {"16:0": 52, "18:0": 5, "18:1": 35, "18:2": 8}
    middle = fat_of(by_mole(acids, {"16:0": 5, "18:1": 77, "18:2": 18}))
    stearin = fat_of(by_mole(acids, {"16:0": 26, "18:0": 1, "18:1": 58, "18:2": 15}))
    assert middle.rivals == stearin.rivals == {}
    assert curve(middle).solid_percent(35) < 2 < 10 < curve(stearin).solid_percent(35)


def test_milk_fat_without_its_short_acids_spans_the_whole_fat():
    butter = preset("butter")
    long = {acid: x for acid, x in butter.mass_percent.items() if acid.carbons > 6}
    assert spans(fat_of(replace(butter, mass_percent=scaled_to(100, long))), fat_of(butter))


def test_a_fraction_of_a_doubtful_fat_is_doubtful():
    parts, one = as_parts_and_as_one("palm-stearin", "canola", 40)
    cut = treatment_of("stearin@15")
    assert spans(cut(one), cut(parts))
