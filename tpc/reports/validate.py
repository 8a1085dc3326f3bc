"""A model's errors as tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.api.validate import FIGURES, GROUP_COLUMNS, Validation, figure_columns
from tpc.core.tabular import (
    Column,
    Joined,
    tabulate,
    without_empty,
)
from tpc.melting.accuracy import Errors, FormGroup
from tpc.melting.order import OrderedShare
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.tables.report import Block, Report

_FORM_LABELS: dict[FormGroup, str] = {"all": "all", "unstated": "unstated"}
_FORM_LABELS.update(FORM_SYMBOLS.items())
_COMPARISON_COLUMNS = (
    Column("name", "TAG"),
    Column("form", "Form"),
    Column("measured_tm_c", "Measured Tm", 1, "°C"),
    Column("tm_c", "Tm", 1, "°C"),
    Column("tm_error_k", "Error", 1, "K"),
    Column("measured_dh_kj_mol", "Measured ΔH", 1, "kJ/mol"),
    Column("dh_kj_mol", "ΔH", 1, "kJ/mol"),
    Column("dh_error_kj_mol", "Error", 1, "kJ/mol"),
    Column("source", "Source"),
    Column("model", "Model"),
)


def validation_report(result: Validation) -> Report:
    """The report of ``tpc validate``."""
    compared = (Joined(comparison, result) for comparison in result.comparisons)
    return Report(
        data=result,
        tables=[
            Validation.flat_table([result]),
            tabulate("Measurements", _COMPARISON_COLUMNS, compared),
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


def error_blocks(errors: Sequence[Errors], subject: str) -> Iterator[Block]:
    """A table for Tm and one for ΔH, without the rows and columns that would be empty."""
    for prefix, label, suffix, unit in FIGURES:
        count, missing, *figures = (
            replace(
                c, label=_capital(c.label.removeprefix(f"{label} ")), unit=c.unit.removeprefix(unit)
            )
            for c in figure_columns(prefix, label, suffix, unit)
        )
        rows = [
            Joined(row, tag_class=row.tag_class.replace("_", "-"), form=_FORM_LABELS[row.form])
            for row in errors
            if getattr(row, count.key) or getattr(row, missing.key)
        ]
        if rows:
            counts = [count, missing] if any(getattr(r, missing.key) for r in rows) else [count]
            title = f"Errors in {label} {subject} (predicted minus measured), in {unit}"
            yield without_empty(tabulate(title, [*GROUP_COLUMNS, *counts, *figures], rows))


def order_line(order: OrderedShare) -> str:
    lacking = f" For {order.incomplete} the model lacks a value." if order.incomplete else ""
    return (
        f"In the order α < β′ < β: {order.ordered} of the {order.total} common TAGs "
        f"({order.percent:.2f} %).{lacking}"
    )


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]
