"""A quantity is declared once, and every table, file and view follows from that."""

import json
import shutil
import subprocess
import sys
from dataclasses import dataclass
from typing import Annotated

import pytest

from tests.conftest import ROOT
from tpc.core.quantities import Quantity
from tpc.core.tabular import Joined, columns, tabulate

MODEL = """
def _glossiness(liquid):
    return 40 + liquid.conditions.temperature / 3 if liquid.conditions.temperature < 90 else None


"""
DECLARATION = (
    '    gloss_gu: Annotated[float | None, Quantity("Gloss", "GU", 3), Predicted(_glossiness)]\n'
)
EVERY_DOOR = """
import contextlib, io, json, pathlib
import openpyxl, tpc
from tpc.cli import main
from tpc.web import oil, site_data, wire

def written(name):
    main(["oil", "olive", "-o", name])
    return pathlib.Path(name)

(olive,), (hot,) = (tpc.oil_properties("olive", temperature_c=t) for t in (25, 95))
settings = {"model": "best", "basis": None, "temperature": 25}
print(json.dumps({
    "record": olive.gloss_gu,
    "terminal": written("oil.txt").read_text("utf-8"),
    "csv": written("oil.csv").read_text("utf-8"),
    "json": json.loads(written("oil.json").read_text("utf-8"))[0],
    "xlsx": dict(zip(*openpyxl.load_workbook(written("oil.xlsx"))["Oils"].values)),
    "frame": tpc.to_frame(olive)["gloss_gu"][0],
    "html": olive._repr_html_(),
    "page_column": json.loads(site_data.site_data({}))["quantities"]["OilProperties"]["gloss_gu"],
    "page_value": json.loads(wire.encode(oil.describe([{"name": "olive"}], settings)))[0],
    "missing": [hot.gloss_gu, [note.text for note in hot.notes if "gloss_gu" in note.about]],
}))
"""


def test_a_new_oil_property_needs_its_model_its_declaration_and_nothing_else(tmp_path):
    shutil.copytree(ROOT / "tpc", tmp_path / "tpc")
    module = tmp_path / "tpc/liquids/properties.py"
    source = module.read_text("utf-8").replace("@dataclass", MODEL + "@dataclass", 1)
    field = "    composition: tuple[AcidShare, ...]\n"
    module.write_text(source.replace(field, DECLARATION + field), "utf-8")

    run = subprocess.run(
        [sys.executable, "-c", EVERY_DOOR], cwd=tmp_path, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    found, value = json.loads(run.stdout), pytest.approx(40 + 25 / 3)
    assert found["record"] == found["frame"] == found["json"]["gloss_gu"] == value
    assert found["xlsx"]["gloss_gu"] == value
    assert found["page_value"]["oil"]["gloss_gu"] == value
    assert ["Gloss,", "GU", "48.333"] in [
        line.split()[:3] for line in found["terminal"].split("\n")
    ]
    assert ",gloss_gu," in found["csv"]
    assert ",48.3333333" in found["csv"]
    assert "Gloss, GU" in found["html"]
    assert ">48.333<" in found["html"]
    assert [found["page_column"][key] for key in ("label", "unit", "decimals")] == [
        "Gloss",
        "GU",
        3,
    ]
    assert "gloss_gu" in found["page_value"]["methods"]
    missing, (reason,) = found["missing"]
    assert missing is None
    assert "Gloss" in reason


@dataclass(frozen=True)
class Point:
    sample: str
    solid_percent: Annotated[float | None, Quantity("Solid", "%", 1)]
    parts: tuple[str, ...] = ()
    solid_interval_percent: tuple[float, float] | None = None


POINTS = [Point("a", 12.34, (), (9.6, 15.2)), Point("b", None)]


def test_an_interval_follows_its_quantity_without_a_declaration():
    table = tabulate("", columns(Point), POINTS)
    keys = ["sample", "solid_percent", "solid_low_percent", "solid_high_percent"]
    assert [column.key for column in table.columns] == keys
    assert table.columns[2].heading == "Solid 90 % low, %"
    assert list(table.rows) == [["a", 12.34, 9.6, 15.2], ["b", None, None, None]]


def test_a_screen_shows_an_interval_as_a_span_and_a_missing_value_as_a_dash():
    shown = columns(Point, "* -sample", spans=True)
    rows = tabulate("", shown, POINTS).rows
    texts = [[column.text(cell) for column, cell in zip(shown, row, strict=True)] for row in rows]
    assert texts == [["12.3", "10 to 15"], ["–", ""]]


def test_a_joined_row_takes_each_field_from_the_first_that_has_it():
    row = Joined(*POINTS, sample="own")
    assert list(tabulate("", columns(Point), [row]).rows) == [["own", 12.34, 9.6, 15.2]]
