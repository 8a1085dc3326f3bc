"""Alhanif et al.'s comparators whose coefficients could not be had, recovered from its tables.

At one temperature each gives straight acids a + b·C + c·D. A method with second-order groups
counts the first double bond differently from further ones, which takes a fourth constant.
"""

from collections.abc import Iterator

from tpc.core.notes import Note, Reference
from tpc.liquids.correlations import fitted
from tpc.liquids.model import LiquidModel
from tpc.liquids.paper_tables import PAPER_CARBONS, PAPER_DOUBLE_BONDS, TABLES, within_paper
from tpc.liquids.species import Species, acids_in
from tpc.molecules.acid import FattyAcid


class Reconstruction(LiquidModel):
    """One column of the paper's ``panel``, as a line through its nine acids."""

    bases = ("acids",)
    scored_carbons = PAPER_CARBONS

    def __init__(self, name: str, authors: str, panel: str, second_order: bool = False) -> None:
        table = next(table for table in TABLES["panels"] if table["name"] == panel)
        self.name, self.panel, self._authors = name, panel, authors
        self._second_order = second_order
        self._key, self.only_at = table["property"], table["temperature"]
        self.summary = f"Reconstruction of {authors}: {table['title']}, of free acids"
        self.reference = Reference(f"{authors}, reconstructed from {TABLES['source']}")

    def terms(self, acid: FattyAcid) -> tuple[int, ...]:
        """What the constants multiply."""
        bonds = len(acid.double_bonds)
        return 1, acid.carbons, bonds, *([min(bonds, 1)] if self._second_order else [])

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float | None:
        return self._value("dhvap_kj_mol", species)

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float | None:
        return self._value("molar_volume_cm3_mol", species)

    def log_kow(self, species: Species) -> float | None:
        return self._value("log_kow", species)

    def method_for(self, key: str, species: Species) -> str:
        return f"{self.name} (reconstruction)"

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        text = (
            f"This is a reconstruction of {self._authors}, not the method itself: a line through "
            "the results that Alhanif et al. print for it."
        )
        yield Note("reconstruction", text, (self._key,))
        if not all(map(within_paper, acids_in(species))):
            text = (
                f"The reconstruction holds for {PAPER_CARBONS[0]} to {PAPER_CARBONS[-1]} carbons "
                f"and up to {PAPER_DOUBLE_BONDS} double bonds. Outside them it is extrapolated, "
                "and the real method may give quite another value."
            )
            yield Note("beyond_reconstruction", text, (self._key,))

    def _value(self, key: str, species: Species) -> float | None:
        if key != self._key:
            return None
        (acid,) = acids_in(species)
        return sum(c * term for c, term in zip(fitted(self.name), self.terms(acid), strict=True))


RECONSTRUCTIONS = tuple(Reconstruction(**entry) for entry in TABLES["reconstructed"])
