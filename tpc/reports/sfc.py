"""Solid fat content as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.sfc import Fraction, SfcPoint, SolidFatContent
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.composition import SAMPLE_COLUMN, TAG_COLUMNS, leading_tags, tag_row
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

TEMPERATURE_COLUMN = Column("t_c", "T, °C")
SFC_COLUMN = Column("sfc_percent", "SFC, %", 1)
MELTING_COLUMNS = (
    Column("clear_point_c", "Clear point, °C", 1),
    Column("slip_point_c", "Slip point, °C", 1),
    Column("form", "Form"),
    Column("model", "Model"),
)

_POINT_COLUMNS = (
    TEMPERATURE_COLUMN,
    SFC_COLUMN,
    Column("heat_absorbed_j_g", "Heat absorbed, J/g", 0),
    Column("heat_to_melt_j_g", "Heat to melt, J/g", 0),
)
_CURVE_COLUMNS = (
    SAMPLE_COLUMN,
    *_POINT_COLUMNS,
    *MELTING_COLUMNS,
    Column("rule", "Rule"),
    Column("notes", "Notes"),
)
_FRACTION_COLUMNS = (
    SAMPLE_COLUMN,
    Column("form", "Form"),
    TEMPERATURE_COLUMN,
    Column("fraction", "Fraction"),
    Column("yield_percent", "Yield, %", 1),
    *TAG_COLUMNS,
)


def sfc_report(results: Sequence[SolidFatContent], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc sfc``."""
    curves = [
        [
            *(r.sample, *_point_row(point), r.clear_point_c, r.slip_point_c),
            *(r.form, r.model, r.rule, notes_cell(r.notes)),
        ]
        for r in results
        for point in r.curve
    ]
    tables = [Table("Solid fat content", _CURVE_COLUMNS, curves)]
    if any(result.fractionation for result in results):
        fractions = (
            [r.sample, r.form, t_c, phase, fraction.yield_percent, *tag_row(tag)]
            for r in results
            for t_c, phase, fraction in _fractions(r)
            for tag in fraction.triglycerides
        )
        tables.append(Table("Fractions", _FRACTION_COLUMNS, fractions))
    return Report(results, tables, (block for r in results for block in _screen(r)), messages)


def melting_line(clear_point_c: float, slip_point_c: float, model: str) -> str:
    return (
        f"Clear point {clear_point_c:z.1f} °C; slip point about {slip_point_c:z.0f} °C; "
        f"model {model}"
    )


def _point_row(point: SfcPoint) -> list[Cell]:
    return [point.t_c, point.sfc_percent, point.heat_absorbed_j_g, point.heat_to_melt_j_g]


def _fractions(result: SolidFatContent) -> Iterator[tuple[float, str, Fraction]]:
    if split := result.fractionation:
        yield split.t_c, "solid", split.solid
        yield split.t_c, "liquid", split.liquid


def _screen(result: SolidFatContent) -> Iterator[Block]:
    title = f"{result.sample}, in {FORM_SYMBOLS[result.form]}"
    yield Table(title, _POINT_COLUMNS, map(_point_row, result.curve))
    yield melting_line(result.clear_point_c, result.slip_point_c, result.model)
    yield from result.notes
    for t_c, phase, fraction in _fractions(result):
        if fraction.triglycerides:
            title = f"The {phase} at {t_c:g} °C: {fraction.yield_percent:.1f} % of the fat"
            yield from leading_tags(title, fraction.triglycerides)
        else:
            yield f"There is no {phase} at {t_c:g} °C."
