"""Where a table keeps what: the whole of what is decided before its numbers are read."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from tpc.molecules.forms import Form
from tpc.molecules.letter_schemes import Letters

TableKind: TypeAlias = Literal[
    "acid_profile", "tag_composition", "tag_list", "measurements", "curves"
]
Orientation: TypeAlias = Literal["down", "across"]
DecimalMark: TypeAlias = Literal["point", "comma"]
Amounts: TypeAlias = Literal["mass", "mole"]
Position: TypeAlias = Literal["all", "sn-1", "sn-2", "sn-3", "sn-1,3"]

Role: TypeAlias = Literal[
    "unused", "names", "chain-1", "chain-2", "chain-3", "class",
    "amounts", "sn-1", "sn-2", "sn-3", "sn-1,3", "other", "label", "position", "unit",
    "tm", "dh", "tm_merit", "dh_merit", "form", "source",
    "temperature", "solids",
]  # fmt: skip
RowRole: TypeAlias = Literal["data", "other", "unused"]
# Why a row or a column is not used. Only "unknown" earns a warning on the result.
Why: TypeAlias = Literal[
    "asked", "text", "total", "class", "ratio", "standard", "foreign", "other_table",
    "time", "counter", "statistic", "property", "repeat", "unknown",
]  # fmt: skip

CHAIN_ROLES: tuple[Role, ...] = ("chain-1", "chain-2", "chain-3")
NAME_ROLES: tuple[Role, ...] = ("names", *CHAIN_ROLES)
POSITION_OF: dict[Role, Position] = {
    "amounts": "all", "other": "all",
    "sn-1": "sn-1", "sn-2": "sn-2", "sn-3": "sn-3", "sn-1,3": "sn-1,3",
}  # fmt: skip
VALUE_ROLES: tuple[Role, ...] = (*POSITION_OF, "tm", "dh", "solids")


@dataclass(frozen=True, slots=True)
class Column:
    """What one column holds.

    Attributes:
        index: Its place, counting from 0.
        role: What it holds.
        heading: The heading that it had when the layout was made, by which it is known in
            another file; or None to go by its place alone.
        sample: The sample or curve that its numbers belong to. None takes it from the heading.
        name: Where names run across, the molecule that it stands for. None takes the heading.
        basis: Whether its amounts are by mass or by mole, if not as the layout says.
        form: The crystal form of its measurements.
        unit: The unit of its measurements or temperatures.
        why: Why it is not used.
    """

    index: int
    role: Role = "unused"
    heading: str | None = None
    sample: str | None = None
    name: str | None = None
    basis: Amounts | None = None
    form: Form | None = None
    unit: str | None = None
    why: Why | None = None


@dataclass(frozen=True, slots=True)
class RowMark:
    """A row of a block that is not to be read as it stands.

    Attributes:
        number: Its number, as a spreadsheet shows it.
        role: ``"unused"``; ``"other"``, a part of the sample outside the models; or ``"data"``.
        label: Its label, by which it is known in another file; or None to go by its number.
        name: The name to read in place of its label.
        why: Why it is not used.
    """

    number: int
    role: RowRole = "unused"
    label: str | None = None
    name: str | None = None
    why: Why | None = None


@dataclass(frozen=True, slots=True)
class Block:
    """One table on a sheet. Rows count from 1, as in a spreadsheet.

    Attributes:
        first_row: The first row of data.
        columns: The role of each column.
        header_rows: The rows that hold the headings.
        last_row: The last row of data, or None for the end of the sheet.
        marks: The rows that are not read as they stand.
        sample: The name that its samples share.
        position: The position on glycerol that its amounts are for.
        title_row: The row that ``sample`` was taken from.
        lacks_corner: Whether the header starts one column too far left, as R writes it.
        continues: Whether it goes on with the samples of the block before.
    """

    first_row: int
    columns: tuple[Column, ...]
    header_rows: tuple[int, ...] = ()
    last_row: int | None = None
    marks: tuple[RowMark, ...] = ()
    sample: str = ""
    position: Position = "all"
    title_row: int | None = None
    lacks_corner: bool = False
    continues: bool = False

    def having(self, *roles: Role) -> list[Column]:
        """The columns with one of these roles, from left to right."""
        return [column for column in self.columns if column.role in roles]

    def places(self, *roles: Role) -> list[int]:
        """The indexes of those columns."""
        return [column.index for column in self.having(*roles)]

    def holds(self, number: int) -> bool:
        """Whether the row of this number lies among its data."""
        return self.first_row <= number <= (self.last_row or number)


@dataclass(frozen=True, slots=True)
class Layout:
    """How a table is read. What is None is worked out from each file anew.

    Attributes:
        kind: What the table is.
        blocks: The tables on the sheet; usually one.
        orientation: Whether names, or temperatures, run ``"down"`` a column or ``"across"`` a row.
        sheet: The sheet of a workbook.
        encoding: The encoding of a text file.
        separator: How its lines are cut into cells.
        decimal: The decimal mark.
        letters: The scheme in which names such as ``LLL`` are written.
        amounts: Whether amounts are by mass or by mole, where a column does not say.
        fractions: Whether solid fat content is given from 0 to 1, and not in percent.
        ignore: Labels of rows that are no part of a sample, wherever they stand.

    Example:
        >>> import tpc
        >>> layout = tpc.preview_table("Acid,RT,Area\\nC16:0,14.8,30\\nC18:1,19.6,70").layout
        >>> [column.role for column in layout.blocks[0].columns]
        ['names', 'unused', 'amounts']
    """

    kind: TableKind
    blocks: tuple[Block, ...]
    orientation: Orientation = "down"
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: DecimalMark | None = None
    letters: Letters | None = None
    amounts: Amounts | None = None
    fractions: bool | None = None
    ignore: tuple[str, ...] = ()

    @property
    def name_kind(self) -> Literal["acid", "tag"]:
        """What its names are names of."""
        return "acid" if self.kind == "acid_profile" else "tag"
