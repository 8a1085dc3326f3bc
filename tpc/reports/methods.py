"""The comparison of liquid models as tables."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from tpc.api.methods import Deviation, MethodComparison, MethodScore, RangeCheck
from tpc.liquids.hansen import Hansen
from tpc.tables.report import Cell, Column, Report, Table, notes_cell

_SCORE_COLUMNS = (
    Column("trial", "Trial"),
    Column("model", "Model"),
    Column("count", "n", 0),
    Column("error", "Mean error", 2),
    Column("largest_error", "Largest", 2),
    Column("error_unit", "Unit"),
)
_RANGE_COLUMNS = (
    Column("preset", "Preset"),
    Column("property", "Property"),
    Column("t_c", "°C"),
    Column("value", "best", 3),
    Column("low", "Low"),
    Column("high", "High"),
    Column("outside_percent", "Out, %", 2),
)


def methods_report(comparison: MethodComparison, *, points: bool = False) -> Report:
    """The report of ``tpc methods``. With ``points`` the screen shows every deviation."""
    scores, notes = scores_table(comparison), notes_cell(comparison.notes)
    noted = [[*row, notes] for row in scores.rows]
    ranges = Table(
        "Presets against published ranges", _RANGE_COLUMNS, [*map(_range_row, comparison.ranges)]
    )
    details = list(_trial_tables(comparison.scores))
    return Report(
        data=comparison,
        tables=[
            Table(scores.title, (*_SCORE_COLUMNS, Column("notes", "Notes")), noted),
            ranges,
            *details,
        ],
        screen=[
            *(
                Table(f"{title}, in {unit}", _SCORE_COLUMNS[1:-1], [row[1:-1] for row in rows])
                for (title, unit), rows in groupby(scores.rows, key=itemgetter(0, -1))
            ),
            ranges,
            *(details if points else ()),
            *comparison.notes,
        ],
    )


def scores_table(comparison: MethodComparison) -> Table:
    """Each model's error in each trial."""
    rows: list[list[Cell]] = [
        [s.title, s.model, s.count, s.error, s.largest_error, s.error_unit]
        for s in comparison.scores
    ]
    return Table("Models against measurement", _SCORE_COLUMNS, rows)


def _range_row(check: RangeCheck) -> list[Cell]:
    figures = check.t_c, check.value, check.low, check.high, check.outside_percent
    return [check.preset, check.property.removesuffix("_value"), *figures]


def _trial_tables(scores: Sequence[MethodScore]) -> Iterator[Table]:
    """For each trial, a row for each value and a column of deviations for each model."""
    for title, group in groupby(scores, key=lambda score: score.title):
        models = list(group)
        rows: dict[tuple[Cell, ...], dict[str, float]] = {}
        for score in sorted(models, key=lambda score: -score.count):
            for point in score.points:
                rows.setdefault(_identity(point), {})[score.model] = point.deviation
        columns = (
            Column("name", "Molecule"),
            Column("t_k", "T, K"),
            Column("measured", "Measured", 2),
            Column("source", "Source"),
            *(Column(s.model, f"{s.model}, {s.error_unit}", 2) for s in models),
        )
        cells = [[*key, *(found.get(s.model) for s in models)] for key, found in rows.items()]
        yield Table(title, columns, cells)


def _identity(point: Deviation) -> tuple[Cell, ...]:
    value = point.measured
    shown = f"{value.d} / {value.p} / {value.h}" if isinstance(value, Hansen) else value
    return point.name, point.t_k, shown, point.source
