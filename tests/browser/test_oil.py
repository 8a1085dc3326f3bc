"""The Oil view and its composition editor, as a user meets them."""

import csv
import io
import json

import pytest
from playwright.sync_api import expect

from tests.conftest import ROOT
from tpc.api.oil import oil_properties
from tpc.api.solvents import rank_solvents
from tpc.liquids.solvents import SolventFilter

JOURNAL_TABLE = ROOT / "examples/journal-table.tsv"


def solvent_names(view):
    return view.get_by_role("group", name="Solvents, by verdict").locator(".pick")


def sample_names(view):
    return view.get_by_role("list", name="Samples").locator(".sample")


def readout(view, label):
    return view.locator(".readouts > div", has_text=label).locator(".readout")


def test_from_a_pasted_journal_table_to_ranked_solvents_even_offline(visitor):
    page, view = visitor.open("#view=oil"), visitor.view
    view.get_by_label("Or paste a table").fill(JOURNAL_TABLE.read_text(encoding="utf-8"))
    expect(sample_names(view)).to_have_text(["Olive", "Palm"])
    sample_names(view).nth(1).click()
    _, palm = rank_solvents(JOURNAL_TABLE)
    expect(view.get_by_role("status")).to_contain_text("For Palm")
    expect(solvent_names(view)).to_have_text([solvent.name for solvent in palm.solvents])
    # 40 % of 18:1 and 10 % of 18:2, whose triglycerides take up 86 and 173 g of iodine.
    expect(readout(view, "Iodine value")).to_contain_text("51.6")
    expect(view.get_by_role("status")).to_contain_text("not regulatory advice")

    view.get_by_label("On the EU list for edible fats").check()
    view.get_by_label("Boils from").fill("30")
    _, palm = rank_solvents(JOURNAL_TABLE, only=SolventFilter(food=True, bp_min_c=30))
    for_food = [solvent.name for solvent in palm.solvents]
    expect(solvent_names(view)).to_have_text(for_food)
    view.get_by_role("button", name="n-hexane").click()
    expect(view.locator(".chart .marked [aria-label='n-hexane']")).to_be_visible()
    expect(view.get_by_text("CAS 110-54-3")).to_be_visible()
    view.get_by_text("Edit the composition").click()
    visitor.assert_accessible()

    visitor.go_offline()
    expect(solvent_names(view)).to_have_text(for_food)
    expect(view.get_by_role("status")).to_contain_text("For Palm")
    panel = view.locator(".panel", has=page.get_by_role("heading", name="Solvents", exact=True))
    _, content = visitor.download("Download CSV", within=panel)
    rows = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    assert [r["name"] for r in rows if (r["sample"], r["kind"]) == ("Palm", "solvent")] == for_food


def test_editing_a_preset_in_place(visitor):
    page, view = visitor.open("#view=oil"), visitor.view
    view.get_by_label("Preset", exact=True).select_option("sunflower")
    view.get_by_text("Edit the composition").click()
    expect(view.get_by_label("Acid or TAG, row 4")).to_have_value("18:2")
    amount = view.get_by_label("Mass %, row 4")
    amount.fill("")
    amount.press_sequentially("-10,5")
    expect(view.get_by_role("alert").filter(has_text="negative")).to_be_visible()
    expect(readout(view, "Density")).to_be_hidden()
    expect(amount).to_be_focused()
    view.get_by_role("button", name="Remove row 4").click()

    view.get_by_label("Acid or TAG, row 4").fill("ricinoleic")
    view.get_by_label("Mass %, row 4").fill("60")
    view.get_by_role("button", name="Go on without them").click()
    expect(solvent_names(view).first).to_be_visible()
    expect(view.get_by_text("describe only 34 %").first).to_be_visible()
    expect(sample_names(view)).to_have_text(["Sunflower oil (edited)"])

    name = "<b>a;b*c%3b</b>&s2=palm"
    view.get_by_label("Name", exact=True).fill(name)
    page.wait_for_url(lambda url: "palm" in url)
    page.reload()
    expect(view.get_by_role("heading", name=name)).to_be_visible()
    panel = view.locator(".panel", has=page.get_by_role("heading", name=name))
    (oil,) = json.loads(visitor.download("Download JSON", within=panel)[1])
    (expected,) = oil_properties({"16:0": 5.9, "18:0": 4.5, "18:1": 19.5})
    assert oil["iodine_value"] == pytest.approx(expected.iodine_value, abs=0.01)

    view.get_by_label("Preset", exact=True).select_option("coconut")
    expect(sample_names(view)).to_have_text([name, "Coconut oil"])
    view.get_by_role("button", name="Remove Coconut oil").click()
    expect(sample_names(view)).to_have_text([name])
    page.go_back()
    expect(sample_names(view)).to_have_count(2)


def test_the_papers_oil_an_own_solvent_and_the_ways_out_of_errors(visitor):
    page, view = visitor.open("#view=oil&s1=papaya&model=alhanif&t=tb"), visitor.view
    view.get_by_text("Every property, with its method").click()
    expect(view.get_by_role("row", name="Hildebrand")).to_contain_text("11.9")
    view.get_by_label("Property", exact=True).select_option("dhvap")
    expect(view.get_by_role("img", name="ΔHv of the free acids against")).to_be_visible()

    view.get_by_text("Own solvents and RED").click()
    for label, text in {
        "Solvent’s name": "mine",
        "δd, ": "16,5",
        "δp, ": "3.2",
        "δh, ": "6",
    }.items():
        view.get_by_role("textbox", name=label).fill(text)
    view.get_by_role("button", name="Add the solvent").click()
    view.get_by_label("Radius of").fill("4")
    expect(view.get_by_role("status")).to_contain_text("radius 4.0")
    expect(view.get_by_role("row", name="mine")).to_contain_text("mixes")
    view.get_by_label("Like hexane").check()
    expect(solvent_names(view).first).to_contain_text(" + ")

    view.locator("input[type=file]").first.set_input_files(ROOT / "examples/tags-open-letters.csv")
    view.get_by_role("button", name="linoleic").click()
    expect(sample_names(view)).to_have_count(2)

    page.goto(visitor.url + "#view=oil&t=900&radius=wide")
    expect(view.get_by_role("alert").filter(has_text="out of range")).to_be_visible()
    view.get_by_role("button", name="Reset the conditions").click()
    view.get_by_role("button", name="Clear the filters").click()
    expect(solvent_names(view)).to_have_count(62)
    view.get_by_text("How the models compare").click()
    expect(view.get_by_role("cell", name="joback").first).to_be_visible()
    expect(view.get_by_role("cell", name="reconstruction")).to_have_count(9)


def test_any_property_against_temperature_and_a_sphere_from_own_tests(visitor):
    page, view = visitor.open("#view=oil&s1=palm"), visitor.view
    expect(view.get_by_text("would not be fully liquid at 25 °C").first).to_be_visible()
    expect(view.get_by_role("img", name="Viscosity against temperature")).to_be_visible()
    view.get_by_label("Property", exact=True).select_option("vapour-pressure")
    page.reload()
    expect(view.get_by_role("img", name="Vapour pressure against temperature")).to_be_visible()

    hexane = view.get_by_role("row", name="n-hexane")
    expect(hexane).to_contain_text("mixes")
    view.get_by_text("Fit the sphere to your own tests").click()
    tests = view.get_by_label("Solvents that did and did not")
    tests.fill("hexane,no\ntoluene,yes\nTHF,yes\nacetone,no\nethanol,no")
    expect(view.get_by_text("do not pin down")).to_be_visible()
    tests.fill((ROOT / "examples/solubility-tests.csv").read_text(encoding="utf-8"))
    expect(view.get_by_text("Sphere fitted to 28 solvents").first).to_be_visible()
    expect(view.get_by_text("do not pin down")).to_be_hidden()
    expect(hexane).to_contain_text("poor")
    visitor.assert_accessible()
