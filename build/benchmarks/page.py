"""The page: its download, its start against stock Pyodide's, and its answer to a keystroke."""

import gzip
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from benchmarks.harness import PATIENCE_MS, Figure, built_site, chromium, open_page
from toolchain.node import NODE_MODULES
from toolchain.server import serving

PAIRS = 7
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
    files = (path for path in built_site().rglob("*") if path.is_file())
    size = sum(len(gzip.compress(path.read_bytes(), compresslevel=6)) for path in files)
    yield Figure("Download: every file of the site, gzipped", size / 1e6, "MB", at_most=7.5)


def bench_start() -> Iterator[Figure]:
    """Medians of alternating first visits, each in a new profile, served from this machine."""
    with tempfile.TemporaryDirectory() as scratch:
        stock = Path(shutil.copytree(NODE_MODULES / "pyodide", Path(scratch, "stock")))
        (stock / "index.html").write_text(STOCK_PAGE, encoding="utf-8")
        with serving(stock) as theirs, serving(built_site()) as ours, chromium() as browser:
            urls = (theirs, ours + FIRST_QUESTION)
            pairs = [[_first_result_s(browser, url) for url in urls] for _ in range(PAIRS)]
    stock_s, own_s = map(median, zip(*pairs, strict=True))
    yield Figure("Stock Pyodide, to its first result", stock_s, "s")
    yield Figure("TPC, to its first result from Python", own_s, "s")
    yield Figure("Start-up against stock Pyodide", own_s / stock_s, "×", at_most=0.7)


def bench_keystroke() -> Iterator[Figure]:
    times = []
    with open_page("#tag=POP") as page:
        box = page.get_by_label("Triglyceride", exact=True)
        for letter in "MOCABJNDP" * 3:
            box.evaluate("(box) => { box.focus(); box.setSelectionRange(2, 3); }")
            page.evaluate(WATCH_KEYSTROKE)
            page.keyboard.press(letter)
            times.append(page.evaluate("window.keystroke"))
    numbers_ms, charts_ms = map(median, zip(*times, strict=True))
    yield Figure("Keystroke to its result on screen, median", numbers_ms, "ms", at_most=50)
    yield Figure("Keystroke to its charts on screen, median", charts_ms, "ms")


def _first_result_s(browser: Browser, url: str) -> float:
    with browser.new_context(service_workers="block") as context:
        context.add_init_script(NOTE_FIRST_RESULT)
        page = context.new_page()
        page.goto(url, timeout=PATIENCE_MS)
        return float(page.evaluate("window.firstResult")) / 1000
