"""Letters across many names: which scheme a file uses, and short labels that need none."""

from collections.abc import Iterable
from typing import TypedDict

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.core.notes import Note
from tpc.molecules.display import display_name
from tpc.molecules.forms import split_form
from tpc.molecules.letter_schemes import (
    CASED_LETTERS,
    CLASHING,
    ONLY_TPC,
    SCHEMES,
    Letters,
    checked_letters,
    is_class_label,
    is_po_guessed,
    meanings,
    schemes_holding,
)
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.spelling import tidy
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.tag_syntax import split_chains
from tpc.molecules.triglyceride import Triglyceride

LETTER_CHOICES = (
    Choice("common", "L is linoleic and E elaidic, as in most papers"),
    Choice("tpc", "L is lauric and E erucic"),
)

# Words that happen to spell a TAG, and so say nothing about a file's letters.
_ORDINARY_WORDS = {"sum", "and", "end", "fat", "nan", "ref", "std", "sem", "unk", "tot", "tbd"}

_LETTER_OF = {
    scheme: {acid: x for x, acid in reversed(letters.items()) if x not in CASED_LETTERS}
    for scheme, letters in SCHEMES.items()
}


def settle_letters(names: Iterable[str], chosen: Letters | None = None) -> Letters | None:
    """The scheme in which to read all of ``names``, or None where it makes no difference.

    >>> settle_letters(["OOL", "POSt"])
    'common'
    """
    if chosen:
        return checked_letters(chosen)
    witnesses: dict[Letters, str] = {}
    open_name = None
    used: set[str] = set()
    for name in dict.fromkeys(names):
        chains = _chains(name)
        if is_po_guessed(name, chains):
            continue
        used.update(chains)
        possible = schemes_holding(chains)
        if len(possible) == 1:
            witnesses.setdefault(possible[0], name)
        elif possible and not CLASHING.isdisjoint(chains):
            open_name = open_name or name
    if {"L", "Li"} <= used:
        raise AmbiguousInputError(
            "The names have both L and Li. Li is read as linoleic acid: if it means lignoceric "
            "here, write Lg. L may be lauric or linoleic acid.",
            "letters",
            LETTER_CHOICES,
        )
    if len(witnesses) == 1:
        return next(iter(witnesses))
    if open_name is None:
        return None
    cause = "nothing in the file says which"
    if witnesses:
        cause = f'the file has both "{witnesses["tpc"]}" (tpc) and "{witnesses["common"]}" (common)'
    raise AmbiguousInputError(
        f'In names such as "{open_name}", L may be lauric or linoleic acid, and E erucic or '
        f"elaidic; {cause}.",
        "letters",
        LETTER_CHOICES,
    )


def doubt_about_letters(names: Iterable[str]) -> Note | None:
    """A warning for names that settled themselves as ``tpc``, perhaps by one stray letter.

    Papers in common letters also write G for gadoleic acid or D for DHA, but never J.
    """
    chains = {name: _chains(name) for name in names}
    used = {chain for each in chains.values() for chain in each}
    witness = next((name for name, each in chains.items() if ONLY_TPC.intersection(each)), None)
    if witness is None or "J" in used or CLASHING.isdisjoint(used):
        return None
    return Note(
        "letters_assumed",
        f'L was read as lauric acid and E as erucic, only because "{witness}" is in tpc letters. '
        "If L is linoleic, as in most papers, these results are wrong: write such names as codes "
        "and choose the common letters.",
    )


def depends_on_letters(name: str) -> bool:
    """Whether the name has an L or an E, which the schemes read differently."""
    return not CLASHING.isdisjoint(_chains(name))


class Reading(TypedDict):
    """What a name is in one scheme."""

    letters: Letters
    display_name: str
    meaning: str


def two_readings(name: str) -> list[Reading]:
    """The name in each scheme, or nothing if it does not leave the scheme open.

    >>> [(each["display_name"], each["meaning"]) for each in two_readings("PLP")]
    [('PLaP', 'L as lauric acid'), ('PLiP', 'L as linoleic acid')]
    """
    try:
        reading = parse_tag(name)
    except BadNameError:
        return []
    if not (other := reading.other_reading):
        return []
    changed = {one for one, two in zip(reading.tag.acids, other.acids, strict=True) if one != two}
    open_letters = sorted(x for x in CLASHING if SCHEMES["tpc"][x] in changed)
    return [
        Reading(letters=s, display_name=display_name(tag), meaning=meanings(open_letters, s))
        for s, tag in zip(SCHEMES, (reading.tag, other), strict=True)
    ]


def _chains(name: str) -> tuple[str, ...]:
    """The name's chains, if it can bear witness to a scheme."""
    try:
        bare = split_form(tidy(name))[1]
        chains = split_chains(bare).chains
    except BadNameError:
        return ()
    is_word = bare.lower() in _ORDINARY_WORDS
    return () if len(chains) != 3 or is_word or is_class_label(chains) else chains


def short_name(tag: Triglyceride) -> str:
    """The value of the key ``short_name``, which programs match on. Screens use `display_name`.

    >>> from tpc.molecules.tag_names import parse_tag
    >>> [short_name(parse_tag(name).tag) for name in ("POSt", "trilaurin", "PJP", "P17P")]
    ['POS', 'LaLaLa', 'PJP', '16:0/17:0/16:0']
    """
    for scheme, letter_of in _LETTER_OF.items():
        letters = [letter_of.get(acid, "") for acid in tag.acids]
        # A lone L or E is avoided in tpc letters, where a reader would likely mistake it.
        settled = scheme == "common" and schemes_holding(letters) == [scheme]
        label = "".join(letters)
        clear = label != "TAG" and not is_class_label(letters)
        if all(letters) and clear and (settled or CLASHING.isdisjoint(letters)):
            return label
    return tag.name.removeprefix("TG ")
