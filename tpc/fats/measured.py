"""Measured curves of solid fat content: their checks, and the correction that they leave.

``anchoring.py`` fits a fat to its curve.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from tpc.core.errors import TpcError
from tpc.fats.temperatures import HIGHEST_C, LOWEST_C
from tpc.molecules.mixtures import Points

# An NMR reading repeats to about this, so a smaller rise is scatter rather than a mistake.
_SCATTER_POINTS = 0.5
# In SFC points per kelvin. This slight tilt tells apart the points of a level stretch.
_TILT = 1e-4
# Solids that the calculation does not see at all fade out over this, past the last measured point.
_FADING_K = 5.0
_SETTLED_K = 1e-4


class Correction(NamedTuple):
    """How an anchored fat's calculated SFC becomes its reading, and the fat's share of a blend.

    ``pairs`` hold a tilted SFC and its reading. Both rise, so a correction can neither make a
    curve rise with temperature nor take it past 0 or 100 %.
    """

    pairs: Points
    share: float = 1.0


Corrections: TypeAlias = tuple[Correction, ...]


def correction_to(points: Points, calculated: Sequence[float]) -> Correction:
    """What takes the SFC that is calculated at the temperatures of ``points`` to their values."""
    pairs = sorted((_tilted(x, t), read) for (t, read), x in zip(points, calculated, strict=True))
    liquid = _tilted(0, LOWEST_C)
    if any(tilted <= liquid and read > 0 for tilted, read in pairs):
        liquid = _tilted(0, points[-1][0] + _FADING_K)
    rising = [(liquid, 0.0)]
    for tilted, read in pairs:
        if tilted > rising[-1][0]:
            rising.append((tilted, max(read, rising[-1][1])))
    solid = 100.0 if rising[-1][0] < 100 else _tilted(100, LOWEST_C - 1)
    return Correction((*rising, (solid, 100.0)))


def corrected(corrections: Corrections, sfc_percent: float, t_c: float) -> float:
    """A calculated solid fat content with its corrections.

    >>> half = correction_to(((10, 60), (20, 30)), [50, 24])._replace(share=0.5)
    >>> round(corrected((half,), 24, 20), 9)
    27.0
    """
    if not corrections:
        return sfc_percent
    tilted = _tilted(sfc_percent, t_c)
    added = sum(share * (interpolated(pairs, tilted) - sfc_percent) for pairs, share in corrections)
    # The shares sum to 1 only as far as floats do.
    return min(max(sfc_percent + added, 0.0), 100.0)


def melted_at(solid_percent: Callable[[float], float], percent: float, near_c: float) -> float:
    """The lowest temperature, in °C, at which no more than ``percent`` of a curve is solid."""
    cold = warm = near_c
    while warm < HIGHEST_C and solid_percent(warm) > percent:
        cold, warm = warm, warm + _FADING_K
    while cold > LOWEST_C and solid_percent(cold) <= percent:
        cold, warm = cold - _FADING_K, cold
    while warm - cold > _SETTLED_K:
        middle = (cold + warm) / 2
        cold, warm = (middle, warm) if solid_percent(middle) > percent else (cold, middle)
    return warm


def _tilted(sfc_percent: float, t_c: float) -> float:
    return sfc_percent + _TILT * (HIGHEST_C - t_c)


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
