"""How a quantity is declared: once, on its record's field, whose name is its key.

    log_kow: Annotated[float | None, Quantity("log Kow", decimals=2)]

The terminal, the files, the page's columns and the notebook all follow from that line. An
interval needs no declaration: ``tm_interval_c`` takes that of ``tm_c``.
"""

from collections.abc import Mapping
from typing import NamedTuple


class Quantity(NamedTuple):
    """``decimals`` are those shown on a screen; without them, a value is shown as it is."""

    label: str
    unit: str = ""
    decimals: int | None = None
    # For a value with several components: the label of each, by its attribute.
    parts: Mapping[str, str] | None = None
    # For a value that tables spell out: the words for each.
    words: Mapping[object, str] | None = None
    # In K and no difference, so that the page may show it in °C.
    absolute: bool = False
    # In place of decimals, for a value that spans powers of ten.
    significant: int | None = None


# Those that records of several areas share.
TEMPERATURE = Quantity("T", "°C")
MOLAR_MASS = Quantity("Molar mass", "g/mol", 1)
MASS_PERCENT = Quantity("Mass", "%", 2)
MOLE_PERCENT = Quantity("Mole", "%", 2)
