"""The part of the rule ``auto`` for the long chains of a vegetable fat, hydrogenated or not.

Plants keep saturated chains out of sn-2, palm less strictly than seeds do. What sets the kinds
apart is how many of their TAGs are trisaturated. All shares are mole fractions.
"""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from tpc.fats.kinds import Kind, Lean
from tpc.fats.linear import ramp, root
from tpc.fats.pools import (
    NOTHING,
    PALMITIC,
    STEARIC,
    Part,
    Pool,
    Shares,
    measured_positions,
    positions_like,
    share_of,
    without,
)
from tpc.molecules.acid import FattyAcid

# The logarithm of any odds that matter lies within this much of 0.
_WIDEST_LEVEL = 40
# About what palm and soybean oils hold before they are hydrogenated.
_NATIVE_STEARIC = 0.04
# About what canola and high-oleic oils hold.
_IN_AN_OIL = {PALMITIC: 0.05, STEARIC: 0.025}
# The trisaturated TAGs that the rule gives palm oil and its stearin, per further palmitic chain.
_PALM_TRISATURATED, _STEARIN_TRISATURATED = 0.3, 0.7


class _Parent(NamedTuple):
    """The fat before any hydrogenation. Chains that this saturated count as ``unsaturated``.

    ``share`` is the saturated share of the fat, ``polyenes`` the polyunsaturated share of the
    unsaturated chains, and ``stearic`` the share of the saturated ones with 18 carbons or more.
    """

    saturated: Shares
    unsaturated: Shares
    share: float
    polyenes: float
    stearic: float


def plant_fat(acids: Shares, amount: float, olein_saturation: float, lean: Lean | None) -> Part:
    """The kinds and the pools of ``amount`` moles of a fat with these mole fractions."""
    if amount < NOTHING:
        return Part({}, [])
    # Hydrogenation shows in trans chains, or in C18 chains that are nearly all stearic.
    trans = ramp(share_of(acids, lambda acid: acid.trans_bonds > 0), 0.02, 0.12)
    c18 = share_of(acids, lambda acid: acid.carbons == 18) + NOTHING
    hardened = max(trans, ramp(acids.get(STEARIC, 0) / c18, 0.67, 0.9))
    parent = _parent(acids, hardened)

    firm = ramp(parent.share, 0.3, 0.4)
    butter = ramp(parent.stearic, 0.15, 0.4) * (1 - _oiliness(parent))
    middle = (1 - butter) * (1 - hardened) * _mid_fraction(parent)
    few = _trisaturated("cocoa", parent.share)
    many = max(_excess(parent, olein_saturation), _hardstock(parent), _palm_in_oil(acids, parent))
    trisaturated = many + (butter + middle) * (few - many)
    blend = (1 - hardened) * _like_no_natural_oil(acids, parent)
    either = (1 - hardened) * _stearin_or_mid_fraction(parent)
    leeway: dict[Lean, float] = {
        "softer": max(blend, either) * max(trisaturated - few, 0),
        "harder": max(
            either * (1 - butter) * ramp(parent.polyenes, 0.08, 0.12) * (many - trisaturated),
            _palm_with_hardstock(acids, parent) * (many - trisaturated),
            (1 - hardened) * _hidden_hard_fat(acids, parent, blend) - trisaturated,
            0,
        ),
    }
    if lean:
        trisaturated += leeway[lean] if lean == "harder" else -leeway[lean]
    palm = (1 - butter) * firm
    pools = [
        pool
        for table, weight in (("palm", palm), ("cocoa", 1 - palm))
        if weight > NOTHING
        for pool in _pools(
            table, parent.saturated, parent.unsaturated, trisaturated, amount * weight
        )
    ]

    natural = 1 - hardened - blend
    # An olein has no trisaturated TAGs either way, so it is not called a mid-fraction.
    middle *= ramp(parent.share, 0.45, 0.55)
    kinds: dict[Kind, float] = {
        "hydrogenated": hardened - trans,
        "part_hydrogenated": trans,
        "hardened_blend": blend,
        "liquid_oil": natural * (1 - firm),
        "stearic_butter": natural * firm * butter,
        "mid_fraction": natural * firm * middle,
        "palmitic": natural * firm * (1 - butter - middle),
    }
    return Part(
        {kind: amount * share for kind, share in kinds.items()},
        pools,
        {side: amount * share for side, share in leeway.items()},
    )


def _parent(acids: Shares, hardened: float) -> _Parent:
    saturated = {acid: x for acid, x in acids.items() if not acid.double_bonds}
    if STEARIC in saturated:
        saturated[STEARIC] -= hardened * max(saturated[STEARIC] - _NATIVE_STEARIC, 0)
    share = min(sum(saturated.values()), 1.0)
    polyenes = share_of(acids, lambda acid: acid.cis_bonds > 1) / (1 - share + NOTHING)
    stearic = 1 - share_of(saturated, lambda acid: acid.carbons < 18) / (share + NOTHING)
    return _Parent(saturated, without(acids, saturated), share, polyenes, stearic)


def _oiliness(parent: _Parent) -> float:
    """Butters have up to 0.15 of polyenes, palm oil 0.2, and canola oil 0.3."""
    return ramp(parent.polyenes, 0.2, 0.28)


def _like_cottonseed(parent: _Parent) -> float:
    """With 0.29 of saturates and 0.75 of polyenes, it is the most saturated of the liquid oils."""
    return ramp(parent.polyenes, 0.6, 0.72)


def _mid_fraction(parent: _Parent) -> float:
    """A mid-fraction has lost the linoleic acid that a stearin as saturated would keep.

    Stearins have 0.19 of polyenes and hard mid-fractions 0.08. The ramp runs on past those, so
    that a point of linoleic acid does not make the curve jump.
    """
    harder = ramp(parent.share, 0.55, 0.66)
    # With more stearic acid it is a cocoa butter equivalent, and no stearin comes near it.
    poorest = max(0.1 - 0.06 * harder, 0.12 * ramp(parent.stearic, 0.1, 0.3))
    poor = ramp(parent.polyenes, 0.19 - 0.01 * harder, poorest)
    return poor * ramp(parent.share, 0.9, 0.68)


def _stearin_or_mid_fraction(parent: _Parent) -> float:
    """A soft stearin and a soft mid-fraction have the same acids. Harder ones differ a little."""
    soft = ramp(parent.share, 0.54, 0.56) * ramp(parent.share, 0.62, 0.58)
    between = ramp(parent.polyenes, 0.17, 0.14)
    return max(soft, between * ramp(parent.share, 0.54, 0.56) * ramp(parent.share, 0.8, 0.7))


def _excess(parent: _Parent, olein_saturation: float) -> float:
    """The trisaturated TAGs left over when the others are as saturated as an olein or an oil."""
    oil = 0.26 + 0.03 * _like_cottonseed(parent)
    holds = olein_saturation + ramp(parent.polyenes, 0.25, 0.55) * (oil - olein_saturation)
    over, corner = (parent.share - holds) / (1 - holds), 0.03
    return over if over > corner else max(over + corner, 0) ** 2 / (4 * corner)


def _hardstock(parent: _Parent) -> float:
    """A polyunsaturated oil has up to 0.07 of stearic acid. More is a hydrogenated fat's."""
    stearic = parent.saturated.get(STEARIC, 0)
    return _oiliness(parent) * max(min(2 * (stearic - 0.07), stearic - 0.02), 0)


def _palm_in_oil(acids: Shares, parent: _Parent) -> float:
    """The trisaturated TAGs of the palm fat in a blend, taken as palm oil itself."""
    return _palmitic_beside_linolenic(acids, parent) * _PALM_TRISATURATED * _added(acids, PALMITIC)


def _palmitic_beside_linolenic(acids: Shares, parent: _Parent) -> float:
    """Oils with linolenic acid, like canola, have little palmitic, unless rich in linoleic too."""
    trienes = share_of(acids, lambda acid: acid.cis_bonds == 3) / (1 - parent.share + NOTHING)
    palmitic = ramp(acids.get(PALMITIC, 0), 0.13, 0.2)
    return ramp(trienes, 0.028, 0.06) * palmitic * (1 - _like_cottonseed(parent))


def _hidden_hard_fat(acids: Shares, parent: _Parent, blend: float) -> float:
    """The trisaturated TAGs if this is an oil with a hydrogenated fat or a palm stearin in it.

    Such a blend can have the acids of a natural oil, like high-stearic sunflower or shea olein.
    Olive and avocado oils that are as rich in palmitic acid show palmitoleic acid too.
    """
    palmitoleic = share_of(acids, lambda acid: acid.carbons == 16 and acid.cis_bonds == 1)
    stearic = ramp(acids.get(STEARIC, 0), 0.065, 0.09) * ramp(parent.share, 0.44, 0.38)
    palmitic = (
        ramp(acids.get(PALMITIC, 0) - 2 * palmitoleic, 0.17, 0.21)
        * ramp(parent.polyenes, 0.38, 0.28)
        * ramp(parent.share, 0.4, 0.36)
    )
    from_stearin = _STEARIN_TRISATURATED * _added(acids, PALMITIC)
    return max(stearic, blend) * _added(acids, STEARIC) + max(palmitic, blend) * from_stearin


def _palm_with_hardstock(acids: Shares, parent: _Parent) -> float:
    """Palm oil with a hydrogenated fat is as stearic as a butter, but keeps its linoleic acid."""
    return ramp(parent.polyenes, 0.13, 0.18) * ramp(acids.get(PALMITIC, 0), 0.2, 0.3)


def _added(acids: Shares, acid: FattyAcid) -> float:
    return max(acids.get(acid, 0) - _IN_AN_OIL[acid], 0)


def _like_no_natural_oil(acids: Shares, parent: _Parent) -> float:
    """Too much stearic acid, or too many saturates for its linoleic or its linolenic acid."""
    most_saturated = 0.23 + 0.07 * _like_cottonseed(parent)
    return max(
        ramp(_hardstock(parent), 0, 0.05),
        ramp(parent.polyenes, 0.27, 0.4) * ramp(parent.share - most_saturated, 0, 0.06),
        _palmitic_beside_linolenic(acids, parent),
    )


def _odds(table: str) -> list[float]:
    """For each position, its saturated chains over its unsaturated ones."""
    rows = measured_positions(table).items()
    return [
        sum(row[position] for (_, bonds), row in rows if not bonds)
        / sum(row[position] for (_, bonds), row in rows if bonds)
        for position in range(3)
    ]


def _trisaturated(table: str, share: float) -> float:
    """What independent positions give, with the preferences of that table."""

    def saturated(level: float) -> list[float]:
        return [1 / (1 + math.exp(-level) / odds) for odds in _odds(table)]

    level = root(lambda v: sum(saturated(v)) - 3 * share, -_WIDEST_LEVEL, _WIDEST_LEVEL)
    return math.prod(saturated(level))


def _pools(
    table: str, saturated: Shares, unsaturated: Shares, trisaturated: float, amount: float
) -> Iterator[Pool]:
    """A pool for each pattern of saturated and unsaturated chains, such as SUS."""
    if not (saturated and unsaturated):
        yield Pool(amount, *positions_like(table, saturated or unsaturated))
        return
    odds, others = _odds(table), [p for p in product((0, 1), repeat=3) if sum(p) < 3]

    def patterns(level: float) -> dict[tuple[int, ...], float]:
        weights = [math.prod(map(pow, odds, p)) * math.exp(level * sum(p)) for p in others]
        scale = (1 - trisaturated) / sum(weights)
        return {(1, 1, 1): trisaturated} | {
            p: scale * weight for p, weight in zip(others, weights, strict=True)
        }

    def surplus(level: float) -> float:
        return sum(sum(p) * x for p, x in patterns(level).items()) - 3 * sum(saturated.values())

    shares = patterns(root(surplus, -_WIDEST_LEVEL, _WIDEST_LEVEL))
    by_class = [
        positions_like(
            table, acids, [sum(x for p, x in shares.items() if p[k] == flag) for k in range(3)]
        )
        for flag, acids in enumerate((unsaturated, saturated))
    ]
    for pattern, share in shares.items():
        yield Pool(amount * share, *(by_class[flag][k] for k, flag in enumerate(pattern)))
