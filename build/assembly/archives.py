"""The Python that the page loads: the standard library, this package, and openpyxl."""

import re
import sys
import tempfile
import zipfile
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from assembly.bytecode import compiled_archive
from toolchain.environment import interpreter_in
from toolchain.node import NODE_MODULES
from toolchain.project import BUILD, CACHE, ROOT, Files, digest, run

# Terminals, networks, debuggers, test frameworks and East Asian codecs: 2 MB that nothing on the
# page imports. tests/browser/test_runtime.py imports every module of ours without them.
UNUSED_STDLIB = re.compile(
    r"""(
      _pyrepl | _markupbase | antigravity | argparse | bdb | cProfile | cmd | compileall
    | configparser | ctypes | dbm | doctest | email | filecmp | fileinput | ftplib | getopt
    | getpass | html/parser | http | imaplib | mailbox | modulefinder | multiprocessing | netrc
    | optparse | pdb | pickletools | plistlib | poplib | profile | pstats | pty | pyclbr | pydoc
    | rlcompleter | shelve | smtplib | socketserver | sqlite3 | symtable | tabnanny | tarfile
    | this | timeit | tomllib | trace | unittest | wave | wsgiref | xmlrpc | zipapp | zoneinfo
    | _pydatetime | _pyio | importlib/metadata | logging/(config|handlers)
    | urllib/(request|robotparser|response|error) | xml/(dom|sax)
    | concurrent/(interpreters|futures/(process|interpreter)) | asyncio/(windows_\w+|tools|__main__)
    | encodings/(?!__init__|aliases|ascii|charmap|cp125|cp437|latin_1|mac_roman|utf_|\w*escape)\w+
    )(/|\.py$)""",
    re.VERBOSE,
)
DESKTOP_ONLY = ("tpc/cli/", "tpc/__main__.py", "tpc/py.typed")
SPREADSHEET_REQUIREMENTS = BUILD / "requirements-site.txt"


def standard_library() -> bytes:
    with zipfile.ZipFile(NODE_MODULES / "pyodide/python_stdlib.zip") as stock:
        kept = [name for name in stock.namelist() if not UNUSED_STDLIB.match(name)]
        return compiled_archive({name: stock.read(name) for name in kept if name[-1] != "/"})


def package() -> bytes:
    files = _tree(ROOT, "tpc")
    return compiled_archive({k: v for k, v in files.items() if not k.startswith(DESKTOP_ONLY)})


def spreadsheet_libraries() -> bytes:
    folder = spreadsheet_folder()
    return compiled_archive(_tree(folder, "openpyxl") | _tree(folder, "et_xmlfile"))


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
