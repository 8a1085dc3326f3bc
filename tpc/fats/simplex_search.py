"""Descent over shares that are not negative, sum to 1 and keep some linear constraints."""

from collections.abc import Sequence
from itertools import combinations_with_replacement
from operator import sub

from tpc.fats.linear import Vector, dot
from tpc.fats.quadratic import AtMost, minimum
from tpc.fats.recipe_goal import MISS_WEIGHT, Goal
from tpc.fats.surrogate import Shares, Surrogate

_MOST_ROUNDS = 8
_SETTLED = 8e-4
_LEAST_DAMPING = 0.1
# Shares are rounded, so that one at a bound lies exactly on it.
_DECIMALS = 8


def lattice(count: int, steps: int) -> list[Shares]:
    """Every way to share out ``steps`` equal parts.

    >>> lattice(2, 2)
    [(1.0, 0.0), (0.5, 0.5), (0.0, 1.0)]
    """
    ways = combinations_with_replacement(range(count), steps)
    return [tuple(way.count(fat) / steps for fat in range(count)) for way in ways]


def distance(first: Vector, second: Vector) -> float:
    """The largest difference in one share."""
    largest: float = max(map(abs, map(sub, first, second)))
    return largest


def nearest_allowed(shares: Vector, constraints: Sequence[AtMost]) -> Shares | None:
    """The allowed shares nearest to these, or None if the constraints allow none."""
    return _step(shares, constraints, [], [0.0] * len(shares), [], 1.0)


def descend(
    surrogate: Surrogate, goal: Goal, constraints: Sequence[AtMost], start: Shares
) -> Shares:
    """Damped Gauss–Newton steps from an allowed ``start`` to a local minimum of the merit."""
    shares, curve = start, surrogate.curve(start)
    damping = 30 * _LEAST_DAMPING
    for _ in range(_MOST_ROUNDS):
        squares, edges = [], []
        for point, weight, (low, high), sfc, slopes in zip(
            goal.wanted, goal.weights, goal.edges, curve, surrogate.slopes(shares), strict=True
        ):
            squares.append((weight, sfc - point.aim, slopes))
            edges += [AtMost(slopes, high - sfc)] if high < 100 else []
            edges += [AtMost([-slope for slope in slopes], sfc - low)] if low > 0 else []
        costs, merit = goal.costs or [0.0] * len(shares), goal.merit(shares, curve)
        while True:
            moved = _step(shares, constraints, squares, costs, edges, damping)
            if moved is None or distance(moved, shares) < _SETTLED:
                return moved or shares
            if goal.merit(moved, after := surrogate.curve(moved)) < merit:
                break
            damping *= 20
        shares, curve, damping = moved, after, max(damping / 8, _LEAST_DAMPING)
    return shares


def _step(
    shares: Vector,
    constraints: Sequence[AtMost],
    squares: Sequence[tuple[float, float, Vector]],
    costs: Vector,
    edges: Sequence[AtMost],
    damping: float,
) -> Shares | None:
    """The best shares if the curve were linear about these.

    The unknowns are the changes of all shares but the last, which takes up the rest, and then
    the worst miss of the ``edges``. Each of ``squares`` is a weight, a residual and its slopes.
    """
    free = range(len(shares) - 1)

    def reduced(row: Vector, miss: float = 0.0) -> list[float]:
        return [*(row[i] - row[-1] for i in free), miss]

    curvature = [[damping * (1 + (i == k)) for k in range(i + 1)] for i in free]
    slope = reduced(costs, MISS_WEIGHT)
    for weight, residual, slopes in squares:
        row = reduced(slopes)
        for i in free:
            factor = 2 * weight * row[i]
            slope[i] += factor * residual
            curvature[i] = [c + factor * r for c, r in zip(curvature[i], row, strict=False)]
    curvature.append([*(0.0 for _ in free), 1.0])
    not_negative = [AtMost([-x for x in corner], 0.0) for corner in lattice(len(shares), 1)]
    rows = [
        AtMost(reduced(r), bound - dot(r, shares)) for r, bound in (*not_negative, *constraints)
    ]
    rows += [AtMost(reduced(row, -1.0), bound) for row, bound in edges]
    rows.append(AtMost(reduced([0.0] * len(shares), -1.0), 0.0))
    if (change := minimum(curvature, slope, rows)) is None:
        return None
    change[-1] = -sum(change[:-1])
    return tuple(max(0.0, round(x + d, _DECIMALS)) for x, d in zip(shares, change, strict=True))
