"""PyScript, Pyodide and the Python archives, under names that change with their content."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assembly.archives import archives
from assembly.compatibility import esbuild_targets
from assembly.reliances import PYODIDE, PYSCRIPT, check_reliances, pyodide_files, pyscript_files
from toolchain.project import BUILD, SITE, Files, digest, run

# Gzipped zips. Some hosts would unpack a file named .gz on its way.
STANDARD_LIBRARY, PACKAGE, SPREADSHEETS = "python_stdlib.bin", "tpc.bin", "openpyxl.bin"


@dataclass(frozen=True)
class Runtime:
    files: Files
    # What site/python/worker.js needs to start it: the `Runtime` type of site/state/site-data.js.
    description: dict[str, Any]


def runtime() -> Runtime:
    check_reliances()
    packed = archives(PYSCRIPT / "src/stdlib")
    # In parts that change separately, so that an update downloads only what is new.
    files = (
        _folder("pyscript", pyscript_files())
        | _folder("pyodide", pyodide_files())
        | _folder("standard", {STANDARD_LIBRARY: packed.standard_library})
        | _folder("package", {PACKAGE: packed.package})
        | _folder("spreadsheets", {SPREADSHEETS: packed.spreadsheets})
    )
    worker = (SITE / "python/worker.py").read_bytes()
    files |= _folder("worker", {"interpreter.js": _interpreter(files), "worker.py": worker})
    description = {
        "pyscript": _path_of("core.js", files),
        "interpreter": _path_of("interpreter.js", files),
        "worker": _path_of("worker.py", files),
        "spreadsheets": _path_of(SPREADSHEETS, files),
        "sizes": {path: len(content) for path, content in files.items()},
    }
    return Runtime(files, description)


def _folder(part: str, content: Files) -> Files:
    folder = f"runtime/{part}-{digest(*content.values())}"
    return {f"{folder}/{name}": data for name, data in content.items()}


def _path_of(name: str, files: Files) -> str:
    (path,) = (path for path in files if path.endswith(f"/{name}"))
    return path


def _interpreter(files: Files) -> bytes:
    names = {
        "loader": "pyodide.mjs",
        "factory": "pyodide.asm.mjs",
        "wasm": "pyodide.asm.wasm",
        "stdlib": STANDARD_LIBRARY,
        "archive": PACKAGE,
    }
    built = {
        "version": json.loads((PYODIDE / "package.json").read_bytes())["version"],
        "lock": json.loads((PYODIDE / "pyodide-lock.json").read_bytes()) | {"packages": {}},
        "paths": {role: f"../../{_path_of(name, files)}" for role, name in names.items()},
    }
    bundler = Path(__file__).with_name("bundle-worker.mjs")
    return run("node", bundler, *esbuild_targets(), cwd=BUILD, stdin=json.dumps(built)).encode()
