"""How badly two TAGs fit into one crystal: the Margules coefficient A of each pair.

Wesdorp's isomorphism is ε = 1 − v_non/v_0. Over the three positions, in the better of the two
orientations, v_non sums the differences in chain length and v_0 the shorter lengths. A cis bond
that the other chain lacks adds a fixed length to v_non; a trans chain packs as a saturated one.
A is 0 for a close match and rises in a straight line with the mismatch 1 − ε.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from tpc.core.resources import load_json
from tpc.melting.chains import Chains
from tpc.molecules.forms import Form

CONSTANTS_FILE = "solid-solutions.json"

# At this A two solids dissolve 0.03 % of each other, so a larger one would change nothing.
MAX_MARGULES = 8.0


@dataclass(frozen=True, slots=True)
class Miscibility:
    """A = ``slope`` · (``ideal_above`` − ε), with ``cis_carbons`` for each unmatched cis bond."""

    slope: float
    ideal_above: float
    cis_carbons: float

    def margules(self, first: Chains, second: Chains, most: float = MAX_MARGULES) -> float:
        """A of one pair, in units of RT."""
        mismatch = min(self._mismatch(first, second), self._mismatch(first, second[::-1]))
        return min(max(self.slope * (self.ideal_above - 1 + mismatch), 0.0), most)

    def matrix(self, tags: Sequence[Chains], most: float = MAX_MARGULES) -> list[list[float]]:
        """A of every pair."""
        rows = [[0.0] * len(tags) for _ in tags]
        for i, first in enumerate(tags):
            for k in range(i):
                rows[i][k] = rows[k][i] = self.margules(first, tags[k], most)
        return rows

    def _mismatch(self, first: Chains, second: Chains) -> float:
        apart = shared = 0.0
        for (length, cis, _), (other_length, other_cis, _) in zip(first, second, strict=True):
            apart += abs(length - other_length) + self.cis_carbons * abs(cis - other_cis)
            shared += min(length, other_length)
        return apart / shared


def lattice_mismatches(tags: Sequence[Chains], cis_shortening: float) -> list[list[float]]:
    """v_non/v_0 of every pair by chain lengths alone, with a cis chain so many carbons shorter."""
    lengths = [[c.carbons - cis_shortening * bool(c.cis) for c in chains] for chains in tags]
    rows = [[0.0] * len(tags) for _ in tags]
    for i, (a1, a2, a3) in enumerate(lengths):
        for k, (b1, b2, b3) in enumerate(lengths[:i]):
            outer = min(abs(a1 - b1) + abs(a3 - b3), abs(a1 - b3) + abs(a3 - b1))
            apart = outer + abs(a2 - b2)
            rows[i][k] = rows[k][i] = 2 * apart / (a1 + a2 + a3 + b1 + b2 + b3 - apart)
    return rows


@cache
def miscibility_of(form: Form) -> Miscibility:
    """The packaged constants of a form."""
    return Miscibility(**load_json(CONSTANTS_FILE)["forms"][form])
