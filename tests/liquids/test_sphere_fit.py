"""A sphere fitted to solubility tests, and the reading of their table."""

import random

import pytest

from tpc.api.solvents import fit_sphere, rank_solvents
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.liquids.hansen import Hansen
from tpc.liquids.solvents import Solvent, known_solvents
from tpc.tables.solubility import read_solubility

LIQUIDS = [solvent for solvent in known_solvents() if not solvent.is_gas]
CENTRE, RADIUS = Hansen(17, 5, 6), 7


def results(solvents=LIQUIDS, centre=CENTRE, radius=RADIUS):
    return {each.name: each.hansen_mpa05.distance(centre) < radius for each in solvents}


def codes(result):
    return {note.code for note in result.notes}


@pytest.mark.parametrize("seed", range(4))
def test_a_known_sphere_is_recovered(seed):
    draw = random.Random(seed).uniform
    centre, radius = Hansen(draw(16, 18), draw(4, 9), draw(4, 9)), draw(5, 8)
    own = [Solvent(f"s{i}", Hansen(draw(13, 21), draw(0, 16), draw(0, 16))) for i in range(90)]
    fit = fit_sphere(results(own, centre, radius), own=own)
    assert fit.hansen_mpa05.distance(centre) < 1
    assert fit.radius_mpa05 == pytest.approx(radius, abs=0.5)
    assert fit.pinned_down
    assert all(solvent.fits for solvent in fit.solvents)
    assert not fit.notes


def test_real_solvents_recover_it_within_the_stated_ranges_in_any_order():
    fit = fit_sphere(results())
    for key, true in {"d": 17, "p": 5, "h": 6, "radius": RADIUS}.items():
        low, high = fit.ranges_mpa05[key]
        assert low <= true <= high < low + 4
    assert fit_sphere(dict(reversed(results().items()))).hansen_mpa05 == fit.hansen_mpa05


def test_a_few_solvents_do_not_pin_it_down():
    fit = fit_sphere(results(random.Random(1).sample(LIQUIDS, 8)))
    assert not fit.pinned_down
    assert [(note.code, note.level) for note in fit.notes] == [("sphere_open", "warning")]


def test_one_wrong_result_is_named_and_keeps_the_users_verdict():
    (ranking,) = rank_solvents(tests=results() | {"ethylene glycol": True})
    fit = ranking.sphere_fit
    assert [solvent.name for solvent in fit.solvents if not solvent.fits] == ["ethylene glycol"]
    assert fit.hansen_mpa05.distance(CENTRE) < 1.5
    assert "sphere_misfit" in codes(ranking)
    glycol = next(solvent for solvent in ranking.solvents if solvent.name == "ethylene glycol")
    assert (glycol.verdict, codes(glycol)) == ("mixes", {"as_tested"})


def test_results_that_are_not_those_of_a_sphere_are_not_pinned_down():
    toss = random.Random(2).random
    fit = fit_sphere({solvent.name: toss() < 0.5 for solvent in LIQUIDS})
    assert not fit.pinned_down
    assert "sphere_open" in codes(fit)


@pytest.mark.parametrize(
    "tests",
    [dict.fromkeys(results(), True), dict.fromkeys(results(), False), {"hexane": 1, "water": 0}],
)
def test_tests_that_cannot_give_a_sphere_are_refused(tests):
    with pytest.raises(TpcError, match="not pin down"):
        fit_sphere(tests)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"radius_mpa05": 5}, "no model, basis or radius"),
        ({"source": ["olive", "palm"]}, "one oil"),
    ],
)
def test_tests_do_not_silently_overrule_other_arguments(arguments, message):
    with pytest.raises(TpcError, match=message):
        rank_solvents(tests=results(), **arguments)


@pytest.mark.parametrize(
    "table",
    [
        "Solvent,Soluble\nHexane,yes\nEtOH,no\nMEK,Y",
        "hexane\t1\nethanol\t0\nbutanone\t1\nTotal\t2",
        "My tests\n\nNo.;Solvent;Bp;Result\n"
        "1;n-Hexane;69;miscible\n2;Ethanol;78;partly soluble\n3;MEK;80;clear",
        "CAS,Dissolved\n110-54-3,TRUE\n64-17-5,FALSE\n78-93-3,TRUE\n67-56-1,n.d.",
        "Solvent,Oil\nhexane,+\nethanol,-\nMEK,+",
        "Solvent,Oil\nhexane,yes\nethanol,no\nMEK,yes\nwater,-\nhexanes,yes",
        "Solvent,hexane,ethanol,MEK\nDissolved,yes,no,yes",
        "Dissolved,Did not dissolve\nhexane,ethanol\nMethyl ethyl ketone (MEK),",
    ],
)
def test_tables_as_people_write_them(table):
    found = {solvent.name: answer for solvent, answer in read_solubility(table).dissolved.items()}
    assert found == {"n-hexane": True, "ethanol": False, "methyl ethyl ketone": True}


def test_a_table_may_bring_its_own_hansen_parameters():
    table = "Solvent;δD;δP;δH;Score\np-cymene;17,3;2,4;2,4;1\nethanol;;;;0\nhexane;15;0;0;1"
    found = [solvent.hansen_mpa05 for solvent in read_solubility(table).dissolved]
    assert found == [Hansen(17.3, 2.4, 2.4), Hansen(15.8, 8.8, 19.4), Hansen(15, 0, 0)]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("tolune,yes\nhexane,yes\nethanol,no", r'"tolune" in row 1 \(toluene\?\)'),
        ("hexane,yes\nethanol (95 %),no", "does not know"),
        ("Solvent,Score\nhexane,1\nacetone,1\nethanol,6", 'row 4, "6" does not say'),
        ("Solvent,Insoluble\nhexane,no\nethanol,yes", "yes may mean"),
        ("hexane,yes\nn-hexane,no", "opposite result"),
        ("Solvent,dD,dP,Result\nmine,16,3,yes", "all three"),
        ("16:0,12\n18:1,88", "no solubility tests"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(table, message):
    with pytest.raises(TpcError, match=message):
        read_solubility(table)


def test_several_oils_in_one_table_are_a_question():
    with pytest.raises(AmbiguousInputError) as question:
        read_solubility("Solvent,Olive,Castor\nhexane,yes,no\nethanol,no,yes")
    assert [choice.value for choice in question.value.choices] == ["Olive", "Castor"]
