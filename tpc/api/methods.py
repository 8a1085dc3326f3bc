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
from tpc.liquids.describing import describe_oil
from tpc.liquids.hansen import Hansen
from tpc.liquids.paper_comparison import PaperScore, paper_scores
from tpc.liquids.process.accuracy import ProcessScore, process_scores
from tpc.liquids.registry import BEST, LIQUID_MODELS
from tpc.liquids.solvent_agreement import (
    ActivityAgreement,
    SolubilityAgreement,
    activity_agreement,
    solubility_agreement,
)
from tpc.molecules.triglyceride import Triglyceride

_WATER_AT_20_C_G_CM3 = 0.9982

_NOTES = (
    Note(
        "left_out",
        "Where best is fitted, each molecule is predicted with its own data left out; for "
        "viscosity, each source. The forms of the equations were chosen on the same data.",
    ),
    Note(
        "coverage",
        "A model is scored on the values that it can describe, so counts differ. A "
        "reconstruction is scored on acids of 14 to 20 carbons.",
    ),
    Note("tabulated", "Hansen parameters are tabulated values, not all of them measured."),
    Note(
        "paper_comparison",
        "In the paper's comparison, Printed is the mean of its own deviations from its reference "
        "values, and Recomputed is TPC's result against those values. Measured is against "
        "measured acids of 14 to 20 carbons. Many of the reference values are themselves "
        "calculated, so only that last column is accuracy.",
    ),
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
    """Every liquid method against measurement.

    Attributes:
        scores: Each model's error in each trial.
        ranges: The presets against published ranges.
        paper: Alhanif et al.'s whole comparison, against its references and against measurement.
        process: The errors of the process properties.
        activities: How well the Hansen distance ranks measured activities of solvents.
        solubilities: The default verdicts beside measured solubilities.
    """

    TITLE = "Models against measurement"

    scores: tuple[MethodScore, ...]
    ranges: tuple[RangeCheck, ...]
    notes: tuple[Note, ...]
    paper: tuple[PaperScore, ...] = ()
    process: tuple[ProcessScore, ...] = ()
    activities: tuple[ActivityAgreement, ...] = ()
    solubilities: tuple[SolubilityAgreement, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        rows = (Joined(score, result) for result in results for score in result.every_score())
        return tabulate(cls.TITLE, score_columns() + columns(cls, "notes"), rows)

    def overview(self) -> Table:
        return tabulate(self.TITLE, score_columns(), self.scores)

    def every_score(self) -> list[MethodScore]:
        """With the process methods, whose single values may not be redistributed."""
        process = (
            MethodScore(
                s.trial,
                s.title,
                s.property,
                s.method,
                s.count,
                s.error,
                s.largest_error,
                s.error_unit,
                (),
            )
            for s in self.process
        )
        return [*self.scores, *process]


def score_columns() -> list[Column]:
    return columns(MethodScore, Column("trial", "Trial", path="title"), "* -title -property")


def compare_methods() -> MethodComparison:
    """Every liquid method against measurement, and the paper's own comparison of methods.

    Returns:
        Each model's error in each trial, the smallest first; the errors of the process
        properties; and how the solvent verdicts agree with measurement.

    Example:
        >>> first = compare_methods().scores[0]
        >>> first.title, first.model
        ('ΔHv at 25 °C, acids from C8', 'best')

    Reference:
        Alhanif, Kumoro and Wardhani (2022), Tables 3 to 7.
    """
    scores = tuple(score for trial in TRIALS for score in _scores(trial))
    return MethodComparison(
        scores=scores,
        ranges=tuple(map(_range_check, load_rows("oil-ranges.csv"))),
        notes=_NOTES,
        paper=tuple(paper_scores()),
        process=process_scores(),
        activities=activity_agreement(),
        solubilities=solubility_agreement(),
    )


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
