"""Wesdorp's model: his equations with one parameter set, its caveats and its working."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tpc.core.notes import Note, Reference
from tpc.core.resources import load_json
from tpc.melting.chains import SCALAR_MATHS, Chain, Chains, Maths, chains_of
from tpc.melting.model import Fusion, Fusions, MeltingModel, Step
from tpc.melting.wesdorp_equations import (
    AsymmetryRule,
    Attributes,
    PairRule,
    Parameters,
    Series,
    Terms,
    attributes,
    terms,
)
from tpc.melting.wesdorp_range import analogue_notes, range_notes
from tpc.molecules.forms import FORM_SYMBOLS, FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

_ATTRIBUTE_STEPS = {
    "n": ("n", "carbons in the three chains"),
    "x": ("x", "middle chain less the shorter outer chain"),
    "y": ("y", "longer less shorter outer chain"),
    "f_odd": ("f_odd", "1 if any chain is odd"),
    "f_asym": ("f_asym", "1 if the outer chains differ"),
}
_COUNT_STEPS = {
    "n_o": ("n_O", "oleic chains"),
    "n_e": ("n_E", "elaidic chains"),
    "n_j": ("n_J", "linoleic chains"),
    "n_n": ("n_N", "linolenic chains"),
    **{
        f"n_{pair.lower()}": (f"n_{pair}", f"{pair[0]}–{pair[1]} pairs")
        for pair in ("OO", "EE", "JJ", "NN", "OJ", "ON", "JN")
    },
}
_TERM_STEPS = {
    "f_xy": ("f_xy", "mismatch of chain lengths (eq. 4)", ""),
    "h_chains": ("h·n", "enthalpy of the chains", "kJ/mol"),
    "h_ends": ("h0′", "enthalpy of ends and mismatch (eq. 10)", "kJ/mol"),
    "h_unsaturation": ("Σ h_i·n_i", "enthalpy of unsaturation (eq. 20)", "kJ/mol"),
    "dh_kj_mol": ("ΔH", "sum of the three", "kJ/mol"),
    "s_saturated": ("ΔS_sat", "entropy of the saturated analogue (eq. 3)", "J/(mol·K)"),
    "t_inf": ("T∞", "Tm of endless chains", "K"),
    "a_saturated": ("A_s", "A of the saturated analogue (eq. 15 or 18)", ""),
    "b_saturated": ("B_s", "B of the saturated analogue (eq. 16 or 19)", ""),
    "a": ("A", "with unsaturation (eq. 22)", ""),
    "b": ("B", "with unsaturation (eq. 23)", ""),
    "tm_k": ("Tm", "T∞·(1 + A/n − A·B/n²) (eq. 21)", "K"),
}
_LINOLENIC_NOTE = Note(
    "missing_parameter",
    "The model has no enthalpy term for linolenic acid and counts it as saturated, "
    "so ΔH and ΔS are far too high.",
)


@dataclass(frozen=True, eq=False)
class WesdorpModel(MeltingModel):
    """``parameters`` are in the order α, β′, β. ``guessed`` lists, by parameter, the forms in
    which its value is a guess."""

    name: str
    summary: str
    references: tuple[Reference, ...]
    series: Series
    pair_rule: PairRule
    asymmetry_rule: AsymmetryRule
    parameters: Sequence[Parameters]
    guessed: Mapping[str, Sequence[Form]] = field(default_factory=dict)

    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        alpha, beta_prime, beta = self._terms(self._attributes(chains, maths), maths)
        return (
            Fusion(alpha.tm_k, alpha.dh_kj_mol),
            Fusion(beta_prime.tm_k, beta_prime.dh_kj_mol),
            Fusion(beta.tm_k, beta.dh_kj_mol),
        )

    def caveats(self, tag: Triglyceride) -> list[Note]:
        notes = range_notes(tag)
        if not tag.is_saturated:
            counts = self._attributes(chains_of(tag), SCALAR_MATHS)
            notes += analogue_notes(tag)
            notes += self._guess_notes(counts)
            if counts.n_n:
                notes.append(_LINOLENIC_NOTE)
        return notes

    def placing_seen(self, first: Chain, middle: Chain, last: Chain) -> object:
        # Unlike outer acids add to the entropy, which Model B's Tm does not use.
        sees_outer_acids = self.asymmetry_rule == "outer_acids" and self.series != "polynomial"
        return middle.carbons, sees_outer_acids and first != last

    def working(self, tag: Triglyceride) -> list[Step]:
        found = self._attributes(chains_of(tag), SCALAR_MATHS)
        shown = _ATTRIBUTE_STEPS | {k: v for k, v in _COUNT_STEPS.items() if getattr(found, k)}
        by_form = self._terms(found, SCALAR_MATHS)
        return [Step(*label, "", (getattr(found, key),)) for key, label in shown.items()] + [
            Step(*label, tuple(getattr(form, key) for form in by_form))
            for key, label in _TERM_STEPS.items()
        ]

    def _attributes(self, chains: Chains, maths: Maths) -> Attributes:
        return attributes(chains, maths, self.pair_rule, self.asymmetry_rule)

    def _terms(self, found: Attributes, maths: Maths) -> list[Terms]:
        return [
            terms(found, parameters, maths, self.series, is_beta=form == "beta")
            for form, parameters in zip(FORMS, self.parameters, strict=True)
        ]

    def _guess_notes(self, counts: Attributes) -> Iterator[Note]:
        for parameter, forms in self.guessed.items():
            count = f"n_{parameter[-1].lower()}"
            if getattr(counts, count):
                symbols = " and ".join(FORM_SYMBOLS[form] for form in forms)
                yield Note(
                    "guessed_parameter",
                    f"ΔH of {symbols} rests on a guess: for lack of data, the model's authors "
                    f"assumed its term for {_COUNT_STEPS[count][1]} ({parameter}).",
                    tuple(forms),
                )


def published_model(name: str, data_file: str) -> WesdorpModel:
    """The model ``name`` of a publication's data file."""
    paper = load_json(data_file)
    entry = paper["models"][name]
    table = paper["parameter_sets"][entry["parameters"]]
    return WesdorpModel(
        name=name,
        summary=entry["summary"],
        references=(Reference(**paper["reference"]),),
        series=entry["series"],
        pair_rule=paper["pair_rule"],
        asymmetry_rule=paper["asymmetry_rule"],
        parameters=[{key: values[i] for key, values in table.items()} for i in range(len(FORMS))],
        guessed=paper["guessed"],
    )
