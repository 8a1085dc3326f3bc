import pytest

from tests.fats.samples import codes
from tpc.api.blend import best_blend
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content
from tpc.core.errors import TpcError

HARD, MIDDLE, OIL = {"SSS": 100}, {"trilaurin": 100}, {"OOO": 100}


def shares(blend):
    return [fat.mass_percent for fat in blend.fats]


def test_immiscible_fats_are_dosed_by_the_steps_of_the_target():
    # At 10 °C both hard fats are solid; at 47 °C trilaurin has melted and 0.5 % of SSS dissolved.
    blend = best_blend([HARD, MIDDLE, OIL], {10: 55, 47: 20}, form="beta")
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
    mixed = tag_composition(fats, blend=parts, interesterify=interesterify)
    (known,) = solid_fat_content(mixed, temperatures_c=range(10, 41, 5))
    target = {point.t_c: point.sfc_percent for point in known.curve}
    blend = best_blend(fats, target, interesterify=interesterify)
    assert shares(blend) == pytest.approx(parts, abs=0.5)
    assert [p.sfc_percent for p in blend.curve] == pytest.approx(list(target.values()), abs=0.3)


def test_a_target_out_of_reach_gets_the_nearest_fat_and_a_note():
    blend = best_blend([{"PPP": 10, "OOO": 90}, OIL], {20: 60})
    assert shares(blend) == [100, 0]
    assert blend.rms_deviation_points == pytest.approx(50, abs=0.5)
    assert "target_out_of_reach" in codes(blend)


def test_too_few_points_for_the_fats_get_a_note():
    assert "blend_not_unique" in codes(best_blend([HARD, MIDDLE, OIL], {20: 30, 80: 0}))


@pytest.mark.parametrize(
    ("fats", "target", "message"),
    [
        ([OIL], {20: 30}, "2 to 8 fats, not 1"),
        ([OIL] * 9, {20: 30}, "2 to 8 fats, not 9"),
        ([HARD, OIL], {}, "at least one temperature"),
        ([HARD, OIL], {20: 130}, "from 0 to 100"),
        ([HARD, OIL], "T,A,B\n10,50,60\n20,30,40", "one curve, but this holds 2"),
    ],
)
def test_an_unusable_search_is_refused(fats, target, message):
    with pytest.raises(TpcError, match=message):
        best_blend(fats, target)
