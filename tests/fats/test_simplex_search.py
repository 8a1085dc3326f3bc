import pytest

from tpc.core.progress import finish
from tpc.fats.simplex_search import descend, trial_of


def search(function, start):
    def residuals(shares):
        yield 0
        return function(shares)

    return finish(descend(residuals, trial_of(start, function(start)))).shares


def test_an_inner_minimum_of_curved_residuals_is_found():
    found = search(lambda x: [x[0] ** 2 - 0.04, x[0] * x[1] - 0.1, x[2] - 0.3], (1.0, 0.0, 0.0))
    assert found == pytest.approx((0.2, 0.5, 0.3), abs=1e-3)


def test_a_minimum_outside_is_projected_onto_an_edge():
    found = search(lambda x: [x[0] - 0.8, x[1] - 0.6, x[2] + 0.4], (0.2, 0.3, 0.5))
    assert found == pytest.approx((0.6, 0.4, 0), abs=1e-9)


def test_residuals_that_ignore_the_shares_still_give_shares():
    found = search(lambda x: [3.0], (0.25, 0.25, 0.25, 0.25))
    assert sum(found) == pytest.approx(1)
    assert min(found) >= 0
