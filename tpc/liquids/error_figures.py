"""The default model's error in every property, as one short list."""

from dataclasses import dataclass

from tpc.liquids.accuracy import TRIALS, mean_error, outcomes
from tpc.liquids.correlations import fits
from tpc.liquids.process.accuracy import process_scores
from tpc.liquids.registry import BEST


@dataclass(frozen=True, slots=True)
class ErrorFigure:
    """Mean and largest absolute error, in ``unit``, on ``count`` values.

    ``held_out`` is None where a published method's own data are unknown; ``how`` says it in words.
    """

    label: str
    method: str
    count: int
    mean_error: float
    largest_error: float
    unit: str
    held_out: bool | None
    how: str


def error_figures() -> list[ErrorFigure]:
    """The process properties, and then those of acids and oils that the paper deals with."""
    defaults = {score.trial: score for score in reversed(process_scores())}
    figures = [
        ErrorFigure(
            s.title, s.method, s.count, s.error, s.largest_error, s.error_unit, s.held_out, s.how
        )
        for s in process_scores()
        if defaults[s.trial] is s
    ]
    for trial in TRIALS:
        found = outcomes(BEST, trial)
        is_fitted = all(outcome.datum.label in fits()["left_out"] for outcome in found)
        figures.append(
            ErrorFigure(
                label=trial.title,
                method=BEST.name,
                count=len(found),
                mean_error=mean_error(BEST, trial) or 0.0,
                largest_error=max(abs(outcome.deviation) for outcome in found),
                unit=trial.error_unit,
                held_out=is_fitted or None,
                how="each molecule left out of the fit" if is_fitted else "as published",
            )
        )
    return figures
