"""A layout as a JSON file. The format is stored by users, so every version stays readable."""

import json
import os
from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass, replace
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from tpc.core.errors import TpcError, nearest
from tpc.tables.grid import column_index, column_letter, quoted
from tpc.tables.layout.value import Block, Layout
from tpc.tables.layout.words import UNITS, roles_offered
from tpc.tables.options import DESKTOP_LIMITS
from tpc.tables.source import Content, load

FORMAT, VERSION = "tpc-layout", 1

_TYPE_WORDS = {int: "a whole number above 0", str: "text", bool: "true or false"}


def layout_to_data(layout: Layout) -> dict[str, Any]:
    """The layout as JSON holds it. Defaults are left out, and columns go by their letters."""
    return {"format": FORMAT, "version": VERSION, **_plain(layout)}


def layout_to_json(layout: Layout) -> str:
    """The text of a layout file."""
    return json.dumps(layout_to_data(layout), ensure_ascii=False, indent=2) + "\n"


def layout_from_data(data: object, label: str = "the layout") -> Layout:
    """The layout in parsed JSON. ``label`` names it in messages."""
    if not isinstance(data, Mapping) or data.get("format") != FORMAT:
        raise TpcError(f"Cannot use {label}: it is not a layout that TPC saved.")
    if data.get("version") != VERSION:
        raise TpcError(
            f"Cannot use {label}: it has version {quoted(str(data.get('version')))} of the layout "
            f"format, and this TPC knows version {VERSION}. A newer TPC may read it."
        )
    content = {k: v for k, v in data.items() if k not in ("format", "version", "tpc_version")}
    try:
        return checked(_built(Layout, content, "it"))
    except ValueError as error:
        raise TpcError(f"Cannot use {label}: {error}.") from None


def load_layout(source: Layout | Mapping[str, Any] | Content | str | os.PathLike[str]) -> Layout:
    """The layout in a file, in its text or in parsed JSON. A layout is checked, and passes."""
    if isinstance(source, Layout | Mapping):
        return layout_from_data(layout_to_data(source) if isinstance(source, Layout) else source)
    if not isinstance(source, Content | str | os.PathLike):
        raise TpcError("A layout is a tpc.Layout, or the path of a file that holds one.")
    is_text = isinstance(source, str) and source.lstrip().startswith("{")
    content = Content(str(source)) if is_text else load(source, DESKTOP_LIMITS)
    label = f"the layout {content.label}" if content.name else "the layout"
    try:
        data = json.loads(content.data)
    except (ValueError, RecursionError) as error:
        where = f" (line {error.lineno})" if isinstance(error, json.JSONDecodeError) else ""
        raise TpcError(f"Cannot use {label}: it is not JSON{where}.") from None
    return layout_from_data(data, label)


def checked(layout: Layout) -> Layout:
    """The layout with its columns in order. One that contradicts itself is a ValueError."""
    if not layout.blocks:
        raise ValueError("it has no block")
    return replace(layout, blocks=tuple(_checked_block(block, layout) for block in layout.blocks))


def _checked_block(block: Block, layout: Layout) -> Block:
    seen = set()
    for column in block.columns:
        letter = column_letter(column.index)
        if column.index in seen:
            raise ValueError(f"column {letter} is listed twice")
        if column.role not in (offered := roles_offered(layout)):
            raise ValueError(f"column {letter} can only be one of: {', '.join(offered)}")
        if column.role in UNITS and column.unit not in (None, *UNITS[column.role]):
            raise ValueError(f"column {letter} can only be in {', '.join(UNITS[column.role])}")
        seen.add(column.index)
    if max(block.header_rows, default=0) >= block.first_row:
        raise ValueError(f"the data starts in row {block.first_row}, which is not below the header")
    return replace(block, columns=tuple(sorted(block.columns, key=lambda column: column.index)))


def _plain(value: Any) -> Any:
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if not is_dataclass(value):
        return value
    data = {
        field.name: _plain(getattr(value, field.name))
        for field in fields(value)
        if getattr(value, field.name) != field.default or field.name in ("role", "orientation")
    }
    return {"column": column_letter(data.pop("index")), **data} if "index" in data else data


def _built(kind: Any, value: Any, where: str) -> Any:
    """``value`` as the annotated type, so that the dataclasses are the format's one definition."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        required = next(each for each in arguments if each is not NoneType)
        return None if value is None else _built(required, value, where)
    if origin is Literal:
        if value not in arguments:
            raise ValueError(f"{where} must be one of: {', '.join(arguments)}")
        return value
    if origin is tuple:
        if not isinstance(value, list):
            raise ValueError(f"{where} must be a list")
        return tuple(_built(arguments[0], item, f"each of {where}") for item in value)
    if is_dataclass(kind):
        return _record(kind, value, where)
    if type(value) is not kind or (kind is int and value < 1):
        raise ValueError(f"{where} must be {_TYPE_WORDS[kind]}")
    return value


def _record(kind: Any, data: Any, where: str) -> Any:
    if not isinstance(data, Mapping):
        raise ValueError(f"{where} must be an object")
    known = {"column" if field.name == "index" else field.name: field for field in fields(kind)}
    for key in data.keys() - known.keys():
        guess = nearest(str(key), known)
        raise ValueError(f"{quoted(str(key))} is unknown" + (f"; try {guess}" if guess else ""))
    values = {}
    for key, field in known.items():
        if key not in data:
            if field.default is MISSING:
                raise ValueError(f'{where} needs "{key}"')
        elif key == "column":
            values["index"] = column_index(str(data[key]).upper())
        else:
            values[key] = _built(field.type, data[key], f'"{key}"')
    return kind(**values)
