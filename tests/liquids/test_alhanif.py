"""`alhanif` against the paper's Appendix C and Tables 2 and 5 to 7.

The paper computes with more digits than it prints, which is worth up to 0.15 kJ/mol and
0.4 cm³/mol.
"""

import pytest
from pytest import approx  # noqa: PT013

from tpc.api.acid import acid_properties
from tpc.api.oil import oil_properties
from tpc.core.errors import TpcError
from tpc.fats.presets import preset
from tpc.liquids.accuracy import relative_deviation
from tpc.liquids.alhanif import Alhanif
from tpc.liquids.conditions import settle
from tpc.liquids.describing import oil_liquid
from tpc.liquids.hansen import Hansen

KJ_MOL, CM3_MOL, MPA05 = 0.15, 0.4, 0.02
GLA = "18:3(6Z,9Z,12Z)"

# ΔHv, Vm and δ at 298.15 K, then at Tb. The two slips have tests of their own.
TABLE_5 = {
    "14:0": ((94.39, 254.58, 19.00), (59.11, 345.07, 12.53)),
    "16:0": ((99.00, 287.74, 18.32), (62.04, 391.00, 12.07)),
    "18:0": ((102.93, 320.36, 17.71), (65.37, 435.91, 11.74)),
    "20:0": ((106.18, 352.79, 17.15), (68.87, 480.25, 11.50)),
    "16:1": ((106.31, 277.44, 19.35), (64.61, 394.28, 12.27)),
    "18:1": ((108.01, 313.04, 18.36), (67.16, 439.53, 11.87)),
    "20:1": (None, (62.69, 497.19, 10.70)),
    GLA: ((113.36, 303.88, 19.10), (68.90, 448.76, 11.89)),
}
# δd, δp, δh and log Kow.
TABLES_6_AND_7 = {
    "14:0": (16.27, 3.70, 6.80, 5.980),
    "16:0": (16.28, 3.41, 6.20, 6.962),
    "18:0": (16.29, 3.13, 5.60, 7.945),
    "20:0": (16.30, 2.84, 5.00, 8.927),
    "16:1": (16.51, 3.42, 6.53, 6.747),
    "18:1": (16.53, 3.13, 5.93, 7.729),
    "20:1": (16.54, 2.85, 5.33, 8.711),
    "18:2": (16.76, 3.14, 6.26, 7.514),
    GLA: (16.99, 3.15, 6.58, 7.299),
}


def alhanif(name, temperature=None):
    return acid_properties(name, model="alhanif", temperature_c=temperature)


def assert_table_5(result, expected):
    dhvap, volume, hildebrand = expected
    assert result.dhvap_kj_mol == approx(dhvap, abs=KJ_MOL)
    assert result.molar_volume_cm3_mol == approx(volume, abs=CM3_MOL)
    assert result.hildebrand_mpa05 == approx(hildebrand, abs=MPA05)


def assert_tables_6_and_7(result, expected):
    hansen = result.hansen_mpa05
    assert (hansen.d, hansen.p, hansen.h) == approx(expected[:3], abs=0.01)
    assert result.log_kow == approx(expected[3], abs=0.002)


@pytest.mark.parametrize("name", TABLE_5)
def test_table_5(name):
    at_room, at_tb = TABLE_5[name]
    assert_table_5(alhanif(name, "tb"), at_tb)
    if at_room:
        assert_table_5(alhanif(name), at_room)


def test_gondoic_acid_gives_the_printed_delta_not_the_repeated_row():
    assert_table_5(alhanif("20:1"), (110.4, 342.1, 17.76))


def test_linoleic_acid_uses_the_tc_of_table_2_where_table_5_used_775_k():
    # Table S3 summed by hand over CH3 + 12 CH2 + 4 =CH- + COOH.
    a, b, n = 117.864, -82.1042, 2.6487
    assert a + b * (633.75 / 775) ** n == approx(69.65, abs=KJ_MOL)
    assert alhanif("18:2", "tb").dhvap_kj_mol == approx(a + b * (633.75 / 787) ** n, abs=0.01)


@pytest.mark.parametrize("name", TABLES_6_AND_7)
def test_tables_6_and_7(name):
    assert_tables_6_and_7(alhanif(name), TABLES_6_AND_7[name])


def test_appendix_c():
    oleic = alhanif("oleic acid")
    assert relative_deviation(oleic.dhvap_kj_mol, 109.3894) == approx(-1.2591, abs=0.05)
    assert relative_deviation(oleic.molar_volume_cm3_mol, 313.9) == approx(-0.274, abs=0.1)
    assert oleic.hansen_total_mpa05 == approx(17.8353, abs=0.001)
    assert oleic.hansen_mpa05.distance(Hansen(16.5, 3.1, 5.7)) == approx(0.2385, abs=0.001)
    assert oleic.log_kow == approx(7.7292, abs=0.001)


def test_papaya_seed_oil():
    (oil,) = oil_properties("papaya", model="alhanif")
    assert (oil.basis, oil.t_c) == ("acids", 25)
    assert (oil.molar_mass_g_mol, oil.tb_k, oil.tc_k) == approx((277.94, 629.98, 781.45), abs=0.1)
    assert_table_5(oil, (106.33, 308.72, 18.34))
    assert_tables_6_and_7(oil, (16.48, 3.18, 5.97, 7.608))
    assert {"left_out", "free_acids", "dhvap_low"} <= {note.code for note in oil.notes}


def test_papaya_seed_oil_with_each_acid_at_its_boiling_point():
    (oil,) = oil_properties("papaya", model="alhanif", temperature_c="tb")
    assert oil.t_c is None
    assert_table_5(oil, (66.27, 431.02, 11.90))


@pytest.mark.parametrize(
    ("temperature", "palmitic", "oleic"), [(25, 0.1609, 0.7308), ("tb", 0.1566, 0.7350)]
)
def test_volume_fractions_are_weighted_by_amount_unlike_eq_9(temperature, palmitic, oleic):
    liquid = oil_liquid(preset("papaya"), settle(Alhanif(), temperature=temperature))
    shares = dict(zip((a.shorthand for a in liquid.acids), liquid.volume_fractions(), strict=True))
    assert (shares["16:0"], shares["18:1(9Z)"]) == approx((palmitic, oleic), abs=0.0005)


def test_an_acid_outside_table_2_says_where_its_tc_comes_from():
    lauric, erucic = alhanif("lauric"), alhanif("erucic")
    assert lauric.tc_k == 743
    assert [m.method for m in lauric.methods if m.property == "tc_k"] == ["measured"]
    assert {"estimated", "extrapolated"} <= {note.code for note in erucic.notes}


@pytest.mark.parametrize("temperature", [20, 361])
def test_it_holds_only_from_25_c_to_the_boiling_point(temperature):
    with pytest.raises(TpcError, match=r"from 25 °C to the boiling point of 18:1\(9Z\), 360.0 °C"):
        alhanif("oleic", temperature)


def test_it_refuses_triglycerides():
    with pytest.raises(TpcError, match="free acids only"):
        oil_properties("olive", model="alhanif", basis="triglycerides")
