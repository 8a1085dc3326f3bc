"""The manual: ``docs/`` as pages of the site, with its figures and sample files."""

import json
import re
from html import escape
from pathlib import Path
from string import Template

from toolchain.project import BUILD, ROOT, SITE, Files, run

DOCS = ROOT / "docs"
CONTENTS = "index.md"


def manual(stylesheet: str, version: str) -> Files:
    """The files under ``manual/`` and ``examples/``. ``stylesheet`` is the page's own."""
    sources = {path.name: path.read_text(encoding="utf-8") for path in sorted(DOCS.glob("*.md"))}
    script = Path(__file__).with_name("markdown.mjs")
    pages = json.loads(run("node", script, cwd=BUILD, stdin=json.dumps(sources)))
    template = Template((SITE / "manual/page.html").read_text(encoding="utf-8"))
    files = {
        f"manual/{_html_name(name)}": template.substitute(
            title=escape(page["title"]),
            content=page["html"],
            contents=_navigation(sources[CONTENTS], name),
            stylesheet=stylesheet,
            version=version,
        ).encode()
        for name, page in pages.items()
    }
    files["manual/manual.css"] = (SITE / "manual/manual.css").read_bytes()
    files |= {f"manual/figures/{path.name}": path.read_bytes() for path in DOCS.glob("figures/*")}
    # The pages link to these as ../examples/NAME, which holds in a clone and on the site.
    return files | {f"examples/{p.name}": p.read_bytes() for p in ROOT.glob("examples/[!.]*.*")}


def _html_name(name: str) -> str:
    return name.removesuffix(".md") + ".html"


def _navigation(contents: str, current: str) -> str:
    """Each part of the contents page, with the pages that its list leads to."""
    parts = []
    for heading, body in re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", contents, re.MULTILINE):
        listed = re.findall(r"^- \[(.*?)\]\(([\w-]+\.md)\)", body, re.MULTILINE)
        links = "".join(_item(label, name, name == current) for label, name in listed)
        parts.append(f'<p class="label">{escape(heading)}</p><ul>{links}</ul>')
    return "".join(parts)


def _item(label: str, name: str, is_current: bool) -> str:
    mark = ' aria-current="page"' if is_current else ""
    return f'<li><a href="{_html_name(name)}"{mark}>{escape(label.replace("`", ""))}</a></li>'
