"""Records as flat tables, with columns derived from the declared quantities."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cache
from operator import attrgetter, itemgetter
from types import NoneType, UnionType
from typing import Any, Literal, TypeAlias, Union, get_args, get_origin

from tpc.core.notes import Note
from tpc.core.plain import NOT_IN_JSON
from tpc.core.quantities import Quantity

Cell: TypeAlias = str | int | float | None

_INTERVAL = "_interval"


@dataclass(frozen=True, slots=True)
class Column:
    """``key`` heads the column in files and ends in its unit, as in ``tm_c``.

    ``label`` and ``unit`` head it on a screen, where numbers get ``decimals`` places, or else
    ``significant`` digits. A cell is the record's attribute at ``path`` (by default the key),
    passed through ``pick``.
    """

    key: str
    label: str
    decimals: int | None = None
    unit: str = ""
    path: str = ""
    pick: Callable[[Any], Cell] | None = field(default=None, metadata=NOT_IN_JSON)
    significant: int | None = None

    @property
    def heading(self) -> str:
        return f"{self.label}, {self.unit}" if self.unit else self.label

    @property
    def subjects(self) -> list[str]:
        """The names by which a note's ``about`` may mean this column."""
        return (self.path or self.key).split(".")

    def text(self, cell: Cell) -> str:
        """The cell as a screen shows it."""
        if cell is None or (isinstance(cell, float) and math.isnan(cell)):
            return "" if self.decimals is None else "–"
        if isinstance(cell, float) and self.significant:
            return _to_digits(cell, self.significant)
        if isinstance(cell, float):
            return f"{cell:g}" if self.decimals is None else f"{cell:z.{self.decimals}f}"
        return str(cell)


@dataclass(frozen=True, slots=True)
class Table:
    """Rows under columns. ``rows`` may be a generator, so it is read once.

    ``marked`` holds the places of the rows that a warning is about.
    """

    title: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Cell]]
    marked: Sequence[int] = ()


class Joined:
    """One row out of several records. A field comes from ``values``, or the first that has it."""

    def __init__(self, *records: object, **values: object) -> None:
        self.__dict__.update(values)
        self._records = records

    def __getattr__(self, name: str) -> object:
        for record in self._records:
            if hasattr(record, name):
                return getattr(record, name)
        raise AttributeError(name)


def columns(record: type, *keys: str | Column, spans: bool = False) -> list[Column]:
    """The columns of a record's fields, which ``keys`` name, parted by spaces.

    ``*``, the default, stands for every other field that fits a cell, so that a new one appears
    by itself, and ``-key`` keeps a field out of it. A ``Column`` is taken as it is. An interval
    follows its quantity: as two columns, or with ``spans`` as one, for a screen.
    """
    known = _columns_by_field(record, spans)
    wanted = [k for key in keys or "*" for k in (key.split() if isinstance(key, str) else [key])]
    named = {key.lstrip("-") if isinstance(key, str) else key.key for key in wanted}
    found: list[Column] = []
    for key in wanted:
        if isinstance(key, Column):
            found.append(key)
        elif key == "*":
            found += [c for name in known if name not in named for c in known[name]]
        elif not key.startswith("-"):
            found += known[key]
    return found


def quantities(record: type, *, spans: bool = False) -> list[Column]:
    """The columns of the fields that are declared with decimals."""
    numbers = (key for key, each in declarations(record).items() if each.decimals is not None)
    return columns(record, " ".join(numbers), spans=spans)


def tabulate(title: str, shown: Sequence[Column], records: Iterable[object]) -> Table:
    """A row for each record. Where a record lacks a field, its cell is empty."""
    return Table(title, shown, map(row_reader(shown), records))


def row_reader(shown: Sequence[Column]) -> Callable[[object], list[Cell]]:
    """The function from a record to its cells."""
    steps = [(attrgetter(column.path or column.key), column.pick) for column in shown]

    def read(record: object) -> list[Cell]:
        row: list[Cell] = []
        for get, pick in steps:
            try:
                value = get(record)
            except AttributeError:
                value = None
            row.append(value if pick is None or value is None else pick(value))
        return row

    return read


def without_empty(table: Table) -> Table:
    """``table`` for a screen, without the columns that hold nothing."""
    rows = list(table.rows)
    kept = [i for i in range(len(table.columns)) if any(row[i] not in (None, "") for row in rows)]
    shown = [table.columns[i] for i in kept]
    return replace(table, columns=shown, rows=[[row[i] for i in kept] for row in rows])


def warned(notes: Iterable[Note], subjects: Iterable[Iterable[str]]) -> list[int]:
    """The places of the rows that a warning is about, given the names that mean each row."""
    about = {name for note in notes if note.level == "warning" for name in note.about}
    return [place for place, names in enumerate(subjects) if about.intersection(names)]


def notes_cell(notes: Iterable[Note]) -> str:
    """Notes as the text of one cell."""
    return " ".join(note.text for note in notes)


@cache
def declarations(record: Any) -> dict[str, Quantity]:
    """A record's declared quantities by key, in the order of its fields."""
    return {
        each.name: quantity._replace(decimals=0) if quantity.significant else quantity
        for each in fields(record)
        for quantity in getattr(each.type, "__metadata__", ())
        if isinstance(quantity, Quantity)
    }


def interval_key(record: Any, key: str) -> str:
    """The field that holds the interval of the quantity ``key``, or "" if there is none."""
    names = (each.name for each in fields(record) if _INTERVAL in each.name)
    return next((name for name in names if name.replace(_INTERVAL, "") == key), "")


@cache
def _columns_by_field(record: Any, spans: bool) -> dict[str, list[Column]]:
    declared = declarations(record)
    found: dict[str, list[Column]] = {}
    for each in fields(record):
        key, label = each.name, each.name.replace("_", " ").capitalize()
        if key in declared:
            found[key] = list(_declared_columns(key, declared[key]))
            if interval := interval_key(record, key):
                found[key] += _interval_columns(interval, declared[key], spans)
        elif key == "notes":
            found[key] = [Column(key, label, pick=notes_cell)]
        elif _fits_a_cell(each.type) and each.metadata != NOT_IN_JSON:
            found[key] = [Column(key, label)]
    return found


def _declared_columns(key: str, quantity: Quantity) -> Iterator[Column]:
    label, unit, decimals = quantity.label, quantity.unit, quantity.decimals
    if quantity.parts:
        stem, _, suffix = key.rpartition("_")
        for part, name in quantity.parts.items():
            yield Column(f"{stem}_{part}_{suffix}", name, decimals, unit, f"{key}.{part}")
    else:
        pick = quantity.words.get if quantity.words else None
        yield Column(key, label, decimals, unit, "", pick, quantity.significant)


def _interval_columns(key: str, of: Quantity, spans: bool) -> Iterator[Column]:
    if spans:
        # The ends of an interval earn a digit less than the value.
        end = Column(key, "", max((of.decimals or 0) - 1, 0), significant=of.significant)
        yield Column(key, "90 % interval", pick=lambda ends: " to ".join(map(end.text, ends)))
        return
    for place, side in enumerate(("low", "high")):
        label, end_key = f"{of.label} 90 % {side}", key.replace(_INTERVAL, f"_{side}")
        yield Column(end_key, label, of.decimals, of.unit, key, itemgetter(place), of.significant)


def _to_digits(value: float, digits: int) -> str:
    """With an exponent only where the number would otherwise be mostly zeros.

    >>> [_to_digits(value, 2) for value in (1234.0, 0.5, 9.96, 3.14e-9, 0.0)]
    ['1200', '0.50', '10', '3.1e-09', '0.0']
    """
    text = f"{value:z.{digits - 1}e}"
    power = int(text.partition("e")[2] or 0)
    return f"{float(text):.{max(digits - 1 - power, 0)}f}" if -4 < power < 6 else text


def _fits_a_cell(annotation: object) -> bool:
    if get_origin(annotation) in (Union, UnionType):
        return all(map(_fits_a_cell, get_args(annotation)))
    return annotation in (str, int, float, bool, NoneType) or get_origin(annotation) is Literal
