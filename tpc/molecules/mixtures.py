"""What a sample of fat is made of: a fatty-acid profile, or a list of triglycerides."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias, TypeVar

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride

Molecule = TypeVar("Molecule", FattyAcid, Triglyceride)

# How acids are placed on glycerol where no sn-2 profile says so.
Rule: TypeAlias = Literal["auto", "random", "vegetable"]

# Pairs of a temperature in °C and a solid fat content in percent, by rising temperature.
Points: TypeAlias = tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A part of a sample that the models cannot describe, as a share of the whole sample."""

    label: str
    percent: float
    reason: str


@dataclass(frozen=True, slots=True)
class AcidProfile:
    """A sample's fatty acids. Each mapping holds mass percent of free acids and sums to 100.

    The sn-1 and sn-3 profiles count only beside an sn-2 profile, and only together.
    ``rule`` is a preset's own placing. ``measured_sfc`` is the sample's own
    curve, to which it is anchored, and ``price`` is per unit of mass, in any currency.
    """

    name: str
    mass_percent: Mapping[FattyAcid, float]
    sn2_mass_percent: Mapping[FattyAcid, float] | None = None
    rule: Rule | None = None
    left_out: tuple[LeftOut, ...] = ()
    notes: tuple[Note, ...] = ()
    measured_sfc: Points = ()
    price: float | None = None
    sn1_mass_percent: Mapping[FattyAcid, float] | None = None
    sn3_mass_percent: Mapping[FattyAcid, float] | None = None


@dataclass(frozen=True, slots=True)
class TagMixture:
    """A sample's triglycerides, in mass percent summing to 100, mirror images merged.

    ``form`` is the crystal form that the source names, if it names one. ``measured_sfc`` and
    ``price`` are as in ``AcidProfile``.
    """

    name: str
    mass_percent: Mapping[Triglyceride, float]
    form: Form | None = None
    left_out: tuple[LeftOut, ...] = ()
    notes: tuple[Note, ...] = ()
    measured_sfc: Points = ()
    price: float | None = None


Sample: TypeAlias = AcidProfile | TagMixture


def scaled_to(total: float, amounts: Mapping[Molecule, float]) -> dict[Molecule, float]:
    """``amounts`` scaled to sum to ``total``."""
    factor = total / sum(amounts.values())
    return {molecule: amount * factor for molecule, amount in amounts.items()}


def mole_fractions(masses: Mapping[Molecule, float]) -> dict[Molecule, float]:
    """Mole fractions, summing to 1, from amounts by mass."""
    return scaled_to(1, {m: mass / m.molar_mass_g_mol for m, mass in masses.items()})


def mass_percents(moles: Mapping[Molecule, float]) -> dict[Molecule, float]:
    """Mass percent, summing to 100, from amounts by mole."""
    return scaled_to(100, {m: amount * m.molar_mass_g_mol for m, amount in moles.items()})


def acid_profile(sample: Sample) -> AcidProfile:
    """The sample as fatty acids: a profile as it is, or the acids that its TAGs hold."""
    if isinstance(sample, AcidProfile):
        return sample
    moles: dict[FattyAcid, float] = {}
    for tag, fraction in mole_fractions(sample.mass_percent).items():
        for acid in tag.acids:
            moles[acid] = moles.get(acid, 0.0) + fraction
    return AcidProfile(
        sample.name, mass_percents(moles), left_out=sample.left_out, notes=sample.notes
    )
