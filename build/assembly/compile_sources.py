"""Python source to bytecode, and what it imports. This file runs inside Pyodide: compile.mjs."""

import ast
import base64
import codecs
import importlib.util
import json
import marshal
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from encodings import aliases, normalize_encoding

# PEP 552: the file names its source by hash, and the interpreter does not check it.
UNCHECKED_HASH = (1).to_bytes(4, "little")
NEVER_TRUE = ("TYPE_CHECKING", "typing.TYPE_CHECKING", "__name__ == '__main__'")


def compile_sources(request: str) -> str:
    """From JSON ``{path: source}`` to JSON ``{path: {bytecode, imports, codecs}}``, in base64."""
    compiled = {}
    for path, encoded in json.loads(request).items():
        source = base64.b64decode(encoded)
        tree = ast.parse(source, path)
        _give_dataclasses_a_docstring(tree)
        # Level 2 leaves out docstrings, which are a fifth of the download.
        code = compile(tree, path, "exec", dont_inherit=True, optimize=2)
        header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
        imports = _imports(tree, package=".".join(path.split("/")[:-1]), certain=True)
        compiled[path] = {
            "bytecode": base64.b64encode(header + marshal.dumps(code)).decode(),
            "imports": [found for found in imports if found[0] not in sys.builtin_module_names],
            "codecs": sorted(set(_codecs_named(tree))) if path.startswith("tpc/") else [],
        }
    return json.dumps(compiled)


def _give_dataclasses_a_docstring(tree: ast.AST) -> None:
    """Its name. For a class that has none, @dataclass spends long on writing one."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ClassDef) and "dataclass" in str(
            [*map(ast.dump, node.decorator_list)]
        ):
            assignment = ast.Assign([ast.Name("__doc__", ast.Store())], ast.Constant(node.name))
            node.body.append(ast.copy_location(assignment, node))
    ast.fix_missing_locations(tree)


def _imports(node: ast.AST, package: str, certain: bool) -> Iterator[tuple[str, list[str], bool]]:
    """Each module, the names taken from it, and whether loading the file is sure to import it."""
    if isinstance(node, ast.Import):
        yield from ((alias.name, [], certain) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
        yield module, [alias.name for alias in node.names], certain
    elif not isinstance(node, ast.expr):
        for child in _live_children(node):
            yield from _imports(child, package, certain and isinstance(node, ast.Module))


def _live_children(node: ast.AST) -> Iterable[ast.AST]:
    if isinstance(node, ast.If) and ast.unparse(node.test) in NEVER_TRUE:
        return node.orelse
    return ast.iter_child_nodes(node)


def _codecs_named(tree: ast.AST) -> Iterator[str]:
    """``"cp1250"`` anywhere in a file is as good as an import of that codec."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and len(node.value) < 20:
            with suppress(LookupError, ValueError):
                codecs.lookup(node.value)
                name = normalize_encoding(node.value.lower())
                yield f"encodings.{aliases.aliases.get(name, name)}"
