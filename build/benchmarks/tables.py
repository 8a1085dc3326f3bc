"""Batches, the single call and arrays."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle, islice, product
from pathlib import Path
from statistics import median

import numpy as np

from benchmarks.harness import Figure, best_time, open_page
from toolchain.project import ROOT
from tpc.api.arrays import melting_arrays
from tpc.api.search import search
from tpc.api.tag import melting_properties
from tpc.molecules.tag_names import parse_tag
from tpc.tables.samples import read_samples

# Chains that the model gives numbers for, as a TAG that gets none costs less.
CHAINS = [
    *(f"{carbons}:0" for carbons in range(8, 27)),
    *(f"{carbons}:1(9{geometry})" for carbons in range(15, 25) for geometry in "ZE"),
    *(f"{carbons}:2(9Z,12Z)" for carbons in range(16, 25)),
]

# Start-up is left out of the time, as it would flatter the ratio.
TIMED_BATCH = """
import sys, time
import tpc.cli.commands.batch
from tpc.cli import main
start = time.process_time()
assert main(["batch", sys.argv[1], "-o", sys.argv[2]]) == 0
seconds = time.process_time() - start
if sys.platform == "win32":
    import psutil
    peak_mb = psutil.Process().memory_info().peak_wset / 1e6
else:
    import resource
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    peak_mb = peak / (1e6 if sys.platform == "darwin" else 1e3)
print(seconds, peak_mb)
"""
WATCH_PAUSES = """() => {
  let last = performance.now();
  window.longestPause = 0;
  setInterval(() => {
    window.longestPause = Math.max(window.longestPause, performance.now() - last);
    last = performance.now();
  }, 10);
}"""


def _names(count: int) -> list[str]:
    """Names that do not repeat within 110,592, so that no result can be used again."""
    return list(islice(cycle(map("/".join, product(CHAINS, repeat=3))), count))


def _table(rows: int) -> bytes:
    lines = (f'lot {number},"{name}"\n' for number, name in enumerate(_names(rows)))
    return ("lot,TAG\n" + "".join(lines)).encode()


def _batch_cost(rows: int) -> tuple[float, float]:
    """Processor seconds and peak megabytes of ``tpc batch``, from CSV to CSV."""
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "in.csv")
        source.write_bytes(_table(rows))
        command = [sys.executable, "-c", TIMED_BATCH, str(source), str(Path(scratch, "out.csv"))]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    seconds, megabytes = map(float, done.stdout.split())
    return seconds, megabytes


def bench_batch() -> Iterator[Figure]:
    small_s, _ = _batch_cost(10_000)
    large_s, large_mb = _batch_cost(100_000)
    yield Figure("Batch of 10,000 distinct TAGs", small_s, "s")
    yield Figure("Batch of 100,000 against 10,000", large_s / small_s, "×", at_most=12)
    yield Figure("Batch of 100,000, peak memory", large_mb, "MB", at_most=500)


def bench_reading() -> Iterator[Figure]:
    amounts = {"C16:0": 20, "C18:0": 10, "C18:1": 45, "C18:2": 25}
    lines = "".join(f"{acid},{amount}\n" for acid, amount in amounts.items())
    shapes: dict[str, Callable[[int], str]] = {
        "in rows": lambda n: f"id,{','.join(amounts)}\n" + "lot,20,10,45,25\n" * n,
        "in stacked tables": lambda n: "".join(f"Lot {i}\nAcid,%\n{lines}" for i in range(n)),
    }
    for shape, table in shapes.items():
        small_s, large_s = (best_time(partial(read_samples, table(n)), 2) for n in (500, 5000))
        yield Figure(
            f"Reading 5,000 samples {shape} against 500", large_s / small_s, "×", at_most=12
        )


def bench_single_and_arrays() -> Iterator[Figure]:
    tags = [parse_tag(name).tag for name in _names(len(CHAINS) ** 3)[::53]]
    single_s = best_time(lambda: [melting_properties(tag).model for tag in tags]) / len(tags)
    yield Figure("One TAG, all forms, from a parsed molecule", 1e6 * single_s, "µs", at_most=100)

    random, shape = np.random.default_rng(0), (1_000_000, 3)
    carbons, cis = random.integers(12, 28, shape), random.integers(0, 3, shape)
    array_s = best_time(lambda: melting_arrays(carbons, cis=cis), repeats=3) / len(carbons)
    yield Figure("One TAG in an array of a million", 1e6 * array_s, "µs")
    yield Figure("The array against the single call", single_s / array_s, "×", at_least=20)


def bench_search() -> Iterator[Figure]:
    seconds = best_time(lambda: search(tm_min_c=30, tm_max_c=37))
    yield Figure("A search of the usual acids", 1000 * seconds, "ms")


def _page_cost(table: bytes) -> tuple[float, float]:
    """Seconds to the result in a newly opened page, and its longest pause in milliseconds."""
    with open_page("#view=batch") as page:
        page.evaluate(WATCH_PAUSES)
        start = time.perf_counter()
        page.locator(".view-batch .file-input input[type=file]").set_input_files(
            {"name": "tags.csv", "mimeType": "text/csv", "buffer": table}
        )
        page.wait_for_function("document.body.textContent.includes('10,000 rows computed')")
        seconds = time.perf_counter() - start
        page.get_by_role("button", name="Tm β °C").click()
        page.wait_for_timeout(100)
        return seconds, page.evaluate("window.longestPause")


def bench_page() -> Iterator[Figure]:
    times, pauses = zip(*(_page_cost(_table(10_000)) for _ in range(5)), strict=True)
    yield Figure("Batch view: 10,000 distinct TAGs, median", median(times), "s", at_most=3)
    yield Figure("Batch view: longest pause, sorting included", max(pauses), "ms", at_most=200)
