"""Roughly where a fat melts, in a few milliseconds: enough to say whether it is liquid.

Its triglycerides are sorted into a few families that crystallise together. Each family is one
solute in an ideal liquid, and the fat counts as melted once no family leaves 4 % of it solid.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.core.units import GAS_CONSTANT_J_MOL_K, ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.placing import fat_of
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.model import Fusion
from tpc.melting.registry import get_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture, mole_fractions
from tpc.molecules.triglyceride import Triglyceride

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

    The range spans the estimate's error and the crystal forms of a list of triglycerides. A profile
    of acids is taken to be in β′.
    """
    if isinstance(sample, TagMixture):
        tags = mole_fractions(sample.mass_percent)
        found = [_melted_c(tags, form) for form in (_BETA_PRIME, _BETA)]
    else:
        found = [_melted_c(tags, _BETA_PRIME) for tags in _placings(sample)]
    if not (known := [t_c for t_c in found if t_c is not None]):
        return None
    if isinstance(sample, TagMixture) and len(sample.mass_percent) == 1:
        return MeltingRange(max(known) - _PURE_ERROR_K, max(known) + _PURE_ERROR_K)
    return MeltingRange(sum(known) / len(known) - _ERROR_K, max(known) + _ERROR_K)


def _placings(profile: AcidProfile) -> Iterator[Mapping[Triglyceride, float]]:
    """The profile's commoner TAGs by moles, as they are placed for its curve."""
    masses = profile.mass_percent
    major = sorted(masses, key=masses.__getitem__, reverse=True)[:_MOST_ACIDS]
    plain = AcidProfile(profile.name, {acid: masses[acid] for acid in major})
    try:
        fat = fat_of(profile)
    except TpcError:  # Too many acids, or positions that do not add up, are no fault in a liquid.
        fat = fat_of(plain)
    yield (tags := _commoner(fat))
    # Where long saturated chains favour sn-2, that alone puts the melting too low: lard's by 9 K.
    if (
        sum(x * (2 * _is_long(t.sn2) - _is_long(t.sn1) - _is_long(t.sn3)) for t, x in tags.items())
        > 0
    ):
        yield _commoner(fat_of(plain, "random"))


def _commoner(fat: Fat) -> dict[Triglyceride, float]:
    return {tag: x for tag, x in mole_fractions(fat.mass_percent).items() if x >= _LEAST_SHARE}


def _is_long(acid: FattyAcid) -> bool:
    return acid.carbons >= 16 and not acid.double_bonds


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
