"""Vapour pressure: Zong et al. (2010) for triglycerides, Ceriani and Meirelles (2004) for acids.

Mixtures follow Raoult's law.
"""

import math
from collections.abc import Iterator
from functools import cache

from tpc.core.resources import load_json
from tpc.liquids.groups import OutsideMethodError, group_sum
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_K
from tpc.liquids.process.method import NOTABLE_SHARE, ProcessMethod
from tpc.molecules.acid import FattyAcid

_ZONG = load_json("zong-2010.json")["vaporisation_j_kmol"]
_CERIANI = load_json("ceriani-meirelles-2004.json")

_ZONG_GAS_CONSTANT_J_KMOL_K = 8314
_SHORTEST_CHAIN, _LONGEST_CHAIN = 4, 22
_SHORTEST_ACID, _SHORTEST_ACID_TESTED = 6, 8
# How far the placing of the chains may move the pressure before it outweighs the method's error.
_PLACING_MATTERS = 10
# Where the weight of the placing is judged: in the middle of the range, 200 °C.
_TYPICAL_K = 473.15


def _ln_factor(fragment: str, t_k: float) -> float:
    """A fragment's part of ln(P/Pa) = −ΔG/(R·θ) + (ΔH/R)·(1/θ − 1/T), with θ = 298.15 K."""
    gibbs, enthalpy = _ZONG[fragment]["gibbs"], _ZONG[fragment]["enthalpy"]
    return float(enthalpy * (1 / ROOM_K - 1 / t_k) - gibbs / ROOM_K) / _ZONG_GAS_CONSTANT_J_KMOL_K


def triglyceride_pa(acyl_carbons: float, t_k: float) -> float:
    """The pressure of one triglyceride. Double bonds are ignored.

    >>> round(triglyceride_pa(48, 541.5), 2)  # tripalmitin
    1.14
    """
    fixed = _ln_factor("glycerol", t_k) + 3 * _ln_factor("chain", t_k)
    return math.exp(fixed + acyl_carbons * _ln_factor("carbon", t_k))


def oil_pa(oil: Liquid, t_k: float) -> float:
    """The sum over the oil's own triglycerides, or else over all that random placing gives."""
    _refuse_shorter(oil, _SHORTEST_CHAIN)
    if oil.tags:
        return sum(x * triglyceride_pa(tag.acyl_carbons, t_k) for tag, x in oil.tags.items())
    # A triglyceride's pressure is a product over its chains, so the random sum is a cube.
    return oil.mean(lambda acid: math.cbrt(triglyceride_pa(3 * acid.carbons, t_k))) ** 3


def acid_pa(acid: FattyAcid, t_k: float) -> float:
    """ln(P/Pa) = A + B/T^1.5 − C·ln T − D·T.

    >>> round(acid_pa(FattyAcid(16), 483.15))
    1268
    """
    a, b, c, d = _ceriani_constants(acid)
    return math.exp(a + b / t_k**1.5 - c * math.log(t_k) - d * t_k)


@cache
def _ceriani_constants(acid: FattyAcid) -> tuple[float, ...]:
    return tuple(
        group_sum(acid, _CERIANI[f"{term}1"])
        + acid.molar_mass_g_mol * group_sum(acid, _CERIANI[f"{term}2"])
        + _CERIANI["weight_of_q"] * _CERIANI["q"][term]
        for term in "ABCD"
    )


def _acids_pa(acids: Liquid, t_k: float) -> float:
    _refuse_shorter(acids, _SHORTEST_ACID)
    if any(len(acid.double_bonds) > 3 for acid in acids.acids):
        raise OutsideMethodError("The method runs away beyond three double bonds.")
    return acids.mean(lambda acid: acid_pa(acid, t_k))


def _refuse_shorter(liquid: Liquid, carbons: int) -> None:
    # Even a trace of the shortest chains sets the pressure.
    if any(acid.carbons < carbons for acid in liquid.acids):
        raise OutsideMethodError(f"The method starts at chains of {carbons} carbons.")


def _oil_caveats(oil: Liquid) -> Iterator[tuple[str, str]]:
    if oil.share(lambda acid: bool(acid.double_bonds)) > NOTABLE_SHARE:
        yield "saturated_only", "Tested on saturated triglycerides only."
    if oil.mean(lambda acid: acid.carbons) > _LONGEST_CHAIN:
        yield "extrapolated", f"The method ends at chains of {_LONGEST_CHAIN} carbons."
    if oil.is_pure:
        return
    text = "This is of the triglycerides alone: traces of free acids or water raise it many times."
    yield "volatile_traces", text
    evenly_pa = triglyceride_pa(3 * oil.mean(lambda acid: acid.carbons), _TYPICAL_K)
    if not oil.tags and oil_pa(oil, _TYPICAL_K) > _PLACING_MATTERS * evenly_pa:
        text = (
            "Random placing is assumed. If short chains seldom share a glycerol, as in milk fat, "
            "the true value is many times lower. A list of triglycerides settles it."
        )
        yield "placing_matters", text


def unsaturation(acids: Liquid) -> str:
    """The kind of acid with the most double bonds that is more than a minor part."""
    if acids.share(lambda acid: len(acid.double_bonds) > 1) > NOTABLE_SHARE:
        return "polyunsaturated"
    if acids.share(lambda acid: bool(acid.double_bonds)) > NOTABLE_SHARE:
        return "monounsaturated"
    return "saturated"


def _acid_caveats(acids: Liquid) -> Iterator[tuple[str, str]]:
    if unsaturation(acids) == "polyunsaturated":
        text = "For polyunsaturated acids this is two to three times what the one study measured."
        yield "few_data", text
    tested = range(_SHORTEST_ACID_TESTED, _LONGEST_CHAIN + 1)
    if acids.share(lambda acid: acid.carbons not in tested) > NOTABLE_SHARE:
        yield "extrapolated", f"Tested on acids of {tested[0]} to {tested[-1]} carbons."


OF_OILS = ProcessMethod(
    key="vapour_pressure_pa",
    name="zong",
    basis="triglycerides",
    value=oil_pa,
    range_c=(50, 300),
    trial=lambda _: "vapour-tag",
    caveats=_oil_caveats,
)
OF_ACIDS = ProcessMethod(
    key="vapour_pressure_pa",
    name="ceriani-meirelles",
    basis="acids",
    value=_acids_pa,
    range_c=(80, 360),
    trial=lambda acids: f"vapour-{unsaturation(acids)}-acid",
    caveats=_acid_caveats,
)
