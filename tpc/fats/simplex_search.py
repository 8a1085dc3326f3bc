"""Least squares over shares that are not negative and sum to 1, for costly residuals."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product
from operator import sub
from typing import NamedTuple, TypeAlias

from tpc.core.progress import Work
from tpc.fats.linear import Vector, dot, solve_positive, towards

Shares: TypeAlias = tuple[float, ...]
Residuals: TypeAlias = Callable[[Shares], Work[Vector]]

_FIRST_PROBE, _LAST_PROBE = 0.06, 0.004
_MAX_ROUNDS = 12


class Trial(NamedTuple):
    """Ordered by ``cost``, the mean of the squared residuals."""

    cost: float
    shares: Shares
    residuals: Vector


def trial_of(shares: Shares, residuals: Vector) -> Trial:
    return Trial(dot(residuals, residuals) / len(residuals), shares, residuals)


def lattice(count: int, steps: int) -> list[Shares]:
    """Every way to share out ``steps`` equal parts.

    >>> lattice(2, 2)
    [(0.0, 1.0), (0.5, 0.5), (1.0, 0.0)]
    """
    ways = (way for way in product(range(steps + 1), repeat=count) if sum(way) == steps)
    return [tuple(part / steps for part in way) for way in ways]


def distance(first: Shares, second: Shares) -> float:
    """The largest difference in one share."""
    return max(abs(a - b) for a, b in zip(first, second, strict=True))


def descend(residuals: Residuals, best: Trial, probe: float = _FIRST_PROBE) -> Work[Trial]:
    """Gauss–Newton steps to a local minimum.

    Slopes are taken over ``probe``, which starts wide to see past kinks and then narrows.
    """
    for _ in range(_MAX_ROUNDS):
        start, tried, corners = best, [best], []
        for corner in reversed(lattice(len(start.shares), 1)):
            shares = towards(start.shares, corner, probe)
            tried.append(near := trial_of(shares, (yield from residuals(shares))))
            corners.append(towards(start.residuals, near.residuals, 1 / probe))
        goal = min(_face_minima(corners)).shares
        for length in (1, 0.4, 0.15):
            shares = towards(start.shares, goal, length)
            tried.append(trial_of(shares, (yield from residuals(shares))))
            if tried[-1].cost < start.cost:
                break
        best = min(tried)
        if distance(best.shares, start.shares) < probe or best.cost > 0.95 * start.cost:
            if probe <= _LAST_PROBE:
                break
            probe /= 4
    return best


def _face_minima(corners: Sequence[Vector]) -> Iterator[Trial]:
    """For residuals linear between ``corners``, the minimum on each face that has one inside."""
    indices = range(len(corners))
    for first, *others in (face for n in indices for face in combinations(indices, n + 1)):
        edges = [list(map(sub, corners[other], corners[first])) for other in others]
        normal = [
            [dot(edge, earlier) for earlier in edges[: i + 1]] for i, edge in enumerate(edges)
        ]
        along = solve_positive(normal, [-dot(edge, corners[first]) for edge in edges])
        on_face = {first: 1 - sum(along), **dict(zip(others, along, strict=True))}
        if min(on_face.values()) >= 0:
            shares = tuple(on_face.get(index, 0.0) for index in indices)
            yield trial_of(shares, [dot(shares, column) for column in zip(*corners, strict=True)])
