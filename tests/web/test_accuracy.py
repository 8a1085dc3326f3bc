"""The Python behind the Accuracy view."""

import json

import pytest

from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.web import accuracy, layouts


def test_the_map_marks_pos_on_both_sides_of_the_diagonal():
    # wesdorp-b melts β′ POS at 37.92 °C and β at 37.63.
    found = accuracy.order_map("wesdorp-b", "18:1")
    cells = {(cell["first"], cell["last"]): cell for cell in found["cells"]}
    assert (len(cells), found["total"]) == (16 * 16, 136)
    for pair in (("16:0", "18:0"), ("18:0", "16:0")):
        assert cells[pair]["out_of_order"] == 1
        assert cells[pair]["example"] == "TG 16:0/18:1(9Z)/18:0"


def test_the_whole_map_agrees_with_the_ordered_share():
    found = accuracy.order_map("seilert-2", None)
    assert round(100 * (1 - found["out_of_order"] / found["total"])) == 83
    with pytest.raises(TpcError, match="no middle acid"):
        accuracy.order_map("ordered", "17:0")


def test_measurements_survive_storage_and_are_compared():
    text = "tag,form,tm_c\nPPP,beta,66.48\nPXZ,beta,1"
    read = accuracy.read({"name": "lab.csv", "data": text.encode(), "options": {}})
    assert len(read["failures"]) == 1
    (row,) = finish(accuracy.compared("wesdorp-b", json.dumps([read["stored"]])))["rows"]
    assert (row["display_name"], row["source"]) == ("PPP", "lab.csv")
    assert row["tm_error_k"] == pytest.approx(-2, abs=0.01)


def test_a_warning_on_the_reading_is_stored_and_stands_beside_the_comparison():
    upload = {"name": "lab.csv", "data": "tag,tm_c,Second run\nPPP,66,64\nSSS,73,71", "options": {}}
    layout = layouts.shown(upload, "measurements", 40)["layout"]
    del layout["blocks"][0]["columns"][2:]
    stored = accuracy.read({**upload, "options": {"layout": layout}})["stored"]
    first, *_ = finish(accuracy.compared("wesdorp-b", json.dumps([stored])))["notes"]
    assert first.code == "numbers_unused"
    assert "Second run" in first.text


def test_the_shipped_figures_name_no_molecule():
    assert "TG " not in json.dumps(accuracy.literature())
