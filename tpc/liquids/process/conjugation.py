"""Conjugated double bonds, which no method here tells from separate ones."""

from collections.abc import Iterator
from itertools import pairwise

from tpc.liquids.groups import OutsideMethodError
from tpc.liquids.mixing import Liquid
from tpc.molecules.acid import FattyAcid

# Tung oil, four fifths conjugated, is four times as viscous as linseed oil.
_NOTED_SHARE, _REFUSED_SHARE = 0.03, 0.15


def _is_conjugated(acid: FattyAcid) -> bool:
    return any(b.position - a.position == 2 for a, b in pairwise(acid.double_bonds))


def refuse_conjugated(liquid: Liquid) -> None:
    if (share := liquid.share(_is_conjugated)) > _REFUSED_SHARE:
        raise OutsideMethodError(
            f"{100 * share:.0f} % of the chains are conjugated, which the method cannot describe."
        )


def conjugation_caveats(liquid: Liquid) -> Iterator[tuple[str, str]]:
    if (share := liquid.share(_is_conjugated)) > _NOTED_SHARE:
        text = f"{100 * share:.0f} % of the chains are conjugated, so the true value is higher."
        yield "conjugated", text
