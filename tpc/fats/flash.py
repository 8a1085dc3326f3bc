"""Michelsen's multiphase flash: how much there is of each phase when every γ is held fixed.

With r_pi the ratio of component i's fraction in phase p to its activity, the amounts β ≥ 0
minimise the convex function Q = Σ_p β_p − Σ_i z_i · ln E_i, where E_i = Σ_p β_p · r_pi.
The activities are then z_i / E_i. Michelsen, Comput. Chem. Eng. 18, 545 (1994).
"""

import math
from collections.abc import Sequence
from operator import mul, truediv

from tpc.fats.linear import Vector, dot, solve_positive
from tpc.fats.solution import ConvergenceError

_MAX_STEPS = 200
_TOLERANCE = 1e-9


def flash(
    overall: Vector, ratios: Sequence[Vector], start: Vector
) -> tuple[list[float], list[float]]:
    """The amount of each phase, and the activity of each component."""
    columns = list(zip(*ratios, strict=True))
    amounts = list(start)
    spread = _spread(columns, amounts)
    for _ in range(_MAX_STEPS):
        activities = list(map(truediv, overall, spread))
        # A phase's fractions sum to 1 if it is present, and to less if it is rightly absent.
        surplus = [dot(row, activities) - 1 for row in ratios]
        free = [p for p, amount in enumerate(amounts) if amount > 0 or surplus[p] > _TOLERANCE]
        if max(abs(surplus[p]) for p in free) <= _TOLERANCE:
            return amounts, activities
        if any(amounts[p] > 0 and surplus[p] > 1 for p in free):
            # Newton's method only doubles an amount that is far too small; this rescales it.
            amounts = [amount * (1 + s) for amount, s in zip(amounts, surplus, strict=True)]
            spread = _spread(columns, amounts)
            continue
        weights = [math.sqrt(z) / e for z, e in zip(overall, spread, strict=True)]
        step = _newton_step({p: list(map(mul, ratios[p], weights)) for p in free}, surplus, amounts)
        amounts, spread = _descend(overall, columns, amounts, spread, step)
    raise ConvergenceError("the amounts of the phases did not settle")


def _spread(columns: Sequence[Vector], amounts: Vector) -> list[float]:
    return [sum(map(mul, column, amounts)) for column in columns]


def _newton_step(rows: dict[int, list[float]], surplus: Vector, amounts: Vector) -> list[float]:
    """Newton's step in the phases of ``rows``, less absent ones that it would make negative."""
    free = list(rows)
    hessian = {p: {q: dot(rows[p], rows[q]) for q in free if q <= p} for p in free}
    while True:
        lower = [[hessian[p][q] for q in free if q <= p] for p in free]
        step = dict(zip(free, solve_positive(lower, [surplus[p] for p in free]), strict=True))
        blocked = [p for p in free if amounts[p] == 0 and step[p] < 0]
        if not blocked:
            return [step.get(p, 0.0) for p in range(len(amounts))]
        free.remove(min(blocked, key=surplus.__getitem__))


def _descend(
    overall: Vector, columns: Sequence[Vector], amounts: Vector, spread: Vector, step: Vector
) -> tuple[list[float], list[float]]:
    """Go along ``step`` until a phase vanishes, or less far if Q would not fall."""
    reach = [-a / s if s < 0 else math.inf for a, s in zip(amounts, step, strict=True)]
    length = min(1.0, *reach)
    for _ in range(_MAX_STEPS):
        moved = [
            0.0 if length >= limit else a + length * s
            for a, s, limit in zip(amounts, step, reach, strict=True)
        ]
        new = _spread(columns, moved)
        growth = list(map(truediv, new, spread))
        # Q hardly feels a trace component, so it is guarded apart from losing its only phase.
        if min(growth) > 0.01:
            rise = sum(moved) - sum(amounts) - dot(overall, map(math.log, growth))
            if rise < 1e-14:
                return moved, new
        length *= 0.9 if length in reach else 0.5
    raise ConvergenceError("no step lowered the Gibbs energy")
