"""A result laid out for writing: its JSON data, and the same content as tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tpc.core.notes import Note, Reference
from tpc.core.tabular import Table

# What the terminal prints: a table, a caveat, a source or a line of text.
Block: TypeAlias = Table | Note | Reference | str


@dataclass(frozen=True, slots=True)
class Report:
    """One result in every shape. A writer reads only the shape it needs, so each may be lazy.

    JSON holds ``data``: a record, or an iterable of records. CSV holds the first of
    ``tables``, which therefore stands alone, with its model and notes in columns. XLSX has a
    sheet for each table. The terminal prints ``screen``, or else the tables.
    ``--plot`` draws ``charted``, or else ``data``.

    ``messages`` (how the input was read) and ``failures`` (rows that could not be computed,
    which make the exit status 1) go to standard error. Both are read after the writing, so a
    lazy report may fill them as it goes. ``nothing_computed`` makes the exit status 2.
    """

    data: object
    tables: Sequence[Table]
    screen: Iterable[Block] | None = None
    messages: Sequence[str] = ()
    failures: Sequence[str] = ()
    nothing_computed: bool = False
    charted: object = None
