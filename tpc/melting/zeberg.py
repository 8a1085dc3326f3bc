"""Zéberg-Mikkelsen and Stenby's pair contributions, for even saturated chains of 10 to 22 carbons.

    ΔH = K_H·(H[sn-2, sn-1] + H[sn-2, sn-3])     kJ/mol
    Tm = K_T·(T[sn-2, sn-1] + T[sn-2, sn-3])     K

Fluid Phase Equilib. 162, 7 (1999).
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from tpc.core.notes import Note, Reference
from tpc.core.resources import load_json
from tpc.melting.chains import SCALAR_MATHS, Chains, Maths, Number, chains_of
from tpc.melting.model import Fusion, Fusions, MeltingModel, Step
from tpc.molecules.acid import MAX_CARBONS
from tpc.molecules.forms import FORM_SYMBOLS, FORMS
from tpc.molecules.triglyceride import Triglyceride

_CLASSES = ("IJK", "IIJ", "IJI", "III")
_ROW = MAX_CARBONS + 1

_OUT_OF_SCOPE = Note(
    "outside_model",
    "This model covers saturated even chains of 10 to 22 carbons only, so it gives no values.",
)


class _Sum(NamedTuple):
    factor: Number
    first: Number
    last: Number

    @property
    def total(self) -> Number:
        return self.factor * (self.first + self.last)


class _Contributions:
    """One quantity's factors and pair terms in one form, as flat lists with NaN for no value."""

    def __init__(
        self,
        factors: Mapping[str, list[float]],
        pairs: Mapping[str, Mapping[str, list[float | None]]],
        form_index: int,
    ) -> None:
        self.factors = [factors[name][form_index] for name in _CLASSES]
        self.pairs = [math.nan] * _ROW**2
        for middle, row in pairs.items():
            for outer, values in row.items():
                self.pairs[int(middle) * _ROW + int(outer)] = values[form_index] or math.nan

    def look_up(self, chains: Chains, maths: Maths) -> _Sum:
        # An unsaturated chain counts as 0 carbons, for which there is no value.
        first, middle, last = (c.carbons * (c.cis + c.trans == 0) for c in chains)
        tag_class = 1 * ((middle == first) | (middle == last)) + 2 * (first == last)
        return _Sum(
            maths.take(self.factors, tag_class),
            maths.take(self.pairs, middle * _ROW + first),
            maths.take(self.pairs, middle * _ROW + last),
        )


class ZebergModel(MeltingModel):
    name = "zeberg"
    summary = "Zéberg-Mikkelsen and Stenby's pair contributions, for even saturated chains"

    def __init__(self) -> None:
        paper = load_json("zeberg-1999.json")
        self.references = (Reference(**paper["reference"]),)
        self._lengths = {int(carbons) for carbons in paper["T_k"]}
        self._tm = [_Contributions(paper["K_T"], paper["T_k"], i) for i in range(len(FORMS))]
        self._dh = [_Contributions(paper["K_H"], paper["H_kj_mol"], i) for i in range(len(FORMS))]

    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        alpha, beta_prime, beta = (
            Fusion(tm.look_up(chains, maths).total, dh.look_up(chains, maths).total)
            for tm, dh in zip(self._tm, self._dh, strict=True)
        )
        return alpha, beta_prime, beta

    def caveats(self, tag: Triglyceride) -> list[Note]:
        if not tag.is_saturated or any(acid.carbons not in self._lengths for acid in tag.acids):
            return [_OUT_OF_SCOPE]
        notes = []
        for form, fusion in zip(FORMS, self.evaluate(chains_of(tag), SCALAR_MATHS), strict=True):
            lacking = [
                n for n, value in zip(("Tm", "ΔH"), fusion, strict=True) if math.isnan(value)
            ]
            if lacking:
                text = (
                    f"No {' or '.join(lacking)} for {FORM_SYMBOLS[form]}: "
                    "the model has no term for one of these pairs of chains."
                )
                notes.append(Note("missing_parameter", text, (form,)))
        return notes

    def working(self, tag: Triglyceride) -> list[Step]:
        steps = []
        quantities = (("H", "ΔH", "kJ/mol", self._dh), ("T", "Tm", "K", self._tm))
        for letter, result, unit, forms in quantities:
            sums = [form.look_up(chains_of(tag), SCALAR_MATHS) for form in forms]
            lines = (
                ("factor", f"K_{letter}", "factor for the pattern of like chains", ""),
                ("first", f"{letter}21", "term for sn-2 beside sn-1", unit),
                ("last", f"{letter}23", "term for sn-2 beside sn-3", unit),
                ("total", result, f"K_{letter}·({letter}21 + {letter}23)", unit),
            )
            for key, symbol, meaning, shown_unit in lines:
                values = [getattr(part, key) for part in sums]
                known = tuple(None if math.isnan(value) else value for value in values)
                steps.append(Step(symbol, meaning, shown_unit, known))
        return steps
