"""Compiled Python. Bytecode starts the page twice as fast as source does."""

import base64
import json
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from toolchain.node import NODE_MODULES
from toolchain.project import BUILD, CACHE, Files, digest, run

HERE = Path(__file__).parent
COMPILER = (
    NODE_MODULES / "pyodide/package.json",
    HERE / "compile.mjs",
    HERE / "compile_sources.py",
)


class Import(NamedTuple):
    module: str
    names: list[str]
    # False inside a function, a `try` or an `if`.
    is_certain: bool


@dataclass(frozen=True)
class Module:
    path: str
    bytecode: bytes
    imports: list[Import]


def compiled(files: Files) -> dict[str, Module]:
    """The ``.py`` among ``files``, by their dotted names. Only what the cache lacks is compiled."""
    sources = {path: content for path, content in files.items() if path.endswith(".py")}
    folder = CACHE / "bytecode" / digest(*(path.read_bytes() for path in COMPILER))
    folder.mkdir(parents=True, exist_ok=True)
    cached = {path: folder / digest(path.encode(), source) for path, source in sources.items()}
    due = {
        path: base64.b64encode(sources[path]).decode()
        for path, file in cached.items()
        if not file.exists()
    }
    if due:
        answer = run("node", HERE / "compile.mjs", cwd=BUILD, stdin=json.dumps(due))
        for path, entry in json.loads(answer).items():
            # Another build may be reading the cache: a file appears whole or not at all.
            draft = cached[path].with_suffix(f".{os.getpid()}")
            draft.write_bytes(json.dumps(entry).encode())
            # Windows will not replace a file that the other build has open.
            with suppress(PermissionError):
                draft.replace(cached[path])
    return {_dotted(path): _module(path, file) for path, file in cached.items()}


def _dotted(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _module(path: str, file: Path) -> Module:
    entry = json.loads(file.read_bytes())
    imports = [Import(*found) for found in entry["imports"]]
    imports += [Import(codec, [], is_certain=False) for codec in entry["codecs"]]
    return Module(f"{path}c", base64.b64decode(entry["bytecode"]), imports)
