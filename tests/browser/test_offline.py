"""Storing the site, and replacing it with a new release."""

import re
import shutil

from playwright.sync_api import expect

from assembly.site import make_site
from tests.browser.main_jobs import until
from tests.browser.tag_view import expect_result, name_box

LAB_FILE = "tag,form,tm_c,source\nMOM,beta,28.4,Notebook 7 </script><b>\n"
NOTE_STATUS = """window.statuses = [];
new MutationObserver(() => {
  statuses.push(document.querySelector(".status")?.textContent ?? "");
}).observe(document, { childList: true, subtree: true });"""


def test_a_new_tag_is_computed_after_the_server_stops(visitor):
    visitor.context.add_init_script(NOTE_STATUS)
    page = visitor.open()
    expect(page.locator("#status-text")).to_have_text("Ready, also offline")
    assert any(re.search(r"Loading\s+[1-9]\d? %", text) for text in page.evaluate("statuses"))
    visitor.go_offline()
    name_box(page).fill("BOB")
    expect_result(page, "BOB")
    visitor.open("?from=a-mail#tag=MMM")
    expect_result(page, "MMM")


def test_the_site_can_be_installed(visitor):
    page = visitor.open()
    visitor.wait_for("offline", "ready")
    found = visitor.context.new_cdp_session(page).send("Page.getInstallabilityErrors")
    # Every profile that Playwright makes is a private one.
    assert {error["errorId"] for error in found["installabilityErrors"]} <= {"in-incognito"}


def test_a_rebuilt_site_replaces_the_stored_one(visit, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "site")
    visitor = visit(folder)
    page = visitor.open("#tag=MOM")
    visitor.wait_for("offline", "ready")

    (tmp_path / "lab.csv").write_text(LAB_FILE, encoding="utf-8")
    make_site(folder, measurements=tmp_path / "lab.csv")
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#banners")).to_contain_text("An update is ready")

    # The open tab carries on with its own release until it is reloaded.
    visitor.stop_server()
    name_box(page).fill("14:0/18:1/14:0")
    expect_result(page, "MOM")
    expect(visitor.view).not_to_contain_text("Notebook 7")

    page.get_by_role("button", name="Reload").click()
    expect(visitor.view).to_contain_text("Notebook 7 </script><b>")
    expect(page.locator('[data-form="beta"]')).to_contain_text("measured 28.4 °C")
    expect(name_box(page)).to_have_value("14:0/18:1/14:0")
    expect(page.locator(".banner:visible")).to_have_count(0)
    until(page, "() => caches.keys()", lambda names: sum(n.startswith("tpc ") for n in names) == 1)
