"""Values from the page's address, which anyone may have edited or cut short."""

from math import isfinite
from typing import TypeAlias

from tpc.core.errors import TpcError

# A number as the address holds it.
Typed: TypeAlias = str | float


def number(typed: Typed) -> float:
    try:
        if isfinite(value := float(typed)):
            return value
    except ValueError:
        pass
    raise TpcError(f'The address holds "{typed}" where a number belongs.')


def optional_number(typed: Typed | None) -> float | None:
    return None if typed is None else number(typed)


def switch(key: str, value: bool | str) -> bool:
    """What ``switchIn`` gives. Text is neither on nor off, and must not be taken for either."""
    if isinstance(value, str):
        raise TpcError(f'The address holds "{key}={value}", which is neither on nor off.')
    return value
