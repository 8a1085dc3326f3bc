"""The Recipe view and My fats."""

import io
import json

import openpyxl
import pytest
from playwright.sync_api import expect

from tpc.api.my_fats import my_fats

# Two hard fats that stay solid at 10 to 20 °C, so the sums can be done by hand.
ROWS = [
    ["My fats", "Flakes", "<b>Dear</b> flakes", "Oil"],
    ["Supplier", "=1+1", None, "Mill 7"],
    ["Price, €/t", 1500, 2000, 1000],
    ["tristearin", 100, None, None],
    ["tripalmitin", None, 100, None],
    ["triolein", None, None, 100],
    ["SFC at 20 °C", 99.5, None, 0],
    ["SFC at 40 °C", 99, None, 0],
]


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.active["B2"].data_type = "s"
    book.save(tmp_path / "lab.xlsx")
    return tmp_path / "lab.xlsx"


def load(view, workbook):
    view.locator(".file-input input[type=file]").first.set_input_files(workbook)
    expect(view.get_by_text("Loaded 3 fats.")).to_be_visible()


def test_the_whole_job_offline_from_workbook_to_downloaded_recipe(visitor, workbook):
    page = visitor.open("#view=recipe&target=20:10")
    visitor.go_offline()
    view = visitor.view
    load(view, workbook)
    expect(view.get_by_role("group", name="Flakes", exact=True)).to_contain_text("anchored")
    view.get_by_role("group", name="Point 1").get_by_label("SFC, %").fill("30-40")
    view.get_by_role("group", name="Flakes", exact=True).get_by_label("Most, %").fill("20")
    view.get_by_label("Seek the cheapest").check()
    view.get_by_role("button", name="Find recipes").click()
    found = view.locator(".panel", has=page.get_by_role("group", name="Recipes"))
    expect(found.get_by_role("heading")).to_contain_text("recipes fit")
    visitor.assert_accessible()

    name, content = visitor.download("Download XLSX", found)
    sheets = openpyxl.load_workbook(io.BytesIO(content))
    headings, *rows = sheets["Blend"].values
    rows = [dict(zip(headings, row, strict=True)) for row in rows]
    assert name == "recipe.xlsx"
    assert [row["sample"] for row in rows] == ROWS[0][1:]
    assert [row["mass_percent"] for row in rows] == pytest.approx([20, 10, 70], abs=1)
    assert rows[0]["cost"] == pytest.approx(1200, abs=10)
    assert "Recipes" in sheets.sheetnames
    assert "1500" not in page.url

    view.get_by_label("Saturated acids, at most").fill("25")
    expect(found).to_be_hidden()
    view.get_by_role("button", name="Find recipes").click()
    expect(found.get_by_role("heading")).to_have_text("No recipe fits")
    expect(found).to_contain_text("the cap on saturated acids raised from 25 to about 30")


def test_my_fats_outlast_a_reload_and_go_back_to_their_workbook(visitor, workbook):
    page = visitor.open("#view=recipe")
    view = visitor.view
    view.get_by_role("button", name="Try the example").click()
    expect(view.get_by_role("group", name="Palm stearin")).to_contain_text("anchored")
    load(view, workbook)
    assert json.loads(page.evaluate("localStorage['tpc:my-fats']"))["version"] == 1
    page.reload()
    view.get_by_text("3 fats in this browser").click()
    view.get_by_role("button", name="Remove Oil from My fats").click()
    expect(view.get_by_role("group", name="Oil")).to_contain_text("not in this browser")
    view.get_by_role("button", name="Undo").click()
    _, content = visitor.download("Download XLSX", view.locator(".panel").first)
    assert my_fats(content).fats == my_fats(workbook).fats

    page.get_by_role("link", name="Fat", exact=True).click()
    visitor.view.get_by_label("Preset", exact=True).select_option(label="Flakes")
    expect(visitor.view.locator("[data-code=anchored]").first).to_contain_text("Flakes is anchored")


def test_a_search_shows_its_progress_and_can_be_cancelled(visitor):
    fats = [
        "butter",
        "coconut",
        "lard",
        "palm-kernel",
        "beef-tallow",
        "cod-liver",
        "shea",
        "menhaden",
    ]
    samples = "&".join(f"s{number}={name}" for number, name in enumerate(fats, start=1))
    visitor.open(f"#view=recipe&{samples}&target=10:45,20:25,30:9")
    expect(visitor.view.locator(".progress")).to_contain_text("%")
    visitor.view.get_by_role("button", name="Cancel").click()
    expect(visitor.view.get_by_text("Cancelled.")).to_be_visible()
