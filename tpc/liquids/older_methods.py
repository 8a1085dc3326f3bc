"""The published methods that Alhanif et al. compare with, each applied as its authors define it.

Each has its coefficients and their source in a data file of its own.
"""

import math
from collections.abc import Iterator

from tpc.core.notes import Note, Reference
from tpc.core.resources import load_json
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.groups import OutsideMethodError, group_sum, groups_of
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import ROOM_C, LiquidModel, Temperature
from tpc.liquids.species import MeanTriglyceride, Species, acids_in
from tpc.molecules.acid import FattyAcid

_JOULES_PER_CALORIE = 4.184
_VOLUME_KEYS = ("molar_volume_cm3_mol", "density_g_cm3")


class Published(LiquidModel):
    """A method whose name, summary, source and tables are in the data file ``file``."""

    def __init__(self, file: str) -> None:
        self.tables = load_json(file)
        self.name, self.summary = self.tables["name"], self.tables["summary"]
        self.reference = Reference(self.tables["source"])

    def sum_of(self, table: str, species: Species) -> float:
        """The table's constant, if it has one, plus Σ n·value."""
        values: dict[str, float] = self.tables[table]
        return values.get("constant", 0.0) + group_sum(species, values)

    def outside_fitted_range(self, t_k: float) -> Iterator[Note]:
        highest_c = self.tables["fitted_up_to_k"] - ZERO_CELSIUS_K
        if t_k - ZERO_CELSIUS_K > highest_c:
            yield Note.with_temperatures(
                "extrapolated",
                lambda t: f"This method was fitted up to {t(highest_c, 0)}, and fails far above.",
                _VOLUME_KEYS,
            )


class Joback(Published):
    """ΔHv(Tb) = 15.30 + Σ n·h."""

    only_at: Temperature = "tb"

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float:
        return self.sum_of("dhvap_kj_mol", species)


class ConstantinouGani(Published):
    """ΔHv = 6.829 + Σ n·h and Vm = 12.11 + Σ n·v at 25 °C, from first-order groups."""

    only_at = ROOM_C

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float:
        return self.sum_of("dhvap_kj_mol", species)

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float:
        return self.sum_of("molar_volume_cm3_mol", species)


class Halvorsen(Published):
    """Vm = 16.54 C − k·D + 26.09 + (0.006 C + 0.0085)(T − 293.15). It has no ester term."""

    bases = ("acids",)

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float:
        (acid,) = acids_in(species)
        bonds = len(acid.double_bonds)
        volume, slope = self.tables["volume"], self.tables["slope"]
        per_bond = volume["one_double_bond" if bonds == 1 else "each_of_several"]
        at_20_c: float = volume["constant"] + volume["carbon"] * acid.carbons + per_bond * bonds
        per_kelvin: float = slope["constant"] + slope["carbon"] * acid.carbons
        return at_20_c + per_kelvin * (t_k - 293.15)

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        return self.outside_fitted_range(t_k)


class Gcvol(Published):
    """Vm = Σ n·(A + B·T + C·T²)."""

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float:
        a, b, c = (self.sum_of(table, species) for table in ("A", "1e3 B", "1e5 C"))
        return a + b * 1e-3 * t_k + c * 1e-5 * t_k**2

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        yield from self.outside_fitted_range(t_k)
        if isinstance(species, FattyAcid) and "inferred" in self.tables:
            yield Note("inferred_group", self.tables["inferred"], _VOLUME_KEYS)


class Beerbower(Published):
    """δ = √(Σ n·E / Σ n·V), with E in cal/mol."""

    only_at = ROOM_C

    def hansen_mpa05(self, species: Species) -> Hansen:
        volume = fedors_volume_cm3_mol(species)
        energies = (self.sum_of(table, species) for table in ("Ed", "Ep", "Eh"))
        return Hansen(*(math.sqrt(_JOULES_PER_CALORIE * energy / volume) for energy in energies))

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        if isinstance(species, MeanTriglyceride):
            yield Note("doubtful_group", self.tables["doubt"], ("hansen_mpa05",))


class HoftyzerVanKrevelen(Published):
    """δd = Σ n·Fd / V, δp = √(Σ n·Fp²) / V and δh = √(Σ n·Eh / V)."""

    only_at = ROOM_C

    def hansen_mpa05(self, species: Species) -> Hansen:
        volume = fedors_volume_cm3_mol(species)
        squares = {group: value**2 for group, value in self.tables["Fp"].items()}
        return Hansen(
            self.sum_of("Fd", species) / volume,
            math.sqrt(group_sum(species, squares)) / volume,
            math.sqrt(self.sum_of("Eh", species) / volume),
        )


class StefanisPanayiotou(Published):
    """δ = constant + Σ n·c, by the main set. For triglycerides its δh is negative."""

    bases = ("acids",)
    only_at = ROOM_C
    # Below this the authors prescribe a second set, which has no COOH.
    _LOW_MPA05 = 3

    def hansen_mpa05(self, species: Species) -> Hansen:
        hansen = Hansen(*(self.sum_of(axis, species) for axis in "dph"))
        if min(hansen.p, hansen.h) < 0:
            (acid,) = acids_in(species)
            raise OutsideMethodError(
                f"The model {self.name} gives {acid.shorthand} a negative Hansen parameter: "
                "the chain is too long for it."
            )
        return hansen

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        hansen = self.hansen_mpa05(species)
        if min(hansen.p, hansen.h) < self._LOW_MPA05:
            text = "Below 3 MPa½ this method has a second table, unusable here as it lacks COOH."
            yield Note("extrapolated", text, ("hansen_mpa05",))


class MeylanHoward(Published):
    """log Kow = 0.229 + Σ n·f, without correction factors."""

    only_at = ROOM_C

    def log_kow(self, species: Species) -> float:
        return self.sum_of("log_kow", species)

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        if groups_of(species).coo:
            text = "A triglyceride's log Kow is an extrapolation, with nothing to test it against."
            yield Note("extrapolated", text, ("log_kow",))


_FEDORS_VOLUMES = load_json("fedors-volumes.json")["molar_volume_cm3_mol"]


def fedors_volume_cm3_mol(species: Species) -> float:
    """The group volume at 25 °C that the Beerbower and Van Krevelen tables are built on."""
    return group_sum(species, _FEDORS_VOLUMES)


VAN_KREVELEN = HoftyzerVanKrevelen("hoftyzer-van-krevelen.json")

OLDER_METHODS = (
    Joback("joback-1987.json"),
    ConstantinouGani("constantinou-gani-1994.json"),
    Halvorsen("halvorsen-1993.json"),
    Gcvol("elbro-1991.json"),
    Gcvol("ihmels-gmehling-2003.json"),
    Beerbower("hansen-beerbower.json"),
    VAN_KREVELEN,
    StefanisPanayiotou("stefanis-panayiotou-2008.json"),
    MeylanHoward("meylan-howard-1995.json"),
    # Its one property is among the process methods.
    Published("rabelo-2000.json"),
)
