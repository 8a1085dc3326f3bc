"""Finding, installing and launching the browsers that the tests and the benchmark drive."""

import os
import platform
import shutil
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

from toolchain import webkit
from toolchain.project import BuildError, run

CHROMIUM_COMMANDS = ("chromium", "chromium-browser", "google-chrome")
FIREFOX_COMMANDS = ("firefox-esr", "firefox")

# To evaluate in the page: resolves once site/python/snapshot.js has stored Python's memory.
SNAPSHOT_STORED = """async () => {
  for (const limit = Date.now() + 60_000; Date.now() < limit; ) {
    const name = (await caches.keys()).find((name) => name.startsWith("tpc-snapshot"));
    if (name && (await (await caches.open(name)).keys()).length) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error("No snapshot was stored.");
}"""


def _installed(setting: str, commands: tuple[str, ...]) -> str | None:
    return os.environ.get(setting) or next(filter(None, map(shutil.which, commands)), None)


def find_chromium(playwright: Playwright) -> str | None:
    """$TPC_CHROMIUM, the system's Chromium, or else Playwright's own."""
    own = playwright.chromium.executable_path
    return _installed("TPC_CHROMIUM", CHROMIUM_COMMANDS) or (own if Path(own).exists() else None)


def find_firefox() -> str | None:
    """$TPC_FIREFOX, or the system's Firefox."""
    return _installed("TPC_FIREFOX", FIREFOX_COMMANDS)


def install_browsers(everything: bool) -> None:
    """Chromium; and with ``everything`` Firefox and WebKit, whose tests are otherwise skipped."""
    _install_chromium()
    if not everything:
        return
    packages = [] if find_firefox() else ["firefox-esr"]
    packages += [] if webkit.find_webkit() else webkit.PACKAGES
    if packages:
        if not _may_use_apt():
            raise BuildError(f"Install these Debian packages, as root: {' '.join(packages)}.")
        print(f"Installing {', '.join(packages)}…", flush=True)
        _apt_install(*packages)
    if not (find_firefox() and webkit.find_webkit()):
        raise BuildError("Firefox and WebKit are installed, but one of them cannot be found.")


def _install_chromium() -> None:
    """Unless there is one: Debian's where we may install packages, or else Playwright's."""
    with sync_playwright() as playwright:
        if find_chromium(playwright):
            return
    print("Installing Chromium…", flush=True)
    # Ubuntu's package is a snap, which a container cannot run.
    if _may_use_apt() and platform.freedesktop_os_release().get("ID") == "debian":
        _apt_install("chromium")
        return
    libraries = ["--with-deps"] if _may_use_apt() else []
    try:
        run(sys.executable, "-m", "playwright", "install", "--no-shell", *libraries, "chromium")
    except BuildError as error:
        advice = "Install Chromium or Chrome, and put it on the PATH or in $TPC_CHROMIUM."
        raise BuildError(f"{error}\n{advice}") from error


def _may_use_apt() -> bool:
    return sys.platform == "linux" and shutil.which("apt-get") is not None and os.geteuid() == 0


def _apt_install(*packages: str) -> None:
    apt = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--option=Acquire::Retries=3")
    run(*apt, "update")
    run(*apt, "install", "--yes", "--no-install-recommends", *packages)


def launch_chromium(playwright: Playwright) -> Browser:
    path = find_chromium(playwright)
    if path is None:
        raise BuildError("Chromium is not installed. `python3 build/check.py` installs it.")
    return playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


def launch_firefox(playwright: Playwright) -> Browser:
    """A stock Firefox, which Playwright drives through WebDriver BiDi."""
    return playwright.firefox.launch(channel="moz-firefox", executable_path=find_firefox())
