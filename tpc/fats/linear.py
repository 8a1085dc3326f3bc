"""The little numerical work that the fat solvers need, without NumPy, which the page lacks."""

import math
import struct
from collections.abc import Callable, Iterable, Sequence
from operator import mul
from typing import TypeAlias

Vector: TypeAlias = Sequence[float]


def dot(first: Iterable[float], second: Iterable[float]) -> float:
    total: float = sum(map(mul, first, second))
    return total


def towards(start: Vector, end: Vector, length: float) -> tuple[float, ...]:
    """The point ``length`` of the way from ``start`` to ``end``, which may lie beyond either."""
    return tuple([a + length * (b - a) for a, b in zip(start, end, strict=True)])


def solve_positive(lower: Sequence[Vector], right: Vector) -> list[float]:
    """Solve a symmetric positive system, given by its lower triangle, by Cholesky's method.

    A slight ridge keeps a singular system solvable: its answer is then very long in the
    directions that the matrix does not see.

    >>> [round(value, 6) for value in solve_positive([[4], [2, 3]], [8, 8])]
    [1.0, 2.0]
    """
    factor: list[list[float]] = []
    forward: list[float] = []
    for row, value in zip(lower, right, strict=True):
        new: list[float] = []
        for entry, above in zip(row, factor, strict=False):
            new.append((entry - dot(new, above)) / above[-1])
        ridge = 1e-12 * row[-1] + 1e-100
        new.append(math.sqrt(max(row[-1] - dot(new, new), ridge)))
        factor.append(new)
        forward.append((value - dot(new, forward)) / new[-1])
    for last in reversed(range(len(factor))):
        forward[last] /= factor[last][last]
        for index in range(last):
            forward[index] -= factor[last][index] * forward[last]
    return forward


class PackedMatrix:
    """A symmetric matrix of entries from 0 to 15, for fast products with mole fractions.

    These products are most of the solver's work. Each row is held as one long integer, 64 bits
    to an entry in fixed point, so that scaling a whole row or adding two is a single operation
    of Python's integer arithmetic. Fractions are rounded to 1e-9.

    >>> PackedMatrix([[0, 2], [2, 0]]).times([0.25, 0.75])
    [1.5, 0.5]
    """

    _ONE = float(2**30 - 2**10)

    def __init__(self, rows: Sequence[Vector]) -> None:
        self._layout = struct.Struct(f"<{len(rows)}Q")
        self._rows = [
            int.from_bytes(self._layout.pack(*(round(v * self._ONE) for v in row)), "little")
            for row in rows
        ]

    def times(self, fractions: Vector) -> list[float]:
        """The product with ``fractions``, which are not negative and sum to 1."""
        one, unit = self._ONE, self._ONE**-2
        total: int = sum(map(mul, self._rows, [int(x * one + 0.5) for x in fractions]))
        entries = self._layout.unpack(total.to_bytes(self._layout.size, "little"))
        return [entry * unit for entry in entries]


def ramp(value: float, start: float, end: float) -> float:
    """0 up to ``start``, 1 from ``end``, and a straight line between. ``end`` may be the lower.

    >>> ramp(3, 2, 6), ramp(3, 6, 2), ramp(9, 2, 6)
    (0.25, 0.75, 1.0)
    """
    return min(max((value - start) / (end - start), 0.0), 1.0)


def root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function crosses zero, by bisection."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2
