"""Solid fat content and blending, on the desktop and in the page."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Figure, best_time, open_page
from tpc.api.blend import best_blend
from tpc.api.sfc import solid_fat_content
from tpc.fats.presets import PRESETS
from tpc.molecules.forms import FORM_SYMBOLS, parse_form

LARGEST = ("butter", "coconut", "flaxseed")
MARGARINE: dict[float, float] = {10: 40, 20: 25, 30: 12, 35: 7, 40: 2}

# Python's heap in the page is WebAssembly memory, which grows and never shrinks. Its size is
# read from the worker, where every such memory is noted as it grows.
NOTE_MEMORY = """() => {
  const grow = WebAssembly.Memory.prototype.grow;
  WebAssembly.Memory.prototype.grow = function (pages) {
    globalThis.heap = this;
    return grow.call(this, pages);
  };
}"""


def bench_desktop() -> Iterator[Figure]:
    palm = best_time(partial(solid_fat_content, "palm"))
    yield Figure("SFC of palm oil at 15 temperatures", palm, "s", at_most=1)
    for name in LARGEST:
        yield Figure(f"SFC of {name}", best_time(partial(solid_fat_content, name), 2), "s")
    search = partial(best_blend, ["palm", "soybean-hydrogenated", "sunflower"], MARGARINE)
    yield Figure("Nearest blend of three fats", best_time(search, 2), "s")


def bench_page() -> Iterator[Figure]:
    cases = [("palm", "beta_prime", 3)]
    cases += [(name, form, 15) for name in LARGEST for form in ("beta_prime", "beta")]
    with open_page("#view=fat&s1=nutmeg") as page:
        page.wait_for_selector(".view-fat .readout")
        (worker,) = page.workers
        worker.evaluate(NOTE_MEMORY)
        for name, form, limit in cases:
            start = time.perf_counter()
            page.evaluate(f"location.hash = 'view=fat&s1={name}&forms={form}&step=5'")
            label = f"{PRESETS[name].title}, {FORM_SYMBOLS[parse_form(form)]}"
            page.locator(".view-fat .legend").get_by_text(label, exact=True).wait_for()
            seconds = time.perf_counter() - start
            yield Figure(f"Fat view: {label} at 15 temperatures", seconds, "s", at_most=limit)
        heap_mb = worker.evaluate("heap.buffer.byteLength") / 1e6
    yield Figure("Fat view: Python's heap after all of these", heap_mb, "MB", at_most=500)
