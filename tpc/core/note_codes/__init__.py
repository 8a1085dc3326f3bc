"""The registry of every note's code, with its level and what it means.

Each area of the package lists its codes in a module here. ``docs/notes.md`` is made from them.
"""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.note_codes import fats, files, formulating, liquids, melting, names

Level: TypeAlias = Literal["warning", "caution", "info"]

# Gravest first.
LEVELS: Mapping[Level, str] = {
    "warning": "This result may mislead.",
    "caution": "A known limit.",
    "info": "Source and method.",
}
AREAS = (names, files, melting, fats, formulating, liquids)


class NoteCode(NamedTuple):
    level: Level
    meaning: str
    area: str


NOTE_CODES: Mapping[str, NoteCode] = {
    code: NoteCode(level, meaning, area.TITLE)
    for area in AREAS
    for level, meanings in zip(LEVELS, (area.WARNINGS, area.CAUTIONS, area.INFO), strict=True)
    for code, meaning in meanings.items()
}
