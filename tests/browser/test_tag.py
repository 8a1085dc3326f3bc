"""The TAG view."""

import io
import json
from xml.etree import ElementTree

import openpyxl
import pytest
from playwright.sync_api import expect

import tpc
from tests.browser.tag_view import expect_result, name_box
from tests.conftest import ROOT
from tpc.melting.registry import MODEL_NAMES

SVG = "{http://www.w3.org/2000/svg}"


def test_the_example_is_painted_without_any_script(visit):
    visitor = visit(java_script_enabled=False)
    visitor.page.goto(visitor.url)
    beta = tpc.melting_properties("POS").forms.beta
    expect(visitor.page.locator('[data-form="beta"] .tm')).to_contain_text(f"{beta.tm_c:.1f} °C")
    expect(visitor.page.get_by_role("img", name="Skeletal formula")).to_be_visible()


def test_numbers_equal_the_library_for_every_model(visitor):
    page = visitor.open("#tag=POS&model=wesdorp-b")
    # The check values of Wesdorp's Model B.
    expect(page.locator(".tm .quantity")).to_have_text(["21.0 °C", "37.9 °C", "37.6 °C"])
    expect(page.locator('.answer [data-code="out_of_order"]')).to_be_visible()
    for model in MODEL_NAMES:
        page.get_by_label("Melting model").select_option(model)
        for name in ("tripalmitin", "OOJ", "TG 4:0/22:6/18:1t"):
            name_box(page).fill(name)
            expect_result(page, name, model=model)


def test_pickers_units_and_history(visitor):
    page = visitor.open("#tag=PPP&model=wesdorp-b")
    expect(page.get_by_label("sn-3")).to_have_value("16:0")
    page.get_by_label("sn-2").select_option(label="oleic 18:1")
    expect_result(page, "POP", model="wesdorp-b")
    expect(page).to_have_url(visitor.url + "#tag=16:0/18:1%289Z%29/16:0&model=wesdorp-b")
    page.go_back()
    expect_result(page, "PPP", model="wesdorp-b")
    expect(name_box(page)).to_have_value("PPP")
    page.go_forward()
    expect(page.get_by_label("sn-2")).to_have_value("18:1(9Z)")
    page.go_back()

    page.get_by_role("radio", name="K", exact=True).check()
    page.get_by_role("radio", name="J/g").check()
    page.reload()
    # 64.48 °C and 168.02 kJ/mol at 807.3 g/mol.
    beta = page.locator('.view [data-form="beta"] .quantity')
    expect(beta).to_have_text(["337.6 K", "208 J/g", "498 J/(mol·K)"])

    page.get_by_role("link", name="About").click()
    expect(visitor.view).to_contain_text("No data leave this device")
    visitor.assert_accessible()
    page.get_by_role("link", name="TAG", exact=True).click()
    expect(name_box(page)).to_have_value("PPP")


def test_pickers_start_blank_beside_a_name_that_cannot_be_read(visitor):
    page = visitor.open("#tag=nonsense")
    expect(visitor.view.get_by_role("alert")).to_be_visible()
    for position, acid in (("sn-1", "14:0"), ("sn-2", "16:0"), ("sn-3", "18:0")):
        expect(name_box(page)).to_have_value("nonsense")
        page.get_by_label(position).select_option(acid)
    expect_result(page, "MPS")


def test_a_name_with_two_readings_offers_the_other_and_the_choice_is_remembered(visitor):
    page = visitor.open("#tag=LLL")
    expect_result(page, "trilaurin")
    choice = page.locator(".answer .message")
    expect(choice).to_contain_text("two readings")
    assert choice.bounding_box()["y"] < page.locator(".answer .forms").bounding_box()["y"]
    page.get_by_role("button", name="Read as LiLiLi").click()
    expect_result(page, "trilinolein")

    page.goto("about:blank")
    visitor.open("#tag=PLP")
    expect_result(page, "PLiP")
    expect(page.get_by_role("button", name="Read as PLaP")).to_be_visible()
    # The memory yields to a name that settles itself, and to a link.
    name_box(page).fill("LJL")
    expect_result(page, "LaLiLa")
    visitor.open("#tag=LLL&letters=tpc")
    expect_result(page, "trilaurin")


def test_what_the_model_cannot_do_is_said_in_place_of_the_numbers_or_beside_them(visitor):
    page = visitor.open("#tag=triacetin")
    answer = page.locator(".answer")
    expect(answer).to_contain_text("gives no numbers")
    expect(answer.locator('[data-code="outside_model"]')).to_be_visible()
    expect(answer.locator(".readout")).to_have_count(0)

    name_box(page).fill("POO")
    expect(answer.get_by_text("The same numbers as for OPO.")).to_be_visible()
    expect(answer.locator(".caveat")).to_have_count(0)

    visitor.open("#tag=POS&model=wesdorp-b")
    expect(answer.locator('[data-form="beta"] .tm .readout .caveat')).to_be_visible()


def test_doubtful_and_bad_names_have_a_way_on(visitor):
    page = visitor.open("#tag=TG 16:0_18:1_16:0")
    page.get_by_role("button", name="Show PPO").click()
    expect_result(page, "PPO")

    name_box(page).fill("tripalmitn")
    expect(visitor.view.get_by_role("alert")).to_contain_text("tripalmitin")
    expect(page.locator(".answer")).to_be_hidden()
    visitor.assert_accessible()
    page.get_by_role("button", name="Use tripalmitin").click()
    expect_result(page, "PPP")

    markup = '<img src="x" onerror="alert(1)"><b>POS'
    name_box(page).fill(markup)
    expect(visitor.view.get_by_role("alert")).to_contain_text("<img")
    page.reload()
    expect(visitor.view.get_by_role("alert")).to_contain_text("<img")
    expect(name_box(page)).to_have_value(markup)
    expect(page.locator("main img, main b")).to_have_count(0)

    name_box(page).fill("")
    page.get_by_role("button", name="Try POS").click()
    expect_result(page, "POS")


def test_results_leave_as_files_and_text_while_offline(visit):
    visitor = visit(permissions=["clipboard-read", "clipboard-write"], color_scheme="dark")
    page = visitor.open("#tag=POP&model=wesdorp-b")
    visitor.go_offline()
    name_box(page).fill("DDD")
    expect_result(page, "DDD", model="wesdorp-b")

    (record,) = json.loads(visitor.download("Download JSON")[1])
    for form, values in tpc.melting_properties("DDD", model="wesdorp-b").forms.items():
        assert record["forms"][form]["tm_c"] == pytest.approx(values.tm_c, abs=1e-9)
    name, content = visitor.download("Download XLSX")
    headings, row = openpyxl.load_workbook(io.BytesIO(content)).active.values
    assert name == "ElElEl-wesdorp-b.xlsx"
    assert row[headings.index("beta_tm_c")] == pytest.approx(41.23, abs=0.02)
    assert visitor.download("Download CSV")[1].startswith(b"\xef\xbb\xbfinput,name")

    for subject, text in [
        ("All models", "seilert-2"),
        ("Which form", "liquid"),
        ("Molecule", "sn-2"),
    ]:
        content = visitor.download(f"Download SVG: {subject}")[1]
        drawing = ElementTree.fromstring(content)
        assert text in [label.text for label in drawing.iter(f"{SVG}text")]
        # A file has no page to take colours from, and is dark on white whatever the theme.
        assert b"var(" not in content
        assert drawing.get("fill") == "rgb(28, 32, 38)"

    page.get_by_role("button", name="Copy result").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert "β\t41.2\t\t144\t" in page.evaluate("navigator.clipboard.readText()")

    for summary in ("Every model in numbers", "Working and references"):
        visitor.view.get_by_text(summary).click()
    expect(visitor.view.get_by_role("cell", name="fxy")).to_be_visible()
    visitor.assert_accessible()


def test_the_keyboard_reaches_the_name_without_losing_the_address(visitor):
    page = visitor.open("#tag=SOS")
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(name_box(page)).to_be_focused()
    assert page.evaluate("location.hash") == "#tag=SOS"
    page.keyboard.type("MMM")
    expect_result(page, "MMM")


def test_a_parameter_file_becomes_a_model(visitor):
    page = visitor.open("#tag=SOS&model=file")
    expect(visitor.view.get_by_role("alert")).to_contain_text("No parameter file is loaded")
    chooser = page.get_by_label("Choose a parameter file")
    chooser.set_input_files({"name": "notes.json", "mimeType": "text/plain", "buffer": b"[1, 2"})
    expect(page.locator(".model-picker").get_by_role("alert")).to_contain_text("notes.json")
    chooser.set_input_files(ROOT / "tpc/data/ordered-model.json")
    expect_result(page, "SOS", model="ordered")
    expect(page.get_by_label("Melting model")).to_have_value("file")
    page.reload()
    expect(visitor.view.get_by_role("status")).to_contain_text("ordered-model.json")


def test_what_a_paper_would_quote_is_legible(visitor):
    page, view = visitor.open("#tag=POS"), visitor.view
    page.get_by_role("radio", name="K", exact=True).check()
    # The measured 35.9 °C is 309.05 K.
    expect(view.get_by_role("cell", name="309.1", exact=True)).to_be_visible()
    view.get_by_text("Working and references").click()
    expect(view.get_by_role("cell", name="cis_in_middle", exact=True)).to_be_visible()
    view.get_by_role("link", name="How to cite TPC").click()
    expect(view.get_by_role("heading", name="How to cite")).to_be_visible()
