"""Measured positions under the rule auto: they are met, and the kind says which chains meet."""

from collections import Counter
from dataclasses import replace

import pytest

from tests.fats.samples import by_mole, moles_of
from tpc.fats.placing import fat_of
from tpc.molecules.mixtures import TagMixture, acid_profile, mole_fractions

# Ong and Goh's palm oil.
PALM = {"14:0": 1.1, "16:0": 44.3, "18:0": 4.6, "18:1": 39, "18:2": 10.5}
PALM_SN2 = {"16:0": 11, "18:0": 2, "18:1": 65, "18:2": 22}


def trisaturated(fat):
    return sum(x for tag, x in mole_fractions(fat.mass_percent).items() if tag.is_saturated)


def with_three_positions():
    sn1 = {"14:0": 2, "16:0": 56, "18:0": 4, "18:1": 31, "18:2": 7}
    sn3 = {acid: 3 * x - sn1[acid] - PALM_SN2.get(acid, 0) for acid, x in PALM.items()}
    whole = sum(sn3.values())
    total = {a: sn1[a] + PALM_SN2.get(a, 0) + 100 * sn3[a] / whole for a in PALM}
    outer = {"sn1_mass_percent": sn1, "sn3_mass_percent": sn3}
    return replace(
        by_mole(total, PALM_SN2), **{key: by_mole(x).mass_percent for key, x in outer.items()}
    )


@pytest.mark.parametrize("profile", [by_mole(PALM, PALM_SN2), with_three_positions()])
def test_the_measured_acids_are_met_and_saturated_chains_still_go_together(profile):
    fat = fat_of(profile)
    middle = Counter()
    for tag, x in mole_fractions(fat.mass_percent).items():
        middle[tag.sn2] += x
    assert middle == pytest.approx(mole_fractions(profile.sn2_mass_percent))
    held = acid_profile(TagMixture(fat.name, fat.mass_percent))
    assert held.mass_percent == pytest.approx(profile.mass_percent)
    assert trisaturated(fat) > 1.1 * trisaturated(fat_of(profile, "vegetable"))


def test_an_sn2_profile_like_the_total_one_is_an_interesterified_fat():
    shuffled = fat_of(by_mole(PALM), "random")
    assert moles_of(fat_of(by_mole(PALM, PALM))) == pytest.approx(moles_of(shuffled))
