"""Each main job, in any browser that can run a script. It reads the text, and not the markup."""

import io
import time

import openpyxl

import tpc
from toolchain.browsers import SNAPSHOT_STORED

PATIENCE_S = 120
VIEW = "document.querySelector('.view:not([hidden])')"
SETTLED_TEXT = f"""() => {{
  const view = {VIEW};
  return view && !view.querySelector("[aria-busy=true]") ? view.innerText : "";
}}"""
TYPE = f"""([selector, text]) => {{
  const box = {VIEW}.querySelector(selector);
  box.value = text;
  box.dispatchEvent(new Event("input", {{ bubbles: true }}));
}}"""
# The colours of the charts' data. Where a colour cannot be read, a curve's stroke is "none".
CURVE_COLOURS = f"""() => [...{VIEW}.querySelectorAll(".chart [aria-label=line] path")]
  .map((path) => getComputedStyle(path).stroke)"""
# The file is taken on its way out, as neither driver hears of a download.
DOWNLOAD = f"""(label) => new Promise((resolve) => {{
  HTMLAnchorElement.prototype.click = () => {{}};
  URL.createObjectURL = async (file) => resolve([...new Uint8Array(await file.arrayBuffer())]);
  {VIEW}.querySelector(`button[aria-label="${{label}}"]`).click();
}})"""
COMPLAINTS = """() => [...document.querySelectorAll(".banner, [role=alert]")]
  .filter((message) => message.offsetParent).map((message) => message.innerText)"""


def until(page, function, is_wanted):
    limit = time.monotonic() + PATIENCE_S
    while not is_wanted(found := page.evaluate(function)):
        assert time.monotonic() < limit, (found, page.evaluate(COMPLAINTS))
        time.sleep(0.2)
    return found


def expect_state(page, **wanted):
    state = "() => ({ ...document.documentElement.dataset })"
    until(page, state, lambda found: wanted.items() <= found.items())


def expect_text(page, *texts):
    until(page, SETTLED_TEXT, lambda found: all(text in " ".join(found.split()) for text in texts))
    assert page.evaluate(COMPLAINTS) == []


def expect_curves(page):
    assert all(colour.startswith("rgb") for colour in until(page, CURVE_COLOURS, bool))


def expect_tag(page, name):
    result = tpc.melting_properties(name, model="wesdorp-b")
    expect_text(page, result.formula, f"{result.forms['beta'].tm_c:.1f}")


def do_main_jobs_offline(page, url, stop_server):
    page.goto(url + "#tag=POS&model=wesdorp-b")
    expect_tag(page, "POS")
    expect_state(page, offline="ready")
    page.evaluate(SNAPSHOT_STORED)
    stop_server()
    page.reload()
    expect_state(page, python="ready", start="snapshot")

    def show(view, inputs=""):
        page.evaluate("(address) => { location.hash = address; }", f"view={view}&{inputs}")
        until(page, f"() => {VIEW}?.className", lambda name: name == f"view view-{view}")

    expect_tag(page, "POS")
    page.evaluate(TYPE, ["input[type=text]", "BOB"])
    expect_tag(page, "BOB")
    expect_curves(page)

    show("batch")
    page.evaluate(TYPE, ["textarea", "tristearin\nPOP"])
    expect_text(page, f"{tpc.melting_properties('SSS').forms['beta'].tm_c:.1f}")
    workbook = openpyxl.load_workbook(io.BytesIO(bytes(page.evaluate(DOWNLOAD, "Download XLSX"))))
    assert "TG 18:0/18:0/18:0" in [cell.value for cell in workbook.active[2]]

    show("explore", "tm_min=30&tm_max=37")
    expect_text(page, tpc.search(tm_min_c=30, tm_max_c=37).hits[0].name)

    show("oil", "s1=olive")
    expect_text(page, tpc.rank_solvents("olive")[0].solvents[0].name)

    show("fat", "s1=palm")
    expect_text(page, f"{tpc.solid_fat_content('palm')[0].clear_point_c:.0f} °C")
    expect_curves(page)

    show("recipe", "s1=palm&s2=canola&target=10:30,20:15")
    expect_curves(page)
    expect_text(page, "%")

    show("accuracy")
    expect_text(page, "wesdorp-a", "RMSE")
    page.goto(url + "manual/index.html")
    assert "TPC" in page.evaluate("() => document.title")
