"""The acids of which the ``ordered`` model can say nothing.

It sees a chain's length and its numbers of double bonds, and not where they lie. That serves
only where they lie as in the measured acids: oleic, elaidic, linoleic and α-linolenic.
"""

from functools import lru_cache
from itertools import pairwise

from tpc.core.notes import Note
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name, common_omega
from tpc.molecules.triglyceride import Triglyceride

# Shorter chains are smaller than the glycerol, and the trend turns: triacetin melts far above
# tributyrin.
_SHORTEST_CHAIN = 4
# The measured places of a bond, counted from the carboxyl end (Δ) and from the methyl end (n-x).
_DELTA = 9
_MONOENE_OMEGAS, _POLYENE_OMEGAS = (9,), (3, 6, 9)
_SHORTEST_MONOENE, _SHORTEST_POLYENE = 14, 16
_LEAST_POLYENE_DELTA = 4
_METHYLENE_GAP, _CONJUGATED_GAP = 3, 2


def acid_label(acid: FattyAcid) -> str:
    return f"{acid.shorthand} ({name})" if (name := common_name(acid)) else acid.shorthand


def blind_spot_of(tag: Triglyceride) -> str | None:
    """Why the model is blind to the TAG, as a sentence; or None if it is not."""
    return _acid_spot(tag.sn1) or _acid_spot(tag.sn2) or _acid_spot(tag.sn3)


def no_values_note(reason: str) -> Note:
    return Note("outside_model", f"No values are given. {reason}")


def is_blind_to_usual_isomer(carbons: int, double_bonds: int) -> bool:
    """For a chain whose bonds lie where a bare code such as 20:1 puts them."""
    last = carbons - common_omega(carbons, double_bonds)
    places = [last - _METHYLENE_GAP * step for step in reversed(range(double_bonds))]
    return _unlikeness(carbons, places) is not None


@lru_cache(maxsize=1024)
def _acid_spot(acid: FattyAcid) -> str | None:
    why = _unlikeness(acid.carbons, [bond.position for bond in acid.double_bonds])
    return why and (
        f"No measured TAG has a chain like {acid_label(acid)}: {why}, "
        "which can move the melting point by tens of kelvin."
    )


def _unlikeness(carbons: int, places: list[int]) -> str | None:
    if not places:
        return "it is far shorter than theirs" if carbons < _SHORTEST_CHAIN else None
    is_monoene = len(places) == 1
    if carbons < (_SHORTEST_MONOENE if is_monoene else _SHORTEST_POLYENE):
        return "it is far shorter than their unsaturated chains"
    gaps = {second - first for first, second in pairwise(places)}
    if gaps - {_METHYLENE_GAP} and places != [_DELTA, _DELTA + _CONJUGATED_GAP]:
        return "its double bonds are not spaced as in linoleic acid"
    omegas = _MONOENE_OMEGAS if is_monoene else _POLYENE_OMEGAS
    least = _DELTA if is_monoene else _LEAST_POLYENE_DELTA
    omega = carbons - places[-1]
    if (places[0] == _DELTA and omega >= min(_POLYENE_OMEGAS)) or (
        omega in omegas and places[0] >= least
    ):
        return None
    return f"its double bond{' lies' if is_monoene else 's lie'} elsewhere in the chain"
