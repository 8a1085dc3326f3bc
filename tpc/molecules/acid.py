"""A straight-chain fatty acid."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.errors import TpcError
from tpc.molecules.elements import molar_mass

MIN_CARBONS, MAX_CARBONS = 2, 30
MAX_DOUBLE_BONDS = 6

Geometry: TypeAlias = Literal["Z", "E"]


class DoubleBond(NamedTuple):
    """A C=C bond from carbon ``position`` to the next, counted from the carboxyl end.

    Attributes:
        position: The bond's first carbon, the carboxyl carbon being 1.
        geometry: ``"Z"`` (cis) or ``"E"`` (trans).
    """

    position: int
    geometry: Geometry


@dataclass(frozen=True, order=True)
class FattyAcid:
    """A straight-chain fatty acid of 2 to 30 carbons and up to six double bonds.

    Attributes:
        carbons: The length of the chain, with its carboxyl carbon.
        double_bonds: Its C=C bonds, which are kept in order of position.

    Example:
        >>> oleic = FattyAcid(18, (DoubleBond(9, "Z"),))
        >>> oleic.name, oleic.formula, round(oleic.molar_mass_g_mol, 1)
        ('FA 18:1(9Z)', 'C18H34O2', 282.5)
    """

    carbons: int
    double_bonds: tuple[DoubleBond, ...] = ()

    def __post_init__(self) -> None:
        check_size(self.carbons, len(self.double_bonds))
        bonds = tuple(sorted(DoubleBond(*bond) for bond in self.double_bonds))
        object.__setattr__(self, "double_bonds", bonds)
        for position, geometry in bonds:
            if geometry not in ("Z", "E"):
                raise TpcError(f'A double bond is "Z" (cis) or "E" (trans), not "{geometry}".')
            if not 2 <= position < self.carbons:
                raise TpcError(
                    f"A chain of {self.carbons} carbons cannot have a double bond at carbon "
                    f"{position}: positions run from 2 to {self.carbons - 1}."
                )
        for first, second in pairwise(bonds):
            if second.position - first.position < 2:
                raise TpcError(
                    f"Double bonds at carbons {first.position} and {second.position} would "
                    "share a carbon."
                )

    @cached_property
    def cis_bonds(self) -> int:
        return sum(bond.geometry == "Z" for bond in self.double_bonds)

    @cached_property
    def trans_bonds(self) -> int:
        return len(self.double_bonds) - self.cis_bonds

    @cached_property
    def shorthand(self) -> str:
        """The chain in LIPID MAPS shorthand, as in ``18:2(9Z,12Z)``."""
        bonds = ",".join(f"{position}{geometry}" for position, geometry in self.double_bonds)
        return f"{self.carbons}:{len(self.double_bonds)}" + (f"({bonds})" if bonds else "")

    @property
    def name(self) -> str:
        return f"FA {self.shorthand}"

    @cached_property
    def hydrogens(self) -> int:
        return 2 * (self.carbons - len(self.double_bonds))

    @property
    def formula(self) -> str:
        return f"C{self.carbons}H{self.hydrogens}O2"

    @cached_property
    def molar_mass_g_mol(self) -> float:
        return molar_mass(self.carbons, self.hydrogens, 2)


def check_size(carbons: int, double_bonds: int) -> None:
    """Refuse a chain that cannot exist, or that lies beyond the models."""
    if not MIN_CARBONS <= carbons <= MAX_CARBONS:
        raise TpcError(f"A chain needs {MIN_CARBONS} to {MAX_CARBONS} carbons, not {carbons}.")
    room = (carbons - 1) // 2
    if double_bonds > room:
        raise TpcError(
            f"A chain of {carbons} carbons has room for {room} double "
            f"bond{'' if room == 1 else 's'}, not {double_bonds}."
        )
    if double_bonds > MAX_DOUBLE_BONDS:
        raise TpcError(
            f"The models cover up to {MAX_DOUBLE_BONDS} double bonds in a chain, "
            f"not {double_bonds}."
        )
