"""The rule auto: what it takes a profile for, and where it then puts the acids."""

import random

import pytest

from tests.fats.samples import by_mole, codes
from tpc.api.samples import load_samples
from tpc.fats.formulating import blended
from tpc.fats.placing import fat_of
from tpc.fats.presets import preset
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import AcidProfile, TagMixture, acid_profile, mole_fractions

ONG_AND_GOH_PALM = {"14:0": 1.1, "16:0": 44.3, "18:0": 4.6, "18:1": 39, "18:2": 10.5}


def by_acids(name):
    return fat_of(AcidProfile(name, preset(name).mass_percent))


def share(fat, counts):
    return 100 * sum(x for tag, x in mole_fractions(fat.mass_percent).items() if counts(tag))


def acids_of(fat):
    return acid_profile(TagMixture(fat.name, fat.mass_percent))


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("palm", "palmitic"),
        ("palm-stearin", "palmitic"),
        ("cocoa-butter", "stearic_butter"),
        ("shea", "stearic_butter"),
        ("coconut", "lauric"),
        ("palm-kernel-hydrogenated", "lauric"),
        ("nutmeg", "lauric"),
        ("olive", "liquid_oil"),
        ("cottonseed", "liquid_oil"),
        ("butter", "milk_fat"),
        ("lard", "lard"),
        ("beef-tallow", "animal"),
        ("soybean-hydrogenated", "hydrogenated"),
        ("soybean-part-hydrogenated", "part_hydrogenated"),
    ],
)
def test_a_fat_is_known_by_its_acids(name, kind):
    fat = by_acids(name)
    assert fat.kinds[kind] > 0.85
    assert "kind_in_doubt" not in codes(fat)


def test_positions_are_near_the_measured_ones():
    # Ong and Goh: 72 % of lard's sn-2 is palmitic, and 13 % of palm oil's is saturated.
    assert share(by_acids("lard"), lambda tag: tag.sn2 == FattyAcid(16)) == pytest.approx(72, abs=5)
    palm = fat_of(load_samples(ONG_AND_GOH_PALM).samples[0])
    saturated = share(palm, lambda tag: not tag.sn2.double_bonds)
    assert saturated == pytest.approx(13, abs=6)
    assert share(by_acids("cocoa-butter"), lambda tag: tag.is_saturated) == pytest.approx(
        1.2, abs=0.4
    )


def test_butyric_acid_keeps_to_one_position_of_milk_fat():
    def twice(tag):
        return tag.acids.count(FattyAcid(4)) > 1

    assert share(by_acids("butter"), twice) < 0.6 * share(fat_of(preset("butter"), "random"), twice)


@pytest.mark.parametrize(
    "names",
    [("coconut", "palm"), ("soybean-hydrogenated", "sunflower"), ("palm-stearin", "soybean")],
)
def test_a_blend_given_as_one_profile_is_pointed_out(names):
    blend = blended([by_acids(name) for name in names], [40, 60])
    assert "kind_in_doubt" in codes(fat_of(acids_of(blend)))


def test_a_mid_fraction_is_told_from_a_stearin_by_its_linoleic_acid():
    middle = fat_of(by_mole({"16:0": 58, "18:0": 6, "18:1": 33.5, "18:2": 2.5}))
    stearin = fat_of(by_mole({"16:0": 58, "18:0": 6, "18:1": 29, "18:2": 7}))
    few, many = (share(fat, lambda tag: tag.is_saturated) for fat in (middle, stearin))
    assert few < many / 3
    assert "kind_in_doubt" in codes(middle)


def test_a_stray_short_acid_does_not_make_fish_oil_milk_fat():
    acids = {**preset("salmon").mass_percent, FattyAcid(8): 1}
    assert "milk_fat" not in fat_of(AcidProfile("salmon", acids)).kinds


def test_any_profile_keeps_its_acids():
    names = ["4:0", "8:0", "10:0", "12:0", "14:0", "16:0", "17:0", "18:0", "22:0"]
    names += ["16:1", "18:1", "18:1t", "18:2", "18:3"]
    chance = random.Random(1)
    for _ in range(150):
        chosen = chance.sample(names, chance.randint(1, 6))
        profile = by_mole({name: chance.random() ** 4 + 1e-6 for name in chosen})
        fat = fat_of(profile)
        assert acids_of(fat).mass_percent == pytest.approx(profile.mass_percent, abs=1e-5), chosen
        assert sum(fat.kinds.values()) == pytest.approx(1)
