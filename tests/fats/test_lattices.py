"""The lattice solver and the spread, against closed forms and numerical integration."""

import math

import numpy as np
import pytest

from tpc.fats.lattices import Polymorph, crystals_at, first_crystals_k, melt
from tpc.fats.solution import PureMelting
from tpc.fats.spread import spread_weights

R = 8.314462618e-3
PAIR = PureMelting([330, 340], [120, 150])


def ratios(t_k):
    return [math.exp(dh / R * (1 / t_k - 1 / tm)) for tm, dh in ((330, 120), (340, 150))]


def test_one_lattice_without_misfit_is_the_ideal_lens():
    low, high = ratios(335)
    liquidus = (1 - low) / (high - low)
    middle = (1 + high) * liquidus / 2
    crystals = crystals_at([Polymorph(PAIR, [[1, 1]])], [1 - middle, middle], 335, melt(2))
    assert crystals.liquid == pytest.approx(0.5)


def test_lattices_that_shut_each_other_out_give_ideal_solubility():
    forms = [Polymorph(PAIR, [[1, 0], [0, 1]])]
    assert ratios(first_crystals_k(forms, [0.5, 0.5]))[1] == pytest.approx(2)
    crystals = crystals_at(forms, [0.5, 0.5], 331, melt(2))
    assert crystals.liquid == pytest.approx(0.5 / (1 - 1 / ratios(331)[1]))
    assert crystals.heat_kj_mol == pytest.approx(150 * (1 - crystals.liquid))


def test_a_less_stable_form_that_mixes_can_beat_one_that_does_not():
    alike, lower = PureMelting([330, 330], [120, 120]), PureMelting([328, 328], [120, 120])
    forms = [Polymorph(lower, [[1, 1]]), Polymorph(alike, [[1, 0], [0, 1]])]
    assert first_crystals_k(forms, [0.5, 0.5]) == pytest.approx(328)
    assert crystals_at(forms, [0.5, 0.5], 327, melt(2)).amounts == pytest.approx({(0, 0): 1})


@pytest.mark.parametrize("t_k", [290, 299.3, 304, 311, 320])
def test_the_spread_is_a_convolution_with_a_triangle(t_k):
    nodes, values = [310, 308, 307.5, 300, 296], [0, 10, 45, 60, 90]
    offsets = np.linspace(-6, 6, 12001)
    curve = np.interp(t_k + offsets, nodes[::-1], values[::-1])
    found = sum(weight * values[i] for i, weight in spread_weights(nodes, t_k, 6).items())
    assert found == pytest.approx(np.average(curve, weights=6 - abs(offsets)), abs=1e-4)
