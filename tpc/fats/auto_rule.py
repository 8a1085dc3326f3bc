"""The rule ``auto``: what kind of fat a profile is, and how that kind places its acids.

Milk fat is taken out first, then a lauric oil. The long chains that are left are judged as an
animal fat or as a vegetable one. Every judgement is a ramp, never a switch, so a profile between
two kinds gets a share of each. All shares are mole fractions of the acids.
"""

import math
from functools import cache
from typing import NamedTuple

from tpc.fats.fitted import shipped_fit
from tpc.fats.kinds import Kind, Lean
from tpc.fats.linear import ramp, root
from tpc.fats.plant_fats import plant_fat
from tpc.fats.pools import (
    LAURIC,
    MYRISTIC,
    NOTHING,
    PALMITIC,
    STEARIC,
    Part,
    Pool,
    Shares,
    fitted_positions,
    measured_positions,
    positions_like,
    share_of,
    without,
)
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import scaled_to

# Lauric oils have up to this much myristic acid for each mole of lauric.
_MYRISTIC_PER_LAURIC = 0.4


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
    return Grouping(**shipped_fit()["placing"])


def placed_by_kind(acids: Shares, grouping: Grouping, lean: Lean | None = None) -> Part:
    """The kinds and the pools of a fat of these mole fractions: the likeliest, or an extreme."""
    milk = _milk_fat_in(acids)
    rest = without(acids, milk)
    lauric = _lauric_oil_in(rest, grouping)
    rest = without(rest, lauric)
    parts = [_like("milk_fat", "milk", milk, 1), _lauric(lauric, grouping)]
    if rest:
        animal, lard = _animal_shares(scaled_to(1, rest))
        plant = (1 - animal) * sum(rest.values())
        parts += [
            _like("lard", "lard", rest, animal * lard),
            _like("animal", "tallow", rest, animal * (1 - lard)),
            plant_fat(scaled_to(1, rest), plant, grouping.olein_saturation, lean),
        ]
    kinds = {kind: share for part in parts for kind, share in part.kinds.items() if share > 0}
    pools = [pool for part in parts for pool in part.pools]
    return Part(_with_long_chains_as_lauric(kinds), pools, parts[-1].leeway)


def _milk_fat_in(acids: Shares) -> Shares:
    """Milk fat shows in myristic acid that no lauric oil explains, beside all shorter ones."""
    myristic = acids.get(MYRISTIC, 0) - _MYRISTIC_PER_LAURIC * acids.get(LAURIC, 0)
    if myristic <= 0:
        return {}
    short = share_of(acids, lambda acid: acid.carbons <= 10)
    share = ramp(myristic, 0.01, 0.07) * ramp(short / myristic, 0.05, 0.3) * ramp(short, 0, 0.05)
    share *= ramp(acids.get(LAURIC, 0), 0, 0.025)
    if share in (0, 1):
        return acids if share else {}
    # Acids are taken in the proportions of milk fat, each until it runs out.
    table = measured_positions("milk")
    usual = {a: sum(table.get((a.carbons, len(a.double_bonds)), (1,))) for a in acids}
    scale = root(lambda k: sum(min(x, k * usual[a]) for a, x in acids.items()) - share, 0, 1)
    return {acid: min(x, scale * usual[acid]) for acid, x in acids.items()}


def _lauric_oil_in(acids: Shares, grouping: Grouping) -> Shares:
    """The medium chains, with the long chains that share their TAGs. The others go together."""
    medium = {acid: x for acid, x in acids.items() if acid.carbons <= LAURIC.carbons}
    if MYRISTIC in acids:
        # All of it in a lauric oil or nutmeg butter, but little beside a mere trace of lauric acid.
        myristic = acids[MYRISTIC]
        medium[MYRISTIC] = min(myristic, sum(medium.values()) + 2 * max(myristic - 0.2, 0))
    if sum(medium.values()) < NOTHING:
        return {}
    long = without(acids, medium)
    room, offered = grouping.long_per_medium * sum(medium.values()), sum(long.values())
    taken = -room * math.expm1(-offered / room) / offered if long else 0
    return {acid: medium.get(acid, 0) + taken * long.get(acid, 0) for acid in acids}


def _lauric(acids: Shares, grouping: Grouping) -> Part:
    amount, odds = sum(acids.values()), math.exp(grouping.lauric_order)
    if amount < NOTHING:
        return Part({}, [])
    rows = [(1, odds if a == LAURIC else 1, odds if a.carbons < 12 else 1) for a in acids]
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
    myristic, palmitic, stearic = (acids.get(a, 0) for a in (MYRISTIC, PALMITIC, STEARIC))
    # Palm oil has some myristic acid too, and butters made with it have a little.
    # An animal fat as hard as those butters has several times as much.
    hard = ramp(palmitic + stearic, 0.45, 0.58)
    in_plants = 0.003 + max(0.012 * ramp(palmitic, 0.3, 0.4), 0.022 * hard)
    animal = (
        ramp(share_of(acids, _marks_an_animal) - in_plants, 0, 0.02 + 0.02 * hard)
        * ramp(stearic / (palmitic + stearic + NOTHING), 0.11, 0.18)
        * ramp(myristic + palmitic + stearic, 0.19, 0.27)
        * ramp(palmitic, 0.1, 0.16)
    )
    dienes = share_of(acids, lambda acid: acid.cis_bonds == 2)
    return animal, ramp(dienes - myristic, 0.02, 0.06) * ramp(stearic, 0.07, 0.11)


def _marks_an_animal(acid: FattyAcid) -> bool:
    return 13 <= acid.carbons <= 17 and acid != PALMITIC


def _like(kind: Kind, table: str, acids: Shares, weight: float) -> Part:
    amount = weight * sum(acids.values())
    if amount < NOTHING:
        return Part({}, [])
    return Part({kind: amount}, [Pool(amount, *positions_like(table, acids))])
