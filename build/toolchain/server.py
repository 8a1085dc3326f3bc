"""A static file server on this machine, which behaves like a project site on GitHub Pages."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

SUB_PATH = "/tpc/"

# Some systems' own tables lack or mistake these, and a browser refuses a file of the wrong type.
MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
    ".txt": "text/plain; charset=utf-8",
}


class SiteHandler(SimpleHTTPRequestHandler):
    """Serves a folder under ``SUB_PATH``, and nothing outside it."""

    extensions_map = SimpleHTTPRequestHandler.extensions_map | MEDIA_TYPES

    def do_GET(self) -> None:
        if self.path.startswith(SUB_PATH):
            super().do_GET()
        elif self.path in ("/", SUB_PATH.rstrip("/")):
            self.send_response(HTTPStatus.FOUND)
            self.send_header("Location", SUB_PATH)
            self.end_headers()
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def translate_path(self, path: str) -> str:
        return super().translate_path("/" + path.removeprefix(SUB_PATH))

    def log_message(self, format: str, *args: Any) -> None:
        """Requests are not worth printing."""


class SiteServer(ThreadingHTTPServer):
    # The service worker asks for every file at once.
    request_queue_size = 256
    # On Windows this would let it take a port that is in use.
    allow_reuse_address = os.name != "nt"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that leaves mid-download is no fault."""


@contextmanager
def serving(folder: Path, port: int = 0, handler: type[SiteHandler] = SiteHandler) -> Iterator[str]:
    """Serve ``folder`` in the background and give its address. Port 0 takes a free one."""
    with SiteServer(("127.0.0.1", port), partial(handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://localhost:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()
