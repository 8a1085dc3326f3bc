"""From the molecules of a liquid to its properties, by Alhanif et al.'s mixing rules.

Molar properties are mole-fraction means (Kay's rule, eq. 7). Solubility parameters and log Kow
are volume-fraction means (eq. 8), with φ = x·Vm / Σ x·Vm.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tpc.core.units import GAS_CONSTANT_J_MOL_K
from tpc.liquids.conditions import Conditions
from tpc.liquids.fixed_points import FIXED_PROPERTIES
from tpc.liquids.hansen import Hansen, mixed
from tpc.liquids.model import ROOM_K
from tpc.liquids.registry import BEST
from tpc.liquids.species import MeanTriglyceride, Species, in_table_order
from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride


@dataclass(frozen=True, slots=True)
class Component:
    """One molecule of a liquid, with its mole fraction and its temperature."""

    species: Species
    mole_fraction: float
    t_k: float


class Liquid:
    """Acids in given mole fractions, as free acids or as the oil that they make.

    ``tags`` are the mole fractions of the oil's triglycerides, where these are known.
    """

    def __init__(
        self,
        mole_fractions: Mapping[FattyAcid, float],
        conditions: Conditions,
        tags: Mapping[Triglyceride, float] | None = None,
    ) -> None:
        self.tags = tags
        self.conditions = conditions
        self.model = conditions.model
        self.acids = {acid: mole_fractions[acid] for acid in in_table_order(mole_fractions)}
        shares: Sequence[tuple[Species, float]] = (
            list(self.acids.items())
            if conditions.basis == "acids"
            else [(MeanTriglyceride(self.acids), 1.0)]
        )
        self.components = [Component(s, x, conditions.kelvin(s)) for s, x in shares]

    @property
    def is_pure(self) -> bool:
        """Whether it is one compound."""
        return len(self.tags or self.acids) == 1

    def mean(self, value: Callable[[FattyAcid], float]) -> float:
        """The mole-fraction mean over the chains."""
        return sum(x * value(acid) for acid, x in self.acids.items())

    def share(self, counts: Callable[[FattyAcid], bool]) -> float:
        """The mole fraction of the chains that count."""
        return self.mean(counts)

    def molar_mass_g_mol(self) -> float:
        return sum(c.mole_fraction * c.species.molar_mass_g_mol for c in self.components)

    def fixed_points_k(self) -> tuple[float | None, float | None]:
        """Mean Tb and Tc of free acids. An oil has neither."""
        if self.conditions.basis != "acids":
            return None, None
        tb_k, tc_k = (
            sum(x * self.model.fixed_point(key, acid).kelvin for acid, x in self.acids.items())
            for key in FIXED_PROPERTIES
        )
        return tb_k, tc_k

    def dhvap_kj_mol(self) -> float | None:
        return self._kay(lambda c: self.model.dhvap_kj_mol(c.species, c.t_k))

    def molar_volume_cm3_mol(self) -> float | None:
        return self._volume_cm3_mol

    # Several properties rest on it, and it is the dearest to compute.
    @cached_property
    def _volume_cm3_mol(self) -> float | None:
        return self._kay(lambda c: self.model.molar_volume_cm3_mol(c.species, c.t_k))

    def density_g_cm3(self) -> float | None:
        volume = self.molar_volume_cm3_mol()
        return volume and self.molar_mass_g_mol() / volume

    def hildebrand_mpa05(self) -> float | None:
        return _weighted(self.volume_fractions(), [self._hildebrand(c) for c in self.components])

    def hansen_mpa05(self) -> Hansen | None:
        parts = [self.model.hansen_mpa05(c.species) for c in self.components]
        known = [part for part in parts if part is not None]
        return mixed(zip(known, self.volume_fractions(ROOM_K), strict=True)) if known else None

    def log_kow(self) -> float | None:
        values = [self.model.log_kow(c.species) for c in self.components]
        return _weighted(self.volume_fractions(ROOM_K), values)

    def volume_fractions(self, t_k: float | None = None) -> list[float]:
        """At ``t_k``, or at each component's own. A model without volumes borrows best's."""
        if len(self.components) == 1:
            return [1.0]
        volumes = [
            c.mole_fraction
            * (
                self.model.molar_volume_cm3_mol(c.species, t_k or c.t_k)
                or BEST.molar_volume_cm3_mol(c.species, t_k or c.t_k)
            )
            for c in self.components
        ]
        total = sum(volumes)
        return [volume / total for volume in volumes]

    def _kay(self, value: Callable[[Component], float | None]) -> float | None:
        fractions = [c.mole_fraction for c in self.components]
        return _weighted(fractions, [value(c) for c in self.components])

    def _hildebrand(self, part: Component) -> float | None:
        """δ = √((ΔHv − R·T) / Vm), eq. 1."""
        dhvap_kj_mol = self.model.dhvap_kj_mol(part.species, part.t_k)
        volume = dhvap_kj_mol and self.model.molar_volume_cm3_mol(part.species, part.t_k)
        if dhvap_kj_mol is None or volume is None:
            return None
        return math.sqrt((1000 * dhvap_kj_mol - GAS_CONSTANT_J_MOL_K * part.t_k) / volume)


def _weighted(weights: Sequence[float], values: Sequence[float | None]) -> float | None:
    total = 0.0
    for weight, value in zip(weights, values, strict=True):
        if value is None:
            return None
        total += weight * value
    return total
