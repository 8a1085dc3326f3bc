"""The ordered model: what it promises for every TAG, and how it fits the measurements."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import triglycerides
from tpc.api.tag import melting_properties
from tpc.api.validate import validate
from tpc.core.resources import DATA_FOLDER, load_json
from tpc.melting.chains import SCALAR_MATHS, Chain, array_maths, chains_of
from tpc.melting.consistency import is_ordered
from tpc.melting.registry import MODEL_NAMES, get_model
from tpc.melting.scores import SCORES_FILE
from tpc.molecules.forms import FORMS

MODEL = get_model("ordered")


def tm(name, form="beta"):
    return melting_properties(name).forms[form].tm_c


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
def test_tags_beyond_the_data_land_near_their_listed_values(name, listed_c, within_k):
    assert tm(name) == pytest.approx(listed_c, abs=within_k)


def test_intervals_widen_away_from_the_data():
    def width(name):
        low, high = melting_properties(name).forms.beta.tm_interval_c
        return high - low

    assert width("PPP") < width("RRR") < width("KKK") < width("UUU")
    assert width("OOO") < width("TTT") < width("EEE")
    assert width("PPP") < width("POP") < width("PJP") < width("PHP")


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("POS", []),
        ("PSP", ["beta_prime_stable"]),
        ("POJ", ["doubtful_forms"]),
        ("TTT", ["unmeasured_acid"]),
        ("18:1(6Z)/16:0/16:0", ["unmeasured_acid"]),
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


def test_the_cited_values_of_stated_form_lie_within_their_intervals():
    whole = validate(DATA_FOLDER / "tag-cited.csv").errors[0]
    assert (whole.tm_covered_percent, whole.dh_covered_percent) == (100, 100)


def test_errors_over_the_whole_compilation(shared):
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
    for key, target in (("tm_rmse_k", 5), ("dh_rmse_kj_mol", 10.5)):
        assert ordered[key] <= min(target, *(refit[key] for refit in refits))
    assert all(85 <= ordered[f"{key}_covered_percent"] <= 95 for key in ("tm", "dh"))
