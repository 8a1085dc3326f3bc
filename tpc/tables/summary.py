"""What a reader understood of a table, told back to the user."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from tpc.tables.grid import Row, Sheet, column_label, quoted

TableKind: TypeAlias = Literal[
    "tag_list", "tag_composition", "acid_profile", "measurements", "curves"
]

_KIND_WORDS: dict[TableKind, str] = {
    "tag_list": "a list of triglycerides",
    "tag_composition": "a triglyceride composition",
    "acid_profile": "a fatty-acid profile",
    "measurements": "a table of measurements",
    "curves": "solid fat content against temperature",
}
_MOST_LISTED = 8


@dataclass(frozen=True, slots=True)
class Summary:
    """The kind of table, and sentences on the columns used and the rows passed over."""

    kind: TableKind
    lines: tuple[str, ...]


class Account:
    """A summary in the making."""

    def __init__(self, sheet: Sheet) -> None:
        self._origin = sheet.origin
        self._lines: dict[str, None] = {}
        self._skipped: dict[str, dict[str, None]] = {}

    def say(self, line: str) -> None:
        self._lines[line] = None

    def skip(self, where: str, label: str, reason: str) -> None:
        """Record a row that takes no part in the result."""
        self._skipped.setdefault(reason, {})[f"{where} {quoted(label)}" if label else where] = None

    def skip_row(self, row: Row, reason: str = "text") -> None:
        self.skip(f"row {row.number}", next(filter(None, row.cells)), reason)

    def columns(self, role: str, headings: Sequence[str], columns: Iterable[int]) -> None:
        if labels := [column_label(headings, column) for column in columns]:
            self.say(f"{role}: {listing(labels)}.")

    def summary(self, kind: TableKind) -> Summary:
        skipped = [f"Passed over as {why}: {listing(rows)}." for why, rows in self._skipped.items()]
        opening = f"Read {self._origin} as {_KIND_WORDS[kind]}."
        return Summary(kind, (opening, *self._lines, *skipped))


def listing(items: Iterable[str]) -> str:
    """The first few items, and the number of the rest.

    >>> listing("abcdefghij")
    'a, b, c, d, e, f, g, h and 2 more'
    """
    every = list(items)
    more = len(every) - _MOST_LISTED
    return ", ".join(every[:_MOST_LISTED]) + (f" and {more:,} more" if more > 0 else "")
