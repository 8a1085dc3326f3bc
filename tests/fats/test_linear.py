import numpy as np
import pytest

from tpc.fats.linear import PackedMatrix, solve_positive


def test_packed_products_match_floats():
    random = np.random.default_rng(0)
    matrix = random.uniform(0, 7.5, (150, 150))
    matrix += matrix.T
    fractions = random.dirichlet([0.2] * 150)
    product = PackedMatrix(matrix.tolist()).times(fractions.tolist())
    assert product == pytest.approx(matrix @ fractions, abs=1e-6)


def test_the_largest_entries_do_not_spill_into_their_neighbours():
    assert PackedMatrix([[15, 15], [15, 0]]).times([1, 0]) == pytest.approx([15, 15])


def test_cholesky_matches_numpy():
    random = np.random.default_rng(0)
    root, right = random.normal(size=(8, 12)), random.normal(size=8)
    matrix = root @ root.T
    lower = [row[: i + 1] for i, row in enumerate(matrix.tolist())]
    assert solve_positive(lower, right.tolist()) == pytest.approx(np.linalg.solve(matrix, right))
