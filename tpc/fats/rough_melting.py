"""Roughly where a fat melts, in a few milliseconds: enough to say whether it is liquid.

Its triglycerides are sorted into a few families that crystallise together. Each family is one
solute in an ideal liquid, and the fat counts as melted once no family leaves 4 % of it solid.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from tpc.core.units import GAS_CONSTANT_J_MOL_K, ZERO_CELSIUS_K
from tpc.fats.auto_rule import grouping_constants, placed_by_kind
from tpc.fats.pools import Pool, share_of
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.model import Fusion
from tpc.melting.registry import get_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture, mole_fractions, scaled_to
from tpc.molecules.triglyceride import Triglyceride

# Against measured melting points: that of a fat, and that of one triglyceride.
_ERROR_K, _PURE_ERROR_K = 5, 2
# About what is left at the slip point.
_SOLID_SHARE = 0.04
_LEAST_ACID, _LEAST_SHARE = 2e-3, 2e-4
# Among short chains, only triglycerides of about one size crystallise together.
_SHORT_CARBONS, _FAMILY_CARBONS = 12, 6
_BETA_PRIME, _BETA = 1, 2
# Where the model is blind to most of a sample, it may be solid up to well above tristearin's Tm.
_MOST_GUESSED, _ANY_MELTED_C = 0.5, 80


class MeltingRange(NamedTuple):
    """In °C. Below the first the sample is partly solid, and above the second it is liquid."""

    low_c: float
    high_c: float


def rough_melting(sample: Sample) -> MeltingRange | None:
    """None if the melting model has no value for the sample's triglycerides.

    The range spans the estimate's error and the crystal forms of a list of triglycerides. A profile
    of acids is taken to be in β′.
    """
    if isinstance(sample, TagMixture):
        tags = mole_fractions(sample.mass_percent)
        found = [_melted_c(tags, form) for form in (_BETA_PRIME, _BETA)]
    else:
        tags, *others = map(_commoner_tags, _placings(sample))
        found = [_melted_c(each, _BETA_PRIME) for each in (tags, *others)]
    if not (known := [t_c for t_c in found if t_c is not None]):
        return None
    if sum(x for tag, x in tags.items() if _is_guessed(tag)) > _MOST_GUESSED:
        return MeltingRange(-math.inf, max(*known, _ANY_MELTED_C))
    if isinstance(sample, TagMixture) and len(sample.mass_percent) == 1:
        return MeltingRange(max(known) - _PURE_ERROR_K, max(known) + _PURE_ERROR_K)
    return MeltingRange(sum(known) / len(known) - _ERROR_K, max(known) + _ERROR_K)


def _placings(profile: AcidProfile) -> list[list[Pool]]:
    """Each way in which the profile's acids may be placed."""
    moles = mole_fractions(profile.mass_percent)
    total = scaled_to(1, {acid: x for acid, x in moles.items() if x >= _LEAST_ACID})
    random = [Pool(1, total, total, total)]
    if not profile.sn2_mass_percent:
        if profile.rule == "random":
            return [random]
        return [placed_by_kind(total, grouping_constants()).pools]
    middle = mole_fractions(profile.sn2_mass_percent)
    outer = {acid: max(0.0, 3 * x - middle.get(acid, 0)) / 2 for acid, x in total.items()}
    measured = [Pool(1, outer, middle, outer)]
    # Where long saturated chains favour sn-2, that alone puts the melting too low: lard's by 9 K.
    is_like_lard = share_of(middle, _is_long) > share_of(total, _is_long)
    return [measured, random] if is_like_lard else [measured]


def _commoner_tags(pools: list[Pool]) -> dict[Triglyceride, float]:
    """Their mole fractions. Listing the rare ones too would take a hundred times as long."""
    tags: defaultdict[Triglyceride, float] = defaultdict(float)
    for amount, sn1, sn2, sn3 in pools:
        for (first, x), (third, z) in product(sn1.items(), sn3.items()):
            if (outer := amount * x * z) >= _LEAST_SHARE:
                for second, y in sn2.items():
                    if outer * y >= _LEAST_SHARE:
                        tags[Triglyceride(first, second, third)] += outer * y
    return tags


def _is_long(acid: FattyAcid) -> bool:
    return acid.carbons >= 16 and not acid.double_bonds


@lru_cache(maxsize=4096)
def _is_guessed(tag: Triglyceride) -> bool:
    return get_model().blind_spot(tag) is not None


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
