"""How each process method fared against measurement, as ``build/fit_process.py`` recorded it."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated

from tpc.core.quantities import Quantity
from tpc.liquids.process.method import Span, fits


@dataclass(frozen=True, slots=True)
class ProcessScore:
    """One method in one trial. Errors are absolute, in ``error_unit``; ``bias`` keeps the sign.

    ``held_out`` is whether the values played no part in the fit that predicted them, or None
    where a published method's own data are unknown. ``how`` says so in words.
    """

    trial: str
    title: str
    property: str
    method: str
    count: Annotated[int, Quantity("n", "", 0)]
    error: Annotated[float, Quantity("Mean error", significant=2)]
    largest_error: Annotated[float, Quantity("Largest", significant=3)]
    bias: Annotated[float, Quantity("Bias", significant=2)]
    error_unit: Annotated[str, Quantity("Unit")]
    tested_c: Span | None
    held_out: bool | None
    how: str


@cache
def process_scores() -> tuple[ProcessScore, ...]:
    return tuple(
        ProcessScore(**row | {"tested_c": row["tested_c"] and tuple(row["tested_c"])})
        for row in fits()["scores"]
    )


def score_of(trial: str, method: str) -> ProcessScore:
    return next(s for s in process_scores() if (s.trial, s.method) == (trial, method))
