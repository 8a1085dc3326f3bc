"""The properties of a fatty acid, and of an oil from its fatty-acid profile."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tpc.core.notes import Note
from tpc.liquids.caveats import PROPERTY_NAMES, notes_on
from tpc.liquids.conditions import Conditions
from tpc.liquids.hansen import Hansen
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_C
from tpc.liquids.provenance import FROM_DHVAP, FROM_HANSEN, MethodUsed, methods_behind
from tpc.liquids.registry import BEST
from tpc.liquids.species import Basis
from tpc.molecules.acid import MAX_DOUBLE_BONDS, FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.mixtures import AcidProfile, LeftOut, mass_percents, mole_fractions

_IODINE_G_MOL = 253.809
_KOH_G_MOL = 56.106

_FREE_ACIDS_NOTE = Note(
    "free_acids",
    "These are the properties of the free fatty acids. The oil itself is triglycerides: three "
    "times as large, and less hydrogen-bonded.",
)


@dataclass(frozen=True, slots=True, kw_only=True)
class LiquidProperties:
    """What acids and oils share. A property without a method is None, and a note says why.

    ``t_c`` is None where each acid is taken at its own boiling point.
    """

    name: str
    model: str
    t_c: float | None
    molar_mass_g_mol: float
    tb_k: float | None
    tc_k: float | None
    dhvap_kj_mol: float | None
    molar_volume_cm3_mol: float | None
    density_g_cm3: float | None
    hildebrand_mpa05: float | None
    hansen_mpa05: Hansen | None
    hansen_total_mpa05: float | None
    log_kow: float | None
    methods: tuple[MethodUsed, ...]
    notes: tuple[Note, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class AcidProperties(LiquidProperties):
    """A free fatty acid as a liquid."""

    input: str
    common_name: str | None
    formula: str


@dataclass(frozen=True, slots=True)
class AcidShare:
    """One acid's share of an oil's acids."""

    name: str
    common_name: str | None
    mass_percent: float
    mole_percent: float


@dataclass(frozen=True, slots=True, kw_only=True)
class OilProperties(LiquidProperties):
    """An oil, as triglycerides or as its free acids.

    The iodine value is in g I₂ per 100 g, and the saponification value in mg KOH per g, of the
    oil or of the acids as ``basis`` says. The four shares are mass percent of the acids.
    """

    sample: str
    basis: Basis
    iodine_value: float
    saponification_value: float
    saturated_percent: float
    monounsaturated_percent: float
    polyunsaturated_percent: float
    trans_percent: float
    composition: tuple[AcidShare, ...]
    left_out: tuple[LeftOut, ...]


def describe_acid(
    acid: FattyAcid, conditions: Conditions, text: str, notes: tuple[Note, ...] = ()
) -> AcidProperties:
    """``text`` is the name as it was given, and ``notes`` say how it was read."""
    shared = _shared_fields(Liquid({acid: 1.0}, conditions), notes)
    return AcidProperties(
        name=acid.name, input=text, common_name=common_name(acid), formula=acid.formula, **shared
    )


def oil_liquid(profile: AcidProfile, conditions: Conditions) -> Liquid:
    present = {acid: mass for acid, mass in profile.mass_percent.items() if mass > 0}
    return Liquid(mole_fractions(present), conditions)


def describe_oil(profile: AcidProfile, conditions: Conditions) -> OilProperties:
    liquid = oil_liquid(profile, conditions)
    masses = mass_percents(liquid.acids)
    free = conditions.basis == "acids"
    chains_per_gram = (1 if free else 3) / liquid.molar_mass_g_mol()
    bonds_per_chain = sum(x * len(acid.double_bonds) for acid, x in liquid.acids.items())
    # How the acids are placed on glycerol has no bearing on a liquid.
    notes = [note for note in profile.notes if note.code != "placing"]
    return OilProperties(
        name=profile.name,
        sample=profile.name,
        basis=conditions.basis,
        iodine_value=100 * _IODINE_G_MOL * bonds_per_chain * chains_per_gram,
        saponification_value=1000 * _KOH_G_MOL * chains_per_gram,
        saturated_percent=_share_with_bonds(masses, 0, 0),
        monounsaturated_percent=_share_with_bonds(masses, 1, 1),
        polyunsaturated_percent=_share_with_bonds(masses, 2),
        trans_percent=sum((mass for acid, mass in masses.items() if acid.trans_bonds), 0.0),
        composition=tuple(
            AcidShare(acid.name, common_name(acid), masses[acid], 100 * x)
            for acid, x in liquid.acids.items()
        ),
        left_out=profile.left_out,
        **_shared_fields(liquid, (*notes, *([_FREE_ACIDS_NOTE] if free else []))),
    )


def _share_with_bonds(
    masses: Mapping[FattyAcid, float], fewest: int, most: int = MAX_DOUBLE_BONDS
) -> float:
    return sum((m for acid, m in masses.items() if fewest <= len(acid.double_bonds) <= most), 0.0)


def _shared_fields(liquid: Liquid, notes: tuple[Note, ...]) -> dict[str, Any]:
    temperature = liquid.conditions.temperature
    molar_mass, volume = liquid.molar_mass_g_mol(), liquid.molar_volume_cm3_mol()
    hansen, (tb_k, tc_k) = liquid.hansen_mpa05(), liquid.fixed_points_k()
    hildebrand, hildebrand_method = liquid.hildebrand_mpa05(), FROM_DHVAP
    if hildebrand is None and hansen and liquid.model is BEST and temperature == ROOM_C:
        hildebrand, hildebrand_method = hansen.total, FROM_HANSEN
    values = {
        "tb_k": tb_k,
        "tc_k": tc_k,
        "dhvap_kj_mol": liquid.dhvap_kj_mol(),
        "molar_volume_cm3_mol": volume,
        "density_g_cm3": volume and molar_mass / volume,
        "hildebrand_mpa05": hildebrand,
        "hansen_mpa05": hansen,
        "log_kow": liquid.log_kow(),
    }
    missing = [key for key in PROPERTY_NAMES if values[key] is None]
    methods: list[MethodUsed] = []
    for key in (key for key in values if key not in missing):
        derived = key == "hildebrand_mpa05"
        methods += [MethodUsed(key, hildebrand_method)] if derived else methods_behind(key, liquid)
    return {
        **values,
        "model": liquid.model.name,
        "t_c": None if temperature == "tb" else temperature,
        "molar_mass_g_mol": molar_mass,
        "hansen_total_mpa05": hansen and hansen.total,
        "methods": tuple(methods),
        "notes": (*notes, *notes_on(liquid, missing)),
    }
