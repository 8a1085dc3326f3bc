"""A sample built from its rows: by mass, summing to 100, with all that was changed on the way."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from tpc.core.errors import TpcError, choosing
from tpc.core.notes import Note
from tpc.molecules.mixtures import (
    AcidProfile,
    LeftOut,
    Sample,
    TagMixture,
    mass_percents,
    mole_fractions,
    scaled_to,
)
from tpc.tables.cells.numbers import is_whole
from tpc.tables.cells.recognising import NameKind
from tpc.tables.compositions.tallying import Tally
from tpc.tables.grid import quoted
from tpc.tables.layout.value import Amounts, Position
from tpc.tables.summary import listing

MOST_LEFT_OUT_PERCENT = 10.0

# How many of glycerol's three positions each profile stands for.
_WEIGHTS: dict[Position, int] = {"sn-1": 1, "sn-2": 1, "sn-3": 1, "sn-1,3": 2}


class LeftOutError(TpcError):
    """Too much of a sample lies outside the models. ``cause`` does not mention the flag."""

    def __init__(self, cause: str, percent: float) -> None:
        self.cause, self.percent = cause, percent
        option = choosing("allow_left_out")
        super().__init__(f"{cause} To compute the rest all the same, choose {option}.")


class Profile(NamedTuple):
    """One series as mass percent of acids or of TAGs."""

    mass_percent: dict[Any, float]
    left_out: tuple[LeftOut, ...]
    notes: list[Note]
    total: float


def profile_of(name: str, found: Tally, basis: Amounts, *, allow_left_out: bool) -> Profile:
    """The shares of one series. ``name`` names it in messages."""
    amounts: dict[Any, float] = {}
    for part in found.parts:
        for molecule in part.label.molecules if part.amount else ():
            share = part.amount / len(part.label.molecules)
            amounts[molecule] = amounts.get(molecule, 0.0) + share
    total = sum(part.amount for part in found.parts)
    left_out = tuple(
        LeftOut(part.entry.label or part.entry.where, 100 * part.amount / total, part.label.reason)
        for part in found.parts
        if part.amount and not part.label.molecules
    )
    if not amounts:
        outside = f" Left out: {_listed(left_out)}." if left_out else ""
        raise TpcError(f"{quoted(name)} has no amount above zero that the models cover.{outside}")
    notes = [*_left_out_notes(name, left_out, allow_left_out), *_row_notes(found)]
    if not is_whole(total, 0.01):
        text = f"The amounts sum to {total:.8g}, not 100: they were normalised."
        if found.absent:
            text += f" Taken as zero: {listing(quoted(entry.label) for entry in found.absent)}."
        notes.append(Note("normalised", text))
    if basis == "mole":
        notes.append(Note("by_mole", "The amounts were read by mole, and converted to mass."))
    masses = mass_percents(amounts) if basis == "mole" else scaled_to(100, amounts)
    return Profile(masses, left_out, notes, total)


def _listed(left_out: tuple[LeftOut, ...]) -> str:
    largest = sorted(left_out, key=lambda part: -part.percent)
    return listing(f"{quoted(p.label)} ({p.percent:.3g} %, {p.reason})" for p in largest)


def _left_out_notes(name: str, left_out: tuple[LeftOut, ...], allowed: bool) -> list[Note]:
    percent = sum(part.percent for part in left_out)
    if round(percent, 9) > MOST_LEFT_OUT_PERCENT and not allowed:
        raise LeftOutError(
            f"{percent:.4g} % of {quoted(name)} would be left out: {_listed(left_out)}. Above "
            f"{MOST_LEFT_OUT_PERCENT:g} %, the rest may not stand for the whole.",
            percent,
        )
    text = f"{percent:.2f} % was left out, and the rest scaled to 100: {_listed(left_out)}."
    return [Note("left_out", text)] if left_out else []


def _row_notes(found: Tally) -> list[Note]:
    present = [part for part in found.parts if part.amount and part.label.molecules]
    notes = [note for part in present for note in part.label.notes]
    if pairs := [quoted(p.entry.label) for p in present if len(p.label.molecules) > 1]:
        text = f"Co-eluting components were split evenly: {listing(pairs)}."
        notes.append(Note("co_eluting", text))
    rows: dict[object, list[str]] = {}
    for part in present:
        rows.setdefault(part.label.molecules, []).append(quoted(part.entry.label))
    if repeats := [" + ".join(labels[:4]) for labels in rows.values() if len(labels) > 1]:
        text = f"Rows for the same molecule were added: {listing(repeats)}."
        notes.append(Note("rows_added", text))
    return notes


def sample_of(
    name: str, kind: NameKind, profiles: Mapping[Position, Profile], whole: Tally | None
) -> Sample:
    """The sample that the profiles of its positions describe. ``whole`` is that of them all."""
    main = profiles.get("all") or _from_positions(name, profiles)
    notes = list(main.notes)
    if kind == "tag":
        forms = {part.label.form for part in whole.parts} - {None} if whole else set()
        if len(forms) > 1:
            text = "The rows name different crystal forms, so none of them was used."
            notes.append(Note("forms_differ", text))
        form = forms.pop() if len(forms) == 1 else None
        return TagMixture(name, main.mass_percent, form, main.left_out, _distinct(notes))
    if middle := profiles.get("sn-2"):
        if is_whole(main.total) and middle.total > 1.15 * main.total:
            raise TpcError(
                f"The sn-2 amounts of {quoted(name)} sum to {middle.total:.4g}. Give the make-up "
                "of the sn-2 position, which sums to 100, not each acid's share found there."
            )
        own = [note for note in middle.notes if note not in notes]
        notes += [note.prefixed("At sn-2: ") for note in own]
    sn2 = middle.mass_percent if middle else None
    profile = AcidProfile(name, main.mass_percent, sn2, None, main.left_out, _distinct(notes))
    if not (middle and "sn-1" in profiles and "sn-3" in profiles):
        return profile
    sn1, sn3 = profiles["sn-1"].mass_percent, profiles["sn-3"].mass_percent
    return replace(profile, sn1_mass_percent=sn1, sn3_mass_percent=sn3)


def _distinct(notes: list[Note]) -> tuple[Note, ...]:
    return tuple(dict.fromkeys(notes))


def _from_positions(name: str, profiles: Mapping[Position, Profile]) -> Profile:
    """The whole fat as the mean, by mole, of its three positions."""
    used: tuple[Position, ...] = ("sn-1", "sn-2", "sn-3")
    if "sn-1,3" in profiles:
        used = ("sn-1,3", "sn-2")
    if not all(position in profiles for position in used):
        raise TpcError(
            f"{quoted(name)} has amounts for {' and '.join(profiles)}, but none for the whole fat."
        )
    moles: dict[Any, float] = {}
    left_out = []
    for position in used:
        weight = _WEIGHTS[position] / 3
        for acid, fraction in mole_fractions(profiles[position].mass_percent).items():
            moles[acid] = moles.get(acid, 0.0) + weight * fraction
        left_out += [
            LeftOut(f"{part.label} at {position}", part.percent * weight, part.reason)
            for part in profiles[position].left_out
        ]
    notes = [note for position in used for note in profiles[position].notes]
    notes.append(Note("from_positions", "The whole fat was taken as the mean of its positions."))
    return Profile(mass_percents(moles), tuple(left_out), notes, profiles["sn-2"].total)
