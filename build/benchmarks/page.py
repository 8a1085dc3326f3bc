"""The page: its download, its start against stock Pyodide's, and its answer to a keystroke.

The time to a fat's curve in the page is in fats.py.
"""

import gzip
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, BrowserContext, Page

from benchmarks.harness import PATIENCE_MS, Figure, built_site, chromium, open_page
from toolchain.browsers import SNAPSHOT_STORED
from toolchain.node import NODE_MODULES
from toolchain.server import SiteHandler, serving

PAIRS = 7
SETTLING_MS = 1500
TYPING_RUNS = 5
STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide()).runPython("1 + 1");
document.body.innerHTML = '<p class="read-as">';
</script><body>"""
# Not the example that is built into the page, so that the result has to come from Python.
FIRST_QUESTION = "#tag=SOS"
NOTE_FIRST_RESULT = """window.firstResult = new Promise((resolve) =>
  new MutationObserver(() => {
    if (document.querySelector(".read-as:not(#first-paint *)")) resolve(performance.now());
  }).observe(document, { childList: true, subtree: true }));"""
# Times from the key's event to the frame after the numbers change, and after the charts do.
WATCH_KEYSTROKE = """() => {
  const painted = (selector) => new Promise((resolve) =>
    new MutationObserver((_, observer) => {
      observer.disconnect();
      const afterFrame = () => setTimeout(() => resolve(performance.now()));
      selector === ".chart" ? afterFrame() : requestAnimationFrame(afterFrame);
    }).observe(document.querySelector(selector), { childList: true }));
  const pressed = new Promise((resolve) =>
    addEventListener("keydown", (event) => resolve(event.timeStamp), { once: true }));
  window.keystroke = Promise.all([pressed, painted(".answer"), painted(".chart")])
    .then(([start, ...ends]) => ends.map((end) => end - start));
}"""


def bench_download() -> Iterator[Figure]:
    """Sizes are gzipped, as a host sends the files."""
    requested: set[Path] = set()

    class NotingHandler(SiteHandler):
        def do_GET(self) -> None:  # noqa: N802
            path = Path(self.translate_path(self.path))
            requested.add(path / "index.html" if path.is_dir() else path)
            super().do_GET()

    # The service worker fetches the rest, once Python has started.
    with serving(built_site(), handler=NotingHandler) as url, chromium() as browser:
        _visit(browser.new_context(service_workers="block"), url + FIRST_QUESTION)
    everything = (path for path in built_site().rglob("*") if path.is_file())
    yield Figure("Download before the first answer", _megabytes(requested), "MB", at_most=7)
    yield Figure("Download in all, with the manual", _megabytes(everything), "MB", at_most=7.5)


def bench_start() -> Iterator[Figure]:
    """Medians of alternating visits, each pair in a new profile, served from this machine."""
    with tempfile.TemporaryDirectory() as scratch:
        stock = Path(shutil.copytree(NODE_MODULES / "pyodide", Path(scratch, "stock")))
        (stock / "index.html").write_text(STOCK_PAGE, encoding="utf-8")
        with serving(stock) as theirs, serving(built_site()) as ours, chromium() as browser:
            rounds = [
                (_stock_start_s(browser, theirs), *_own_starts_s(browser, ours + FIRST_QUESTION))
                for _ in range(PAIRS)
            ]
    stock_s, first_s, return_s = map(median, zip(*rounds, strict=True))
    yield Figure("Stock Pyodide, to its first result", stock_s, "s")
    yield Figure("First visit, to the first result from Python", first_s, "s")
    yield Figure("Return visit, to the same", return_s, "s")
    yield Figure("First visit against stock Pyodide", first_s / stock_s, "×", at_most=0.5)
    yield Figure("Return visit against stock Pyodide", return_s / stock_s, "×", at_most=0.35)


def bench_keystroke() -> Iterator[Figure]:
    """Each run types 27 keys in a new browser."""
    runs = [_keystrokes_ms() for _ in range(TYPING_RUNS)]
    numbers = [[numbers_ms for numbers_ms, _ in run] for run in runs]
    charts = [charts_ms for run in runs for _, charts_ms in run]
    slowest_run = max(map(median, numbers))
    yield Figure(
        "Keystroke to its result, median of the slowest run", slowest_run, "ms", at_most=50
    )
    yield Figure("Keystroke to its result, the slowest of all", max(map(max, numbers)), "ms")
    yield Figure("Keystroke to its charts, median", median(charts), "ms")


def _megabytes(files: Iterable[Path]) -> float:
    return sum(len(gzip.compress(path.read_bytes(), compresslevel=6)) for path in files) / 1e6


def _visit(context: BrowserContext, url: str) -> tuple[Page, float]:
    """A new tab, and its seconds to the first result."""
    context.set_default_timeout(PATIENCE_MS)
    page = context.new_page()
    page.add_init_script(NOTE_FIRST_RESULT)
    # A new tab keeps the browser busy for a while, which is no part of either page's start.
    page.wait_for_timeout(SETTLING_MS)
    page.goto(url)
    return page, float(page.evaluate("window.firstResult")) / 1000


def _stock_start_s(browser: Browser, url: str) -> float:
    with browser.new_context() as context:
        return _visit(context, url)[1]


def _own_starts_s(browser: Browser, url: str) -> tuple[float, float]:
    with browser.new_context() as context:
        page, first_s = _visit(context, url)
        page.wait_for_selector('html[data-offline="ready"]')
        page.evaluate(SNAPSHOT_STORED)
        page.close()
        return first_s, _visit(context, url)[1]


def _keystrokes_ms() -> list[list[float]]:
    times = []
    with open_page("#tag=POP") as page:
        box = page.get_by_label("Triglyceride", exact=True)
        for letter in "MOCABJNDP" * 3:
            box.evaluate("(box) => { box.focus(); box.setSelectionRange(2, 3); }")
            page.evaluate(WATCH_KEYSTROKE)
            page.keyboard.press(letter)
            times.append(page.evaluate("window.keystroke"))
    return times
