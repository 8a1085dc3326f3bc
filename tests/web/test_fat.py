from dataclasses import replace

import pytest

from tpc.api.sfc import solid_fat_content
from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.fats.presets import preset
from tpc.web import fat
from tpc.web.samples import spec_of

HARD = {"name": "hard", "rows": [["SSS", "100", ""]], "options": {"form": "beta"}}


def recipe(*samples, blend=None, interesterify=False):
    return {
        "samples": [*samples],
        "blend": blend,
        "interesterify": interesterify,
        "model": "ordered",
    }


def test_the_page_gives_the_curve_of_the_library():
    ((shown,),) = finish(fat.curves(recipe({"name": "palm"}), [None], ["0", 70, "5"]))
    assert (shown,) == solid_fat_content(replace(preset("palm"), name="Palm oil"))


def test_the_blend_follows_the_samples_each_in_its_own_form():
    fats = finish(
        fat.curves(recipe(HARD, {"name": "sunflower"}, blend=["30", 70]), [None], [20, 20, 1])
    )
    assert [result.form for (result,) in fats] == ["beta", "beta_prime", "beta_prime"]
    assert [result.curve[0].sfc_percent for (result,) in fats] == pytest.approx(
        [100, 0, 30], abs=0.5
    )


def test_a_sample_carries_its_rule_and_treatments():
    olive = {"name": "olive", "options": {"place": "random", "treat": "hydrogenated"}}
    (tags,) = fat.tags_report(recipe(olive), 0).data
    assert (tags.sample, tags.rule) == ("hydrogenated Olive oil", "random")
    assert tags.triglycerides[0].short_name == "SSS"


def test_an_edited_preset_is_still_placed_by_its_sn2_profile():
    (tags,) = fat.tags_report(recipe(spec_of(preset("lard"))), 0).data
    assert (tags.rule, [note.code for note in tags.notes]) == ("sn2", ["rule"])


def test_a_minor_tag_is_listed_where_it_leads_the_solid():
    split = fat.fractions(recipe({"name": "cocoa-butter"}), 0, "beta", "36.5")
    assert split["rows"][0]["short_name"] == "POS"
    assert sum(row.get("solid", 0) for row in split["rows"]) > 99


@pytest.mark.parametrize(
    ("wanted", "forms", "span", "message"),
    [
        (recipe(HARD), ["gamma"], [0, 70, 5], "no crystal form"),
        (recipe(HARD), [None], [0, "x", 5], '"x" where a number belongs'),
        (recipe(HARD), [None], [0, 70, "nan"], '"nan" where a number belongs'),
        (recipe(HARD), [None], [0, 70, "0"], "Steps of 0"),
        (recipe(HARD, HARD, blend=[1, 1], interesterify="0"), [None], [0, 70, 5], "on nor off"),
        (recipe(HARD, HARD, blend=["-1", "2"]), [None], [0, 70, 5], "shares"),
        (recipe({"name": "palm", "options": {"treat": "fried"}}), [None], [0, 70, 5], "treatment"),
    ],
)
def test_a_mangled_address_gets_a_message(wanted, forms, span, message):
    with pytest.raises(TpcError, match=message):
        finish(fat.curves(wanted, forms, span))
