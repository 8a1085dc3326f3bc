"""PyScript, Pyodide and the Python archives, under names that change with their content."""

import json
from dataclasses import dataclass
from typing import Any

from assembly import archives
from toolchain.node import NODE_MODULES
from toolchain.project import SITE, Files, digest

# PyScript fetches its plugins even when none is used.
PYSCRIPT_FILES = (
    "core.js",
    "core-*.js",
    "deprecations-manager-*.js",
    "donkey-*.js",
    "error-*.js",
    "py-editor-*.js",
    "py-game-*.js",
    "py-terminal-*.js",
)
PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")


@dataclass(frozen=True)
class Runtime:
    files: Files
    # What site/python/worker.js needs to start it: the `Runtime` type of site/state/site-data.js.
    description: dict[str, Any]


def runtime() -> Runtime:
    parts = {
        "pyscript": _pyscript(),
        "pyodide": _pyodide(),
        "package": {
            "tpc.zip": archives.package(),
            "worker.py": (SITE / "python/worker.py").read_bytes(),
        },
        "spreadsheets": {"openpyxl.zip": archives.spreadsheet_libraries()},
    }
    files: Files = {}
    paths = {}
    for part, content in parts.items():
        folder = f"runtime/{part}-{digest(*content.values())}"
        for name, data in content.items():
            paths[name] = f"{folder}/{name}"
            files[paths[name]] = data
    description = {
        "pyscript": paths["core.js"],
        "interpreter": paths["interpreter.js"],
        "worker": paths["worker.py"],
        "archive": paths["tpc.zip"],
        "spreadsheets": paths["openpyxl.zip"],
        "sizes": {path: len(content) for path, content in files.items()},
    }
    return Runtime(files, description)


def _pyscript() -> Files:
    folder = NODE_MODULES / "@pyscript/core/dist"
    paths = [path for pattern in PYSCRIPT_FILES for path in sorted(folder.glob(pattern))]
    return {path.name: path.read_bytes() for path in paths}


def _pyodide() -> Files:
    folder = NODE_MODULES / "pyodide"
    lock = json.loads((folder / "pyodide-lock.json").read_bytes())
    return {name: (folder / name).read_bytes() for name in PYODIDE_FILES} | {
        "pyodide-lock.json": json.dumps(lock | {"packages": {}}).encode(),
        "python_stdlib.zip": archives.standard_library(),
        "interpreter.js": (SITE / "python/interpreter.js").read_bytes(),
    }
