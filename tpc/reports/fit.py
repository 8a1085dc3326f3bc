"""A fit's errors as tables."""

from tpc.api.fit import Fit
from tpc.reports.validate import error_blocks, errors_table, order_line
from tpc.tables.report import Column, Report, Table


def fit_report(result: Fit, output: str | None) -> Report:
    """The report of ``tpc fit``. ``output`` is where the parameters went."""
    unseen = result.cross_validated_errors or ()
    saved = (
        f'Wrote "{output}". To use it, give it after --model.'
        if output
        else "The parameters were not saved. To keep them, give -o FILE.json."
    )
    return Report(
        data=result,
        tables=[_errors_table(result)],
        screen=[
            *error_blocks(result.errors, f"of {result.method.prior} refitted"),
            *error_blocks(unseen, f"under {result.method.folds}-fold cross-validation"),
            "",
            order_line(result.order),
            *result.notes,
        ],
        messages=[*result.reading, saved],
        failures=result.failures,
    )


def _errors_table(result: Fit) -> Table:
    unseen = result.cross_validated_errors or ()
    table = errors_table([*result.errors, *unseen], result.model, result.order, result.notes)
    kinds = ["fitted"] * len(result.errors) + ["cross_validated"] * len(unseen)
    rows = [[kind, *row] for kind, row in zip(kinds, table.rows, strict=True)]
    return Table(table.title, [Column("errors", "Errors"), *table.columns], rows)
