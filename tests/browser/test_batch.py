import io

import openpyxl
import pytest
from playwright.sync_api import expect

import tpc
from tests.tables.helpers import workbook

MARKUP = "<img src=x onerror=console.log(1)>"


def upload(visitor, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    visitor.view.locator(".file-input input[type=file]").set_input_files(file)


def test_offline_a_file_with_open_letters_becomes_a_workbook(visitor):
    visitor.open("#view=batch")
    visitor.go_offline()
    view = visitor.view
    upload(visitor, "sunflower.csv", f"TAG;note\nOOL;=1+1\nPXP;{MARKUP}\nLLL;007\n".encode())
    expect(view.get_by_role("alert")).to_contain_text("lauric or linoleic")
    view.get_by_role("button", name="L is linoleic").click()

    expect(view.get_by_role("heading", name="2 rows computed, 1 failed")).to_be_visible()
    expect(view.get_by_role("alert")).to_contain_text("Row 3:")
    expect(view.get_by_role("cell", name=MARKUP)).to_be_attached()
    trilinolein = tpc.melting_properties("trilinolein")
    shown = f"{trilinolein.forms.beta.tm_c:.1f}".replace("-", "−")
    expect(view.get_by_role("row").last).to_contain_text(shown)
    expect(view).to_contain_text(f"Predicted by the model “{trilinolein.model}”")
    visitor.assert_accessible()
    view.get_by_role("radio", name="Failed").check()
    visitor.page.get_by_role("radio", name="K", exact=True).check()
    expect(view.get_by_role("columnheader", name="Tm β K")).to_be_visible()
    expect(view.get_by_role("row")).to_have_count(2)

    name, content = visitor.download("Download XLSX")
    book = openpyxl.load_workbook(io.BytesIO(content))
    header, *cells = book.worksheets[0].iter_rows()
    first, bad, last = ({h.value: c for h, c in zip(header, row, strict=True)} for row in cells)
    assert name == "sunflower-melting.xlsx"
    assert (first["note"].value, first["note"].data_type) == ("=1+1", "s")
    assert (bad["row"].value, bad["beta_tm_c"].value) == (3, None)
    assert "X is not" in bad["error"].value
    assert (last["name"].value, last["note"].value) == (trilinolein.name, "007")
    assert last["beta_tm_c"].value == pytest.approx(trilinolein.forms.beta.tm_c)
    assert last["model"].value == trilinolein.model
    assert ("version", tpc.__version__) in book["About"].values

    upload(visitor, "two.xlsx", workbook(Cocoa=[["POP"], ["POS"]], Shea=[["SOS"]]))
    view.get_by_role("button", name="Shea").click()
    expect(view.get_by_role("heading", name="1 row computed")).to_be_visible()

    upload(visitor, "bad.csv", b"TAG\n" + b"POP\nPXP\n" * 7)
    expect(view.get_by_role("alert")).to_contain_text("And 2 others.")
    upload(visitor, "paper.pdf", b"%PDF-1.7")
    expect(view.get_by_role("alert")).to_contain_text("it is a PDF")


def test_a_long_run_can_be_cancelled_and_a_long_table_sorted(visitor):
    visitor.open("#view=batch")
    view = visitor.view
    chains = [f"{carbons}:{bonds}" for carbons in range(14, 28) for bonds in range(3)]
    names = [f"{a}/{b}/{c}" for a in chains for b in chains for c in chains]
    upload(visitor, "long.txt", "\n".join(names).encode())
    view.get_by_role("button", name="Cancel").click()
    expect(view.get_by_text("Cancelled.")).to_be_visible()

    upload(visitor, "repeats.txt", b"POP\nPPP\n" * 2500 + b"OOO")
    expect(view.get_by_role("heading", name="5,001 rows computed")).to_be_visible(timeout=60_000)
    view.get_by_role("button", name="Tm β °C").click()
    expect(view.get_by_role("row").nth(1)).to_contain_text("OOO")
    assert view.get_by_role("row").count() < 100
