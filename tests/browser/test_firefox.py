"""The main jobs in a second browser, all after an offline reload."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

import tpc
from tests.browser.tag_view import expect_result, name_box
from toolchain.browsers import find_firefox, launch_firefox

pytestmark = pytest.mark.skipif(not find_firefox(), reason="Firefox is not installed")

# Playwright hears of no download in a stock Firefox, so the file is taken on its way out.
CATCH_DOWNLOAD = """() => {
  window.download = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = async (file) => resolve([...new Uint8Array(await file.arrayBuffer())]);
  });
}"""


@pytest.fixture(scope="module")
def browser(playwright):
    with launch_firefox(playwright) as launched:
        yield launched


def test_the_main_jobs_work_offline(visitor):
    page, view = visitor.open("#tag=POS&model=wesdorp-b"), visitor.view
    expect_result(page, "POS", model="wesdorp-b")
    visitor.go_offline()

    def show(address):
        page.evaluate("(address) => { location.hash = address; }", address)

    name_box(page).fill("BOB")
    expect_result(page, "BOB", model="wesdorp-b")
    expect(view.locator(".chart > svg")).to_have_count(2)

    show("view=batch")
    view.get_by_label("Triglycerides").fill("tristearin\nPOP")
    expect(view.get_by_role("heading", name="2 rows computed")).to_be_visible()
    page.evaluate(CATCH_DOWNLOAD)
    view.get_by_role("button", name="Download XLSX").click()
    workbook = openpyxl.load_workbook(io.BytesIO(bytes(page.evaluate("window.download"))))
    assert "TG 18:0/18:0/18:0" in [cell.value for cell in workbook.active[2]]

    show("view=explore")
    best = tpc.search(tm_min_c=30, tm_max_c=37).hits[0]
    expect(view.get_by_role("row").nth(1)).to_contain_text(best.name)

    show("view=oil&s1=olive")
    (olive,) = tpc.rank_solvents("olive")
    expect(view.locator("tbody tr:visible").first).to_contain_text(olive.solvents[0].name)

    show("view=fat&s1=palm")
    (palm,) = tpc.solid_fat_content("palm")
    clear_point = view.locator(".readouts > div", has_text="Clear point")
    expect(clear_point).to_contain_text(f"{palm.clear_point_c:.0f} °C")

    show("view=accuracy")
    expect(view.get_by_role("row", name="wesdorp-a").first).to_be_visible()
