"""The published models against their papers and their authors' calculator."""

import csv
import math
from decimal import Decimal
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import triglycerides
from tpc.api.tag import melting_properties
from tpc.melting.chains import SCALAR_MATHS, Chain, array_maths, chains_of
from tpc.melting.consistency import is_ordered
from tpc.melting.registry import MODEL_NAMES, get_model
from tpc.molecules.forms import FORMS
from tpc.molecules.tag_names import parse_tag

# TAG, model, ΔH of α, β′, β in kJ/mol, then their Tm in °C.
CHECK_VALUES = """
PPP wesdorp-a 96.62 134.27 168.02 45.06 59.32 64.14
PPP wesdorp-b 96.62 134.27 168.02 45.23 56.95 64.48
PPP seilert-1 94.92 121.36 150.48 40.93 56.02 62.13
PPP seilert-2 95.24 121.34 155.03 40.98 55.73 61.33
PPS wesdorp-a 99.53 129.68 167.27 47.77 59.90 61.99
PPS wesdorp-b 99.53 129.68 167.27 45.19 58.41 62.64
POS wesdorp-a 73.88 123.25 142.68 22.61 40.81 36.18
POS wesdorp-b 73.88 123.25 142.68 20.96 37.92 37.63
POS seilert-1 74.78 115.43 134.53 22.74 37.36 36.58
POS seilert-2 75.04 115.30 140.28 23.00 35.82 37.16
OSS wesdorp-a 81.12 129.13 161.16 27.37 43.40 41.15
OOO wesdorp-b 17.72 72.53 100.76 -28.55 -6.11 -1.33
DDD wesdorp-b 77.72 109.73 143.66 21.97 35.47 41.23
PJP wesdorp-b 64.97 118.43 135.92 29.57 25.73 27.67
PJP seilert-1 36.25 103.99 128.43 33.64 38.49 31.77
OOJ wesdorp-b 11.72 63.13 93.26 -5.48 -38.18 -6.96
OOJ seilert-2 -24.74 45.92 88.16 -22.32 -9.29 -8.14
"""

# Table 2 of Moorthy et al. (2017), as printed. Brackets mark guesses.
TABLE_2 = """
h0 -31.95 -35.86 -17.16
h 2.7 3.86 3.89
s0 -19.09 -39.59 31.04
s 6.79 10.13 9.83
hxy -13.28 -19.35 -22.29
sxy -36.7 -52.51 -64.58
k 4.39 1.99 2.88
x0 1.25 2.46 0.77
T_inf 401.15 401.15 401.15
hodd - - 2.29
A0 -9.058 -8.454 -8.048
Aodd -0.196 -0.308 -0.019
Ax 0.003 -0.104 0.074
Ax2 -0.062 -0.019 -0.035
Axy 0.115 0.074 0.008
Ay -0.453 -0.497 -0.404
Ay2 -0.006 0.012 0.011
B0 -4.484 -0.265 2.670
Bodd -0.003 0.005 0.008
Bx -0.001 0.550 -0.317
Bx2 0.149 0.074 0.086
Bxy -0.366 -0.341 0.041
By 1.412 2.342 0.550
By2 -0.002 -0.136 9e-4
A_O -3.46 -2.2 -2.93
A_E -1.38 -1.34 -1.68
A_J -3.35 -2.51 -4.69
A_N -4.2 -2.23 -5.18
A_OO -0.01 0.27 0.89
A_EE 0.01 0.04 0.4
A_JJ -3.68 0.55 1.21
A_NN -0.98 1.51 1.38
A_OJ 0.53 -1 0.71
A_ON 0.83 0.76 0.69
A_JN -2.97 1.12 0.73
B_O 0 -4.3 -3.7
B_J 5.4 -7.8 -1.5
B_N 2.6 -13.7 -1.8
h_O -31.7 -28.3 -30.2
h_E -11.7 (-15.9) -15.9
h_J (-37.7) (-37.7) -37.7
"""


@pytest.mark.parametrize("line", CHECK_VALUES.strip().splitlines())
def test_check_values(line):
    name, model, *numbers = line.split()
    result = melting_properties(name, model=model)
    for form, dh, tm in zip(FORMS, map(float, numbers[:3]), map(float, numbers[3:]), strict=True):
        assert result.forms[form].tm_c == pytest.approx(tm, abs=0.02)
        if dh > 0:
            assert result.forms[form].dh_kj_mol == pytest.approx(dh, abs=0.02)
        else:
            assert result.forms[form].dh_kj_mol is None
            assert ("impossible_value", (form,)) in [(n.code, n.about) for n in result.notes]


@pytest.mark.parametrize("line", TABLE_2.strip().splitlines())
def test_unrounded_parameters_round_to_table_2(line):
    key, *printed = line.split()
    model = get_model("wesdorp-b")
    for form, parameters, text in zip(FORMS, model.parameters, printed, strict=True):
        assert text.startswith("(") == (form in model.guessed.get(key, ()))
        value = Decimal("0" if text == "-" else text.strip("()"))
        if (key, form) == ("B0", "beta"):
            value = Decimal("2.67")  # 2.66923 is printed as 2.670: rounded, then padded.
        half_a_digit = Decimal(5).scaleb(value.as_tuple().exponent - 1)
        assert abs(Decimal(str(parameters[key])) - value) <= half_a_digit


def test_zeberg_check_values():
    forms = melting_properties("PPP", model="zeberg").forms
    assert (forms.beta.dh_kj_mol, forms.beta.tm_c) == pytest.approx((171.4, 65.9), abs=0.02)
    assert (forms.alpha.dh_kj_mol, forms.alpha.tm_c) == pytest.approx((95.8, 44.7), abs=0.02)


@pytest.mark.parametrize(
    ("name", "dh_kj_mol"),
    [("PPS", 0.845 * (85.7 + 104.8)), ("PSP", 0.816 * 2 * 99.5), ("MPS", 0.782 * (75.6 + 104.8))],
)
def test_zeberg_classes(name, dh_kj_mol):
    assert melting_properties(name, model="zeberg").forms.beta.dh_kj_mol == pytest.approx(dh_kj_mol)


@pytest.mark.parametrize(
    ("model", "percent"),
    [("wesdorp-a", 40), ("wesdorp-b", 43), ("seilert-1", 69), ("seilert-2", 83)],
)
def test_share_of_tags_in_order(model, percent):
    names = map("".join, product("UKRCLMPSABGFODJN", repeat=3))
    tags = {parse_tag(name, "tpc").tag.canonical() for name in names}
    ordered = [is_ordered(get_model(model).evaluate(chains_of(t), SCALAR_MATHS)) for t in tags]
    assert (len(tags), round(100 * sum(ordered) / len(tags))) == (2176, percent)


@pytest.mark.parametrize(
    ("model", "rmse_k"),
    [("wesdorp-a", 6.27), ("wesdorp-b", 4.30), ("seilert-1", 5.70), ("seilert-2", 7.92)],
)
def test_error_over_the_compilation(shared, model, rmse_k):
    with (shared / "data/tag-compilation.csv").open(encoding="utf-8") as file:
        errors = [
            melting_properties(row["tag"], model=model).forms[row["form"]].tm_c - float(row["tm_c"])
            for row in csv.DictReader(file)
            if row["tm_c"]
        ]
    assert math.hypot(*errors) / math.sqrt(len(errors)) == pytest.approx(rmse_k, abs=0.01)


@given(triglycerides, st.sampled_from(MODEL_NAMES))
def test_mirror_images_agree(tag, model):
    one, other = (melting_properties(t, model=model).forms for t in (tag, tag.mirrored()))
    for form in FORMS:
        assert one[form].tm_c == pytest.approx(other[form].tm_c)
        assert one[form].dh_kj_mol == pytest.approx(other[form].dh_kj_mol)


@given(st.lists(triglycerides, min_size=1, max_size=5), st.sampled_from(MODEL_NAMES))
def test_the_equations_give_the_same_for_arrays(tags, name):
    model = get_model(name)
    columns = np.array([chains_of(tag) for tag in tags]).transpose(1, 2, 0)
    together = model.evaluate(tuple(Chain(*column) for column in columns), array_maths())
    singly = [model.evaluate(chains_of(tag), SCALAR_MATHS) for tag in tags]
    np.testing.assert_allclose(np.array(together).transpose(2, 0, 1), singly, atol=1e-8)
