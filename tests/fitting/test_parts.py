"""Folds, curation, intervals and the solver, each against a case worked by hand."""

import numpy as np
import pytest

from tpc.fitting.curation import contradictory_tags
from tpc.fitting.folds import grouped_folds
from tpc.fitting.intervals import half_widths
from tpc.fitting.observations import Observations
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.solver import Problem
from tpc.melting.measurement import Measurement
from tpc.molecules.tag_names import parse_tag


def measured(name, form="beta", tm_c=50.0, dh_kj_mol=None):
    return Measurement(parse_tag(name).tag, form, tm_c, dh_kj_mol)


def test_folds_keep_a_molecule_and_its_mirror_image_together():
    names = ["POS", "SOP", "PPP", "SSS", "PPS", "SPP", "PSP", "OOO"]
    rows = [measured(name, form) for name in names for form in ("alpha", "beta")]
    splits = grouped_folds(rows, 3, seed=0)
    assert sorted(id(m) for split in splits for m in split.held_out) == sorted(map(id, rows))
    for split in splits:
        training, held_out = ({m.tag.canonical() for m in part} for part in split)
        assert (len(training), len(held_out), training & held_out) == (4, 2, set())

    def held_out_sets(measurements, seed):
        return [set(split.held_out) for split in grouped_folds(measurements, 3, seed)]

    assert held_out_sets(rows[::-1], 0) == held_out_sets(rows, 0) != held_out_sets(rows, 1)


def test_a_contradiction_is_found_across_mirror_images_and_in_either_quantity():
    rows = [
        *(measured("POS", "alpha", 40), measured("SOP", "beta", 35)),
        *(measured("PPP", "alpha", 45, 170), measured("PPP", "beta", 66, 170)),
        *(measured("SSS", "alpha", 55), measured("SSS", "beta", 73), measured("SSS", None, 20)),
    ]
    assert contradictory_tags(rows) == [parse_tag(name).tag for name in ("PPP", "POS")]


def test_half_widths_are_conformal_ranks_and_fall_back_where_errors_are_few():
    rows = [measured("PPP")] * 39 + [measured("POP"), measured("PJP")]
    errors = np.array([*range(-1, -40, -1), 2, 30], dtype=float)
    found = half_widths(Observations.of("tm_k", rows), errors, BLANK.tm_half_widths_k)
    # The 36th of 39, since 0.9 × 40 = 36.
    assert found["saturated"] == [36, 36, 36]
    assert found["monounsaturated"] == list(BLANK.tm_half_widths_k["monounsaturated"])
    assert found["polyunsaturated"] == [30, 30, 30]


def linear_problem(design, targets):
    count = design.shape[1]
    return Problem(lambda p: p[:, :, 0].T @ design.T - targets, np.ones(count), np.full(count, 2.0))


def test_a_linear_problem_gives_the_ridge_solution():
    random = np.random.default_rng(0)
    design, targets = random.normal(size=(8, 3)), random.normal(size=8)
    problem = linear_problem(design, targets)
    ridge = np.linalg.solve(design.T @ design + np.eye(3) / 4, design.T @ targets + 1 / 4)
    assert problem.solve(np.arange(3), problem.prior)[0] == pytest.approx(ridge, abs=1e-6)
    assert problem.solve(np.array([0, 2]), problem.prior)[0][1] == 1


def test_a_parameter_needs_two_molecules_and_an_effect_of_its_own():
    design = np.array([[1, 2, 1, 0], [1, 2, 1, 0], [1, 2, 0, 0]], dtype=float)
    problem = linear_problem(design, np.zeros(3))
    supported = problem.supported([parse_tag(name).tag for name in ("PPP", "PPP", "SSS")])
    assert supported.tolist() == [0, 1]
    assert problem.distinguishable(supported).tolist() == [1]
