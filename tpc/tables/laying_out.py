"""The two steps of all reading: a layout is guessed or given, and then it is applied."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar

from tpc.core.errors import TpcError
from tpc.tables.formats.sheets import open_sheets, which_sheet
from tpc.tables.grid import NoTableError, Sheet
from tpc.tables.guessing.conventions import with_conventions
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.layout.fitting import fitted
from tpc.tables.layout.overruling import overruled, with_columns_chosen
from tpc.tables.layout.stored import load_layout
from tpc.tables.layout.value import Layout, TableKind
from tpc.tables.layout.words import KIND_WORDS
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source

Found = TypeVar("Found")

_HOW_TO_SEE = (
    "`tpc read FILE` (in Python, tpc.preview_table) shows the reading, and can correct it."
)


@dataclass(frozen=True, slots=True)
class Reader(Generic[Found]):
    """The kinds of layout that a reader takes, how it guesses one, and how it applies one.

    A guess always gives a layout. What stands against using it goes into the doubts.
    """

    kinds: tuple[TableKind, ...]
    guess: Callable[[Sheet, ReadOptions, Doubts], Layout]
    apply: Callable[[Sheet, Layout, ReadOptions], Found]


class LaidOut(NamedTuple):
    """A sheet with its layout, and the question or refusal that must be settled first."""

    sheet: Sheet
    layout: Layout
    problem: TpcError | None


def read_by_layout(source: Source, options: ReadOptions, reader: Reader[Found]) -> Found:
    """What ``reader`` makes of a source."""
    sheet, layout, problem = lay_out(sheets_for(source, options), options, reader)
    try:
        if problem:
            raise problem
        return reader.apply(sheet, layout, options)
    except TpcError as error:
        error.add_note(_HOW_TO_SEE)
        raise


def sheets_for(source: Source, options: ReadOptions) -> list[Sheet]:
    """The source's sheets, opened as the options say or else as their layout does."""
    if options.layout is None:
        return open_sheets(source, options)
    layout = load_layout(options.layout)
    encoding, separator = options.encoding or layout.encoding, options.separator or layout.separator
    sheets = open_sheets(source, replace(options, encoding=encoding, separator=separator))
    return [sheet for sheet in sheets if sheet.title == layout.sheet] or sheets


def lay_out(sheets: list[Sheet], options: ReadOptions, reader: Reader[Any]) -> LaidOut:
    """The layout of the one sheet that holds a table for ``reader``."""
    every = [_lay_out_sheet(sheet, options, reader) for sheet in sheets]
    found = [each for each in every if not isinstance(each.problem, NoTableError)]
    # TPC's own workbooks describe their table on a sheet of this name.
    found = [each for each in found if each.sheet.title != "About"] or found
    if len(found) > 1:
        return found[0]._replace(problem=which_sheet(each.sheet for each in found))
    return (found or every)[0]


def _lay_out_sheet(sheet: Sheet, options: ReadOptions, reader: Reader[Any]) -> LaidOut:
    doubts = Doubts()
    if options.layout is None:
        layout = reader.guess(sheet, options, doubts)
    else:
        layout = load_layout(options.layout)
        if layout.kind not in reader.kinds:
            needed = KIND_WORDS[reader.kinds[0]]
            raise TpcError(f"The layout is for {KIND_WORDS[layout.kind]}, but {needed} is needed.")
        with doubts.collected():
            layout = with_columns_chosen(fitted(layout, sheet), options)
    layout = replace(overruled(layout, options), sheet=sheet.title or None, separator=sheet.dialect)
    if not doubts.first:
        with doubts.collected():
            layout = with_conventions(layout, sheet)
    return LaidOut(sheet, layout, doubts.first)
