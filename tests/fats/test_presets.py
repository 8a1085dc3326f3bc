"""The presets against their sources."""

import csv
from collections import Counter

import pytest

from tpc.core.errors import TpcError
from tpc.fats.placing import fat_of
from tpc.fats.presets import PRESETS, preset, preset_name
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.mixtures import mole_fractions


def percent(name, acid):
    return preset(name).mass_percent[parse_acid(acid).acid]


def test_every_usda_fat_is_a_preset_with_its_totals(shared):
    fats = {}
    with (shared / "data/usda-fats.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            fat = "USDASR28:" + row["fat"].replace(" ", "")
            fats.setdefault(fat, {})[row["acid"]] = float(row["g_per_100_g"])
    names = {entry.source.replace(" ", ""): name for name, entry in PRESETS.items()}
    del fats["USDASR28:Vegetableoil,palmkernel"]  # its preset follows the Codex ranges
    assert len(fats) == 53
    for fat, grams in fats.items():
        if names[fat] == "soybean-part-hydrogenated":
            grams["18:3"] += 0.495  # USDA's total leaves out the isomers that it lists.
        found = Counter()
        for acid, share in preset(names[fat]).mass_percent.items():
            found[f"{acid.carbons}:{len(acid.double_bonds)}"] += share
        expected = {acid: 100 * amount / sum(grams.values()) for acid, amount in grams.items()}
        assert found == pytest.approx(expected, abs=0.005), fat


def test_isomers_are_kept_apart():
    name = "soybean-part-hydrogenated"
    assert percent(name, "elaidic") / percent(name, "oleic") == pytest.approx(29.638 / 31.487)
    assert percent("papaya", "γ-linolenic") == pytest.approx(0.1, abs=0.001)


@pytest.mark.parametrize("name", ["cocoa-butter", "lard"])
def test_sn2_data_leave_no_outer_share_below_minus_1_percent(name):
    profile = preset(name)
    total, middle = mole_fractions(profile.mass_percent), mole_fractions(profile.sn2_mass_percent)
    assert all((3 * total[acid] - x) / 2 >= -0.01 for acid, x in middle.items())
    assert sum(fat_of(profile).mass_percent.values()) == pytest.approx(100)


def test_lard_has_palmitic_acid_in_the_middle():
    middle = mole_fractions(preset("lard").sn2_mass_percent)
    assert middle[parse_acid("16:0").acid] == pytest.approx(72 / 94)


def test_the_palm_presets_are_inside_the_codex_ranges(shared):
    with (shared / "data/codex-palm-ranges.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len({row["fat"] for row in rows}) == 7
    for row in rows:
        found = preset(row["fat"]).mass_percent.get(parse_acid(row["acid"]).acid, 0)
        assert float(row["low_percent"]) <= round(found, 1) <= float(row["high_percent"]), row


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("rapeseed", "canola"),
        ("Linseed oil", "flaxseed"),
        ("milk fat", "butter"),
        ("Ghee", "butter"),
        ("tallow", "beef-tallow"),
    ],
)
def test_presets_answer_to_their_other_names(spelling, name):
    assert preset(spelling).name == name


def test_no_name_belongs_to_two_presets():
    for name, entry in PRESETS.items():
        assert {preset_name(each) for each in (name, *entry.other_names.split())} == {name}


def test_gaps_in_a_source_are_stated():
    (other,) = preset("papaya").left_out
    assert other.percent == pytest.approx(0.85, abs=0.001)
    assert any("86.2 g" in note.text or "86.3 g" in note.text for note in preset("cod-liver").notes)


def test_a_preset_cannot_be_changed_for_the_next_caller():
    preset("olive").mass_percent[parse_acid("16:0").acid] = 0
    assert percent("olive", "16:0") > 10


def test_a_misspelt_preset_gets_a_suggestion():
    with pytest.raises(TpcError, match="Did you mean olive"):
        preset("olvie")
