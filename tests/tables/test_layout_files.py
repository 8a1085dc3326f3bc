"""A layout as a value: stored, applied to the next file, shown and corrected."""

import json

import openpyxl
import pytest

from tests.tables.helpers import L, O, P, only, read, shares, workbook
from tests.tables.test_layouts import ONE_SAMPLE, TWO_SAMPLES
from tpc.api.batch import batch
from tpc.api.read import preview_table, save_layout
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.layout.stored import layout_to_json, load_layout
from tpc.tables.options import ReadOptions
from tpc.tables.samples import read_samples
from tpc.tables.source import Cells

OIL = {P: 20, O: 50, L: 30}
EXPORT = "Run 17\nName,RT,Foo,Bar\nC16:0,14.8,200,9\nC17:0,16.0,50,8\nC18:1,19.6,800,5"

# As version 1 was first written. Never edit it: what users have saved must go on opening.
VERSION_1 = """{
  "format": "tpc-layout", "version": 1, "kind": "acid_profile", "orientation": "down",
  "separator": "semicolon", "decimal": "comma", "amounts": "mass", "ignore": ["T3"],
  "blocks": [{
    "first_row": 3, "header_rows": [2],
    "columns": [
      {"column": "A", "role": "names", "heading": "Name"},
      {"column": "B", "role": "unused", "heading": "RT", "why": "time"},
      {"column": "C", "role": "amounts", "heading": "Area", "sample": "Olive"},
      {"column": "D", "role": "sn-2", "heading": "2-MAG", "sample": "Olive", "basis": "mass"}
    ],
    "marks": [{"number": 4, "role": "unused", "label": "C17:0", "why": "asked"}]
  }],
  "tpc_version": "1.1.0"
}"""


def codes(sample):
    return [note.code for note in sample.notes]


@pytest.fixture
def instrument():
    found = preview_table(EXPORT)
    assert isinstance(found.problem, AmbiguousInputError)
    found = preview_table(EXPORT, options=ReadOptions(layout=found.with_column("Foo", "amounts")))
    found = preview_table(EXPORT, options=ReadOptions(layout=found.with_column("D", "unused")))
    return found.with_row(4, "unused")


def test_a_file_of_version_1_opens():
    table = (
        "Run\nName;RT;Area;2-MAG\nC16:0;14;1.000;100\nC17:0;16;5;5\nC18:1;19;3.000;900\nT3;1;9;9"
    )
    sample = only(table, layout=VERSION_1)
    assert (sample.name, shares(sample.mass_percent)) == ("Olive", {P: 25, O: 75})
    assert shares(sample.sn2_mass_percent) == {P: 10, O: 90}


@pytest.mark.parametrize(
    "table", [*ONE_SAMPLE.values(), *TWO_SAMPLES.values()], ids=[*ONE_SAMPLE, *TWO_SAMPLES]
)
def test_a_saved_layout_reads_its_file_as_guessing_did(table):
    layout = preview_table(table, read_as="samples").layout
    assert load_layout(layout_to_json(layout)) == layout
    again = read_samples(table, ReadOptions(layout=layout_to_json(layout)))
    assert again.samples == read_samples(table).samples


@pytest.mark.parametrize(
    "table",
    [
        "Run 18\nName,RT,Foo,Bar\nC16:0,14,200,9\nC18:1,19,500,5\nC17:0,16,50,8\nC18:2,20,300,1",
        "Run 19\nrepeated\n\nName,RT,Foo,Bar\nC17:0,1,9,9\nC16:0,1,2,9\nC18:1,1,5,5\nC18:2,1,3,1",
        "Foo,Bar,Name,RT\n20,9,C16:0,14\n50,5,C18:1,19\n30,1,C18:2,20",
        workbook([["Name", "RT", "Foo"], ["C16:0", 1, 2], ["C18:1", 2, 5], ["C18:2", 3, 3]]),
    ],
    ids=["rows moved", "header moved", "columns moved", "as a workbook"],
)
def test_a_layout_set_up_once_reads_the_next_export(instrument, table, tmp_path):
    save_layout(instrument, tmp_path / "gc.json")
    sample = only(table, layout=tmp_path / "gc.json")
    assert shares(sample.mass_percent) == pytest.approx(OIL)
    assert "numbers_unused" not in codes(sample)


def test_a_layout_that_does_not_fit_is_refused(instrument):
    with pytest.raises(TpcError, match='column C should be headed "Foo", not "Height"'):
        read("Run\nName,RT,Height,Bar\nC16:0,14,200,9\nC18:1,19,500,5", layout=instrument)


def test_new_samples_and_acids_are_named_by_the_new_file():
    down = preview_table("FA,Lot 1,Lot 2\nC16:0,40,30\nC18:1,60,70").layout
    assert read("FA,Lot 7\nC16:0,20\nC18:1,50\nC18:2,30", layout=down) == {"Lot 7": OIL}
    across = preview_table("id,C16:0 area,C18:0 area\na,4,6").layout
    assert read("id,C18:2 area,C16:0 area,C18:1 area\nb,3,2,5", layout=across) == {"b": OIL}


@pytest.mark.parametrize(
    ("table", "place"),
    [
        ("FA,A,B\nC16:0,20,10\nC18:1,80,90", 'column "B"'),
        ("C14:0,5\nFA,A\nC16:0,20\nC18:1,80", 'row 1 "C14:0"'),
    ],
)
def test_numbers_that_a_layout_does_not_know_are_a_warning_on_the_result(table, place):
    note = only(table, layout=preview_table("FA,A\nC16:0,20\nC18:1,80").layout).notes[0]
    assert (note.code, note.level) == ("numbers_unused", "warning")
    assert place in note.text


def test_a_second_table_of_tags_is_a_warning_on_the_result():
    table = "FA,%\nC16:0,26\nC18:0,36\nC18:1,35\nC18:2,3\n\nTAG,%\nPOP,20\nPOS,45\nSOS,35"
    assert "numbers_unused" in codes(only(table))


def test_a_total_far_from_those_beside_it_is_a_warning():
    whole, short = read_samples("oil,C16:0,C18:1,C18:2\na,15,75,10\nb,49,NA,11").samples
    assert (codes(whole), short.notes[0].code) == ([], "total_apart")


def test_options_overrule_a_layout():
    table = "FA,A (mol %),B\nC16:0,20,10\nC18:1,80,90"
    layout = preview_table(table).layout
    assert read(table, layout=layout, amounts="mass")["A"] == {P: 20, O: 80}
    assert read(table, layout=layout, column="B", ignore="C16:0") == {"B": {O: 100}}


def test_a_refusal_can_be_corrected_on_its_preview():
    table = "Yhdiste,Osuus\nxyz,20\nqqq,80"
    found = preview_table(table)
    assert "Found no names" in str(found.problem)
    for change in (
        lambda shown: shown.with_column("A", "names"),
        lambda shown: shown.with_column("B", "amounts"),
        lambda shown: shown.with_row(2, "data", name="16:0"),
        lambda shown: shown.with_row(3, "data", name="oleic"),
    ):
        found = preview_table(table, options=ReadOptions(layout=change(found)))
    assert found.problem is None
    assert read(table, layout=found.layout) == {"Osuus": {P: 20, O: 80}}


def test_rows_can_become_a_title_or_a_part_outside_the_models():
    table = "FA,%\nC16:0,95\nfuran,5\nsecond lot,\nC18:1,100"
    found = preview_table(table)
    found = preview_table(table, options=ReadOptions(layout=found.with_row(3, "other")))
    first, second = read_samples(table, ReadOptions(layout=found.with_row(4, "title"))).samples
    assert [(part.label, part.percent) for part in first.left_out] == [("furan", 5)]
    assert (second.name, shares(second.mass_percent)) == ("second lot", {O: 100})


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("lot,TAG\nA,POP\nB,SOS", "tag_list"),
        ("TAG,form,Tm\nPPP,beta,66", "measurements"),
        ("T,SFC\n10,50\n20,25", "curves"),
        ("TAG,%\nPOP,40\nPXP,60", "tag_composition"),
    ],
)
def test_a_preview_finds_the_kind_of_table(table, kind):
    assert preview_table(table).layout.kind == kind


def test_a_layout_of_another_kind_is_refused_or_serves_as_a_list():
    table = "TAG,%\nPOP,40\nSOS,60"
    assert len(batch(table, options=ReadOptions(layout=preview_table(table).layout))) == 2
    with pytest.raises(TpcError, match="is for solid fat content"):
        read(table, layout=preview_table("T,SFC\n10,50\n20,25").layout)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "A newer TPC may read it"),
        ('"tpc-layout"', '"other"', "not a layout"),
        ('"role": "names"', '"role": "nmaes"', '"role" must be one of'),
        ('"role": "names"', '"role": "tm"', "column A can only be one of"),
        ('"first_row": 3', '"first_row": "3"', '"first_row" must be a whole number'),
        ('"first_row": 3', '"first_row": 2', "not below the header"),
        ('"first_row"', '"frist_row"', "try first_row"),
        ('"column": "B"', '"column": "A"', "listed twice"),
        ('"column": "B"', '"column": 7', "no column's letter"),
        ("}]", "}", r"not JSON \(line"),
    ],
)
def test_a_faulty_layout_file_says_what_is_wrong(old, new, message):
    with pytest.raises(TpcError, match=message):
        load_layout(VERSION_1.replace(old, new, 1))


def test_the_format_names_itself():
    data = json.loads(layout_to_json(preview_table(EXPORT).layout))
    assert (data["format"], data["version"]) == ("tpc-layout", 1)


def test_hidden_rows_count_with_a_warning(tmp_path):
    book = openpyxl.Workbook()
    for row in (["FA", "%"], ["C16:0", 20], ["C18:1", 80]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.save(tmp_path / "hidden.xlsx")
    sample = only(tmp_path / "hidden.xlsx")
    assert shares(sample.mass_percent) == {P: 20, O: 80}
    assert "hides row 2" in sample.notes[0].text


def test_cells_need_no_dialect():
    rows = [["FA", "a;b"], ["C16:0", 1.5], ["C18:0", float("nan")], ["C18:1", 4.5], [None, None]]
    assert read(Cells(rows)) == {"a;b": {P: 25, O: 75}}
