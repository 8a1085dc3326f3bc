"""What the Oil view is given."""

import pytest

from tpc.core.errors import TpcError
from tpc.liquids.registry import LIQUID_MODELS
from tpc.web.oil import curves, describe, solvents
from tpc.web.wire import encode

SAMPLES = [{"name": "papaya"}, {"name": "coconut"}]
NO_FILTER = {"only": {"bp_min_c": None, "bp_max_c": None}, "own": [], "radius": None}


def settings(model="best", basis=None, temperature=None):
    return {"model": model, "basis": basis, "temperature": temperature}


@pytest.mark.parametrize("model", sorted(LIQUID_MODELS.keys() - {"stefanis-panayiotou"}))
def test_every_model_can_be_shown(model):
    assert '"sample": "Coconut oil"' in encode(describe(SAMPLES, settings(model)))
    has_curve = "molar-volume" in curves(SAMPLES, settings(model), None)["offered"]
    assert has_curve == (model in ("best", "alhanif", "halvorsen", "gcvol-elbro", "gcvol-ol-60"))


def test_the_papers_curves_run_from_table_5_to_the_lowest_boiling_point():
    dhvap, volume = (
        curves(SAMPLES, settings("alhanif"), name)["drawn"][0]["curve"].points
        for name in ("dhvap", "molar-volume")
    )
    assert dhvap[0].value == pytest.approx(106.33, abs=0.15)
    assert volume[0].value == pytest.approx(308.72, abs=0.4)
    assert volume[-1].t_c == pytest.approx(592.75 - 273.15)


def test_a_curve_that_the_model_lacks_gives_way_to_one_that_it_has():
    assert curves(SAMPLES, settings(), None)["name"] == "viscosity"
    assert curves(SAMPLES, settings("alhanif"), "viscosity")["name"] == "density"


def test_a_sample_without_a_curve_is_named_and_the_others_are_drawn():
    samples = [{"name": "acetin", "rows": [["triacetin", "100", ""]]}, *SAMPLES]
    found = curves(samples, settings(), "vapour-pressure")
    assert [each["index"] for each in found["drawn"]] == [1, 2]
    assert found["refusals"] == ["acetin: The method starts at chains of 4 carbons."]


def test_a_treatment_from_the_fat_view_is_not_dropped_in_silence():
    (found,) = describe([{"name": "palm", "options": {"treat": "hydrogenated"}}], settings())
    assert found["oil"].notes[0].code == "untreated"


def test_solvents_are_ranked_on_the_basis_that_the_properties_have():
    found = solvents(SAMPLES, 1, settings(temperature="tb"), NO_FILTER)
    assert (found["ranking"].sample, found["ranking"].basis) == ("Coconut oil", "acids")
    others = [oil["name"] for oil in found["other_oils"]]
    assert others == ["Palm oil", "Olive oil", "Sunflower oil", "Flaxseed (linseed) oil"]
    assert "lauric acid" in [acid["name"] for acid in found["acids"]]


def test_text_where_an_address_should_hold_a_number_is_refused():
    with pytest.raises(TpcError, match="wide"):
        solvents(SAMPLES, 0, settings(), {**NO_FILTER, "radius": "wide"})


def test_a_mangled_food_filter_is_not_taken_for_no_filter():
    screening = NO_FILTER | {"only": NO_FILTER["only"] | {"food": "ye"}}
    with pytest.raises(TpcError, match="food=ye"):
        solvents(SAMPLES, 0, settings(), screening)
