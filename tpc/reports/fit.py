"""A fit's errors as tables."""

from tpc.api.fit import Fit
from tpc.reports.validate import error_blocks, order_line
from tpc.tables.report import Report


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
        tables=[Fit.flat_table([result])],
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
