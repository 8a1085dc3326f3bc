"""A profile whose acids are written as letters: P, St, O, L, Ln."""

from collections.abc import Sequence
from itertools import zip_longest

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
from tpc.tables.cells.recognising import evidence
from tpc.tables.grid import Row, trimmed
from tpc.tables.summary import Account

# Such a profile is short, and a long table is not searched for one.
_MOST_CELLS = 20_000


def acids_by_letter(labels: Sequence[str], chosen: Letters | None) -> dict[str, str]:
    """The code of each letter among the labels, if they list acids and not samples A, B, C.

    N may count replicates and T be a temperature, so letters of ``tpc`` alone must be chosen.

    >>> acids_by_letter(["Oil", "St", "O", "L"], None)
    {'St': '18:0', 'O': '18:1(9Z)', 'L': '18:2(9Z,12Z)'}
    """
    scheme = SCHEMES[chosen or "common"]
    letters = [label for label in labels if label in scheme]
    if "O" not in letters or len(set(letters)) < 2:
        return {}
    is_open = not CLASHING.isdisjoint(letters) or not ONLY_TPC.isdisjoint(labels)
    if not chosen and is_open and len(schemes_holding(letters)) > 1:
        cause = "The acids are written as letters, and nothing says in which scheme."
        raise AmbiguousInputError(cause, "letters", LETTER_CHOICES)
    return {letter: scheme[letter].shorthand for letter in letters}


def with_acids_spelt_out(rows: list[Row], chosen: Letters | None, account: Account) -> list[Row]:
    """The rows, with codes for a column or a row of letters if nothing else names a molecule."""
    grid = [row.cells for row in rows]
    if len(grid) * max(map(len, grid)) > _MOST_CELLS or not any("O" in cells for cells in grid):
        return rows
    texts = {text for cells in grid for text in cells}
    if sum(bool(evidence(text, "acid") or evidence(text, "tag")) for text in texts) > 1:
        return rows
    columns = [list(column) for column in zip_longest(*grid, fillvalue="")]
    across = [list(cells) for cells in grid]
    line = max([*columns, *across], key=lambda cells: len(ALL_LETTERS.intersection(cells)))
    if not (codes := acids_by_letter(line, chosen)):
        return rows
    account.say(f"Letters: {', '.join(f'{letter} is {code}' for letter, code in codes.items())}.")
    line[:] = [codes.get(text, text) for text in line]
    if any(line is column for column in columns):
        across = [trimmed(cells) for cells in zip(*columns, strict=True)]
    return [Row(row.number, cells) for row, cells in zip(rows, across, strict=True)]
