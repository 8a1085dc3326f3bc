"""The refractive index at the sodium D line, by TPC's own fit to handbook values."""

from collections.abc import Iterator
from dataclasses import replace

from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.correlations import Constants
from tpc.liquids.mixing import Liquid
from tpc.liquids.process.conjugation import conjugation_caveats, refuse_conjugated
from tpc.liquids.process.method import ProcessMethod, fits

_REFERENCE_K = 20 + ZERO_CELSIUS_K
_SHORTEST_FITTED = {"triglycerides": 4, "acids": 8}
_MOST_BONDS_FITTED = 3


def refractive_index(liquid: Liquid, t_k: float, constants: Constants | None = None) -> float:
    """n = a + (b·d − k)/m − c·(t − 20 °C), with d double bonds and the mass m for each chain.

    k is that of an ester or of a free acid.
    """
    refuse_conjugated(liquid)
    a, b, ester, acid, c = constants or fits()["constants"]["refractive_index"]
    chains, k = (1, acid) if liquid.conditions.basis == "acids" else (3, ester)
    bonds = liquid.mean(lambda chain: len(chain.double_bonds))
    return a + (b * bonds - k) * chains / liquid.molar_mass_g_mol() - c * (t_k - _REFERENCE_K)


def _caveats(liquid: Liquid) -> Iterator[tuple[str, str]]:
    yield from conjugation_caveats(liquid)
    shortest = _SHORTEST_FITTED[liquid.conditions.basis]
    carbons, bonds = liquid.mean(lambda a: a.carbons), liquid.mean(lambda a: len(a.double_bonds))
    if carbons < shortest or bonds > _MOST_BONDS_FITTED:
        text = (
            f"Fitted from {shortest} carbons and up to {_MOST_BONDS_FITTED} double bonds a chain."
        )
        yield "extrapolated", text


OF_OILS = ProcessMethod(
    key="refractive_index",
    name="tpc-fit",
    basis="triglycerides",
    value=refractive_index,
    range_c=(0, 100),
    trial=lambda _: "refraction-tag",
    caveats=_caveats,
)
OF_ACIDS = replace(OF_OILS, basis="acids", trial=lambda _: "refraction-acid")
