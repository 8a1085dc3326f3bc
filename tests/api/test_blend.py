import random

import pytest

from tests.fats.samples import codes
from tpc.api.blend import best_blend
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content
from tpc.core.errors import TpcError

HARD, MIDDLE, OIL = {"SSS": 100}, {"trilaurin": 100}, {"OOO": 100}
TRADE = ["palm", "soybean-hydrogenated", "sunflower", "palm-kernel", "shea", "lard"]
TEMPERATURES = range(5, 46, 5)


def shares(blend):
    return [fat.mass_percent for fat in blend.fats]


def curve_of(fats, parts, temperatures=TEMPERATURES, interesterify=False):
    mixed = tag_composition(fats, blend=parts, interesterify=interesterify)
    (known,) = solid_fat_content(mixed, temperatures_c=temperatures)
    return {point.t_c: point.sfc_percent for point in known.curve}


def test_immiscible_fats_are_dosed_by_the_steps_of_the_target():
    # At 10 °C both hard fats are solid; at 47 °C trilaurin has melted and 0.5 % of SSS dissolved.
    blend = best_blend([HARD, MIDDLE, OIL], {10: 55, 47: 20}, form="beta", method="equilibrium")
    assert shares(blend) == pytest.approx([20.4, 34.7, 44.9], abs=0.5)
    assert sum(shares(blend)) == pytest.approx(100)
    assert blend.rms_deviation_points < 0.1


@pytest.mark.parametrize(
    ("fats", "parts", "interesterify"),
    [
        (["palm", "sunflower"], [63, 37], False),
        ([HARD, MIDDLE, OIL], [31, 24, 45], True),
        ([HARD, MIDDLE, {"POP": 100}, OIL], [12, 0, 47, 41], False),
    ],
)
def test_a_blend_is_found_again_from_its_curve(fats, parts, interesterify):
    target = curve_of(fats, parts, range(10, 41, 5), interesterify)
    blend = best_blend(fats, target, interesterify=interesterify, recipes=1)
    assert shares(blend) == pytest.approx(parts, abs=0.5)
    assert [p.sfc_percent for p in blend.curve] == pytest.approx(list(target.values()), abs=0.3)


@pytest.mark.parametrize("seed", range(4))
def test_a_seeded_recipe_of_real_fats_is_recovered_and_no_limit_is_broken(seed):
    rng = random.Random(seed)
    fats = rng.sample(TRADE, 3 + seed % 2)
    parts = [rng.uniform(1, 4) for _ in fats]
    parts = [100 * part / sum(parts) for part in parts]
    target = curve_of(fats, parts)
    least, most = [parts[0] - 4] + [None] * len(fats[1:]), {fats[1]: parts[1] + 4}
    blend = best_blend(fats, target, tolerance_points=3, least_percent=least, most_percent=most)
    assert shares(blend) == pytest.approx(parts, abs=2)
    assert blend.recipes[0].fats == blend.fats
    for recipe in blend.recipes:
        assert shares(recipe)[0] >= least[0] - 1e-5
        assert shares(recipe)[1] <= most[fats[1]] + 1e-5
        again = curve_of(fats, shares(recipe))
        assert again == pytest.approx(target, abs=3)
        assert [p.sfc_percent for p in recipe.curve] == pytest.approx([*again.values()], abs=0.01)
        assert all(p.sfc_interval_percent[0] <= p.sfc_percent for p in recipe.curve)


def test_the_cheapest_recipe_under_a_cap_takes_the_dear_hard_fat_only_as_far_as_it_must():
    # At 0 °C tristearin and trielaidin are solid, so the band asks for 40 % of the two together.
    fats, prices = [HARD, {"trielaidin": 100}, OIL], [3, 2, 1]
    blend = best_blend(fats, {0: (40, 50)}, prices=prices, cheapest=True, max_trans_percent=10)
    assert shares(blend) == pytest.approx([30, 10, 60], abs=1)
    assert 9.9 < blend.trans_percent <= 10
    assert blend.saturated_percent == pytest.approx(shares(blend)[0], abs=0.05)
    assert blend.cost == pytest.approx(1.7, abs=0.02)
    assert [recipe.cost for recipe in blend.recipes] == sorted(r.cost for r in blend.recipes)


def test_a_limit_in_the_way_is_named_and_the_nearest_blend_keeps_it():
    blend = best_blend([HARD, OIL], {20: (30, 35)}, max_saturated_percent=20)
    assert (blend.fits, blend.recipes) == (False, ())
    assert 19.9 < blend.saturated_percent <= 20
    (obstacle,) = blend.obstacles
    assert (obstacle.limit, obstacle.asked_percent) == ("saturated", 20)
    assert obstacle.needed_percent == pytest.approx(30, abs=1)
    assert {"limit_in_the_way", "target_out_of_reach"} <= set(codes(blend))


def test_a_band_that_no_blend_reaches_is_named_rather_than_a_limit():
    blend = best_blend([HARD, OIL], {20: (30, 35), 90: (5, 10)}, most_percent=[80, None])
    assert [(o.limit, o.t_c) for o in blend.obstacles] == [("low", 90)]
    assert "limit_in_the_way" not in codes(blend)


def test_a_cap_that_no_blend_can_keep_gives_no_recipe_although_the_curve_fits():
    limits = {"least_percent": [30, 0], "max_saturated_percent": 10}
    blend = best_blend([HARD, OIL], {20: (20, 40)}, **limits)
    assert (blend.fits, blend.recipes) == (False, ())
    assert blend.obstacles[0].needed_percent == pytest.approx(30, abs=0.1)


def test_shares_that_the_limits_fix_are_kept_to():
    blend = best_blend([HARD, MIDDLE, OIL], {60: 9}, least_percent=[25, 5, 70])
    assert shares(blend) == [25, 5, 70]


def test_a_target_out_of_reach_gets_the_nearest_fat_and_a_note():
    blend = best_blend([{"PPP": 10, "OOO": 90}, OIL], {20: 60})
    assert shares(blend) == [100, 0]
    assert blend.rms_deviation_points == pytest.approx(50, abs=0.5)
    assert "target_out_of_reach" in codes(blend)


def test_too_few_points_for_the_fats_get_a_note():
    assert "blend_not_unique" in codes(best_blend([HARD, MIDDLE, OIL], {20: 30, 80: 0}))


def test_a_recipe_with_an_unpriced_fat_has_no_cost():
    blend = best_blend([HARD, OIL], {20: 30}, prices=[2, None])
    assert blend.cost is None
    assert "price_missing" in codes(blend)


def test_a_doubtful_curve_is_pointed_out_although_no_recipe_holds_its_fat():
    fats, measured = [HARD, OIL, "olive"], {"olive": {10: 85, 30: 48, 50: 11}}
    blend = best_blend(fats, {20: 30}, measured=measured, most_percent={"olive": 0})
    assert "anchor_implausible" in codes(blend)


def test_progress_never_runs_backwards():
    seen = []
    best_blend([HARD, MIDDLE, OIL], {20: (30, 35)}, progress=seen.append)
    assert seen == sorted(seen)
    assert 0 <= seen[0] < seen[-1] <= 1


@pytest.mark.parametrize(
    ("fats", "target", "limits", "message"),
    [
        ([OIL], {20: 30}, {}, "2 to 8 fats, not 1"),
        ([OIL] * 9, {20: 30}, {}, "2 to 8 fats, not 9"),
        ([HARD, OIL], {}, {}, "at least one temperature"),
        ([HARD, OIL], {20: 130}, {}, "from 0 to 100"),
        ([HARD, OIL], {20: (30, 20)}, {}, "a low and then a high"),
        ([HARD, OIL], {20: float("nan")}, {}, "must be a number"),
        ([HARD, OIL], "T,A,B\n10,50,60\n20,30,40", {}, "the table holds 2"),
        ([HARD, OIL], {20: 30}, {"tolerance_points": 0}, "above 0"),
        ([HARD, OIL], {20: 30}, {"least_percent": [60, 50]}, "least shares add up to 110"),
        ([HARD, OIL], {20: 30}, {"most_percent": [40, 50]}, "greatest shares add up to 90"),
        ([HARD, OIL], {20: 30}, {"least_percent": [9, 0], "most_percent": [8, 99]}, "above its"),
        ([HARD, OIL], {20: 30}, {"least_percent": {"sample": 5}}, "Several candidates"),
        (["palm", "olive"], {20: 9}, {"most_percent": {"plam": 5}}, "Did you mean palm"),
        ([HARD, OIL], {20: 30}, {"prices": [1, -1]}, "zero or more"),
        ([HARD, OIL], {20: 30}, {"prices": [1, 2], "cheapest": True}, "inside a band"),
        (["palm", "olive"], {20: (5, 9)}, {"prices": {"palm": 1}, "cheapest": True}, "for: olive"),
        ([HARD, OIL], {20: 30}, {"max_trans_percent": 101}, "from 0 to 100"),
    ],
)
def test_an_unusable_search_is_refused(fats, target, limits, message):
    with pytest.raises(TpcError, match=message):
        best_blend(fats, target, **limits)


def test_the_nearest_blend_holds_no_dust_where_its_curve_is_at_zero():
    blend = best_blend(["palm", "canola"], {10: 25}, max_saturated_percent=1)
    assert shares(blend) == [0, 100]
