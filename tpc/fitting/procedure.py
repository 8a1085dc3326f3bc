"""A whole fit by one method, and the cross-validation of that method."""

from collections.abc import Sequence
from dataclasses import dataclass

from tpc.core.progress import Work, portion
from tpc.fitting.curation import contradictory_tags
from tpc.fitting.folds import Split, grouped_folds
from tpc.fitting.ordered_fit import fit_ordered
from tpc.fitting.outcome import Outcome
from tpc.fitting.wesdorp_fit import fit_wesdorp
from tpc.melting.accuracy import Comparison, compare, error_table
from tpc.melting.measurement import Measurement
from tpc.melting.order import ordered_share
from tpc.melting.ordered import OrderedModel
from tpc.melting.parameter_file import Parametric
from tpc.melting.provenance import DataFile, Method, Provenance


@dataclass(frozen=True)
class Procedure:
    """Everything but the data that settles a fit."""

    prior: Parametric
    constrained: bool = True
    consistent_only: bool = False
    seed: int = 0

    def fit(self, measurements: Sequence[Measurement]) -> Work[Outcome]:
        left_out = set(contradictory_tags(measurements) if self.consistent_only else ())
        used = [
            m
            for m in measurements
            if m.form and m.tag.canonical() not in left_out and not self.prior.blind_spot(m.tag)
        ]
        if isinstance(self.prior, OrderedModel):
            return fit_ordered(used, self.prior, seed=self.seed)
        return fit_wesdorp(used, self.prior, constrained=self.constrained, seed=self.seed)

    def run(
        self, measurements: Sequence[Measurement], data: tuple[DataFile, ...], folds: int | None
    ) -> Work[tuple[Parametric, Provenance]]:
        """The fitted model and the record of its fit, cross-validated if ``folds`` are given."""
        first_share = 1 / (1 + (folds or 0))
        model, held, tuned = yield from portion(self.fit(measurements), 0, first_share)
        unseen = None
        if folds:
            work = self.cross_validate(measurements, folds)
            unseen = error_table((yield from portion(work, first_share, 1)))
        method = Method(
            self.prior.name, self.constrained, self.consistent_only, self.seed, folds, tuned
        )
        errors = error_table([compare(measurement, model) for measurement in measurements])
        return model, Provenance(data, method, held, errors, unseen, ordered_share(model))

    def cross_validate(
        self, measurements: Sequence[Measurement], folds: int
    ) -> Work[list[Comparison]]:
        """Each measurement beside a fit, tuning included, that saw nothing of its molecule."""
        return self.predict_held_out(grouped_folds(measurements, folds, self.seed))

    def predict_held_out(self, splits: Sequence[Split]) -> Work[list[Comparison]]:
        """The held-out rows of each split, beside a fit to its training rows."""
        comparisons = []
        for done, (training, held_out) in enumerate(splits):
            start, end = done / len(splits), (done + 1) / len(splits)
            outcome = yield from portion(self.fit(training), start, end)
            comparisons += [compare(measurement, outcome.model) for measurement in held_out]
        return comparisons
