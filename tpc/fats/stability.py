"""The tangent-plane test: is there a solid, not yet present, that would lower the Gibbs energy?

With w_i = K_i · activity_i, a solid x forms if its tangent-plane distance,
tpd = Σ x_i · ln(x_i·γ_i / w_i), is negative. The tpd has many local minima, so it is minimised
from a trial phase on each component's own crystal in turn. Michelsen, Fluid Phase Equilib. 9, 1
(1982).
"""

import math
from collections.abc import Iterable, Sequence
from operator import mul
from typing import NamedTuple

from tpc.fats.linear import Vector, dot, towards
from tpc.fats.solution import ConvergenceError, Solution, normalised, over_gammas

# In RT per mole: about 0.0001 K of undercooling.
TPD_TOLERANCE = 1e-5

# A solid that can form has a member k with Σ w_i·exp(−A_ik) ≥ exp(−gE/RT), by Jensen's
# inequality. Passing over crystals below this sum therefore misses none with gE under 1.6 RT.
_MIN_TRIAL_SUM = 0.2

# A trial that comes this near to the path of an earlier one would end where that did.
_SAME_PATH = 0.08
_SHORTEST_STRIDE = 0.25
_MAX_STEPS = 2000


class Candidate(NamedTuple):
    tpd: float
    fractions: Vector


def new_solids(
    solution: Solution, saturation: Vector, present: Sequence[Vector]
) -> list[Candidate]:
    """The solids that could form where the w_i are ``saturation``, beside those ``present``."""
    paths = _Paths(present)
    trial_sums = [dot(row, saturation) for row in solution.inverse_dilute_gammas]
    found = []
    for seed in sorted(range(len(trial_sums)), key=trial_sums.__getitem__, reverse=True):
        if trial_sums[seed] < _MIN_TRIAL_SUM:
            break
        start = normalised(list(map(mul, solution.inverse_dilute_gammas[seed], saturation)))
        candidate = _minimise(solution, saturation, start, paths)
        if candidate and candidate.tpd < -TPD_TOLERANCE:
            found.append(candidate)
    return found


class _Paths:
    """Compositions already visited, filed under their largest component."""

    def __init__(self, points: Iterable[Vector]) -> None:
        self._points: dict[int, list[Vector]] = {}
        self.add(points)

    def add(self, points: Iterable[Vector]) -> None:
        for point in points:
            self._points.setdefault(point.index(max(point)), []).append(tuple(point))

    def pass_near(self, point: Vector) -> bool:
        others = self._points.get(point.index(max(point)), ())
        return any(math.dist(point, other) < _SAME_PATH for other in others)


def _minimise(
    solution: Solution, saturation: Vector, fractions: Vector, paths: _Paths
) -> Candidate | None:
    """Successive substitution to a local minimum of the tpd; None on joining a known path."""
    trail: list[Vector] = []
    tpd, stride, last = math.inf, 1.0, fractions
    for _ in range(_MAX_STEPS):
        if paths.pass_near(fractions):
            paths.add(trail)
            return None
        if not trail or math.dist(fractions, trail[-1]) > _SAME_PATH / 2:
            trail.append(fractions)
        amounts = over_gammas(saturation, solution.ln_gammas(fractions))
        goal = normalised(amounts)
        step = math.dist(goal, fractions)
        previous, tpd = tpd, -math.log(sum(amounts))
        # Only the sign of the tpd matters, so a trial ends sooner the further it is from 0.
        if max(abs(tpd - previous), step**2) < max(1e-3 * abs(tpd), 1e-2 * TPD_TOLERANCE):
            paths.add([*trail, goal])
            return Candidate(tpd, goal)
        if math.dist(goal, last) < step / 2:
            stride = max(stride / 2, _SHORTEST_STRIDE)  # it swings to and fro
        last, fractions = fractions, goal if stride == 1 else towards(fractions, goal, stride)
    raise ConvergenceError("the test for further solids did not settle")
