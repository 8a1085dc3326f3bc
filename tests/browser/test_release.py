"""Each release's addresses and storage entries, opened in today's page."""

import json

import pytest
from playwright.sync_api import TimeoutError as PageTimeoutError

from tests.release.records import RELEASES, record

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)

# "=x" is the value of a control, and anything else is text. Neither depends on the layout.
MISSING = """(wanted) => {
  const view = document.querySelector(".view:not([hidden])");
  if (!view || view.querySelector("[aria-busy=true]")) return ["a finished view"];
  const controls = ":is(.view:not([hidden]), header) :is(input, select, textarea)";
  const values = [...document.querySelectorAll(controls)]
    .filter((one) => one.checked || !["radio", "checkbox"].includes(one.type))
    .map((one) => `=${one.value}`);
  const text = view.textContent.replaceAll(/[\\u200b\\u2060]/g, "");
  return wanted.filter((one) => !(one[0] === "=" ? values : text).includes(one));
}"""


def expect_shown(visitor, address, wanted):
    page = visitor.open(address)
    try:
        page.wait_for_function(f"(wanted) => !({MISSING})(wanted).length", arg=wanted)
    except PageTimeoutError:
        pytest.fail(f"{address} does not show {page.evaluate(MISSING, wanted)}")
    assert (
        page.locator(".banner:visible, .view:visible [role=alert]:visible").all_inner_texts() == []
    )


@each_release
def test_addresses(visitor, release):
    for address, wanted in record(release, "addresses").items():
        expect_shown(visitor, address, wanted)


@each_release
def test_storage(visitor, release):
    entries = record(release, "storage")
    visitor.context.add_init_script(
        f"for (const {{area, key, text}} of {json.dumps(entries)}) window[area][key] ??= text"
    )
    for entry in entries:
        expect_shown(visitor, entry["address"], entry["shows"])
