"""What a liquid model sees: a free acid, or the mean triglyceride of an oil."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import BACKBONE_G_MOL

Basis: TypeAlias = Literal["triglycerides", "acids"]
BASES: tuple[Basis, Basis] = ("triglycerides", "acids")


@dataclass(frozen=True)
class MeanTriglyceride:
    """Glycerol with three average chains, from the mole fractions of an oil's acids.

    Group counts do not depend on which acids share a glycerol, so this one molecule stands for
    any oil made of these acids.
    """

    mole_fractions: Mapping[FattyAcid, float]

    def over_chains(self, value: Callable[[FattyAcid], float]) -> float:
        """The sum of ``value`` over the three chains."""
        return 3 * sum(x * value(acid) for acid, x in self.mole_fractions.items())

    @cached_property
    def acyl_carbons(self) -> float:
        return self.over_chains(lambda acid: acid.carbons)

    @cached_property
    def double_bonds(self) -> float:
        return self.over_chains(lambda acid: len(acid.double_bonds))

    @cached_property
    def molar_mass_g_mol(self) -> float:
        return self.over_chains(lambda acid: acid.molar_mass_g_mol) + BACKBONE_G_MOL


Species: TypeAlias = FattyAcid | MeanTriglyceride


def species_of(acid: FattyAcid, basis: Basis) -> Species:
    """The acid itself, or its single-acid triglyceride."""
    return acid if basis == "acids" else MeanTriglyceride({acid: 1.0})


def in_table_order(acids: Iterable[FattyAcid]) -> list[FattyAcid]:
    """By length, then by the number of double bonds, as profiles are printed."""
    return sorted(acids, key=lambda acid: (acid.carbons, len(acid.double_bonds), acid))


def acids_in(species: Species) -> tuple[FattyAcid, ...]:
    return (species,) if isinstance(species, FattyAcid) else tuple(species.mole_fractions)
