"""Fitting the ``ordered`` model: Tm first, then ΔS, each tuned by cross-validation."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from tpc.core.progress import Work
from tpc.fitting import intervals
from tpc.fitting.families import family_splits
from tpc.fitting.folds import Split, grouped_folds
from tpc.fitting.intervals import FEWEST_ERRORS, HeldOut, family_indexes
from tpc.fitting.labels import is_doubtful, with_doubted_labels
from tpc.fitting.observations import NOISE, Array, Observations, Quantity
from tpc.fitting.outcome import Outcome, rounded
from tpc.fitting.solver import Problem
from tpc.melting.ground import Ground
from tpc.melting.intervals import HalfWidths, PinnedIntervals, Pinning
from tpc.melting.intervals_v1 import FamilyIntervals
from tpc.melting.measurement import Measurement
from tpc.melting.ordered import DATA_REFERENCE, OrderedModel
from tpc.melting.ordered_equations import ENTROPY_TERMS, MELTING_TERMS
from tpc.melting.ordered_range import FAMILIES
from tpc.melting.ordered_terms import Shortening

_INNER_FOLDS = 10
# Prior widths of the level and the two steps, as multiples of the tuned one. The weights that set
# the scale are all but free.
_WIDTH_FACTORS: dict[Quantity, dict[str, tuple[float, float, float]]] = {
    "tm_k": dict.fromkeys(MELTING_TERMS, (0.75, 0.5, 0.5))
    | {"constant": (10, 2, 2), "length": (5, 0.5, 0.5)}
    # Doubtful labels would otherwise close the gaps between a polyunsaturated TAG's forms.
    | dict.fromkeys(("polyenes", "polyene_mixed", "several_polyenes"), (0.75, 0.125, 0.125)),
    "dh_kj_mol": dict.fromkeys(ENTROPY_TERMS, (0.75, 1, 1))
    | {"constant": (10, 2, 2), "length": (5, 1, 1)},
}
# The shortening is held tighter, because it alone carries the model to unmeasured acids.
_SHORTENING_WIDTH_FACTORS = (0.5, 1, 0.1)
_MOST_MERIT = 6
# For each carbon of reach, in K and as a share of ΔH. Few enthalpies were measured near the edge
# of the data, too few to show the rate, so that one is an assumption.
_LEAST_RATES = {"tm_k": 1.0, "dh_kj_mol": 0.03}
_HALF_WIDTHS = {"tm_k": "tm_half_widths_k", "dh_kj_mol": "dh_half_widths"}

# What the shipped parameters are fitted from: round values for the scale, and no other effect.
BLANK = OrderedModel(
    name="ordered",
    summary="TPC's own model: α < β′ < β by construction, with 90 % intervals",
    references=(DATA_REFERENCE,),
    shortening=Shortening(0.9, 0.5, 0.15),
    melting=dict.fromkeys(MELTING_TERMS, (0, 0, 0))
    | {"constant": (1.4, 0.2, 0.1), "length": (1.7, 0, 0)},
    entropy=dict.fromkeys(ENTROPY_TERMS, (0, 0, 0)) | {"constant": (2.1, 0.3, 0.2)},
    intervals=FamilyIntervals(
        dict.fromkeys(FAMILIES, (15, 15, 15)), dict.fromkeys(FAMILIES, (0.25, 0.25, 0.25))
    ),
)


class Settings(NamedTuple):
    """The choices that cross-validation makes.

    ``width`` is how far a weight may be expected to lie from its prior. ``merit_gain`` is the
    weight that each point of merit adds to a value. ``stable_weight`` and ``unstable_weight``
    are the shares of a doubtful Tm that count for each form more and less stable than its label.
    """

    width: float
    merit_gain: float
    stable_weight: float
    unstable_weight: float


# A blank model has everything to learn. A fitted one may be best left nearly alone.
_WIDTHS_FROM_BLANK = {"tm_k": (0.45, 0.3), "dh_kj_mol": (0.2, 0.1, 0.3)}
_WIDTHS_FROM_FITTED = (0.03, 0.01, 0.1, 0.2)


def fit_ordered(
    measurements: Sequence[Measurement], prior: OrderedModel, *, seed: int
) -> Work[Outcome]:
    """The model refitted about ``prior``, with intervals from its cross-validated errors."""
    model, held, method = prior, list[str](), dict[str, float]()
    pinnings = []
    for done, quantity in enumerate(NOISE):
        widths = _WIDTHS_FROM_BLANK[quantity] if prior is BLANK else _WIDTHS_FROM_FITTED
        stage = _Stage(quantity, model)
        data = Observations.of(quantity, measurements)
        # A lab's own few values have labels that it checked. A collection's many lone ones do not.
        is_collection = prior is BLANK or is_doubtful(data).sum() >= FEWEST_ERRORS
        doubt = 0.25 if quantity == "tm_k" and is_collection else 0
        settings = Settings(widths[0], 0.3, doubt, doubt)
        if len(data):
            stage = stage.with_noise_of(data, settings)
            for share, best in _tune(stage, measurements, settings, widths, seed):
                settings, held_out, errors = best
                yield (done + share) / len(NOISE)
            model = stage.model(rounded(stage.fit(data, settings)))
            usual = getattr(model.intervals, key := _HALF_WIDTHS[quantity])
            if prior is BLANK:
                usual, pinning = _calibrate(stage, settings, measurements, seed)
                pinnings.append(pinning)
            else:
                usual = intervals.widened(usual, model, held_out, errors)
            change: dict[str, Any] = {key: usual}
            model = replace(model, intervals=model.intervals._replace(**change))
        held += np.delete(stage.names, stage.free(data)).tolist()
        method |= {f"{stage.table}_{key}": value for key, value in settings._asdict().items()}
    if len(pinnings) == len(NOISE):
        ground = Ground.of(Observations.of("tm_k", measurements).tags)
        tm, dh = model.intervals[:2]
        model = replace(model, intervals=PinnedIntervals(tm, dh, ground, *pinnings))
    return Outcome(model, tuple(held), method)


@dataclass(frozen=True)
class _ScoredProblem(Problem):
    """A weight acts as the constant's does, times its term. So six trials give every slope."""

    term_values: Callable[[Array], Array]

    def jacobian(self, point: Array, columns: Array) -> Array:
        values = self.term_values(point)
        tried = np.r_[0:3, 3 * values.shape[1] : len(point)]
        slopes = super().jacobian(point, tried) / self.widths[tried]
        of_weights = (values[:, :, None] * slopes[:, None, :3]).reshape(
            len(values), values.shape[1] * 3
        )
        every: Array = np.hstack([of_weights, slopes[:, 3:]]) * self.widths
        return every[:, columns]


@dataclass(frozen=True)
class _Stage:
    """The fit of one quantity, with the other's parameters fixed as they are in ``prior``."""

    quantity: Quantity
    prior: OrderedModel
    noise: Array | None = None
    start: Array | None = None

    @property
    def table(self) -> str:
        return "melting" if self.quantity == "tm_k" else "entropy"

    @property
    def names(self) -> list[str]:
        return [f"{self.table} {name}" for name, _, _ in self._parameters()]

    def _parameters(self) -> Iterator[tuple[str, float, float]]:
        """The name, prior value and width factor of each."""
        for term, weights in getattr(self.prior, self.table).items():
            names = [f"{term} {column}" for column in ("level", "down", "up")]
            yield from zip(names, weights, _WIDTH_FACTORS[self.quantity][term], strict=True)
        if self.quantity == "tm_k":
            shortening = self.prior.shortening
            yield from zip(Shortening._fields, shortening, _SHORTENING_WIDTH_FACTORS, strict=True)

    def model(self, values: Array | Sequence[float]) -> OrderedModel:
        terms = getattr(self.prior, self.table)
        weights = {term: list(values[3 * i : 3 * i + 3]) for i, term in enumerate(terms)}
        if self.quantity == "dh_kj_mol":
            return replace(self.prior, entropy=weights)
        return replace(self.prior, melting=weights, shortening=Shortening(*values[-3:]))

    def _problem(self, data: Observations, weights: Array, width: float) -> Problem:
        _, prior, factors = zip(*self._parameters(), strict=True)
        terms = list(getattr(self.prior, self.table))
        return _ScoredProblem(
            lambda values: data.errors(self.model(values)) * weights,
            np.array(prior, dtype=float),
            width * np.array(factors),
            lambda values: intervals.term_values(self.model(values), data, terms),
        )

    def free(self, data: Observations) -> Array:
        weights = np.full(len(data), 1 / NOISE[self.quantity])
        width = _WIDTHS_FROM_BLANK[self.quantity][0]
        return self._problem(data, weights, width).supported(data.tags)

    def fit(self, data: Observations, settings: Settings) -> Array:
        problem = self._problem(*self._weighted(data, settings), settings.width)
        return problem.solve(self.free(data), problem.prior if self.start is None else self.start)[
            0
        ]

    def pinning(self, model: OrderedModel, data: Observations, settings: Settings) -> Pinning:
        terms = list(getattr(self.prior, self.table))
        widths = settings.width * np.ravel([_WIDTH_FACTORS[self.quantity][term] for term in terms])
        return intervals.pinning_of(model, *self._weighted(data, settings), terms, widths)

    def _weighted(self, data: Observations, settings: Settings) -> tuple[Observations, Array]:
        weights = np.sqrt(1 + settings.merit_gain * np.clip(data.merits, 0, _MOST_MERIT))
        weights /= np.sqrt(np.mean(weights**2)) if len(data) else 1
        weights /= (
            NOISE[self.quantity] if self.noise is None else self.noise[family_indexes(data.tags)]
        )
        return with_doubted_labels(data, weights, settings.stable_weight, settings.unstable_weight)

    def with_noise_of(self, data: Observations, settings: Settings) -> "_Stage":
        """The stage with each family's noise set to its scatter about a first fit."""
        start = self.fit(data, settings)
        errors, families = data.errors(self.model(start)), family_indexes(data.tags)
        noise = np.full(len(FAMILIES), NOISE[self.quantity])
        for family in np.flatnonzero(np.bincount(families) >= FEWEST_ERRORS):
            # Data that a model made would otherwise have no noise, and endless weight.
            scatter = np.sqrt(np.mean(errors[families == family] ** 2))
            noise[family] = max(scatter, noise[family] / 3)
        return replace(self, noise=noise, start=start)


def _tune(
    stage: _Stage,
    measurements: Sequence[Measurement],
    first: Settings,
    widths: Sequence[float],
    seed: int,
) -> Iterator[tuple[float, tuple[Settings, Observations, Array]]]:
    """Try one change at a time, and keep it if the mean cross-validated error falls.

    Yields the share done, with the best settings so far and their held-out rows and errors.
    """
    splits = grouped_folds(measurements, _INNER_FOLDS, seed)
    parts = [[Observations.of(stage.quantity, rows) for rows in split] for split in splits]
    held_out = Observations.of(stage.quantity, (m for split in splits for m in split.held_out))
    changes: list[dict[str, float]] = [{"width": width} for width in widths]
    changes.append({"merit_gain": 0})
    best, least = first, None
    for done, change in enumerate(changes, start=1):
        settings = best._replace(**change)
        errors = np.concatenate(
            [test.errors(stage.model(stage.fit(training, settings))) for training, test in parts]
        )
        if least is None or np.abs(errors).mean() < np.abs(least).mean():
            best, least = settings, errors
        yield done / len(changes), (best, held_out, least)


def _calibrate(
    stage: _Stage, settings: Settings, measurements: Sequence[Measurement], seed: int
) -> tuple[HalfWidths, Pinning]:
    """The intervals of one quantity, from fits without some molecules or whole families."""

    def errors_of(splits: Iterable[Split]) -> Iterator[tuple[Observations, HeldOut]]:
        for split in splits:
            training, rows = (Observations.of(stage.quantity, part) for part in split)
            if len(training) and len(rows):
                model = stage.model(stage.fit(training, settings))
                ground = Ground.of(Observations.of("tm_k", split.training).tags)
                pinning = stage.pinning(model, training, settings)
                yield rows, intervals.held_out(model, pinning, ground, rows)

    molecules = list(errors_of(grouped_folds(measurements, _INNER_FOLDS, seed)))
    by_molecule = HeldOut.joined([found for _, found in molecules])
    families = errors_of(family_splits(measurements).values())
    by_family = HeldOut.joined([found for _, found in families])
    prior = getattr(BLANK.intervals, _HALF_WIDTHS[stage.quantity])
    usual = intervals.usual_half_widths(by_molecule, by_family, prior)

    data = Observations.of(stage.quantity, measurements)
    pinning = stage.pinning(stage.model(stage.fit(data, settings)), data, settings)
    rate = intervals.rate_beyond(HeldOut.joined([by_molecule, by_family]), usual)
    pinning.rate = max(rate, _LEAST_RATES[stage.quantity])
    pinning.well_measured = intervals.well_measured(data)
    is_well_measured = [t.name in pinning.well_measured for rows, _ in molecules for t in rows.tags]
    pinning.measured_factor = intervals.measured_factor(
        by_molecule, usual, np.array(is_well_measured)
    )
    return usual, pinning
