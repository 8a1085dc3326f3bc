"""The notes on a liquid's properties that hold for every model."""

from collections.abc import Collection, Iterator

from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.fixed_points import ESTIMATED, FIXED_PROPERTIES
from tpc.liquids.groups import has_terminal_bond
from tpc.liquids.measurements import measured_value
from tpc.liquids.mixing import Component, Liquid
from tpc.liquids.model import ROOM_C
from tpc.liquids.registry import BEST
from tpc.liquids.species import acids_in
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import mass_percents

PROPERTY_NAMES = {
    "tb_k": "Tb",
    "tc_k": "Tc",
    "dhvap_kj_mol": "ΔHv",
    "molar_volume_cm3_mol": "molar volume",
    "density_g_cm3": "density",
    "hildebrand_mpa05": "Hildebrand parameter",
    "hansen_mpa05": "Hansen parameters",
    "log_kow": "log Kow",
}

_UNSOUND_FOR_OILS = {
    ("tb_k", "tc_k"): "Tb and Tc are left out: an oil breaks down before it boils.",
    ("dhvap_kj_mol", "log_kow"): (
        "ΔHv and log Kow are left out: no method is known to be sound for triglycerides. For "
        "those of the free acids, change the basis."
    ),
    ("hildebrand_mpa05",): "An oil's Hildebrand parameter is known at 25 °C only.",
}

# No common fat has crystals above the first, and no acid of up to 30 carbons above the second.
_ALL_FATS_MELTED_C, _ALL_ACIDS_MELTED_C = 75, 100
# The mole fraction of saturated and trans chains from which a fat may be solid at 20 °C.
_HARD_SHARE = 0.25
_LIQUID_OILS_CLEAR_C = 15

_MOST_ACIDS_NAMED = 3


def notes_on(liquid: Liquid, missing: Collection[str]) -> Iterator[Note]:
    """Every caveat, given the keys of the properties that have no value."""
    yield from _component_notes(liquid)
    yield from _missing_notes(liquid, missing)
    at_room_only = tuple(key for key in ("hansen_mpa05", "log_kow") if key not in missing)
    if at_room_only and liquid.conditions.temperature != ROOM_C:
        names = " and ".join(PROPERTY_NAMES[key] for key in at_room_only)
        yield Note("at_25_c", f"The {names} are those at 25 °C.", at_room_only)
    hildebrand, hansen = liquid.hildebrand_mpa05(), liquid.hansen_mpa05()
    if liquid.model is BEST and hildebrand and hansen and hildebrand > hansen.total:
        text = (
            "From ΔHv, the Hildebrand parameter includes the energy that parts an acid's dimers. "
            "It exceeds the Hansen total, which is the better guide to solvents."
        )
        yield Note("hildebrand_high", text, ("hildebrand_mpa05",))
    yield from _solid_notes(liquid)


def _component_notes(liquid: Liquid) -> Iterator[Note]:
    """Each note once. One that concerns only some acids names them, with their share."""
    concerned: dict[Note, list[FattyAcid]] = {}
    for part in liquid.components:
        for note in _notes_on_component(part, liquid):
            concerned.setdefault(note, []).extend(acids_in(part.species))
    percents = mass_percents(liquid.acids)
    for note, acids in concerned.items():
        if len(acids) == len(liquid.acids):
            yield note
            continue
        share = sum(percents[acid] for acid in acids)
        names = ", ".join(acid.shorthand for acid in acids)
        if len(acids) > _MOST_ACIDS_NAMED:
            names = f"{len(acids)} of the acids"
        amount = f"{share:.1f}" if share >= 0.1 else "under 0.1"
        yield Note(note.code, f"For {names} ({amount} % of the sample): {note.text}", note.about)


def _notes_on_component(part: Component, liquid: Liquid) -> Iterator[Note]:
    yield from liquid.model.caveats(part.species, part.t_k)
    if isinstance(part.species, FattyAcid):
        points = {key: liquid.model.fixed_point(key, part.species) for key in FIXED_PROPERTIES}
        if keys := tuple(key for key, point in points.items() if point.method == ESTIMATED):
            names = " and ".join(PROPERTY_NAMES[key] for key in keys)
            text = f"{names} {'are' if keys[1:] else 'is'} estimated from the chain's length."
            yield Note("estimated", text, keys)
    elif liquid.model.dhvap_kj_mol(part.species, part.t_k) is not None:
        text = "A triglyceride's ΔHv is an extrapolation from small molecules, and is untested."
        yield Note("extrapolated", text, ("dhvap_kj_mol", "hildebrand_mpa05"))
    if any(map(has_terminal_bond, acids_in(part.species))):
        yield Note("terminal_bond", "A double bond at a chain's end is counted as an inner one.")


def _missing_notes(liquid: Liquid, missing: Collection[str]) -> Iterator[Note]:
    if liquid.model is BEST:
        for keys, text in _UNSOUND_FOR_OILS.items():
            if keys[0] in missing:
                yield Note("no_method", text, keys)
    elif missing:
        names = ", ".join(PROPERTY_NAMES[key] for key in missing)
        yield Note("no_method", f"The model {liquid.model.name} gives no {names}.", tuple(missing))


def _solid_notes(liquid: Liquid) -> Iterator[Note]:
    t_c = liquid.conditions.temperature
    if t_c == "tb":
        return
    free = liquid.conditions.basis == "acids"
    alone = next(iter(liquid.acids)) if free and len(liquid.acids) == 1 else None
    if alone and (tm_k := measured_value("tm_k", alone)):
        if t_c < (tm_c := tm_k - ZERO_CELSIUS_K):
            text = f"The acid melts at {tm_c:.0f} °C: values are those of the supercooled liquid."
            yield Note("supercooled", text)
    elif t_c < (_ALL_ACIDS_MELTED_C if free else _ALL_FATS_MELTED_C):
        hard = sum(x for acid, x in liquid.acids.items() if not acid.cis_bonds)
        if free or hard >= _HARD_SHARE or t_c < _LIQUID_OILS_CLEAR_C:
            text = f"Values are those of the liquid, even if some of it is solid at {t_c:g} °C."
            yield Note("supercooled", text)
