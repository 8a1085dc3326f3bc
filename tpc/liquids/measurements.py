"""The measured and tabulated values that liquid models are fitted to and tested against."""

from dataclasses import dataclass
from functools import cache

from tpc.core.resources import load_rows
from tpc.liquids.hansen import Hansen
from tpc.liquids.species import Basis, Species, species_of
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid


@dataclass(frozen=True, slots=True)
class Datum:
    """One value of the property ``key``, for an acid or for its single-acid triglyceride."""

    basis: Basis
    acid: FattyAcid
    key: str
    value: float | Hansen
    t_k: float | None
    source: str

    @property
    def species(self) -> Species:
        return species_of(self.acid, self.basis)

    @property
    def label(self) -> str:
        """Names the molecule, property and temperature, but not the source."""
        at = f" at {self.t_k} K" if self.t_k else ""
        return f"{self.key} of {self.acid.shorthand} {self.basis}{at}"


@cache
def measurements() -> tuple[Datum, ...]:
    """Every datum, with densities turned into molar volumes."""
    return (
        *map(_measured, load_rows("liquid-measurements.csv")),
        *map(_tabulated, load_rows("hansen-lipids.csv")),
    )


def measured_value(key: str, acid: FattyAcid) -> float | None:
    """The free acid's ``tm_k``, ``tb_k`` or ``tc_k``, if it has been measured."""
    return _temperatures().get((key, acid))


@cache
def _temperatures() -> dict[tuple[str, FattyAcid], float]:
    return {
        (datum.key, datum.acid): datum.value
        for datum in measurements()
        if datum.key.endswith("_k") and not isinstance(datum.value, Hansen)
    }


def _molecule(row: dict[str, str]) -> tuple[Basis, FattyAcid]:
    return "acids" if row["basis"] == "acids" else "triglycerides", parse_acid(row["acid"]).acid


def _measured(row: dict[str, str]) -> Datum:
    basis, acid = _molecule(row)
    key, value = row["property"], float(row["value"])
    if key == "density_kg_m3":
        key, value = "molar_volume_cm3_mol", 1000 * species_of(acid, basis).molar_mass_g_mol / value
    return Datum(basis, acid, key, value, float(row["t_k"]) if row["t_k"] else None, row["source"])


def _tabulated(row: dict[str, str]) -> Datum:
    hansen = Hansen(*(float(row[axis]) for axis in "dph"))
    return Datum(*_molecule(row), "hansen_mpa05", hansen, None, "Díaz de los Ríos 2022")
