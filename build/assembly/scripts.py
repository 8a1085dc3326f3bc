"""The page's JavaScript and CSS, bundled by esbuild."""

import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

from assembly.compatibility import check_features, esbuild_targets
from toolchain.project import BUILD, Files, run

FIRST_VIEW = "site/views/tag/view.js"


@dataclass(frozen=True)
class Bundle:
    files: Files
    script: str
    stylesheet: str
    # What the first view needs besides, so that the browser can fetch it all at once.
    preloads: list[str]


def bundle() -> Bundle:
    check_features()
    bundler = Path(__file__).with_name("bundle.mjs")
    with tempfile.TemporaryDirectory() as scratch:
        account = json.loads(run("node", bundler, scratch, *esbuild_targets(), cwd=BUILD))
        written = {_in_site(path.name): path.read_bytes() for path in Path(scratch).iterdir()}
    outputs = {_in_site(path): output for path, output in account["outputs"].items()}
    entries = {output.get("entryPoint"): path for path, output in outputs.items()}
    script, first_view = entries["site/main.js"], entries[FIRST_VIEW]
    stylesheet = _in_site(outputs[script]["cssBundle"])
    imported = {
        _in_site(link["path"])
        for entry in (script, first_view)
        for link in outputs[entry]["imports"]
        if link["kind"] == "import-statement"
    }
    return Bundle(
        # The main stylesheet holds the views' styles too.
        files={k: v for k, v in written.items() if k == stylesheet or not k.endswith(".css")},
        script=script,
        stylesheet=stylesheet,
        preloads=sorted(imported | {first_view}),
    )


def _in_site(path: str) -> str:
    return f"assets/{Path(path).name}"
