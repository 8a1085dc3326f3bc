"""Two-solvent blends that come nearer to a target than either of their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tpc.liquids.hansen import Hansen, mixed, nearest_fraction
from tpc.liquids.solvents import Solvent

# A blend must beat its better part by this distance, in MPa½, to be worth the mixing.
WORTHWHILE_MPA05 = 0.1

# Food law allows each of these, but not the two together.
_NOT_TOGETHER_IN_FOOD = {"n-hexane", "methyl ethyl ketone"}


@dataclass(frozen=True, slots=True)
class Pair:
    """``first``, the larger part, makes up ``fraction`` of the blend by volume."""

    first: Solvent
    second: Solvent
    fraction: float
    hansen: Hansen


def best_pairs(
    solvents: Sequence[Solvent], target: Hansen, *, for_food: bool = False
) -> list[Pair]:
    """Every worthwhile miscible pair at its best ratio, nearest to ``target`` first."""
    pairs = _pairs(solvents, target, for_food)
    return sorted(pairs, key=lambda pair: pair.hansen.distance(target))


def _pairs(solvents: Sequence[Solvent], target: Hansen, for_food: bool) -> Iterator[Pair]:
    for a, b in combinations(solvents, 2):
        if not a.mixes_with(b) or (for_food and {a.name, b.name} == _NOT_TOGETHER_IN_FOOD):
            continue
        ends = a.hansen_mpa05, b.hansen_mpa05
        fraction = nearest_fraction(*ends, target)
        hansen = mixed(zip(ends, (fraction, 1 - fraction), strict=True))
        if hansen.distance(target) + WORTHWHILE_MPA05 <= min(e.distance(target) for e in ends):
            yield (
                Pair(a, b, fraction, hansen)
                if fraction >= 0.5
                else Pair(b, a, 1 - fraction, hansen)
            )
