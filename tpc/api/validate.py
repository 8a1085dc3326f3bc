"""A melting model's errors against a table of measurements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from tpc.api.models import ModelChoice, resolve_model
from tpc.core.notes import Note
from tpc.core.progress import Work, finish
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, tabulate
from tpc.melting.accuracy import Comparison, Errors, compare, error_table
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.melting.order import OrderedShare, ordered_share
from tpc.tables.measurements import read_measurements
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source

_ROWS_PER_STEP = 200
_SEEN_BEFORE = Note(
    "seen_in_fit",
    "On values that a model was fitted to, its errors are smaller than they will be on TAGs that "
    "it has not seen. The built-in models were fitted to published values, and a parameter file "
    "to its own table as well.",
)


@dataclass(frozen=True, slots=True)
class Validation(Result):
    """A melting model's errors against a table of measurements.

    Attributes:
        model: The model's name.
        errors: A row for each class of TAG and form, the whole first.
        order: How many of the common TAGs melt in the order α < β′ < β.
        comparisons: Each measurement beside its prediction.
        notes: What the figures leave out.
        failures: The rows that could not be read.
        reading: How the table was read.
    """

    TITLE = "Errors"
    BRIEF = "model errors comparisons order.percent failures"

    model: str
    errors: tuple[Errors, ...]
    order: OrderedShare
    comparisons: tuple[Comparison, ...]
    notes: tuple[Note, ...]
    failures: tuple[str, ...] = ()
    reading: tuple[str, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        rows = (Joined(errors, result) for result in results for errors in result.errors)
        return tabulate(cls.TITLE, error_columns(), rows)


def figure_columns(prefix: str, label: str, suffix: str, unit: str) -> list[Column]:
    """The columns of ``Errors`` for Tm or for ΔH."""
    figures = {"bias": "bias", "mae": "MAE", "rmse": "RMSE"}.items()
    return [
        Column(f"{prefix}_count", f"{label} count"),
        Column(f"{prefix}_missing", f"{label} missing"),
        *(Column(f"{prefix}_{key}_{suffix}", f"{label} {name}", 2, unit) for key, name in figures),
        Column(f"{prefix}_covered_percent", f"{label} in interval", 0, "%"),
    ]


GROUP_COLUMNS = Column("tag_class", "Class"), Column("form", "Form")
FIGURES = ("tm", "Tm", "k", "K"), ("dh", "ΔH", "kj_mol", "kJ/mol")


def error_columns() -> list[Column]:
    """Every figure, with the model's name and notes, for a table that stands alone."""
    figures = (column for each in FIGURES for column in figure_columns(*each))
    ordered = Column("ordered_percent", "Ordered", 2, "%", "order.percent")
    return columns(Validation, *GROUP_COLUMNS, *figures, ordered, "model notes")


def validate(
    source: Source,
    *,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
) -> Validation:
    """Compare a melting model with measurements: bias, MAE and RMSE by class and form.

    Args:
        source: A file, its text or a DataFrame, with the columns ``tag``, ``form``, ``tm_c`` (°C)
            and ``dh_kj_mol`` (kJ/mol).
        model: A melting model's name, a parameter file or a fit's ``parameters``.
        options: How to read the file.

    Returns:
        The errors, predicted minus measured, in K and kJ/mol.

    Example:
        >>> result = validate("tag,form,tm_c\\nPPP,beta,66", model="wesdorp-b")
        >>> round(result.errors[0].tm_bias_k, 2), round(result.order.percent)
        (-1.52, 43)

    Reference:
        The predictions are those of ``melting_properties``, which names each model's source.
    """
    chosen = resolve_model(model)
    table = read_measurements(source, options)
    result = finish(validating(table.measurements, chosen))
    notes = (*table.summary.notes, *result.notes)
    return replace(result, notes=notes, failures=table.failures, reading=table.summary.lines)


def validating(measurements: Sequence[Measurement], model: MeltingModel) -> Work[Validation]:
    """``validate`` in steps, for measurements that have been read."""
    comparisons = []
    for done, measurement in enumerate(measurements):
        if done % _ROWS_PER_STEP == 0:
            yield done / len(measurements)
        comparisons.append(compare(measurement, model))
    errors = error_table(comparisons)
    return Validation(
        model=model.name,
        errors=errors,
        order=ordered_share(model),
        comparisons=tuple(comparisons),
        notes=(*_left_out_notes(errors), _SEEN_BEFORE),
    )


def _left_out_notes(errors: Sequence[Errors]) -> Iterator[Note]:
    totals = [row for row in errors if row.tag_class == "all" and row.form in ("all", "unstated")]
    if any(row.form == "unstated" for row in totals):
        yield Note(
            "form_unstated",
            "Values whose form is not stated are compared with β, in rows of their own. "
            "They are not part of the rows for all forms.",
        )
    if missing := sum(row.tm_missing + row.dh_missing for row in totals):
        yield Note(
            "values_missing",
            f"The model gives no value for {missing} of the measured ones. "
            "They are counted as missing, and are in no other figure.",
        )
