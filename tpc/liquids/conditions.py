"""A model, a basis and a temperature that go together. Every range is checked here."""

import math
from dataclasses import dataclass

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.groups import OutsideMethodError
from tpc.liquids.model import ROOM_C, LiquidModel, Temperature
from tpc.liquids.species import BASES, Basis, Species
from tpc.molecules.acid import FattyAcid

# Lets a boiling point through that has been turned into °C and back.
_ROUNDING_K = 1e-6


@dataclass(frozen=True, slots=True)
class Conditions:
    model: LiquidModel
    basis: Basis
    temperature: Temperature

    def kelvin(self, species: Species) -> float:
        """The temperature of ``species``, once it is known to be within the model's range."""
        if self.temperature == "tb":
            # Only Joback's ΔHv gets here with a triglyceride, and it does not use the value.
            return self._boiling_k(species) if isinstance(species, FattyAcid) else math.nan
        highest_c = self.highest_c(species)
        if not self.model.lowest_c <= self.temperature <= highest_c + _ROUNDING_K:
            end = (
                f"the boiling point of {species.shorthand}, {highest_c:.1f} °C"
                if isinstance(species, FattyAcid)
                else f"{highest_c:g} °C for triglycerides"
            )
            raise OutsideMethodError(
                f"{self.temperature:g} °C is out of range: the model {self.model.name} holds from "
                f"{self.model.lowest_c:g} °C to {end}."
            )
        return self.temperature + ZERO_CELSIUS_K

    def highest_c(self, species: Species) -> float:
        if isinstance(species, FattyAcid):
            return self._boiling_k(species) - ZERO_CELSIUS_K
        return self.model.hottest_oil_c

    def _boiling_k(self, acid: FattyAcid) -> float:
        return self.model.fixed_point("tb_k", acid).kelvin


def settle(
    model: LiquidModel, basis: Basis | None = None, temperature: Temperature | None = None
) -> Conditions:
    """Fill in the model's defaults, and refuse a combination that it cannot describe."""
    temperature = _temperature(model, temperature)
    if basis is None:
        basis = "acids" if temperature == "tb" else model.bases[0]
    if basis not in BASES:
        raise unknown_choice("basis", str(basis), BASES)
    if basis not in model.bases:
        raise OutsideMethodError(
            f"The model {model.name} describes free acids only. Choose acids as the basis, or "
            "the model best for triglycerides."
        )
    if basis == "triglycerides" and temperature == "tb" and model.only_at != "tb":
        raise OutsideMethodError(
            "An oil breaks down before it boils. For each acid at its boiling point, choose acids "
            "as the basis."
        )
    return Conditions(model, basis, temperature)


def _temperature(model: LiquidModel, temperature: Temperature | None) -> Temperature:
    if temperature is None:
        return model.only_at or ROOM_C
    if temperature != "tb" and (isinstance(temperature, str) or not math.isfinite(temperature)):
        raise TpcError(f'A temperature is a number of °C or "tb", not "{temperature}".')
    if model.only_at not in (None, temperature):
        where = 'the boiling point, "tb"' if model.only_at == "tb" else f"{ROOM_C:g} °C"
        raise OutsideMethodError(f"The model {model.name} holds only at {where}.")
    return temperature if temperature == "tb" else float(temperature)
