"""Anchoring and the search for recipes, on the desktop and in the page."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Figure, best_time, open_page
from tpc.api.blend import best_blend
from tpc.api.iso_solid import iso_solid
from tpc.api.my_fats import my_fats

TARGET = "10:42,20:23,30:10,35:5,40:0-3"
SIX_PRESETS = ["palm", "palm-stearin", "palm-kernel", "coconut", "soybean-hydrogenated", "canola"]


def bench_desktop() -> Iterator[Figure]:
    search = partial(best_blend, target=TARGET, tolerance_points=3)
    cases = {
        "Three recipes from six presets": partial(search, SIX_PRESETS),
        "The cheapest from the six example fats, anchoring four": partial(
            search, my_fats(), cheapest=True
        ),
        "Six presets under a cap that is in the way": partial(
            search, SIX_PRESETS, max_saturated_percent=20
        ),
        "Six presets, interesterified": partial(search, SIX_PRESETS, interesterify=True),
    }
    for name, case in cases.items():
        yield Figure(name, best_time(case, 2), "s", at_most=5)
    diagram = partial(iso_solid, ["cocoa-butter", "palm-kernel"])
    yield Figure(
        "Iso-solid diagram of cocoa butter and palm kernel oil", best_time(diagram, 2), "s"
    )


def bench_page() -> Iterator[Figure]:
    samples = "".join(f"&s{number}={name}" for number, name in enumerate(SIX_PRESETS, start=1))
    for name, address in (("six presets", samples), ("the six example fats", "&cheapest=1")):
        with open_page(f"#view=recipe{address}") as page:
            if "s1=" not in address:
                page.get_by_role("button", name="Try the example").click()
                page.get_by_role("group", name="Hard stock").wait_for()
            start = time.perf_counter()
            page.get_by_role("button", name="Find recipes").click()
            page.get_by_role("group", name="Recipes").wait_for()
            seconds = time.perf_counter() - start
        yield Figure(f"Recipe view: recipes from {name}", seconds, "s", at_most=20)
