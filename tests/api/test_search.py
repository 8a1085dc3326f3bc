from itertools import product

import pytest

from tpc.api.search import search
from tpc.api.tag import melting_properties
from tpc.core.errors import AmbiguousInputError, TpcError


def labels(**filters):
    return {hit.display_name for hit in search(**filters).hits}


def test_hits_are_those_that_asking_for_each_tag_would_give():
    expected = {}
    for letters in product("CMPSO", repeat=3):
        result = melting_properties("".join(letters))
        if 30 <= result.forms.beta.tm_c <= 37:
            expected[result.tag.canonical().name] = result.forms.beta.dh_j_g
    found = search(tm_min_c=30, tm_max_c=37, acids="C, M, palmitic, 18:0, 18:1(9Z)")
    assert found.searched == 5 * 5 * 6 / 2
    listed = [(name, hit.dh_j_g) for hit in found.hits for name in (hit.name, *hit.same_isomers)]
    assert dict(listed) == pytest.approx(expected)
    assert [heat for _, heat in listed] == pytest.approx(sorted(expected.values())[::-1])
    assert len(expected) > 3


def test_filters():
    assert labels(acids="P,O", saturation="saturated") == {"PPP"}
    assert labels(acids="P,O", saturation="mixed") == {"PPO", "POP", "POO, OPO"}
    assert labels(acids="P,O", saturation="unsaturated") == {"PPO", "POP", "POO, OPO", "OOO"}
    assert labels(acids="P", containing="P,S") == {"PPS", "PSP", "PSS", "SPS"}
    # Tristearin takes about 220 J/g and triolein about 110.
    assert {"SSS", "OOO"} & labels(acids="S,O", dh_min_j_g=180) == {"SSS"}


def test_isomers_of_the_same_values_share_a_row(run_tpc):
    hits = search(acids="P,S,O", containing="P,S,O").hits
    assert {hit.display_name for hit in hits} == {"POS", "PSO, SPO"}
    outcome = run_tpc("search", "--acids", "P,linoleic")
    assert "PLiLi, LiPLi" in outcome.out
    assert "Li linoleic" in outcome.out
    assert "6 of 6 TAGs match. Isomers" in outcome.err


def test_a_series_runs_by_chain_length():
    hits = search(series="XOX", form="β′").hits
    assert [hit.tag.sn1.carbons for hit in hits] == list(range(4, 27))
    assert hits[12].tm_c == melting_properties("POP").forms.beta_prime.tm_c


def test_tags_without_a_value_are_counted():
    found = search(acids="P,O", model="zeberg")
    assert ([hit.short_name for hit in found.hits], found.without_value) == (["PPP"], 5)
    assert search(acids="P,O,petroselinic").without_value == 18 - 6


def test_l_is_never_guessed():
    with pytest.raises(AmbiguousInputError):
        search(acids="L,O")
    assert labels(acids="L", letters="tpc") == labels(acids="La") == {"LaLaLa"}


@pytest.mark.parametrize(
    ("filters", "message"),
    [
        ({"tm_min_c": 40, "tm_max_c": 30}, "above the highest"),
        ({"tm_min_c": float("nan")}, "not a number"),
        ({"acids": "oleik"}, "oleic"),
        ({"acids": ""}, "1 to 40 acids"),
        ({"acids": "La,J"}, "not all of one scheme"),
        ({"series": "POP"}, "not a series"),
        ({"series": "XOX", "acids": "P"}, "not both"),
        ({"sort": "price"}, "no order"),
    ],
)
def test_bad_searches(filters, message):
    with pytest.raises(TpcError, match=message):
        search(**filters)


def test_the_command(run_tpc):
    outcome = run_tpc(
        "search", "--tm-min", "-10", "--tm-max", "37", "--limit", 3, "--format", "json"
    )
    expected = search(tm_min_c=-10, tm_max_c=37).hits[:3]
    assert [hit["name"] for hit in outcome.json] == [hit.name for hit in expected]
    assert "Only the first 3" in outcome.err
    assert "more: raise --limit" in run_tpc("search").out
    assert run_tpc("search", "--tm-min", 200, "--format", "json").json == []
