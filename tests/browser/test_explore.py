import json
import re

from playwright.sync_api import expect

import tpc


def test_from_a_melting_range_to_one_tag(visitor):
    page = visitor.open("#view=explore")
    view = visitor.view

    def expect_matches(**filters):
        found = tpc.search(**filters)
        matches = sum(1 + len(hit.same_isomers) for hit in found.hits)
        tally = f"{matches} of {found.searched} TAGs match"
        expect(view.get_by_role("heading", name=tally)).to_be_visible()
        expect(view.get_by_role("row").nth(1)).to_contain_text(found.hits[0].name)
        return found.hits

    expect_matches(tm_min_c=30, tm_max_c=37)
    visitor.assert_accessible()

    view.get_by_label("Tm up to").fill("")
    view.get_by_label("Chains", exact=True).select_option("saturated")
    expect_matches(tm_min_c=30, saturation="saturated")
    view.get_by_text("Acids to combine").click()
    view.get_by_label("22:0 behenic").uncheck()
    hits = expect_matches(tm_min_c=30, saturation="saturated", acids="8,10,12,14,16,18,20")
    _, content = visitor.download("Download JSON")
    assert [hit["name"] for hit in json.loads(content)] == [hit.name for hit in hits]

    page.reload()
    expect_matches(tm_min_c=30, saturation="saturated", acids="8,10,12,14,16,18,20")

    view.get_by_label("Series", exact=True).fill("XOX")
    chart = view.get_by_role("img", name=re.compile("series XOX"))
    page.wait_for_function("!document.querySelector('[aria-busy=true]')")
    # A chart is painted two frames after its numbers.
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    chart.scroll_into_view_if_needed()
    dot = chart.locator("circle").last.bounding_box()
    page.mouse.move(dot["x"] + dot["width"] / 2, dot["y"] + dot["height"] / 2)
    expect(chart).to_contain_text("26:0")
    page.mouse.down()
    page.mouse.up()
    expect(page.get_by_label("Triglyceride", exact=True)).to_have_value("TG 26:0/18:1(9Z)/26:0")

    page.goto(visitor.url + "#view=explore&tm_min=warm")
    expect(view.get_by_role("alert").filter(has_text="warm")).to_be_visible()
    view.get_by_role("button", name="Start again").click()
    expect_matches(tm_min_c=30, tm_max_c=37)
