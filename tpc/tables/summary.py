"""What a reader understood of a table, told back to the user."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tpc.core.notes import Note
from tpc.tables.grid import Row, Sheet, column_label, quoted
from tpc.tables.layout.value import TableKind
from tpc.tables.layout.words import KIND_WORDS

_MOST_LISTED = 8


@dataclass(frozen=True, slots=True)
class Summary:
    """How a table was read.

    Attributes:
        kind: What the table was taken for.
        lines: Sentences on the columns used and the rows passed over.
        notes: Warnings on the reading, which belong on every result that rests on it.
    """

    kind: TableKind
    lines: tuple[str, ...]
    notes: tuple[Note, ...] = ()


class Account:
    """A summary in the making."""

    def __init__(self, sheet: Sheet) -> None:
        self._origin = sheet.origin
        self._lines: dict[str, None] = {}
        self._columns: dict[str, dict[str, None]] = {}
        self._skipped: dict[str, dict[str, None]] = {}
        self.notes: list[Note] = []

    def say(self, line: str) -> None:
        self._lines[line] = None

    def warn(self, note: Note) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def skip(self, where: str, label: str, reason: str) -> None:
        """Record a row that takes no part in the result."""
        self._skipped.setdefault(reason, {})[f"{where} {quoted(label)}" if label else where] = None

    def skip_row(self, row: Row, reason: str = "text") -> None:
        self.skip(f"row {row.number}", next(filter(None, row.cells)), reason)

    def columns(self, role: str, headings: Sequence[str], columns: Iterable[int]) -> None:
        for column in columns:
            self._columns.setdefault(role, {})[column_label(headings, column)] = None

    def summary(self, kind: TableKind) -> Summary:
        lines = (
            f"Read {self._origin} as {KIND_WORDS[kind]}.",
            *(f"{role}: {listing(labels)}." for role, labels in self._columns.items()),
            *self._lines,
            *(f"Passed over as {why}: {listing(rows)}." for why, rows in self._skipped.items()),
            *(note.text for note in self.notes),
        )
        return Summary(kind, lines, tuple(self.notes))


def listing(items: Iterable[str]) -> str:
    """The first few items, and the number of the rest.

    >>> listing("abcdefghij")
    'a, b, c, d, e, f, g, h and 2 more'
    """
    every = list(items)
    more = len(every) - _MOST_LISTED
    return ", ".join(every[:_MOST_LISTED]) + (f" and {more:,} more" if more > 0 else "")
