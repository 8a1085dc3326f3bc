"""The default model: for each property, the method that tests best against measurement."""

import math
from collections.abc import Callable, Iterator

from tpc.core.notes import Note, Reference
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids import correlations
from tpc.liquids.alhanif import Alhanif, power_law
from tpc.liquids.correlations import Constants
from tpc.liquids.fixed_points import ESTIMATED, FixedPoint, FixedProperty, measured_first
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import ROOM_K, LiquidModel
from tpc.liquids.older_methods import VAN_KREVELEN, HoftyzerVanKrevelen, fedors_volume_cm3_mol
from tpc.liquids.species import MeanTriglyceride, Species
from tpc.molecules.acid import FattyAcid

# From this many carbons on, an acid's vapour holds few dimers and Alhanif's Hansen sums hold.
LONG_CHAIN = 8

# The ends of the measurements behind the fits.
_LONGEST_MEASURED = 26
_LONGEST_WITH_LOG_KOW = 20
_MOST_BONDS_WITH_VOLUME = 4
_HOTTEST_VOLUME_C = 100

_ALHANIF = Alhanif()
_BREAKS_DOWN = Note.with_temperatures(
    "breaks_down",
    lambda t: (
        f"Above {t(LiquidModel.hottest_oil_c)} an oil slowly breaks down and thickens. These are "
        "the values of the fresh oil."
    ),
)


class Best(LiquidModel):
    """``constants`` gives each correlation's constants by name; the fit tries others."""

    name = "best"
    summary = "For each property, the method that tests best against measurement"
    reference = Reference("TPC's own fits, and the published methods named in the result")
    # Deodorisers run at up to 270 °C, which is where the vapour pressure matters.
    hottest_oil_c = 300.0

    def __init__(self, constants: Callable[[str], Constants] = correlations.fitted) -> None:
        self._constants = constants

    def fixed_point(self, key: FixedProperty, acid: FattyAcid) -> FixedPoint:
        return measured_first(key, acid)

    def estimated_k(self, key: FixedProperty, acid: FattyAcid) -> float:
        return correlations.fixed_point_k(self._constants(key), acid)

    def room_dhvap_kj_mol(self, acid: FattyAcid) -> float:
        return correlations.room_dhvap_kj_mol(self._constants("dhvap_kj_mol"), acid)

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float | None:
        """Watson's curve from our fit at 25 °C to Alhanif's value at the boiling point."""
        if not isinstance(species, FattyAcid):
            return None
        tb_k, tc_k = (self.fixed_point(key, species).kelvin for key in ("tb_k", "tc_k"))
        # Alhanif's exponent runs away with many double bonds, which hardly change ΔHv.
        at_tb = power_law("dhvap_kj_mol", FattyAcid(species.carbons), tb_k / tc_k)
        at_room = self.room_dhvap_kj_mol(species)
        return correlations.watson(t_k, tc_k, (ROOM_K, at_room), (tb_k, at_tb))

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float:
        """Rackett's curve for an acid; for a triglyceride, its three acids and a constant."""
        if isinstance(species, MeanTriglyceride):
            (backbone,) = self._constants("backbone_cm3_mol")
            return backbone + species.over_chains(lambda acid: self.molar_volume_cm3_mol(acid, t_k))
        constants, tc_k = self._constants("molar_volume_cm3_mol"), self.estimated_k("tc_k", species)
        return correlations.rackett_volume_cm3_mol(constants, species, t_k, tc_k)

    def hansen_mpa05(self, species: Species) -> Hansen:
        """For a triglyceride, Van Krevelen's method with δp and the esters' Eh fitted anew."""
        if isinstance(species, FattyAcid):
            return _hansen_method(species).hansen_mpa05(species)
        polar, energy_j_mol = self._constants("triglyceride_hansen")
        bonding = math.sqrt(energy_j_mol / fedors_volume_cm3_mol(species))
        return Hansen(VAN_KREVELEN.hansen_mpa05(species).d, polar, bonding)

    def log_kow(self, species: Species) -> float | None:
        if not isinstance(species, FattyAcid):
            return None
        return correlations.chain_sum(self._constants("log_kow"), species)

    def method_for(self, key: str, species: Species) -> str:
        if key == "hansen_mpa05" and isinstance(species, FattyAcid):
            return _hansen_method(species).name
        return ESTIMATED

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        if t_k > _HOTTEST_VOLUME_C + ZERO_CELSIUS_K:
            yield Note.with_temperatures(
                "extrapolated",
                lambda t: (
                    f"Density and molar volume are extrapolated above {t(_HOTTEST_VOLUME_C)}."
                ),
                ("molar_volume_cm3_mol", "density_g_cm3"),
            )
        if isinstance(species, FattyAcid):
            yield from _acid_caveats(species)
        else:
            yield from _triglyceride_caveats(species)
            if t_k > LiquidModel.hottest_oil_c + ZERO_CELSIUS_K:
                yield _BREAKS_DOWN


def _hansen_method(acid: FattyAcid) -> Alhanif | HoftyzerVanKrevelen:
    return _ALHANIF if acid.carbons >= LONG_CHAIN else VAN_KREVELEN


def _acid_caveats(acid: FattyAcid) -> Iterator[Note]:
    bonds = len(acid.double_bonds)
    if acid.carbons < LONG_CHAIN:
        text = (
            "ΔHv is for a vapour of single molecules. The real vapour of a short acid holds "
            "dimers, so evaporating it takes less heat: for acetic acid, half as much."
        )
        yield Note("dimers", text, ("dhvap_kj_mol", "hildebrand_mpa05"))
    if acid.carbons > _LONGEST_MEASURED:
        text = f"No acid of over {_LONGEST_MEASURED} carbons was measured: this is extrapolated."
        yield Note("extrapolated", text)
        return
    if bonds and acid.carbons < 16:
        text = "No unsaturated acid of under 16 carbons was measured: this is extrapolated."
        yield Note("extrapolated", text)
    if acid.carbons > _LONGEST_WITH_LOG_KOW:
        text = (
            f"Beyond {_LONGEST_WITH_LOG_KOW} carbons, log Kow and the Hansen parameters are "
            "extrapolated."
        )
        yield Note("extrapolated", text, ("log_kow", "hansen_mpa05"))
    if bonds > _MOST_BONDS_WITH_VOLUME:
        text = (
            f"Beyond {_MOST_BONDS_WITH_VOLUME} double bonds, the molar volume and log Kow are "
            "extrapolated."
        )
        yield Note("extrapolated", text, ("molar_volume_cm3_mol", "density_g_cm3", "log_kow"))


def _triglyceride_caveats(oil: MeanTriglyceride) -> Iterator[Note]:
    text = (
        "Hansen parameters rest on three tabulated triglycerides. They place an oil among the "
        "solvents, but the differences between common oils are smaller than their error."
    )
    yield Note("few_data", text, ("hansen_mpa05", "hildebrand_mpa05"))
    carbons, bonds = oil.acyl_carbons / 3, oil.double_bonds / 3
    if carbons > _LONGEST_WITH_LOG_KOW or bonds > 3:
        text = (
            f"With on average {carbons:.1f} carbons and {bonds:.1f} double bonds a chain, this "
            "lies beyond the triglycerides and oils that the model was tested on."
        )
        yield Note("extrapolated", text)
