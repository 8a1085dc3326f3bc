"""The ``ordered`` model: its equations with one parameter set, its intervals and its working."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from tpc.core.notes import Note, Reference
from tpc.melting.chains import SCALAR_MATHS, Chains, Maths, chains_of
from tpc.melting.model import Fusion, Fusions, MeltingModel, Spread, Step
from tpc.melting.ordered_equations import Ladder, Weights, entropies_j_mol_k, melting_points_k
from tpc.melting.ordered_range import Family, family_of, ordered_notes, widening
from tpc.melting.ordered_terms import MEANINGS, Shortening, Terms, effective_length, terms_of
from tpc.molecules.triglyceride import Triglyceride

# Half-widths of the 90 % intervals among the data, for α, β′ and β of each family.
HalfWidths: TypeAlias = Mapping[Family, Sequence[float]]

DATA_REFERENCE = Reference(
    "Fitted to the literature collection of Marangoni and Wesdorp (2013), as held in TPC 2.0, "
    "github.com/sebmolleja/TPC-2.0"
)


@dataclass(frozen=True, eq=False)
class OrderedModel(MeltingModel):
    """``dh_half_widths`` are shares of the predicted ΔH."""

    name: str
    summary: str
    references: tuple[Reference, ...]
    shortening: Shortening
    melting: Weights
    entropy: Weights
    tm_half_widths_k: HalfWidths
    dh_half_widths: HalfWidths

    @cached_property
    def _ladders(self) -> tuple[Ladder, Ladder]:
        return Ladder(self.melting), Ladder(self.entropy)

    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        melting, entropy = self._ladders
        terms = terms_of(chains, self.shortening, maths)
        carbons = chains[0].carbons + chains[1].carbons + chains[2].carbons
        tm = melting_points_k(melting.scores(terms), maths)
        ds = entropies_j_mol_k(entropy.scores(terms), carbons, maths)
        return (
            Fusion(tm.alpha, tm.alpha * ds.alpha / 1000),
            Fusion(tm.beta_prime, tm.beta_prime * ds.beta_prime / 1000),
            Fusion(tm.beta, tm.beta * ds.beta / 1000),
        )

    def caveats(self, tag: Triglyceride) -> list[Note]:
        return ordered_notes(tag)

    def spreads(self, tag: Triglyceride, fusions: Fusions) -> tuple[Spread, Spread, Spread]:
        family, factor = family_of(tag), widening(tag)
        tm, dh = self.tm_half_widths_k[family], self.dh_half_widths[family]
        # Compounding a share keeps it below 1, and so the interval above 0.
        return (
            Spread(tm[0] * factor, fusions[0].dh_kj_mol * (1 - (1 - dh[0]) ** factor)),
            Spread(tm[1] * factor, fusions[1].dh_kj_mol * (1 - (1 - dh[1]) ** factor)),
            Spread(tm[2] * factor, fusions[2].dh_kj_mol * (1 - (1 - dh[2]) ** factor)),
        )

    def working(self, tag: Triglyceride) -> list[Step]:
        chains, maths = chains_of(tag), SCALAR_MATHS
        terms = terms_of(chains, self.shortening, maths)
        tm_scores, ds_scores = (ladder.scores(terms) for ladder in self._ladders)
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
            Step("w", "widening of the intervals away from the data", "", (widening(tag),)),
        ]
