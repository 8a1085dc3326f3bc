"""Which Python modules the page can come to import, and whether all of those are there."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from assembly.bytecode import Import, Module
from toolchain.project import BuildError

# Made while running, by Pyodide, by PyScript or by their own package.
WITHOUT_A_FILE = re.compile(
    r"__main__|js|pyodide_js(\..+)?|polyscript|_pyscript|os\.path|collections\.abc|_frozen_import\w+"
)
# The library imports these on first use, in functions that the page does not call.
DESKTOP_LIBRARIES = ("IPython", "matplotlib", "numpy", "pandas", "rich", "scipy")


def reachable(
    roots: Iterable[str],
    modules: Mapping[str, Module],
    follows: Callable[[str, Import], bool] = lambda importer, found: True,
) -> dict[str, str]:
    """Every name that ``roots`` lead to, there or not, with the module that first asked for it."""
    importers = dict.fromkeys(roots, "the page")
    waiting = list(importers)
    while waiting:
        name = waiting.pop()
        wanted = [name.rpartition(".")[0]] if "." in name else []
        for found in modules[name].imports if name in modules else ():
            if follows(name, found):
                wanted += _modules_of(found, modules)
        for new in wanted:
            if new not in importers:
                importers[new] = name
                waiting.append(new)
    return importers


def check_imports(roots: Iterable[str], shipped: Mapping[str, Module]) -> None:
    """Refuse a site in which an import of the package's, even one in a function, would fail."""
    importers = reachable(roots, shipped, _must_succeed)
    missing = [
        f"{name}, which {importer} imports"
        for name, importer in sorted(importers.items())
        if name not in shipped and not WITHOUT_A_FILE.fullmatch(name)
    ]
    if missing:
        lines = "\n  ".join(missing)
        raise BuildError(f"The page's Python lacks (see build/assembly/archives.py):\n  {lines}")


def _must_succeed(importer: str, found: Import) -> bool:
    is_ours = importer.partition(".")[0] == "tpc"
    return found.is_certain or (is_ours and found.module.partition(".")[0] not in DESKTOP_LIBRARIES)


def _modules_of(found: Import, modules: Mapping[str, Module]) -> Iterator[str]:
    yield found.module
    yield from (name for part in found.names if (name := f"{found.module}.{part}") in modules)
