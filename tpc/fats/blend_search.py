"""The search for recipes: blends of a few fats that meet a goal and keep some limits.

Eutectics make a blend's curve far from linear in its shares, and each curve is costly. So the
allowed blends are surveyed with a rough solver, the search runs on a surrogate that learns from
every curve, and only the last candidates are solved exactly. What is returned is always exact.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from tpc.core.progress import Work
from tpc.fats.linear import Vector, towards
from tpc.fats.quadratic import AtMost
from tpc.fats.recipe_goal import Goal, Limit
from tpc.fats.simplex_search import descend, distance, lattice, nearest_allowed
from tpc.fats.surrogate import Shares, Surrogate

Solver: TypeAlias = Callable[[Shares], Work[Vector]]

FEWEST_FATS, MOST_FATS = 2, 8
# Two recipes are distinct if some share differs by this much.
DISTINCT = 0.1

_SURVEY_STEPS = {2: 10, 3: 4, 4: 3}
_FINER_STEPS = {3: 6, 4: 5, 5: 4, 6: 4}
_STARTS, _HOLLOWS, _RIVALS = 6, 3, 2
_ROUGH_ROUNDS, _EXACT_ROUNDS = 6, 4
_PROBE = 0.05
_SAME_BLEND = 0.002
# A share this small is dropped if the recipe is as good without it.
_DUST = 0.01
# Gains not worth another exact solve: in SFC points, and in percent of the range of prices.
_SLIGHT_POINTS, _SLIGHT_COST = 0.05, 0.1
# Without bands, a further recipe may lie this many points further from the target than the best.
_AS_GOOD_POINTS = 1.0


class Found(NamedTuple):
    """Shares by mass that sum to 1, and their exact curve."""

    shares: Shares
    curve: Vector


class BlendSearch:
    """``rough`` and ``exact`` give the SFC of some shares at each temperature of a goal.

    The methods share what has been learnt, so each is quicker for those called before it.
    """

    def __init__(self, count: int, rough: Solver, exact: Solver) -> None:
        self._count, self._solvers = count, {False: rough, True: exact}
        self._solved: dict[bool, dict[Shares, Vector]] = {False: {}, True: {}}
        self._surrogate = Surrogate()

    def allows_any(self, limits: Iterable[Limit]) -> bool:
        return nearest_allowed(self._even, _constraints(limits)) is not None

    def best(self, goal: Goal, limits: Sequence[Limit]) -> Work[Found]:
        """The best blend that keeps the limits, which must allow one. It may miss the bands."""
        allowed = _constraints(limits)
        shares = yield from self._roughly_best(goal, allowed)
        shares = yield from self._looked_further(goal, allowed, shares)
        # A narrow valley may lie to one side, as where a butter is just too dilute to temper.
        rivals = [shares]
        for start, narrowed in (yield from self._away_from([shares], goal, allowed))[:_RIVALS]:
            rivals.append((yield from self._refine(goal, narrowed, start)))
        shares = yield from self._refine(goal, allowed, self._leading(goal, rivals)[0])
        for corner in lattice(self._count, 1):
            yield from self._solve_roughly(towards(shares, corner, _PROBE))
        shares = yield from self._refine(goal, allowed, shares)
        return (yield from self._settle(goal, allowed, shares, polish=True))

    def fitting(self, goal: Goal, limits: Sequence[Limit]) -> Work[Found | None]:
        """A good blend inside the bands, if one is found. It costs less than the best."""
        allowed = _constraints(limits)
        shares = yield from self._roughly_best(goal, allowed)
        if not goal.fits(self._surrogate.curve(shares)):
            return None
        found = yield from self._settle(goal, allowed, shares)
        return found if goal.fits(found.curve) else None

    def another(
        self, goal: Goal, limits: Sequence[Limit], known: Sequence[Found]
    ) -> Work[Found | None]:
        """The next best blend that fits and is distinct from those ``known``, the best first."""
        reach = math.inf
        if not goal.is_banded:
            reach = (math.sqrt(goal.score(*known[0])) + _AS_GOOD_POINTS) ** 2

        def will_do(shares: Shares, curve: Vector) -> bool:
            is_new = all(distance(shares, other.shares) >= DISTINCT for other in known)
            return is_new and goal.fits(curve) and goal.score(shares, curve) <= reach

        options = yield from self._away_from([x for x, _ in known], goal, _constraints(limits))
        for start, allowed in options[: 2 * _HOLLOWS]:
            if any(distance(start, other.shares) < DISTINCT for other in known):
                continue
            shares = yield from self._refine(goal, allowed, start)
            if will_do(shares, self._surrogate.curve(shares)):
                found = yield from self._settle(goal, allowed, shares)
                if will_do(*found):
                    return found
        return None

    @property
    def _even(self) -> Shares:
        return (1 / self._count,) * self._count

    def _roughly_best(self, goal: Goal, allowed: Sequence[AtMost]) -> Work[Shares]:
        spread = [self._even, *lattice(self._count, _SURVEY_STEPS.get(self._count, 2))]
        survey = [shares for blend in spread if (shares := nearest_allowed(blend, allowed))]
        for shares in survey:
            yield from self._solve_roughly(shares, unless_within=_PROBE)
        return (yield from self._deepest_hollow(goal, allowed, survey))

    def _looked_further(self, goal: Goal, allowed: Sequence[AtMost], best: Shares) -> Work[Shares]:
        """The survey has few blends of several fats, so the likeliest of those are tried too."""
        finer = lattice(self._count, _FINER_STEPS.get(self._count, 3))
        inside = (x for x in finer if all(rule.excess(x) <= 0 for rule in allowed))
        unseen = self._leading(goal, (x for x in inside if not self._is_known(x, 3 * _PROBE)))
        for shares in unseen[: 2 * self._count]:
            yield from self._solve_roughly(shares)
        starts = [x for x in self._solved[False] if all(r.excess(x) <= 1e-7 for r in allowed)]
        if not (starts := [x for x in starts if distance(x, best) > 2 * DISTINCT]):
            return best
        return self._leading(
            goal, [best, (yield from self._deepest_hollow(goal, allowed, starts))]
        )[0]

    def _away_from(
        self, known: Sequence[Shares], goal: Goal, allowed: Sequence[AtMost]
    ) -> Work[list[tuple[Shares, list[AtMost]]]]:
        """Blends unlike those ``known``, likeliest first, each with its constraints."""
        options = []
        for departure in _departures(known):
            yield self._progress()
            narrowed = [*allowed, departure]
            if start := nearest_allowed(known[0], narrowed):
                options.append((descend(self._surrogate, goal, narrowed, start), narrowed))
        return sorted(options, key=lambda option: self._merit(goal, option[0]))

    def _deepest_hollow(
        self, goal: Goal, allowed: Sequence[AtMost], starts: Sequence[Shares]
    ) -> Work[Shares]:
        ends = []
        for start in self._leading(goal, starts)[:_STARTS]:
            yield self._progress()
            ends.append(descend(self._surrogate, goal, allowed, start))
        hollows = []
        for start in self._leading(goal, ends)[:_HOLLOWS]:
            hollows.append((yield from self._refine(goal, allowed, start)))
        return self._leading(goal, hollows)[0]

    def _leading(self, goal: Goal, blends: Iterable[Shares]) -> list[Shares]:
        """The blends from the best down, less each that is much like a better one."""
        kept: list[Shares] = []
        for shares in sorted(blends, key=lambda shares: self._merit(goal, shares)):
            if all(distance(shares, other) > _PROBE for other in kept):
                kept.append(shares)
        return kept

    def _refine(self, goal: Goal, allowed: Sequence[AtMost], shares: Shares) -> Work[Shares]:
        """Descend on the surrogate, and teach it that blend, until it leads nowhere new."""
        for _ in range(_ROUGH_ROUNDS):
            shares = descend(self._surrogate, goal, allowed, shares)
            if not (yield from self._solve_roughly(shares)):
                break
        return shares

    def _settle(
        self, goal: Goal, allowed: Sequence[AtMost], shares: Shares, *, polish: bool = False
    ) -> Work[Found]:
        """Solve exactly and correct, until the blend fits or, to ``polish`` it, cannot gain."""
        tried = []
        for _ in range(_EXACT_ROUNDS):
            shares = self._without_dust(goal, allowed, shares)
            tried.append(last := Found(shares, (yield from self._solve(shares, exact=True))))
            if goal.fits(last.curve) and not polish:
                break
            shares = descend(self._surrogate, goal, allowed, shares)
            if not _gains(goal, last, Found(shares, self._surrogate.curve(shares))):
                break
            if distance(shares, last.shares) > 10 * _SAME_BLEND:
                shares = yield from self._refine(goal, allowed, shares)
        fitting = [found for found in tried if goal.fits(found.curve)]
        if fitting:
            return min(fitting, key=lambda found: goal.score(*found))
        return min(tried, key=lambda found: goal.merit(*found))

    def _without_dust(self, goal: Goal, allowed: Sequence[AtMost], shares: Shares) -> Shares:
        if not any(0 < share < _DUST for share in shares):
            return shares
        corners = zip(lattice(self._count, 1), shares, strict=True)
        allowed = [*allowed, *(AtMost(corner, 0.0) for corner, x in corners if x < _DUST)]
        if (start := nearest_allowed(shares, allowed)) is None:
            return shares
        clean = descend(self._surrogate, goal, allowed, start)
        without, with_dust = (Found(x, self._surrogate.curve(x)) for x in (clean, shares))
        return shares if _gains(goal, without, with_dust) else clean

    def _merit(self, goal: Goal, shares: Shares) -> float:
        return goal.merit(shares, self._surrogate.curve(shares))

    def _is_known(self, shares: Shares, within: float) -> bool:
        return any(distance(shares, known) < within for known in self._solved[False])

    def _solve_roughly(self, shares: Shares, unless_within: float = _SAME_BLEND) -> Work[bool]:
        """Whether the blend was new."""
        if self._is_known(shares, unless_within):
            return False
        yield from self._solve(shares, exact=False)
        return True

    def _solve(self, shares: Shares, *, exact: bool) -> Work[Vector]:
        solved = self._solved[exact]
        if shares not in solved:
            work = self._solvers[exact](shares)
            try:
                while True:
                    yield self._progress()
                    next(work)
            except StopIteration as end:
                solved[shares] = end.value
            self._surrogate.learn(shares, solved[shares], exact=exact)
        return solved[shares]

    def _progress(self) -> float:
        """The number of solves is not known beforehand, so this only approaches 1."""
        effort = len(self._solved[False]) + 10 * len(self._solved[True])
        return 1 - math.exp(-effort / (10 * self._count))


def _constraints(limits: Iterable[Limit]) -> list[AtMost]:
    return [limit.constraint for limit in limits]


def _gains(goal: Goal, before: Found, after: Found) -> bool:
    """Whether ``after`` is better by enough to matter."""
    if not goal.fits(before.curve):
        closer = goal.worst_miss(before.curve) - goal.worst_miss(after.curve)
        return goal.fits(after.curve) or closer > _SLIGHT_POINTS
    old, new = goal.score(*before), goal.score(*after)
    if goal.seeks_cheapest:
        return old - new > _SLIGHT_COST
    return math.sqrt(old) - math.sqrt(new) > _SLIGHT_POINTS


def _departures(known: Sequence[Shares]) -> Iterator[AtMost]:
    """Ways to differ from every known blend: with clearly less of one fat, or clearly more."""
    step = 1.5 * DISTINCT
    for corner, shares in zip(lattice(len(known[0]), 1), zip(*known, strict=True), strict=True):
        if min(shares) >= DISTINCT:
            yield AtMost(corner, max(min(shares) - step, 0.0))
        if max(shares) + step <= 1:
            yield AtMost([-x for x in corner], -max(shares) - step)
