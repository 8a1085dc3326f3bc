"""The page's JavaScript and CSS, bundled by esbuild."""

import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

from assembly.compatibility import check_features, esbuild_targets
from toolchain.project import BUILD, Files, run


@dataclass(frozen=True)
class Bundle:
    files: Files
    script: str
    stylesheet: str
    # What the script imports, to be fetched at once. Views can wait: Python takes longer.
    preloads: list[str]


def bundle() -> Bundle:
    check_features()
    bundler = Path(__file__).with_name("bundle.mjs")
    with tempfile.TemporaryDirectory() as scratch:
        account = json.loads(run("node", bundler, scratch, *esbuild_targets(), cwd=BUILD))
        written = {_in_site(path.name): path.read_bytes() for path in Path(scratch).iterdir()}
    outputs = {_in_site(path): output for path, output in account["outputs"].items()}
    entries = {output.get("entryPoint"): path for path, output in outputs.items()}
    script = entries["site/main.js"]
    stylesheet = _in_site(outputs[script]["cssBundle"])
    imported = {
        _in_site(link["path"])
        for link in outputs[script]["imports"]
        if link["kind"] == "import-statement"
    }
    return Bundle(
        # The main stylesheet holds the views' styles too.
        files={k: v for k, v in written.items() if k == stylesheet or not k.endswith(".css")},
        script=script,
        stylesheet=stylesheet,
        preloads=sorted(imported),
    )


def _in_site(path: str) -> str:
    return f"assets/{Path(path).name}"
