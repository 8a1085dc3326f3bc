from dataclasses import replace

import pytest

from tests.fats.samples import by_mole, codes, moles_of, tag_fat
from tpc.core.errors import TpcError
from tpc.fats.placing import fat_of
from tpc.fats.presets import PRESET_NAMES, preset
from tpc.molecules.mixtures import TagMixture, acid_profile


def test_the_random_rule_is_the_binomial_with_mirror_images_merged():
    fat = fat_of(by_mole({"16:0": 1, "18:1": 1}), "random")
    eighths = {"PPP": 1, "PPO": 2, "POP": 1, "POO": 2, "OPO": 1, "OOO": 1}
    assert moles_of(fat) == pytest.approx({tag: n / 8 for tag, n in eighths.items()})
    assert fat.rule == "random"


def test_the_vegetable_rule_keeps_palmitic_outside():
    fat = fat_of(by_mole({"16:0": 1, "18:1": 1}), "vegetable")
    assert moles_of(fat) == pytest.approx({"POP": 9 / 16, "POO": 6 / 16, "OOO": 1 / 16})
    assert fat.rule == "vegetable"


@pytest.mark.parametrize(
    ("name", "doubted"),
    [
        ("palm", True),
        ("palm-stearin", True),
        ("beef-tallow", True),
        ("shea", False),
        ("olive", False),
    ],
)
def test_the_vegetable_rule_is_doubted_where_the_kind_has_trisaturated_tags(name, doubted):
    assert ("few_trisaturated" in codes(fat_of(preset(name), "vegetable"))) == doubted


def test_a_samples_own_rule_is_its_default():
    assert fat_of(replace(by_mole({"16:0": 1, "18:1": 1}), rule="random")).rule == "random"


def test_three_measured_positions_are_all_used():
    sn1, sn2, sn3 = (by_mole({acid: 1}).mass_percent for acid in ("16:0", "18:1", "18:0"))
    profile = replace(by_mole({"16:0": 1, "18:1": 1, "18:0": 1}), sn2_mass_percent=sn2)
    independent = fat_of(profile, "vegetable")
    assert moles_of(independent) == pytest.approx({"POP": 0.25, "POS": 0.5, "SOS": 0.25})
    known = replace(profile, sn1_mass_percent=sn1, sn3_mass_percent=sn3)
    assert moles_of(fat_of(known)) == pytest.approx({"POS": 1})
    assert "sn2_conflict" not in codes(fat_of(known))
    assert "sn2_conflict" in codes(fat_of(replace(known, sn3_mass_percent=sn1)))


def test_saturated_acids_overflow_into_the_middle_once_the_outside_is_full():
    assert moles_of(fat_of(by_mole({"16:0": 9, "18:1": 1}), "vegetable")) == pytest.approx(
        {"PPP": 0.7, "POP": 0.3}
    )
    assert moles_of(fat_of(by_mole({"18:0": 1}))) == pytest.approx({"SSS": 1})


def test_shorter_saturated_acids_may_take_the_middle():
    assert moles_of(fat_of(by_mole({"14:0": 1, "18:0": 2}), "vegetable")) == pytest.approx(
        {"SMS": 1}
    )


def test_an_sn2_profile_wins_over_a_rule_and_says_so():
    fat = fat_of(by_mole({"16:0": 1, "18:1": 2}, sn2={"16:0": 1}), "random")
    assert moles_of(fat) == pytest.approx({"OPO": 1})
    assert fat.rule == "sn2"
    assert codes(fat) == ["rule", "rule_not_used"]


def test_a_slight_conflict_with_sn2_becomes_zero_with_a_note():
    fat = fat_of(by_mole({"16:0": 32.8, "18:1": 67.2}, sn2={"16:0": 100}))
    assert moles_of(fat) == pytest.approx({"OPO": 1})
    assert "-0.80 % for the outer positions; zero is used" in fat.notes[-1].text


@pytest.mark.parametrize(
    ("total", "sn2"),
    [({"16:0": 32.6, "18:1": 67.4}, {"16:0": 100}), ({"18:1": 100}, {"16:0": 3, "18:1": 97})],
)
def test_a_larger_conflict_is_refused_and_explained(total, sn2):
    with pytest.raises(TpcError, match=r"conflict: 16:0 is .* at most three times"):
        fat_of(by_mole(total, sn2))


def test_a_list_of_tags_is_taken_as_it_is():
    assert tag_fat("test", POP=1, PPO=1).rule == "measured"


def test_an_unknown_rule_is_refused():
    with pytest.raises(TpcError, match="Did you mean random"):
        fat_of(by_mole({"16:0": 1}), "randon")


def test_a_profile_too_long_to_enumerate_is_refused():
    acids = {f"{n}:1({at}Z)": 1 for n in range(16, 23) for at in range(5, 14)}
    with pytest.raises(TpcError, match="63 acids"):
        fat_of(by_mole(acids))


@pytest.mark.parametrize("name", PRESET_NAMES)
def test_the_tags_of_a_preset_hold_its_acids(name):
    fat = fat_of(preset(name))
    held = acid_profile(TagMixture(name, fat.mass_percent)).mass_percent
    slack = 0.7 if "sn2_conflict" in codes(fat) else 1e-9
    for acid, percent in preset(name).mass_percent.items():
        assert held.get(acid, 0) == pytest.approx(percent, abs=slack)
