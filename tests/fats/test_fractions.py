"""Oleins and stearins as sources."""

import pytest

import tpc
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content


def fat(source):
    (composition,) = tag_composition(source)
    return composition


def iodine_value(source):
    (oil,) = tpc.oil_properties(fat(source))
    return oil.iodine_value


def test_a_fraction_is_cut_to_its_iodine_value():
    assert iodine_value("olein@iv57:palm") == pytest.approx(57, abs=0.05)
    assert iodine_value("stearin@iv20:palm-stearin") == pytest.approx(20, abs=0.05)


def test_palm_oil_gives_the_olein_and_the_stearin_of_the_trade():
    # The refinery's palm olein and stearin have iodine values of 57 and 35.
    assert iodine_value("olein@22:palm") == pytest.approx(57, abs=3)
    assert iodine_value("stearin@22:palm") == pytest.approx(35, abs=3)


def test_the_two_fractions_make_up_the_fat_and_the_stearin_holds_its_oil():
    (whole,) = solid_fat_content("palm", temperatures_c=[24])
    cake = whole.curve[0].sfc_percent / (1 - 0.3)
    parts = ["olein@24/oil30:palm", "stearin@24/oil30:palm"]
    (again,) = tag_composition(parts, blend=[100 - cake, cake])
    assert again.fat.mass_percent == pytest.approx(fat("palm").fat.mass_percent, abs=0.01)


def test_a_fraction_can_be_cut_again_or_asked_for_by_argument():
    assert iodine_value("olein@12:olein@22:palm") > iodine_value("olein@22:palm") + 2
    (asked,) = tag_composition("butter", fraction="stearin@25")
    assert asked.sample == "stearin of butter (25 °C)"
    assert asked.triglycerides == fat("stearin@25:butter").triglycerides
