"""The properties of oils as tables."""

from collections.abc import Iterator, Sequence

from tpc.liquids.properties import OilProperties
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

_SAMPLE = Column("sample", "Sample")
_INDEX_COLUMNS = (
    Column("iodine_value", "Iodine value, g/100 g", 1),
    Column("saponification_value", "Saponification, mg KOH/g", 1),
    Column("saturated_percent", "Saturated, %", 1),
    Column("monounsaturated_percent", "Monounsaturated, %", 1),
    Column("polyunsaturated_percent", "Polyunsaturated, %", 1),
    Column("trans_percent", "Trans, %", 1),
)
_COLUMNS = (
    _SAMPLE,
    Column("basis", "Basis"),
    *PROPERTY_COLUMNS,
    *_INDEX_COLUMNS,
    Column("left_out_percent", "Left out, %", 2),
    *CONTEXT_COLUMNS,
)
_COMPOSITION_COLUMNS = (
    _SAMPLE,
    Column("name", "Acid"),
    Column("common_name", "Common name"),
    Column("mass_percent", "Mass %", 2),
    Column("mole_percent", "Mole %", 2),
)


def oil_report(oils: Sequence[OilProperties], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc oil``. ``messages`` say how the input was read."""
    composition = [
        [oil.sample, acid.name, acid.common_name, acid.mass_percent, acid.mole_percent]
        for oil in oils
        for acid in oil.composition
    ]
    return Report(
        data=oils,
        tables=[
            Table("Oils", _COLUMNS, [_row(oil) for oil in oils]),
            Table("Composition", _COMPOSITION_COLUMNS, composition),
            references_table(oils),
        ],
        screen=(block for oil in oils for block in _screen(oil)),
        messages=messages,
    )


def _indices(oil: OilProperties) -> list[Cell]:
    return [getattr(oil, column.key) for column in _INDEX_COLUMNS]


def _row(oil: OilProperties) -> list[Cell]:
    left_out = sum((part.percent for part in oil.left_out), 0.0)
    values = *property_cells(oil), *_indices(oil), left_out
    return [oil.sample, oil.basis, *values, *context_cells(oil)]


def _screen(oil: OilProperties) -> Iterator[Block]:
    basis = "free acids" if oil.basis == "acids" else oil.basis
    title = f"{oil.sample}, as {basis}, {conditions_text(oil)}"
    yield screen_table(title, oil, zip(_INDEX_COLUMNS, _indices(oil), strict=True))
    yield from oil.notes
