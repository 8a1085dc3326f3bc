"""The 90 % intervals of the ``ordered`` model, from how well the data pin each TAG down.

    half-width = √((usual · looseness^¼ · slope · measured)² + (rate · reach)²)

``usual`` belongs to the family and form. ``looseness`` is the variance that the data leave in the
TAG's score, about 1 for a usual TAG. ``slope`` follows that of Tm against its score. ``measured``
is below 1 for a form of a TAG that was measured often. ``reach`` is in ``ground``.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations_with_replacement, compress, starmap
from operator import attrgetter, mul
from typing import NamedTuple, TypeAlias

from tpc.melting.ground import Ground
from tpc.melting.model import Fusions, Spread, Spreads, Step
from tpc.melting.ordered_equations import relative_slope
from tpc.melting.ordered_range import Family, family_of
from tpc.melting.ordered_terms import Terms
from tpc.molecules.forms import FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

# For α, β′ and β of each family: in K for Tm, and as a share of the prediction for ΔH.
HalfWidths: TypeAlias = Mapping[Family, Sequence[float]]
# The upper triangle of a symmetric matrix, row by row.
Triangle: TypeAlias = Sequence[Sequence[float]]

# Held-out errors grow with about this power of the variance, far more slowly than its root.
LOOSENESS_POWER = 0.25
# These keep every interval above 0 K and 0 kJ/mol.
WIDEST_K, LARGEST_SHARE = 140, 0.95
_LEAST_LOOSENESS = 0.01


class Pinning:
    """What the data of one quantity pin down.

    ``covariances`` has, for each form, that of the weights of ``terms`` in its score.
    ``well_measured`` has the forms that earn ``measured_factor``, under each TAG's name.
    """

    def __init__(
        self,
        terms: Sequence[str],
        covariances: Sequence[Triangle],
        rate: float = 0,
        measured_factor: float = 1,
        well_measured: Mapping[str, Sequence[Form]] | None = None,
    ) -> None:
        self.terms, self.covariances, self.rate = terms, covariances, rate
        self.measured_factor, self.well_measured = measured_factor, well_measured or {}
        self._pick = attrgetter(*terms)
        self._by_pattern: dict[tuple[int, ...], list[list[float]]] = {}

    def looseness(self, terms: Terms) -> list[float]:
        """For α, β′ and β. Most terms of a TAG are 0, and skipping those keeps one call quick."""
        values = self._pick(terms)
        pattern = tuple(compress(range(len(values)), values))
        if (rows := self._by_pattern.get(pattern)) is None:
            pairs = list(combinations_with_replacement(pattern, 2))
            rows = self._by_pattern[pattern] = [
                [triangle[i][j - i] * (1 + (i != j)) for i, j in pairs]
                for triangle in self.covariances
            ]
        products = list(starmap(mul, combinations_with_replacement(filter(None, values), 2)))
        return [max(sum(map(mul, row, products)), _LEAST_LOOSENESS) for row in rows]

    def factors(self, name: str, terms: Terms) -> list[float]:
        """On the usual half-widths of α, β′ and β."""
        factors = [variance**LOOSENESS_POWER for variance in self.looseness(terms)]
        for form in self.well_measured.get(name, ()):
            factors[FORMS.index(form)] *= self.measured_factor
        return factors


class PinnedIntervals(NamedTuple):
    tm_half_widths_k: HalfWidths
    dh_half_widths: HalfWidths
    ground: Ground
    melting: Pinning
    entropy: Pinning

    def spreads(self, tag: Triglyceride, terms: Terms, fusions: Fusions) -> Spreads:
        family, reach, name = family_of(tag), self.ground.reach(tag), tag.canonical().name
        far_k, far_share = self.melting.rate * reach, self.entropy.rate * reach
        tm_widths, tm_factors = self.tm_half_widths_k[family], self.melting.factors(name, terms)
        dh_widths, dh_factors = self.dh_half_widths[family], self.entropy.factors(name, terms)
        spreads = []
        for form, (tm_k, dh_kj_mol) in enumerate(fusions):
            width = math.hypot(tm_widths[form] * tm_factors[form] * relative_slope(tm_k), far_k)
            share = math.hypot(dh_widths[form] * dh_factors[form], far_share)
            spreads.append(Spread(min(width, WIDEST_K), min(share, LARGEST_SHARE) * dh_kj_mol))
        return spreads[0], spreads[1], spreads[2]

    def working(self, tag: Triglyceride, terms: Terms) -> list[Step]:
        name, reach = tag.canonical().name, self.ground.reach(tag)
        meaning = "factor on the usual interval of {}, from how well the data pin it down"
        return [
            Step("w", meaning.format("Tm"), "", tuple(self.melting.factors(name, terms))),
            Step("w_H", meaning.format("ΔH"), "", tuple(self.entropy.factors(name, terms))),
            Step("r", "reach beyond the measured TAGs", "carbons", (reach,)),
        ]
