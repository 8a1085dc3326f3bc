import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import triglycerides
from tpc.api.tag import melting_properties
from tpc.melting.registry import MODEL_NAMES


@pytest.mark.parametrize(
    ("name", "model", "codes"),
    [
        ("PPP", "wesdorp-b", set()),
        ("POS", "wesdorp-b", {"out_of_order", "isomers_alike"}),
        ("ElElEl", "wesdorp-b", {"guessed_parameter"}),
        ("FFF", "wesdorp-a", {"outside_fitted_range"}),
        ("POS", "zeberg", {"outside_model"}),
        ("CCC", "zeberg", {"missing_parameter"}),
    ],
)
def test_exactly_these_notes(name, model, codes):
    assert {note.code for note in melting_properties(name, model=model).notes} == codes


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("NNN", "missing_parameter"),
        ("TTT", "nearest_analogue"),
        ("UUU", "impossible_value"),
        ("FUF", "outside_fitted_range"),
        ("UFF", "outside_fitted_range"),
    ],
)
def test_wesdorp_owns_up(name, code):
    assert code in {note.code for note in melting_properties(name, model="wesdorp-b").notes}


def test_an_analogue_keeps_its_own_length():
    # Eq. 20 for β: tripalmitin's 168.02 kJ/mol, and h_O for each chain.
    beta = melting_properties("tripalmitolein", model="wesdorp-b").forms.beta
    assert beta.dh_kj_mol == pytest.approx(168.02 - 3 * 30.2, abs=0.02)


def test_derived_quantities():
    beta = melting_properties("PPP", model="wesdorp-b").forms.beta
    assert beta.dh_j_g == pytest.approx(168_020 / 807.34, abs=0.03)
    assert beta.ds_j_mol_k == pytest.approx(168_020 / (64.48 + 273.15), abs=0.05)
    assert beta.gibbs_kj_mol(25) == pytest.approx(-168.02 * (1 - 298.15 / 337.63), abs=0.01)


def test_measured_values_serve_the_mirror_image_too():
    (value,) = melting_properties("SOP").measured
    assert (value.form, value.tm_c) == ("beta", 35.9)
    assert "Arishima" in value.source


def test_the_working_follows_the_paper():
    working = melting_properties("POS", model="wesdorp-b", explain=True).working
    values = {step.symbol: step.values for step in working}
    assert (values["n"], values["x"], values["y"], values["n_O"]) == ((52,), (2,), (2,), (1,))
    a, b = values["A"][2], values["B"][2]
    assert 401.15 * (1 + a / 52 - a * b / 52**2) == pytest.approx(37.63 + 273.15, abs=0.02)


@given(triglycerides, st.sampled_from(MODEL_NAMES))
def test_no_impossible_number_and_no_gap_without_a_note(tag, model):
    result = melting_properties(tag, model=model, explain=True)
    for name, form in result.forms.items():
        assert all(t > -273.15 for t in (form.tm_c, *(form.tm_interval_c or ())) if t is not None)
        assert all(
            h > 0 for h in (form.dh_kj_mol, *(form.dh_interval_kj_mol or ())) if h is not None
        )
        if None in (form.tm_c, form.dh_kj_mol):
            assert any(name in note.about or note.code == "outside_model" for note in result.notes)
        elif form.tm_c > 128:
            assert "implausible_value" in {note.code for note in result.notes}
