"""A table as rows of text, whatever file it came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.tables.options import Limits

# As much as a spreadsheet's cell holds.
LONGEST_CELL = 32_767

# A table's header and its first names are looked for among this many rows.
HEAD_ROWS = 400

_SHOWN_LENGTH = 60


class NoTableError(TpcError):
    """A sheet holds nothing of the kind asked for, so another sheet may be tried."""


class Row(NamedTuple):
    """Trimmed cells, and the row's number as a spreadsheet would show it."""

    number: int
    cells: Sequence[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Hidden(NamedTuple):
    """The rows (by number) and columns (from 0) that a spreadsheet does not show."""

    rows: frozenset[int] = frozenset()
    columns: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class Sheet:
    """``rows()`` starts a new pass over the rows that are not blank.

    ``name`` names a sample that has no name of its own; ``origin`` says what was read, and how.
    ``dialect`` names the way in which text was cut at ``separator``. A workbook's sheet has a
    ``title``, one of the workbook's ``titles``.
    """

    name: str
    origin: str
    rows: Callable[[], Iterator[Row]]
    separator: str | None = None
    dialect: str | None = None
    title: str = ""
    titles: tuple[str, ...] = ()
    hidden: Hidden = field(default_factory=Hidden)


def trimmed(cells: Iterable[str]) -> list[str]:
    """The cells without space around them, and without the empty ones at the end."""
    # Stripping would lose the kind of a cell that is more than a str.
    kept = [cell.strip() if type(cell) is str else cell for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return kept


def check_size(rows: int, cells: int, limits: Limits) -> None:
    """Refuse a table beyond the limits."""
    for count, most, unit in ((rows, limits.rows, "rows"), (cells, limits.cells, "cells")):
        if count > most:
            raise TpcError(
                f"The table has more than the limit of {most:,} {unit}. "
                "Split it into several files."
            )


def quoted(text: str) -> str:
    """A user's text, fit to stand in a message."""
    shown = text if len(text) <= _SHOWN_LENGTH else text[: _SHOWN_LENGTH - 1] + "…"
    return '"' + "".join(c if c.isprintable() else " " for c in shown) + '"'


def column_letter(column: int) -> str:
    """A column's letter in a spreadsheet, counting from 0.

    >>> column_letter(0), column_letter(25), column_letter(26)
    ('A', 'Z', 'AA')
    """
    more, last = divmod(column, 26)
    return (column_letter(more - 1) if more else "") + chr(ord("A") + last)


@lru_cache(maxsize=1024)
def column_index(letters: str) -> int:
    """The inverse of ``column_letter``."""
    if not re.fullmatch("[A-Z]{1,4}", letters):
        raise ValueError(f"{quoted(letters)} is no column's letter")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def column_label(headings: Sequence[str], column: int) -> str:
    """How a message names a column."""
    return quoted(headings[column]) if headings[column] else f"column {column_letter(column)}"


def column_key(headings: Sequence[str], column: int) -> str:
    """The text by which ``find_column`` finds this column."""
    for key in (headings[column], column_letter(column)):
        if key and _find(headings, key) == column:
            return key
    return str(column + 1)


def find_column(headings: Sequence[str], wanted: str) -> int:
    """The column with this heading, or else with this letter or number."""
    if (column := _find(headings, wanted)) is None:
        known = ", ".join(column_label(headings, i) for i in range(min(len(headings), 30)))
        raise TpcError(f"There is no column {quoted(wanted)}. The table has: {known}.")
    return column


def _find(headings: Sequence[str], wanted: str) -> int | None:
    columns = range(len(headings))
    for keys in (headings, map(column_letter, columns), (str(i + 1) for i in columns)):
        for column, key in enumerate(keys):
            if key.casefold() == wanted.strip().casefold():
                return column
    return None


def distinct_names(names: Iterable[str], taken: Iterable[str] = ()) -> tuple[str, ...]:
    """The names, numbered where one repeats or is ``taken``.

    >>> distinct_names(["lot", "lot", "model"], taken=["model"])
    ('lot', 'lot (2)', 'model (2)')
    """
    counts = dict.fromkeys(taken, 1)
    distinct = []
    for stem in names:
        name = stem
        while name in counts:
            counts[stem] += 1
            name = f"{stem} ({counts[stem]})"
        counts[name] = 1
        distinct.append(name)
    return tuple(distinct)
