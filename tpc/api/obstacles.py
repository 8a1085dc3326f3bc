"""What is in the way of a recipe, as records and in words."""

import math
from collections.abc import Iterator, Sequence

from tpc.api.recipes import Obstacle, Recipe
from tpc.core.notes import Note, Scale
from tpc.fats.obstacles import Easing
from tpc.fats.recipe_goal import Limit


def limit_obstacle(limit: Limit, needed_percent: float, nearest: Recipe) -> Obstacle:
    sample = None if limit.fat is None else nearest.fats[limit.fat].sample
    return Obstacle(limit.kind, sample, None, limit.percent, needed_percent)


def band_obstacles(nearest: Recipe) -> Iterator[Obstacle]:
    """The edges that the nearest blend crosses."""
    for point in nearest.curve:
        low, high = point.target_low_percent, point.target_high_percent
        if low is not None and point.sfc_percent < low:
            yield Obstacle("low", None, point.t_c, low, point.sfc_percent)
        if high is not None and point.sfc_percent > high:
            yield Obstacle("high", None, point.t_c, high, point.sfc_percent)


def cap_note(cap: Obstacle) -> Note:
    """For a cap that no blend can keep, whatever its curve."""
    text = (
        f"No blend keeps {cap.limit} acids to {cap.asked_percent:g} %: the least that these fats "
        f"and the other limits allow is {_needed(cap)} %. The blend shown breaks that cap."
    )
    return Note("limit_in_the_way", text)


def easing_note(ways: Sequence[Easing], nearest: Recipe) -> Note:
    changes = (
        " and ".join(_change(limit_obstacle(*need, nearest)) for need in way) for way in ways
    )
    text = f"A limit is in the way. A recipe would fit with {'; or with '.join(changes)}."
    return Note("limit_in_the_way", text)


def band_note(missed: Sequence[Obstacle], *, whatever_the_limits: bool) -> Note:
    def words(t: Scale) -> str:
        misses = ", ".join(
            f"{max(abs(miss.needed_percent - miss.asked_percent), 0.1):.1f} points too "
            f"{'soft' if miss.limit == 'low' else 'hard'} at {t(miss.t_c)}"
            for miss in missed
            if miss.t_c is not None
        )
        if whatever_the_limits:
            return (
                f"The target itself is in the way: no blend of these fats was found inside its "
                f"bands. The nearest is {misses}. Widen the bands there, or add another fat."
            )
        return f"No recipe fits. The nearest is {misses}."

    return Note.with_temperatures("target_out_of_reach", words)


def _change(obstacle: Obstacle) -> str:
    subject = {
        "least": f"the least share of {obstacle.sample} lowered",
        "most": f"the greatest share of {obstacle.sample} raised",
    }.get(obstacle.limit, f"the cap on {obstacle.limit} acids raised")
    return f"{subject} from {obstacle.asked_percent:g} to about {_needed(obstacle)} %"


def _needed(obstacle: Obstacle) -> str:
    """Rounded the way that leaves it enough."""
    outwards = math.floor if obstacle.limit == "least" else math.ceil
    return f"{outwards(round(10 * obstacle.needed_percent, 6)) / 10:g}"
