"""The ``ordered`` model: its equations with one parameter set, its intervals and its working."""

from dataclasses import dataclass
from functools import cached_property

from tpc.core.notes import Note, Reference
from tpc.melting.blindness import blind_spot_of
from tpc.melting.chains import SCALAR_MATHS, Chain, Chains, Maths, chains_of
from tpc.melting.intervals import PinnedIntervals
from tpc.melting.intervals_v1 import FamilyIntervals
from tpc.melting.model import Fusion, Fusions, MeltingModel, Spreads, Step
from tpc.melting.ordered_equations import Scorer, Weights, entropies_j_mol_k, melting_points_k
from tpc.melting.ordered_range import ordered_notes
from tpc.melting.ordered_terms import (
    MEANINGS,
    Shortening,
    Terms,
    effective_length,
    placing_seen,
    terms_of,
)
from tpc.molecules.triglyceride import Triglyceride

DATA_REFERENCE = Reference(
    "Fitted to the literature collection of Marangoni and Wesdorp (2013), as held in TPC 2.0, "
    "github.com/sebmolleja/TPC-2.0"
)


@dataclass(frozen=True, eq=False)
class OrderedModel(MeltingModel):
    name: str
    summary: str
    references: tuple[Reference, ...]
    shortening: Shortening
    melting: Weights
    entropy: Weights
    intervals: PinnedIntervals | FamilyIntervals

    @cached_property
    def _scorers(self) -> tuple[Scorer, Scorer]:
        return Scorer(self.melting), Scorer(self.entropy)

    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        return self._fusions(chains, terms_of(chains, self.shortening, maths), maths)

    def _fusions(self, chains: Chains, terms: Terms, maths: Maths) -> Fusions:
        melting, entropy = self._scorers
        carbons = chains[0].carbons + chains[1].carbons + chains[2].carbons
        tm = melting_points_k(melting.scores(terms), maths)
        ds = entropies_j_mol_k(entropy.scores(terms), carbons, maths)
        return (
            Fusion(tm.alpha, tm.alpha * ds.alpha / 1000),
            Fusion(tm.beta_prime, tm.beta_prime * ds.beta_prime / 1000),
            Fusion(tm.beta, tm.beta * ds.beta / 1000),
        )

    def estimate(self, tag: Triglyceride) -> tuple[Fusions, Spreads]:
        chains = chains_of(tag)
        terms = terms_of(chains, self.shortening, SCALAR_MATHS)
        fusions = self._fusions(chains, terms, SCALAR_MATHS)
        return fusions, self.intervals.spreads(tag, terms, fusions)

    @property
    def has_blind_spots(self) -> bool:
        # A file of version 1 gives the numbers that it gave, under a warning.
        return isinstance(self.intervals, PinnedIntervals)

    def caveats(self, tag: Triglyceride) -> list[Note]:
        notes = ordered_notes(tag)
        if not self.has_blind_spots and (reason := blind_spot_of(tag)):
            text = f"Do not rely on these values or their intervals. {reason}"
            notes.insert(0, Note("outside_fitted_range", text))
        return notes

    def placing_seen(self, first: Chain, middle: Chain, last: Chain) -> object:
        return placing_seen(first, middle, last)

    def working(self, tag: Triglyceride) -> list[Step]:
        if self.blind_spot(tag):
            return []
        chains, maths = chains_of(tag), SCALAR_MATHS
        terms = terms_of(chains, self.shortening, maths)
        tm_scores, ds_scores = (scorer.scores(terms) for scorer in self._scorers)
        tm, dh = zip(*self.evaluate(chains, maths), strict=True)
        ds = entropies_j_mol_k(ds_scores, tag.acyl_carbons, maths)
        lengths = [effective_length(chain, self.shortening, maths) for chain in chains]
        return [
            *(
                Step(f"e{position}", f"effective length at sn-{position}", "carbons", (length,))
                for position, length in enumerate(lengths, start=1)
            ),
            *(
                Step(name, meaning, "", (value,))
                for name, meaning, value in zip(Terms._fields, MEANINGS, terms, strict=True)
                if name != "constant" and abs(value) >= 0.0005
            ),
            Step("z", "score of Tm: a level, a step down and a step up", "", tuple(tm_scores)),
            Step("Tm", "261.5 + 116.4·tanh(z/2) + (−0.1, 0, 0.1)", "K", tm),
            Step("s", "score of ΔS, made in the same way", "", tuple(ds_scores)),
            Step("ΔS", "exp(s) for each carbon in the chains", "J/(mol·K)", tuple(ds)),
            Step("ΔH", "Tm·ΔS", "kJ/mol", dh),
            *self.intervals.working(tag, terms),
        ]
