"""The declared interface of whichever ``tpc`` is importable: names, arguments and flags."""

import ast
import inspect
import io
import json
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Any
from unittest.mock import patch

import tpc
from tpc.cli import main


def run_command(words: Sequence[str]) -> tuple[object, str, str]:
    """The exit status, standard output and standard error."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8") for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status: object = main(words)
        except SystemExit as stop:
            status = stop.code
    out.seek(0)
    err.seek(0)
    return status, out.read(), err.read()


def public_name(name: str) -> dict[str, Any]:
    """A function's or a class's arguments, and a class's bases and members."""
    thing = getattr(tpc, name)
    if not isinstance(thing, type):
        return {"arguments": _arguments(thing)}
    members = {
        member: _arguments(value) if callable(value) else None
        for member, value in inspect.getmembers(thing)
        if not member.startswith("_") and not hasattr(Exception, member)
    }
    public = (base for base in thing.__mro__[1:] if base.__module__ == "builtins" or _listed(base))
    bases = [base.__name__ for base in public]
    return {"arguments": _arguments(thing), "bases": bases, "members": members}


def _listed(thing: type) -> bool:
    return thing.__name__ in dir(tpc)


def _arguments(function: Any) -> list[str]:
    """As in a signature without types. Those given only by keyword start with a point."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return []
    return [
        ("." if each.kind is each.KEYWORD_ONLY else "")
        + each.name
        + ("" if each.default is each.empty else f"={_default(each.default)}")
        for each in parameters
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]


def _default(value: object) -> str:
    """A record as a default is named only, since it may gain fields."""
    return type(value).__name__ if hasattr(value, "__dataclass_fields__") else repr(value)


def flags(command: str) -> dict[str, dict[str, Any]]:
    """Each flag of a command. Positional arguments are numbered."""
    with patch.object(ArgumentParser, "print_help", autospec=True) as print_help:
        run_command([command, "--help"])
    found, positions = {}, iter(range(1, 100))
    for action in print_help.call_args.args[0]._actions:
        for name in action.option_strings or [f"argument {next(positions)}"]:
            found[name] = {
                "values": action.nargs,
                "required": action.required,
                "choices": action.choices and [str(choice) for choice in action.choices],
                "default": None if action.nargs == 0 else json.loads(json.dumps(action.default)),
            }
    return found


def note_codes() -> list[str]:
    """The registry's codes or, in a release without one, those written in the source."""
    package = Path(tpc.__file__).parent
    if (package / "core" / "note_codes").is_dir():
        return sorted(import_module("tpc.core.note_codes").NOTE_CODES)
    return sorted({code for path in package.rglob("*.py") for code in _codes_in(path)})


def _codes_in(path: Path) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    constants = {
        ast.unparse(node.targets[0]): node.value for node in nodes if isinstance(node, ast.Assign)
    }
    for node in nodes:
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "Note":
            code = constants.get(ast.unparse(node.args[0]), node.args[0])
            if isinstance(code, ast.Constant):
                yield str(code.value)
