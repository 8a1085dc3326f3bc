"""Every liquid model side by side against measurement."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from tpc.core.notes import Note
from tpc.core.quantities import TEMPERATURE, Quantity
from tpc.core.resources import load_rows
from tpc.core.results import Result
from tpc.core.tabular import (
    Column,
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.fats.presets import preset
from tpc.liquids.accuracy import TRIALS, Outcome, Trial, mean_error, outcomes
from tpc.liquids.conditions import settle
from tpc.liquids.hansen import Hansen
from tpc.liquids.properties import describe_oil
from tpc.liquids.registry import BEST, LIQUID_MODELS
from tpc.molecules.triglyceride import Triglyceride

_WATER_AT_20_C_G_CM3 = 0.9982

_NOTES = (
    Note(
        "left_out", "Where best is fitted, each molecule is predicted with its own data left out."
    ),
    Note("coverage", "A model is scored on the values that it can describe, so counts differ."),
    Note("tabulated", "Hansen parameters are tabulated values, not all of them measured."),
)


@dataclass(frozen=True, slots=True)
class Deviation:
    """One prediction against one value: RD in %, a difference in log Kow, or a distance."""

    name: str
    t_k: float | None
    measured: float | Hansen
    predicted: float | Hansen
    deviation: float
    source: str


@dataclass(frozen=True, slots=True)
class MethodScore:
    """One model in one trial. ``error`` is the mean absolute deviation: in %, the AARD."""

    trial: str
    title: str
    property: str
    model: str
    count: Annotated[int, Quantity("n", "", 0)]
    error: Annotated[float, Quantity("Mean error", "", 2)]
    largest_error: Annotated[float, Quantity("Largest", "", 2)]
    error_unit: Annotated[str, Quantity("Unit")]
    points: tuple[Deviation, ...]


@dataclass(frozen=True, slots=True)
class RangeCheck:
    """A preset's value by ``best`` against a published range, and how far outside it lies."""

    preset: str
    property: str
    t_c: Annotated[float | None, TEMPERATURE]
    value: Annotated[float, Quantity("best", "", 3)]
    low: float
    high: float
    outside_percent: Annotated[float, Quantity("Out", "%", 2)]


@dataclass(frozen=True, slots=True)
class MethodComparison(Result):
    """Each model's error in each trial, and the presets against published ranges."""

    TITLE = "Models against measurement"

    scores: tuple[MethodScore, ...]
    ranges: tuple[RangeCheck, ...]
    notes: tuple[Note, ...]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        rows = (Joined(score, result) for result in results for score in result.scores)
        return tabulate(cls.TITLE, score_columns() + columns(cls, "notes"), rows)

    def overview(self) -> Table:
        return tabulate(self.TITLE, score_columns(), self.scores)


def score_columns() -> list[Column]:
    return columns(MethodScore, Column("trial", "Trial", path="title"), "* -title -property")


def compare_methods() -> MethodComparison:
    """Each model's error in each trial, the smallest first, and the presets against their ranges.

    >>> first = compare_methods().scores[0]
    >>> first.title, first.model
    ('ΔHv at 25 °C, acids from C8', 'best')
    """
    scores = tuple(score for trial in TRIALS for score in _scores(trial))
    return MethodComparison(scores, tuple(map(_range_check, load_rows("oil-ranges.csv"))), _NOTES)


def _scores(trial: Trial) -> list[MethodScore]:
    scores = []
    for model in LIQUID_MODELS.values():
        if (error := mean_error(model, trial)) is None:
            continue
        points = tuple(map(_deviation, outcomes(model, trial)))
        largest = max(abs(point.deviation) for point in points)
        scores.append(
            MethodScore(
                trial=trial.name,
                title=trial.title,
                property=trial.key,
                model=model.name,
                count=len(points),
                error=error,
                largest_error=largest,
                error_unit=trial.error_unit,
                points=points,
            )
        )
    return sorted(scores, key=lambda score: score.error)


def _deviation(outcome: Outcome) -> Deviation:
    datum, acid = outcome.datum, outcome.datum.acid
    name = acid.name if datum.basis == "acids" else Triglyceride(acid, acid, acid).name
    return Deviation(
        name, datum.t_k, datum.value, outcome.predicted, outcome.deviation, datum.source
    )


def _range_check(row: dict[str, str]) -> RangeCheck:
    key, low, high = row["property"], float(row["low"]), float(row["high"])
    t_c = float(row["t_c"]) if row["t_c"] else None
    oil = describe_oil(preset(row["preset"]), settle(BEST, temperature=t_c))
    value: float = getattr(oil, "density_g_cm3" if key.endswith("density") else key)
    if key == "relative_density":
        value /= _WATER_AT_20_C_G_CM3
    nearest = min(high, max(low, value))
    return RangeCheck(row["preset"], key, t_c, value, low, high, 100 * (value - nearest) / nearest)
