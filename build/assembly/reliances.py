"""The files of PyScript and Pyodide that the site ships, and the private details that it relies on.

After an update of either, a missing one would show only as a page that never starts, or that
starts slowly. The build names it instead.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.node import NODE_MODULES
from toolchain.project import BuildError, Files

PYSCRIPT = NODE_MODULES / "@pyscript/core"
PYODIDE = NODE_MODULES / "pyodide"

# PyScript fetches its plugins even when none is used.
PLUGINS = ("deprecations-manager", "donkey", "error", "py-editor", "py-game", "py-terminal")
PYSCRIPT_FILES = ("core.js", "core-*.js", *(f"{plugin}-*.js" for plugin in PLUGINS))
PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")

# By file: what site/python takes for granted, and a pattern that shows that it still holds.
PYSCRIPT_DETAILS = {
    "dist/core-*.js": {
        "the element py-script is defined once PyScript is ready": r"define\(`\$\{\w+\}-script`",
        "a hook is given each new worker": r"onWorker:new ",
        "the interpreter's module gives loadPyodide and version": r"\{loadPyodide:\w+,version:",
        "the package cache is read with getAllKeys": r"getAllKeys",
        "the worker's functions are those in __export__": r"__export__",
        "the code that writes out the module pyscript imports it": r"import pyscript as _pyscript",
        "that code is run by runPythonAsync": r"\.runPythonAsync\(",
    },
    "src/stdlib/pyscript/context.py": {
        "sync_main_only silences the warning about shared memory": r"sync_main_only",
    },
}
PYODIDE_DETAILS = {
    "pyodide.mjs": {
        "the option _loadSnapshot": r"\._loadSnapshot\b",
        "the option createPyodideModule": r"\.createPyodideModule\b",
        "the option fsInit": r"\.fsInit\b",
        "the option lockFileContents": r"\.lockFileContents\b",
        "the option stdLibURL": r"\.stdLibURL\b",
        "the binary is compiled with instantiateStreaming": r"WebAssembly\.instantiateStreaming\(",
        "the binary is fetched from indexURL": r'\+"pyodide\.asm\.wasm"',
    },
    "pyodide.asm.mjs": {
        "the option _makeSnapshot": r"\._makeSnapshot\b",
        "the method makeMemorySnapshot": r"\bmakeMemorySnapshot\(",
    },
}


def pyscript_files() -> Files:
    paths = [_only(PYSCRIPT / "dist", pattern) for pattern in PYSCRIPT_FILES]
    return {path.name: path.read_bytes() for path in paths}


def pyodide_files() -> Files:
    return {name: _only(PYODIDE, name).read_bytes() for name in PYODIDE_FILES}


def check_reliances(pyscript: Path = PYSCRIPT, pyodide: Path = PYODIDE) -> None:
    for pattern in PYSCRIPT_FILES:
        _only(pyscript / "dist", pattern)
    gone = [*_gone(pyscript, PYSCRIPT_DETAILS), *_gone(pyodide, PYODIDE_DETAILS)]
    if (plugins := _plugins(pyscript)) != set(PLUGINS):
        gone.append(f"the list of plugins, which is now {', '.join(sorted(plugins))}")
    if gone:
        lines = "\n  ".join(gone)
        raise BuildError(f"site/python relies on what PyScript or Pyodide has changed:\n  {lines}")


def _plugins(pyscript: Path) -> set[str]:
    listing = _only(pyscript, "src/plugins.js").read_text(encoding="utf-8")
    # The editor's library is part of core-*.js, and loads its own parts only when used.
    return set(re.findall(r"\./plugins/([\w-]+)\.js", listing)) - {"codemirror"}


def _gone(package: Path, details: dict[str, dict[str, str]]) -> Iterator[str]:
    for file, patterns in details.items():
        text = _only(package, file).read_text(encoding="utf-8")
        yield from (detail for detail, pattern in patterns.items() if not re.search(pattern, text))


def _only(folder: Path, pattern: str) -> Path:
    found = list(folder.glob(pattern))
    if len(found) != 1:
        raise BuildError(f"The site needs one {pattern} in {folder}, and found {len(found)}.")
    return found[0]
