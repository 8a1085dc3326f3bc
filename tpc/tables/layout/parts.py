"""A block's parts on a sheet: its headings, its rows, and the name in each row."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from tpc.molecules.acid_names import parse_acid
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.recognising import NameKind, bare_name
from tpc.tables.cells.vocabulary import (
    TAG_HEADING,
    is_name_heading,
    is_sample_heading,
    not_a_component,
    plain_words,
)
from tpc.tables.grid import Row
from tpc.tables.layout.value import CHAIN_ROLES, Block, Layout, Position

# A part of an acid's name that may have a column of its own.
QUALIFIER = re.compile(
    r"(?:[nωwΔ]|omega)[-− ]?\d\d?[ct]?|(?:ante)?iso|(?-i:[ctZE])|(?:all-)?cis|trans"
    r"|(?:(?:cis|trans|[ct])[- ]?\d\d?,? ?|Δ?\d\d?[- ]?(?:cis|trans|[ctZE]),? ?)+",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Names:
    """Names in one column, in several that say the same, or as one column for each chain.

    Bare chains are a TAG's unless the column ``lipid_class`` says that they are another lipid's.
    """

    kind: NameKind
    columns: tuple[int, ...]
    by_chain: bool = False
    lipid_class: int | None = None

    def name(self, row: Row) -> str:
        name = self._written(row)
        stated = "" if self.lipid_class is None else row.cell(self.lipid_class)
        is_other = stated and name and not TAG_HEADING.fullmatch(plain_words(stated))
        return f"{stated}({name})" if is_other else name

    def _written(self, row: Row) -> str:
        if len(self.columns) == 1:
            return row.cell(self.columns[0])
        texts = [text for column in self.columns if (text := row.cell(column))]
        if self.by_chain:
            return "/".join(map(bare_name, texts))
        return _one_acid(texts) if self.kind == "acid" else next(iter(texts), "")

    def label(self, row: Row) -> str:
        """The row's name, or a word such as Total that stands in another of its cells."""
        words = (text for text in row.cells if text and not is_value(text))
        return self.name(row) or next(filter(not_a_component, words), "")


def names_of(block: Block, layout: Layout) -> Names:
    """The columns by which a block's rows are known: its names, samples or temperatures."""
    lipid_class = next(iter(block.places("class")), None)
    if chains := [index for role in CHAIN_ROLES for index in block.places(role)]:
        return Names("tag", tuple(chains), True, lipid_class)
    if layout.orientation == "across":
        return Names("tag", tuple(block.places("label", "position")))
    return Names(layout.name_kind, tuple(block.places("names", "temperature")), False, lipid_class)


def rows_between(rows: Sequence[Row], first: int, last: int | None) -> Sequence[Row]:
    """The rows with these numbers, and those between."""
    number = attrgetter("number")
    end = len(rows) if last is None else bisect_left(rows, last + 1, key=number)
    return rows[bisect_left(rows, first, key=number) : end]


def body_of(block: Block, rows: Sequence[Row]) -> Sequence[Row]:
    """The block's rows of data, marked or not."""
    return rows_between(rows, block.first_row, block.last_row)


def headings_of(block: Block, rows: Sequence[Row]) -> list[str]:
    """A heading for each of the block's columns, and for any further one in its header."""
    header = [row for number in block.header_rows for row in rows_between(rows, number, number)]
    width = max((column.index + 1 for column in block.columns), default=0)
    return merged_headings(header, width, lacks_corner=block.lacks_corner)


def merged_headings(header: Sequence[Row], width: int, *, lacks_corner: bool = False) -> list[str]:
    """One heading for each column. An upper one spans the gaps to its right, as if merged."""
    if lacks_corner:
        header = [Row(row.number, ["", *row.cells]) for row in header]
    width = max([width, *(len(row.cells) for row in header)])
    parts: list[list[str]] = [[] for _ in range(width)]
    for level, row in enumerate(header):
        spanning = ""
        for column in range(width):
            text = " ".join(row.cell(column).split())
            lower = [below for later in header[level + 1 :] if (below := later.cell(column))]
            if not text and lower and not is_name_heading(lower[0]):
                text = spanning
            spanning = "" if not column or is_name_heading(text) else text
            if text and text not in parts[column]:
                parts[column].append(text)
    return [" ".join(texts) for texts in parts]


def read_title(row: Row) -> tuple[str, Position]:
    """The sample that a title names, and the position on glycerol that it mentions."""
    cells = [cell for cell in row.cells if cell]
    if len(cells) > 1 and is_sample_heading(cells[0]):
        del cells[0]
    title = re.sub(r"^#+ ", "", " ".join(cells))
    heading = read_heading(title)
    return title if heading.position == "all" else heading.sample, heading.position


def _one_acid(texts: Sequence[str]) -> str:
    """One name from a row's several, such as "Linolenic" beside "C18:3 n-6"."""
    parts, acids = [], set()
    for text in texts:
        try:
            acid = parse_acid(bare_name(text)).acid
        except UnsupportedNameError:
            return text
        except BadNameError:
            continue
        if acid not in acids:
            acids.add(acid)
            parts.append(text)
    if not parts:
        return next(iter(texts), "")
    parts += [text for text in texts if QUALIFIER.fullmatch(text)]
    return parts[0] + "".join(f" ({bare_name(part)})" for part in parts[1:])
