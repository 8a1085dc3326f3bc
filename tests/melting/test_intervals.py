"""The ordered model's intervals: how they vary, and how often they held on unseen TAGs."""

import numpy as np
import pytest

from tpc.api.tag import melting_properties
from tpc.core.resources import load_json
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.ground import Ground
from tpc.melting.ordered_range import FAMILIES
from tpc.melting.ordered_terms import terms_of
from tpc.melting.registry import get_model
from tpc.melting.scores import SCORES_FILE
from tpc.molecules.tag_names import parse_tag


def tag(name):
    return parse_tag(name).tag


def half_widths(name):
    forms = melting_properties(name).forms.items()
    return np.array([form.tm_interval_c[1] - form.tm_c for _, form in forms])


@pytest.mark.parametrize(
    ("names", "in_1_0_0"),
    [("MMM PPP SSS PPS", (5.5, 3.7, 2.9)), ("POP POS SOS OOO", (8.1, 7.0, 4.9))],
)
def test_well_measured_tags_are_narrower_than_their_family_was(names, in_1_0_0):
    for name in names.split():
        assert (half_widths(name) < in_1_0_0).all(), name


@pytest.mark.parametrize(
    "names", ["PPP LaLaS PPCy PPCo PPBu", "OOO PoPoPo ErErEr", "POP AOA BOB", "PJP PHP HHH"]
)
def test_intervals_widen_away_from_the_data(names):
    assert (np.diff([half_widths(name)[-1] for name in names.split()]) > 0).all()


def test_reach_is_the_farthest_extent_plus_the_novelty_of_the_acids():
    ground = Ground.of([tag(name) for name in ("MMM", "SSS", "POP", "OOO")])
    assert ground.reach(tag("PPP")) == 0
    assert ground.reach(tag("BBB")) == 22 - 18
    # Chains 4 carbons longer than any, of an acid 4 carbons from oleic.
    assert ground.reach(tag("ErErEr")) == pytest.approx(4 + 4)
    # One chain of three has a bond more than oleic acid, which counts as 2 carbons.
    assert ground.reach(tag("PJP")) == pytest.approx(2 / 3**0.5)


@pytest.mark.parametrize("name", ["PPP", "POS", "LaPS", "PDP", "OJN"])
def test_looseness_is_the_whole_quadratic_form(name):
    model = get_model()
    pinning, terms = (
        model.intervals.melting,
        terms_of(chains_of(tag(name)), model.shortening, SCALAR_MATHS),
    )
    values = np.array([getattr(terms, term) for term in pinning.terms])
    for triangle, found in zip(pinning.covariances, pinning.looseness(terms), strict=True):
        upper = np.array([[0] * place + row for place, row in enumerate(triangle)])
        assert found == pytest.approx(values @ (upper + np.triu(upper, 1).T) @ values)


def test_the_recorded_coverage_on_unseen_tags_meets_its_targets():
    """The figures are those that build/fit_melting.py measured and wrote."""
    left_out = load_json(SCORES_FILE)["left_out"]
    for family in FAMILIES:
        assert 85 <= left_out["molecules"][family]["tm_covered_percent"] <= 95
    assert 85 <= left_out["molecules"]["all"]["dh_covered_percent"] <= 95
    for key in ("tm_covered_percent", "dh_covered_percent"):
        assert left_out["families"]["all"][key] >= 80
