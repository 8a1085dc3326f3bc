"""The equations of the ``ordered`` model, for floats or arrays.

Tm and ΔS each have a score for every form. Three weighted sums of the TAG's terms give the
score of β′ and the steps down to α and up to β. A step is always positive:

    score = level − step(down), level, level + step(up)     step(g) = (g + √(g² + 0.01))/2
    Tm = 261.5 + 116.4·tanh(score/2) + (−0.1, 0, 0.1)       K
    ΔS = n·exp(score)                                       J/(mol·K), n carbons in the chains
    ΔH = Tm·ΔS

So whatever the weights, Tm lies within 145 to 378 K and all three rise α < β′ < β.
"""

from collections.abc import Mapping, Sequence
from operator import attrgetter, mul
from typing import NamedTuple, TypeAlias

from tpc.melting.chains import Maths, Number
from tpc.melting.ordered_terms import Terms

_MIDDLE_TM_K, _HALF_RANGE_K = 261.5, 116.4
STEEPEST_K_PER_SCORE = _HALF_RANGE_K / 2
# Keeps two forms apart in print, where the data would have them meet or cross.
_LEAST_GAP_K = 0.1

# For each term, its weights in the level, the step down and the step up.
Weights: TypeAlias = Mapping[str, Sequence[Number]]

ENTROPY_TERMS = (
    "constant",
    "length",
    "uniform",
    "outer_mismatch",
    "middle_shortest",
    "middle_two_longer",
    "middle_three_longer",
    "trans",
    "cis",
    "polyenes",
)
MELTING_TERMS = tuple(name for name in Terms._fields if name not in ("middle_three_longer", "cis"))


class ByForm(NamedTuple):
    alpha: Number
    beta_prime: Number
    beta: Number


class Scorer:
    """Rising scores for the three forms, from a table of weights."""

    def __init__(self, weights: Weights) -> None:
        self._pick = attrgetter(*weights)
        self._level, self._down, self._up = zip(*weights.values(), strict=True)

    def scores(self, terms: Terms) -> ByForm:
        values = self._pick(terms)
        level = sum(map(mul, self._level, values))
        down = _step(sum(map(mul, self._down, values)))
        up = _step(sum(map(mul, self._up, values)))
        return ByForm(level - down, level, level + up)


def _step(gap: Number) -> Number:
    return (gap + (gap * gap + 0.01) ** 0.5) / 2


def melting_points_k(scores: ByForm, maths: Maths) -> ByForm:
    alpha, beta_prime, beta = scores
    return ByForm(
        _MIDDLE_TM_K + _HALF_RANGE_K * maths.tanh(alpha / 2) - _LEAST_GAP_K,
        _MIDDLE_TM_K + _HALF_RANGE_K * maths.tanh(beta_prime / 2),
        _MIDDLE_TM_K + _HALF_RANGE_K * maths.tanh(beta / 2) + _LEAST_GAP_K,
    )


def relative_slope(tm_k: float) -> float:
    """How fast Tm moves with its score, as a share of the fastest.

    Below the middle it stays 1: there the curve flattens only to keep Tm above its bound.
    """
    return 1 - (max(tm_k - _MIDDLE_TM_K, 0) / _HALF_RANGE_K) ** 2


def entropies_j_mol_k(scores: ByForm, carbons: Number, maths: Maths) -> ByForm:
    alpha, beta_prime, beta = scores
    exp = maths.exp
    return ByForm(carbons * exp(alpha), carbons * exp(beta_prime), carbons * exp(beta))
