"""One person at the page."""

from pathlib import Path

from toolchain.browsers import SNAPSHOT_STORED
from toolchain.node import NODE_MODULES

PATIENCE_MS = 60_000
PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1280, "height": 800}


class Visitor:
    def __init__(self, context, url, stop_server):
        self.context = context
        self.url = url
        self.stop_server = stop_server
        self.console = []
        self.foreign_requests = []
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", self._note_request)
        context.on("console", lambda message: self.console.append(message.text))
        context.on("weberror", lambda event: self.console.append(str(event.error)))
        self.page = context.new_page()

    def _note_request(self, request):
        if not request.url.startswith((self.url, "blob:", "data:")):
            self.foreign_requests.append(request.url)

    @property
    def view(self):
        """The view on show. The others stay in the page, hidden."""
        return self.page.locator(".view:visible")

    def open(self, address=""):
        """Go to an address such as ``#view=oil``, and wait for Python."""
        self.page.goto(self.url + address)
        self.wait_for("python", "ready")
        return self.page

    def wait_for(self, what, state):
        self.page.wait_for_selector(f'html[data-{what}="{state}"]', state="attached")

    def wait_for_snapshot(self):
        """Until Python's memory is stored for the next visit."""
        self.page.evaluate(SNAPSHOT_STORED)

    def go_offline(self):
        """Wait until the site is stored, stop the server, and reload."""
        self.wait_for("offline", "ready")
        self.stop_server()
        self.page.reload()
        self.wait_for("python", "ready")

    def download(self, button, within=None):
        """Click the button of that name, and give the downloaded file's name and content."""
        with self.page.expect_download() as started:
            (within or self.view).get_by_role("button", name=button).click()
        return started.value.suggested_filename, Path(started.value.path()).read_bytes()

    def assert_accessible(self):
        """In light and dark, on a desktop and a phone: nothing serious in axe, nothing too wide."""
        self.page.evaluate((NODE_MODULES / "axe-core/axe.min.js").read_text(encoding="utf-8"))
        for size, scheme in ((PHONE, "dark"), (DESKTOP, "light")):
            self.page.set_viewport_size(size)
            self.page.emulate_media(color_scheme=scheme)
            self.page.wait_for_function("!document.querySelector('[aria-busy=true]')")
            violations = self.page.evaluate("axe.run().then((found) => found.violations)")
            serious = [
                (violation["id"], [node["html"][:200] for node in violation["nodes"][:3]])
                for violation in violations
                if violation["impact"] in ("serious", "critical")
            ]
            assert serious == [], (scheme, serious)
            assert self.page.evaluate("document.documentElement.scrollWidth") <= size["width"]
