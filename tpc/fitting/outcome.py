"""What a fit gives."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from tpc.melting.parameter_file import Parametric


class Outcome(NamedTuple):
    """``held`` names the parameters left at their prior; ``settings`` those of the method."""

    model: Parametric
    held: tuple[str, ...]
    settings: Mapping[str, float]


def rounded(values: Iterable[float], digits: int = 7) -> list[float]:
    """Plain floats, without the digits that differ from one machine to the next."""
    return [round(float(value), digits) + 0.0 for value in values]
