"""The curves of two fats' blends at even steps of the share, and what can be read from them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from tpc.core.progress import Work, portion
from tpc.fats.blend_curves import solid_percents
from tpc.fats.curves import Curve
from tpc.fats.measured import interpolated
from tpc.fats.simplex_search import lattice


class Softening(NamedTuple):
    """How many SFC points softer than expected the blend of ``share_percent`` is at ``t_c``."""

    points: float
    share_percent: float
    t_c: float


@dataclass(frozen=True, slots=True)
class BlendGrid:
    """The solid fat content of blends of two fats.

    Attributes:
        shares_percent: The second fat's share by mass, rising from 0 to 100.
        temperatures_c: Rising temperatures, in °C.
        sfc_percent: For each share, the SFC in percent at each temperature.
    """

    shares_percent: tuple[float, ...]
    temperatures_c: tuple[float, ...]
    sfc_percent: tuple[tuple[float, ...], ...]

    def curve(self, share_percent: float) -> list[float]:
        """The SFC at each temperature, on a straight line between the two nearest shares.

        >>> BlendGrid((0, 100), (10, 20), ((80, 40), (40, 0))).curve(25)
        [70.0, 30.0]
        """
        return [
            interpolated(list(zip(self.shares_percent, column, strict=True)), share_percent)
            for column in zip(*self.sfc_percent, strict=True)
        ]


def grid_of(
    curve_at: Callable[[Sequence[float]], Curve], temperatures_c: Sequence[float], steps: int
) -> Work[BlendGrid]:
    """``curve_at`` gives the curve of the two fats in some shares."""
    temperatures, rows = tuple(sorted(map(float, temperatures_c))), []
    for step, shares in enumerate(lattice(2, steps)):
        yield step / (steps + 1)
        work = solid_percents(curve_at(shares), temperatures)
        rows.append(tuple((yield from portion(work, step / (steps + 1), (step + 1) / (steps + 1)))))
    return BlendGrid(tuple(100 * step / steps for step in range(steps + 1)), temperatures, (*rows,))


def crossing_c(
    temperatures_c: Sequence[float], curve: Sequence[float], level: float
) -> float | None:
    """Where a curve falls through ``level``, or None if it does not within these temperatures.

    >>> crossing_c([10, 20, 30], [60, 40, 0], 10), crossing_c([10, 20], [60, 40], 70)
    (27.5, None)
    """
    for (cold, firm), (warm, soft) in pairwise(zip(temperatures_c, curve, strict=True)):
        if firm >= level > soft:
            return cold + (warm - cold) * (firm - level) / (firm - soft)
    return None


def below_mean(grid: BlendGrid) -> Softening:
    """The most that a blend falls below the weighted mean of the two fats."""
    return _most_below(grid, lambda first, second, share: first + share * (second - first))


def below_both(grid: BlendGrid) -> Softening:
    """The most that a blend falls below the softer of the two fats: the depth of a eutectic."""
    return _most_below(grid, lambda first, second, _: min(first, second))


def _most_below(grid: BlendGrid, expected: Callable[[float, float, float], float]) -> Softening:
    firsts, seconds = grid.sfc_percent[0], grid.sfc_percent[-1]
    return max(
        Softening(expected(first, second, share / 100) - sfc, share, t_c)
        for share, curve in zip(grid.shares_percent, grid.sfc_percent, strict=True)
        for t_c, sfc, first, second in zip(grid.temperatures_c, curve, firsts, seconds, strict=True)
    )
