"""Entries of a parameter file, each checked as it is read."""

from collections.abc import Mapping, Sequence
from typing import Any


class FileFaultError(Exception):
    """What is wrong with a file, as the end of a sentence about it."""


def choice_in(document: Mapping[str, Any], key: str, choices: Sequence[str]) -> Any:
    if document.get(key) not in choices:
        raise FileFaultError(f'"{key}" must be one of {", ".join(choices)}')
    return document[key]


def section_in(document: Mapping[str, Any], key: str) -> dict[str, Any]:
    section = document.get(key)
    if not isinstance(section, dict):
        raise FileFaultError(f'it has no table "{key}"')
    return section


def table_in(
    document: Mapping[str, Any], key: str, names: Sequence[str], low: float, high: float
) -> dict[Any, list[float]]:
    """Three numbers under each of ``names``."""
    table = section_in(document, key)
    for name in table:
        if name not in names:
            raise FileFaultError(f'"{key}" holds "{name}", which the equations do not use')
    return {name: numbers_in(table.get(name), f"{key}: {name}", low, high) for name in names}


def numbers_in(values: Any, label: str, low: float, high: float, count: int = 3) -> list[float]:
    if not (
        isinstance(values, list)
        and len(values) == count
        and all(type(value) in (int, float) and low <= value <= high for value in values)
    ):
        amount = {1: "a number", 3: "three numbers"}.get(count, f"{count} numbers")
        raise FileFaultError(f'"{label}" must be {amount} from {low:g} to {high:g}')
    return [float(value) for value in values]
