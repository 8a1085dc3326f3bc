"""Finding, installing and launching the browsers that the tests and the benchmark drive."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import Browser, Playwright

from toolchain.project import BuildError

CHROMIUM_COMMANDS = ("chromium", "chromium-browser", "google-chrome")
FIREFOX_COMMANDS = ("firefox-esr", "firefox")


def _installed(setting: str, commands: tuple[str, ...]) -> str | None:
    return os.environ.get(setting) or next(filter(None, map(shutil.which, commands)), None)


def find_chromium(playwright: Playwright) -> str | None:
    """$TPC_CHROMIUM, the system's Chromium, or else Playwright's own."""
    own = playwright.chromium.executable_path
    return _installed("TPC_CHROMIUM", CHROMIUM_COMMANDS) or (own if Path(own).exists() else None)


def find_firefox() -> str | None:
    """$TPC_FIREFOX, or the system's Firefox."""
    return _installed("TPC_FIREFOX", FIREFOX_COMMANDS)


def launch_chromium(playwright: Playwright) -> Browser:
    path = find_chromium(playwright)
    if path is None:
        raise BuildError("Chromium is not installed. `python3 build/check.py` installs it.")
    return playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


def launch_firefox(playwright: Playwright) -> Browser:
    """A stock Firefox, which Playwright drives through WebDriver BiDi."""
    return playwright.firefox.launch(channel="moz-firefox", executable_path=find_firefox())
