"""WebKitGTK, which has Safari's engine, driven through WebDriver. It needs Linux.

Playwright drives only its own build of WebKit, which no package registry holds.
"""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

from toolchain.project import BuildError

PACKAGES = ("webkit2gtk-driver", "xvfb", "xauth", "dbus-x11")
HOST = "127.0.0.1"
PATIENCE_S = 180


def find_webkit() -> Path | None:
    """WebKitGTK's own small browser, if it and all that runs it are installed."""
    if not all(map(shutil.which, ("WebKitWebDriver", "xvfb-run", "xauth", "dbus-run-session"))):
        return None
    return next(Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser"), None)


class WebKitPage:
    """The few calls of Playwright's page that the tests of other browsers use."""

    def __init__(self, port: int, browser: Path) -> None:
        self._port = port
        wanted = {
            "browserName": "MiniBrowser",
            "webkitgtk:browserOptions": {"binary": str(browser), "args": ["--automation"]},
            "timeouts": {"script": PATIENCE_S * 1000},
        }
        session = self._post("/session", {"capabilities": {"alwaysMatch": wanted}})
        self._session = f"/session/{session['sessionId']}"

    def goto(self, url: str) -> None:
        self._post(f"{self._session}/url", {"url": url})

    def reload(self) -> None:
        self._post(f"{self._session}/refresh", {})

    def evaluate(self, function: str, argument: object = None) -> Any:
        """What a JavaScript function returns, or resolves to."""
        script = f"return ({function})(arguments[0]);"
        return self._post(f"{self._session}/execute/sync", {"script": script, "args": [argument]})

    def _post(self, path: str, body: dict[str, Any]) -> Any:
        with closing(HTTPConnection(HOST, self._port, timeout=PATIENCE_S + 10)) as connection:
            connection.request("POST", path, json.dumps(body))
            response = connection.getresponse()
            value = json.load(response)["value"]
        if response.status != 200:
            raise BuildError(f"WebKit: {value['error']}: {value['message']}")
        return value


@contextmanager
def webkit_page() -> Iterator[WebKitPage]:
    """A page in a new profile, on a screen of its own."""
    browser = find_webkit()
    if browser is None:
        raise BuildError(f"WebKit is not installed. On Debian: apt install {' '.join(PACKAGES)}")
    inspector, driver = _free_ports()
    # The driver could start the browser itself, but gives up on it after a few seconds.
    screen = ("xvfb-run", "--auto-servernum", "dbus-run-session", "--")
    settings = {
        "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        "WEBKIT_INSPECTOR_SERVER": f"{HOST}:{inspector}",
    }
    target = f"--target={HOST}:{inspector}"
    with (
        _listening(inspector, [*screen, str(browser), "--automation"], settings),
        _listening(driver, ["WebKitWebDriver", f"--host={HOST}", f"--port={driver}", target], {}),
    ):
        yield WebKitPage(driver, browser)


def _free_ports() -> list[int]:
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_server((HOST, 0))) for _ in range(2)]
        return [server.getsockname()[1] for server in held]


@contextmanager
def _listening(port: int, command: list[str], settings: dict[str, str]) -> Iterator[None]:
    """Run a program from when it listens on ``port``; then end it and all that it started."""
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command, env=os.environ | settings, stdout=quiet, stderr=quiet, start_new_session=True
    ) as process:
        try:
            limit = time.monotonic() + PATIENCE_S
            while not _is_open(port):
                if process.poll() is not None or time.monotonic() > limit:
                    raise BuildError(f"{' '.join(command)} did not start.")
                time.sleep(0.1)
            yield
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)


def _is_open(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0
