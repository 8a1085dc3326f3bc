"""From any usual spelling of a triglyceride to the molecule."""

from dataclasses import dataclass

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.display import display_name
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
    meanings,
    schemes_holding,
)
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.other_lipids import refuse_other_lipids
from tpc.molecules.spelling import tidy
from tpc.molecules.tag_faults import corrections, not_three_chains, refuse_if_incomplete
from tpc.molecules.tag_glosses import Chains, agree, is_class_and_totals, two_parts
from tpc.molecules.tag_syntax import split_chains
from tpc.molecules.triglyceride import Triglyceride

# Papers in common letters also use these, for acids that the common letters lack.
_OTHER_MEANINGS = {"G": "gadoleic acid", "R": "ricinoleic acid", "D": "DHA"}
_CLASS_ABBREVIATIONS = {
    "DAG": "diglycerides",
    "MAG": "monoglycerides",
    "FFA": "free fatty acids",
    "MCT": "medium-chain triglycerides",
}


@dataclass(frozen=True, slots=True)
class TagReading:
    """A TAG, and what else its name said or left open.

    Attributes:
        tag: The molecule.
        form: The crystal form written with the name, or None.
        positions_known: False where the name does not say which chain is where.
        other_reading: The molecule in ``common`` letters, where nothing settled L or E.
        notes: Anything that was assumed in reading the name.
    """

    tag: Triglyceride
    form: Form | None = None
    positions_known: bool = True
    other_reading: Triglyceride | None = None
    notes: tuple[Note, ...] = ()


def parse_tag(text: str, letters: Letters | None = None) -> TagReading:
    """Read the name of a triglyceride.

    Args:
        text: Letters, shorthand or a chemical name, with or without a crystal form. Several
            names at once, as in ``"LLL (18:2/18:2/18:2)"``, must agree.
        letters: ``"common"`` (L is linoleic and E elaidic) or ``"tpc"`` (lauric and erucic).
            Without it a name that settles neither is read as ``"tpc"``, with a warning.

    Returns:
        The molecule, with what its name left open.

    Raises:
        BadNameError: The name cannot be read, or is that of something outside the models.

    Example:
        >>> parse_tag("β′ POSt").tag.name
        'TG 16:0/18:1(9Z)/18:0'
        >>> parse_tag("LLL", letters="common").tag == parse_tag("trilinolein").tag
        True

    Reference:
        The normal form is the shorthand of LIPID MAPS.
    """
    letters = checked_letters(letters)
    form, name = split_form(tidy(text))
    try:
        return _read(name, form, letters)
    except BadNameError as error:
        fault = error
    together, conflict = _read_together(name, form, letters)
    if together:
        return together
    refuse_other_lipids(name)
    refuse_if_incomplete(name)
    if conflict or isinstance(fault, UnsupportedNameError):
        raise conflict or fault
    readable = (guess for guess in corrections(name, fault) if _reading(guess, letters))
    raise BadNameError(fault.problem, next(readable, None))


def _read_together(
    name: str, form: Form | None, letters: Letters | None
) -> tuple[TagReading | None, BadNameError | None]:
    """Two names for one molecule, or else their conflict. That they agree settles L and E."""
    conflict = None
    for first, second in two_parts(name):
        if is_class_and_totals(first, second):
            continue
        pairs = {s: (_reading(first, s, form), _reading(second, s, form)) for s in SCHEMES}
        verdicts = {s: agree(first, second, *map(_chains, pair)) for s, pair in pairs.items()}
        if schemes := [scheme for scheme, verdict in verdicts.items() if verdict]:
            scheme = letters if letters in schemes or len(schemes) > 1 else schemes[0]
            readings = filter(None, (_reading(part, scheme, form) for part in (first, second)))
            return max(readings, key=_certainty), None
        if False in verdicts.values():
            coded = next((part for part in (first, second) if part.count(":") == 3), None)
            conflict = conflict or BadNameError(
                f'In "{name}", {first} and {second} are different molecules.',
                coded if coded and _reading(coded, letters) else None,
            )
    return None, conflict


def _chains(reading: TagReading | None) -> Chains | None:
    return Chains(reading.tag, reading.positions_known) if reading else None


def _certainty(reading: TagReading) -> tuple[bool, int]:
    return reading.positions_known, -len(reading.notes)


def _reading(name: str, letters: Letters | None, form: Form | None = None) -> TagReading | None:
    try:
        own_form, bare = split_form(name)
        return _read(bare, form or own_form, letters)
    except BadNameError:
        return None


def _read(name: str, form: Form | None, letters: Letters | None) -> TagReading:
    found = split_chains(name)
    if len(found.chains) != 3:
        raise not_three_chains(name, found.chains)
    scheme, notes = _scheme_for(name, found.chains, letters)
    tag = _tag_from(found.chains, scheme or "tpc", notes)
    if is_po_guessed(name, found.chains):
        # POPC and its like are phospholipids.
        refuse_other_lipids(name)
        notes.append(Note("case_assumed", f'In "{name}", PO was read as Po, palmitoleic acid.'))
    if may_be_a_word(name):
        notes.append(Note("case_assumed", f'"{name}" was read as the letters {name.upper()}.'))
    other = None
    if scheme is None:
        other = _tag_from(found.chains, "common", [])
        notes.append(_open_letters_note(found.chains, tag, other))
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
    scheme = None if clashes and len(possible) > 1 else possible[0]
    return scheme, _doubts_about_tpc_letters(name, chains, chosen)


def _doubts_about_tpc_letters(
    name: str, chains: tuple[str, ...], chosen: Letters | None
) -> list[Note]:
    """For letters that only ``tpc`` has, where that scheme was not chosen."""
    letters = sorted(ONLY_TPC.intersection(chains) - {"J"})
    if name in _CLASS_ABBREVIATIONS:
        text = f'"{name}" usually stands for {_CLASS_ABBREVIATIONS[name]}, but was read as three '
        return [Note("class_letters", f"{text}acids, with {meanings(letters, 'tpc')}.")]
    # J has no other meaning, so a name with one is surely in tpc letters.
    others = [f"{x} for {_OTHER_MEANINGS[x]}" for x in letters if x in _OTHER_MEANINGS]
    if not (letters if chosen else others and "J" not in chains and not may_be_a_word(name)):
        return []
    text = f'"{name}" was read with {meanings(letters, "tpc")}'
    text += ", as the common letters have no such letter." if chosen else "."
    if others:
        text += f" Some papers write {' and '.join(others)}: for that, give the chains as codes."
    return [Note("letters_assumed", text)]


def _tag_from(chains: tuple[str, ...], scheme: Letters, notes: list[Note]) -> Triglyceride:
    acids: list[FattyAcid] = []
    for chain in chains:
        if chain in ALL_LETTERS:
            acids.append(SCHEMES[scheme][chain])
        else:
            reading = parse_acid(f"{chain}:0" if chain.isdigit() else chain)
            if reading.passed_over:
                raise BadNameError(f'In "{chain}", "{reading.passed_over}" is not understood.')
            acids.append(reading.acid)
            notes.extend(reading.notes)
    return Triglyceride(*acids)


def _open_letters_note(chains: tuple[str, ...], tag: Triglyceride, other: Triglyceride) -> Note:
    letters = sorted(CLASHING.intersection(chains))
    return Note(
        "letters_assumed",
        f"This name has two readings. The result is for {display_name(tag)}, with "
        f"{meanings(letters, 'tpc')}. Most papers have {meanings(letters, 'common')}: for that, "
        f"write {display_name(other)} or choose the common letters, which give {other.name}.",
    )


def _open_positions_note(tag: Triglyceride) -> Note:
    others = [display_name(isomer) for isomer in tag.other_isomers()]
    return Note(
        "positions_open",
        f"The name does not say which chain is where. The result is for {display_name(tag)}. "
        f"It could also be {' or '.join(others)}.",
    )
