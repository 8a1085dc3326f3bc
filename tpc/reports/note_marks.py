"""Notes of many rows as footnotes: a number in the row, and each text once below the table."""

from collections.abc import Iterable, Iterator

from tpc.core.notes import Note

_MOST_NOTES = 99
_UNLISTED = "+"


class NoteMarks:
    """Numbers the notes in the order in which they are met."""

    def __init__(self) -> None:
        self._marks: dict[str, str] = {}
        self._has_unlisted = False

    def of(self, notes: Iterable[Note]) -> str:
        """The marks for one row."""
        return " ".join(dict.fromkeys(self._mark(note.text) for note in notes))

    def legend(self) -> Iterator[str]:
        """What each mark given so far stands for."""
        yield from (f"{mark}: {text}" for text, mark in self._marks.items())
        if self._has_unlisted:
            yield f"{_UNLISTED}: Further notes, which CSV, XLSX and JSON output give in full."

    def _mark(self, text: str) -> str:
        if text not in self._marks and len(self._marks) == _MOST_NOTES:
            self._has_unlisted = True
            return _UNLISTED
        return self._marks.setdefault(text, str(len(self._marks) + 1))
