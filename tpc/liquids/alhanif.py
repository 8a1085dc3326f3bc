"""Alhanif, Kumoro and Wardhani's group-contribution model of free fatty acids, as published."""

import math
from collections.abc import Iterator

from tpc.core.notes import Note, Reference
from tpc.core.resources import load_json
from tpc.liquids.groups import group_sum
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import ROOM_C, LiquidModel
from tpc.liquids.paper_tables import within_paper
from tpc.liquids.species import Species, acids_in

_PAPER = load_json("alhanif-2022.json")


def power_law(key: str, species: Species, reduced_temperature: float) -> float:
    """ΔHv or Vm = A + B·(T/Tc)^N, where A, B and N are sums over groups (Tables S1 to S3).

    >>> from tpc.molecules.acid import FattyAcid
    >>> round(power_law("dhvap_kj_mol", FattyAcid(16), 298.15 / 776), 1)
    99.0
    """
    a, b, n = (group_sum(species, _PAPER[key][term]) for term in "ABN")
    return a + b * math.pow(reduced_temperature, n)


class Alhanif(LiquidModel):
    """Holds from 25 °C to the boiling point. Hansen parameters and log Kow are plain sums."""

    name = "alhanif"
    summary = "Alhanif et al. (2022) as published: every property, of free acids"
    reference = Reference(_PAPER["source"])
    bases = ("acids",)
    lowest_c = ROOM_C

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float:
        return power_law("dhvap_kj_mol", species, self._reduced(species, t_k))

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float:
        return power_law("molar_volume_cm3_mol", species, self._reduced(species, t_k))

    def hansen_mpa05(self, species: Species) -> Hansen:
        return Hansen(*(group_sum(species, _PAPER["hansen_mpa05"][axis]) for axis in "dph"))

    def log_kow(self, species: Species) -> float:
        return group_sum(species, _PAPER["log_kow"])

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        (acid,) = acids_in(species)
        if t_k < self.fixed_point("tb_k", acid).kelvin:
            yield Note.with_temperatures(
                "dhvap_low",
                lambda t: (
                    f"This model's ΔHv at {t(ROOM_C)} lies about 18 % below measurement for oleic "
                    "acid, and more for longer chains, which lowers the Hildebrand parameter too. "
                    "It agrees at the boiling point."
                ),
                ("dhvap_kj_mol", "hildebrand_mpa05"),
            )
        if not within_paper(acid):
            text = "The paper shows its model only on 14 to 20 carbons and up to 3 double bonds."
            yield Note("extrapolated", text)

    def _reduced(self, species: Species, t_k: float) -> float:
        (acid,) = acids_in(species)
        return t_k / self.fixed_point("tc_k", acid).kelvin
