"""From an oil's sphere of solubility to a verdict on each solvent and blend, and their order.

Within a verdict the distances differ by little more than their error, and a nearer solvent is
not a better one. So the order there is by safety, and then by boiling point.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.liquids.blends import Pair, best_pairs
from tpc.liquids.hansen import Hansen
from tpc.liquids.model import ROOM_C
from tpc.liquids.properties import OilProperties
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.ranking import RankedSolvent, SolventBlend, SolventRanking
from tpc.liquids.solvents import (
    CARBON_DIOXIDE,
    CHEM21_RANKS,
    HEXANE,
    Chem21,
    Solvent,
    SolventFilter,
    known_solvents,
)
from tpc.liquids.species import Basis
from tpc.liquids.sphere import DEFAULT_RADIUS_MPA05, VERDICTS, Sphere, Verdict
from tpc.liquids.sphere_fit import SphereFit

DEFAULT_BLENDS = 10
FITTED_SPHERE = "fitted-sphere"

# A blend must come this much nearer than its better part. For an oil that is the mean error of
# its Hansen parameters; hexane's are tabulated.
_GAIN_FOR_OIL_MPA05, _GAIN_FOR_HEXANE_MPA05 = 1.5, 0.1
# Lighter triglycerides, from tricaprin down, mix with alcohols that ordinary oils do not.
_LIGHTEST_OIL_G_MOL = 600

SCREENING = Note(
    "screening",
    "This is screening, not regulatory advice. Check the current rules of your market before "
    "using a solvent on food, feed or medicines.",
)
_MEANING = Note.with_temperatures(
    "distance",
    lambda t: (
        f"A verdict is for a dry solvent at about {t(ROOM_C)}; heat widens the sphere. It says "
        "nothing of yield, and among solvents that mix, a lower RED is not a better solvent."
    ),
)
_DEFAULT_RADIUS = Note.with_temperatures(
    "default_radius",
    lambda t: f"The radius, {DEFAULT_RADIUS_MPA05:g} MPa½, is Hansen's for liquid lard at {t(37)}.",
)
_GAS = Note.with_temperatures(
    "gas", lambda t: f"A gas at {t(ROOM_C)}: the values are for the liquid, under pressure."
)
# Its solvent power changes too much with pressure and temperature for one point to describe.
_CARBON_DIOXIDE = Note(
    "gas",
    "Poor whatever its RED: oils dissolve only a little in the dense gas, so that extraction "
    "takes high pressure and much of it.",
)
_TOO_POLAR = Note(
    "too_polar",
    "Borderline whatever its RED: it may not mix with hydrocarbons, and an oil is mostly "
    "hydrocarbon chains.",
)
_TESTED = Note("as_tested", "The verdict is your own test's, which the sphere does not bear out.")


class Target(NamedTuple):
    """What solvents are sought for: a sphere, and where it comes from."""

    sample: str
    model: str
    basis: Basis
    sphere: Sphere
    methods: tuple[MethodUsed, ...]
    notes: tuple[Note, ...]
    fit: SphereFit | None = None


def predicted_target(oil: OilProperties, radius_mpa05: float | None = None) -> Target:
    """The sphere about the oil's predicted Hansen parameters."""
    if oil.hansen_mpa05 is None:
        raise TpcError(f"The model {oil.model} gives no Hansen parameters to rank solvents by.")
    notes = [note for note in oil.notes if not note.about or "hansen_mpa05" in note.about]
    if radius_mpa05 is None:
        radius_mpa05 = DEFAULT_RADIUS_MPA05
        notes += _default_radius_notes(oil)
    elif not 0 < radius_mpa05 < math.inf:
        raise TpcError(f"A radius is a positive number of MPa½, not {radius_mpa05:g}.")
    methods = tuple(used for used in oil.methods if used.property == "hansen_mpa05")
    sphere = Sphere(oil.hansen_mpa05, radius_mpa05)
    return Target(oil.sample, oil.model, oil.basis, sphere, methods, tuple(notes))


def fitted_target(sample: str, fit: SphereFit) -> Target:
    methods = (MethodUsed("hansen_mpa05", FITTED_SPHERE),)
    return Target(sample, FITTED_SPHERE, "triglycerides", fit.sphere, methods, fit.notes, fit)


def _default_radius_notes(oil: OilProperties) -> Iterator[Note]:
    yield _DEFAULT_RADIUS
    if oil.molar_mass_g_mol < _LIGHTEST_OIL_G_MOL:
        what = "Free acids" if oil.basis == "acids" else "Triglycerides this small"
        text = (
            f"The default radius is that of an ordinary oil. {what} dissolve in more than the "
            "verdicts say, above all in alcohols."
        )
        yield Note("radius_borrowed", text)


def rank(
    target: Target, only: SolventFilter, own: Sequence[Solvent] = (), blends: int = DEFAULT_BLENDS
) -> SolventRanking:
    """The known solvents that pass ``only``, and all of the user's ``own``."""
    _check(own, blends)
    kept = [*(solvent for solvent in known_solvents() if only.verdict(solvent)), *own]
    others = tuple(solvent for solvent in kept if solvent.name != HEXANE)
    pairs = best_pairs(tuple(kept), target.sphere.centre, _GAIN_FOR_OIL_MPA05, for_food=only.food)
    for_oil = sorted(
        pairs,
        key=lambda pair: _order(_judged(pair.first, pair.hansen, target), pair.first, pair.second),
    )
    near_hexane = best_pairs(others, _hexane(), _GAIN_FOR_HEXANE_MPA05)
    notes = [*_selection_notes(only, own, kept), _MEANING, *target.notes, SCREENING]
    if blends and kept and not near_hexane:
        notes.append(_no_substitute(others))
    verdicts = {solvent: _verdict(solvent, target) for solvent in kept}
    kept.sort(key=lambda solvent: (solvent.is_gas, _order(verdicts[solvent][0], solvent)))
    return SolventRanking(
        sample=target.sample,
        model=target.model,
        basis=target.basis,
        hansen_mpa05=target.sphere.centre,
        methods=target.methods,
        radius_mpa05=target.sphere.radius_mpa05,
        solvents=tuple(_ranked(solvent, target.sphere, *verdicts[solvent]) for solvent in kept),
        blends=tuple(_blend(pair, target) for pair in for_oil[:blends]),
        hexane_substitutes=tuple(_blend(pair, target) for pair in near_hexane[:blends]),
        notes=tuple(notes),
        margin_mpa05=target.sphere.margin_mpa05,
        sphere_fit=target.fit,
    )


def _check(own: Sequence[Solvent], blends: int) -> None:
    if blends < 0:
        raise TpcError(f"The number of blends cannot be {blends}.")
    taken = {solvent.name.casefold() for solvent in known_solvents()}
    for solvent in own:
        if solvent.name.casefold() in taken:
            raise TpcError(f'There is already a solvent "{solvent.name}". Give yours another name.')
        taken.add(solvent.name.casefold())


def _hexane() -> Hansen:
    return next(solvent for solvent in known_solvents() if solvent.name == HEXANE).hansen_mpa05


def _judged(main: Solvent, hansen: Hansen, target: Target) -> Verdict:
    """The verdict on a liquid that is all or mostly ``main``."""
    verdict = target.sphere.verdict(hansen)
    is_doubtful = verdict == "mixes" and main.mixing == "polar" and not target.fit
    return "borderline" if is_doubtful else verdict


def _verdict(solvent: Solvent, target: Target) -> tuple[Verdict, tuple[Note, ...]]:
    """What is known of a solvent comes before its place in the sphere."""
    for test in target.fit.solvents if target.fit else ():
        if test.name == solvent.name:
            return "mixes" if test.dissolved else "poor", () if test.fits else (_TESTED,)
    if solvent.name == CARBON_DIOXIDE:
        return "poor", (_CARBON_DIOXIDE,)
    verdict = _judged(solvent, solvent.hansen_mpa05, target)
    if verdict != target.sphere.verdict(solvent.hansen_mpa05):
        return verdict, (_TOO_POLAR,)
    return verdict, (_GAS,) if solvent.is_gas else ()


def _worst_chem21(parts: Sequence[Solvent]) -> Chem21 | None:
    ranks = [part.chem21 for part in parts if part.chem21]
    return max(ranks, key=CHEM21_RANKS.index) if len(ranks) == len(parts) else None


def _worst_ich_class(parts: Sequence[Solvent]) -> int | None:
    return min(part.ich_class or 0 for part in parts) or None


def _order(verdict: Verdict, *parts: Solvent) -> tuple[float, ...]:
    """A solvent without a class comes after those that have one: it is not known to be safe."""
    chem21 = _worst_chem21(parts)
    return (
        VERDICTS.index(verdict),
        CHEM21_RANKS.index(chem21) if chem21 else len(CHEM21_RANKS),
        -(_worst_ich_class(parts) or 0),
        max(math.inf if part.bp_c is None else part.bp_c for part in parts),
    )


def _ranked(
    solvent: Solvent, sphere: Sphere, verdict: Verdict, notes: tuple[Note, ...]
) -> RankedSolvent:
    return RankedSolvent(
        name=solvent.name,
        distance_mpa05=solvent.hansen_mpa05.distance(sphere.centre),
        red=sphere.red(solvent.hansen_mpa05),
        hansen_mpa05=solvent.hansen_mpa05,
        bp_c=solvent.bp_c,
        chem21=solvent.chem21,
        ich_class=solvent.ich_class,
        food=solvent.food,
        food_use=solvent.food_use,
        cas=solvent.cas,
        source=solvent.source,
        notes=notes,
        verdict=verdict,
        gas=solvent.is_gas,
    )


def _blend(pair: Pair, target: Target) -> SolventBlend:
    a, b, percent = pair.first, pair.second, 100 * pair.fraction
    return SolventBlend(
        name=f"{round(percent)} % {a.name} + {100 - round(percent)} % {b.name}",
        solvents=(a.name, b.name),
        volume_percent=(percent, 100 - percent),
        distance_mpa05=pair.hansen.distance(target.sphere.centre),
        red=target.sphere.red(pair.hansen),
        distance_from_hexane_mpa05=pair.hansen.distance(_hexane()),
        hansen_mpa05=pair.hansen,
        bp_c=(a.bp_c, b.bp_c),
        chem21=_worst_chem21((a, b)),
        ich_class=_worst_ich_class((a, b)),
        verdict=_judged(a, pair.hansen, target),
    )


def _selection_notes(
    only: SolventFilter, own: Sequence[Solvent], kept: Sequence[Solvent]
) -> Iterator[Note]:
    if not kept:
        yield Note("no_solvent", "No solvent passes these filters.")
    if only.food:
        unlisted = sum(not solvent.food for solvent in known_solvents())
        text = (
            f"{unlisted} solvents are hidden as not on the EU list for extracting fats. Directive "
            "2009/32/EC is a positive list: in the EU, a solvent that is not on it may not be used."
        )
        yield Note("not_on_eu_list", text)
    if unknown := sum(only.verdict(solvent) is None for solvent in known_solvents()):
        text = f"The filters hide {unknown} of the solvents for want of a class or a boiling point."
        yield Note("status_unknown", text)
    if own and only != SolventFilter():
        yield Note("own_unfiltered", "Your own solvents are listed whatever the filters say.")
    if unblended := [solvent.name for solvent in own if solvent.mixing is None]:
        text = f"Not offered in blends, for want of a mixing class: {', '.join(unblended)}."
        yield Note("own_unblended", text)


def _no_substitute(solvents: Sequence[Solvent]) -> Note:
    text = "No blend of these solvents is nearer to hexane than its better part alone."
    liquids = [solvent for solvent in solvents if solvent.mixing]
    if liquids:
        nearest = min(liquids, key=lambda solvent: solvent.hansen_mpa05.distance(_hexane()))
        distance = nearest.hansen_mpa05.distance(_hexane())
        text += f" The nearest liquid is {nearest.name}, at {distance:.1f} MPa½."
    return Note("no_substitute", text, ("hexane_substitutes",))
