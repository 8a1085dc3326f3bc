import numpy as np
import pytest
from scipy.optimize import linprog, nnls

from tpc.fats.quadratic import AtMost, minimum


@pytest.mark.parametrize("seed", range(40))
def test_the_answer_meets_the_conditions_for_a_minimum_or_there_is_none(seed):
    random = np.random.default_rng(seed)
    size, count = random.integers(1, 9), random.integers(1, 20)
    root = random.normal(size=(size, size))
    curvature, slope = root @ root.T + 0.1 * np.eye(size), 10 * random.normal(size=size)
    rows, bounds = random.normal(size=(count, size)), random.normal(0.8, 1, size=count)
    x = minimum(curvature.tolist(), slope.tolist(), list(map(AtMost, rows.tolist(), bounds)))
    assert (x is not None) == linprog(np.zeros(size), rows, bounds, bounds=(None, None)).success
    if x is not None:
        excess = rows @ x - bounds
        assert excess.max() < 1e-8
        # Karush, Kuhn and Tucker: the gradient is a push against the active constraints alone.
        active = np.vstack([rows[excess > -1e-7], np.zeros(size)])
        assert nnls(active.T, -(curvature @ x + slope))[1] < 1e-6


def test_two_opposed_constraints_make_an_equality():
    pinned = [AtMost([1, 0], 0.3), AtMost([-1, 0], -0.3)]
    assert minimum([[1], [0, 1]], [-2, -1], pinned) == pytest.approx([0.3, 1])
