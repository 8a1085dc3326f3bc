"""The rule ``auto``: what kind of fat a profile is, and how that kind places its acids.

Milk fat is taken out first, then a lauric oil. The long chains that are left are judged as an
animal fat or as a vegetable one. Every judgement is a ramp, never a switch, so a profile between
two kinds gets a share of each. All shares are mole fractions of the acids.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import product
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.resources import load_json
from tpc.fats.pools import Pool, Shares, fitted_positions, measured_positions, positions_like
from tpc.molecules.acid import FattyAcid

Kind: TypeAlias = Literal[
    "palmitic",
    "mid_fraction",
    "stearic_butter",
    "lauric",
    "liquid_oil",
    "milk_fat",
    "lard",
    "animal",
    "hydrogenated",
    "part_hydrogenated",
    "hardened_blend",
]

KIND_LABELS: dict[Kind, str] = {
    "palmitic": "a palmitic fat like palm oil",
    "mid_fraction": "a palm mid-fraction",
    "stearic_butter": "a stearic butter like cocoa butter or shea",
    "lauric": "a lauric fat like coconut or palm kernel oil",
    "liquid_oil": "a liquid oil",
    "milk_fat": "milk fat",
    "lard": "lard",
    "animal": "an animal fat",
    "hydrogenated": "a fully hydrogenated fat",
    "part_hydrogenated": "a partly hydrogenated oil",
    "hardened_blend": "a liquid oil blended with a harder fat",
}

NMR_FILE = "nmr-model.json"

_LAURIC, _MYRISTIC, _PALMITIC, _STEARIC = (FattyAcid(carbons) for carbons in (12, 14, 16, 18))
# Lauric oils have up to this much myristic acid for each mole of lauric.
_MYRISTIC_PER_LAURIC = 0.4
# The saturated share of cottonseed oil, the most saturated of the polyunsaturated oils.
_MOST_SATURATED_OIL = 0.29
# Less than this share of a fat is not worth a pool of its own.
_NOTHING = 1e-9


class Grouping(NamedTuple):
    """The fitted constants of the rule.

    Saturated chains beyond the share ``olein_saturation`` make trisaturated TAGs in a palmitic
    fat. A lauric oil's own TAGs hold at most ``long_per_medium`` long chains for each shorter one.
    In them lauric acid prefers sn-2, and shorter acids sn-3, by a factor of exp(``lauric_order``).
    """

    olein_saturation: float
    long_per_medium: float
    lauric_order: float


@cache
def grouping_constants() -> Grouping:
    return Grouping(**load_json(NMR_FILE)["placing"])


class Part(NamedTuple):
    """The shares of the fat that were taken for each kind, and their TAGs."""

    kinds: dict[Kind, float]
    pools: list[Pool]


def placed_by_kind(acids: Shares, grouping: Grouping) -> Part:
    """The kinds and the pools of a fat of these mole fractions."""
    milk = _milk_fat_in(acids)
    rest = _without(acids, milk)
    lauric = _lauric_oil_in(rest, grouping)
    rest = _without(rest, lauric)
    parts = [_like("milk_fat", "milk", milk, 1), _lauric(lauric, grouping)]
    if rest:
        animal, lard = _animal_shares(_fractions(rest))
        parts += [
            _like("lard", "lard", rest, animal * lard),
            _like("animal", "tallow", rest, animal * (1 - lard)),
            _vegetable(_fractions(rest), (1 - animal) * sum(rest.values()), grouping),
        ]
    kinds = {kind: share for part in parts for kind, share in part.kinds.items() if share > 0}
    return Part(_with_long_chains_as_lauric(kinds), [pool for p in parts for pool in p.pools])


def leading_kinds(kinds: Mapping[Kind, float]) -> list[tuple[Kind, float]]:
    """The kinds that make up at least a twentieth of the fat, largest first."""
    return sorted((item for item in kinds.items() if item[1] >= 0.05), key=lambda item: -item[1])


def kinds_in_words(kinds: Mapping[Kind, float]) -> str:
    """What a fat was taken for.

    >>> kinds_in_words({"lard": 0.3, "liquid_oil": 0.69, "animal": 0.01})
    'a liquid oil (69 %) and lard (30 %)'
    """
    leading = leading_kinds(kinds)
    if len(leading) == 1:
        return KIND_LABELS[leading[0][0]]
    return " and ".join(f"{KIND_LABELS[kind]} ({100 * x:.0f} %)" for kind, x in leading)


def ramp(value: float, start: float, end: float) -> float:
    """0 up to ``start``, 1 from ``end``, and a straight line between. ``end`` may be the lower.

    >>> ramp(3, 2, 6), ramp(3, 6, 2), ramp(9, 2, 6)
    (0.25, 0.75, 1.0)
    """
    return min(max((value - start) / (end - start), 0.0), 1.0)


def _milk_fat_in(acids: Shares) -> Shares:
    """Milk fat shows in myristic acid that no lauric oil explains, beside shorter chains."""
    myristic = acids.get(_MYRISTIC, 0) - _MYRISTIC_PER_LAURIC * acids.get(_LAURIC, 0)
    if myristic <= 0:
        return {}
    short = _share(acids, lambda acid: acid.carbons <= 10)
    share = ramp(myristic, 0.01, 0.07) * ramp(short / myristic, 0.05, 0.3) * ramp(short, 0, 0.05)
    if share in (0, 1):
        return acids if share else {}
    # Acids are taken in the proportions of milk fat, each until it runs out.
    table = measured_positions("milk")
    usual = {a: sum(table.get((a.carbons, len(a.double_bonds)), (1,))) for a in acids}
    scale = _root(lambda k: sum(min(x, k * usual[a]) for a, x in acids.items()) - share, 0, 1)
    return {acid: min(x, scale * usual[acid]) for acid, x in acids.items()}


def _lauric_oil_in(acids: Shares, grouping: Grouping) -> Shares:
    """The medium chains, with the long chains that share their TAGs. The others go together."""
    medium = {acid: x for acid, x in acids.items() if acid.carbons <= _LAURIC.carbons}
    if _MYRISTIC in acids:
        # All of it in a lauric oil or nutmeg butter, but little beside a mere trace of lauric acid.
        myristic = acids[_MYRISTIC]
        medium[_MYRISTIC] = min(myristic, sum(medium.values()) + 2 * max(myristic - 0.2, 0))
    if sum(medium.values()) < _NOTHING:
        return {}
    long = _without(acids, medium)
    room, offered = grouping.long_per_medium * sum(medium.values()), sum(long.values())
    taken = -room * math.expm1(-offered / room) / offered if long else 0
    return {acid: medium.get(acid, 0) + taken * long.get(acid, 0) for acid in acids}


def _lauric(acids: Shares, grouping: Grouping) -> Part:
    amount, odds = sum(acids.values()), math.exp(grouping.lauric_order)
    if amount < _NOTHING:
        return Part({}, [])
    rows = [(1, odds if a == _LAURIC else 1, odds if a.carbons < 12 else 1) for a in acids]
    return Part({"lauric": amount}, [Pool(amount, *fitted_positions(acids, rows))])


def _with_long_chains_as_lauric(kinds: dict[Kind, float]) -> dict[Kind, float]:
    """A natural lauric oil has up to a fifth of long-chain TAGs, which are no second fat."""
    lauric = kinds.get("lauric", 0)
    whole = lauric + (1 - lauric) * ramp(lauric, 0.65, 0.8)
    if lauric >= 0.8:
        return {"lauric": 1.0}
    return {k: whole if k == "lauric" else x * (1 - whole) / (1 - lauric) for k, x in kinds.items()}


def _animal_shares(acids: Shares) -> tuple[float, float]:
    """How far the fat is an animal's, and how far that animal is a pig."""
    myristic, palmitic, stearic = (acids.get(a, 0) for a in (_MYRISTIC, _PALMITIC, _STEARIC))
    # Palm oil has some myristic acid too, and butters made with it have a little.
    in_plants = 0.003 + 0.012 * max(ramp(palmitic, 0.3, 0.4), ramp(stearic, 0.22, 0.32))
    animal = (
        ramp(_share(acids, _marks_an_animal) - in_plants, 0, 0.02)
        * ramp(stearic / (palmitic + stearic + _NOTHING), 0.11, 0.18)
        * ramp(myristic + palmitic + stearic, 0.19, 0.27)
        * ramp(palmitic, 0.1, 0.16)
    )
    dienes = _share(acids, lambda acid: acid.cis_bonds == 2)
    return animal, ramp(dienes - myristic, 0.02, 0.06) * ramp(stearic, 0.07, 0.11)


def _marks_an_animal(acid: FattyAcid) -> bool:
    return 13 <= acid.carbons <= 17 and acid != _PALMITIC


def _like(kind: Kind, table: str, acids: Shares, weight: float) -> Part:
    amount = weight * sum(acids.values())
    if amount < _NOTHING:
        return Part({}, [])
    return Part({kind: amount}, [Pool(amount, *positions_like(table, acids))])


def _vegetable(acids: Shares, amount: float, grouping: Grouping) -> Part:
    """Plants keep saturated chains out of sn-2, palm less strictly than seeds do."""
    if amount < _NOTHING:
        return Part({}, [])
    trans = ramp(_share(acids, lambda acid: acid.trans_bonds > 0), 0.02, 0.12)
    c18 = _share(acids, lambda acid: acid.carbons == 18) + _NOTHING
    # Hydrogenation shows in trans chains, or in C18 chains that are nearly all stearic.
    hardened = max(trans, ramp(acids.get(_STEARIC, 0) / c18, 0.67, 0.9))
    saturated = {acid: x for acid, x in acids.items() if not acid.double_bonds}
    if _STEARIC in saturated:
        # Stearic acid made by hydrogenation sits where its unsaturated parent did.
        native = min(saturated[_STEARIC], 0.04)
        saturated[_STEARIC] -= hardened * (saturated[_STEARIC] - native)
    unsaturated = _without(acids, saturated)
    share = min(sum(saturated.values()), 1.0)
    polyenes = _share(acids, lambda acid: acid.cis_bonds > 1) / (1 - share + _NOTHING)
    stearic = 1 - _share(saturated, lambda acid: acid.carbons < 18) / (share + _NOTHING)

    oily = ramp(polyenes, 0.2, 0.28)
    butter = ramp(stearic, 0.15, 0.4) * (1 - oily)
    middle = (1 - butter) * (1 - hardened) * _mid_fraction(share, polyenes)
    # What no polyunsaturated oil holds, of saturates or of stearic acid, is a hard fat blended in.
    holds = grouping.olein_saturation
    holds += ramp(polyenes, 0.25, 0.55) * (_MOST_SATURATED_OIL - holds)
    native = saturated.get(_STEARIC, 0)
    hardstock = oily * max(min(2 * (native - 0.07), native - 0.02), 0)
    hard = max(_excess(share, holds), hardstock)
    firm = ramp(share, 0.3, 0.4)
    palm = (1 - butter) * firm

    trisaturated = (butter + middle) * _trisaturated("cocoa", share) + (1 - butter - middle) * hard
    pools = [
        pool
        for table, weight in (("palm", palm), ("cocoa", 1 - palm))
        if weight > _NOTHING
        for pool in _pools(table, saturated, unsaturated, trisaturated, amount * weight)
    ]
    trienes = _share(acids, lambda acid: acid.cis_bonds == 3)
    blend = max(
        ramp(hardstock, 0, 0.05),
        ramp(polyenes, 0.27, 0.4) * ramp(share - _MOST_SATURATED_OIL, 0.01, 0.08),
        ramp(trienes, 0.015, 0.025) * ramp(acids.get(_PALMITIC, 0), 0.2, 0.24),
    )
    natural = amount * (1 - hardened) * (1 - blend)
    kinds: dict[Kind, float] = {
        "hydrogenated": amount * (hardened - trans),
        "part_hydrogenated": amount * trans,
        "hardened_blend": amount * (1 - hardened) * blend,
        "liquid_oil": natural * (1 - firm),
        "stearic_butter": natural * firm * butter,
        "mid_fraction": natural * firm * middle * ramp(share, 0.45, 0.55),
        "palmitic": natural * firm * (1 - butter - middle * ramp(share, 0.45, 0.55)),
    }
    return Part(kinds, pools)


def _mid_fraction(share: float, polyenes: float) -> float:
    """A mid-fraction has lost the linoleic acid that a stearin as saturated would keep."""
    harder = ramp(share, 0.58, 0.66)
    return ramp(polyenes, 0.19 - 0.025 * harder, 0.11 - 0.04 * harder) * ramp(share, 0.8, 0.68)


def _excess(share: float, holds: float) -> float:
    """The trisaturated TAGs left over when all others are ``holds`` saturated; a rounded corner."""
    over, corner = (share - holds) / (1 - holds), 0.03
    return over if over > corner else max(over + corner, 0) ** 2 / (4 * corner)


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

    return math.prod(saturated(_root(lambda level: sum(saturated(level)) - 3 * share, -40, 40)))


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

    chains = 3 * sum(saturated.values())
    shares = patterns(_root(lambda v: sum(sum(p) * x for p, x in patterns(v).items()) - chains))
    by_class = [
        positions_like(
            table, acids, [sum(x for p, x in shares.items() if p[k] == flag) for k in range(3)]
        )
        for flag, acids in enumerate((unsaturated, saturated))
    ]
    for pattern, share in shares.items():
        yield Pool(amount * share, *(by_class[flag][k] for k, flag in enumerate(pattern)))


def _root(rising: Callable[[float], float], low: float = -40, high: float = 40) -> float:
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


def _share(acids: Shares, counts: Callable[[FattyAcid], bool]) -> float:
    return sum(x for acid, x in acids.items() if counts(acid))


def _without(acids: Shares, taken: Shares) -> Shares:
    left = {acid: x - taken.get(acid, 0) for acid, x in acids.items()}
    return {acid: x for acid, x in left.items() if x > 1e-12 * acids[acid]}


def _fractions(acids: Shares) -> Shares:
    total = sum(acids.values())
    return {acid: x / total for acid, x in acids.items()}
