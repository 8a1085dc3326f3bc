"""Seeing how a table is read, and correcting it."""

import subprocess
import sys

from playwright.sync_api import expect

import tpc
from tests.browser.visitor import PHONE

MARKUP = "<img src=x onerror=console.log(1)>"
# The lab's headings say nothing of what its columns hold.
EXPORT = f"Acid,First,Second\nC16:0,60,10\nC18:1,40,90\n,,\n{MARKUP},,\n"


def upload(scope, name, text, button="Choose a file"):
    file = {"name": name, "mimeType": "text/plain", "buffer": text.encode()}
    with scope.page.expect_file_chooser() as asked:
        scope.get_by_text(button, exact=True).first.click()
    asked.value.set_files(file)


def iodine_value(text):
    return f"{tpc.oil_properties(text)[0].iodine_value:.1f}"


def command_line(*arguments):
    command = [sys.executable, "-m", "tpc", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_a_role_is_corrected_and_its_layout_goes_to_the_command_line_and_back(visitor, tmp_path):
    page = visitor.open("#view=oil")
    view = visitor.view
    samples = view.get_by_role("list", name="Samples").locator(".sample")
    result = view.locator(".workbench > .stack:not(.inputs)")
    upload(view, "gc.csv", EXPORT)
    expect(samples).to_have_text(["First", "Second"])
    expect(result).to_contain_text(iodine_value("C16:0,60\nC18:1,40"))
    expect(view.locator(".marked-rows")).to_have_count(0)

    view.get_by_text("How it was read").click()
    expect(view.get_by_role("cell", name=MARKUP)).to_be_visible()
    view.get_by_role("button", name="Column B amounts").click()
    view.get_by_role("group", name="Column B").get_by_role("button", name="not used").click()
    expect(samples).to_have_count(1)
    expect(result).to_contain_text(iodine_value("C16:0,10\nC18:1,90"))
    expect(view.get_by_role("button", name="Column B not used")).to_be_visible()
    view.get_by_role("button", name="Column C").click()
    view.get_by_label("Sample", exact=True).fill(MARKUP)
    view.get_by_role("button", name="Column A").click()
    expect(samples).to_have_text([MARKUP])
    visitor.assert_accessible()

    name, saved = visitor.download("Save the layout")
    assert name == "gc-layout.json"
    table, layout = tmp_path / "next.csv", tmp_path / name
    table.write_text("Acid,First,Second\nC16:0,70,25\nC18:1,30,75\n")
    layout.write_bytes(saved)
    read = command_line("oil", table, "--layout", layout, "--format", "json")
    assert read.count('"iodine_value":') == 1
    assert str(tpc.oil_properties("C16:0,25\nC18:1,75")[0].iodine_value)[:6] in read

    other = command_line("read", table, "--role", "C=unused", "--format", "json")
    upload(view, "lab.json", other, "Load a layout")
    expect(result).to_contain_text(iodine_value("C16:0,60\nC18:1,40"))
    upload(view, "next.csv", table.read_text())
    expect(result).to_contain_text(iodine_value("C16:0,70\nC18:1,30"))
    expect(samples).to_have_count(1)
    expect(view.locator(".marked-rows").get_by_role("cell", name="75")).to_be_visible()
    page.wait_for_function("!document.querySelector('.marked-rows [aria-busy]')")
    assert visitor.download("Save the layout")[1].decode() == other
    view.get_by_role("button", name="Guess again").click()
    expect(samples).to_have_count(2)


def test_on_a_phone_a_refusal_is_mended_by_keyboard_and_warnings_reach_the_result(visit):
    visitor = visit(viewport=PHONE)
    page = visitor.open("#view=oil")
    view, keys = visitor.view, page.keyboard
    result = view.locator(".workbench > .stack:not(.inputs)")
    upload(view, "typo.csv", "Acid,Mine,Bad\nC16:0,30,-5\nolleic,70,105\n")
    expect(view.get_by_role("button", name="Column B")).to_be_visible()
    view.get_by_role("button", name="each is a sample").click()
    expect(view.get_by_role("alert")).to_contain_text("olleic")
    expect(view.get_by_role("button", name="Column C amounts")).to_be_visible()

    view.get_by_role("button", name="Row 1 header").focus()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        keys.press(key)
    choices = view.get_by_role("group", name="Row 3")
    expect(choices.get_by_role("button", name="data")).to_be_focused()
    for _ in range(4):
        keys.press("Tab")
    keys.type("oleic\n")
    expect(result).to_contain_text(iodine_value("C16:0,30\nC18:1,70"))
    expect(view.get_by_role("button", name="Row 3 read as oleic")).to_be_visible()
    keys.press("Escape")
    expect(view.get_by_role("button", name="Row 3 read as oleic")).to_be_focused()
    expect(view.get_by_role("alert")).to_contain_text('"Bad" was not computed')

    view.get_by_text("Edit the composition").click()
    view.get_by_label("Mass %, row 1").fill("70")
    expect(result).to_contain_text(iodine_value("C16:0,50\nC18:1,50"))
    page.reload()
    expect(result.locator(".warnings [data-code=sample_failed]").first).to_be_visible()
    view.get_by_role("link", name="Solid fat content").click()
    expect(view.get_by_role("heading", name="Solid fat content", level=1)).to_be_visible()
    expect(result.locator(".warnings [data-code=sample_failed]").first).to_be_visible()


def test_roles_are_changed_in_a_batch_in_measurements_and_in_curves(visitor):
    visitor.open("#view=batch")
    view = visitor.view
    upload(view, "pairs.csv", "TAG,Product\nPOP,trilaurin\nSOS,2:0/2:0/2:0\n")
    expect(view.get_by_role("heading", name="2 rows computed", exact=True)).to_be_visible()
    view.get_by_text("How it was read").click()
    view.get_by_role("button", name="Column B").click()
    view.get_by_role("button", name="names", exact=True).click()
    expect(view.get_by_role("heading", name="1 row computed, 1 with no number")).to_be_visible()
    expect(view.get_by_role("cell", name="LaLaLa")).to_be_visible()
    expect(view.locator(".warnings [data-code=outside_model]")).to_contain_text("Row 3:")
    visitor.assert_accessible()

    visitor.page.get_by_role("link", name="Accuracy", exact=True).click()
    upload(view, "dsc.csv", "tag,form,Tm (°C)\nPPP,beta,66\nSSS,beta,73\n")
    expect(view).to_contain_text("dsc.csv, 2 rows")
    view.get_by_text("How it was read").click()
    view.get_by_role("button", name="Row 3 data").click()
    view.get_by_role("group", name="Row 3").get_by_role("button", name="not used").click()
    expect(view).to_contain_text("dsc.csv, 1 row")

    visitor.page.get_by_role("link", name="Fat", exact=True).click()
    view.get_by_text("Your measured curve").click()
    view.get_by_label("Temperature and SFC").fill("T,Lot 1,Lot 2\n10,50,55\n20,25,28")
    view.locator(".understood:visible > summary").click()
    expect(view.get_by_text("These roles give 2 curves")).to_be_visible()
    view.get_by_role("button", name="Column C").click()
    view.get_by_role("group", name="Column C").get_by_role("button", name="not used").click()
    expect(view.get_by_text("These roles give 1 curve")).to_be_visible()
    expect(view.get_by_label("Curve to use")).to_be_hidden()
