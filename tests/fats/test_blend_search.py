"""The search on made-up curves, whose best blends can be worked out by other means."""

import math
import random
from itertools import pairwise

import pytest
from scipy.optimize import linprog

from tpc.core.progress import finish
from tpc.fats.blend_search import DISTINCT, BlendSearch
from tpc.fats.obstacles import attainable, easings
from tpc.fats.recipe_goal import Goal, Limit, Wanted
from tpc.fats.simplex_search import distance

TEMPERATURES = range(5, 50, 5)


def pure_curves(count):
    melting = [8 + 42 * i / (count - 1) for i in range(count)]
    return [[100 / (1 + math.exp((t - tm) / 2.5)) for t in TEMPERATURES] for tm in melting]


def blending(count, eutectic):
    """Linear blending, softened wherever neighbouring fats meet."""
    columns = list(zip(*pure_curves(count), strict=True))

    def curve(shares):
        meeting = sum(a * b for a, b in pairwise(shares))
        linear = [sum(x * sfc for x, sfc in zip(shares, c, strict=True)) for c in columns]
        return [sfc * (1 - eutectic * meeting * (1 - sfc / 100)) for sfc in linear]

    return curve


def search_of(count, curve, exact_calls=None):
    def rough(shares):
        yield 0
        return [0.98 * sfc + 0.5 * math.sin(3 * shares[0]) for sfc in curve(shares)]

    def exact(shares):
        yield 0
        if exact_calls is not None:
            exact_calls.append(shares)
        return curve(shares)

    return BlendSearch(count, rough, exact)


def some_shares(rng, count):
    parts = [rng.expovariate(1) * (rng.random() < 0.7) + (i == 0) / 9 for i in range(count)]
    return [part / sum(parts) for part in parts]


def banded(curve, tolerance):
    return [Wanted(sfc, max(sfc - tolerance, 0), min(sfc + tolerance, 100)) for sfc in curve]


def saturates(percent, count):
    return Limit("saturated", percent, [0.1 + 0.9 * i / count for i in range(count)], [1] * count)


@pytest.mark.parametrize("seed", range(14))
def test_a_known_blend_is_recovered_with_few_exact_curves(seed):
    rng, count, calls = random.Random(seed), 2 + seed % 7, []
    curve, known = blending(count, eutectic=2), some_shares(rng, count)
    goal = Goal([Wanted(sfc) for sfc in curve(known)])
    found = finish(search_of(count, curve, calls).best(goal, []))
    assert found.shares == pytest.approx(known, abs=0.015)
    assert found.curve == curve(found.shares)
    assert len(calls) <= 4


@pytest.mark.parametrize("seed", range(10))
def test_the_cheapest_linear_blend_is_that_of_a_linear_programme(seed):
    rng, count = random.Random(seed), 3 + seed % 6
    curve, known = blending(count, eutectic=0), some_shares(rng, count)
    wanted, prices = banded(curve(known), 4), [rng.uniform(1, 2) for _ in range(count)]
    cap = saturates(saturates(0, count).reached(known) + 1, count)
    found = finish(search_of(count, curve).best(Goal(wanted, prices), [cap]))
    rows = [list(column) for column in zip(*pure_curves(count), strict=True)]
    least = linprog(
        prices,
        [*rows, *([-v for v in row] for row in rows), cap.part],
        [*(p.high for p in wanted), *(-p.low for p in wanted), cap.percent / 100],
        [[1] * count],
        [1],
    ).fun
    cost = sum(x * price for x, price in zip(found.shares, prices, strict=True))
    assert least - 1e-9 <= cost <= least * 1.01


@pytest.mark.parametrize("seed", range(12))
def test_no_recipe_breaks_a_limit_and_each_is_distinct(seed):
    rng, count = random.Random(seed), 3 + seed % 6
    curve, known = blending(count, eutectic=2), some_shares(rng, count)
    limits = [saturates(saturates(0, count).reached(known) + rng.uniform(0.1, 3), count)]
    for fat in rng.sample(range(count), 2):
        limits.append(Limit.on_share("least", 100 * known[fat] * rng.random(), fat, count))
        limits.append(Limit.on_share("most", 100 * known[fat] + 9 * rng.random(), fat, count))
    prices = [rng.uniform(1, 2) for _ in range(count)] if seed % 2 else None
    goal, search = Goal(banded(curve(known), 6), prices), search_of(count, curve)
    found = [finish(search.best(goal, limits))]
    while len(found) < 3 and (another := finish(search.another(goal, limits, found))):
        assert all(distance(another.shares, other.shares) >= DISTINCT for other in found)
        found.append(another)
    for shares, _ in found:
        assert min(shares) >= 0
        assert sum(shares) == pytest.approx(1)
        assert all(abs(a - b) <= 6 for a, b in zip(curve(shares), curve(known), strict=True))
        assert limits[0].reached(shares) <= limits[0].percent
        for limit in limits[1:]:
            excess = 100 * shares[limit.fat] - limit.percent
            assert (excess if limit.kind == "most" else -excess) < 1e-5


def two_hard_fats_and_an_oil(shares):
    return [100 * (shares[0] + shares[1])]


def test_interchangeable_fats_give_several_recipes():
    search, goal = search_of(3, two_hard_fats_and_an_oil), Goal([Wanted(50, 48, 52)], [2, 3, 1])
    best = finish(search.best(goal, []))
    assert best.shares == pytest.approx([0.48, 0, 0.52], abs=0.005)
    assert finish(search.another(goal, [], [best])).shares[1] > 0.1


def test_each_limit_that_is_enough_to_ease_is_named_with_what_it_needs():
    search, goal = search_of(3, two_hard_fats_and_an_oil), Goal([Wanted(50, 48, 52)])
    limits = [Limit.on_share("most", percent, fat, 3) for fat, percent in enumerate([10, 20, 90])]
    ways = finish(easings(search, goal, limits))
    assert [[(limit.fat, round(needs)) for limit, needs in way] for way in ways] == [
        [(0, 28)],
        [(1, 38)],
    ]


def test_limits_that_are_only_in_the_way_together_are_named_together():
    search, goal = search_of(3, two_hard_fats_and_an_oil), Goal([Wanted(50, 48, 52)])
    limits = [Limit.on_share("least", 70, 2, 3), Limit.on_share("most", 45, 0, 3)]
    limits.append(Limit("saturated", 30, [1, 1, 0], [1, 1, 1]))
    (way,) = finish(easings(search, goal, limits))
    assert [(limit.kind, round(needs)) for limit, needs in way] == [
        ("least", 52),
        ("saturated", 48),
    ]


def test_a_cap_that_no_blend_can_keep_is_raised_to_the_least_that_one_can():
    limits = [Limit.on_share("least", 40, 0, 3), Limit("saturated", 30, [1, 1, 0.1], [1, 1, 1])]
    raised = attainable(search_of(3, two_hard_fats_and_an_oil), limits)
    assert [limit.percent for limit in raised] == pytest.approx([40, 46], abs=0.02)
