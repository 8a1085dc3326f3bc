"""Fats anchored to measured curves, alone, in blends and after treatments."""

import csv
from collections import defaultdict
from itertools import pairwise
from statistics import fmean

import pytest

from tests.fats.samples import codes
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content
from tpc.core.errors import TpcError

# Made up, and a few points from the model's palm oil.
PALM = {10: 57, 15: 44, 20: 29, 25: 18, 30: 12, 35: 8, 40: 4, 45: 0}


def curve(result):
    return {point.t_c: point.sfc_percent for point in result.curve}


def melted(source, temperatures, **options):
    (result,) = solid_fat_content(source, temperatures_c=temperatures, **options)
    return result


@pytest.fixture
def refinery(shared):
    """For each measured fat, the file of its composition and its curve."""
    data, curves = shared / "data", defaultdict(dict)
    for name in ("sfc-measured.csv", "sfc-fractions-measured.csv"):
        for row in csv.DictReader((data / name).read_text("utf-8").splitlines()):
            curves[row["fat"]][float(row["t_c"])] = float(row["median_percent"])
    return {name: (next(data.glob(f"sfc-f*/{name}.csv")), curves[name]) for name in curves}


def anchored(path, points, **options):
    (plain,) = tag_composition(path, **options)
    return tag_composition(plain, measured={plain.sample: points})[0]


def test_each_measured_fat_comes_within_a_point_of_its_own_curve(refinery):
    assert len(refinery) == 9
    for name, (path, points) in refinery.items():
        fat = anchored(path, points, interesterify=name.startswith("interesterified"))
        result = melted(fat, points)
        assert curve(result) == pytest.approx(points, abs=1), name
        assert "anchor_implausible" not in codes(result), name


def from_fractions(refinery, whole, olein_percent, temperatures):
    """The mean errors of the anchored blend, and of the weighted mean of the measured curves."""
    stem, parts = whole.removesuffix("-oil"), [olein_percent, 100 - olein_percent]
    fractions = [refinery[f"{stem}-{kind}"] for kind in ("olein", "stearin")]
    blend = tag_composition([anchored(*fraction) for fraction in fractions], blend=parts)
    predicted, measured = curve(melted(blend, temperatures)), refinery[whole][1]
    mean = {t: fmean([points.get(t, 0) for _, points in fractions], parts) for t in temperatures}
    return [fmean(abs(each[t] - measured[t]) for t in temperatures) for each in (predicted, mean)]


def test_palm_kernel_oil_follows_from_its_anchored_fractions(refinery):
    error, of_the_mean = from_fractions(refinery, "palm-kernel-oil", 65, range(10, 36, 5))
    assert of_the_mean == pytest.approx(5.3, abs=0.1)
    assert error <= 3


@pytest.mark.parametrize("method", ["nmr", "equilibrium"])
def test_an_anchored_fat_meets_its_curve_and_says_what_was_adjusted(method):
    result = melted("palm", range(5, 56, 5), measured={"Palm oil": PALM}, method=method)
    assert {t: curve(result)[t] for t in PALM} == pytest.approx(PALM, abs=1)
    assert all(100 >= a >= b - 1e-3 and b >= 0 for a, b in pairwise(curve(result).values()))
    assert 35 < result.slip_point_c < 40
    assert [code for code in codes(result) if code.startswith("anchor")] == ["anchored"]


@pytest.mark.parametrize(
    ("fat", "points"),
    [
        ("soybean-hydrogenated", {10: 99, 20: 98.5, 30: 97, 40: 95, 50: 92, 60: 60, 70: 0}),
        ("sunflower", {10: 2.5, 20: 2.6, 30: 1.8, 50: 1.2}),
        ("cocoa-butter", {10: 84, 20: 77, 25: 71, 30: 48, 33: 9, 35: 0}),
        ("lard", {20: 30}),
    ],
)
def test_plateaus_cliffs_and_scatter_are_followed_too(fat, points):
    result = melted(fat, range(-20, 90), measured={fat: points})
    assert {t: curve(result)[t] for t in points} == pytest.approx(points, abs=0.2)
    assert all(100 >= a >= b - 1e-9 and b >= 0 for a, b in pairwise(curve(result).values()))
    assert all((sfc > 0) == (t < result.clear_point_c - 1e-3) for t, sfc in curve(result).items())


def test_a_known_shift_of_a_tag_is_found_and_acts_at_another_dilution():
    # Tristearin in an oil, as it would be if every temperature were 3 K higher.
    def warmer(fat, temperatures):
        return {t + 3: sfc for t, sfc in curve(melted(fat, temperatures, form="beta")).items()}

    hard, diluted = {"SSS": 40, "OOO": 60}, {"SSS": 10, "OOO": 90}
    (fat,) = tag_composition(hard, measured={"sample": warmer(hard, range(45, 70, 4))})
    blend = tag_composition([fat, {"OOO": 100}], blend=[25, 75])
    expected = warmer(diluted, range(45, 62, 4))
    assert curve(melted(blend, expected, form="beta")) == pytest.approx(expected, abs=0.6)
    assert curve(melted(diluted, expected, form="beta")) != pytest.approx(expected, abs=2)


def test_a_fat_blended_with_itself_keeps_its_curve():
    (fat,) = tag_composition("palm", measured={"palm": PALM})
    blend = tag_composition([fat, fat], blend=[30, 70])
    assert curve(melted(blend, PALM)) == pytest.approx(curve(melted(fat, PALM)), abs=0.01)


def test_the_curve_of_another_fat_gets_a_warning():
    stearin = {10: 85, 20: 70, 30: 48, 40: 27, 50: 11}
    assert "anchor_implausible" in codes(melted("olive", [20], measured={"olive": stearin}))


@pytest.mark.parametrize("treatment", ["hydrogenate", "interesterify"])
def test_a_treatment_ends_the_anchor_and_says_so(treatment):
    with_curve = tag_composition("palm", measured={"palm": PALM}, **{treatment: True})
    result = melted(with_curve, [20, 55])
    assert curve(result) == curve(melted(tag_composition("palm", **{treatment: True}), [20, 55]))
    assert [code for code in codes(result) if code.startswith("anchor")] == ["anchor_lost"]


@pytest.mark.parametrize("treated", ["hydrogenated:palm", "olein@20:palm"])
def test_so_does_a_treatment_that_is_written_before_the_name(treated):
    result = melted(treated, [20], measured={"palm": PALM})
    assert "anchor_lost" in codes(result)


def test_a_mistyped_name_does_not_leave_a_fat_unanchored_without_a_word():
    _, olive = tag_composition(["palm", "olive"], measured={"palm": PALM, "oliv": {0: 9}})
    assert "measured_unmatched" in codes(olive)


@pytest.mark.parametrize(
    ("measured", "message"),
    [
        ({"palm": {10: 50, 20: 25, 30: 31}}, "rises from 25 % at 20 °C to 31 % at 30 °C"),
        ({"palm": {10: 50, 15: 50.4, 20: 50.8}}, "rises from 50 % at 10 °C"),
        ({"palm": {10: 101}}, "from 0 to 100"),
        ({"palm": {10: float("nan")}}, "from 0 to 100"),
        ({"palm": {293: 20}}, "in °C"),
        ({"palm": {}}, "must map temperatures"),
        ("T,palm\n10,50\n10,55", "two values at 10 °C"),
        ("T,lard\n10,50\n20,25", 'The curves are "lard"'),
    ],
)
def test_a_bad_curve_is_refused(measured, message):
    with pytest.raises(TpcError, match=message):
        solid_fat_content("palm", measured=measured)
