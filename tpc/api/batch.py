"""Melting properties for every row of a table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from operator import attrgetter

from tpc.api.models import ModelChoice, resolve_model
from tpc.melting.model import MeltingModel
from tpc.melting.properties import FailedName, MeltingProperties, predict_reading
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import depends_on_letters
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.tag_names import parse_tag
from tpc.tables.cells.labels import read_label
from tpc.tables.cells.recognising import bare_name
from tpc.tables.grid import distinct_names, quoted
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.tag_list import TagList, read_tag_list

# Results kept for names that come again: about 60 MB of them.
REMEMBERED_NAMES = 16_384

_properties_of = attrgetter(*(field.name for field in fields(MeltingProperties)))


@dataclass(frozen=True, slots=True, kw_only=True)
class BatchResult(MeltingProperties):
    """A TAG's properties, with its row's number and the user's other cells by heading."""

    row: int
    columns: Mapping[str, str]


@dataclass(frozen=True, slots=True, kw_only=True)
class FailedRow(FailedName):
    """A row that could not be computed, and why."""

    row: int
    columns: Mapping[str, str]


class Batch:
    """One entry for each row, in order, computed as they are iterated over.

    ``summary`` says how the table was read; ``headings`` are the keys of each entry's ``columns``.
    """

    def __init__(self, table: TagList, model: MeltingModel) -> None:
        self.summary = table.summary
        self.headings = distinct_names(table.headings)
        self._table, self._model = table, model
        self._remembered = lru_cache(maxsize=REMEMBERED_NAMES)(self._predict)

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

    A bad row gives a ``FailedRow``. A table that cannot be used raises ``TpcError``.

    >>> first, second = batch("lot,TAG\\nA1,PPP\\nA2,PXP", model="wesdorp-b")
    >>> first.name, first.columns
    ('TG 16:0/16:0/16:0', {'lot': 'A1'})
    >>> type(second).__name__, second.row
    ('FailedRow', 3)
    """
    chosen = resolve_model(model)
    options = options or ReadOptions()
    return Batch(
        read_tag_list(source, replace(options, letters=letters or options.letters)), chosen
    )
