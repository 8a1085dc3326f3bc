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

_SYMBOLS = {"tb_k": "Tb", "tc_k": "Tc"}
_AT_ROOM_ONLY = {
    "hansen_mpa05": "Hansen parameters",
    "log_kow": "log Kow",
    "gross_heat_of_combustion_mj_kg": "heats of combustion",
    "net_heat_of_combustion_mj_kg": "heats of combustion",
}

_UNSOUND_FOR_OILS = Note(
    "no_method",
    "An oil breaks down before it boils, and no method is known to be sound for its ΔHv or log "
    "Kow. For those of its free acids, change the basis.",
    ("tb_k", "tc_k", "dhvap_kj_mol", "log_kow"),
)
_HILDEBRAND_AT_ROOM = Note.with_temperatures(
    "no_method",
    lambda t: f"An oil's Hildebrand parameter is known at {t(ROOM_C)} only.",
    ("hildebrand_mpa05",),
)

# Where an acid has no measured melting point: none melts higher, with a cis bond and without.
_KINKED_MELTED_C, _STRAIGHT_MELTED_C = 45, 100
# Mole fractions of acids below their melting points: from the first they may crystallise, and
# from the second they will if that point is this far above.
_SOME_SHARE, _HARD_SHARE, _WELL_ABOVE_K = 0.01, 0.25, 20

_MOST_ACIDS_NAMED = 3


def notes_on(liquid: Liquid, missing: Collection[str]) -> Iterator[Note]:
    """Every caveat, given the keys of the properties that have no value."""
    yield from _component_notes(liquid)
    yield from _missing_notes(liquid, missing)
    at_room_only = {key: name for key, name in _AT_ROOM_ONLY.items() if key not in missing}
    if at_room_only and liquid.conditions.temperature != ROOM_C:
        names = ", ".join(dict.fromkeys(at_room_only.values()))
        yield Note.with_temperatures(
            "at_25_c", lambda t: f"These are given at {t(ROOM_C)}: {names}.", tuple(at_room_only)
        )
    hildebrand, hansen = liquid.hildebrand_mpa05(), liquid.hansen_mpa05()
    if liquid.model is BEST and hildebrand and hansen and hildebrand > hansen.total:
        text = (
            "From ΔHv, the Hildebrand parameter includes the energy that parts an acid's dimers. "
            "It exceeds the Hansen total, which is the better guide to solvents."
        )
        yield Note("hildebrand_high", text, ("hildebrand_mpa05",))
    if liquid.conditions.basis == "acids":
        yield from _solid_acid_notes(liquid)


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
        yield note.prefixed(f"For {names} ({amount} % of the sample): ")


def _notes_on_component(part: Component, liquid: Liquid) -> Iterator[Note]:
    yield from liquid.model.caveats(part.species, part.t_k)
    if isinstance(part.species, FattyAcid):
        points = {key: liquid.model.fixed_point(key, part.species) for key in FIXED_PROPERTIES}
        if keys := tuple(key for key, point in points.items() if point.method == ESTIMATED):
            names = " and ".join(_SYMBOLS[key] for key in keys)
            text = f"{names} {'are' if keys[1:] else 'is'} estimated from the chain's length."
            yield Note("estimated", text, keys)
    elif liquid.model.dhvap_kj_mol(part.species, part.t_k) is not None:
        text = "A triglyceride's ΔHv is an extrapolation from small molecules, and is untested."
        yield Note("extrapolated", text, ("dhvap_kj_mol", "hildebrand_mpa05"))
    if any(map(has_terminal_bond, acids_in(part.species))):
        yield Note("terminal_bond", "A double bond at a chain's end is counted as an inner one.")


def _missing_notes(liquid: Liquid, missing: Collection[str]) -> Iterator[Note]:
    if liquid.model is BEST:
        yield from (n for n in (_UNSOUND_FOR_OILS, _HILDEBRAND_AT_ROOM) if n.about[0] in missing)


def _solid_acid_notes(acids: Liquid) -> Iterator[Note]:
    t_c = acids.conditions.temperature
    if t_c == "tb":
        return
    melting_c = {
        acid: tm_k - ZERO_CELSIUS_K
        for acid in acids.acids
        if (tm_k := measured_value("tm_k", acid))
    }
    if acids.is_pure and melting_c:
        (tm_c,) = melting_c.values()
        if t_c < tm_c:
            yield Note.with_temperatures(
                "supercooled",
                lambda t: (
                    f"The acid melts at {t(tm_c, 0)}: values are those of the supercooled liquid."
                ),
            )
    elif acids.share(lambda acid: melting_c.get(acid, t_c) > t_c + _WELL_ABOVE_K) > _HARD_SHARE:
        yield solid_note(t_c, sure=True)
    elif t_c < acids_liquid_above_c(acids):
        yield solid_note(t_c, sure=False)


def acids_liquid_above_c(acids: Liquid) -> float:
    """The highest melting point among the acids that are more than a trace."""
    measured = {
        acid: measured_value("tm_k", acid) for acid, x in acids.acids.items() if x > _SOME_SHARE
    }
    return (
        max(
            tm_k - ZERO_CELSIUS_K if tm_k else _highest_tm_c(acid)
            for acid, tm_k in measured.items()
        )
        if measured
        else _STRAIGHT_MELTED_C
    )


def _highest_tm_c(acid: FattyAcid) -> float:
    return _KINKED_MELTED_C if acid.cis_bonds else _STRAIGHT_MELTED_C


def solid_note(t_c: float, *, sure: bool) -> Note:
    """That the sample is, or may be, partly solid."""
    state = "would not be fully liquid" if sure else "may be partly solid"
    return Note.with_temperatures(
        "supercooled" if sure else "may_crystallise",
        lambda t: f"The sample {state} at {t(t_c)}. The values are those of the supercooled melt.",
    )
