"""The nearest blend as tables."""

from collections.abc import Sequence

from tpc.api.blend import Blend
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.composition import SAMPLE_COLUMN
from tpc.reports.sfc import MELTING_COLUMNS, SFC_COLUMN, TEMPERATURE_COLUMN, melting_line
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

_FAT_COLUMNS = (SAMPLE_COLUMN, Column("mass_percent", "Mass %", 1))
_RECIPE_COLUMNS = (
    *_FAT_COLUMNS,
    Column("blend", "Blend"),
    Column("rms_deviation_points", "RMS deviation, SFC points", 1),
    *MELTING_COLUMNS,
    Column("notes", "Notes"),
)
_CURVE_COLUMNS = (TEMPERATURE_COLUMN, Column("target_percent", "Target, %", 1), SFC_COLUMN)


def blend_report(blend: Blend, messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc blend``."""
    fats: list[list[Cell]] = [[fat.sample, fat.mass_percent] for fat in blend.fats]
    whole: list[Cell] = [blend.sample, blend.rms_deviation_points]
    whole += blend.clear_point_c, blend.slip_point_c, blend.form, blend.model
    recipe = [[*fat, *whole, notes_cell(blend.notes)] for fat in fats]
    points = [[point.t_c, point.target_percent, point.sfc_percent] for point in blend.curve]
    treatment = ", to be interesterified" if blend.interesterified else ""
    screen: list[Block] = [
        Table(f"Nearest blend{treatment}", _FAT_COLUMNS, fats),
        Table(f"Its curve, in {FORM_SYMBOLS[blend.form]}", _CURVE_COLUMNS, points),
        f"{blend.rms_deviation_points:.1f} points from the target (root mean square)",
        melting_line(blend.clear_point_c, blend.slip_point_c, blend.model),
    ]
    tables = [Table("Blend", _RECIPE_COLUMNS, recipe), Table("Curve", _CURVE_COLUMNS, points)]
    return Report(blend, tables, (*screen, *blend.notes), messages)
