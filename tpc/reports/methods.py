"""The comparison of liquid models as tables."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from tpc.api.methods import Deviation, MethodComparison, MethodScore, RangeCheck, score_columns
from tpc.core.tabular import (
    Cell,
    Column,
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.liquids.hansen import Hansen
from tpc.liquids.paper_comparison import PaperScore
from tpc.liquids.process.accuracy import ProcessScore
from tpc.liquids.solvent_agreement import ActivityAgreement, SolubilityAgreement
from tpc.tables.report import Report


def methods_report(comparison: MethodComparison, *, points: bool = False) -> Report:
    """The report of ``tpc methods``. With ``points`` the screen shows every deviation."""
    checks = (Joined(c, property=c.property.removesuffix("_value")) for c in comparison.ranges)
    ranges = tabulate("Presets against published ranges", columns(RangeCheck), checks)
    details = list(_trial_tables(comparison.scores))
    return Report(
        data=comparison,
        tables=[
            MethodComparison.flat_table([comparison]),
            ranges,
            *details,
            *_further_sheets(comparison),
        ],
        screen=[
            *(
                tabulate(f"{title}, in {unit}", score_columns()[1:-1], list(scores))
                for (title, unit), scores in groupby(
                    comparison.scores, key=attrgetter("title", "error_unit")
                )
            ),
            *_process_tables(comparison.process),
            *_paper_tables(comparison.paper),
            *_solvent_tables(comparison, "* -finding -source"),
            *(f"Measured: {s.solvent} {s.finding}." for s in comparison.solubilities),
            ranges,
            *(details if points else ()),
            *comparison.notes,
        ],
    )


def page_tables(comparison: MethodComparison) -> list[Table]:
    """The paper's comparison first, and then every model and method against measurement."""
    return [
        *_paper_tables(comparison.paper),
        tabulate(comparison.TITLE, score_columns(), comparison.scores),
        _process_sheet(comparison, "method count error largest_error error_unit"),
        *_solvent_tables(comparison, "* -source"),
    ]


def _process_sheet(comparison: MethodComparison, keys: str) -> Table:
    shown = columns(ProcessScore, Column("title", "Trial"), keys)
    return tabulate("Process properties", shown, comparison.process)


def _further_sheets(comparison: MethodComparison) -> list[Table]:
    shown = columns(PaperScore, Column("title", "Table"), "* -panel -property")
    return [
        _process_sheet(comparison, "* -trial"),
        tabulate("The paper's comparison", shown, comparison.paper),
        *_solvent_tables(comparison, "*"),
    ]


def _process_tables(scores: Sequence[ProcessScore]) -> Iterator[Table]:
    shown = columns(ProcessScore, "method count error largest_error bias")
    for (title, unit), group in groupby(scores, key=attrgetter("title", "error_unit")):
        yield tabulate(f"{title}, in {unit}", shown, list(group))


def _paper_tables(scores: Sequence[PaperScore]) -> Iterator[Table]:
    shown = columns(
        PaperScore, "model kind printed_error reference_error measured_error measured_count"
    )
    for title, group in groupby(scores, key=attrgetter("title")):
        rows = list(group)
        unit, measured = rows[0].reference_unit, rows[-1].measured_unit
        units = unit if measured in (None, unit) else f"{unit} (measured: in {measured})"
        yield tabulate(f"The paper's comparison: {title}, in {units}", shown, rows)


def _solvent_tables(comparison: MethodComparison, keys: str) -> Iterator[Table]:
    yield tabulate(
        "Distance against measured activities", columns(ActivityAgreement), comparison.activities
    )
    yield tabulate(
        "Verdicts against measured solubilities",
        columns(SolubilityAgreement, keys),
        comparison.solubilities,
    )


def _trial_tables(scores: Sequence[MethodScore]) -> Iterator[Table]:
    """For each trial, a row for each value and a column of deviations for each model."""
    for title, group in groupby(scores, key=lambda score: score.title):
        models = list(group)
        rows: dict[tuple[Cell, ...], dict[str, float]] = {}
        for score in sorted(models, key=lambda score: -score.count):
            for point in score.points:
                rows.setdefault(_identity(point), {})[score.model] = point.deviation
        shown = (
            Column("name", "Molecule"),
            Column("t_k", "T, K"),
            Column("measured", "Measured", 2),
            Column("source", "Source"),
            *(Column(s.model, f"{s.model}, {s.error_unit}", 2) for s in models),
        )
        cells = [[*key, *(found.get(s.model) for s in models)] for key, found in rows.items()]
        yield Table(title, shown, cells)


def _identity(point: Deviation) -> tuple[Cell, ...]:
    value = point.measured
    shown = f"{value.d} / {value.p} / {value.h}" if isinstance(value, Hansen) else value
    return point.name, point.t_k, shown, point.source
