"""The nearest blend as tables."""

from collections.abc import Sequence

from tpc.api.blend import Blend
from tpc.api.sfc import SfcPoint, SolidFatContent
from tpc.core.tabular import (
    Column,
    Joined,
    columns,
    tabulate,
)
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.sfc import melting_line
from tpc.tables.report import Block, Report

_FAT_COLUMNS = (Column("sample", "Sample"), Column("mass_percent", "Mass", 1, "%"))
_RECIPE_COLUMNS = columns(
    SolidFatContent,
    *_FAT_COLUMNS,
    Column("blend", "Blend"),
    Column("rms_deviation_points", "RMS deviation", 1, "SFC points"),
    "clear_point_c slip_point_c form model notes",
)
_CURVE_COLUMNS = columns(SfcPoint, "t_c", Column("target_percent", "Target", 1, "%"), "sfc_percent")


def blend_report(blend: Blend, messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc blend``."""
    recipe = (Joined(fat, blend, blend=blend.sample) for fat in blend.fats)
    treatment = ", to be interesterified" if blend.interesterified else ""
    screen: list[Block] = [
        tabulate(f"Nearest blend{treatment}", _FAT_COLUMNS, blend.fats),
        tabulate(f"Its curve, in {FORM_SYMBOLS[blend.form]}", _CURVE_COLUMNS, blend.curve),
        f"{blend.rms_deviation_points:.1f} points from the target (root mean square)",
        melting_line(blend.clear_point_c, blend.slip_point_c, blend.model),
    ]
    tables = [
        tabulate("Blend", _RECIPE_COLUMNS, recipe),
        tabulate("Curve", _CURVE_COLUMNS, blend.curve),
    ]
    return Report(blend, tables, (*screen, *blend.notes), messages)
