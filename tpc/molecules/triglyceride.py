"""A triglyceride (TAG): three fatty acids on glycerol."""

from dataclasses import dataclass
from itertools import permutations

from tpc.molecules.acid import FattyAcid
from tpc.molecules.elements import molar_mass

# Glycerol less the three waters that esterification sets free.
BACKBONE_G_MOL = molar_mass(3, 2, 0)


@dataclass(frozen=True, order=True, slots=True)
class Triglyceride:
    """Three fatty acids at the positions sn-1, sn-2 and sn-3 of glycerol.

    Attributes:
        sn1: The acid at one outer position.
        sn2: The acid in the middle.
        sn3: The acid at the other outer position.

    Example:
        >>> palmitic = FattyAcid(16)
        >>> tripalmitin = Triglyceride(palmitic, palmitic, palmitic)
        >>> tripalmitin.name, tripalmitin.formula, round(tripalmitin.molar_mass_g_mol, 1)
        ('TG 16:0/16:0/16:0', 'C51H98O6', 807.3)
    """

    sn1: FattyAcid
    sn2: FattyAcid
    sn3: FattyAcid

    @property
    def acids(self) -> tuple[FattyAcid, FattyAcid, FattyAcid]:
        return self.sn1, self.sn2, self.sn3

    @property
    def name(self) -> str:
        return f"TG {self.sn1.shorthand}/{self.sn2.shorthand}/{self.sn3.shorthand}"

    @property
    def acyl_carbons(self) -> int:
        return self.sn1.carbons + self.sn2.carbons + self.sn3.carbons

    @property
    def hydrogens(self) -> int:
        return self.sn1.hydrogens + self.sn2.hydrogens + self.sn3.hydrogens + 2

    @property
    def formula(self) -> str:
        return f"C{self.acyl_carbons + 3}H{self.hydrogens}O6"

    @property
    def molar_mass_g_mol(self) -> float:
        return molar_mass(self.acyl_carbons + 3, self.hydrogens, 6)

    @property
    def is_saturated(self) -> bool:
        return not (self.sn1.double_bonds or self.sn2.double_bonds or self.sn3.double_bonds)

    @property
    def is_single_acid(self) -> bool:
        return self.sn1 == self.sn2 == self.sn3

    def mirrored(self) -> "Triglyceride":
        """The mirror image, which has the same properties."""
        return Triglyceride(self.sn3, self.sn2, self.sn1)

    def canonical(self) -> "Triglyceride":
        """The one of the two mirror images that stands for both: the smaller acid at sn-1."""
        return self if self.sn1 <= self.sn3 else self.mirrored()

    def isomers(self) -> tuple["Triglyceride", ...]:
        """Every placing of these acids, this one included, mirror images counted once."""
        placings = {Triglyceride(*acids).canonical() for acids in permutations(self.acids)}
        return tuple(sorted(placings))

    def other_isomers(self) -> tuple["Triglyceride", ...]:
        """The placings of these acids other than this one and its mirror image."""
        return tuple(isomer for isomer in self.isomers() if isomer != self.canonical())
