"""The one table of group counts that every group-contribution method reads."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from tpc.core.errors import TpcError
from tpc.liquids.species import Species, acids_in
from tpc.molecules.acid import FattyAcid

# A method's value for each group that it knows.
Contributions: TypeAlias = Mapping[str, float]


class OutsideMethodError(TpcError):
    """A molecule or a temperature that a method cannot describe."""


class Groups(NamedTuple):
    """First-order groups of a molecule. An oil's mean triglyceride has fractional counts."""

    ch3: float
    ch2: float
    ch: float
    double_bonds: float
    cooh: float
    coo: float


def groups_of(species: Species) -> Groups:
    """The groups of an acid or triglyceride. Every double bond counts as an inner CH=CH.

    >>> groups_of(FattyAcid(16))
    Groups(ch3=1, ch2=14, ch=0, double_bonds=0, cooh=1, coo=0)
    """
    if isinstance(species, FattyAcid):
        bonds = len(species.double_bonds)
        return Groups(1, species.carbons - 2 - 2 * bonds, 0, bonds, cooh=1, coo=0)
    # Each chain's ends are its CH3 and its COO. Glycerol brings two CH2 and one CH.
    ch2 = species.acyl_carbons - 6 - 2 * species.double_bonds
    return Groups(3, ch2 + 2, 1, species.double_bonds, cooh=0, coo=3)


def group_sum(species: Species, values: Contributions) -> float:
    """Σ n·value, with the groups cut as the keys of ``values`` cut them.

    A double bond is one ``CH=CH`` or two ``=CH-``; an ester is ``COO``, or ``CH2COO`` with the
    chain's first CH2.

    >>> group_sum(FattyAcid(4), {"CH3": 100, "CH2": 10, "COOH": 1})
    121
    """
    groups = groups_of(species)
    counts = {"CH3": groups.ch3, "CH2": groups.ch2, "CH": groups.ch, "COOH": groups.cooh}
    if "CH=CH" in values:
        counts["CH=CH"] = groups.double_bonds
    else:
        counts["=CH-"] = 2 * groups.double_bonds
    if "CH2COO" in values and groups.coo:
        _require_first_ch2(species)
        counts["CH2COO"] = groups.coo
        counts["CH2"] -= groups.coo
    else:
        counts["COO"] = groups.coo
    return sum(count * values[group] for group, count in counts.items() if count)


def has_terminal_bond(acid: FattyAcid) -> bool:
    """Whether the chain ends in CH2=CH, a group that the tables lack."""
    return any(bond.position == acid.carbons - 1 for bond in acid.double_bonds)


def _require_first_ch2(species: Species) -> None:
    for acid in acids_in(species):
        if acid.carbons == 2 or any(bond.position == 2 for bond in acid.double_bonds):
            raise OutsideMethodError(
                f"This method's ester group is CH2COO, which an ester of {acid.shorthand} lacks."
            )
