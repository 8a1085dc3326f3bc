"""Solid fat content, on the desktop and in the page."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Figure, best_time, open_page
from tpc.api.sfc import solid_fat_content
from tpc.fats.presets import PRESETS

LARGEST = ("butter", "coconut", "flaxseed")

# Python's heap in the page is WebAssembly memory, which grows and never shrinks. Its size is
# read from the worker, where every such memory is noted as it grows.
NOTE_MEMORY = """() => {
  const grow = WebAssembly.Memory.prototype.grow;
  WebAssembly.Memory.prototype.grow = function (pages) {
    globalThis.heap = this;
    return grow.call(this, pages);
  };
}"""
# Checked at every frame, where a locator would back off by up to half a second.
IN_LEGEND = """(title) =>
  document.querySelector(".view-fat .curves .legend")?.textContent.includes(title)"""
IDLE = "!document.querySelector('[aria-busy=true]')"


def bench_desktop() -> Iterator[Figure]:
    palm = best_time(partial(solid_fat_content, "palm"))
    yield Figure("SFC of palm oil at 15 temperatures", palm, "s", at_most=0.25)
    for name in LARGEST:
        seconds = best_time(partial(solid_fat_content, name), 2)
        yield Figure(f"SFC of {name}", seconds, "s", at_most=1)
    strict = best_time(partial(solid_fat_content, "palm", method="equilibrium"), 2)
    yield Figure("SFC of palm oil at equilibrium", strict, "s")


def bench_page() -> Iterator[Figure]:
    with open_page("#view=fat&s1=nutmeg") as page:
        page.wait_for_selector(".view-fat .readout")
        (worker,) = page.workers
        worker.evaluate(NOTE_MEMORY)
        seconds = {}
        for name in dict.fromkeys(("palm", *PRESETS)):
            start = time.perf_counter()
            page.evaluate(f"location.hash = 'view=fat&s1={name}'")
            page.wait_for_function(IN_LEGEND, arg=PRESETS[name].title)
            seconds[name] = time.perf_counter() - start
            page.wait_for_function(IDLE)
        slowest = max(seconds, key=seconds.__getitem__)
        yield Figure("Fat view: palm oil's curve", seconds["palm"], "s", at_most=0.5)
        yield Figure(f"Fat view: the slowest preset ({slowest})", seconds[slowest], "s", at_most=2)
        heap_mb = worker.evaluate("heap.buffer.byteLength") / 1e6
    yield Figure("Fat view: Python's heap after all of these", heap_mb, "MB", at_most=500)
