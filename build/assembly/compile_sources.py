"""Python source to bytecode. This file runs inside Pyodide; see compile.mjs."""

import base64
import importlib.util
import json
import marshal

# PEP 552: the file names its source by hash, and the interpreter does not check it.
UNCHECKED_HASH = (1).to_bytes(4, "little")


def compile_sources(request: str) -> str:
    """From JSON ``{path: source}`` to JSON ``{path: bytecode}``, both in base64."""
    compiled = {}
    for path, encoded in json.loads(request).items():
        source = base64.b64decode(encoded)
        # Level 2 leaves out docstrings, which are a fifth of the download.
        code = compile(source, path, "exec", dont_inherit=True, optimize=2)
        header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
        compiled[path] = base64.b64encode(header + marshal.dumps(code)).decode()
    return json.dumps(compiled)
