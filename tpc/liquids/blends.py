"""Two-solvent blends that come nearer to a target than either of their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from tpc.liquids.hansen import Hansen, mixed, nearest_fraction
from tpc.liquids.solvents import Solvent

# Food law allows each of these, but not the two together.
_NOT_TOGETHER_IN_FOOD = {"n-hexane", "methyl ethyl ketone"}


@dataclass(frozen=True, slots=True)
class Pair:
    """``first``, the larger part, makes up ``fraction`` of the blend by volume."""

    first: Solvent
    second: Solvent
    fraction: float
    hansen: Hansen


# The pairs nearest to hexane are the same for every oil.
@lru_cache(maxsize=8)
def best_pairs(
    solvents: tuple[Solvent, ...], target: Hansen, gain_mpa05: float, *, for_food: bool = False
) -> tuple[Pair, ...]:
    """Miscible pairs that come ``gain_mpa05`` nearer than their better part, the nearest first."""
    pairs = _pairs(solvents, target, gain_mpa05, for_food)
    return tuple(sorted(pairs, key=lambda pair: pair.hansen.distance(target)))


def _pairs(
    solvents: Sequence[Solvent], target: Hansen, gain_mpa05: float, for_food: bool
) -> Iterator[Pair]:
    alone = [(s, s.hansen_mpa05.distance(target)) for s in solvents if s.mixing]
    for (a, a_distance), (b, b_distance) in combinations(alone, 2):
        fraction = nearest_fraction(a.hansen_mpa05, b.hansen_mpa05, target)
        if not (0 < fraction < 1 and a.mixes_with(b)):
            continue
        if for_food and {a.name, b.name} == _NOT_TOGETHER_IN_FOOD:
            continue
        hansen = mixed([(a.hansen_mpa05, fraction), (b.hansen_mpa05, 1 - fraction)])
        if hansen.distance(target) + gain_mpa05 <= min(a_distance, b_distance):
            larger, smaller = (a, b) if fraction >= 0.5 else (b, a)
            yield Pair(larger, smaller, max(fraction, 1 - fraction), hansen)
