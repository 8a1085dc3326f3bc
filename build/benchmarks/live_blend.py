"""How closely the Fat view's curve follows the blend slider."""

import time
from collections.abc import Iterator
from statistics import median, quantiles

from playwright.sync_api import Page

from benchmarks.harness import Figure, open_page

FATS = "s1=palm&s2=coconut"
MOVES = 60
# From each move of the slider to the end of the first frame in which the chart is drawn anew.
NOTE_LAGS = """() => {
  window.lags = [];
  window.waiting = [];
  addEventListener("input", (event) => waiting.push(event.timeStamp), true);
  new MutationObserver(() => {
    const moves = waiting.splice(0);
    setTimeout(() => lags.push(...moves.map((moved) => performance.now() - moved)));
  }).observe(document.querySelector(".curves .chart"), { childList: true });
}"""
SETTLED = "!document.querySelector('[aria-busy=true]')"


def bench_slider() -> Iterator[Figure]:
    """One drag from end to end, as fast as the browser takes the moves."""
    with open_page("#view=fat") as page:
        page.wait_for_selector(".view-fat .readout")
        start = time.perf_counter()
        page.evaluate(f"location.hash = 'view=fat&{FATS}&blend=50,50'")
        page.wait_for_selector("[data-live]")
        loaded_s = time.perf_counter() - start
        page.wait_for_function(SETTLED)
        page.evaluate(NOTE_LAGS)
        _drag(page)
        start = time.perf_counter()
        page.wait_for_function(SETTLED)
        exact_s = time.perf_counter() - start
        page.wait_for_function("waiting.length === 0")
        lags_ms = page.evaluate("new Promise((resolve) => setTimeout(() => resolve(lags)))")
    assert len(lags_ms) >= MOVES, "every move of the mouse moves the slider"
    yield Figure("Blend slider: two fats loaded, with their grid", loaded_s, "s")
    yield Figure("Blend slider to its curve, median", median(lags_ms), "ms")
    nineteen_in_twenty = quantiles(lags_ms, n=20, method="inclusive")[-1]
    yield Figure("Blend slider to its curve, 95 % of moves", nineteen_in_twenty, "ms", at_most=100)
    yield Figure("Blend slider to its curve, the slowest move", max(lags_ms), "ms")
    yield Figure("Blend slider released, to the exact curve", exact_s, "s")


def _drag(page: Page) -> None:
    box = page.get_by_role("slider", name="Coconut oil").bounding_box()
    assert box is not None
    y = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + 0.1 * box["width"], y)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.9 * box["width"], y, steps=MOVES)
    page.mouse.up()
