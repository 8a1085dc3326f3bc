"""Fewer components for the solver: minor TAGs are counted with the major one most like them.

Leaders are chosen one at a time. The next is always the TAG that is worst served, by its amount
times its distance from the nearest leader in chain lengths, cis bonds and melting point.
"""

import math
from collections.abc import Sequence
from itertools import repeat
from operator import mul
from typing import NamedTuple

from tpc.fats.linear import Vector
from tpc.melting.chains import Chains

# Distances are in carbons of one chain. These make a cis bond and a kelvin comparable to one.
_CIS_BOND, _KELVIN = 6.0, 0.25


class Detail(NamedTuple):
    """Between ``fewest`` and ``most`` leaders: enough for a mean distance of ``tolerance``."""

    fewest: int
    most: int
    tolerance: float


USUAL = Detail(fewest=60, most=120, tolerance=0.02)
# For searches that solve hundreds of fats.
COARSE = Detail(fewest=40, most=60, tolerance=0.05)


def leaders_of(
    tags: Sequence[Chains], tm_k: Vector, amounts: Vector, first: Sequence[int], detail: Detail
) -> list[int]:
    """The index of each TAG's leader. ``amounts`` sum to 1; the TAGs in ``first`` always lead."""
    if len(tags) <= detail.fewest:
        return list(range(len(tags)))
    places = [_place(chains, tm) for chains, tm in zip(tags, tm_k, strict=True)]
    # Isomers often tie, and the last digits of a sum must not decide between them.
    weights = [float(f"{amount:.7e}") for amount in amounts]
    leaders = [0] * len(tags)
    distances = [math.inf] * len(tags)
    chosen = first[0]
    for count in range(1, detail.most + 1):
        for index, distance in enumerate(map(math.dist, places, repeat(places[chosen]))):
            if distance < distances[index]:
                leaders[index], distances[index] = chosen, distance
        costs = list(map(mul, weights, distances))
        if sum(costs) <= (detail.tolerance if count >= detail.fewest else 0):
            break
        chosen = first[count] if count < len(first) else costs.index(max(costs))
    return leaders


def _place(chains: Chains, tm_k: float) -> tuple[float, ...]:
    first, last = sorted(chains[::2], key=lambda chain: (chain.cis, chain.carbons))
    ordered = first, chains[1], last
    return (
        *(float(chain.carbons) for chain in ordered),
        *(_CIS_BOND * chain.cis for chain in ordered),
        _KELVIN * tm_k,
    )
