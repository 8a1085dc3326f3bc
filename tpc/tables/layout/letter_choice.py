"""The letter scheme of a whole table."""

import re
from collections.abc import Iterable

from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import LETTER_CHOICES, settle_letters

# Headings that only TPC 2.0's files have.
_TPC2_HEADING = re.compile(r"ref[ _-]?id|(?:h|tm)[ _-]beta ?p", re.IGNORECASE)
# Saturated, mono-, di- and triunsaturated, as in SMD: not proof of the letters D and T.
_MAY_BE_A_CLASS = re.compile(r"(?=.*[SM])[SMDT]{3}")


def declared_letters(headings: Iterable[str]) -> Letters | None:
    """``tpc`` if the headings are those of TPC 2.0."""
    return "tpc" if any(map(_TPC2_HEADING.fullmatch, headings)) else None


def file_letters(names: Iterable[str], chosen: Letters | None) -> Letters | None:
    """The scheme of these names. Among names in capitals, a stray word settles nothing."""
    distinct = [name for name in dict.fromkeys(names) if not _MAY_BE_A_CLASS.fullmatch(name)]
    capitals = [name for name in distinct if not (name.isalpha() and name[1:].islower())]
    if len(capitals) < len(distinct) and (letters := settle_letters(capitals, chosen)):
        return letters
    return settle_letters(distinct, chosen)


def letters_line(letters: Letters) -> str:
    """The scheme, in words for a summary."""
    meaning = next(choice.label for choice in LETTER_CHOICES if choice.value == letters)
    return f"Letters: {letters} ({meaning})."
