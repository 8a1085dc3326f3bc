"""The Accuracy view, as a visitor uses it."""

import json

import pytest
from playwright.sync_api import expect

from tpc.fats.accuracy import fat_accuracy
from tpc.liquids.error_figures import error_figures
from tpc.melting.parameter_file import parameter_text
from tpc.melting.registry import get_model


def upload(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


def test_it_opens_on_the_errors_for_tags_fats_and_oils(visitor):
    visitor.open("#view=accuracy")
    view = visitor.view
    tags = view.get_by_role("img", name="Errors by kind of triglyceride")
    expect(tags).to_contain_text("unsaturated β′")
    fats = view.get_by_role("img", name="Errors of each measured fat")
    expect(fats).to_contain_text("palm olein")
    drawn = [float(text) for text in fats.locator("text").all_text_contents()[-9:]]
    errors = sorted(fat.left_out_error_points for fat in fat_accuracy().fats)
    assert drawn == pytest.approx(errors, abs=0.051)
    expect(view.get_by_role("row", name=error_figures()[0].label)).to_be_visible()
    expect(view).to_contain_text("0 of 2,176")
    expect(view.get_by_role("heading", name="Where the forms are out of order")).to_be_hidden()


def test_published_figures_and_the_map(visitor):
    page = visitor.open("#view=accuracy")
    view = visitor.view
    expect(view).to_contain_text("ordered is out of order for 0 of 2,176")
    view.get_by_role("link", name="seilert-2").click()
    expect(view.locator("tr.selected")).to_contain_text("7.9")
    expect(view).to_contain_text("seilert-2 is out of order for 380 of 2,176")
    view.get_by_label("Middle acid").select_option("18:1")
    expect(view).to_contain_text("of 136 triglycerides")
    view.get_by_role("button", name="Show an example").click()
    expect(view.get_by_role("img", name="ΔH by seilert-2 against measurement")).to_be_visible()
    visitor.assert_accessible()

    page.goto(visitor.url + "#view=accuracy&middle=nonsense")
    view.get_by_role("button", name="Start again").click()
    expect(view).to_contain_text("0 of 2,176")


def test_own_measurements_and_parameters(visitor):
    page = visitor.open("#view=accuracy&model=file")
    view = visitor.view
    parameters = upload("mine.json", parameter_text(get_model("wesdorp-b"), None))
    view.get_by_label("Choose a parameter file").set_input_files(parameters)
    # wesdorp-b melts β PPP at 64.48 °C.
    table = "tag,form,tm_c,source\nPPP,beta,67.48,<b>our DSC</b>\nPXZ,beta,1,\n"
    view.get_by_label("Choose a file").set_input_files(upload("lab.csv", table))
    expect(view).to_contain_text("1 row could not be used")
    expect(view.locator(".readout").first).to_contain_text("3.0")
    expect(view.get_by_role("img", name="Tm by mine.json")).to_be_visible()
    exported = json.loads(visitor.download("Download JSON")[1])
    assert round(exported["errors"][0]["tm_bias_k"], 1) == -3

    page.reload()
    view.get_by_role("link", name="PPP").click()
    expect(view.get_by_role("heading", name="Value by value")).to_have_count(0)
    expect(view).to_contain_text("<b>our DSC</b>")
    page.go_back()
    view.get_by_role("button", name="Forget them").click()
    expect(view.get_by_role("button", name="Show an example")).to_be_visible()
    page.reload()
    expect(view.get_by_role("button", name="Show an example")).to_be_visible()
    expect(page.locator(".banner:visible")).to_have_count(0)
