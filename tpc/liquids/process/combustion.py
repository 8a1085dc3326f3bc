"""Heats of combustion at 25 °C, from Marrero and Gani's (2001) heats of formation."""

from collections.abc import Iterator

from tpc.core.resources import load_json
from tpc.liquids.groups import group_sum
from tpc.liquids.mixing import Liquid
from tpc.liquids.process.method import ProcessMethod
from tpc.liquids.species import Basis, Species

_TABLES = load_json("marrero-gani-2001.json")
_PRODUCTS_KJ_MOL: dict[str, float] = _TABLES["formation_of_products_kj_mol"]

# What becomes of the water.
GROSS, NET = "liquid water", "steam"
_SHORTEST_OIL_TESTED = 16


def _formation_kj_mol(species: Species) -> float:
    gas, vaporisation = (
        float(_TABLES[table]["constant"]) + group_sum(species, _TABLES[table])
        for table in ("formation_of_gas_kj_mol", "vaporisation_kj_mol")
    )
    return gas - vaporisation


def released_mj_kg(liquid: Liquid, formation_kj_mol: float, water: str) -> float:
    """By Hess's law: the liquid's heat of formation less those of its CO₂ and water."""
    carbons, hydrogens = liquid.mean(lambda a: a.carbons), liquid.mean(lambda a: a.hydrogens)
    if liquid.conditions.basis == "triglycerides":
        carbons, hydrogens = 3 * carbons + 3, 3 * hydrogens + 2
    products = (
        carbons * _PRODUCTS_KJ_MOL["carbon dioxide"] + hydrogens / 2 * _PRODUCTS_KJ_MOL[water]
    )
    return (formation_kj_mol - products) / liquid.molar_mass_g_mol()


def _caveats(liquid: Liquid) -> Iterator[tuple[str, str]]:
    is_oil = liquid.conditions.basis == "triglycerides"
    if is_oil and liquid.mean(lambda acid: acid.carbons) < _SHORTEST_OIL_TESTED:
        yield "untested", "Chains this short were tested as free acids only, not as an oil."


def _method(kind: str, water: str, basis: Basis, trial: str) -> ProcessMethod:
    def heat_mj_kg(liquid: Liquid, t_k: float) -> float:
        formation = sum(c.mole_fraction * _formation_kj_mol(c.species) for c in liquid.components)
        return released_mj_kg(liquid, formation, water)

    key = f"{kind}_heat_of_combustion_mj_kg"
    return ProcessMethod(
        key, "marrero-gani-2001", basis, heat_mj_kg, None, lambda _: trial, caveats=_caveats
    )


OF_OILS = (
    _method("gross", GROSS, "triglycerides", "combustion-gross"),
    _method("net", NET, "triglycerides", "combustion-net"),
)
OF_ACIDS = (
    _method("gross", GROSS, "acids", "combustion-acid"),
    _method("net", NET, "acids", "combustion-acid"),
)
