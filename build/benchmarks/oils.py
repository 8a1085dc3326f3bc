"""Oil properties and solvent ranking, on the desktop and in the page."""

from collections.abc import Iterator
from statistics import median

from benchmarks.harness import Figure, best_time, open_page
from tpc.api.oil import oil_curves, oil_properties
from tpc.api.solvents import rank_solvents
from tpc.liquids.blends import best_pairs

# The preset with the most acids.
OIL = "flaxseed"

# Types an amount, and gives the milliseconds until the saponification value has changed.
KEYSTROKE = """async (amount) => {
  const box = document.querySelector(".sample-rows input.number");
  const shown = () => document.querySelectorAll(".view-oil .readout")[2].textContent;
  const [before, start] = [shown(), performance.now()];
  box.value = amount;
  box.dispatchEvent(new Event("input"));
  await new Promise((done) => {
    const watch = new MutationObserver(() => shown() !== before && done(watch.disconnect()));
    watch.observe(document.querySelector(".view-oil"), { childList: true, subtree: true });
  });
  return performance.now() - start;
}"""


def bench_desktop() -> Iterator[Figure]:
    yield Figure(f"Properties of {OIL} oil", 1000 * best_time(lambda: oil_properties(OIL)), "ms")
    yield Figure("Its viscosity curve", 1000 * best_time(lambda: oil_curves(OIL)), "ms")
    yield Figure("Its solvents and blends", 1000 * best_time(rank_afresh), "ms")


def rank_afresh() -> None:
    best_pairs.cache_clear()
    rank_solvents(OIL)


def bench_page() -> Iterator[Figure]:
    with open_page(f"#view=oil&s1={OIL}") as page:
        page.get_by_text("Edit the composition").click()
        times = []
        for amount in range(10, 80, 10):
            page.wait_for_selector(".view-oil .pick")
            page.wait_for_function("!document.querySelector('[aria-busy=true]')")
            page.wait_for_timeout(300)
            times.append(page.evaluate(KEYSTROKE, str(amount)))
    yield Figure("Oil view: keystroke to properties, median", median(times), "ms", at_most=50)
