"""The intervals of version 1 parameter files: a width for each family, widened at fixed rates.

Such files must give the numbers that they gave, so nothing here may change.
"""

import math
from typing import NamedTuple

from tpc.melting.intervals import HalfWidths
from tpc.melting.model import Fusions, Spread, Spreads, Step
from tpc.melting.ordered_range import family_of, is_unmeasured
from tpc.melting.ordered_terms import Terms
from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride

_MOST_ADDED_WIDTH = 7


class FamilyIntervals(NamedTuple):
    tm_half_widths_k: HalfWidths
    dh_half_widths: HalfWidths

    def spreads(self, tag: Triglyceride, terms: Terms, fusions: Fusions) -> Spreads:
        family, factor = family_of(tag), _widening(tag)
        tm, dh = self.tm_half_widths_k[family], self.dh_half_widths[family]
        # Compounding a share keeps it below 1, and so the interval above 0.
        return (
            Spread(tm[0] * factor, fusions[0].dh_kj_mol * (1 - (1 - dh[0]) ** factor)),
            Spread(tm[1] * factor, fusions[1].dh_kj_mol * (1 - (1 - dh[1]) ** factor)),
            Spread(tm[2] * factor, fusions[2].dh_kj_mol * (1 - (1 - dh[2]) ** factor)),
        )

    def working(self, tag: Triglyceride, terms: Terms) -> list[Step]:
        return [Step("w", "widening of the intervals away from the data", "", (_widening(tag),))]


def _widening(tag: Triglyceride) -> float:
    """The factor on an interval's width: 1 among the data, and up to 8 far from them."""
    first, middle, last = tag.acids
    shortest, median, longest = sorted((first.carbons, middle.carbons, last.carbons))
    total = shortest + median + longest
    distance = (
        (shortest < 8) * (8 - shortest) ** 2 / 6
        + (longest > 22) * (longest - 22) / 8
        + (longest - shortest > 8) * (longest - shortest - 8) / 12
    )
    if tag.is_saturated:
        distance += (total < 27) * (27 - total) / 2.5
    else:
        distance += (total < 36) * (36 - total) / 6 + (total > 60) * (total - 60) / 12
        distance += max(_novelty(first), _novelty(middle), _novelty(last))
    return 1 + _MOST_ADDED_WIDTH * math.tanh(distance / _MOST_ADDED_WIDTH)


def _novelty(acid: FattyAcid) -> float:
    if not is_unmeasured(acid):
        return 0
    return 0.5 + abs(acid.carbons - 18) / 8 + 0.5 * (len(acid.double_bonds) > 3)
