"""The letter scheme of a whole table."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from tpc.core.notes import Note
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import LETTER_CHOICES, doubt_about_letters, settle_letters
from tpc.tables.cells.numbers import read_number
from tpc.tables.cells.recognising import bare_name
from tpc.tables.grid import Row
from tpc.tables.summary import Account

# Headings that only TPC 2.0's files have.
_TPC2_HEADING = re.compile(r"ref[ _-]?id|(?:h|tm)[ _-]beta ?p", re.IGNORECASE)
_LEGEND = re.compile(r"(?<![\w/-])L ?[,:=–—(-] ?(?i:(laur|linole)(?:ic|ate|o?yl))")
# Saturated, mono-, di- and triunsaturated, as in SMD: not proof of the letters D and T.
_MAY_BE_A_CLASS = re.compile(r"(?=.*[SM])[SMDT]{3}")


class FileLetters(NamedTuple):
    """A table's scheme, and a warning for the results if it rests on little."""

    scheme: Letters | None = None
    doubt: Note | None = None


def declared_letters(headings: Iterable[str], rows: Iterable[Row]) -> Letters | None:
    """The scheme that a legend such as "L, linoleic" states; ``tpc`` under TPC 2.0's headings."""
    wording = (", ".join(row.cells) for row in rows if not any(map(read_number, row.cells)))
    stated = {match[1].lower() for text in wording for match in _LEGEND.finditer(text)}
    if len(stated) == 1:
        return "tpc" if stated == {"laur"} else "common"
    return "tpc" if any(map(_TPC2_HEADING.fullmatch, headings)) else None


def file_letters(names: Iterable[str], chosen: Letters | None, account: Account) -> FileLetters:
    """The scheme of these names, which goes into the account."""
    found = FileLetters(chosen) if chosen else _inferred(names)
    if found.scheme:
        meaning = next(choice.label for choice in LETTER_CHOICES if choice.value == found.scheme)
        account.say(f"Letters: {found.scheme} ({meaning}).")
    if found.doubt:
        account.warn(found.doubt)
    return found


def _inferred(names: Iterable[str]) -> FileLetters:
    # A name with three codes in it has no letters, and most long lists are of such names.
    lettered = [name for name in dict.fromkeys(names) if name.count(":") < 3]
    distinct = [name for name in map(bare_name, lettered) if not _MAY_BE_A_CLASS.fullmatch(name)]
    # Among names in capitals, a stray word settles nothing.
    capitals = [name for name in distinct if not (name.isalpha() and name[1:].islower())]
    scheme = settle_letters(capitals) if len(capitals) < len(distinct) else None
    scheme = scheme or settle_letters(distinct)
    return FileLetters(scheme, doubt_about_letters(distinct) if scheme == "tpc" else None)
