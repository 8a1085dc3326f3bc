"""A model's errors as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.validate import Validation
from tpc.core.notes import Note
from tpc.melting.accuracy import Comparison, Errors, FormGroup
from tpc.melting.order import OrderedShare
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

_GROUP_COLUMNS = (Column("tag_class", "Class"), Column("form", "Form"))
_FORM_LABELS: dict[FormGroup, str] = {"all": "all", "unstated": "unstated"}
_FORM_LABELS.update(FORM_SYMBOLS.items())


def _figure_columns(prefix: str, suffix: str) -> tuple[Column, ...]:
    return (
        Column(f"{prefix}_count", "Count"),
        Column(f"{prefix}_missing", "Missing"),
        Column(f"{prefix}_bias_{suffix}", "Bias", 2),
        Column(f"{prefix}_mae_{suffix}", "MAE", 2),
        Column(f"{prefix}_rmse_{suffix}", "RMSE", 2),
        Column(f"{prefix}_covered_percent", "In interval, %", 0),
    )


_FIGURE_COLUMNS = {
    ("Tm", "K"): _figure_columns("tm", "k"),
    ("ΔH", "kJ/mol"): _figure_columns("dh", "kj_mol"),
}
_COMPARISON_COLUMNS = (
    Column("name", "TAG"),
    Column("form", "Form"),
    Column("measured_tm_c", "Measured Tm, °C", 1),
    Column("tm_c", "Tm, °C", 1),
    Column("tm_error_k", "Error, K", 1),
    Column("measured_dh_kj_mol", "Measured ΔH, kJ/mol", 1),
    Column("dh_kj_mol", "ΔH, kJ/mol", 1),
    Column("dh_error_kj_mol", "Error, kJ/mol", 1),
    Column("source", "Source"),
)


def validation_report(result: Validation) -> Report:
    """The report of ``tpc validate``."""
    return Report(
        data=result,
        tables=[
            errors_table(result.errors, result.model, result.order, result.notes),
            comparisons_table(result.comparisons, result.model),
        ],
        screen=[
            *error_blocks(result.errors, f"of {result.model}"),
            "",
            order_line(result.order),
            *result.notes,
        ],
        messages=result.reading,
        failures=result.failures,
    )


def errors_table(
    errors: Sequence[Errors], model: str, order: OrderedShare, notes: Sequence[Note]
) -> Table:
    """Every figure in one table that stands alone."""
    figures = [*_GROUP_COLUMNS, *(c for columns in _FIGURE_COLUMNS.values() for c in columns)]
    beside = Column("ordered_percent", "Ordered, %", 2), Column("model", "Model")
    return Table(
        "Errors",
        [*figures, *beside, Column("notes", "Notes")],
        [[*_cells(row, figures), order.percent, model, notes_cell(notes)] for row in errors],
    )


def comparisons_table(comparisons: Sequence[Comparison], model: str) -> Table:
    """Each measurement beside its prediction."""
    rows = [[*_cells(comparison, _COMPARISON_COLUMNS), model] for comparison in comparisons]
    return Table("Measurements", [*_COMPARISON_COLUMNS, Column("model", "Model")], rows)


def error_blocks(errors: Sequence[Errors], subject: str) -> Iterator[Block]:
    """A table for Tm and one for ΔH, without the rows and columns that would be empty."""
    for (quantity, unit), columns in _FIGURE_COLUMNS.items():
        count, missing, *_, covered = columns
        rows = [row for row in errors if any(_cells(row, (count, missing)))]
        unused = [c for c in (missing,) if not any(getattr(row, c.key) for row in rows)]
        unused += [c for c in (covered,) if all(getattr(row, c.key) is None for row in rows)]
        shown = [column for column in columns if column not in unused]
        if rows:
            yield Table(
                f"{quantity} {subject}, predicted less measured, in {unit}",
                [*_GROUP_COLUMNS, *shown],
                [
                    [row.tag_class.replace("_", "-"), _FORM_LABELS[row.form], *_cells(row, shown)]
                    for row in rows
                ],
            )


def order_line(order: OrderedShare) -> str:
    lacking = f" For {order.incomplete} the model lacks a value." if order.incomplete else ""
    return (
        f"In the order α < β′ < β: {order.ordered} of the {order.total} common TAGs "
        f"({order.percent:.2f} %).{lacking}"
    )


def _cells(record: object, columns: Sequence[Column]) -> list[Cell]:
    return [getattr(record, column.key) for column in columns]
