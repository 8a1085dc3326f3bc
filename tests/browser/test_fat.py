"""The Fat view, as a user meets it."""

import json

import pytest
from playwright.sync_api import expect

from tpc.api.composition import tag_composition
from tpc.api.sfc import solid_fat_content

# Every legend that is shown, however briefly.
NOTE_LEGENDS = """(legend) => {
  window.legends = [];
  new MutationObserver(() => legends.push(legend.textContent)).observe(legend, { childList: true });
}"""


def panel(view, title):
    return view.locator(".panel", has=view.page.get_by_role("heading", name=title))


def expect_legend(view, labels):
    expect(view.locator(".curves .legend li")).to_have_text(labels)


def readout(view, label):
    return view.locator(".readouts > div", has_text=label)


def test_from_a_fat_to_its_curves_its_fractions_and_a_tag_even_offline(visitor):
    page, view = visitor.open("#view=fat"), visitor.view
    visitor.go_offline()
    expect_legend(view, ["Palm oil, β′", "90 % interval"])
    (palm,) = solid_fat_content("palm", temperatures_c=[30], fractionate_at_c=30)
    (point,) = palm.curve
    low, high = point.sfc_interval_percent
    expect(readout(view, "SFC at 30 °C")).to_contain_text(
        f"{point.sfc_percent:.0f} % {low:.0f} to {high:.0f}"
    )
    expect(readout(view, "Clear point")).to_contain_text(f"{palm.clear_point_c:.0f} °C")
    expect(view.get_by_text("Taken for a palmitic fat").first).to_be_visible()
    expect(view.locator(".chart [aria-label=area] path")).to_have_count(1)
    expect(view.locator('[data-code="preset"]')).to_be_hidden()
    view.get_by_text("Sources and method").click()
    expect(view.locator('[data-code="preset"]')).to_be_visible()

    view.get_by_label("Separate at").fill("30")
    expect(view.get_by_text("parted perfectly")).to_contain_text(
        f"At 30 °C: {point.sfc_percent:.0f} % crystals"
    )
    expect(view.locator('[data-code="preset"]')).to_be_visible()
    _, content = visitor.download("Download JSON", panel(view, "Melting curves"))
    (saved,) = json.loads(content)
    assert saved["curve"][30]["sfc_percent"] == pytest.approx(point.sfc_percent, abs=0.01)
    assert saved["fractionation"]["t_c"] == 30

    view.get_by_label("Treatment").select_option("stearin")
    view.get_by_role("combobox", name="Cut").select_option("iv")
    view.get_by_role("textbox", name="Iodine value").fill("38")
    expect(view.locator(".account").first).to_contain_text("iodine value of 38.0")
    view.get_by_label("Then").select_option("hydrogenated")
    view.get_by_label("Treatment").select_option("")
    view.get_by_text("Options", exact=True).click()
    view.get_by_role("checkbox", name="α").check()
    view.get_by_role("checkbox", name="β′").check()
    view.get_by_label("Method", exact=True).select_option("equilibrium")
    view.get_by_role("radio", name="Heat flow").check()
    expect(panel(view, "Melting curves")).to_contain_text("at equilibrium")
    expect(view.get_by_role("img", name="Heat flow against")).to_be_visible()
    expect_legend(view, ["hydrogenated Palm oil, α", "hydrogenated Palm oil, β′"])
    visitor.assert_accessible()

    view.get_by_role("link", name="PSP", exact=True).click()
    expect(page).to_have_url(visitor.url + "#tag=TG+16:0/18:0/16:0")


def test_a_live_blend_its_diagram_and_the_way_to_a_recipe(visitor):
    fats = ["cocoa-butter", "palm-kernel"]
    page, view = visitor.open(f"#view=fat&s1={fats[0]}&s2={fats[1]}"), visitor.view
    expect(view.locator(".curves .legend li").first).to_have_text("Cocoa butter, β")
    view.get_by_label("Blend the samples").check()
    page.wait_for_selector("[data-live]")
    expect(view.locator(".curves .legend")).to_contain_text("50 % Palm kernel oil")
    view.locator(".curves .legend").evaluate(NOTE_LEGENDS)
    share = view.get_by_role("slider", name="Palm kernel oil")
    share.focus()
    page.keyboard.press("PageUp")
    expect(view.locator(".curves .legend")).to_contain_text("40 % Cocoa butter + 60 % Palm kernel")
    first, *_, last = page.evaluate("legends")
    assert "provisional" in first
    assert "provisional" not in last
    (exact,) = solid_fat_content(tag_composition(fats, blend=[40, 60]), temperatures_c=[20, 25, 30])
    expect(readout(view, "SFC at 20")).to_contain_text(f"{exact.curve[0].sfc_percent:.0f} %")

    view.get_by_role("checkbox", name="Iso-solid diagram").check()
    diagram = panel(view, "Iso-solid diagram")
    expect(diagram).to_contain_text("A eutectic is predicted")
    assert b"Cocoa butter,Palm kernel oil" in visitor.download("Download CSV", diagram)[1]
    diagram.get_by_text("The diagram in numbers").click()
    expect(diagram.get_by_role("row")).to_have_count(12)
    visitor.assert_accessible()

    view.get_by_text("Your measured curve").click()
    rows = [(f"{point.t_c:g}", f"{round(point.sfc_percent, 1):g}") for point in exact.curve]
    view.get_by_label("Temperature and SFC").fill("\n".join(["T\tMine", *map("\t".join, rows)]))
    page.wait_for_selector(".curves .legend >> text=Mine")
    page.reload()
    view.get_by_role("link", name="Find a recipe for your points").click()
    target = ",".join(map(":".join, rows))
    expect(page).to_have_url(f"{visitor.url}#view=recipe&s1={fats[0]}&s2={fats[1]}&target={target}")


def test_a_fat_is_anchored_to_typed_points_and_kept(visitor):
    page, view = visitor.open("#view=fat&s1=palm"), visitor.view
    view.get_by_text("Your measured curve").click()
    box, anchor = (
        view.get_by_label("Temperature and SFC"),
        view.get_by_role("button", name="Anchor Palm oil"),
    )
    box.fill("10 58\n20 31\n30 43")
    anchor.click()
    expect(view.get_by_role("alert").filter(has_text="rises from 31")).to_be_visible()
    expect(readout(view, "SFC at 20")).to_be_visible()

    box.fill("10 58\n20 31\n30 13\n40 4")
    expect(view.get_by_text("rises from 31")).to_be_hidden()
    anchor.click()
    expect_legend(view, ["Palm oil, β′", "90 % interval", "Palm oil, measured"])
    expect(readout(view, "SFC at 20")).to_contain_text("31 %")
    expect(view.get_by_role("status").filter(has_text="melting points are shifted")).to_be_visible()
    view.get_by_role("button", name="Keep in My fats").click()
    expect(view.get_by_text("is kept in")).to_be_visible()

    view.get_by_label("Treatment").select_option("interesterified")
    expect(view.locator('[data-code="anchor_lost"]')).to_be_visible()
    expect(readout(view, "SFC at 20").get_by_role("img")).to_be_visible()
    box.fill("T\tTreated\n10\t60\n20\t39\n30\t21\n40\t8")
    expect(view.locator(".curves .legend li").last).to_have_text("Treated")
    anchor.click()
    expect(readout(view, "SFC at 20")).to_contain_text("39 %")
    expect(view.locator('[data-code="anchor_lost"]')).to_have_count(0)
    view.get_by_role("button", name="Remove the anchor").click()
    expect(view.locator('[data-code="anchor_lost"]')).to_be_visible()

    page.goto(visitor.url + "#view=fat&s1=olive")
    view.get_by_label("Preset").select_option("+mine:Palm oil")
    expect(readout(view, "SFC at 20")).to_contain_text("31 %")


def test_a_warning_stands_under_the_chart_whichever_curve_is_in_detail_even_in_kelvin(visitor):
    address = "#view=fat&s1=olive&s2=palm-olein&blend=1,9&of=sample"
    page, view = visitor.open(address), visitor.view
    page.get_by_role("radio", name="K", exact=True).check()
    warning = panel(view, "Melting curves").locator('[data-code="slow_to_crystallise"]')
    expect(warning).to_contain_text(["Palm olein, IV 57: "])
    expect(warning).to_contain_text("288.15 K")
    expect(view.locator('[data-code="slow_to_crystallise"]')).to_have_count(1)

    expect(readout(view, "SFC at 293.15 K")).to_be_visible()
    expect(view.get_by_text("parted perfectly")).to_contain_text("At 293.15 K")
    view.get_by_text("The curves in numbers").click()
    expect(view.get_by_role("cell", name="275.15")).to_be_visible()
    view.get_by_text("Options", exact=True).click()
    expect(view.get_by_label("To", exact=True)).to_have_value("343.15")
    view.get_by_label("From", exact=True).fill("283.15")
    expect(page).to_have_url(visitor.url + address + "&from=10")

    page.emulate_media(media="print")
    expect(warning).to_be_visible()


def test_long_work_can_be_cancelled_and_a_mangled_address_mended(visitor):
    page = visitor.open("#view=fat&s1=butter&method=equilibrium&forms=beta&from=-20&step=0.1")
    view = visitor.view
    expect(view.get_by_text("Melting… 1")).to_be_visible()
    view.get_by_role("button", name="Cancel").click()
    expect(view.get_by_text("Cancelled.")).to_be_visible()

    page.goto(visitor.url + "#view=fat&s1=coconut&step=x")
    expect(view.get_by_role("alert").filter(has_text='"x" where a number')).to_be_visible()
    view.get_by_role("button", name="Reset the settings").click()
    expect_legend(view, ["Coconut oil, β′", "90 % interval"])

    page.goto(visitor.url + "#view=fat&s1=sunflower")
    view.get_by_role("button", name="Show where it melts").click()
    expect(readout(view, "Heat to melt")).to_contain_text("From −")
    expect(view.get_by_text("melts outside")).to_have_count(0)

    page.goto(visitor.url + "#view=fat&s1=shea&s2=olive&blend=1,1&interesterify=0")
    expect(view.get_by_role("alert").filter(has_text="interesterify=0")).to_be_visible()
