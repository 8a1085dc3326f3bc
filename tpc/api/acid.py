"""Liquid properties of one free fatty acid."""

from tpc.liquids.conditions import settle
from tpc.liquids.model import Temperature
from tpc.liquids.properties import AcidProperties, describe_acid
from tpc.liquids.registry import liquid_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid


def acid_properties(
    acid: str | FattyAcid, *, model: str | None = None, temperature_c: Temperature | None = None
) -> AcidProperties:
    """Tb, Tc, ΔHv, molar volume, density, solubility parameters and log Kow of an acid.

    ``temperature_c`` is a number, or ``"tb"`` for the boiling point; the default is 25 °C. Raises
    ``TpcError`` for a name that cannot be read or a temperature out of range.

    >>> round(acid_properties("oleic acid", model="alhanif").dhvap_kj_mol)
    108
    """
    conditions = settle(liquid_model(model), "acids", temperature_c)
    if isinstance(acid, FattyAcid):
        return describe_acid(acid, conditions, acid.name)
    reading = parse_acid(acid)
    return describe_acid(reading.acid, conditions, acid, reading.notes)
