"""What the TAG view is given to show."""

import json

import pytest

from tpc.web.tag import describe


def test_gibbs_lines_meet_the_liquid_at_the_melting_point():
    beta = [point for point in describe("PPP", "wesdorp-b")["gibbs"] if point["form"] == "beta"]
    # G = ΔH·(T/Tm − 1), with the check values 168.02 kJ/mol and 64.48 °C.
    for point in beta:
        expected = 168.02 * ((point["t_c"] + 273.15) / 337.63 - 1)
        assert point["g_kj_mol"] == pytest.approx(expected, abs=0.01)
    assert [point["g_kj_mol"] == 0 for point in beta] == [False, True, False]


def test_a_form_with_an_impossible_value_has_no_line():
    # seilert-2 gives α OOJ a negative enthalpy.
    assert {point["form"] for point in describe("OOJ", "seilert-2")["gibbs"]} == {
        "beta_prime",
        "beta",
    }
    assert describe("OOO", "zeberg")["gibbs"] == []


def test_own_measurements_join_their_tag_and_its_mirror_image():
    row = {"tag": "MOP", "form": "beta", "tm_c": 27.0, "dh_kj_mol": None, "source": ""}
    stored = json.dumps([{"name": "lab.csv", "rows": [row]}])

    def sources(name):
        return [
            m.source for m in describe(name, "wesdorp-b", measurements=stored)["result"].measured
        ]

    assert sources("MOP") == sources("POM") == ["lab.csv"]
    assert sources("MPO") == []
