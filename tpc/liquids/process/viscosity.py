"""Viscosity, by Rabelo et al. (2000) as published and with its double bonds refitted."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from tpc.core.resources import load_json
from tpc.liquids.correlations import Constants
from tpc.liquids.groups import OutsideMethodError
from tpc.liquids.mixing import Liquid
from tpc.liquids.process.conjugation import conjugation_caveats, refuse_conjugated
from tpc.liquids.process.method import NOTABLE_SHARE, ProcessMethod, fits
from tpc.liquids.registry import BEST
from tpc.liquids.species import Basis

RABELO = load_json("rabelo-2000.json")

_REFERENCE_K = 313.15
# The mean chains of the measured oils: from coconut to crambe, and up to linseed.
_TESTED_CARBONS, _TESTED_BONDS = (6, 21), 2.3
_SHORTEST_CHAINS, _LONGEST_ACID_TESTED = 4, 10


def rabelo_mpa_s(basis: Basis, carbons: float, double_bonds: float, t_k: float) -> float:
    """ln η = A + B/(T − C), from a whole molecule's carbons and double bonds.

    >>> round(rabelo_mpa_s("triglycerides", 39, 0, 333.15), 2)  # trilaurin at 60 °C
    13.69
    """
    k = RABELO[basis]
    a = (k["A1"] - k["A2"]) / (1 + math.exp((carbons - k["A3"]) / k["A4"])) + k["A2"]
    c = k["C1"] + k["C2"] * carbons + k["C3"] * double_bonds
    return math.exp(a + k["A5"] * double_bonds**2 + k["B1"] / (t_k - c))


def refitted_mpa_s(liquid: Liquid, t_k: float, constants: Constants | None = None) -> float:
    """Rabelo's saturated triglyceride, times exp(D·[a + b·(1/T − 1/313.15 K)]) for D cis bonds.

    It is the kink of a cis bond that thins an oil, so a trans bond counts as none.
    """
    refuse_conjugated(liquid)
    if liquid.mean(lambda acid: acid.carbons) < _SHORTEST_CHAINS:
        raise OutsideMethodError("Not given for chains shorter than butyric acid's.")
    a, b = constants or fits()["constants"]["viscosity"]
    kinks = 3 * liquid.mean(lambda acid: acid.cis_bonds)
    saturated = rabelo_mpa_s("triglycerides", _carbons(liquid), 0, t_k)
    return saturated * math.exp(kinks * (a + b * (1 / t_k - 1 / _REFERENCE_K)))


def _published_mpa_s(liquid: Liquid, t_k: float) -> float:
    refuse_conjugated(liquid)
    if liquid.conditions.basis == "triglycerides":
        bonds = 3 * liquid.mean(lambda acid: len(acid.double_bonds))
        return rabelo_mpa_s("triglycerides", _carbons(liquid), bonds, t_k)
    return math.exp(
        liquid.mean(lambda a: math.log(rabelo_mpa_s("acids", a.carbons, len(a.double_bonds), t_k)))
    )


def _carbons(oil: Liquid) -> float:
    return 3 * oil.mean(lambda acid: acid.carbons) + 3


def _oil_caveats(oil: Liquid) -> Iterator[tuple[str, str]]:
    yield from conjugation_caveats(oil)
    carbons, bonds = oil.mean(lambda a: a.carbons), oil.mean(lambda a: len(a.double_bonds))
    if not _TESTED_CARBONS[0] <= carbons <= _TESTED_CARBONS[1] or bonds > _TESTED_BONDS:
        text = (
            f"Chains of {carbons:.1f} carbons and {bonds:.1f} double bonds lie beyond the oils "
            "measured. Tributyrin comes out a sixth too viscous, and trilinolenin up to a third."
        )
        yield "unlike_oils_measured", text
    if (trans := oil.share(lambda acid: acid.trans_bonds > 0)) > NOTABLE_SHARE:
        yield "untested", f"No fat with trans chains ({100 * trans:.0f} % here) was measured."


def _acid_caveats(acids: Liquid) -> Iterator[tuple[str, str]]:
    yield from conjugation_caveats(acids)
    untested = acids.share(
        lambda a: not 4 <= a.carbons <= _LONGEST_ACID_TESTED or bool(a.double_bonds)
    )
    if untested > NOTABLE_SHARE:
        yield "untested", f"Tested only on saturated acids of 4 to {_LONGEST_ACID_TESTED} carbons."


def _per_density(dynamic: Callable[[Liquid, float], float]) -> Callable[[Liquid, float], float]:
    def kinematic_mm2_s(liquid: Liquid, t_k: float) -> float:
        parts = liquid.components
        volume = sum(c.mole_fraction * BEST.molar_volume_cm3_mol(c.species, t_k) for c in parts)
        return dynamic(liquid, t_k) * volume / liquid.molar_mass_g_mol()

    return kinematic_mm2_s


def _with_kinematic(dynamic: ProcessMethod) -> tuple[ProcessMethod, ProcessMethod]:
    key, value = "kinematic_viscosity_mm2_s", _per_density(dynamic.value)
    return dynamic, replace(dynamic, key=key, value=value)


_OILS = ProcessMethod(
    key="viscosity_mpa_s",
    name="rabelo-refitted",
    basis="triglycerides",
    value=refitted_mpa_s,
    range_c=(0, 200),
    trial=lambda oil: "viscosity-tag" if oil.is_pure else "viscosity-oil",
    caveats=_oil_caveats,
)
REFITTED = _with_kinematic(_OILS)
PUBLISHED = _with_kinematic(replace(_OILS, name="rabelo", value=_published_mpa_s))
OF_ACIDS = _with_kinematic(
    ProcessMethod(
        key="viscosity_mpa_s",
        name="rabelo",
        basis="acids",
        value=_published_mpa_s,
        range_c=(0, 200),
        trial=lambda _: "viscosity-acid",
        caveats=_acid_caveats,
    )
)
