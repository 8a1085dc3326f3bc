"""From any usual spelling of a triglyceride to the molecule."""

import re
from dataclasses import dataclass

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.forms import Form, split_form
from tpc.molecules.letter_schemes import (
    ALL_LETTERS,
    CLASHING,
    ONLY_TPC,
    SCHEMES,
    Letters,
    checked_letters,
    is_class_label,
    is_po_guessed,
    may_be_a_word,
    schemes_holding,
)
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.spelling import tidy
from tpc.molecules.tag_faults import corrections, not_three_chains, refuse_other_lipids
from tpc.molecules.tag_syntax import split_chains
from tpc.molecules.triglyceride import Triglyceride

# Two names for one molecule, as in "Triolein (OOO)" and "POP (C50:1)".
_GLOSSED = re.compile(r"(.+?) \((.+)\)")
_TOTALS = re.compile(r"(?:ta?g ?|c)?([2-9]\d:\d\d?)|((?:c|cn|ecn) ?[2-9]\d)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class TagReading:
    """A TAG, and what else its name said or left open.

    ``other_reading`` is the molecule in ``common`` letters, where nothing settled L or E.
    """

    tag: Triglyceride
    form: Form | None = None
    positions_known: bool = True
    other_reading: Triglyceride | None = None
    notes: tuple[Note, ...] = ()


def parse_tag(text: str, letters: Letters | None = None) -> TagReading:
    """Read letters, shorthand or a chemical name, with or without a crystal form.

    >>> parse_tag("β′ POSt").tag.name
    'TG 16:0/18:1(9Z)/18:0'
    >>> parse_tag("LLL", letters="common").tag == parse_tag("trilinolein").tag
    True
    """
    letters = checked_letters(letters)
    form, name = split_form(tidy(text))
    try:
        return _read(name, form, letters)
    except UnsupportedNameError:
        raise
    except BadNameError as error:
        if glossed := _read_glossed(name, form, letters):
            return glossed
        refuse_other_lipids(name)
        readable = (guess for guess in corrections(name, error) if _is_readable(guess, letters))
        raise BadNameError(error.problem, next(readable, None)) from None


def _read_glossed(name: str, form: Form | None, letters: Letters | None) -> TagReading | None:
    """A name with another in brackets. They must agree, and that also settles L and E."""
    if not (match := _GLOSSED.fullmatch(name)):
        return None
    sums = filter(None, map(_TOTALS.fullmatch, match.groups()))
    totals = {(each[1] or each[2]).upper().replace(" ", "") for each in sums}
    names = [part for part in match.groups() if not _TOTALS.fullmatch(part)]
    schemes = [s for s in (letters, *SCHEMES) if s and all(_is_readable(n, s) for n in names)]
    if not (names and schemes):
        return None
    for scheme in schemes:
        first, *others = (_read(part, form, scheme) for part in names)
        is_same = all(other.tag.canonical() == first.tag.canonical() for other in others)
        if is_same and totals <= _totals_of(first.tag):
            return first
    raise BadNameError(f'In "{name}", {match[1]} and {match[2]} are different molecules.')


def _totals_of(tag: Triglyceride) -> set[str]:
    """The ways to write a TAG's size: in all, as carbon number, and as equivalent carbon number."""
    carbons, bonds = tag.acyl_carbons, sum(len(acid.double_bonds) for acid in tag.acids)
    return {f"{carbons}:{bonds}", f"C{carbons}", f"CN{carbons}", f"ECN{carbons - 2 * bonds}"}


def _is_readable(name: str, letters: Letters | None) -> bool:
    try:
        _read(name, None, letters)
    except BadNameError:
        return False
    return True


def _read(name: str, form: Form | None, letters: Letters | None) -> TagReading:
    found = split_chains(name)
    if len(found.chains) != 3:
        raise not_three_chains(name, found.chains)
    scheme, notes = _scheme_for(name, found.chains, letters)
    tag = _tag_from(found.chains, scheme or "tpc", notes)
    if is_po_guessed(name, found.chains):
        notes.append(Note("case_assumed", f'In "{name}", PO was read as Po, palmitoleic acid.'))
    if may_be_a_word(name):
        notes.append(Note("case_assumed", f'"{name}" was read as the letters {name.upper()}.'))
    other = None
    if scheme is None:
        other = _tag_from(found.chains, "common", [])
        notes.append(_open_letters_note(found.chains, other))
    if not found.positions_known and not tag.is_single_acid:
        notes.append(_open_positions_note(tag))
    positions_known = found.positions_known or tag.is_single_acid
    return TagReading(tag, form, positions_known, other, tuple(dict.fromkeys(notes)))


def _scheme_for(
    name: str, chains: tuple[str, ...], chosen: Letters | None
) -> tuple[Letters | None, list[Note]]:
    """The scheme to read in, or None where the name is open and the schemes differ on it."""
    possible = schemes_holding(chains)
    clashes = not CLASHING.isdisjoint(chains)
    if not possible:
        raise BadNameError(f'"{name}" mixes tpc letters with common letters. Keep to one scheme.')
    if {"L", "Li"} <= set(chains) and (chosen != "tpc" or chosen not in possible):
        raise BadNameError(
            f'"{name}" has both L and Li, so one of them is not linoleic acid. Write La for '
            "lauric, Li for linoleic, Ln for linolenic and Lg for lignoceric."
        )
    if chosen and chosen not in possible and (clashes or is_class_label(chains)):
        raise BadNameError(f'"{name}" has a letter that the {chosen} letters do not have.')
    if is_class_label(chains):
        text = f'In "{name}", U is butyric acid and S stearic, not unsaturated and saturated.'
        return "tpc", [Note("class_letters", text)]
    if chosen in possible:
        return chosen, []
    # J has no other meaning, but papers use G for gadoleic, R for ricinoleic and D for DHA.
    if chosen == "common" and (borrowed := sorted(ONLY_TPC.intersection(chains) - {"J"})):
        text = f'"{name}" is not in common letters: read with {_meanings(borrowed, "tpc")}.'
        return "tpc", [Note("letters_assumed", text)]
    return None if clashes and len(possible) > 1 else possible[0], []


def _tag_from(chains: tuple[str, ...], scheme: Letters, notes: list[Note]) -> Triglyceride:
    acids: list[FattyAcid] = []
    for chain in chains:
        if chain in ALL_LETTERS:
            acids.append(SCHEMES[scheme][chain])
        else:
            reading = parse_acid(f"{chain}:0" if chain.isdigit() else chain)
            acids.append(reading.acid)
            notes.extend(reading.notes)
    return Triglyceride(*acids)


def _open_letters_note(chains: tuple[str, ...], other: Triglyceride) -> Note:
    letters = sorted(CLASHING.intersection(chains))
    return Note(
        "letters_assumed",
        f"Read in tpc letters, with {_meanings(letters, 'tpc')}. "
        f"Most papers use {_meanings(letters, 'common')}, "
        f"giving {other.name}: for that, choose the common letters (--letters common).",
    )


def _meanings(letters: list[str], scheme: Letters) -> str:
    return " and ".join(f"{x} as {common_name(SCHEMES[scheme][x])} acid" for x in letters)


def _open_positions_note(tag: Triglyceride) -> Note:
    others = [isomer.name for isomer in tag.other_isomers()]
    return Note(
        "positions_open",
        "The name leaves the chains' positions open, so they were taken as written. "
        f"It could also be {' or '.join(others)}.",
    )
