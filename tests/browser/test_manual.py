"""The manual inside the site."""

import re
from urllib.parse import urldefrag

from playwright.sync_api import expect

from tests.conftest import ROOT

# What a page holds: its anchors, where its links lead, and the pictures that did not load.
CONTENT = """() => ({
  anchors: [...document.querySelectorAll("[id]")].map((element) => element.id),
  links: [...document.links].map((link) => decodeURI(link.href)),
  broken: [...document.images].filter((image) => !image.naturalWidth).map((image) => image.src),
})"""
SIZE = "(url) => fetch(url).then(async (file) => (await file.blob()).size, String)"


def test_offline_each_view_leads_to_the_manual_and_no_link_is_dead(visitor):
    page = visitor.open()
    visitor.go_offline()
    links = set()
    for tab in page.get_by_role("navigation").get_by_role("link").all():
        tab.click()
        expect(tab).to_have_attribute("aria-current", "page")
        link = visitor.view.get_by_role("link", name="Help in the manual")
        links.add(link.evaluate("link => link.href"))
    assert len(links) == page.get_by_role("navigation").get_by_role("link").count()

    reader = visitor.context.new_page()
    anchors = {}
    for source in (ROOT / "docs").glob("*.md"):
        reader.goto(f"{visitor.url}manual/{source.stem}.html")
        found = reader.evaluate(CONTENT)
        assert found["broken"] == []
        assert len(set(found["anchors"])) == len(found["anchors"]), source.name
        anchors[reader.url] = found["anchors"]
        links.update(link for link in found["links"] if link.startswith(visitor.url))

    for address, anchor in map(urldefrag, links):
        if address in anchors:
            assert not anchor or anchor in anchors[address], (address, anchor)
        elif address != visitor.url:
            name = address.removeprefix(visitor.url)
            assert page.evaluate(SIZE, address) == (ROOT / name).stat().st_size, name


def test_the_manual_is_accessible_and_leads_back_to_the_calculator(visitor):
    # These have figures, wide tables and wide code between them.
    for name in ("index", "liquid-models", "example-solvent"):
        visitor.page.goto(f"{visitor.url}manual/{name}.html")
        visitor.assert_accessible()
    visitor.page.get_by_role("link", name="a preset").click()
    expect(visitor.view.get_by_role("heading", name=re.compile("papaya", re.I))).to_be_visible()
    expect(visitor.view.get_by_label("On the EU list")).to_be_checked()
