"""Notes of many rows as footnotes: a number in the row, and each text once below the table."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tpc.core.notes import Note
from tpc.core.tabular import Column

MARKS = Column("marks", "Notes")

_MOST_NOTES = 99
_UNLISTED = "+"


class NoteMarks:
    """Numbers the notes in the order in which they are met."""

    def __init__(self) -> None:
        self._marks: dict[Note, str] = {}
        self._sources: dict[Note, None] = {}
        self._has_unlisted = False

    def of(self, notes: Iterable[Note]) -> str:
        """The marks for one row: a warning's ends in "!". Sources and methods get none."""
        marks: dict[str, None] = {}
        for note in notes:
            bare = replace(note, about=()) if note.about else note
            if note.level != "info":
                marks[self._mark(bare)] = None
            elif len(self._sources) < _MOST_NOTES:
                self._sources[bare] = None
        return " ".join(marks)

    def legend(self) -> Iterator[str | Note]:
        """What each mark given so far stands for, and then the notes that have none."""
        yield from (f"{mark}: {note.text}" for note, mark in self._marks.items())
        if self._has_unlisted:
            yield f"{_UNLISTED}: Further notes, which CSV, XLSX and JSON output give in full."
        yield from self._sources

    def _mark(self, note: Note) -> str:
        urgency = "!" if note.level == "warning" else ""
        if note not in self._marks and len(self._marks) == _MOST_NOTES:
            self._has_unlisted = True
            return _UNLISTED + urgency
        return self._marks.setdefault(note, f"{len(self._marks) + 1}{urgency}")
