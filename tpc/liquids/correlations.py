"""TPC's own correlations. C is the number of carbons and D that of double bonds.

Each takes its constants as an argument, so that ``build/fit_liquids.py`` fits the very
equations that run.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any, TypeAlias

from tpc.core.resources import load_json
from tpc.molecules.acid import FattyAcid

Constants: TypeAlias = Sequence[float]

FITS_FILE = "liquid-fits.json"
_REFERENCE_K = 298.15
_RACKETT_EXPONENT = 2 / 7


@cache
def fits() -> Any:
    """The fitted ``constants``, and each datum as predicted with its molecule ``left_out``."""
    return load_json(FITS_FILE)


def fitted(name: str) -> Constants:
    constants: Constants = fits()["constants"][name]
    return constants


def fixed_point_k(constants: Constants, acid: FattyAcid) -> float:
    """Tb or Tc = a + b·ln(C + c), in K. Double bonds move either by about 2 %, and are ignored."""
    a, b, c = constants
    return a + b * math.log(acid.carbons + c)


def room_dhvap_kj_mol(constants: Constants, acid: FattyAcid) -> float:
    """ΔHv(25 °C) = a + b·C + c·D + d·C², for the liquid turning into single molecules."""
    *linear, d = constants
    return chain_sum(linear, acid) + d * acid.carbons**2


def chain_sum(constants: Constants, acid: FattyAcid) -> float:
    """a + b·C + c·D."""
    a, b, c = constants
    return a + b * acid.carbons + c * len(acid.double_bonds)


def rackett_volume_cm3_mol(constants: Constants, acid: FattyAcid, t_k: float, tc_k: float) -> float:
    """Vm = (a + b·C + c·D)·Z^[(1 − T/Tc)^(2/7) − (1 − 298.15/Tc)^(2/7)]: Rackett's curve."""
    *at_room, z = constants
    here, room = (math.pow(1 - t / tc_k, _RACKETT_EXPONENT) for t in (t_k, _REFERENCE_K))
    return chain_sum(at_room, acid) * math.pow(z, here - room)


def watson(t_k: float, tc_k: float, first: tuple[float, float], last: tuple[float, float]) -> float:
    """Watson's curve ΔHv ∝ (Tc − T)^n, with the n that takes it through two (T, ΔHv) points.

    >>> round(watson(700, 800, first=(400, 100), last=(775, 25)), 6)
    50.0
    """
    (first_k, first_value), (last_k, last_value) = first, last
    n = math.log(last_value / first_value) / math.log((tc_k - last_k) / (tc_k - first_k))
    return first_value * math.pow((tc_k - t_k) / (tc_k - first_k), n)
