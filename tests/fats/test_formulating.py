import math

import pytest

from tests.fats.samples import by_mole, codes, moles_of, tag_fat
from tpc.core.errors import TpcError
from tpc.fats.formulating import blended, hydrogenated, interesterified
from tpc.fats.placing import fat_of


def test_a_blend_is_by_mass_and_adds_up_a_shared_tag():
    blend = blended([tag_fat("a", PPP=50, OOO=50), tag_fat("b", OOO=100)], [2, 3])
    assert blend.mass_percent == pytest.approx(tag_fat("", PPP=20, OOO=80).mass_percent)
    assert blend.name == "40 % a + 60 % b"
    assert blend.notes[0].text.startswith("a, b: ")


def test_a_blend_of_unlike_origins_is_mixed_unless_a_share_is_zero():
    fats = [tag_fat("a", PPP=1), fat_of(by_mole({"18:1": 1}))]
    assert (blended(fats, [1, 1]).rule, blended(fats, [1, 0]).rule) == ("mixed", "measured")


@pytest.mark.parametrize("parts", [[1], [0, 0], [-1, 2], [1, math.nan], [1, math.inf]])
def test_impossible_shares_are_refused(parts):
    with pytest.raises(TpcError, match="share"):
        blended([tag_fat("a", PPP=1), tag_fat("b", OOO=1)], parts)


def test_hydrogenation_keeps_moles_and_positions():
    fat = fat_of(by_mole({"16:0": 3, "18:1": 1, "18:2": 1, "18:1t": 1}), "vegetable")
    hard = hydrogenated(fat)
    assert moles_of(hard) == pytest.approx({"PSP": 9 / 16, "PSS": 6 / 16, "SSS": 1 / 16})
    assert codes(hard) == ["rule", "hydrogenated"]


def test_interesterification_shuffles_every_acid():
    shuffled = interesterified(tag_fat("a", POP=1))
    shares = {"PPP": 8, "PPO": 8, "POP": 4, "POO": 4, "OPO": 2, "OOO": 1}
    assert moles_of(shuffled) == pytest.approx({tag: n / 27 for tag, n in shares.items()})
    assert (shuffled.name, shuffled.rule, codes(shuffled)) == (
        "interesterified a",
        "random",
        ["rule"],
    )
