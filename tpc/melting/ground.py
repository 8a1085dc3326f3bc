"""The ground that the measured TAGs cover, and how far another TAG reaches beyond it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from operator import sub
from typing import Self

from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride

# TAGs without a cis bond, and those with one.
SHAPES = ("straight", "bent")
EXTENTS = ("shortest", "longest", "mean", "x", "y", "x - y", "x + y")

# What a difference from the nearest measured acid counts as, in carbons. These are assumptions:
# only four unsaturated acids were measured, all of one length.
_PER_BOND, _PER_TRANS_BOND, _CONJUGATED, _LEAST_STEP = 2, 4, 4, 2
_NO_ACID_MEASURED = 8


def extents_of(tag: Triglyceride) -> tuple[float, ...]:
    """The ``EXTENTS`` in carbons. x and y: the middle and longer outer chain, less the shorter."""
    shorter, middle, longer = tag.sn1.carbons, tag.sn2.carbons, tag.sn3.carbons
    if shorter > longer:
        shorter, longer = longer, shorter
    x, y = middle - shorter, longer - shorter
    # Cut to two decimals, as the bounds in a file are.
    mean = 100 * (shorter + middle + longer) // 3 / 100
    return min(shorter, middle), max(longer, middle), mean, x, y, x - y, x + y


def _shape_of(tag: Triglyceride) -> str:
    return SHAPES[bool(tag.sn1.cis_bonds or tag.sn2.cis_bonds or tag.sn3.cis_bonds)]


class Ground:
    """The unsaturated ``acids`` measured, and for each shape the least and greatest extents."""

    def __init__(
        self, acids: Iterable[FattyAcid], bounds: Mapping[str, Sequence[Sequence[float]]]
    ) -> None:
        self.acids, self.bounds = sorted(acids), bounds
        self._distances: dict[str, float] = {}

    @classmethod
    def of(cls, tags: Sequence[Triglyceride]) -> Self:
        bounds = {}
        for shape in SHAPES:
            members = [tag for tag in tags if _shape_of(tag) == shape] or tags
            columns = list(zip(*map(extents_of, members), strict=True))
            bounds[shape] = [list(map(end, columns)) for end in (min, max)]
        return cls({acid for tag in tags for acid in tag.acids if acid.double_bonds}, bounds)

    def reach(self, tag: Triglyceride) -> float:
        """In carbons: the farthest extent beyond its bounds, plus the novelty of the acids."""
        extents, (least, greatest) = extents_of(tag), self.bounds[_shape_of(tag)]
        beyond = max(0.0, *map(sub, least, extents), *map(sub, extents, greatest))
        return beyond + math.hypot(*map(self._distance, tag.acids)) / math.sqrt(3)

    def _distance(self, acid: FattyAcid) -> float:
        if not acid.double_bonds:
            return 0
        if acid.shorthand not in self._distances:
            steps = (_steps(acid, measured) for measured in self.acids)
            self._distances[acid.shorthand] = min(steps, default=_NO_ACID_MEASURED)
        return self._distances[acid.shorthand]


def _steps(acid: FattyAcid, measured: FattyAcid) -> float:
    if acid == measured:
        return 0
    is_conjugated = any(b.position - a.position == 2 for a, b in pairwise(acid.double_bonds))
    return max(
        _LEAST_STEP,
        abs(acid.carbons - measured.carbons)
        + _PER_BOND * abs(len(acid.double_bonds) - len(measured.double_bonds))
        + _PER_TRANS_BOND * abs(acid.trans_bonds - measured.trans_bonds)
        + _CONJUGATED * is_conjugated,
    )
