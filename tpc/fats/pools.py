"""Pools of TAGs. Within a pool the three positions are filled independently of each other."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from operator import mul, truediv
from typing import NamedTuple, TypeAlias

from tpc.core.resources import load_rows
from tpc.fats.kinds import Kind, Lean
from tpc.fats.linear import Vector, dot
from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride

# Moles by acid.
Shares: TypeAlias = Mapping[FattyAcid, float]

LAURIC, MYRISTIC, PALMITIC, STEARIC = (FattyAcid(carbons) for carbons in (12, 14, 16, 18))
# Less than this share of a fat is not worth a pool of its own.
NOTHING = 1e-9

_MAX_STEPS = 2000
_TOLERANCE = 1e-12


class Pool(NamedTuple):
    """Moles of TAGs, and the mole fractions of the acids at each of their positions."""

    amount: float
    sn1: Shares
    sn2: Shares
    sn3: Shares


class Part(NamedTuple):
    """The shares of the fat that were taken for each kind, and their TAGs.

    ``leeway`` is the share by which its trisaturated TAGs could be fewer, or more.
    """

    kinds: dict[Kind, float]
    pools: list[Pool]
    leeway: Mapping[Lean, float] = {}


def share_of(acids: Shares, counts: Callable[[FattyAcid], bool]) -> float:
    return sum(x for acid, x in acids.items() if counts(acid))


def without(acids: Shares, taken: Shares) -> Shares:
    left = {acid: x - taken.get(acid, 0) for acid, x in acids.items()}
    return {acid: x for acid, x in left.items() if x > 1e-12 * acids[acid]}


def tag_moles(pools: Iterable[Pool]) -> dict[Triglyceride, float]:
    """The TAGs of all the pools, with mirror images merged."""
    pools = [pool for pool in pools if pool.amount > 0]
    acids = sorted({acid for pool in pools for position in pool[1:] for acid in position})
    index = {acid: number for number, acid in enumerate(acids)}
    moles: dict[tuple[int, int, int], float] = {}
    for amount, *positions in pools:
        sn1, sn2, sn3 = ([(index[a], x) for a, x in p.items() if x > 0] for p in positions)
        for first, x1 in sn1:
            for last, x3 in sn3:
                low, high, outer = min(first, last), max(first, last), amount * x1 * x3
                for middle, x2 in sn2:
                    moles[low, high, middle] = moles.get((low, high, middle), 0.0) + outer * x2
    return {
        Triglyceride(acids[first], acids[middle], acids[last]): amount
        for (first, last, middle), amount in sorted(moles.items())
        if amount > 0
    }


def positions_like(kind: str, acids: Shares, room: Vector = (1, 1, 1)) -> list[Shares]:
    """The mole fractions at each position, with the preferences measured for that kind of fat."""
    return fitted_positions(acids, [preferences(kind, acid) for acid in acids], room)


def fitted_positions(
    acids: Shares, rows: Sequence[Vector], room: Vector = (1, 1, 1)
) -> list[Shares]:
    """The mole fractions at each position, where each acid has a row of three preferences.

    The table is scaled by rows and columns until it holds exactly these ``acids``, and the
    positions hold them in the proportions of ``room``: iterative proportional fitting.
    """
    columns = list(zip(*rows, strict=True))
    whole = sum(room) / sum(acids.values())
    amounts, scales = [whole * x for x in acids.values()], list(room)
    for _ in range(_MAX_STEPS):
        factors = list(map(truediv, amounts, (dot(row, scales) for row in rows)))
        sums = [dot(column, factors) for column in columns]
        scales, earlier = list(map(truediv, room, sums)), scales
        ratios = [new / old for new, old in zip(scales, earlier, strict=True) if old]
        if max(ratios) - min(ratios) < _TOLERANCE * max(ratios):
            break
    return [
        dict(zip(acids, (x / total for x in map(mul, column, factors)), strict=True))
        for column, total in zip(columns, sums, strict=True)
    ]


def preferences(kind: str, acid: FattyAcid) -> Sequence[float]:
    """How the acid, or the measured one most like it, is spread over sn-1, sn-2 and sn-3."""
    table = measured_positions(kind)
    bonds = min(len(acid.double_bonds), 2)
    return table[min(table, key=lambda key: (abs(key[1] - bonds), abs(key[0] - acid.carbons)))]


@cache
def measured_positions(kind: str) -> dict[tuple[int, int], tuple[float, ...]]:
    """The packaged table of a kind of fat, by carbons and double bonds."""
    return {
        (int(row["acid"][:-2]), int(row["acid"][-1])): tuple(
            float(row[position]) for position in ("sn1", "sn2", "sn3")
        )
        for row in load_rows("acid-positions.csv")
        if row["kind"] == kind
    }
