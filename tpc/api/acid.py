"""Liquid properties of one free fatty acid."""

from tpc.liquids.conditions import settle
from tpc.liquids.describing import describe_acid
from tpc.liquids.model import Temperature
from tpc.liquids.properties import AcidProperties
from tpc.liquids.registry import liquid_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid


def acid_properties(
    acid: str | FattyAcid, *, model: str | None = None, temperature_c: Temperature | None = None
) -> AcidProperties:
    """Boiling point, ΔHv, density, viscosity, solubility parameters and more, of a free acid.

    Args:
        acid: Its name, such as ``"oleic"`` or ``"18:1"``, or a ``FattyAcid``.
        model: The liquid model. By default ``"best"``.
        temperature_c: In °C, or ``"tb"`` for the boiling point. By default 25, or the one
            temperature at which the model holds.

    Returns:
        The properties, each with its method and that method's tested error.

    Raises:
        TpcError: For a name that cannot be read, or a temperature out of the model's range.

    Example:
        >>> round(acid_properties("oleic acid", model="alhanif").dhvap_kj_mol)
        108

    Reference:
        Alhanif, Kumoro and Wardhani (2022), and the methods that the result names.
    """
    conditions = settle(liquid_model(model), "acids", temperature_c)
    if isinstance(acid, FattyAcid):
        return describe_acid(acid, conditions, acid.name)
    reading = parse_acid(acid)
    return describe_acid(reading.acid, conditions, acid, reading.notes)
