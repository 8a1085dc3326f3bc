"""What calls and commands give: their keys and kinds of value, but no model's numbers."""

import csv
import io
import json
import shlex
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import tpc
from recording.interface import run_command

# These keys identify a thing, so a program may match on their values.
IDENTIFIERS = ("name", "short_name", "tag", "formula", "form", "isomers[]", "requested_form")


def leaves(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Every value with its path, such as ``[].forms.beta.tm_c``. Containers are included."""
    yield path, value
    if is_dataclass(value):
        names = [each.name for each in fields(value)]
        names += [n for n in dir(type(value)) if isinstance(getattr(type(value), n), property)]
        for name in names:
            if not name.startswith("_") and name != "parameters":
                yield from _member(value, name, f"{path}.{name}")
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from leaves(item, f"{path}.{key}")
    elif isinstance(value, list | tuple):
        for item in value:
            yield from leaves(item, f"{path}[]")


def _member(record: Any, name: str, path: str) -> Iterator[tuple[str, Any]]:
    value = getattr(record, name)
    # A property may give a record of its own kind, as a TAG's mirror image does, without end.
    if isinstance(getattr(type(record), name, None), property):
        yield path, ...
    else:
        yield from leaves(value, path)


def _kind(value: object) -> str:
    kinds: dict[str, Any] = {
        "truth": bool,
        "number": int | float,
        "text": str,
        "list": list | tuple,
        "mapping": Mapping,
    }
    return next((kind for kind, types in kinds.items() if isinstance(value, types)), "object")


def shape(result: object) -> dict[str, str]:
    """The kinds of value at each path. A path that only ever holds null has none."""
    kinds: defaultdict[str, set[str]] = defaultdict(set)
    for path, value in leaves(result):
        kinds[path] |= set() if value is None or value is ... else {_kind(value)}
    return {path: " ".join(sorted(found)) for path, found in kinds.items()}


def of_call(expression: str) -> dict[str, str]:
    return shape(eval(expression, {"tpc": tpc}))


def _output(command: str, output_format: str) -> tuple[object, str]:
    status, out, err = run_command([*shlex.split(command), "--format", output_format])
    if not out:
        raise RuntimeError(f"tpc {command} gave nothing as {output_format}: {err}")
    return status, out


def of_command(command: str) -> dict[str, Any]:
    status, text = _output(command, "json")
    header = next(csv.reader(io.StringIO(_output(command, "csv")[1].removeprefix("\ufeff"))))
    return {"status": status, "json": shape(json.loads(text)), "csv": header}


def identifiers(command: str) -> dict[str, list[str]]:
    """The names that a command's JSON and CSV hold, by key."""
    found = list(leaves(json.loads(_output(command, "json")[1])))
    rows = csv.DictReader(io.StringIO(_output(command, "csv")[1].removeprefix("\ufeff")))
    found += [(f"csv.{key}", value) for row in rows for key, value in row.items()]
    names = defaultdict(set)
    for path, value in found:
        if value and isinstance(value, str) and path.rpartition(".")[2] in IDENTIFIERS:
            names[path].add(value)
    return {path: sorted(values) for path, values in names.items()}


def melting_numbers(tag: str, model: str | Path | None = None) -> dict[str, Any]:
    """Each form's Tm and ΔH, and their intervals."""
    keys = ("tm_c", "dh_kj_mol", "tm_interval_c", "dh_interval_kj_mol")
    forms = tpc.melting_properties(tag, model=model).forms
    return {
        f"{form} {key}": rounded(getattr(values, key))
        for form, values in forms.items()
        for key in keys
    }


def rounded(value: Any) -> Any:
    """To 7 figures, so that a record does not depend on the machine that made it."""
    if isinstance(value, list | tuple):
        return [rounded(item) for item in value]
    return None if value is None else float(f"{value:.7g}")
