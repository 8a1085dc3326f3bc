"""Fitting the ``ordered`` model: Tm first, then ΔS, each tuned by cross-validation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from tpc.core.progress import Work
from tpc.fitting.folds import grouped_folds
from tpc.fitting.intervals import FEWEST_ERRORS, half_widths
from tpc.fitting.observations import NOISE, Array, Observations, Quantity
from tpc.fitting.outcome import Outcome, rounded
from tpc.fitting.solver import Problem
from tpc.melting.measurement import Measurement
from tpc.melting.ordered import DATA_REFERENCE, OrderedModel
from tpc.melting.ordered_equations import ENTROPY_TERMS, MELTING_TERMS
from tpc.melting.ordered_range import FAMILIES, family_of
from tpc.melting.ordered_terms import Shortening

_INNER_FOLDS = 10
# Prior widths as multiples of the tuned one. The weights that set the scale are all but free.
# The shortening is held tighter, because it alone carries the model to unmeasured acids.
_WIDTH_FACTORS = {"constant level": 10, "constant down": 2, "constant up": 2, "length level": 5}
_COLUMN_WIDTH_FACTORS = {"level": 0.75, "down": 1, "up": 1}
_SHORTENING_WIDTH_FACTORS = (0.5, 1, 0.1)
_MOST_MERIT = 6

# What the shipped parameters are fitted from: round values for the scale, and no other effect.
BLANK = OrderedModel(
    name="ordered",
    summary="TPC's own model: α < β′ < β by construction, with 90 % intervals",
    references=(DATA_REFERENCE,),
    shortening=Shortening(0.9, 0.5, 0.15),
    melting=dict.fromkeys(MELTING_TERMS, (0, 0, 0))
    | {"constant": (1.4, 0.2, 0.1), "length": (1.7, 0, 0)},
    entropy=dict.fromkeys(ENTROPY_TERMS, (0, 0, 0)) | {"constant": (2.1, 0.3, 0.2)},
    tm_half_widths_k=dict.fromkeys(FAMILIES, (15, 15, 15)),
    dh_half_widths=dict.fromkeys(FAMILIES, (0.25, 0.25, 0.25)),
)


class Settings(NamedTuple):
    """The choices that cross-validation makes.

    ``width`` is how far a weight may be expected to lie from its prior. ``merit_gain`` is the
    weight that each point of merit adds to a value. ``stable_weight`` is that of a Tm taken
    for β's too, where it is the highest measured and may be the stable form's.
    """

    width: float
    merit_gain: float
    stable_weight: float


# A blank model has everything to learn. A fitted one may be best left nearly alone.
_WIDTHS_FROM_BLANK = (0.2, 0.1, 0.3)
_WIDTHS_FROM_FITTED = (0.03, 0.01, 0.1, 0.2)


def fit_ordered(
    measurements: Sequence[Measurement], prior: OrderedModel, *, seed: int
) -> Work[Outcome]:
    """The model refitted about ``prior``, with intervals from its cross-validated errors."""
    model, held, method = prior, list[str](), dict[str, float]()
    widths = _WIDTHS_FROM_BLANK if prior is BLANK else _WIDTHS_FROM_FITTED
    for done, quantity in enumerate(NOISE):
        stage = _Stage(quantity, model)
        data = Observations.of(quantity, measurements)
        settings = Settings(widths[0], 0.3, 0.5 if quantity == "tm_k" else 0)
        if len(data):
            stage = stage.with_noise_of(data, settings)
            for share, best in _tune(stage, measurements, settings, widths, seed):
                settings, held_out, errors = best
                yield (done + share) / len(NOISE)
            model = stage.model(rounded(stage.fit(data, settings)))
            model = _with_intervals(model, held_out, errors, may_narrow=prior is BLANK)
        held += np.delete(stage.names, stage.free(data)).tolist()
        method |= {f"{stage.table}_{key}": value for key, value in settings._asdict().items()}
    return Outcome(model, tuple(held), method)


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
            for (column, usual), weight in zip(_COLUMN_WIDTH_FACTORS.items(), weights, strict=True):
                yield f"{term} {column}", weight, _WIDTH_FACTORS.get(f"{term} {column}", usual)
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
        return Problem(
            lambda values: data.errors(self.model(values)) * weights,
            np.array(prior, dtype=float),
            width * np.array(factors),
        )

    def free(self, data: Observations) -> Array:
        weights = np.full(len(data), 1 / NOISE[self.quantity])
        return self._problem(data, weights, _WIDTHS_FROM_BLANK[0]).supported(data.tags)

    def fit(self, data: Observations, settings: Settings) -> Array:
        free = self.free(data)
        weights = np.sqrt(1 + settings.merit_gain * np.clip(data.merits, 0, _MOST_MERIT))
        weights /= np.sqrt(np.mean(weights**2)) if len(data) else 1
        weights /= NOISE[self.quantity] if self.noise is None else self.noise[_family(data)]
        if settings.stable_weight:
            data, weights = _with_stable_forms(data, weights, settings.stable_weight)
        problem = self._problem(data, weights, settings.width)
        return problem.solve(free, problem.prior if self.start is None else self.start)[0]

    def with_noise_of(self, data: Observations, settings: Settings) -> "_Stage":
        """The stage with each family's noise set to its scatter about a first fit."""
        start = self.fit(data, settings)
        errors, families = data.errors(self.model(start)), _family(data)
        noise = np.full(len(FAMILIES), NOISE[self.quantity])
        for family in np.flatnonzero(np.bincount(families) >= FEWEST_ERRORS):
            # Data that a model made would otherwise have no noise, and endless weight.
            scatter = np.sqrt(np.mean(errors[families == family] ** 2))
            noise[family] = max(scatter, noise[family] / 3)
        return replace(self, noise=noise, start=start)


def _family(data: Observations) -> Array:
    return np.array([FAMILIES.index(family_of(tag)) for tag in data.tags], dtype=int)


def _with_stable_forms(
    data: Observations, weights: Array, weight: float
) -> tuple[Observations, Array]:
    """Where no β was measured, the highest Tm repeated as a weak value for β.

    A TAG whose highest form on record is β′ seldom has a β far above it. A polyunsaturated
    TAG's lone value is likely to be its stable form's, whatever its label.
    """
    highest = {data.tags[row]: row for row in np.lexsort((data.values, data.forms))}
    rows = [
        row
        for tag, row in highest.items()
        if data.forms[row] == 1 or (data.forms[row] == 0 and family_of(tag) == "polyunsaturated")
    ]
    extended = Observations(
        data.quantity,
        [*data.tags, *(data.tags[row] for row in rows)],
        np.concatenate([data.forms, np.full(len(rows), 2)]),
        np.concatenate([data.values, data.values[rows]]),
        np.concatenate([data.merits, data.merits[rows]]),
    )
    return extended, np.concatenate([weights, weight * weights[rows]])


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
    changes += [{key: 0} for key in ("merit_gain", "stable_weight") if getattr(first, key)]
    best, least = first, None
    for done, change in enumerate(changes, start=1):
        settings = best._replace(**change)
        errors = np.concatenate(
            [test.errors(stage.model(stage.fit(training, settings))) for training, test in parts]
        )
        if least is None or np.abs(errors).mean() < np.abs(least).mean():
            best, least = settings, errors
        yield done / len(changes), (best, held_out, least)


def _with_intervals(
    model: OrderedModel, data: Observations, errors: Array, *, may_narrow: bool
) -> OrderedModel:
    """A fitted prior may have seen the held-out values, so its intervals are never narrowed."""
    prior = model.tm_half_widths_k if data.quantity == "tm_k" else model.dh_half_widths
    found = half_widths(data, errors, prior)
    if not may_narrow:
        found = {family: list(map(max, found[family], prior[family])) for family in FAMILIES}
    widths = {family: rounded(by_form, digits=3) for family, by_form in found.items()}
    if data.quantity == "tm_k":
        return replace(model, tm_half_widths_k=widths)
    return replace(model, dh_half_widths=widths)
