"""The ordered model: what it promises for every TAG, and how it fits the measurements."""

from dataclasses import astuple, replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import triglycerides
from tpc.api.tag import melting_properties
from tpc.api.validate import validate
from tpc.core.resources import load_json
from tpc.melting.chains import SCALAR_MATHS, Chain, array_maths, chains_of
from tpc.melting.consistency import is_ordered
from tpc.melting.registry import MODEL_NAMES, get_model
from tpc.melting.scores import SCORES_FILE
from tpc.molecules.forms import FORMS
from tpc.molecules.tag_names import parse_tag

MODEL = get_model("ordered")


def tm(name, form="beta"):
    """The equations' value, whether or not a result would show it."""
    return (
        MODEL.evaluate(chains_of(parse_tag(name).tag), SCALAR_MATHS)[FORMS.index(form)].tm_k
        - 273.15
    )


def test_it_is_the_default():
    assert melting_properties("POS").model == "ordered"


def test_a_wide_sample_of_all_tags_is_ordered_bounded_and_of_plausible_entropy():
    chains = np.array(
        [
            (carbons, cis, trans)
            for carbons in range(2, 31)
            for cis in range(7)
            for trans in range(7)
            if cis + trans <= min(6, (carbons - 1) // 2)
        ]
    )
    picks = np.random.default_rng(0).integers(len(chains), size=(3, 200_000))
    picks = np.hstack([picks, np.tile(np.arange(len(chains)), (3, 1))])
    sample = tuple(Chain(*chains[pick].T) for pick in picks)
    fusions = MODEL.evaluate(sample, array_maths())
    assert is_ordered(fusions).all()
    for tm_k, dh in fusions:
        assert (np.abs(tm_k - 273.15 + 12.5) < 117.5).all()  # −130 to 105 °C
        # Measured values run from about 3.5 (α tricaprylin) to 10.6 (β tripalmitin).
        per_carbon = 1000 * dh / tm_k / sum(chain.carbons for chain in sample)
        assert 2.5 < per_carbon.min() < per_carbon.max() < 12


@given(triglycerides, st.integers(0, 1000))
def test_the_order_owes_nothing_to_the_weights(tag, seed):
    random = np.random.default_rng(seed)
    model = replace(
        MODEL,
        melting={term: random.uniform(-10, 10, 3).tolist() for term in MODEL.melting},
        entropy={term: random.uniform(-10, 10, 3).tolist() for term in MODEL.entropy},
    )
    assert is_ordered(model.evaluate(chains_of(tag), SCALAR_MATHS))


@given(triglycerides)
def test_mirror_images_agree_and_intervals_hold_their_values(tag):
    result = melting_properties(tag)
    assert result.forms == melting_properties(tag.mirrored()).forms
    for _, form in result.forms.items():
        if MODEL.blind_spot(tag):
            assert astuple(form) == (None,) * 6
            continue
        assert -273.15 < form.tm_interval_c[0] < form.tm_c < form.tm_interval_c[1]
        assert 0 < form.dh_interval_kj_mol[0] < form.dh_kj_mol < form.dh_interval_kj_mol[1]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "series",
    [
        [f"{n}:0/{n}:0/{n}:0" for n in range(2, 31, 2)],
        [f"{n}:0/{n}:0/{n}:0" for n in range(3, 31, 2)],
        [f"{n}:1/{n}:1/{n}:1" for n in range(14, 25, 2)],
        [f"{n}:0/18:1/{n}:0" for n in range(4, 27, 2)],
        [f"18:1/18:1/{n}:0" for n in range(4, 27, 2)],
    ],
    ids=["even", "odd", "monoenes", "XOX", "OOX"],
)
def test_homologues_melt_higher_with_length(series, form):
    assert all(low < high for low, high in pairwise(tm(name, form) for name in series))


def test_double_bonds_lower_the_melting_point():
    assert tm("SSS") > tm("DDD") > tm("OOO") > tm("JJJ") > tm("NNN") > tm("HHH")


@pytest.mark.parametrize(
    ("name", "listed_c", "within_k"), [("tributyrin", -75, 15), ("trierucin", 32, 8)]
)
def test_the_two_assumed_constants_still_serve_the_tags_they_were_chosen_for(
    name, listed_c, within_k
):
    """No test of prediction: the head's length and the factor √(n/18) were set by these two."""
    assert tm(name) == pytest.approx(listed_c, abs=within_k)


@pytest.mark.parametrize("name", ["PJP", "PPJ", "POJ", "OOJ"])
def test_the_forms_of_palm_oils_polyunsaturated_tags_stay_apart(name):
    # Fitted to their doubtful labels alone, α came within 3 K of β.
    assert tm(name, "beta") - tm(name, "alpha") > 5


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("POS", []),
        ("PSP", ["beta_prime_stable"]),
        ("PJP", ["doubtful_forms"]),
        ("POO", ["isomers_alike"]),
        ("TTT", ["unmeasured_acid"]),
        ("18:1(6Z)/16:0/16:0", ["outside_model"]),
        ("tributyrin", ["outside_fitted_range"]),
    ],
)
def test_notes(name, codes):
    assert [note.code for note in melting_properties(name).notes] == codes


def test_the_working_leads_to_the_result_by_the_documented_equations():
    result = melting_properties("POS", explain=True)
    steps = {step.symbol: np.array(step.values) for step in result.working}
    tm_k = 261.5 + 116.4 * np.tanh(steps["z"] / 2) + [-0.1, 0, 0.1]
    forms = [form for _, form in result.forms.items()]
    assert [form.tm_c for form in forms] == pytest.approx(tm_k - 273.15)
    assert [form.dh_j_g * result.molar_mass_g_mol for form in forms] == pytest.approx(
        tm_k * 52 * np.exp(steps["s"])
    )


def test_the_fit_to_the_compilation_is_closer_than_any_published_one(shared):
    whole = validate(shared / "data/tag-compilation.csv").errors[0]
    assert (whole.tm_count, whole.dh_count) == (317, 138)
    # The best of the published models on these rows: wesdorp-b for Tm.
    assert whole.tm_rmse_k < 4.30
    assert whole.dh_rmse_kj_mol <= 9


@pytest.mark.parametrize("name", MODEL_NAMES)
def test_the_shipped_figures_are_those_of_the_shipped_models(name, shared):
    (score,) = (s for s in load_json(SCORES_FILE)["scores"] if s["model"] == name)
    result = validate(shared / "data/tag-compilation.csv", model=name)
    assert score["order"]["ordered"] == result.order.ordered
    for key in ("tm_rmse_k", "dh_rmse_kj_mol"):
        expected = [getattr(row, key) for row in result.errors]
        assert [row[key] for row in score["errors"]] == pytest.approx(expected)


def test_the_shipped_cross_validation_meets_its_targets():
    scores = [s for s in load_json(SCORES_FILE)["scores"] if s["cross_validated_errors"]]
    ordered, *refits = (score["cross_validated_errors"][0] for score in scores)
    assert (scores[0]["model"], len(refits)) == ("ordered", 2)
    # 4.43 K is the error of 1.0.0, which no later fit may exceed.
    for key, target in (("tm_rmse_k", 4.43), ("dh_rmse_kj_mol", 10.5)):
        assert ordered[key] <= min(target, *(refit[key] for refit in refits))
