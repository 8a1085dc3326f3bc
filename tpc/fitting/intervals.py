"""Setting the 90 % intervals from errors on TAGs that a fit had not seen."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tpc.fitting.observations import Array, Observations
from tpc.fitting.outcome import rounded
from tpc.melting.chains import SCALAR_MATHS, array_maths, chains_of
from tpc.melting.ground import Ground
from tpc.melting.intervals import LARGEST_SHARE, LOOSENESS_POWER, HalfWidths, Pinning
from tpc.melting.ordered import OrderedModel
from tpc.melting.ordered_equations import STEEPEST_K_PER_SCORE, relative_slope
from tpc.melting.ordered_range import FAMILIES, family_of
from tpc.melting.ordered_terms import terms_of
from tpc.molecules.forms import FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

COVERAGE = 0.9
# The terms were chosen with the collection in view, and it was weeded by its authors. Other
# values scatter more, so the widths for a TAG that was not measured hold this share of its errors.
_COVERAGE_UNMEASURED = 0.92
# With fewer errors than this, the 90 % point is little more than the largest of them.
FEWEST_ERRORS = 20
_WELL_MEASURED = 5
# A well-measured TAG's values are means of several, and a single new one scatters more.
_LEAST_MEASURED_FACTOR = 0.75
# The variance of a usual TAG's score, in which looseness is given.
_USUAL_VARIANCE = 1e-3
# A form's score from the level, the step down and the step up, with each step taken as linear.
_SCORE_OF_FORM = np.array([[1, -1, 0], [1, 0, 0], [1, 0, 1]])


class HeldOut(NamedTuple):
    """Errors of fits that had not seen the rows: in K, or as shares of the predicted ΔH.

    ``factors`` and ``reaches`` are what each fit knew of how well it had pinned the row down.
    """

    sizes: Array
    factors: Array
    reaches: Array
    families: Array
    forms: Array

    @classmethod
    def joined(cls, parts: Sequence["HeldOut"]) -> "HeldOut":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))


def conformal(sizes: Array, coverage: float = COVERAGE) -> float:
    """The size that a new error of the same kind stays within, that share of the time."""
    return float(np.sort(sizes)[min(math.ceil(coverage * (len(sizes) + 1)), len(sizes)) - 1])


def family_indexes(tags: Sequence[Triglyceride]) -> Array:
    return np.array([FAMILIES.index(family_of(tag)) for tag in tags], dtype=int)


def term_values(model: OrderedModel, data: Observations, terms: Sequence[str]) -> Array:
    """A row for each observation, and a column for each of ``terms``."""
    found = terms_of(data.chains, model.shortening, array_maths())
    return np.column_stack([np.broadcast_to(getattr(found, term), len(data)) for term in terms])


def pinning_of(
    model: OrderedModel, data: Observations, weights: Array, terms: Sequence[str], widths: Array
) -> Pinning:
    """The covariance of each form's weights, by Bayesian linear regression of the scores.

    ``weights`` are the rows' in the fit. ``widths`` are the priors', three for each of ``terms``.
    """
    values = term_values(model, data, terms)
    design = (values[:, :, None] * _SCORE_OF_FORM[data.forms][:, None, :]).reshape(len(data), -1)
    is_tm = data.quantity == "tm_k"
    slopes = STEEPEST_K_PER_SCORE * _slopes(data.values) if is_tm else data.values
    design = design * (weights * slopes)[:, None]
    joint = np.linalg.inv(design.T @ design + np.diag(widths**-2.0)) / _USUAL_VARIANCE
    blocks = joint.reshape(len(terms), 3, len(terms), 3)
    matrices = np.einsum("iajb,fa,fb->fij", blocks, _SCORE_OF_FORM, _SCORE_OF_FORM)
    return Pinning(terms, [[rounded(row[i:], 4) for i, row in enumerate(m)] for m in matrices])


def _slopes(tm_k: Array) -> Array:
    return np.array([relative_slope(value) for value in tm_k])


def held_out(model: OrderedModel, pinning: Pinning, ground: Ground, rows: Observations) -> HeldOut:
    predicted = rows.predicted(model)
    looseness = [
        pinning.looseness(terms_of(chains_of(tag), model.shortening, SCALAR_MATHS))[form]
        for tag, form in zip(rows.tags, rows.forms, strict=True)
    ]
    sizes, factors = np.abs(predicted - rows.values), np.array(looseness) ** LOOSENESS_POWER
    if rows.quantity == "tm_k":
        factors = factors * _slopes(predicted)
    else:
        sizes = sizes / predicted
    reaches = np.array([ground.reach(tag) for tag in rows.tags])
    return HeldOut(sizes, factors, reaches, family_indexes(rows.tags), rows.forms)


def usual_half_widths(by_molecule: HeldOut, by_family: HeldOut, prior: HalfWidths) -> HalfWidths:
    """A width for each family times a factor for each form, from the rows within the ground.

    A width holds the errors of the molecules left out, both alone and with those of the families.
    A family with too few errors is at least as wide as the others. If all have too few, the
    ``prior`` stays.
    """
    errors = HeldOut.joined([by_molecule, by_family])
    near = errors.reaches == 0
    is_molecule = (np.arange(len(near)) < len(by_molecule.sizes))[near]
    sizes, families = (errors.sizes / errors.factors)[near], errors.families[near]
    by_form = _form_factors(sizes, families, errors.forms[near])
    sizes = sizes / by_form[errors.forms[near]]
    counts = np.bincount(families[is_molecule], minlength=len(FAMILIES))
    if counts.max() < FEWEST_ERRORS:
        return prior
    widths = np.zeros(len(FAMILIES))
    for family in np.flatnonzero(counts):
        widths[family] = max(
            conformal(sizes[(families == family) & chosen], _COVERAGE_UNMEASURED)
            for chosen in (is_molecule, True)
        )
    is_sure = counts >= FEWEST_ERRORS
    widths[~is_sure] = np.maximum(widths[~is_sure], widths[is_sure].max())
    return {name: rounded(width * by_form, 3) for name, width in zip(FAMILIES, widths, strict=True)}


def _form_factors(sizes: Array, families: Array, forms: Array) -> Array:
    """The mean error in each form, against that of the row's family."""
    means = np.bincount(families, sizes)[families] / np.bincount(families)[families]
    factors = np.ones(len(FORMS))
    for form in np.flatnonzero(np.bincount(forms) >= FEWEST_ERRORS):
        factors[form] = (sizes / means)[forms == form].mean()
    return factors


def _near_widths(errors: HeldOut, usual: HalfWidths) -> Array:
    table = np.array([usual[family] for family in FAMILIES])
    widths: Array = table[errors.families, errors.forms] * errors.factors
    return widths


def rate_beyond(errors: HeldOut, usual: HalfWidths) -> float:
    """The width for each carbon of reach at which the rows beyond the ground are covered."""
    far = errors.reaches > 0
    lacking = np.sqrt(np.maximum(errors.sizes**2 - _near_widths(errors, usual) ** 2, 0))
    if not far.any():
        return 0
    # A row counts by its reach: one that barely leaves the ground says little of the rate.
    rates, reaches = lacking[far] / errors.reaches[far], errors.reaches[far]
    order = np.argsort(rates)
    covered = np.cumsum(reaches[order]) / reaches.sum()
    return round(float(rates[order][np.searchsorted(covered, _COVERAGE_UNMEASURED)]), 3)


def well_measured(data: Observations) -> dict[str, list[Form]]:
    """The measured forms of each TAG that has enough measurements, going by their merits."""
    counts, forms = Counter[str](), defaultdict(set)
    for tag, form, merit in zip(data.tags, data.forms, data.merits, strict=True):
        counts[tag.name] += max(merit, 1)
        forms[tag.name].add(form)
    names = sorted(name for name, count in counts.items() if count >= _WELL_MEASURED)
    return {name: [FORMS[form] for form in sorted(forms[name])] for name in names}


def measured_factor(errors: HeldOut, usual: HalfWidths, is_well_measured: Array) -> float:
    """The share of their width that held the well-measured TAGs, even when they were left out."""
    ratios = (errors.sizes / _near_widths(errors, usual))[is_well_measured]
    if len(ratios) < FEWEST_ERRORS:
        return 1
    return round(min(max(conformal(ratios), _LEAST_MEASURED_FACTOR), 1), 3)


def widened(
    usual: HalfWidths, model: OrderedModel, rows: Observations, errors: Array
) -> HalfWidths:
    """``usual``, raised for each family whose held-out ``errors`` the model's intervals miss.

    A fitted prior may have seen the rows, so nothing narrows.
    """
    spreads = (model.estimate(t)[1][form] for t, form in zip(rows.tags, rows.forms, strict=True))
    widths = np.array([getattr(spread, rows.quantity) for spread in spreads])
    ratios, families = np.abs(errors) / np.maximum(widths, 1e-9), family_indexes(rows.tags)
    widest = math.inf if rows.quantity == "tm_k" else LARGEST_SHARE
    found = dict(usual)
    for index in set(families):
        factor, family = max(conformal(ratios[families == index]), 1), FAMILIES[index]
        found[family] = rounded((min(width * factor, widest) for width in usual[family]), 3)
    return found
