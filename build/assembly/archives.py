"""The Python that the page loads: the standard library, this package, and openpyxl."""

import gzip
import io
import re
import sys
import tempfile
import zipfile
from contextlib import suppress
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from assembly.bytecode import compiled
from assembly.imports import check_imports, reachable
from toolchain.environment import interpreter_in
from toolchain.node import NODE_MODULES
from toolchain.project import BUILD, CACHE, ROOT, SITE, Files, digest, run

# The site ships the standard modules that an import can lead to, less these: other modules name
# them only for work that a page never does, such as terminals, networks, debuggers and tests.
LEFT_OUT = re.compile(
    r"""(
      _pyrepl | argparse | bdb | cmd | code | ctypes | doctest | email | getopt | getpass | gettext
    | http | multiprocessing | pdb | pickletools | plistlib | py_compile | pydoc | pydoc_data
    | rlcompleter | runpy | sqlite3 | ssl | tarfile | test | tracemalloc | tty | unittest
    | webbrowser | _pydatetime | _pydecimal | _pyio | _py_abc | _threading_local
    | importlib/metadata | logging/(config|handlers) | urllib/(request|response|error)
    | xml/(dom|sax) | concurrent/(interpreters|futures/(process|interpreter))
    | asyncio/windows_\w+ | pyodide/(console|http|_nodesock_transport)
    )(/|\.py$)""",
    re.VERBOSE,
)
# What the interpreter imports from C or by a computed name, where no import statement shows it.
IMPORTED_UNSEEN = re.compile(
    r"""(_pyodide | pyscript)(\..+)? | pyodide(\.(code|ffi|_package_loader))?
    | site | sitecustomize | warm_up | zipimport | _strptime | _pylong | copyreg | _sysconfigdata.+
    | encodings\.(ascii | charmap | cp125\d | cp437 | latin_1 | mac_roman | utf_\w+ | \w*escape)""",
    re.VERBOSE,
)
STARTING_SCRIPTS = ("sitecustomize.py", "warm_up.py")
DESKTOP_ONLY = ("tpc/cli/", "tpc/__main__.py", "tpc/py.typed")
SPREADSHEET_REQUIREMENTS = BUILD / "requirements-site.txt"


@dataclass(frozen=True)
class Archives:
    """Each is what :func:`_packed` makes."""

    standard_library: bytes
    package: bytes
    spreadsheets: bytes


def archives(pyscript_stdlib: Path) -> Archives:
    """PyScript's own Python joins the standard library, to be bytecode too."""
    tree = {k: v for k, v in _tree(ROOT, "tpc").items() if not k.startswith(DESKTOP_ONLY)}
    folder = spreadsheet_folder()
    spreadsheets = _tree(folder, "openpyxl") | _tree(folder, "et_xmlfile")
    standard = _standard_sources() | _tree(pyscript_stdlib, "pyscript")
    standard |= {name: (SITE / "python" / name).read_bytes() for name in STARTING_SCRIPTS}
    modules = compiled(standard | tree | spreadsheets)

    roots = [name for name in modules if name.startswith("tpc.") or IMPORTED_UNSEEN.fullmatch(name)]
    shipped = {name: modules[name] for name in reachable(roots, modules) if name in modules}
    check_imports([name for name in roots if not re.match(r"tpc\.(?!web\.)", name)], shipped)

    def bytecode_of(sources: Files) -> Files:
        return {each.path: each.bytecode for each in shipped.values() if each.path[:-1] in sources}

    data = {path: content for path, content in tree.items() if not path.endswith(".py")}
    return Archives(
        _packed(bytecode_of(standard)),
        _packed(bytecode_of(tree) | data),
        _packed(bytecode_of(spreadsheets)),
    )


def _standard_sources() -> Files:
    with zipfile.ZipFile(NODE_MODULES / "pyodide/python_stdlib.zip") as stock:
        return {name: stock.read(name) for name in stock.namelist() if not LEFT_OUT.match(name)}


def _packed(files: Files) -> bytes:
    """A reproducible zip, gzipped whole and not file by file.

    That is a fifth smaller, and the browser unpacks it faster than Python would.
    """
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(files):
            entry = zipfile.ZipInfo(path)
            entry.create_system = 0  # Otherwise it tells which system made it.
            archive.writestr(entry, files[path])
    return gzip.compress(buffer.getvalue(), compresslevel=6, mtime=0)


def spreadsheet_folder() -> Path:
    """A folder that holds the pinned openpyxl, fetched on first use."""
    folder = CACHE / f"spreadsheets-{digest(SPREADSHEET_REQUIREMENTS.read_bytes())}"
    if not folder.exists():
        print("Fetching openpyxl…", flush=True)
        CACHE.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            python = sys.executable if find_spec("pip") else interpreter_in(Path(scratch, "venv"))
            draft = Path(scratch, "packages")
            options = ("--no-compile", "--require-hashes", "--only-binary=:all:", "--target", draft)
            run(python, "-m", "pip", "install", *options, "-r", SPREADSHEET_REQUIREMENTS)
            with suppress(OSError):  # Another build got there first.
                draft.rename(folder)
    return folder


def _tree(parent: Path, name: str) -> Files:
    return {
        path.relative_to(parent).as_posix(): path.read_bytes()
        for path in (parent / name).rglob("*")
        if path.is_file() and path.parent.name != "__pycache__" and not path.name.startswith(".")
    }
