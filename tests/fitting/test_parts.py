"""Folds, curation, intervals and the solver, each against a case worked by hand."""

import numpy as np
import pytest

from tpc.fitting.curation import contradictory_tags
from tpc.fitting.families import family_splits
from tpc.fitting.folds import grouped_folds
from tpc.fitting.intervals import HeldOut, conformal, pinning_of, rate_beyond
from tpc.fitting.labels import with_doubted_labels
from tpc.fitting.observations import Observations
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.solver import Problem
from tpc.melting.measurement import Measurement
from tpc.melting.ordered_range import FAMILIES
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


def test_only_the_lone_value_of_a_polyunsaturated_tag_is_shared_among_the_forms():
    rows = [measured("PJP", "beta_prime"), measured("POP", "alpha")]
    rows += [measured("JJJ", "beta_prime"), measured("JJJ", "beta")]
    data, weights = with_doubted_labels(Observations.of("tm_k", rows), np.full(4, 2.0), 0.3, 0.1)
    assert data.forms.tolist() == [0, 1, 2, 0, 1, 2]
    assert weights**2 / 4 == pytest.approx([0.1, 0.6, 0.3, 1, 1, 1])


def test_a_family_is_left_out_whole():
    rows = [measured(name) for name in ("PPP", "POO", "OSO", "OOO", "PSP")]
    splits = family_splits(rows)
    assert splits["two cis chains"] == ([rows[0], *rows[3:]], rows[1:3])
    assert "an odd chain" not in splits


def test_the_conformal_rank():
    # The 36th of 39, since 0.9 × 40 = 36; and of a few, the largest.
    assert conformal(np.arange(39, 0, -1)) == 36
    assert conformal(np.array([2, 5, 3])) == 5


def test_the_rate_beyond_the_ground_covers_what_the_usual_width_does_not():
    # Beside a usual 3 K, errors of 5 K at 2 carbons need 4 K, which is 2 for each.
    zeros = np.zeros(3, dtype=int)
    errors = HeldOut(np.array([5, 5, 50]), np.ones(3), np.array([2, 2, 0]), zeros, zeros)
    assert rate_beyond(errors, dict.fromkeys(FAMILIES, (3, 3, 3))) == 2


def test_the_looseness_of_a_mean_is_the_variance_over_the_count():
    # Four values of β′ with a noise of 2 K, at 261.5 K, where a unit of score is 58.2 K.
    data = Observations.of("tm_k", [measured("PPP", "beta_prime", 261.5 - 273.15)] * 4)
    pinning = pinning_of(BLANK, data, np.full(4, 1 / 2), ["constant"], np.array([1e3, 0.1, 0.2]))
    (alpha,), (beta_prime,), (beta,) = (rows[0] for rows in pinning.covariances)
    assert beta_prime == pytest.approx(1000 * (2 / 58.2) ** 2 / 4, abs=1e-4)
    assert (alpha - beta_prime, beta - beta_prime) == pytest.approx((10, 40), abs=1e-3)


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
