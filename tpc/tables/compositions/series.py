"""One sample's amounts as a table wrote them, and the records that they are read into."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import Position
from tpc.tables.cells.labels import Label
from tpc.tables.cells.recognising import NameKind
from tpc.tables.layout.letter_choice import FileLetters
from tpc.tables.options import Amounts, DecimalMark


class Entry(NamedTuple):
    """A label and its amount, both as written. ``after_gap``: a blank row comes before it."""

    where: str
    label: str
    text: str
    after_gap: bool = False

    def error(self, problem: str) -> TpcError:
        return TpcError(f"{self.where[:1].upper()}{self.where[1:]}: {problem}")


class Series(NamedTuple):
    """The amounts of one sample, in the whole fat or at one position on glycerol."""

    sample: str
    position: Position
    basis: Amounts | None
    entries: Sequence[Entry]


class Part(NamedTuple):
    """A row that counts toward the sample."""

    entry: Entry
    label: Label
    amount: float


@dataclass(slots=True)
class Tally:
    """A series read: its parts, the rows without an amount, and those skipped with a reason."""

    parts: list[Part] = field(default_factory=list)
    absent: list[Entry] = field(default_factory=list)
    skipped: list[tuple[Entry, str]] = field(default_factory=list)


class Reading(NamedTuple):
    """What holds for every series of a file."""

    kind: NameKind
    letters: FileLetters
    decimal: DecimalMark | None
    ignore: tuple[str, ...]
