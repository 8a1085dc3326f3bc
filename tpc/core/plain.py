"""Records as the plain values that JSON holds."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from tpc.core.notes import Note

# As a field's metadata, keeps it for Python alone.
NOT_IN_JSON = {"json": False}


@cache
def _field_names(record_type: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(record_type) if field.metadata != NOT_IN_JSON)


def plain(value: object) -> Any:
    """``value`` with records turned into dicts and tuples into lists, field names as keys.

    >>> plain((Note("preset", "From USDA."), float("nan")))
    [{'code': 'preset', 'text': 'From USDA.', 'level': 'info'}, None]
    """
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, tuple | list):
        return [plain(item) for item in value]
    if isinstance(value, Note):
        return {"code": value.code, "text": value.text, "level": value.level}
    record_type: type = type(value)
    if is_dataclass(value):
        return {name: plain(getattr(value, name)) for name in _field_names(record_type)}
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    raise TypeError(f"{type(value).__name__} has no JSON form")
