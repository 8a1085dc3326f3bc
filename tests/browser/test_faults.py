"""When something goes wrong, the page says so, offers a way on, and keeps what was typed."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.tag_view import expect_result, name_box
from toolchain.server import SiteHandler

BLOCK_STORAGE = """for (const [owner, name] of [
  [globalThis, "localStorage"], [globalThis, "indexedDB"], [navigator, "serviceWorker"],
]) {
  Object.defineProperty(owner, name, { get() { throw new DOMException("", "SecurityError"); } });
}"""
FILL_STORAGE = """() => {
  for (let size = 1 << 22, key = 0; size >= 1; ) {
    try { localStorage.setItem(key++, "x".repeat(size)); } catch { size >>= 1; }
  }
}"""
KEEP_WORKER = """globalThis.Worker = class extends Worker {
  constructor(...args) { super(...args); globalThis.worker = this; }
};"""


def unreliable(pattern, fault):
    """A handler that spoils the files matching ``pattern`` until its ``mended`` is set."""

    class Handler(SiteHandler):
        mended = False

        def do_GET(self):  # noqa: N802
            if self.mended or not re.search(pattern, self.path):
                return super().do_GET()
            if fault == "missing":
                return self.send_error(404)
            path = Path(self.translate_path(self.path))
            content = path.read_bytes()
            half = content[: len(content) // 2]
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(path))
            # A dropped line leaves the length as promised. A bad copy looks whole, and is cached.
            self.send_header("Content-Length", str(len(content if fault == "dropped" else half)))
            self.send_header("Cache-Control", "max-age=600")
            self.end_headers()
            return self.wfile.write(half)

    return Handler


@pytest.mark.parametrize(
    ("pattern", "fault", "message"),
    [
        (r"\.wasm", "missing", "pyodide.asm.wasm is missing or was cut off"),
        (r"\.wasm", "dropped", "pyodide.asm.wasm is missing or was cut off"),
        (r"python_stdlib", "bad copy", "python_stdlib.bin is missing or was cut off"),
        (r"tpc\.bin", "missing", "tpc.bin is missing or was cut off"),
        (r"worker\.py", "bad copy", "could not start"),
        (r"worker\.py", "missing", "worker.py is missing"),
        (r"pyodide\.asm\.mjs", "bad copy", "could not start"),
        (r"/core-", "missing", "could not start"),
        (r"/py-editor-", "missing", "could not start"),
    ],
)
def test_a_failed_start_can_be_retried(visit, pattern, fault, message):
    handler = unreliable(pattern, fault)
    visitor = visit(handler=handler, faulty=True)
    page = visitor.page
    page.goto(visitor.url)
    expect(page.locator("#banners")).to_contain_text(message, timeout=45_000)
    expect_result(page, "POS")
    name_box(page).fill("SOS")
    handler.mended = True
    page.get_by_role("button", name="Try again").click()
    expect_result(page, "SOS")
    visitor.wait_for("offline", "ready")
    expect(page.locator(".banner:visible")).to_have_count(0)


@pytest.mark.parametrize(
    ("pattern", "way_on"), [(r"/main-\w+\.js", "Try again"), ("/view-", "Reload")]
)
def test_a_cut_off_script_can_be_fetched_again(visit, pattern, way_on):
    handler = unreliable(pattern, "bad copy")
    visitor = visit(handler=handler, faulty=True)
    visitor.page.goto(visitor.url + "#tag=SOS")
    expect(visitor.page.locator("main")).to_contain_text("Check the connection")
    handler.mended = True
    visitor.page.get_by_role("button", name=way_on).click()
    expect_result(visitor.page, "SOS")


def test_a_damaged_file_is_never_stored_for_offline_use(visit):
    handler = unreliable(r"openpyxl\.bin", "bad copy")
    visitor = visit(handler=handler, faulty=True)
    page = visitor.open()
    expect(page.locator("#status-text")).to_have_text("Ready, online only")
    page.get_by_role("button", name="Download XLSX").click()
    expect(visitor.view.get_by_role("alert")).to_contain_text("could not be fetched")
    handler.mended = True
    assert visitor.download("Try again")[1].startswith(b"PK")
    page.reload()
    visitor.wait_for("offline", "ready")


@pytest.mark.parametrize(
    ("missing", "message"),
    [
        ("DecompressionStream", "too old to run TPC, which needs at least Safari 16.4"),
        ("WebAssembly", "WebAssembly, which is switched off"),
    ],
)
def test_a_browser_that_cannot_run_the_page_is_told_why(visitor, missing, message):
    visitor.context.add_init_script(f"delete window.{missing}")
    visitor.page.goto(visitor.url)
    expect(visitor.page.locator(".banner:visible")).to_contain_text(message)
    expect(visitor.page.locator("#status-text")).to_have_text("Not started")
    assert visitor.page.workers == []


def test_a_worker_that_dies_mid_run_is_replaced(visitor):
    visitor.context.add_init_script(KEEP_WORKER)
    page = visitor.open()
    name_box(page).evaluate("(box) => box.addEventListener('input', () => worker.terminate())")
    name_box(page).fill("SOS")
    expect(visitor.view.get_by_role("alert")).to_contain_text("stopped and has been restarted")
    expect(name_box(page)).to_have_value("SOS")
    page.get_by_role("button", name="Try again").click()
    expect_result(page, "SOS")


def test_work_that_will_not_stop_can_still_be_cancelled(visitor):
    page = visitor.open()
    (worker,) = page.workers
    worker.evaluate("setTimeout(() => { for (;;); }, 100)")
    page.wait_for_timeout(500)
    name_box(page).fill("SOS")
    page.get_by_role("button", name="Cancel").click()
    expect(visitor.view).to_contain_text("Cancelled")
    name_box(page).fill("MMM")
    expect_result(page, "MMM")


@pytest.mark.parametrize("storage", ["blocked", "full"])
def test_the_page_works_without_storage(visit, storage):
    # PyScript logs that it cannot open a database, which the page does not need.
    visitor = visit(faulty=storage == "blocked")
    if storage == "blocked":
        visitor.context.add_init_script(BLOCK_STORAGE)
    page = visitor.open("#tag=SOS")
    if storage == "full":
        page.evaluate(FILL_STORAGE)
    expect_result(page, "SOS")
    page.get_by_role("radio", name="K", exact=True).check()
    expect(page.locator("#banners")).to_contain_text("full or blocked")
    expect(page.locator(".tm .unit")).to_have_text(["K"] * 3)


def test_stored_values_of_another_version_or_shape_are_reported_and_left_alone(visitor):
    visitor.context.add_init_script("""
      localStorage["tpc:units"] =
        '{"version": 99, "value": {"temperature": "K", "enthalpy": "J/g"}}';
      localStorage["tpc:measurements"] = '{"version": 1, "value": {"name": "x", "rows": [7]}}';
      localStorage["tpc:parameter-file"] = '{"version": 1, "val';""")
    page = visitor.open("#tag=SOS")
    expect_result(page, "SOS")
    banner = page.locator("#banners")
    for what in ("your choice of units", "your measurements", "your parameter file"):
        expect(banner).to_contain_text(what)
    before = page.evaluate("({...localStorage})")
    assert "99" in before["tpc:units"]
    for name in ("Accuracy", "Fat"):
        page.get_by_role("link", name=name, exact=True).click()
        expect(visitor.view.locator(".readout").first).to_be_visible()
    assert page.evaluate("({...localStorage})") == before

    page.get_by_role("radio", name="K", exact=True).check()
    expect(banner).not_to_contain_text("your choice of units")
    expect(banner).to_contain_text("your measurements")


def test_a_typed_table_survives_a_reload(visitor):
    page = visitor.open("#view=batch")
    computed = page.get_by_role("heading", name="2 rows computed")
    visitor.view.get_by_label("Triglycerides").fill("POP\nSOS")
    expect(computed).to_be_visible()
    page.reload()
    expect(computed).to_be_visible()


def test_what_was_typed_reaches_the_address_before_any_later_step(visitor):
    page = visitor.open("#tag=POP")
    name_box(page).fill("PO")
    expect(page).to_have_url(visitor.url + "#tag=PO")
    name_box(page).evaluate("""(box) => {
      box.value = "SOS";
      box.dispatchEvent(new Event("input"));
      document.querySelector("#tabs a[href='#view=about']").click();
    }""")
    expect(page).to_have_url(visitor.url + "#view=about")
    page.go_back()
    expect(page).to_have_url(visitor.url + "#tag=SOS")
    expect_result(page, "SOS")


def test_a_mangled_address_is_explained(visitor):
    page = visitor.open("#tag=SOS&model=wesdorp-")
    alert = visitor.view.get_by_role("alert")
    expect(alert).to_contain_text('no melting model "wesdorp-"')
    page.get_by_label("Melting model").select_option("wesdorp-a")
    expect_result(page, "SOS", model="wesdorp-a")

    visitor.open("#tag=LLL&letters=comm")
    expect(alert).to_contain_text('"comm"')
    page.get_by_label("Letters").select_option("common")
    expect_result(page, "trilinolein")

    visitor.open("#tag=PO%E0%A4%A&&=")
    expect(alert).to_be_visible()
    visitor.open("#view=constructor")
    expect(page.locator("#banners")).to_contain_text("There is no view “constructor”")
    visitor.open("#v=2&tag=MMM")
    expect(page.locator("#banners")).to_contain_text("another version")
    expect_result(page, "MMM")
