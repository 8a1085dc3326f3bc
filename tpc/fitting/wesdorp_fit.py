"""Refitting Wesdorp's parameters as Seilert et al. did, with or without ordering constraints."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from tpc.core.progress import Work
from tpc.fitting.observations import NOISE, Array, Observations, stacked_chains
from tpc.fitting.outcome import Outcome, rounded
from tpc.fitting.solver import Problem
from tpc.melting.chains import Chains, array_maths
from tpc.melting.measurement import Measurement
from tpc.melting.order import common_tags
from tpc.melting.parameter_file import wesdorp_parameter_names
from tpc.melting.wesdorp import WesdorpModel
from tpc.molecules.forms import FORMS

# How far each parameter may be expected to lie from its prior, in its own unit.
_WIDTHS = {
    "h0": 15,
    "h": 0.5,
    "hxy": 10,
    "hodd": 5,
    "h_O": 10,
    "h_E": 10,
    "h_J": 10,
    "s0": 45,
    "s": 1.5,
    "sxy": 30,
    "k": 1,
    "x0": 1,
    "T_inf": 15,
    "A0": 1,
    "Aodd": 0.5,
    "Ax": 0.2,
    "Ay": 0.2,
    "Ax2": 0.05,
    "Axy": 0.05,
    "Ay2": 0.05,
    "B0": 3,
    "Bodd": 1.5,
    "Bx": 0.6,
    "By": 0.6,
    "Bx2": 0.15,
    "Bxy": 0.15,
    "By2": 0.15,
    **{
        f"A_{chains}": 2
        for chains in ("O", "E", "J", "N", "OO", "EE", "JJ", "NN", "OJ", "ON", "JN")
    },
    **{f"B_{chain}": 6 for chain in "OJN"},
}
_STARTS = 3
# In prior widths.
_START_SCATTER = 0.1
# The constraints are a penalty, raised in steps. At 1, all the common TAGs together weigh as
# much as all the measurements.
_PENALTIES = (0.03, 0.3, 3, 30, 300)
_STEPS_PER_PENALTY = 20
# The steps stop before the misfit grows past this multiple of the unconstrained fit's, or of the
# noise times the share of parameters that are free. Otherwise the few parameters that a small
# table frees would be bent out of all sense to order every TAG.
_MOST_MISFIT = 1.5
# Forms must lie this far apart, in units of noise, for the penalty to vanish.
_MARGIN = 0.2


def fit_wesdorp(
    measurements: Sequence[Measurement], prior: WesdorpModel, *, constrained: bool, seed: int
) -> Work[Outcome]:
    """Tm and ΔH fitted together, from the best of a few seeded starts near ``prior``."""
    names = wesdorp_parameter_names(prior.series)
    data = [Observations.of(quantity, measurements) for quantity in NOISE]

    def model_at(values: Array | Sequence[float]) -> WesdorpModel:
        by_form = (values[i * len(names) : (i + 1) * len(names)] for i in range(len(FORMS)))
        return replace(prior, parameters=[dict(zip(names, v, strict=True)) for v in by_form])

    def misfits(values: Array) -> Array:
        return np.hstack([part.errors(model_at(values)) / NOISE[part.quantity] for part in data])

    problem = Problem(
        misfits,
        prior=np.array([form[name] for form in prior.parameters for name in names], dtype=float),
        widths=np.array([_WIDTHS[name] for name in names] * len(FORMS), dtype=float),
    )
    free = problem.distinguishable(problem.supported([tag for part in data for tag in part.tags]))
    scatter = np.random.default_rng(seed).normal(size=(_STARTS, len(problem.prior)))
    scatter[0] = 0
    fits = [
        problem.solve(free, problem.prior + _START_SCATTER * problem.widths * s) for s in scatter
    ]
    best = min(fits, key=lambda fit: fit[1])[0]
    settings = {}
    if constrained:
        best, settings["penalty"] = yield from _constrain(problem, free, best, model_at)

    held = np.delete([f"{name} {form}" for form in FORMS for name in names], free).tolist()
    guessed = {
        name: still
        for name, forms in prior.guessed.items()
        if (still := [form for form in forms if f"{name} {form}" in held])
    }
    return Outcome(replace(model_at(rounded(best)), guessed=guessed), tuple(held), settings)


def _constrain(
    problem: Problem, free: Array, start: Array, model_at: Callable[[Array], WesdorpModel]
) -> Work[tuple[Array, float]]:
    """The parameters under the highest penalty that the data bear, and that penalty."""

    def misfit(point: Array) -> float:
        return float(np.sqrt(np.mean(problem.residuals(point[:, None, None]) ** 2)))

    def penalised(penalty: float, values: Array) -> Array:
        misfits, disorder = problem.residuals(values), _disorder(model_at(values))
        weight = np.sqrt(penalty * misfits.shape[1] / disorder.shape[1])
        return np.hstack([misfits, weight * disorder])

    limit = _MOST_MISFIT * max(misfit(start), len(free) / len(start))
    best, reached = start, 0.0
    for done, penalty in enumerate(_PENALTIES):
        yield done / len(_PENALTIES)
        harder = replace(problem, residuals=partial(penalised, penalty))
        found = harder.solve(free, best, _STEPS_PER_PENALTY)[0]
        if misfit(found) > limit:
            break
        best, reached = found, penalty
    return best, reached


@cache
def _common_chains() -> Chains:
    return stacked_chains(common_tags())


def _disorder(model: WesdorpModel) -> Array:
    """For each common TAG, 0 if it is ordered, and rising ever more slowly with its faults.

    Where the equations run away, a TAG that cannot be put in order must not spoil the rest.
    """
    fusions = model.evaluate(_common_chains(), array_maths())
    squares = 0
    for quantity, noise in NOISE.items():
        alpha, beta_prime, beta = (getattr(fusion, quantity) / noise for fusion in fusions)
        for gap in (alpha, beta_prime - alpha, beta - beta_prime):
            squares = squares + np.maximum(_MARGIN - gap, 0) ** 2
    disorder: Array = np.sqrt(np.log1p(squares))
    return disorder
