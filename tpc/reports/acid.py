"""The properties of fatty acids as tables."""

from collections.abc import Iterator, Sequence

from tpc.liquids.properties import AcidProperties
from tpc.melting.properties import FailedName
from tpc.reports.liquids import (
    CONTEXT_COLUMNS,
    PROPERTY_COLUMNS,
    conditions_text,
    context_cells,
    property_cells,
    references_table,
    screen_table,
)
from tpc.tables.report import Block, Cell, Column, Report, Table

_COLUMNS = (
    Column("input", "Input"),
    Column("name", "Read as"),
    Column("formula", "Formula"),
    *PROPERTY_COLUMNS,
    *CONTEXT_COLUMNS,
    Column("error", "Error"),
)


def acid_report(results: Sequence[AcidProperties | FailedName]) -> Report:
    """The report of ``tpc acid``."""
    computed = [result for result in results if isinstance(result, AcidProperties)]
    return Report(
        data=results,
        tables=[Table("Fatty acids", _COLUMNS, map(_row, results)), references_table(computed)],
        screen=(block for result in computed for block in _screen(result)),
        failures=[result.error for result in results if isinstance(result, FailedName)],
        nothing_computed=not computed,
    )


def _row(result: AcidProperties | FailedName) -> list[Cell]:
    if isinstance(result, FailedName):
        return [result.input, *[None] * (len(_COLUMNS) - 2), result.error]
    names = result.input, result.name, result.formula
    return [*names, *property_cells(result), *context_cells(result), None]


def _screen(result: AcidProperties) -> Iterator[Block]:
    title = f"{result.input} = {result.name}, {result.formula}, {conditions_text(result)}"
    yield screen_table(title, result)
    yield from result.notes
