"""Solvent data, ranking, filters and blends."""

import csv
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tpc.api.solvents import rank_solvents
from tpc.core.errors import TpcError
from tpc.fats.presets import PRESET_NAMES
from tpc.liquids.hansen import Hansen, mixed, nearest_fraction
from tpc.liquids.solvents import Solvent, SolventFilter, known_solvents
from tpc.liquids.sphere import Sphere

SOLVENTS = {solvent.name: solvent for solvent in known_solvents()}
points = st.builds(Hansen, st.floats(13, 21), st.floats(0, 20), st.floats(0, 40))


def olive(**options):
    return rank_solvents("olive", **options)[0]


def names(ranking):
    return [solvent.name for solvent in ranking.solvents]


def test_the_data_agree_with_a_second_copy(shared):
    with (shared / "data/solvents.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == len(SOLVENTS) == 62
    for row in rows:
        solvent = SOLVENTS[row["solvent"]]
        assert solvent.hansen_mpa05 == Hansen(*(float(row[f"{axis}_mpa05"]) for axis in "dph"))
        assert (solvent.chem21 or "") == row["chem21"].lower()
        assert str(solvent.ich_class or "") == row["ich_q3c_class"]
        # That copy is from before Directive (EU) 2023/175.
        added = solvent.name == "2-methyltetrahydrofuran"
        assert solvent.food is (row["listed_for_fats"] == "yes" or added)
        if row["bp_c"]:
            assert solvent.bp_c + 273.15 == pytest.approx(float(row["bp_c"]) + 273.15, rel=0.012)


@pytest.mark.parametrize("model", ["best", "alhanif", "hansen-beerbower", "hoftyzer-van-krevelen"])
@pytest.mark.parametrize("oil", ["papaya", "coconut", "salmon"])
def test_known_good_solvents_are_well_ahead_of_ethanol_and_water_is_last(oil, model):
    (ranking,) = rank_solvents(oil, model=model)
    distance = {solvent.name: solvent.distance_mpa05 for solvent in ranking.solvents}
    for good in ("n-hexane", "2-methyltetrahydrofuran", "d-limonene", "ethyl acetate"):
        assert distance[good] < distance["ethanol"] - 4
    assert max(distance, key=distance.get) == "water"


def test_distance_and_red_by_hand():
    (ranking,) = rank_solvents("papaya", model="alhanif", radius_mpa05=5)
    hexane = next(solvent for solvent in ranking.solvents if solvent.name == "n-hexane")
    expected = math.sqrt(4 * (16.48 - 14.9) ** 2 + 3.18**2 + 5.97**2)
    assert (hexane.distance_mpa05, hexane.red) == pytest.approx((expected, expected / 5), abs=0.02)


def test_the_default_reds_are_near_those_of_hansens_sphere_for_liquid_lard():
    lard = Sphere(Hansen(15.9, 1.16, 5.41), 12.03)
    found = {solvent.name: solvent.red for solvent in olive().solvents}
    for name, red in {"n-hexane": 0.5, "acetone": 0.8, "2-propanol": 1.0, "ethanol": 1.3}.items():
        assert lard.red(SOLVENTS[name].hansen_mpa05) == pytest.approx(red, abs=0.05)
        assert found[name] == pytest.approx(red, abs=0.16)


@pytest.mark.parametrize("oil", [*PRESET_NAMES, "triolein"])
def test_the_default_verdicts_agree_with_measured_solubilities(oil):
    """At room temperature methanol takes up 0.2 % of an oil and ethanol under 10 %; 2-propanol
    mixes once it is warm. Hexane and acetone are what oils are extracted and fractionated with.
    """
    (ranking,) = rank_solvents(oil, only=SolventFilter(food=True), blends=0)
    verdicts = {solvent.name: solvent.verdict for solvent in ranking.solvents}
    assert (verdicts["methanol"], verdicts["ethanol"]) == ("poor", "poor")
    assert verdicts["2-propanol"] == "borderline"
    assert verdicts["n-hexane"] == verdicts["acetone"] == "mixes"
    assert sum(note.level == "warning" for note in ranking.notes) <= 1


def test_every_solvent_measured_to_take_up_little_oil_is_poor(shared):
    with (shared / "data/liquids/oil-solubility.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["finding"].startswith("solubility")]
    measured = {
        r["solvent"] for r in rows if float(r["t_c"] or 25) <= 30 and float(r["value"]) <= 10
    }
    assert measured == {"methanol", "ethanol"}
    (triolein,) = rank_solvents("triolein")
    assert {s.verdict for s in triolein.solvents if s.name in measured} == {"poor"}


def test_the_order_is_verdict_then_safety_then_boiling_point_with_the_gases_last():
    assert names(olive(only=SolventFilter(food=True))) == [
        *("acetone", "ethyl acetate", "methyl ethyl ketone", "2-methyltetrahydrofuran", "n-hexane"),
        *("2-propanol", "ethanol", "methanol"),
        *("propane", "n-butane", "carbon dioxide"),
    ]


def test_what_is_known_of_a_solvent_overrules_its_red_and_says_so():
    found = {solvent.name: solvent for solvent in olive().solvents}
    for name, verdict in (("carbon dioxide", "poor"), ("triacetin", "borderline")):
        assert found[name].red < 0.5
        assert (found[name].verdict, len(found[name].notes)) == (verdict, 1)


@pytest.mark.parametrize(
    "options", [{"source": "tributyrin"}, {"source": "olive", "basis": "acids"}]
)
def test_an_oils_radius_is_not_lent_in_silence_to_what_is_unlike_an_oil(options):
    assert "radius_borrowed" in {note.code for note in rank_solvents(**options)[0].notes}


def test_a_blend_takes_the_classes_of_its_worse_part():
    blends = {frozenset(b.solvents): (b.chem21, b.ich_class) for b in olive(blends=2000).blends}
    # Pentane is the worse in CHEM21, and tert-butanol in ICH. Isooctane has no class.
    assert blends[frozenset(("n-hexane", "ethanol"))] == ("hazardous", 2)
    assert blends[frozenset(("benzene", "acetone"))] == ("highly hazardous", 1)
    assert blends[frozenset(("n-heptane", "dichloromethane"))] == ("hazardous", 2)
    assert blends[frozenset(("pentane", "tert-butanol"))] == ("hazardous", 2)
    assert blends[frozenset(("isooctane", "ethanol"))] == (None, None)


def test_the_food_filter():
    ranking = olive(only=SolventFilter(food=True, bp_min_c=30, bp_max_c=79))
    assert names(ranking) == ["acetone", "ethyl acetate", "n-hexane", "ethanol", "methanol"]
    codes = {note.code: note.text for note in ranking.notes}
    assert "not regulatory advice" in codes["screening"]
    assert "not on the EU list" in codes["not_on_eu_list"]
    assert not any("forbidden" in text for text in codes.values())


def test_a_class_filter_keeps_that_class_and_the_safer_ones():
    kept = olive(only=SolventFilter(chem21="problematic", ich_class=2)).solvents
    assert {solvent.chem21 for solvent in kept} == {"recommended", "problematic"}
    assert {solvent.ich_class for solvent in kept} == {2, 3}


def test_filters_that_nothing_passes_say_so():
    ranking = olive(only=SolventFilter(bp_min_c=500))
    assert not ranking.solvents + ranking.blends
    assert "no_solvent" in {note.code for note in ranking.notes}


@given(points, points, points)
def test_no_ratio_is_nearer_than_the_closed_form(first, second, target):
    def distance(fraction):
        return mixed([(first, fraction), (second, 1 - fraction)]).distance(target)

    nearest = distance(nearest_fraction(first, second, target))
    assert all(nearest <= distance(step / 50) + 1e-6 for step in range(51))


def test_blends_are_volume_means_that_beat_both_parts():
    ranking = olive(blends=2000)
    distance = {solvent.name: solvent.distance_mpa05 for solvent in ranking.solvents}
    assert len(ranking.blends) > 100
    for blend in ranking.blends:
        a, b = (SOLVENTS[name].hansen_mpa05 for name in blend.solvents)
        x, y = blend.volume_percent
        assert blend.hansen_mpa05.h == pytest.approx((x * a.h + y * b.h) / 100)
        assert blend.distance_mpa05 + 1.5 <= min(distance[name] for name in blend.solvents)
        assert blend.red == pytest.approx(blend.distance_mpa05 / 12)


def test_pairs_that_separate_are_never_offered():
    ranking = olive(blends=2000)
    offered = {frozenset(b.solvents) for b in ranking.blends + ranking.hexane_substitutes}
    for hydrocarbon in ("pentane", "n-hexane", "n-heptane", "cyclohexane", "isooctane"):
        for polar in ("water", "glycerol", "methanol", "acetonitrile", "dimethyl sulfoxide"):
            assert frozenset((hydrocarbon, polar)) not in offered
    assert frozenset(("n-hexane", "ethanol")) in offered


def test_hexane_and_butanone_are_not_offered_together_for_food():
    pair = {"n-hexane", "methyl ethyl ketone"}
    assert pair in [set(blend.solvents) for blend in olive(blends=2000).blends]
    for_food = olive(only=SolventFilter(food=True)).blends
    assert for_food
    assert pair not in [set(blend.solvents) for blend in for_food]


def test_hexane_substitutes_are_nearest_to_hexane_and_hold_none():
    substitutes = olive(only=SolventFilter(ich_class=2)).hexane_substitutes
    # Pentane (14.5, 0, 0) and heptane (15.3, 0, 0) in equal parts are hexane (14.9, 0, 0).
    assert set(substitutes[0].solvents) == {"pentane", "n-heptane"}
    assert substitutes[0].volume_percent == pytest.approx((50, 50))
    assert (substitutes[0].chem21, substitutes[0].ich_class) == ("hazardous", 3)
    assert all("n-hexane" not in blend.solvents for blend in substitutes)


def test_an_own_solvent_is_ranked_and_blended_only_with_a_mixing_class():
    ranking = olive(
        own=[Solvent("mine", olive().hansen_mpa05), "far=19,3.6,3.9,150,apolar"], blends=2000
    )
    assert [(s.verdict, s.red) for s in ranking.solvents if s.name == "mine"] == [("mixes", 0)]
    assert any("far" in blend.solvents for blend in ranking.blends)
    assert "own_unblended" in {note.code for note in ranking.notes}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"own": ["mine=16,3"]}, "is not a solvent"),
        ({"own": ["16,3,4"]}, "is not a solvent"),
        ({"own": ["mine=16000,3000,4000"]}, "must be 5 to 30"),
        ({"own": ["mine=16,nan,4"]}, "must be 0 to 50"),
        ({"own": ["mine=16,5,3,2,4,1"]}, "decimal points"),
        ({"own": ["Ethanol=16,3,4"]}, "already a solvent"),
        ({"radius_mpa05": 0}, "positive"),
        ({"radius_mpa05": math.nan}, "positive"),
        ({"blends": -1}, "cannot be -1"),
        ({"model": "halvorsen"}, "no Hansen parameters"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(TpcError, match=message):
        olive(**options)


@pytest.mark.parametrize(
    "options",
    [
        {"bp_min_c": 90, "bp_max_c": 60},
        {"bp_max_c": math.nan},
        {"ich_class": 4},
        {"chem21": "green"},
    ],
)
def test_bad_filters_are_refused(options):
    with pytest.raises(TpcError):
        SolventFilter(**options)


def test_an_own_solvents_classes_are_checked_and_it_needs_no_list():
    with pytest.raises(TpcError, match="CHEM21 rank"):
        Solvent("mine", Hansen(16, 3, 4), chem21="green")
    assert "mine" in names(olive(own=Solvent("mine", Hansen(16, 3, 4))))
