"""The phases of least Gibbs energy at one temperature.

Two steps alternate. The phases in hand are brought to equilibrium, by flashing at fixed γ and
updating γ. The tangent-plane test then looks for solids that are missing. A state is returned
only once it has converged and that test finds none.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from operator import mul, sub

from tpc.fats.flash import flash
from tpc.fats.linear import Vector, dot, towards
from tpc.fats.solution import (
    ConvergenceError,
    Solid,
    Solution,
    converging_at,
    normalised,
    over_gammas,
)
from tpc.fats.stability import new_solids

# Distances between mole fractions: of a converged solid's last step, and of two solids to join.
_TOLERANCE = 2e-6
_SAME_SOLID = 3e-3
_ACCELERATED_ROUNDS, _MAX_ROUNDS = 30, 60
_MAX_STEPS = 3000


@dataclass(frozen=True, slots=True)
class State:
    """Moles of liquid per mole of fat, each component's activity, and the solids.

    Where there is liquid, the activities are its mole fractions.
    """

    liquid: float
    activities: Vector
    solids: tuple[Solid, ...]

    def solid_shares(self) -> list[float]:
        """The share of each component that is in any solid."""
        held = [0.0] * len(self.activities)
        for amount, fractions in self.solids:
            held = [total + amount * x for total, x in zip(held, fractions, strict=True)]
        return [s / (s + self.liquid * a) for s, a in zip(held, self.activities, strict=True)]


def equilibrium(
    solution: Solution, overall: Vector, t_k: float, start: State | None = None
) -> State:
    """The equilibrium of a fat of mole fractions ``overall``, all positive.

    ``start``, the state at a nearby temperature or composition, only saves time.
    """
    with converging_at(t_k):
        return _search(solution, overall, solution.ideal_ratios(t_k), start)


def _search(solution: Solution, overall: Vector, ideal: Vector, start: State | None) -> State:
    liquid, solids = (start.liquid, start.solids) if start else (1.0, ())
    for done in range(_MAX_ROUNDS):
        # Momentum can carry a small solid into its neighbour, round after round.
        state = _settle(
            solution, overall, ideal, liquid, solids, accelerated=done < _ACCELERATED_ROUNDS
        )
        saturation = list(map(mul, ideal, state.activities))
        missing = new_solids(solution, saturation, [solid.fractions for solid in state.solids])
        if not missing:
            return state
        liquid = state.liquid
        solids = (*state.solids, *(Solid(0.0, candidate.fractions) for candidate in missing))
    raise ConvergenceError("new solids kept appearing")


@dataclass(slots=True)
class _Phase:
    """A solid while it is iterated, with its ln γ now and one step ago."""

    amount: float
    fractions: Vector
    ln_gammas: Vector
    earlier: Vector

    def ahead(self, momentum: float) -> Vector:
        return towards(self.ln_gammas, self.earlier, -momentum) if momentum else self.ln_gammas


def _settle(
    solution: Solution,
    overall: Vector,
    ideal: Vector,
    liquid: float,
    solids: Sequence[Solid],
    *,
    accelerated: bool,
) -> State:
    """Successive substitution among these phases; if ``accelerated``, with Nesterov's momentum."""
    phases = [_Phase(a, x, ln := solution.ln_gammas(x), ln) for a, x in solids]
    ones = [1.0] * len(overall)
    run = 0
    for _ in range(_MAX_STEPS):
        phases = _merged(phases)
        guesses = [phase.ahead(run / (run + 3)) for phase in phases]
        ratios = [over_gammas(ideal, guess) for guess in guesses]
        (liquid, *amounts), activities = flash(
            overall, [ones, *ratios], [liquid, *(phase.amount for phase in phases)]
        )
        change = overshoot = 0.0
        for phase, amount, guess, row in zip(phases, amounts, guesses, ratios, strict=True):
            fractions = normalised(list(map(mul, row, activities)))
            ln_gammas = solution.ln_gammas(fractions)
            if amount:
                change = max(change, math.dist(fractions, phase.fractions))
                moved = map(sub, fractions, phase.fractions)
                overshoot += amount * dot(map(sub, ln_gammas, guess), moved)
            phase.amount, phase.fractions = amount, fractions
            phase.earlier, phase.ln_gammas = phase.ln_gammas, ln_gammas
        phases = [phase for phase in phases if phase.amount]
        if change < _TOLERANCE:
            return State(liquid, activities, tuple(Solid(p.amount, p.fractions) for p in phases))
        # Overshooting ends the momentum; doing so without any turns it into damping.
        run = run + 1 if overshoot <= 0 else 0 if run > 0 else -1
        if not accelerated:
            run = min(run, 0)
    raise ConvergenceError("the make-up of the solids did not settle")


def _merged(phases: Sequence[_Phase]) -> list[_Phase]:
    """The phases, with those that have become one solid joined."""
    kept: dict[int, list[_Phase]] = {}
    for phase in phases:
        alike = kept.setdefault(phase.fractions.index(max(phase.fractions)), [])
        for other in alike:
            if math.dist(phase.fractions, other.fractions) < _SAME_SOLID:
                other.amount += phase.amount
                break
        else:
            alike.append(phase)
    return [phase for alike in kept.values() for phase in alike]
