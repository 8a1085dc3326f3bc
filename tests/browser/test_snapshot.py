"""A return visit starts from a snapshot of Python's memory, and never depends on it."""

import pytest
from playwright.sync_api import expect

from tests.browser.tag_view import expect_result, name_box

# Changes one byte. With `resign`, the checksum is made to fit, so that Pyodide meets the damage.
SPOIL = """async ({ offset, resign }) => {
  const name = (await caches.keys()).find((name) => name.startsWith("tpc-snapshot"));
  const cache = await caches.open(name);
  const [key] = await cache.keys();
  const stored = await cache.match(key);
  const memory = new Uint8Array(await stored.arrayBuffer());
  memory[offset] ^= 1;
  const headers = new Headers(stored.headers);
  const checksum = String(new Uint8Array(await crypto.subtle.digest("SHA-256", memory)));
  if (resign) headers.set("x-sha-256", checksum);
  await cache.put(key, new Response(memory, { headers }));
}"""


def expect_start(visitor, start):
    visitor.page.reload()
    expect_result(visitor.page, "SOS")
    expect(visitor.page.locator("html")).to_have_attribute("data-start", start)


@pytest.fixture
def returning(visit):
    visitor = visit(faulty=True)
    page = visitor.open("#tag=SOS")
    expect(page.locator("html")).to_have_attribute("data-start", "fresh")
    visitor.wait_for_snapshot()
    return visitor


def test_a_return_visit_starts_from_the_snapshot_and_can_do_everything(returning):
    expect_start(returning, "snapshot")
    name_box(returning.page).fill("16:0/18:1/18:2")
    expect_result(returning.page, "16:0/18:1/18:2")
    assert returning.download("Download XLSX")[1].startswith(b"PK")
    assert returning.console == []


def test_a_damaged_snapshot_is_not_used(returning):
    returning.page.evaluate(SPOIL, {"offset": 5_000_000, "resign": False})
    expect_start(returning, "fresh")


def test_a_snapshot_that_will_not_start_is_given_up(returning):
    returning.page.evaluate(SPOIL, {"offset": 0, "resign": True})
    expect_start(returning, "fresh")
    expect(returning.page.locator(".banner:visible")).to_have_count(0)
    returning.console.clear()
    expect_start(returning, "fresh")
    assert returning.console == []
