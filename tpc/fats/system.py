"""A fat in one crystal form, made ready for the solver."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from tpc.core.units import GAS_CONSTANT_J_MOL_K
from tpc.fats.equilibrium import State
from tpc.fats.linear import Vector, dot
from tpc.fats.lumping import Detail, leaders_of
from tpc.fats.miscibility import Miscibility
from tpc.fats.solution import Solution, normalised, saturation_k
from tpc.melting.chains import chains_of
from tpc.melting.model import Fusion
from tpc.molecules.triglyceride import Triglyceride

# So many of the TAGs that crystallise first are never lumped, since they set the clear point.
_FIRST_TO_CRYSTALLISE = 8


class _Member(NamedTuple):
    tag: Triglyceride
    moles: float
    fusion: Fusion


class System:
    """The solver's components: each a TAG, or a lump of like TAGs.

    TAGs that ``fusions`` lacks make up one last component, which stays liquid.
    """

    def __init__(
        self,
        mass_percent: Mapping[Triglyceride, float],
        fusions: Mapping[Triglyceride, Fusion],
        miscibility: Miscibility,
        detail: Detail,
    ) -> None:
        tags = sorted(mass_percent, key=lambda tag: (chains_of(tag), tag.name))
        moles = normalised([mass_percent[tag] / tag.molar_mass_g_mol for tag in tags])
        members = [
            _Member(tag, amount, fusions.get(tag, Fusion(0.0, 0.0)))
            for tag, amount in zip(tags, moles, strict=True)
        ]
        lumps = _lumps([member for member in members if member.fusion.tm_k], detail)
        if never_solid := [member for member in members if not member.fusion.tm_k]:
            lumps.append(never_solid)
        self.component_of = {m.tag: index for index, lump in enumerate(lumps) for m in lump}
        self.overall = [sum(member.moles for member in lump) for lump in lumps]
        self._molar_masses = [_mean(lump, [m.tag.molar_mass_g_mol for m in lump]) for lump in lumps]
        tm_k, dh_kj_mol = zip(*(_pooled(lump, miscibility) for lump in lumps), strict=True)
        margules = miscibility.matrix([chains_of(lump[0].tag) for lump in lumps])
        self.solution = Solution(tm_k, dh_kj_mol, margules)

    def solid_percent(self, state: State, overall: Vector) -> float:
        """The solid fat content, by mass."""
        return 100 * self._in_solid(state, overall, self._molar_masses)

    def heat_to_melt_j_g(self, state: State) -> float:
        """The heat of fusion of the solids, per gram of the whole fat."""
        return 1000 * self._in_solid(state, self.overall, self.solution.dh_kj_mol)

    def _in_solid(self, state: State, overall: Vector, per_mole: Vector) -> float:
        solid = [z * share for z, share in zip(overall, state.solid_shares(), strict=True)]
        return dot(solid, per_mole) / dot(overall, self._molar_masses)


def _lumps(members: Sequence[_Member], detail: Detail) -> list[list[_Member]]:
    """The members in groups, each with its leader first."""
    onsets = [round(saturation_k(*member.fusion, member.moles), 6) for member in members]
    by_saturation = sorted(range(len(members)), key=onsets.__getitem__, reverse=True)
    leaders = leaders_of(
        [chains_of(member.tag) for member in members],
        [member.fusion.tm_k for member in members],
        [member.moles for member in members],
        by_saturation[:_FIRST_TO_CRYSTALLISE],
        detail,
    )
    lumps = {leader: [members[leader]] for leader in sorted(set(leaders))}
    for index, leader in enumerate(leaders):
        if index != leader:
            lumps[leader].append(members[index])
    return list(lumps.values())


def _mean(lump: Sequence[_Member], values: Vector) -> float:
    return dot(normalised([member.moles for member in lump]), values)


def _pooled(lump: Sequence[_Member], miscibility: Miscibility) -> Fusion:
    """The lump's mean ΔH and ΔS.

    Its members fit the leader's crystal less well than the leader does, so K is scaled by their
    mean 1/γ in that crystal. Without this every lump would crystallise too readily. Half of the
    mismatch that A forgives is counted here, which takes off the rest of that bias.
    """
    if len(lump) == 1 or not lump[0].fusion.tm_k:
        return lump[0].fusion
    dh = _mean(lump, [member.fusion.dh_kj_mol for member in lump])
    ds = _mean(lump, [member.fusion.dh_kj_mol / member.fusion.tm_k for member in lump])
    leader = chains_of(lump[0].tag)
    strict = replace(miscibility, ideal_above=(1 + miscibility.ideal_above) / 2)
    fit = _mean(lump, [math.exp(-strict.margules(leader, chains_of(m.tag))) for m in lump])
    return Fusion(dh / (ds - GAS_CONSTANT_J_MOL_K / 1000 * math.log(fit)), dh)
