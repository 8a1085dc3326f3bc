"""Measured curves of solid fat content: their checks, and the correction that they leave.

``anchoring.py`` fits a fat to its curve.
"""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from tpc.core.errors import TpcError
from tpc.fats.temperatures import HIGHEST_C, LOWEST_C
from tpc.molecules.mixtures import Points

# An NMR reading repeats to about this, so a smaller rise is scatter rather than a mistake.
_SCATTER_POINTS = 0.5
_HALVINGS = 40


class Correction(NamedTuple):
    """What is added to a calculated SFC for one anchored fat, times its ``share`` of a blend.

    ``pairs`` hold a calculated SFC and the points to add to it. A correction depends on the SFC
    and not on the temperature, so it can neither make a curve rise nor take it past 0 or 100 %.
    """

    pairs: Points
    share: float = 1.0


Corrections: TypeAlias = tuple[Correction, ...]


def corrected(corrections: Corrections, sfc_percent: float) -> float:
    """A calculated solid fat content with its corrections.

    >>> corrected((Correction(((0, 0), (40, 2), (100, 0)), share=0.5),), 20)
    20.5
    """
    return sfc_percent + sum(share * interpolated(p, sfc_percent) for p, share in corrections)


def uncorrected(corrections: Corrections, sfc_percent: float) -> float:
    """The calculated solid fat content that the corrections bring to this one."""
    if not corrections:
        return sfc_percent
    low, high = 0.0, 100.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (
            (middle, high) if corrected(corrections, middle) < sfc_percent else (low, middle)
        )
    return high


def interpolated(pairs: Sequence[tuple[float, float]], x: float) -> float:
    """The value at ``x`` of straight lines through ``pairs``, which stay level beyond the ends."""
    after = bisect_right(pairs, (x, math.inf))
    if after in (0, len(pairs)):
        return pairs[after - 1 if after else 0][1]
    (x0, y0), (x1, y1) = pairs[after - 1], pairs[after]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def checked_points(name: str, points: Iterable[tuple[float, float]]) -> Points:
    """The measured curve of the fat ``name`` in order, or an error that names the bad point."""
    ordered = tuple(sorted({(float(t_c), float(percent)) for t_c, percent in points}))
    whose = f"The measured curve of {name}"
    for t_c, percent in ordered:
        if not LOWEST_C <= t_c <= HIGHEST_C:
            raise TpcError(
                f"{whose} has a point at {t_c:g}; temperatures are in °C, "
                f"from {LOWEST_C} to {HIGHEST_C}."
            )
        if not 0 <= percent <= 100:
            raise TpcError(f"{whose} is {percent:g} % at {t_c:g} °C; SFC lies from 0 to 100 %.")
    for (t_c, first), (next_c, second) in pairwise(ordered):
        if t_c == next_c:
            raise TpcError(
                f"{whose} has two values at {t_c:g} °C, {first:g} and {second:g} %. "
                "Give one, such as their mean."
            )
    for index, (t_c, percent) in enumerate(ordered):
        lowest_c, lowest = min(ordered[: index + 1], key=lambda point: point[1])
        if percent > lowest + _SCATTER_POINTS + 1e-9:
            raise TpcError(
                f"{whose} rises from {lowest:g} % at {lowest_c:g} °C to {percent:g} % at "
                f"{t_c:g} °C, and a fat cannot harden as it warms. Correct that point or leave "
                "it out."
            )
    return ordered
