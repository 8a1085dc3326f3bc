"""The TAGs of some fats, gathered into the components that the method ``nmr`` solves."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from operator import mul
from typing import NamedTuple

from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.linear import Vector, dot
from tpc.fats.lumping import Detail, leaders_of
from tpc.fats.miscibility import lattice_mismatches, miscibility_of
from tpc.fats.pure_values import fusions_of, possible_fusion
from tpc.fats.solution import saturation_k
from tpc.fats.tempering import forms_needed, tempering_share
from tpc.melting.chains import Chains, chains_of
from tpc.melting.model import Fusion, MeltingModel
from tpc.molecules.forms import FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

# So many of the TAGs that crystallise first are never lumped, since they make the curve's tail.
_FIRST_TO_CRYSTALLISE = 8
# A component that a blend lacks stays in it as this trace, so that the same lattices serve.
_TRACE = 1e-15
_NEVER_SOLID = Fusion(0.0, 0.0)


class Amounts(NamedTuple):
    """A fat by component: mole fractions, mass fractions, and shifts of the melting point.

    ``tempering`` is the mole fraction of TAGs that call for tempering.
    """

    moles: Vector
    masses: Vector
    tm_shift_k: Vector
    molar_mass_g_mol: float
    tempering: float


class _Sums(NamedTuple):
    """In 100 g of one fat."""

    moles: list[float]
    grams: list[float]
    shift_moles: list[float]
    tempering_moles: float


class Components:
    """Each is a TAG, or a lump of like TAGs. Those without values make one that stays liquid.

    ``members`` holds the moles of each component's TAGs in an even blend, and ``leaders`` the
    chains that stand for it.
    """

    def __init__(
        self, fats: Sequence[Fat], form: Form | None, model: MeltingModel, detail: Detail
    ) -> None:
        self._model = model
        listed = [
            [
                (tag, chains_of(tag), g, g / tag.molar_mass_g_mol)
                for tag, g in fat.mass_percent.items()
            ]
            for fat in fats
        ]
        moles: dict[Chains, float] = {}
        for tags in listed:
            for _, chains, _, amount in tags:
                moles[chains] = moles.get(chains, 0.0) + amount
        tempering = [sum(n * tempering_share(c) for _, c, _, n in tags) for tags in listed]
        totals = [sum(amount for *_, amount in tags) for tags in listed]
        self.forms = forms_needed(form, max(t / n for t, n in zip(tempering, totals, strict=True)))
        unknown = {c for c in moles for f in self.forms if not possible_fusion(model, c, f)}
        if unknown:
            for fat in fats:
                for needed in self.forms:
                    fusions_of(fat, needed, model)  # refuses a fat with too many of them
        self.members = self._lumps({c: moles[c] for c in sorted(moles) if c not in unknown}, detail)
        self.leaders = [next(iter(lump)) for lump in self.members]
        self.fusions = {f: [self._pooled(lump, f) for lump in self.members] for f in FORMS}
        if unknown:
            self.members.append({chains: moles[chains] for chains in sorted(unknown)})
            for fusions in self.fusions.values():
                fusions.append(_NEVER_SOLID)
        self._index = {chains: i for i, lump in enumerate(self.members) for chains in lump}
        self._sums = list(map(self._summed, fats, listed, tempering))
        self._mismatches: dict[float, list[list[float]]] = {}

    def index_of(self, tag: Triglyceride) -> int:
        return self._index[chains_of(tag)]

    def amounts(self, shares: Vector) -> Amounts:
        """The blend of the fats in these shares by mass."""
        moles, grams, shifts = (
            [dot(column, shares) for column in zip(*rows, strict=True)]
            for rows in zip(*(sums[:3] for sums in self._sums), strict=True)
        )
        total, mass = sum(moles), sum(grams)
        return Amounts(
            [max(amount / total, _TRACE) for amount in moles],
            [amount / mass for amount in grams],
            [shift / n if n else 0.0 for shift, n in zip(shifts, moles, strict=True)],
            mass / total,
            dot((sums.tempering_moles for sums in self._sums), shares) / total,
        )

    def shifts_by(self, shift: Callable[[float], float]) -> list[float]:
        """Each component's shift, from its melting point in β′ in °C."""
        return [shift(tm_k - ZERO_CELSIUS_K) for tm_k, _ in self.fusions["beta_prime"]]

    @cached_property
    def lags(self) -> list[list[float]]:
        """Each component's mean count of cis chains, and share with a single one, in the middle."""
        return [
            [dot(map(count, lump), lump.values()) / sum(lump.values()) for lump in self.members]
            for count in (_lagging_chains, _is_symmetric)
        ]

    def mismatches(self, cis_shortening: float) -> list[list[float]]:
        """How far each leader's chains are from each one's, as ``lattice_mismatches`` has it."""
        if cis_shortening not in self._mismatches:
            self._mismatches[cis_shortening] = lattice_mismatches(self.leaders, cis_shortening)
        return self._mismatches[cis_shortening]

    @cached_property
    def beta_margules(self) -> list[list[float]]:
        """A in β, where a chain counts only as bent or straight: SLiS enters SOS's crystals."""
        bent = [
            (a._replace(cis=bool(a.cis)), b._replace(cis=bool(b.cis)), c._replace(cis=bool(c.cis)))
            for a, b, c in self.leaders
        ]
        return miscibility_of("beta").matrix(bent, most=math.inf)

    def _summed(
        self,
        fat: Fat,
        tags: Sequence[tuple[Triglyceride, Chains, float, float]],
        tempering_moles: float,
    ) -> _Sums:
        moles, grams, shifts = ([0.0] * len(self.members) for _ in range(3))
        for tag, chains, mass, amount in tags:
            index = self._index[chains]
            moles[index] += amount
            grams[index] += mass
            if fat.tm_shift_k:
                shifts[index] += amount * fat.tm_shift_k.get(tag, 0.0)
        return _Sums(moles, grams, shifts, tempering_moles)

    def _lumps(self, moles: Mapping[Chains, float], detail: Detail) -> list[dict[Chains, float]]:
        """The TAGs in groups, each with its leader first."""
        tags, total = list(moles), sum(moles.values())
        fractions = [amount / total for amount in moles.values()]
        fusions = [possible_fusion(self._model, c, self.forms[0]) or _NEVER_SOLID for c in tags]
        onsets = [round(saturation_k(*f, x), 6) for f, x in zip(fusions, fractions, strict=True)]
        first = sorted(range(len(tags)), key=onsets.__getitem__, reverse=True)
        tm_k = [fusion.tm_k for fusion in fusions]
        leaders = leaders_of(tags, tm_k, fractions, first[:_FIRST_TO_CRYSTALLISE], detail)
        lumps = {leader: {tags[leader]: 0.0} for leader in sorted(set(leaders))}
        for chains, leader in zip(tags, leaders, strict=True):
            lumps[leader][chains] = moles[chains]
        return list(lumps.values())

    def _pooled(self, lump: Mapping[Chains, float], form: Form) -> Fusion:
        """The lump's mean ΔH and ΔS."""
        known = [(n, f) for c, n in lump.items() if (f := possible_fusion(self._model, c, form))]
        if not known:
            return _NEVER_SOLID
        moles = [amount for amount, _ in known]
        dh = sum(map(mul, moles, (fusion.dh_kj_mol for _, fusion in known)))
        ds = sum(map(mul, moles, (fusion.dh_kj_mol / fusion.tm_k for _, fusion in known)))
        return Fusion(dh / ds, dh / sum(moles))


def _lagging_chains(chains: Chains) -> int:
    """Trans fats are valued for setting quickly, so a TAG with a trans chain does not lag."""
    first, middle, last = chains
    if first.trans or middle.trans or last.trans:
        return 0
    return bool(first.cis) + bool(middle.cis) + bool(last.cis)


def _is_symmetric(chains: Chains) -> bool:
    return bool(chains[1].cis) and _lagging_chains(chains) == 1
