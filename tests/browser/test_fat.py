"""The Fat view, as a user meets it."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.visitor import PATIENCE_MS
from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content


def legend(view):
    return view.locator(".legend li")


def expect_legend(view, labels):
    expect(legend(view)).to_have_text(labels, timeout=PATIENCE_MS)


def panel(view, title):
    return view.locator(".panel", has=view.page.get_by_role("heading", name=title))


def test_from_a_fat_to_its_curves_its_fractions_and_a_tag_even_offline(visitor):
    page, view = visitor.open("#view=fat"), visitor.view
    visitor.go_offline()
    expect_legend(view, ["Palm oil, β′"])
    expect(view.locator('[data-code="equilibrium"]')).to_contain_text("SFC points from NMR")
    expect(panel(view, "Melting curves")).to_contain_text("melting model “ordered”")
    expect(view.locator('[data-code="preset"]')).to_be_hidden()
    view.get_by_text("Sources and method").click()
    expect(view.locator('[data-code="preset"]')).to_be_visible()
    (palm,) = solid_fat_content("palm", temperatures_c=[30], fractionate_at_c=30)
    expect(view.locator(".readout").nth(1)).to_contain_text(f"{palm.clear_point_c:.0f}")

    view.get_by_label("Separate at").fill("30")
    expect(view.get_by_text("solid (stearin)")).to_contain_text(
        f"At 30 °C: {palm.curve[0].sfc_percent:.0f}\u00a0% solid"
    )
    view.get_by_role("checkbox", name="α").check()
    expect_legend(view, ["Palm oil, α", "Palm oil, β′"])
    _, content = visitor.download("Download JSON", panel(view, "Melting curves"))
    saved = json.loads(content)[1]
    assert saved["fractionation"]["solid"]["yield_percent"] == pytest.approx(
        palm.curve[0].sfc_percent, abs=0.01
    )

    view.get_by_role("radio", name="Heat").check()
    expect(view.get_by_role("img", name="Heat absorbed")).to_be_visible()
    view.get_by_label("Treatment").select_option("hydrogenated")
    expect_legend(view, ["hydrogenated Palm oil, α", "hydrogenated Palm oil, β′"])
    visitor.assert_accessible()

    view.get_by_role("link", name="PSP", exact=True).click()
    expect(page).to_have_url(visitor.url + "#tag=TG+16:0/18:0/16:0")


def test_a_blend_by_slider_and_by_search(visitor):
    fats = ["cottonseed-hydrogenated", "olive"]
    page, view = visitor.open(f"#view=fat&s1={fats[0]}&s2={fats[1]}"), visitor.view
    view.get_by_label("Blend the samples").check()
    view.get_by_role("slider", name="Olive oil").fill("80")
    expect(legend(view).nth(2)).to_have_text(
        "20 % Cottonseed oil, fully hydrogenated + 80 % Olive oil, β′", timeout=PATIENCE_MS
    )

    (wanted,) = solid_fat_content(
        tag_composition(fats, blend=[37, 63]), temperatures_c=[30, 40, 50]
    )
    rows = (f"{point.t_c:g}\t{point.sfc_percent:.2f}" for point in wanted.curve)
    view.get_by_label("Temperature and SFC").fill("\n".join(["T\tMine", *rows]))
    expect(legend(view).last).to_have_text("Mine")
    view.get_by_role("button", name="Find the nearest blend").click()
    expect(view.get_by_text("Nearest:")).to_contain_text("0.0 points", timeout=PATIENCE_MS)
    expect(view.get_by_role("slider", name="Olive oil")).to_have_value("63")
    visitor.assert_accessible()

    page.go_back()
    expect(view.get_by_role("slider", name="Olive oil")).to_have_value("80")
    page.reload()
    expect(legend(view).last).to_have_text("Mine")


def test_a_curve_that_may_be_far_too_low_says_so_under_the_chart_even_in_kelvin(visitor):
    address = "#view=fat&s1=olive&s2=Hard;16:0*60;18:1*40&blend=1,1&of=sample"
    page, view = visitor.open(address), visitor.view
    warning = panel(view, "Melting curves").locator('[data-code="few_trisaturated"]')
    expect(warning).to_contain_text(["Hard may be far harder"])
    expect(view.locator('[data-code="few_trisaturated"]')).to_have_count(1)

    page.get_by_role("radio", name="K", exact=True).check()
    expect(view.get_by_text("solid (stearin)")).to_contain_text("At 293.15 K")
    view.get_by_text("The curves in numbers").click()
    expect(view.get_by_role("cell", name="275.65")).to_be_visible()
    view.get_by_text("Temperatures and model").click()
    expect(view.get_by_label("To", exact=True)).to_have_value("343.15")
    view.get_by_label("From", exact=True).fill("283.15")
    expect(page).to_have_url(visitor.url + address + "&from=10")

    page.emulate_media(media="print")
    expect(warning).to_be_visible()
    expect(view.get_by_label("Or paste a table")).to_be_hidden()


def test_long_work_can_be_cancelled_and_a_mangled_address_mended(visitor):
    page, view = visitor.open("#view=fat&s1=butter&forms=beta&from=-20&step=0.1"), visitor.view
    expect(view.get_by_text("Melting… 1")).to_be_visible(timeout=PATIENCE_MS)
    view.get_by_role("button", name="Cancel").click()
    expect(view.get_by_text("Cancelled.")).to_be_visible()

    page.goto(visitor.url + "#view=fat&s1=shea&step=x")
    expect(view.get_by_role("alert").filter(has_text='"x" where a number')).to_be_visible(
        timeout=PATIENCE_MS
    )
    view.get_by_role("button", name="Reset the settings").click()
    expect_legend(view, ["Shea butter, β′"])

    page.goto(visitor.url + "#view=fat&s1=shea&s2=olive&blend=1,1&interesterify=0")
    expect(view.get_by_role("alert").filter(has_text="interesterify=0")).to_be_visible()
