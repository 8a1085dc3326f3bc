"""A kind of fat's TAGs, moved as little as will give them the positions that were measured.

A positional analysis says where each acid sits, but not which acids share a molecule. Iterative
proportional fitting takes the first from the analysis and keeps the second from the kind.
"""

import math
from collections.abc import Sequence

from tpc.fats.linear import ramp
from tpc.fats.pools import NOTHING, Part, Pool, Shares
from tpc.molecules.acid import FattyAcid

# A little of the independent pool is always there, so that any measured positions can be reached.
_MOST_TRUST = 0.99
# Two sn-2 profiles are near if less than this share of their acids differs.
_NEAR_SHARE = 0.15
_MAX_STEPS = 2000
_TOLERANCE = 1e-13


def nearest_reading(readings: Sequence[Part], measured: Pool) -> Part:
    """Of the fats that these acids could be, the one whose sn-2 is most like the measured one."""
    return min(readings, key=lambda part: _distance(measured.sn2, _mean_at(part.pools, (1,))))


def could_be(reading: Part, measured: Pool) -> bool:
    """Whether this fat's sn-2 is near enough to the measured one."""
    return _distance(measured.sn2, _mean_at(reading.pools, (1,))) / 2 < _NEAR_SHARE


def trust_in_kind(natural: Sequence[Pool], measured: Pool) -> float:
    """From 1 where sn-2 is like the kind's, to 0 where it is as near to random."""
    from_kind = _distance(measured.sn2, _mean_at(natural, (1,)))
    from_random = _distance(measured.sn2, _mean_at([measured], (0, 1, 2)))
    return ramp(from_random / (from_kind + from_random + NOTHING), 0.5, 0.75)


def held_to(natural: Sequence[Pool], measured: Pool) -> list[Pool]:
    """Pools with the positions of ``measured``. If its sn-1 and sn-3 are one, only their sum."""
    trust = _MOST_TRUST * trust_in_kind(natural, measured)
    if not trust:
        return [measured]
    pools = [pool._replace(amount=trust * pool.amount) for pool in natural]
    pools.append(measured._replace(amount=1 - trust))
    groups = [(1,), (0, 2)] if measured.sn1 == measured.sn3 else [(1,), (0,), (2,)]
    targets = {group: _mean_at([measured], group) for group in groups}
    for _ in range(_MAX_STEPS):
        worst = 0.0
        for group, target in targets.items():
            held = _mean_at(pools, group)
            worst = max(worst, _distance(held, target))
            factors = {a: (x / held[a]) ** (1 / len(group)) for a, x in target.items() if x > 0}
            pools = [new for pool in pools if (new := _reweighted(pool, group, factors))]
        if worst < _TOLERANCE:
            break
    total = sum(pool.amount for pool in pools)
    return [pool._replace(amount=pool.amount / total) for pool in pools]


def _reweighted(pool: Pool, group: Sequence[int], factors: Shares) -> Pool | None:
    """The pool with each TAG multiplied by the factors of its acids at these positions."""
    amount, positions = pool.amount, list(pool[1:])
    for index in group:
        shares = {a: x * factors[a] for a, x in positions[index].items() if a in factors}
        if not (total := sum(shares.values())):
            return None
        amount *= total
        positions[index] = {acid: x / total for acid, x in shares.items()}
    return Pool(amount, *positions)


def _mean_at(pools: Sequence[Pool], group: Sequence[int]) -> Shares:
    whole = len(group) * sum(pool.amount for pool in pools)
    shares: dict[FattyAcid, float] = {}
    for amount, *positions in pools:
        for index in group:
            for acid, x in positions[index].items():
                shares[acid] = shares.get(acid, 0.0) + amount * x / whole
    return shares


def _distance(first: Shares, second: Shares) -> float:
    return math.fsum(abs(first.get(a, 0) - second.get(a, 0)) for a in {*first, *second})
