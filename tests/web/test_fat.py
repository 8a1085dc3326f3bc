from dataclasses import replace

import pytest

from tpc.api.composition import tag_composition
from tpc.api.iso_solid import iso_solid
from tpc.api.sfc import solid_fat_content
from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.fats.presets import preset
from tpc.web import fat
from tpc.web.samples import spec_of

HARD = {"name": "hard", "rows": [["SSS", "100", ""]], "options": {"form": "beta"}}
SPAN = [10, 40, 10]


def recipe(*samples, blend=None, interesterify=False, method="nmr"):
    return {
        "samples": [*samples],
        "blend": blend,
        "interesterify": interesterify,
        "method": method,
        "model": "ordered",
    }


def sample(name, **options):
    return {"name": name, "options": options}


def shown(wanted, span=SPAN):
    return [one for (one,) in finish(fat.curves(wanted, [None], span))]


def solids(points):
    return [point.sfc_percent for point in points]


@pytest.mark.parametrize("method", ["nmr", "equilibrium"])
def test_the_page_gives_the_curve_of_the_library(method):
    (palm,) = shown(recipe(sample("palm"), method=method), ["0", 70, "5"])
    expected = solid_fat_content(replace(preset("palm"), name="Palm oil"), method=method)
    assert (palm["result"],) == expected


def test_the_headline_does_not_depend_on_the_temperatures_plotted():
    (palm,) = shown(recipe(sample("palm")), [51, 53, 1])
    (expected,) = solid_fat_content("palm", temperatures_c=[10, 20, 30, 35])
    assert solids(palm["headline"]) == pytest.approx(solids(expected.curve))


def test_the_blend_follows_the_samples_each_in_its_own_form():
    fats = shown(recipe(HARD, sample("sunflower"), blend=["30", 70]), [20, 20, 1])
    results = [one["result"] for one in fats]
    assert [result.form for result in results] == ["beta", "beta_prime", "beta_prime"]
    assert [result.curve[0].sfc_percent for result in results] == pytest.approx([100, 0, 30], abs=1)


def test_a_sample_carries_its_rule_and_treatments():
    (tags,) = fat.tags_report(recipe(sample("olive", place="random", treat="hydrogenated")), 0).data
    assert (tags.sample, tags.rule) == ("hydrogenated Olive oil", "random")
    assert tags.triglycerides[0].short_name == "SSS"


def test_a_fraction_is_that_of_the_library_and_says_how_it_was_cut():
    (stearin,) = shown(recipe(sample("palm", treat="stearin@iv35")))
    (expected,) = solid_fat_content("stearin@iv35:palm", temperatures_c=[10, 20, 30, 40])
    assert solids(stearin["result"].curve) == pytest.approx(solids(expected.curve))
    (cut,) = stearin["cuts"]
    assert "iodine value of 35.0" in cut.text


def test_one_fat_with_and_without_its_anchor():
    anchor = fat.anchor("palm", [(10, 58), (20, 31), (30, 13), (40, 4)])
    bare, anchored, blend = shown(recipe(sample("palm"), sample("palm", sfc=anchor), blend=[0, 1]))
    assert [one["result"].sample for one in (bare, anchored)] == ["Palm oil", "Palm oil (2)"]
    for one in (anchored, blend):
        assert solids(one["result"].curve) == pytest.approx([58, 31, 13, 4], abs=1)
    assert [len(one["measured"]) for one in (bare, anchored, blend)] == [0, 4, 0]
    assert [len(one["adjustment"]) for one in (bare, anchored)] == [0, 1]


def test_a_curve_measured_on_a_fraction_anchors_the_fraction():
    (olein,) = shown(recipe(sample("palm", treat="olein@20", sfc_treated="10=33,20=4")))
    assert solids(olein["result"].curve)[:2] == pytest.approx([33, 4], abs=1)


def test_rising_points_are_refused_before_they_become_an_anchor():
    with pytest.raises(TpcError, match="rises from 20 % at 10 °C to 30 % at 20 °C"):
        fat.anchor("Mine", [(10, 20), (20, 30)])


def test_the_grid_moves_one_fat_against_the_others_in_their_ratio():
    names = ["palm-stearin", "coconut", "canola"]
    grid = finish(fat.grid(recipe(*map(sample, names)), None, SPAN, 1, [0.75, 0.25]))
    blend = tag_composition(names, blend=[42, 44, 14])
    (exact,) = solid_fat_content(blend, temperatures_c=grid.temperatures_c)
    assert grid.curve(44) == pytest.approx(solids(exact.curve), abs=2)


def test_the_diagram_is_that_of_the_library():
    names = ["cocoa-butter", "palm-kernel"]
    diagram = finish(fat.diagram(recipe(*map(sample, names)), None, SPAN))
    assert diagram.lines == iso_solid(names, temperatures_c=[10, 20, 30, 40]).lines


def test_an_edited_preset_is_still_placed_by_its_sn2_profile():
    (tags,) = fat.tags_report(recipe(spec_of(preset("lard"))), 0).data
    assert (tags.rule, [note.code for note in tags.notes]) == ("sn2", ["rule"])


def test_a_minor_tag_is_listed_where_it_leads_the_solid():
    split = fat.fractions(recipe(sample("cocoa-butter")), 0, "beta", "36.5")
    assert split["rows"][0]["display_name"] == "POS"
    assert sum(row["solid"].mass_percent for row in split["rows"] if "solid" in row) > 99


def test_tags_are_spelt_for_the_screen_with_a_key():
    split = fat.fractions(recipe(sample("palm")), 0, None, 20)
    assert "PLiP" in [row["display_name"] for row in split["rows"]]
    assert "Li linoleic" in split["symbols"]


@pytest.mark.parametrize(
    ("wanted", "forms", "span", "message"),
    [
        (recipe(HARD), ["gamma"], [0, 70, 5], "no crystal form"),
        (recipe(HARD, method="dsc"), [None], [0, 70, 5], "method"),
        (recipe(sample("palm", sfc="10=x")), [None], [0, 70, 5], '"x" where a number belongs'),
        (recipe(sample("palm", treat="olein@60")), [None], [0, 70, 5], "Cut it colder"),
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
