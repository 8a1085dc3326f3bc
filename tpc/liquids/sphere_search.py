"""Every sphere that parts the good solvents from the poor ones as well as a sphere can.

A table of yes and no never singles out one sphere, so the search returns them all, on a grid of
centres that is halved until enough of its points fit. Points are (2·δd, δp, δh), in which Ra is
the ordinary distance.
"""

import math
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, ...]

# Centres are sought over δd 12 to 22, δp 0 to 20 and δh 0 to 24 MPa½: far beyond any lipid.
_BOX = ((24, 44), (0, 20), (0, 24))
_FIRST_STEP, _LAST_STEP = 2.0, 0.06
_ENOUGH_CENTRES = 200
_CELLS_HALVED = 300


class Candidate(NamedTuple):
    """A centre, the fewest solvents that it misplaces, and the radii at which it does so.

    ``overlap`` sums how far the misplaced ones lie from the surface, and so leads the search.
    """

    misplaced: int
    overlap: float
    centre: Point
    smallest_radius: float
    largest_radius: float

    @property
    def radius(self) -> float:
        return (self.smallest_radius + self.largest_radius) / 2


def candidate_at(centre: Point, tests: Sequence[tuple[Point, bool]]) -> Candidate:
    """The best of the spheres about ``centre`` that hold some solvents and leave some out."""
    ordered = sorted((math.dist(centre, point), good) for point, good in tests)
    misplaced = sum(good for _, good in ordered)
    best = (len(ordered) + 1, 0.0, 0.0, 0.0)
    for (inside, good), (outside, _) in pairwise(ordered):
        misplaced += -1 if good else 1
        if misplaced <= best[0] and outside > inside:
            best = min(best, (misplaced, inside - outside, inside, outside))
    fewest, _, inside, outside = best
    radius = (inside + outside) / 2
    overlap = sum(abs(far - radius) for far, good in ordered if good != (far < radius))
    return Candidate(fewest, overlap, centre, inside, outside)


def fitting_spheres(tests: Sequence[tuple[Point, bool]]) -> list[Candidate]:
    """Evenly spaced centres that all misplace the fewest solvents."""
    step = _FIRST_STEP
    axes = ([low + step * (i + 0.5) for i in range(int((high - low) / step))] for low, high in _BOX)
    centres: list[Point] = list(product(*axes))
    found: list[Candidate] = []
    while True:
        ranked = sorted(candidate_at(centre, tests) for centre in centres)
        if not found or ranked[0].misplaced <= found[0].misplaced:
            found = [each for each in ranked if each.misplaced == ranked[0].misplaced]
        step /= 2
        if len(found) >= _ENOUGH_CENTRES or step < _LAST_STEP:
            return found
        centres = [
            centre
            for cell in _promising(ranked)
            for centre in product(*((x - step / 2, x + step / 2) for x in cell))
        ]


def _promising(ranked: Sequence[Candidate]) -> set[Point]:
    """The cells that misplace fewest, and those that miss by least, which may hide a better fit."""
    by_overlap = sorted(ranked, key=lambda each: each.overlap)
    return {each.centre for each in (*ranked[:_CELLS_HALVED], *by_overlap[:_CELLS_HALVED])}


def middle_sphere(spheres: Sequence[Candidate], tests: Sequence[tuple[Point, bool]]) -> Candidate:
    """The mean of all fitting spheres, or the one nearest to it if the mean itself fits worse."""
    weights = [each.largest_radius - each.smallest_radius for each in spheres]
    mean = tuple(
        math.fsum(w * each.centre[axis] for w, each in zip(weights, spheres, strict=True))
        / math.fsum(weights)
        for axis in range(3)
    )
    middle = candidate_at(mean, tests)
    if middle.misplaced <= spheres[0].misplaced:
        return middle
    return min(spheres, key=lambda each: math.dist(each.centre, mean))
