"""The choices that settle how a file is read, and the limits on its size."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from tpc.core.errors import TpcError, unknown_choice
from tpc.molecules.letter_schemes import Letters
from tpc.tables.layout.value import Amounts, DecimalMark, Layout, Orientation

# A layout, the path of its file, or that file's JSON as text or parsed.
LayoutSource: TypeAlias = Layout | Mapping[str, Any] | str | os.PathLike[str]

# The value of ``column`` that makes every column of numbers a sample.
ALL_COLUMNS = "all"
MEGABYTE = 1_000_000

CHOICES = {
    "letters": ("tpc", "common"),
    "decimal": ("point", "comma"),
    "amounts": ("mass", "mole"),
    "orientation": ("down", "across"),
}
# Besides these, any one character can be a separator.
SEPARATORS = (
    "comma", "semicolon", "tab", "bar", "slash", "spaces", "gaps", "words", "ruler", "latex",
    "none",
)  # fmt: skip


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
        limits: The most that is read.
        layout: A ``Layout``, or the path of a saved one, to apply in place of a guess. The
            other options overrule it.
        separator: How lines are cut into cells: ``"comma"``, ``"semicolon"``, ``"tab"``,
            ``"spaces"`` and so on, or one character.
        orientation: Whether the names run ``"down"`` a column or ``"across"`` a row.
        keep_going: Compute the other samples of a file when one fails. Each result then names
            the failed ones in a note. Without it, the first failure is raised.
        curve: The curve to take from a table of several, by its name or number.
        curve_layout: The layout of a table of SFC curves that is read beside the fats.

    Example:
        >>> import tpc
        >>> options = tpc.ReadOptions(column="Area")
        >>> len(tpc.oil_properties("Acid,Area,Flow\\nC16:0,300,8\\nC18:1,700,5", options=options))
        1
    """

    letters: Letters | None = None
    sheet: str | None = None
    name_column: str | None = None
    column: str | None = None
    decimal: DecimalMark | None = None
    amounts: Amounts | None = None
    encoding: str | None = None
    ignore: tuple[str, ...] = ()
    allow_left_out: bool = False
    limits: Limits = DESKTOP_LIMITS
    layout: LayoutSource | None = None
    separator: str | None = None
    orientation: Orientation | None = None
    keep_going: bool = False
    curve: str | None = None
    curve_layout: LayoutSource | None = None

    def __post_init__(self) -> None:
        for option, known in CHOICES.items():
            value = getattr(self, option)
            if value is not None and value not in known:
                raise unknown_choice(f"choice of {option}", str(value), known)
        for option in ("sheet", "name_column", "column", "curve", "encoding", "separator"):
            if (value := getattr(self, option)) is not None:
                if not isinstance(value, str | int):
                    raise TpcError(f"The option {option} takes text or a whole number.")
                object.__setattr__(self, option, str(value))
        if self.separator and len(self.separator) > 1 and self.separator not in SEPARATORS:
            raise unknown_choice("separator", self.separator, SEPARATORS)
        labels: str | tuple[str, ...] = self.ignore
        object.__setattr__(self, "ignore", (labels,) if isinstance(labels, str) else tuple(labels))

    def for_curves(self) -> "ReadOptions":
        """The options for a table of curves beside the fats, whose sheet and columns differ."""
        return ReadOptions(
            decimal=self.decimal,
            encoding=self.encoding,
            limits=self.limits,
            curve=self.curve,
            layout=self.curve_layout,
        )
