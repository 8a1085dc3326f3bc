"""The Python behind the Recipe view and My fats in the page."""

import pytest

from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.web import my_fats, recipe


def upload(text, **options):
    return {"name": "", "data": text, "options": options}


def test_a_stored_fat_and_its_sample_for_the_editor_are_one_fat():
    for entry in my_fats.read()["fats"]:
        stored, edited = my_fats.fat_from({"name": ""}, entry), my_fats.fat_from(entry["spec"])
        largest = max(stored.mass_percent, key=stored.mass_percent.get)
        assert edited.mass_percent[largest] == pytest.approx(stored.mass_percent[largest], abs=0.01)
        assert [part.points for part in edited.measured] == [p.points for p in stored.measured]
        assert "price" not in entry["spec"]["options"]


def test_the_answer_to_a_question_is_stored_with_the_fat():
    (entry,) = my_fats.read(upload("My fats,A\nLLL,100", letters="common"))["fats"]
    (tag,) = my_fats.fat_from({"name": ""}, entry).mass_percent
    assert tag.sn1.shorthand.startswith("18:2")


def test_keeping_an_edited_fat_keeps_its_price_and_remarks():
    before = my_fats.read(upload("My fats,A\nLot,7\nPrice,9\nC18:1,100\nN0,5"))["fats"]
    spec = {"name": "A", "rows": [["16:0", "99,5", ""]], "options": {"sfc": "20=98"}}
    expected = [["Lot", "7"], ["Price", "9"], ["16:0", "99.5"], ["SFC at 20 °C", "98"]]
    assert my_fats.kept(spec, before)["cells"] == expected


def test_a_warning_on_the_table_that_a_fat_came_from_is_kept_as_a_remark():
    options = {"note1": "target_out_of_reach:A doubt."}
    entry = my_fats.kept({"name": "A", "rows": [["16:0", "100", ""]], "options": options})
    assert "A doubt." in dict(entry["cells"])["Note on the reading"]


def test_a_table_becomes_the_target_of_an_address():
    table = upload("T,min,target,max\n20,1,2,4\n-5,40,,46")
    assert recipe.target(table)["target"] == "-5:40-46,20:1-2-4"


def test_a_link_to_a_fat_of_another_browser_says_so():
    candidates = [{"spec": {"name": "Ours", "options": {"mine": "yes"}}, "entry": None}]
    request = dict.fromkeys(["tolerance", "saturated", "trans", "form"]) | {
        "candidates": candidates,
        "target": "20:10",
        "cheapest": False,
        "interesterify": False,
        "method": "nmr",
        "model": "ordered",
    }
    with pytest.raises(TpcError, match="Ours is not among My fats in this browser"):
        finish(recipe.search(request))


def test_a_sample_with_outer_positions_is_not_kept_without_them():
    options = {"sn1": "16:0=100", "sn3": "16:0=100"}
    with pytest.raises(TpcError, match="no sn-1 and sn-3"):
        my_fats.kept({"name": "A", "rows": [["16:0", "100", "100"]], "options": options})
