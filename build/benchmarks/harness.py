"""What the benchmark cases share."""

import timeit
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from assembly.site import make_site
from toolchain.browsers import launch_chromium
from toolchain.project import CACHE
from toolchain.server import serving

PATIENCE_MS = 180_000
PYTHON_READY = 'html[data-python="ready"]'


@dataclass(frozen=True)
class Figure:
    """One measured number, with its target if it has one."""

    name: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def is_met(self) -> bool:
        too_high = self.at_most is not None and not self.value <= self.at_most
        too_low = self.at_least is not None and not self.value >= self.at_least
        return not (too_high or too_low)


def best_time(work: Callable[[], object], repeats: int = 5) -> float:
    """Seconds for the quickest of several runs: the one that other processes disturbed least."""
    return min(timeit.repeat(work, setup="import gc; gc.enable()", number=1, repeat=repeats))


@cache
def built_site() -> Path:
    folder = CACHE / "benchmark-site"
    make_site(folder)
    return folder


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright, launch_chromium(playwright) as browser:
        yield browser


@contextmanager
def open_page(address: str = "") -> Iterator[Page]:
    """The built site at an address such as ``#view=oil``, started and stored for offline use."""
    with serving(built_site()) as url, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        page.set_default_timeout(PATIENCE_MS)
        page.goto(url + address)
        page.wait_for_selector(f'{PYTHON_READY}[data-offline="ready"]')
        yield page
