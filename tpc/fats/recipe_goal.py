"""What a recipe is to achieve, and the limits that it has to keep."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from tpc.fats.linear import Vector, dot
from tpc.fats.quadratic import AtMost

LimitKind: TypeAlias = Literal["least", "most", "saturated", "trans"]

# A point outside its band outweighs any gain in nearness or in cost.
MISS_WEIGHT = 1e3
# Among recipes of one cost, the nearer to the target wins.
_NEARNESS_BESIDE_COST = 1e-3
# The search aims this far inside a band, in SFC points, since it cannot hit an edge exactly.
_MARGIN_POINTS = 0.15
# A cap is aimed at from this far below, so that rounding the shares cannot break it.
_CAP_MARGIN = 1e-5


class Wanted(NamedTuple):
    """The solid fat content wanted at one temperature, and the band that it must lie in."""

    aim: float
    low: float = 0.0
    high: float = 100.0

    @property
    def is_banded(self) -> bool:
        return self.low > 0 or self.high < 100

    def miss(self, sfc_percent: float) -> float:
        """How far outside the band a value lies: negative below it, and zero inside."""
        # The search's stand-in for a curve may stray a little beyond 0 or 100 %, as no fat does.
        sfc = min(max(sfc_percent, 0.0), 100.0)
        return max(sfc - self.high, 0.0) + min(sfc - self.low, 0.0)

    @property
    def inner(self) -> tuple[float, float]:
        """The edges that the search aims within. One that no fat can cross is infinite."""
        margin = min(_MARGIN_POINTS, (self.high - self.low) / 4)
        return (
            self.low + margin if self.low > 0 else -math.inf,
            self.high - margin if self.high < 100 else math.inf,
        )


@dataclass(frozen=True, slots=True)
class Limit:
    """A bound, in percent, on ``part`` · shares over ``whole`` · shares.

    ``fat`` is the index of the fat whose share is bounded, or None for a cap on acids.
    """

    kind: LimitKind
    percent: float
    part: Vector
    whole: Vector
    fat: int | None = None

    @classmethod
    def on_share(cls, kind: LimitKind, percent: float, fat: int, count: int) -> "Limit":
        return cls(kind, percent, [float(i == fat) for i in range(count)], [1.0] * count, fat)

    def reached(self, shares: Vector) -> float:
        return 100 * dot(self.part, shares) / dot(self.whole, shares)

    def is_kept(self, shares: Vector) -> bool:
        excess = self.reached(shares) - self.percent
        return (-excess if self.kind == "least" else excess) <= (
            1e-12 if self.fat is None else 1e-5
        )

    @property
    def constraint(self) -> AtMost:
        sign = -1 if self.kind == "least" else 1
        bound = self.percent / 100 * (1 - _CAP_MARGIN * (self.fat is None))
        pairs = zip(self.part, self.whole, strict=True)
        return AtMost([sign * (part - bound * whole) for part, whole in pairs], 0.0)


class Goal:
    """The curve that is wanted. With ``prices``, the cheapest blend inside its bands is sought."""

    def __init__(self, wanted: Sequence[Wanted], prices: Vector | None = None) -> None:
        self.wanted, self.seeks_cheapest = wanted, prices is not None
        self.edges = [point.inner for point in wanted]
        # A point with a narrow band counts for more. One that 0 or 100 % cuts short does not.
        reach = [max(point.high - point.aim, point.aim - point.low, 1.0) for point in wanted]
        self.is_banded = any(point.is_banded for point in wanted)
        raw = [width**-2 if self.is_banded else 1.0 for width in reach]
        scale = (_NEARNESS_BESIDE_COST if self.seeks_cheapest else 1) / sum(raw)
        self.weights = [weight * scale for weight in raw]
        # Costs run from 0 for the cheapest fat to 100 for the dearest, whatever the currency.
        least, most = (min(prices), max(prices)) if prices else (0, 0)
        self.costs = [100 * (price - least) / (most - least or 1) for price in prices or ()]

    def fits(self, curve: Vector) -> bool:
        return not any(point.miss(sfc) for point, sfc in zip(self.wanted, curve, strict=True))

    def worst_miss(self, curve: Vector) -> float:
        """How far the curve strays beyond the inner edges, in SFC points."""
        pairs = zip(self.edges, curve, strict=True)
        return max(0.0, *(max(low - sfc, sfc - high) for (low, high), sfc in pairs))

    def score(self, shares: Vector, curve: Vector) -> float:
        """The cost and the mean squared distance from the aims. Less is better."""
        squares = [(sfc - point.aim) ** 2 for point, sfc in zip(self.wanted, curve, strict=True)]
        return dot(self.costs, shares) + dot(self.weights, squares)

    def merit(self, shares: Vector, curve: Vector) -> float:
        """What the search minimises."""
        return self.score(shares, curve) + MISS_WEIGHT * self.worst_miss(curve)
