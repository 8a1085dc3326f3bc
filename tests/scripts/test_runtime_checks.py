"""The build stops where the page's Python would not start, or would miss a module later."""

import shutil

import pytest

from assembly.bytecode import compiled
from assembly.imports import check_imports, reachable
from assembly.reliances import PYODIDE, PYSCRIPT, check_reliances
from toolchain.project import BuildError

SOURCES = {
    "tpc/__init__.py": "",
    "tpc/late.py": "def read():\n    import tomllib",
    "tpc/deep.py": "from . import late",
    "tpc/coded.py": "ENCODINGS = ['utf-8', 'Shift-JIS']",
    "tpc/eager.py": "import numpy",
    "tpc/fine.py": (
        "import math, tool\nif TYPE_CHECKING:\n    import tomllib\ndef f():\n    import numpy"
    ),
    "tool.py": "def debug():\n    import pdb",
}


@pytest.fixture(scope="module")
def modules():
    return compiled({path: source.encode() for path, source in SOURCES.items()})


@pytest.mark.parametrize(
    ("root", "message"),
    [
        ("tpc.deep", "tomllib, which tpc.late imports"),
        ("tpc.coded", "encodings.shift_jis, which tpc.coded imports"),
        ("tpc.eager", "numpy, which tpc.eager imports"),
    ],
)
def test_an_import_that_the_page_lacks_stops_the_build(modules, root, message):
    with pytest.raises(BuildError, match=message):
        check_imports([root], modules)


def test_imports_that_the_page_never_runs_do_not(modules):
    check_imports(["tpc.fine"], modules)
    assert reachable(["tpc.fine"], modules).keys() & modules.keys() == {"tpc", "tpc.fine", "tool"}


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("pyscript/dist/donkey-*.js", None, None, r"donkey-\*.js .* found 0"),
        ("pyscript/dist/core-*.js", "getAllKeys", "getKeys", "package cache"),
        ("pyscript/src/plugins.js", "py-game.js", "py-sound.js", "list of plugins.*py-sound"),
        ("pyodide/pyodide.mjs", "_loadSnapshot", "snapshot", "_loadSnapshot"),
    ],
)
def test_a_change_in_pyscript_or_pyodide_stops_the_build(tmp_path, file, old, new, message):
    bulk = shutil.ignore_patterns("*.map", "*.wasm", "*.zip", "3rd-party", "tests", "docs")
    copies = [
        shutil.copytree(package, tmp_path / name, ignore=bulk)
        for package, name in ((PYSCRIPT, "pyscript"), (PYODIDE, "pyodide"))
    ]
    check_reliances(*copies)
    (path,) = tmp_path.glob(file)
    if old:
        path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    else:
        path.unlink()
    with pytest.raises(BuildError, match=message):
        check_reliances(*copies)
