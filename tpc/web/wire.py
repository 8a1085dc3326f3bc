"""The JSON that passes between the page and Python."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from tpc.core.plain import NOT_IN_JSON

# Stands in JSON for a file's content, which travels beside it: {"$bytes": index}.
BYTES_KEY = "$bytes"


def decode(text: str, attachments: Sequence[bytes]) -> Any:
    """The page's JSON, with the attachments put back where they belong."""
    return json.loads(
        text, object_hook=lambda item: attachments[item[BYTES_KEY]] if BYTES_KEY in item else item
    )


def encode(value: object) -> str:
    """``value`` as JSON. Unlike in a report, a note keeps ``about`` and ``text_k`` for the page.

    >>> from tpc.core.notes import Note
    >>> encode([Note("rule", "?", ("beta",)), float("nan")])
    '[{"code": "rule", "text": "?", "about": ["beta"], "level": "info", "text_k": null}, null]'
    """
    text = json.dumps(value, default=_simplified)
    if "NaN" in text or "Infinity" in text:
        return json.dumps(json.loads(text, parse_constant=lambda _: None))
    return text


def _simplified(value: object) -> object:
    if is_dataclass(value):
        names = (field.name for field in fields(value) if field.metadata != NOT_IN_JSON)
        return {name: getattr(value, name) for name in names}
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return list(value)
    raise TypeError(f"{type(value).__name__} has no JSON form")
