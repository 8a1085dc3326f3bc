"""Roughly where a fat melts, in a millisecond or two: enough to say whether it is liquid.

Its triglycerides are sorted into a few families that crystallise together. Each family is one
solute in an ideal liquid, and the fat counts as melted once no family leaves 4 % of it solid.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from tpc.core.units import GAS_CONSTANT_J_MOL_K, ZERO_CELSIUS_K
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.model import Fusion
from tpc.melting.registry import get_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture, mole_fractions, scaled_to
from tpc.molecules.triglyceride import Triglyceride

Shares: TypeAlias = Mapping[FattyAcid, float]

# Against measured melting points: that of a fat, and that of one triglyceride.
_ERROR_K, _PURE_ERROR_K = 5, 2
# About what is left at the slip point.
_SOLID_SHARE = 0.04
_MOST_ACIDS, _LEAST_SHARE = 9, 5e-4
# Among short chains, only triglycerides of about one size crystallise together.
_SHORT_CARBONS, _FAMILY_CARBONS = 12, 6
_BETA_PRIME, _BETA = 1, 2


class MeltingRange(NamedTuple):
    """In °C. Below the first the sample is partly solid, and above the second it is liquid."""

    low_c: float
    high_c: float


def rough_melting(sample: Sample) -> MeltingRange | None:
    """None if the melting model has no value for the sample's triglycerides.

    The range spans the estimate's error and what the sample leaves open: the crystal form of a
    list of triglycerides, or the placing of a profile's acids, which are taken to be in β′.
    """
    if isinstance(sample, TagMixture):
        tags = mole_fractions(sample.mass_percent)
        found = [_melted_c(tags, form) for form in (_BETA_PRIME, _BETA)]
    else:
        total = _major(sample.mass_percent)
        found = [_melted_c(_placed(total, m), _BETA_PRIME) for m in _middles(sample, total)]
    if not (known := [t_c for t_c in found if t_c is not None]):
        return None
    if isinstance(sample, TagMixture) and len(sample.mass_percent) == 1:
        return MeltingRange(max(known) - _PURE_ERROR_K, max(known) + _PURE_ERROR_K)
    return MeltingRange(sum(known) / len(known) - _ERROR_K, max(known) + _ERROR_K)


def _major(masses: Shares) -> dict[FattyAcid, float]:
    moles = mole_fractions(masses)
    major = sorted(moles, key=moles.__getitem__, reverse=True)[:_MOST_ACIDS]
    return scaled_to(1, {acid: moles[acid] for acid in major if moles[acid]})


def _middles(profile: AcidProfile, total: Shares) -> list[Shares]:
    """Each sn-2 profile that the sample may have."""
    by_rule: dict[str, Shares] = {"random": total, "vegetable": _vegetable_middle(total)}
    measured: list[Shares] = [mole_fractions(sn2)] if (sn2 := profile.sn2_mass_percent) else []
    # An animal fat's sn-2 profile alone puts its melting too low: lard's by 9 K.
    if profile.rule == "random" or (profile.rule == "vegetable" and not measured):
        return [*measured, by_rule[profile.rule]]
    return measured or list(by_rule.values())


def _vegetable_middle(total: Shares) -> Shares:
    """Long saturated chains reach sn-2 only once they fill the outer positions."""
    long = {acid for acid in total if acid.carbons >= 16 and not acid.double_bonds}
    if len(long) in (0, len(total)):
        return total
    overflow = max(0.0, 3 * sum(total[acid] for acid in long) - 2)
    others = {acid: x for acid, x in total.items() if acid not in long}
    return scaled_to(overflow, {acid: total[acid] for acid in long}) | scaled_to(
        1 - overflow, others
    )


def _placed(total: Shares, middle: Shares) -> dict[Triglyceride, float]:
    outer = [(acid, max(0.0, 3 * x - middle.get(acid, 0)) / 2) for acid, x in total.items()]
    return {
        Triglyceride(first, second, third): share
        for (first, x), (third, z) in product(outer, outer)
        if x * z >= _LEAST_SHARE
        for second, y in middle.items()
        if (share := x * y * z) >= _LEAST_SHARE
    }


@lru_cache(maxsize=4096)
def _solute(tag: Triglyceride) -> tuple[tuple[int, int], tuple[Fusion, ...]]:
    """Its family, and its fusion in each form."""
    is_short = min(acid.carbons for acid in tag.acids) <= _SHORT_CARBONS
    size = tag.acyl_carbons // _FAMILY_CARBONS if is_short else 0
    family = sum(acid.cis_bonds > 0 for acid in tag.acids), size
    return family, tuple(get_model().evaluate(chains_of(tag), SCALAR_MATHS))


def _melted_c(tags: Mapping[Triglyceride, float], form: int) -> float | None:
    families: defaultdict[tuple[int, int], list[tuple[float, Fusion]]] = defaultdict(list)
    for tag, x in tags.items():
        family, fusions = _solute(tag)
        if fusions[form].tm_k > 0 and fusions[form].dh_kj_mol > 0:
            families[family].append((x, fusions[form]))
    saturated_k = []
    for members in families.values():
        share = sum(x for x, _ in members)
        if share > _SOLID_SHARE:
            enthalpy = sum(1000 * x * each.dh_kj_mol for x, each in members) / share
            entropy = sum(1000 * x * each.dh_kj_mol / each.tm_k for x, each in members) / share
            dissolved = (share - _SOLID_SHARE) / (1 - _SOLID_SHARE)
            saturated_k.append(enthalpy / (entropy - GAS_CONSTANT_J_MOL_K * math.log(dissolved)))
    return max(saturated_k) - ZERO_CELSIUS_K if saturated_k else None
