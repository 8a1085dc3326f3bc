"""A cheap stand-in for the curve of a blend, learnt from the few blends that have been solved.

It is the mean of a Gaussian process over the shares: linear blending, plus a smooth departure
from it. Most blends are solved only roughly, and an exact one differs from a rough one by a
second, smaller process (Kennedy and O'Hagan, Biometrika 87, 1 (2000)).
"""

import math
from typing import NamedTuple, TypeAlias

from tpc.fats.linear import Vector, dot
from tpc.fats.quadratic import backward, extend_factor, forward

Shares: TypeAlias = tuple[float, ...]

# Variances, in SFC points squared, and the distance in shares over which a departure fades.
_LINEAR, _DEPARTURE, _ROUGHNESS, _NOISE = 2500.0, 400.0, 1.0, 1e-4
_REACH = 0.6


class _Solved(NamedTuple):
    shares: Shares
    exact: bool


class Surrogate:
    """Predicts the exact curve. It passes through every exact curve that it has learnt."""

    def __init__(self) -> None:
        self._solved: list[_Solved] = []
        self._curves: list[Vector] = []
        self._factor: list[list[float]] = []
        self._weights: list[Vector] = []

    def learn(self, shares: Shares, curve: Vector, *, exact: bool) -> None:
        row = self._covariances(shares, exact)
        own = _LINEAR * dot(shares, shares) + _DEPARTURE + exact * _ROUGHNESS + _NOISE
        extend_factor(self._factor, [*row, own])
        self._solved.append(_Solved(shares, exact))
        self._curves.append(curve)
        self._weights = []

    def curve(self, shares: Shares) -> list[float]:
        covariances = self._covariances(shares, True)
        return [dot(weights, covariances) for weights in self._fitted()]

    def slopes(self, shares: Shares) -> list[list[float]]:
        """For each temperature, the change of SFC with each share."""
        gradients = []
        for other, exact in self._solved:
            fading = math.exp(-math.dist(shares, other) / _REACH)
            pull = -(_DEPARTURE + exact * _ROUGHNESS) * fading / _REACH**2
            gradients.append(
                [_LINEAR * b + pull * (a - b) for a, b in zip(shares, other, strict=True)]
            )
        columns = list(zip(*gradients, strict=True))
        return [[dot(weights, column) for column in columns] for weights in self._fitted()]

    def _covariances(self, shares: Shares, exact: bool) -> list[float]:
        row = []
        for other, other_exact in self._solved:
            apart = math.dist(shares, other) / _REACH
            size = _DEPARTURE + (exact and other_exact) * _ROUGHNESS
            row.append(_LINEAR * dot(shares, other) + size * (1 + apart) * math.exp(-apart))
        return row

    def _fitted(self) -> list[Vector]:
        if not self._weights:
            self._weights = [
                backward(self._factor, forward(self._factor, values))
                for values in zip(*self._curves, strict=True)
            ]
        return self._weights
