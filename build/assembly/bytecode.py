"""Zip archives of compiled Python. Bytecode starts the page twice as fast as source does."""

import base64
import io
import json
import os
import zipfile
from pathlib import Path

from toolchain.node import NODE_MODULES
from toolchain.project import BUILD, CACHE, Files, digest, run

HERE = Path(__file__).parent


def compiled_archive(files: Files) -> bytes:
    """A reproducible zip of ``files``, with each ``.py`` replaced by its ``.pyc``."""
    sources = {path: content for path, content in files.items() if path.endswith(".py")}
    entries = {path: content for path, content in files.items() if path not in sources}
    entries |= {f"{path}c": bytecode for path, bytecode in _compiled(sources).items()}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(entries):
            archive.writestr(zipfile.ZipInfo(path), entries[path], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _compiled(sources: Files) -> Files:
    """Bytecode by path. Only what the cache lacks is compiled."""
    compiler = [NODE_MODULES / "pyodide/package.json", HERE / "compile_sources.py"]
    folder = CACHE / "bytecode" / digest(*(path.read_bytes() for path in compiler))
    folder.mkdir(parents=True, exist_ok=True)
    cached = {path: folder / digest(path.encode(), source) for path, source in sources.items()}
    due = {
        path: base64.b64encode(sources[path]).decode()
        for path, file in cached.items()
        if not file.exists()
    }
    if due:
        answer = run("node", HERE / "compile.mjs", cwd=BUILD, stdin=json.dumps(due))
        for path, bytecode in json.loads(answer).items():
            # Another build may be reading the cache: a file appears whole or not at all.
            draft = cached[path].with_suffix(f".{os.getpid()}")
            draft.write_bytes(base64.b64decode(bytecode))
            draft.replace(cached[path])
    return {path: file.read_bytes() for path, file in cached.items()}
