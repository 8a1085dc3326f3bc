"""The choices that settle how a file is read, and the limits on its size."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from tpc.core.errors import unknown_choice
from tpc.molecules.letter_schemes import Letters

DecimalMark: TypeAlias = Literal["point", "comma"]
Amounts: TypeAlias = Literal["mass", "mole"]

# The value of ``column`` that makes every column of numbers a sample.
ALL_COLUMNS = "all"
MEGABYTE = 1_000_000

CHOICES = {
    "letters": ("tpc", "common"),
    "decimal": ("point", "comma"),
    "amounts": ("mass", "mole"),
}


@dataclass(frozen=True, slots=True)
class Limits:
    """The most that is read: rows, cells, a file's size and a workbook's unpacked size."""

    rows: int
    cells: int
    file_mb: int
    unpacked_mb: int


DESKTOP_LIMITS = Limits(rows=1_048_576, cells=20_000_000, file_mb=100, unpacked_mb=400)
PAGE_LIMITS = Limits(rows=110_000, cells=3_000_000, file_mb=25, unpacked_mb=100)


@dataclass(frozen=True, slots=True, kw_only=True)
class ReadOptions:
    """Answers to the questions that a file can raise. An ordinary file needs none.

    A column is given by its heading, its letter or its number; a sheet by its name or number.

    Attributes:
        letters: The scheme in which names such as ``LLL`` are written.
        sheet: The sheet of a workbook.
        name_column: The column that holds the names.
        column: The column that holds the amounts, or ``"all"`` for a sample from each.
        decimal: The decimal mark, which says what ``1,234`` means.
        amounts: Whether amounts are by mass or by mole, whatever the headings say.
        encoding: The encoding of a text file that is not Unicode or Windows-1252.
        ignore: Labels of rows that are no part of the sample, such as an internal standard.
        allow_left_out: Go on although over 10 % of a sample lies outside the models.
    """

    letters: Letters | None = None
    sheet: str | None = None
    name_column: str | None = None
    column: str | None = None
    decimal: DecimalMark | None = None
    amounts: Amounts | None = None
    encoding: str | None = None
    separator: str | None = None
    ignore: tuple[str, ...] = ()
    allow_left_out: bool = False
    limits: Limits = DESKTOP_LIMITS

    def __post_init__(self) -> None:
        for option, known in CHOICES.items():
            value = getattr(self, option)
            if value is not None and value not in known:
                raise unknown_choice(f"choice of {option}", str(value), known)
        labels: str | tuple[str, ...] = self.ignore
        object.__setattr__(self, "ignore", (labels,) if isinstance(labels, str) else tuple(labels))
