"""Why no recipe fits: the limits that are in the way, and how far each would have to give."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from tpc.core.progress import Work
from tpc.fats.blend_search import BlendSearch
from tpc.fats.recipe_goal import Goal, Limit

_HALVINGS = 24


# Limits that are in the way together, each with the percent that a recipe would need.
Easing: TypeAlias = tuple[tuple[Limit, float], ...]


def attainable(search: BlendSearch, limits: Sequence[Limit]) -> list[Limit]:
    """The limits, caps last, with each cap that no blend can keep raised until one can."""
    kept = [limit for limit in limits if limit.fat is not None]
    for cap in (limit for limit in limits if limit.fat is None):
        if not search.allows_any([*kept, cap]):
            too_low, enough = cap.percent, 100.01
            for _ in range(_HALVINGS):
                middle = (too_low + enough) / 2
                if search.allows_any([*kept, replace(cap, percent=middle)]):
                    enough = middle
                else:
                    too_low = middle
            # The last hundredth leaves the search room to move.
            cap = replace(cap, percent=enough + 0.01)
        kept.append(cap)
    return kept


def easings(search: BlendSearch, goal: Goal, limits: Sequence[Limit]) -> Work[list[Easing]]:
    """Ways to a recipe that fits: each limit that is enough alone, or else several together.

    There are none if the fats miss the bands whatever the limits.
    """
    free = (yield from search.fitting(Goal(goal.wanted), [])) if limits else None
    if free is None:
        return []
    ways = []
    for limit in limits:
        others = [other for other in limits if other is not limit]
        if found := (yield from _least_excess(search, goal, [limit], others)):
            ways.append(found)
    if not ways:
        # Limits are put back one by one, so that only those that matter are named.
        held: list[Limit] = []
        for limit in limits:
            more = [*held, limit]
            if search.allows_any(more) and (
                all(each.is_kept(free.shares) for each in more)
                or (yield from search.fitting(Goal(goal.wanted), more))
            ):
                held = more
        eased = [limit for limit in limits if limit not in held]
        if eased and (found := (yield from _least_excess(search, goal, eased, held))):
            ways.append(found)
    return ways


def _least_excess(
    search: BlendSearch, goal: Goal, eased: Sequence[Limit], held: Sequence[Limit]
) -> Work[Easing | None]:
    """The blend that fits and breaks ``eased`` the least is the cheapest, at these prices."""
    if not search.allows_any(held):
        return None
    prices = [sum(column) for column in zip(*(e.constraint.row for e in eased), strict=True)]
    found = yield from search.fitting(Goal(goal.wanted, prices), held)
    broken = [limit for limit in eased if found and not limit.is_kept(found.shares)]
    if not (found and broken):
        return None
    return tuple((limit, limit.reached(found.shares)) for limit in broken)
