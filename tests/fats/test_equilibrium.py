"""The solver against closed forms and against a minimisation that shares nothing with it."""

import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq, linprog
from scipy.special import xlogy

from tpc.api.composition import load_fats
from tpc.fats import equilibrium as solver
from tpc.fats.equilibrium import equilibrium
from tpc.fats.lumping import USUAL
from tpc.fats.melting_range import clear_point_k
from tpc.fats.miscibility import Miscibility
from tpc.fats.pure_values import fusions_of
from tpc.fats.solution import ConvergenceError, Solution
from tpc.fats.system import System
from tpc.melting.registry import get_model

R = 8.314462618e-3


def ratio(tm, dh, t):
    return math.exp(dh / R * (1 / t - 1 / tm))


def pair(tm, dh, a):
    return Solution(tm, dh, [[0, a], [a, 0]])


def solid_moles(state):
    return sum(solid.amount for solid in state.solids)


@pytest.mark.parametrize("t", [326, 330, 334])
def test_an_ideal_pair_follows_the_lens(t):
    tm, dh = (318, 338), (96, 110)
    low, high = ratio(tm[0], dh[0], t), ratio(tm[1], dh[1], t)
    liquidus = (1 - low) / (high - low)
    solidus = high * liquidus
    overall = 0.3 * solidus + 0.7 * liquidus
    state = equilibrium(pair(tm, dh, 0), [1 - overall, overall], t)
    (solid,) = state.solids
    assert solid.amount == pytest.approx(0.3, abs=1e-7)
    assert solid.fractions[1] == pytest.approx(solidus, abs=1e-7)
    assert state.activities[1] == pytest.approx(liquidus, abs=1e-7)


def test_an_immiscible_pair_has_a_eutectic():
    tm, dh = (319, 325), (120, 150)
    eutectic = brentq(
        lambda t: 1 / ratio(tm[0], dh[0], t) + 1 / ratio(tm[1], dh[1], t) - 1, 300, 319
    )
    first = 1 / ratio(tm[0], dh[0], eutectic)
    solution = pair(tm, dh, 14)
    assert clear_point_k(solution, [first, 1 - first]) == pytest.approx(eutectic, abs=1e-3)
    below = equilibrium(solution, [0.5, 0.5], eutectic - 0.01)
    assert below.liquid == 0
    assert [solid.amount for solid in below.solids] == pytest.approx([0.5, 0.5], abs=1e-4)
    above = equilibrium(solution, [0.5, 0.5], eutectic + 0.01)
    assert above.liquid == pytest.approx(0.5 / first, abs=2e-3)


@pytest.mark.parametrize("a", [2.1, 3, 5])
def test_a_solid_splits_at_the_binodal_of_a_regular_solution(a):
    binodal = brentq(lambda x: math.log(x / (1 - x)) - a * (2 * x - 1), 1e-9, 0.45)
    state = equilibrium(pair((330, 335), (130, 140), a), [0.5, 0.5], 280)
    found = sorted(solid.fractions[0] for solid in state.solids)
    assert found == pytest.approx([binodal, 1 - binodal], abs=1e-4)


def test_a_solid_below_the_critical_coefficient_stays_whole():
    assert len(equilibrium(pair((330, 335), (130, 140), 1.95), [0.5, 0.5], 280).solids) == 1


def solid_gibbs(x, ln_k, margules):
    return xlogy(x, x).sum(-1) - x @ ln_k + ((x @ margules) * x).sum(-1) / 2


def least_gibbs(ln_k, margules, overall):
    """The convex hull of the Gibbs energy, by linear programming over ever finer compositions.

    Returns the least G/RT and the moles of solid.
    """
    size = len(overall)
    shifts = np.array(list(product((-1, 0, 1), repeat=size)))
    coarse = np.array([p for p in product(range(13), repeat=size) if sum(p) == 12]) + 0.02
    coarse /= coarse.sum(1, keepdims=True)
    used = np.array([overall])
    for reach in np.geomspace(1.5, 0.003, 30):
        near = (used[:, None] * np.exp(reach * shifts)).reshape(-1, size)
        points = np.vstack([coarse, near / near.sum(1, keepdims=True)])
        liquid, solid = xlogy(points, points).sum(1), solid_gibbs(points, ln_k, margules)
        best = linprog(np.minimum(liquid, solid), A_eq=points.T, b_eq=overall)
        used = points[best.x > 1e-9]
    return best.fun, best.x[solid < liquid].sum()


@pytest.mark.parametrize("seed", range(16))
def test_small_systems_match_an_independent_minimisation(seed):
    random = np.random.default_rng(seed)
    size = 2 + seed % 3
    tm, dh = random.uniform(300, 325, size), random.uniform(80, 170, size)
    margules = np.triu(random.uniform(0, 6, (size, size)), 1)
    margules += margules.T
    overall = random.dirichlet([3] * size)
    t = random.uniform(tm.min() - 8, tm.max() - 6)
    ln_k = dh / R * (1 / t - 1 / tm)

    state = equilibrium(Solution(tm.tolist(), dh.tolist(), margules.tolist()), overall.tolist(), t)
    gibbs = state.liquid * xlogy(state.activities, state.activities).sum()
    gibbs += sum(n * solid_gibbs(np.array(x), ln_k, margules) for n, x in state.solids)

    least, solid = least_gibbs(ln_k, margules, overall)
    assert gibbs == pytest.approx(least, abs=1e-4)
    assert solid_moles(state) == pytest.approx(solid, abs=2e-3)


@st.composite
def systems(draw):
    size = draw(st.integers(1, 6))

    def each(low, high):
        return draw(st.lists(st.floats(low, high), min_size=size, max_size=size))

    upper = np.triu([each(0, 8) for _ in range(size)], 1)
    amounts = 10 ** np.array(each(-7, 0))
    solution = Solution(each(230, 350), each(20, 220), (upper + upper.T).tolist())
    return solution, (amounts / amounts.sum()).tolist(), draw(st.floats(230, 350))


@settings(max_examples=200)
@given(systems())
def test_each_component_is_conserved(system):
    solution, overall, t = system
    state = equilibrium(solution, overall, t)
    held = state.liquid * np.array(state.activities)
    held += sum(amount * np.array(fractions) for amount, fractions in state.solids)
    assert held == pytest.approx(overall, rel=1e-7)


@settings(max_examples=100)
@given(systems())
def test_solid_first_appears_at_the_clear_point(system):
    solution, overall, _ = system
    clear = clear_point_k(solution, overall)
    assert not equilibrium(solution, overall, clear + 0.02).solids
    assert equilibrium(solution, overall, clear - 0.02).solids


def test_no_state_is_returned_without_convergence(monkeypatch):
    monkeypatch.setattr(solver, "_MAX_STEPS", 2)
    with pytest.raises(ConvergenceError, match=r"at 6\.85 °C did not converge"):
        equilibrium(pair((330, 335), (130, 140), 2.1), [0.4, 0.6], 280)


class ByCarbons(Miscibility):
    """Other coefficients than the packaged ones, under which momentum loses a small solid."""

    def _mismatch(self, first, second):
        pairs = zip(first, second, strict=True)
        return sum(abs(a[0] - b[0]) + self.cis_carbons * abs(a[1] - b[1]) for a, b in pairs) / 48


def test_a_small_solid_that_momentum_carries_into_its_neighbour_is_found_without_it():
    acids = ("8:0", "10:0", "12:0", "14:0", "16:0", "18:0", "18:1", "18:2")
    amounts = dict(zip(acids, (3.5, 3.9, 49.7, 17.3, 8.6, 3, 12.1, 1.7), strict=True))
    (fat,) = load_fats(amounts, "vegetable", None)
    fusions = fusions_of(fat, "beta_prime", get_model())
    system = System(fat.mass_percent, fusions, ByCarbons(32.2, 0.975, 5.6), USUAL)
    state = None
    for t in (298.15, 293.15, 288.15, 283.15):
        state = equilibrium(system.solution, system.overall, t, state)
    assert len(state.solids) == 2
