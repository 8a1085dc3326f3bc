"""A profile whose acids are written as letters: P, St, O, L, Ln."""

from collections.abc import Collection

from tpc.core.errors import AmbiguousInputError
from tpc.molecules.letter_schemes import (
    ALL_LETTERS,
    CLASHING,
    ONLY_TPC,
    SCHEMES,
    Letters,
    schemes_holding,
)
from tpc.molecules.letters import LETTER_CHOICES


def are_acid_letters(labels: Collection[str]) -> bool:
    """Whether labels list acids by letter, and not samples A, B, C: oleic is in every fat."""
    return "O" in labels and len(ALL_LETTERS.intersection(labels)) > 1


def acids_by_letter(labels: Collection[str], chosen: Letters | None) -> dict[str, str]:
    """The code of each letter among the labels, if they list acids.

    N may count replicates and T be a temperature, so letters of ``tpc`` alone must be chosen.

    >>> acids_by_letter(["Oil", "St", "O", "L"], None)
    {'St': '18:0', 'O': '18:1(9Z)', 'L': '18:2(9Z,12Z)'}
    """
    scheme = SCHEMES[chosen or "common"]
    letters = [label for label in labels if label in scheme]
    if not are_acid_letters(letters):
        return {}
    is_open = not CLASHING.isdisjoint(letters) or not ONLY_TPC.isdisjoint(labels)
    if not chosen and is_open and len(schemes_holding(letters)) > 1:
        cause = "The acids are written as letters, and nothing says in which scheme."
        raise AmbiguousInputError(cause, "letters", LETTER_CHOICES)
    return {letter: scheme[letter].shorthand for letter in letters}
