"""Melting properties for every row of a table."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from operator import attrgetter
from typing import Any, Self, TypeAlias, TypeVar

from tpc.api.models import ModelChoice, resolve_model
from tpc.core.errors import TpcError
from tpc.core.results import Result
from tpc.core.tabular import Cell, Column, Table, columns, row_reader
from tpc.core.version import VERSION_KEY
from tpc.melting.model import MeltingModel
from tpc.melting.properties import FailedName, MeltingProperties, melting_columns, predict_reading
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import depends_on_letters
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.tag_names import parse_tag
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.recognising import bare_name
from tpc.tables.grid import distinct_names, quoted
from tpc.tables.my_fats import OwnFats, my_fats_or_content
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.tag_list import TagList, read_tag_list

# Results kept for names that come again: about 60 MB of them.
REMEMBERED_NAMES = 16_384

# Only text that a number prints back as exactly: 007 and 1.10 stay as the user wrote them.
_PLAIN_NUMBER = re.compile(
    r"0|-?[1-9]\d{0,13}|-?(?:0|[1-9]\d{0,6})\.(?!0{4})\d{0,7}[1-9]", re.ASCII
)
_properties_of = attrgetter(*(field.name for field in fields(MeltingProperties)))


class _BatchRow(Result):
    """An entry of a batch. Any list of them has the batch's table."""

    __slots__ = ()

    FAMILY = "batch"

    @classmethod
    def flat_table(cls, results: Sequence[Any]) -> Table:
        return batch_table(results, _one_of({tuple(entry.columns) for entry in results}))


@dataclass(frozen=True, slots=True, kw_only=True)
class BatchResult(_BatchRow, MeltingProperties):
    """A TAG's properties, with its row's number and the user's other cells by heading."""

    row: int
    columns: Mapping[str, str]


@dataclass(frozen=True, slots=True, kw_only=True)
class FailedRow(_BatchRow, FailedName):
    """A row that could not be computed, and why."""

    row: int
    columns: Mapping[str, str]

    def __repr__(self) -> str:
        return f"FailedRow(row={self.row}, input={self.input!r}, error={self.error!r})"

    def drawn(self) -> Sequence[Result]:
        return []


Entry: TypeAlias = BatchResult | FailedRow
Shape = TypeVar("Shape")


class Batch(Result):
    """One entry for each row, in order, computed as they are iterated over.

    ``summary`` says how the table was read; ``headings`` are the keys of each entry's ``columns``.
    """

    def __init__(self, table: TagList, model: MeltingModel) -> None:
        self.summary = table.summary
        self.headings = distinct_names(table.headings)
        self._table, self._model = table, model
        self._remembered = lru_cache(maxsize=REMEMBERED_NAMES)(self._predict)

    def __repr__(self) -> str:
        return f"Batch(<{len(self):,} rows>, model={self._model.name!r})"

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        headings = _one_of({tuple(result.headings) for result in results})
        return batch_table((entry for result in results for entry in result), headings)

    def drawn(self) -> Sequence[Result]:
        """Each name that could be computed, once."""
        return list({e.input: e for e in self if isinstance(e, BatchResult)}.values())

    def __len__(self) -> int:
        return self._table.count

    def __iter__(self) -> Iterator[BatchResult | FailedRow]:
        for row, name, others in self._table.rows():
            columns = dict(zip(self.headings, others, strict=True))
            # Keeping results that are not needed again would slow the garbage collector.
            result = (self._remembered if name in self._table.repeated else self._predict)(name)
            if isinstance(result, str):
                yield FailedRow(name, result, row=row, columns=columns)
            else:
                yield BatchResult(*_properties_of(result), row=row, columns=columns)

    def _predict(self, name: str) -> MeltingProperties | str:
        """The properties, or what is wrong with the name."""
        if not name:
            return "The row has no name in it."
        if name in self._table.words:
            return f"{quoted(name)} looks like a word. If it is a TAG, write {name.upper()}."
        bare, (letters, doubt) = bare_name(name) or name, self._table.letters
        try:
            reading = parse_tag(bare, letters)
        except BadNameError as error:
            if len(read_label(name, "tag", letters).molecules) > 1:
                return f"{quoted(name)} names several triglycerides. Give each its own row."
            return str(error)
        if doubt and depends_on_letters(bare):
            reading = replace(reading, notes=(doubt, *reading.notes))
        return predict_reading(name, reading, self._model)


def batch(
    source: Source,
    *,
    model: ModelChoice = None,
    letters: Letters | None = None,
    options: ReadOptions | None = None,
) -> Batch:
    """Melting properties of the TAGs in a file, or in pasted text.

    Args:
        source: A file's path, pasted text, a DataFrame, a Series or a list of names.
        model: A melting model's name, or a parameter file. By default, ``"ordered"``.
        letters: ``"tpc"`` or ``"common"``, where no name in the table settles L and E.
        options: Answers to the table's questions, or its layout.

    Returns:
        An entry for each row, computed as it is iterated over. A bad row is a ``FailedRow``.

    Raises:
        TpcError: The table cannot be used at all.

    Example:
        >>> first, second = batch("lot,TAG\\nA1,PPP\\nA2,PXP", model="wesdorp-b")
        >>> first.name, first.columns
        ('TG 16:0/16:0/16:0', {'lot': 'A1'})
        >>> type(second).__name__, second.row
        ('FailedRow', 3)

    Reference:
        Each entry's ``references`` name the papers behind its model.
    """
    chosen = resolve_model(model)
    options = options or ReadOptions()
    options = replace(options, letters=letters or options.letters)
    table = my_fats_or_content(source, options)
    if isinstance(table, OwnFats):
        raise TpcError("This is a My fats table. Give it to composition, sfc, blend or oil.")
    return Batch(read_tag_list(table, options), chosen)


def _one_of(headings: set[tuple[str, ...]]) -> tuple[str, ...]:
    if len(headings) > 1:
        raise TpcError("These batches have different columns. Take them one at a time.")
    return next(iter(headings))


def batch_table(entries: Iterable[Entry], headings: Sequence[str]) -> Table:
    """A row for each entry, computed as it is read, with the user's cells after the name."""
    results = melting_columns()[1:]
    rows = (
        [entry.row, entry.input, *map(own_cell, entry.columns.values()), *cells]
        for entry, cells in shaped(entries, row_reader(results))
    )
    return Table(MeltingProperties.TITLE, [*leading_columns(headings), *results], rows)


def leading_columns(headings: Sequence[str]) -> list[Column]:
    """The row's number, the name, and the user's own columns under keys that are free."""
    reserved = ["row", VERSION_KEY, *(column.key for column in melting_columns())]
    own = (Column(key, key) for key in distinct_names(headings, reserved))
    return columns(BatchResult, "row input", *own)


def shaped(
    entries: Iterable[Entry], shape: Callable[[Entry], Shape]
) -> Iterator[tuple[Entry, Shape]]:
    """Each entry with its shape, which is made once for a name that repeats."""
    known: dict[str, tuple[object, Shape]] = {}
    for entry in entries:
        # In another batch, the same name may have had another model or other letters.
        outcome = entry.forms if isinstance(entry, BatchResult) else entry.error
        if entry.input not in known or known[entry.input][0] is not outcome:
            if len(known) == REMEMBERED_NAMES:
                known.clear()
            known[entry.input] = outcome, shape(entry)
        yield entry, known[entry.input][1]


def own_cell(text: str) -> Cell:
    """A user's cell, as a number if nothing is lost by that."""
    if not _PLAIN_NUMBER.fullmatch(text):
        return text
    return float(text) if "." in text else int(text)
