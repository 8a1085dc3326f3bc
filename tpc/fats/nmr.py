"""The method ``nmr``: an estimate of what the usual pulsed-NMR measurement reads.

The fat is chilled for an hour and then held for half an hour, which is too short for
equilibrium. Its crystals are mixed and imperfect, TAGs with cis chains lag behind the others, and
α may stand beside the more stable form. All of that fades as a fat nears one pure TAG.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from tpc.core.progress import Work, finish
from tpc.fats.components import Amounts, Components
from tpc.fats.fitted import shipped_fit
from tpc.fats.lattices import Crystals, Polymorph, crystals_at, first_crystals_k, melt
from tpc.fats.linear import dot, ramp
from tpc.fats.solution import PureMelting, converging_at
from tpc.fats.spread import spread_weights
from tpc.fats.tempering import tempered
from tpc.molecules.forms import Form

# The fat is solved in steps of this size, which are halved where it drops by more than so much.
_STEP_K, _STEEP_POINTS = 2.0, 12.0
_SHARPEST_K = 0.002
# An NMR reading does not show less than this, and it marks the clear point.
DETECTION_PERCENT = 0.1
# Tempering anneals the crystals. That it halves their spread is an assumption.
_TEMPERED_SPREAD = 0.5
# TAGs like POP lag where oil dilutes them: from one cis chain in each TAG, as in POP itself, to
# the number in palm olein.
_DILUTING_CIS = 1.0, 1.6
# At this misfit a TAG is wholly shut out.
_MOST_MISFIT = 30.0
_COLDEST_K = 50.0


class NmrConstants(NamedTuple):
    """The fitted constants of the method.

    A guest's misfit in a host's lattice is ``stiffness`` times the square of their mismatch, in
    which a cis chain counts ``cis_shortening`` carbons short. Imperfect crystals melt
    ``imperfection_k`` low, with ``heat_share`` of the heat, over a standard deviation of
    ``spread_k``. Untempered, a TAG melts ``lag_per_cis_k`` lower for each cis chain, and
    ``lag_symmetric_k`` lower again if its only cis chain is in the middle.
    """

    stiffness: float
    cis_shortening: float
    imperfection_k: float
    heat_share: float
    spread_k: float
    lag_per_cis_k: float
    lag_symmetric_k: float


@cache
def nmr_constants() -> NmrConstants:
    return NmrConstants(**shipped_fit()["melting"])


class _Node(NamedTuple):
    percent: float
    heat_j_g: float
    solid_shares: Sequence[float]


class NmrMelt:
    """One fat, solved in steps from its first crystals down as far as it is asked about."""

    def __init__(
        self, components: Components, amounts: Amounts, form: Form | None, constants: NmrConstants
    ) -> None:
        self.components, self.amounts = components, amounts
        self.tempered = tempered(form, amounts.tempering)
        self.form: Form = form or ("beta" if self.tempered > 0.5 else "beta_prime")
        # Half is the chance that two molecules differ in an even mix of two TAGs.
        mixed = ramp(1 - dot(amounts.moles, amounts.moles), 0, 0.5)
        self._forms = self._polymorphs(constants, mixed)
        spread_k = constants.spread_k * mixed * (1 - self.tempered * (1 - _TEMPERED_SPREAD))
        self._reach_k = max(math.sqrt(6) * spread_k, _SHARPEST_K)
        self._crystals = melt(len(amounts.moles))
        self._nodes_k = [first_crystals_k(self._forms, amounts.moles)]
        self._nodes = [_Node(0.0, 0.0, self._crystals.solid_shares)]

    def cool_through(self, temperatures_k: Sequence[float]) -> Work[None]:
        return self._cool_to(min(temperatures_k))

    def _cool_to(self, t_k: float) -> Work[None]:
        """Solve what the curve needs down to ``t_k``."""
        top, bottom = self._nodes_k[0], max(t_k - self._reach_k, _COLDEST_K)
        while self._nodes_k[-1] > bottom:
            yield (top - self._nodes_k[-1]) / (top - bottom)
            self._step_to(self._nodes_k[-1] - _STEP_K)

    def solid_percent(self, t_k: float) -> float:
        return _seen(self._mean(t_k, 0))

    def heat_to_melt_j_g(self, t_k: float) -> float:
        return self._mean(t_k, 1) * self._share_seen(t_k)

    def solid_shares(self, t_k: float) -> list[float]:
        """The share of each component that is solid."""
        weights, seen = self._weights(t_k), self._share_seen(t_k)
        columns = zip(*(self._nodes[index].solid_shares for index in weights), strict=True)
        return [min(seen * dot(column, weights.values()), 1.0) for column in columns]

    def temperature_k(self, percent: float) -> Work[float]:
        """The lowest temperature at which no more than ``percent`` is solid."""
        cold = warm = self._nodes_k[0] + self._reach_k
        while cold > _COLDEST_K and self.solid_percent(cold) <= percent:
            yield 0
            warm, cold = cold, cold - _STEP_K
        while warm - cold > 1e-4:
            middle = (cold + warm) / 2
            cold, warm = (middle, warm) if self.solid_percent(middle) > percent else (cold, middle)
        return warm

    def _weights(self, t_k: float) -> dict[int, float]:
        finish(self._cool_to(t_k))
        return spread_weights(self._nodes_k, t_k, self._reach_k)

    def _mean(self, t_k: float, field: int) -> float:
        """Summed from the first value, so that a level stretch is exactly level."""
        weights = self._weights(t_k)
        values = [self._nodes[index][:2][field] for index in weights]
        return values[0] + dot(weights.values(), (value - values[0] for value in values))

    def _share_seen(self, t_k: float) -> float:
        percent = self._mean(t_k, 0)
        return _seen(percent) / percent if percent > 0 else 0.0

    def _step_to(self, t_k: float, solved: Crystals | None = None) -> None:
        if not (solved or self._crystals.liquid):
            # A fat that is wholly solid changes no further in the time.
            self._nodes.append(self._nodes[-1])
            self._nodes_k.append(t_k)
            return
        with converging_at(t_k):
            crystals = solved or crystals_at(self._forms, self.amounts.moles, t_k, self._crystals)
        last, width = self._nodes[-1], self._nodes_k[-1] - t_k
        percent = 100 * dot(crystals.solid_shares, self.amounts.masses)
        if percent - last.percent > _STEEP_POINTS and width > max(self._reach_k / 8, _SHARPEST_K):
            self._step_to(t_k + width / 2)
            self._step_to(t_k, crystals)
            return
        heat = max(1000 * crystals.heat_kj_mol / self.amounts.molar_mass_g_mol, last.heat_j_g)
        # Where α gives way to a denser form, what has crystallised does not dissolve again.
        grown = _Node(percent, heat, crystals.solid_shares)
        self._nodes.append(grown if percent > last.percent else last._replace(heat_j_g=heat))
        self._nodes_k.append(t_k)
        self._crystals = crystals

    def _polymorphs(self, constants: NmrConstants, mixed: float) -> list[Polymorph]:
        """α, in which all TAGs mix ideally, and the form that they reach in the time."""
        components = self.components
        fusions, shifts = components.fusions, self.amounts.tm_shift_k
        heat_share = 1 - mixed * (1 - constants.heat_share)

        def polymorph(tm_k: list[float], dh: list[float], rows: list[list[float]]) -> Polymorph:
            moved = [tm and tm + shift for tm, shift in zip(tm_k, shifts, strict=True)]
            return Polymorph(PureMelting(moved, [heat_share * value for value in dh]), rows)

        alpha_tm, alpha_dh = map(list, zip(*fusions["alpha"], strict=True))
        ideal = [[1.0] * len(shifts)]
        if self.form == "alpha":
            return [polymorph(alpha_tm, alpha_dh, ideal)]
        tm_k, dh_kj_mol = [], []
        cis_per_tag = dot(components.lags[0], self.amounts.moles)
        lag_symmetric_k = constants.lag_symmetric_k * ramp(cis_per_tag, *_DILUTING_CIS)
        by_component = zip(fusions["beta_prime"], fusions["beta"], *components.lags, strict=True)
        for loose, dense, cis_chains, symmetric in by_component:
            lag_k = constants.lag_per_cis_k * cis_chains + lag_symmetric_k * symmetric
            # TAGs like SOO are liquid during tempering, and set only in the chill after it.
            far = self.tempered * (1 - mixed * ramp(cis_chains, 1, 2))
            tm = loose.tm_k + far * (dense.tm_k - loose.tm_k)
            tm_k.append(tm and tm - mixed * (constants.imperfection_k + (1 - far) * lag_k))
            dh_kj_mol.append(loose.dh_kj_mol + far * (dense.dh_kj_mol - loose.dh_kj_mol))
        return [
            polymorph(list(map(min, alpha_tm, tm_k)), alpha_dh, ideal),
            polymorph(tm_k, dh_kj_mol, self._lattices(constants)),
        ]

    def _lattices(self, constants: NmrConstants) -> list[list[float]]:
        """exp(−A) of each guest in each host. Tempering brings A to that of β at equilibrium."""
        components, far, exp = self.components, self.tempered, math.exp
        stiffness = (1 - far) * constants.stiffness
        rows = [
            [stiffness * m * m for m in row]
            for row in components.mismatches(constants.cis_shortening)
        ]
        if far:
            rows = [
                [a + far * b for a, b in zip(row, strict, strict=True)]
                for row, strict in zip(rows, components.beta_margules, strict=True)
            ]
        never_solid = [0.0] * (len(components.members) - len(rows))
        # Hosts with chains of the same lengths make the same lattice.
        return [
            [exp(-a) if a < _MOST_MISFIT else 0.0 for a in row] + never_solid
            for row in dict.fromkeys(map(tuple, rows))
        ]


def _seen(percent: float) -> float:
    share = (percent - DETECTION_PERCENT) / (100 - DETECTION_PERCENT)
    return 100 * min(max(share, 0.0), 1.0)
