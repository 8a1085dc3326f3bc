"""The heat capacity of liquid triglycerides, by the fragments of Zong et al. (2010)."""

from collections.abc import Iterator

from tpc.core.resources import load_json
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_K
from tpc.liquids.process.method import NOTABLE_SHARE, ProcessMethod
from tpc.molecules.acid import FattyAcid

_FRAGMENTS = load_json("zong-2010.json")["heat_capacity_j_kmol_k"]
# CRC Handbook, at 25 °C.
_TRIACETIN_J_MOL_K = 384.7


def _fragment_j_mol_k(name: str, t_k: float) -> float:
    constant, slope = _FRAGMENTS[name]
    return float(constant + slope * t_k) / 1000


def _saturated_j_mol_k(carbons: int, t_k: float) -> float:
    """The table has 16 and 18 carbons. Their line, run down to triacetin, is 16 % too high, so
    shorter chains are interpolated between 16:0 and triacetin's measured value instead.
    """
    palmitic = _fragment_j_mol_k("16:0", t_k)
    if carbons >= 16:
        return palmitic + (_fragment_j_mol_k("18:0", t_k) - palmitic) * (carbons - 16) / 2
    acetic = (_TRIACETIN_J_MOL_K - _fragment_j_mol_k("glycerol", ROOM_K)) / 3
    ratio = acetic / _fragment_j_mol_k("16:0", ROOM_K)
    return palmitic * (ratio + (1 - ratio) * (carbons - 2) / 14)


def _chain_j_mol_k(acid: FattyAcid, t_k: float) -> float:
    saturated = _saturated_j_mol_k(acid.carbons, t_k)
    if not acid.double_bonds:
        return saturated
    return saturated + _fragment_j_mol_k("18:1 and 18:2", t_k) - _fragment_j_mol_k("18:0", t_k)


def heat_capacity_j_g_k(oil: Liquid, t_k: float) -> float:
    """Glycerol plus three chains, each A1 + A2·T."""
    chains = 3 * oil.mean(lambda acid: _chain_j_mol_k(acid, t_k))
    return (_fragment_j_mol_k("glycerol", t_k) + chains) / oil.molar_mass_g_mol()


def _caveats(oil: Liquid) -> Iterator[tuple[str, str]]:
    if oil.share(lambda acid: bool(acid.double_bonds)) > NOTABLE_SHARE:
        yield "saturated_only", "Tested on saturated triglycerides only."
    if oil.share(lambda acid: not 16 <= acid.carbons <= 18) > 4 * NOTABLE_SHARE:
        text = "The method has chains of 16 and 18 carbons; the others are inferred, and untested."
        yield "untested", text


OF_OILS = ProcessMethod(
    key="heat_capacity_j_g_k",
    name="zong",
    basis="triglycerides",
    value=heat_capacity_j_g_k,
    range_c=(0, 250),
    stated_c=(25, 180),
    trial=lambda _: "heat-capacity",
    caveats=_caveats,
)
