"""Where a TAG leaves the data that Wesdorp's and Seilert's parameters were fitted to.

The ranges are those of the literature collection of Marangoni and Wesdorp (2013).
"""

from functools import cache
from typing import NamedTuple

from tpc.core.notes import Note
from tpc.melting.blindness import acid_label
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.triglyceride import Triglyceride


class _Range(NamedTuple):
    kind: str
    chain: tuple[int, int]
    total: tuple[int, int]


_SATURATED = _Range("saturated", chain=(6, 24), total=(24, 72))
_UNSATURATED = _Range("unsaturated", chain=(8, 24), total=(34, 60))

# The measured (x, y) fill the polygon (−12, 0), (0, 16), (8, 8), (12, 0): a·x + b·y ≤ c.
_MISMATCH_EDGES = ((-4, 3, 48), (1, 1, 16), (2, 1, 24))

_WITH_PARAMETERS = {NAMED_ACIDS[name] for name in ("oleic", "elaidic", "linoleic", "α-linolenic")}


def range_notes(tag: Triglyceride) -> list[Note]:
    """A note if the chains' lengths lie outside the fitted data."""
    fitted = _SATURATED if tag.is_saturated else _UNSATURATED
    lengths = first, middle, last = tag.sn1.carbons, tag.sn2.carbons, tag.sn3.carbons
    x, y = middle - min(first, last), abs(first - last)
    if min(lengths) < fitted.chain[0] or max(lengths) > fitted.chain[1]:
        return [_extrapolation(fitted.kind, "have chains of {} to {} carbons", fitted.chain)]
    if not fitted.total[0] <= first + middle + last <= fitted.total[1]:
        return [_extrapolation(fitted.kind, "have {} to {} carbons in all", fitted.total)]
    for a, b, c in _MISMATCH_EDGES:
        if a * x + b * y > c:
            return [_extrapolation(fitted.kind, "have chains less unequal in length", ())]
    return []


@cache
def _extrapolation(kind: str, held: str, ends: tuple[int, ...]) -> Note:
    text = f"An extrapolation: the {kind} TAGs that were measured {held.format(*ends)}."
    return Note("outside_fitted_range", text)


def analogue_notes(tag: Triglyceride) -> list[Note]:
    """A note for each unsaturated acid that has no parameters of its own."""
    notes = []
    for acid in dict.fromkeys(tag.acids):
        bonds = len(acid.double_bonds)
        if not bonds or acid in _WITH_PARAMETERS:
            continue
        single = "oleic" if acid.cis_bonds else "elaidic"
        analogue = {1: single, 2: "linoleic"}.get(bonds, "linolenic")
        text = (
            f"The model has no terms for {acid_label(acid)}. It is treated as {analogue} acid of "
            "its own length, wherever its double bonds lie."
        )
        notes.append(Note("nearest_analogue", text))
    return notes
