"""Small quadratic programmes, by the dual method of Goldfarb and Idnani.

Math. Program. 27, 1 (1983). The matrices are factored anew at each step, which at a dozen
unknowns costs less than updating the factors would save.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tpc.fats.linear import Vector, dot, solve_positive

_TOLERANCE = 1e-10
_MOST_STEPS = 200


class AtMost(NamedTuple):
    """The constraint ``row`` · x ≤ ``bound``."""

    row: Vector
    bound: float

    def excess(self, x: Vector) -> float:
        return dot(self.row, x) - self.bound


def minimum(
    curvature: Sequence[Vector], slope: Vector, constraints: Sequence[AtMost]
) -> list[float] | None:
    """The x that minimises ½ x·``curvature``·x + ``slope``·x, or None if no x is allowed.

    ``curvature`` is symmetric and positive definite.

    >>> [round(x, 9) for x in minimum([[1, 0], [0, 1]], [-1, -1], [AtMost([1, 1], 1)])]
    [0.5, 0.5]
    """
    # With curvature = L·Lᵀ and y = Lᵀ·x, this is the allowed point nearest to the free minimum.
    factor: list[list[float]] = []
    for row in curvature:
        extend_factor(factor, row)
    scaled = []
    for row, bound in constraints:
        normal = forward(factor, row)
        if length := math.hypot(*normal):
            scaled.append(AtMost([value / length for value in normal], bound / length))
        elif bound < -_TOLERANCE:
            return None
    nearest = _projection([-value for value in forward(factor, slope)], scaled)
    return None if nearest is None else backward(factor, nearest)


def _projection(point: list[float], constraints: Sequence[AtMost]) -> list[float] | None:
    """The allowed point nearest to ``point``. Each constraint's row has length 1."""
    active: list[Vector] = []
    prices: list[float] = []
    entering, price = None, 0.0
    for _ in range(_MOST_STEPS):
        if entering is None:
            entering, price = max(constraints, key=lambda c: c.excess(point), default=None), 0.0
            if entering is None or entering.excess(point) <= _TOLERANCE:
                return point
        gram = [[dot(row, other) for other in active[: i + 1]] for i, row in enumerate(active)]
        along = solve_positive(gram, [dot(row, entering.row) for row in active])
        across = list(entering.row)
        for weight, row in zip(along, active, strict=True):
            across = [a - weight * r for a, r in zip(across, row, strict=True)]
        room = dot(across, across)
        full = entering.excess(point) / room if room > 1e-13 else math.inf
        ratios = [p / a if a > 1e-12 else math.inf for p, a in zip(prices, along, strict=True)]
        step = min([full, *ratios])
        if step == math.inf:
            return None
        if full < math.inf:
            point = [x - step * a for x, a in zip(point, across, strict=True)]
        prices = [max(p - step * a, 0.0) for p, a in zip(prices, along, strict=True)]
        price += step
        if step == full:
            active.append(entering.row)
            prices.append(price)
            entering = None
        else:
            leaving = ratios.index(step)
            del active[leaving], prices[leaving]
    return None


def extend_factor(factor: list[list[float]], row: Vector) -> None:
    """Grow a Cholesky factor by the next ``row`` of its matrix."""
    known = forward(factor, row)
    own = row[len(factor)]
    factor.append([*known, math.sqrt(max(own - dot(known, known), 1e-14 * own))])


def forward(factor: Sequence[Vector], right: Vector) -> list[float]:
    """Solve L·y = ``right``."""
    solved: list[float] = []
    for row, value in zip(factor, right, strict=False):
        solved.append((value - dot(row, solved)) / row[-1])
    return solved


def backward(factor: Sequence[Vector], right: Vector) -> list[float]:
    """Solve Lᵀ·x = ``right``."""
    solved, rest = [], list(right)
    for row in reversed(factor):
        solved.append(value := rest.pop() / row[-1])
        rest = [left - value * entry for left, entry in zip(rest, row, strict=False)]
    return solved[::-1]
