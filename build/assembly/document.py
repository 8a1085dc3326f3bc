"""``index.html`` and the service worker, filled in from their templates in ``site/``."""

import base64
import hashlib
import json
import re
from string import Template

from assembly.compatibility import oldest_browsers
from assembly.scripts import Bundle
from toolchain.project import BUILD, SITE, Files, digest, run


def entry_points(files: Files, bundle: Bundle, site_data: str) -> Files:
    """The page and its service worker. Both change whenever one of ``files`` does."""
    page = (SITE / "index.html").read_text(encoding="utf-8")
    worker = (SITE / "service-worker.js").read_text(encoding="utf-8")
    texts = (text.encode() for text in (page, worker, site_data))
    release = digest(*texts, *(files[path] for path in sorted(files)))
    # PyScript would otherwise find its files one round trip after another.
    preloads = [path for path in files if path.startswith("runtime/pyscript-")] + bundle.preloads
    index = {"index.html": _index_html(page, release, bundle, preloads, site_data)}
    hashes = {path: _integrity(content) for path, content in sorted((files | index).items())}
    listing = json.dumps({"id": release, "files": hashes}, indent=1)
    return index | {"service-worker.js": f"self.RELEASE = {listing};\n{worker}".encode()}


def _index_html(
    template: str, release: str, bundle: Bundle, preloads: list[str], site_data: str
) -> bytes:
    (inline_script,) = re.findall(r"<script>(.*?)</script>", template, re.DOTALL)
    page = Template(template).substitute(
        release=release,
        version=json.loads(site_data)["version"],
        first_paint=run("node", BUILD / "assembly/first-paint.mjs", cwd=BUILD, stdin=site_data),
        oldest_browsers=oldest_browsers(),
        script=bundle.script,
        stylesheet=bundle.stylesheet,
        preloads="".join(f'<link rel="modulepreload" href="{path}">' for path in preloads),
        inline_script_hash=_integrity(inline_script.encode()),
        # A lab's own measurements may hold any text, even the end of a script element.
        site_data=site_data.replace("<", "\\u003c"),
    )
    return page.encode()


def _integrity(content: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
