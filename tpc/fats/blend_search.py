"""The blend of a few fats whose solid fat content is nearest to a target, in least squares.

Eutectics make the curve far from linear in the shares, so the whole range of blends is surveyed
before descending. That is done on a coarsely lumped system; its offset from the full one is
then measured at the best blend and taken off, and the descent repeated.
"""

from collections.abc import Callable, Sequence
from operator import add, sub

from tpc.core.progress import Work
from tpc.fats.equilibrium import State, equilibrium
from tpc.fats.fat import Fat
from tpc.fats.linear import Vector
from tpc.fats.lumping import COARSE, USUAL, Detail
from tpc.fats.melting_range import MeltingRange
from tpc.fats.simplex_search import Shares, Trial, descend, distance, lattice, trial_of
from tpc.fats.system import System

# Lattice steps by the number of fats: 21, 21 and 20 blends.
_SURVEY_STEPS = {2: 20, 3: 5, 4: 3}
_MOST_STARTS = 3
_CORRECTIONS = 2
_CORRECTION_PROBE = 0.01

FEWEST_FATS, MOST_FATS = min(_SURVEY_STEPS), max(_SURVEY_STEPS)


class BlendSearch:
    """``recipe`` makes the fat of some shares, and ``system_of`` its system in some detail.

    ``target`` holds pairs of a temperature in K and a solid fat content.
    """

    def __init__(
        self,
        count: int,
        recipe: Callable[[Shares], Fat],
        system_of: Callable[[Fat, Detail], System],
        target: Sequence[tuple[float, float]],
    ) -> None:
        self._count, self._recipe, self._system_of, self._target = count, recipe, system_of, target
        self._coarse = system_of(recipe((1 / count,) * count), COARSE)
        self._known: dict[Shares, tuple[Vector, list[State]]] = {}
        self._offset = [0.0] * len(target)

    def best_shares(self) -> Work[Shares]:
        """The shares by mass, summing to 1."""
        steps = _SURVEY_STEPS[self._count]
        survey = []
        for shares in lattice(self._count, steps):
            survey.append(trial_of(shares, (yield from self._coarse_residuals(shares))))
        ends = []
        for start in _hollows(survey, 1 / steps)[:_MOST_STARTS]:
            ends.append((yield from descend(self._coarse_residuals, start)))
        best = yield from self._full_trial(min(ends).shares)
        for _ in range(_CORRECTIONS):
            self._offset = list(map(sub, best.residuals, self._known[best.shares][0]))
            moved = yield from descend(self._coarse_residuals, best, _CORRECTION_PROBE)
            if distance(moved.shares, best.shares) < _CORRECTION_PROBE / 10:
                break
            best = min(best, (yield from self._full_trial(moved.shares)))
        return best.shares

    def _coarse_residuals(self, shares: Shares) -> Work[Vector]:
        if shares not in self._known:
            overall = self._coarse.overall_of(self._recipe(shares).mass_percent)
            nearest = min(self._known, key=lambda known: distance(known, shares), default=None)
            residuals, states = [], []
            for index, (t_k, wanted) in enumerate(self._target):
                yield self._progress()
                start = self._known[nearest][1][index] if nearest else None
                states.append(equilibrium(self._coarse.solution, overall, t_k, start))
                residuals.append(self._coarse.solid_percent(states[-1], overall) - wanted)
            self._known[shares] = residuals, states
        return list(map(add, self._known[shares][0], self._offset))

    def _full_trial(self, shares: Shares) -> Work[Trial]:
        melting = MeltingRange(self._system_of(self._recipe(shares), USUAL))
        for _ in melting.cool_through(t_k for t_k, _ in self._target):
            yield self._progress()
        return trial_of(shares, [melting.solid_percent(t) - wanted for t, wanted in self._target])

    def _progress(self) -> float:
        """The number of trials is not known beforehand, so this only approaches 1."""
        return float(1 - 0.5 ** (len(self._known) / (8 * self._count)))


def _hollows(survey: Sequence[Trial], spacing: float) -> list[Trial]:
    """The trials that no neighbour on the lattice beats, best first."""
    return [
        trial
        for trial in sorted(survey)
        if not any(o < trial and distance(o.shares, trial.shares) < 1.5 * spacing for o in survey)
    ]
