"""Each sample's amounts as the table wrote them, picked out by the layout."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import read_heading, read_position
from tpc.tables.cells.named_headings import name_in
from tpc.tables.cells.numbers import is_value
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.grid import Row, column_letter
from tpc.tables.layout.parts import body_of, headings_of, names_of
from tpc.tables.layout.value import POSITION_OF, Amounts, Block, Column, Layout, Position

_POSITION_CODES: dict[str, Position] = {
    **dict.fromkeys(("all", "total", "tag", "tg", "whole", "overall"), "all"),
    "1": "sn-1",
    "2": "sn-2",
    "3": "sn-3",
    "1 3": "sn-1,3",
}


class EntryError(TpcError):
    """A fault in one entry. ``problem`` says what it is, without saying where."""

    def __init__(self, where: str, problem: str) -> None:
        super().__init__(f"R{where[1:]}: {problem}")
        self.problem = problem


class Entry(NamedTuple):
    """A label and its amount, both as written. It ``is_other`` if the layout says so."""

    row: int
    column: int | None
    label: str
    text: str
    is_other: bool = False

    @property
    def where(self) -> str:
        """Its row, and its column where there is a choice."""
        column = "" if self.column is None else f", column {column_letter(self.column)}"
        return f"row {self.row}{column}"

    def error(self, problem: str) -> TpcError:
        return EntryError(self.where, problem)


class Series(NamedTuple):
    """The amounts of one sample, in the whole fat or at one position on glycerol."""

    sample: str
    position: Position
    basis: Amounts | None
    entries: list[Entry]


def series_of(layout: Layout, rows: Sequence[Row]) -> list[Series]:
    """A series for each sample and position, in the order of the sheet."""
    found: list[Series] = []
    latest: list[Series] = []
    for block in layout.blocks:
        new = block_series(block, layout, rows)
        if not block.continues:
            found += new
            latest = new
            continue
        if len(new) != len(latest):
            raise TpcError(
                f"From row {block.first_row} on, the table has other samples than above."
            )
        by_name = {(each.sample, each.position): each for each in latest}
        for earlier, later in zip(latest, new, strict=True):
            same = by_name.get((later.sample, later.position)) if len(by_name) == len(new) else None
            (same or earlier).entries.extend(later.entries)
    return found


def block_series(block: Block, layout: Layout, rows: Sequence[Row]) -> list[Series]:
    """The series of one block."""
    unused = {mark.number for mark in block.marks if mark.role == "unused"}
    body = [row for row in body_of(block, rows) if row.number not in unused]
    read = _down if layout.orientation == "down" else _across
    return list(read(block, layout, body, headings_of(block, rows)))


def by_sample(series: Iterable[Series], fallback: str) -> dict[str, list[Series]]:
    """Series under distinct sample names. A position without a name joins its neighbour."""
    series = list(series)
    groups: dict[str, list[Series]] = {}
    latest: dict[str, str] = {}
    counts: Counter[str] = Counter()
    owner = next((each.sample for each in series if each.position == "all"), "")
    for each in series:
        owner = each.sample if each.sample or each.position == "all" else owner
        name = latest.get(owner)
        if name is None or any(other.position == each.position for other in groups[name]):
            name = stem = owner or fallback
            while name in groups:
                counts[stem] += 1
                name = f"{stem} ({counts[stem] + 1})"
            latest[owner] = name
        groups.setdefault(name, []).append(each)
    return groups


def position_in(text: str) -> Position | None:
    """The position on glycerol that a cell in a column of positions names."""
    return _POSITION_CODES.get(plain_words(text)) or read_position(text)


def _down(
    block: Block, layout: Layout, body: Sequence[Row], headings: list[str]
) -> Iterator[Series]:
    names, marks = names_of(block, layout), {mark.number: mark for mark in block.marks}
    columns = block.having(*POSITION_OF)
    samples = _column_samples(columns, headings)
    body = [r for r in body if names.name(r) or any(r.cell(c.index) for c in columns)]
    groups: dict[tuple[str, Position], list[tuple[Row, str, bool]]] = {}
    for row, key in zip(body, _owners(block, body, headings, numbered=True), strict=True):
        mark = marks.get(row.number)
        label = (mark and mark.name) or names.label(row)
        groups.setdefault(key, []).append((row, label, bool(mark and mark.role == "other")))
    for (owner, position), lines in groups.items():
        for column, sample in zip(columns, samples, strict=True):
            place = column.index if len(columns) > 1 else None
            entries = [
                Entry(row.number, place, label, row.cell(column.index), is_other)
                for row, label, is_other in lines
            ]
            name = _joined(block.sample, owner, sample)
            yield Series(name, _position(column, position), column.basis, entries)


def _across(
    block: Block, layout: Layout, body: Sequence[Row], headings: list[str]
) -> Iterator[Series]:
    groups: dict[tuple[str, Position], list[Column]] = {}
    for column in block.having(*POSITION_OF):
        groups.setdefault((column.sample or "", POSITION_OF[column.role]), []).append(column)
    places = block.places(*POSITION_OF)
    names = {c.index: c.name or name_in(headings[c.index], layout.name_kind) for c in block.columns}
    body = [row for row in body if any(is_value(row.cell(index)) for index in places)]
    for row, (owner, position) in zip(body, _owners(block, body, headings), strict=True):
        # In a sample's name, MOL and Mole are names, unless a percent sign makes it a unit.
        said = read_heading(owner if "%" in owner else re.sub(r"\b(?:MOL|Mole?)\b", "", owner))
        own = (said.sample if said.basis else owner) or (f"row {row.number}" * (len(body) > 1))
        if not owner and block.having("position") and not block.having("label"):
            own = ""
        for (sample, _), columns in groups.items():
            entries = [
                Entry(
                    row.number,
                    c.index,
                    names[c.index],
                    row.cell(c.index),
                    c.role == "other",
                )
                for c in columns
            ]
            basis = said.basis or next((c.basis for c in columns if c.basis), None)
            name = _joined(block.sample, own, sample)
            yield Series(name, _position(columns[0], position), basis, entries)


def _position(column: Column, of_row: Position) -> Position:
    return of_row if POSITION_OF[column.role] == "all" else POSITION_OF[column.role]


def _joined(*parts: str) -> str:
    return " ".join(" ".join(parts).split())


def _column_samples(columns: Sequence[Column], headings: Sequence[str]) -> list[str]:
    """Each column's sample. A position that names none is that of the whole fat to its left."""
    wholes = [column for column in columns if column.role == "amounts"]

    def sample(column: Column) -> str:
        if column.sample is not None:
            return column.sample
        text = headings[column.index]
        own = read_heading(text).sample
        if column.role == "amounts" and ((len(wholes) > 1 and not own) or own.isdigit()):
            return text or f"column {column_letter(column.index)}"
        return own

    owner, samples = sample(wholes[0]) if wholes else "", []
    for column in columns:
        owner = sample(column) or ("" if column.role == "amounts" else owner)
        samples.append(owner)
    return samples


def _owners(
    block: Block, body: Sequence[Row], headings: Sequence[str], *, numbered: bool = False
) -> Iterator[tuple[str, Position]]:
    """Each row's sample and position. A gap is filled from above, as under a merged cell.

    If ``numbered``, a bare number gets its heading in front, and a row may be all gaps.
    """
    columns = block.having("label", "position")
    texts = [""] * len(columns)
    for row in body:
        own = [row.cell(column.index) for column in columns]
        texts = [a or b for a, b in zip(own, texts, strict=True)] if numbered or any(own) else own
        parts, position = [], block.position
        for column, text in zip(columns, texts, strict=True):
            if column.role == "position" and (named := position_in(text)):
                position = named
                parts.append(read_heading(text).sample if not is_value(text) else "")
            else:
                parts.append(
                    _joined(headings[column.index], text) if numbered and is_value(text) else text
                )
        yield _joined(*parts), position
