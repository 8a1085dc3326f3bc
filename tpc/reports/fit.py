"""A fit's errors as tables."""

from collections.abc import Iterator

from tpc.api.fit import Fit
from tpc.api.validate import FIGURES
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
            *_before_and_after(result),
            order_line(result.order),
            *result.notes,
        ],
        messages=[*result.reading, saved],
        failures=result.failures,
    )


def _before_and_after(result: Fit) -> Iterator[str]:
    for prefix, label, suffix, unit in FIGURES:
        before, after = (
            getattr(errors[0], f"{prefix}_rmse_{suffix}")
            for errors in (result.prior_errors, result.errors)
        )
        if before is not None and after is not None:
            yield f"RMSE of {label} on this table: {before:.2f} {unit} before, {after:.2f} after."
