"""The composition editor's rows: what comes from a file or a preset must come back the same."""

import pytest

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.fats.presets import PRESET_NAMES, preset
from tpc.molecules.acid import FattyAcid
from tpc.tables.samples import read_samples
from tpc.web.importing import imported
from tpc.web.samples import presets, readings, samples_of, spec_of


def typed(*rows, **options):
    return {"name": "Mine", "rows": [[*row, "", "", ""][:3] for row in rows], "options": options}


def from_text(text, **options):
    return imported({"name": "", "data": text, "options": options})


def assert_same(again, sample):
    assert again.mass_percent == pytest.approx(dict(sample.mass_percent), abs=0.002)
    left_out = [sum(part.percent for part in each.left_out) for each in (again, sample)]
    assert left_out[0] == pytest.approx(left_out[1], abs=0.002)


@pytest.mark.parametrize("name", PRESET_NAMES)
def test_a_preset_survives_being_opened_for_editing(name):
    (again,) = samples_of([spec_of(preset(name))])
    assert_same(again, preset(name))
    assert again.rule == preset(name).rule
    assert (again.sn2_mass_percent or {}) == pytest.approx(
        dict(preset(name).sn2_mass_percent or {}), abs=0.002
    )
    assert {note.code for note in again.notes} <= {"left_out"}


@pytest.mark.parametrize(
    "text",
    [
        "acid,mol %\n12:0,50\n18:1n7,30\n20:1,20\n",
        "acid,%\n16:0,60\n18:1,33\nricinoleic,4\nunknown,2\nunknown,1\n",
        "TAG,%\nβ POP,40\nβ tristearin,30\nβ trilinolein,20\nβ trilaurin,10\n",
        "TAG,%\n18:2/18:2/18:2,40\n16:0/18:1(6Z)/16:0,30\n16:0/20:0/22:1,20\n16:0/18:1t/16:0,10\n",
        "TAG,%\ntristearin,40\n18:0/4:0/18:0,30\n18:0/4:0/4:0,30\n",
    ],
)
def test_a_table_survives_being_turned_into_rows(text):
    (sample,) = read_samples(text).samples
    (again,) = samples_of(from_text(text)["samples"])
    assert_same(again, sample)
    assert getattr(again, "form", None) == getattr(sample, "form", None)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("acid,%\n16:0,50\n20:1,50\n", "isomer_assumed"),
        ("acid,area\n16:0,500\n18:1,300\n", "normalised"),
        ("acid,mol %\n16:0,50\n18:1,50\n", "by_mole"),
        ("TAG,%\nPOP + POS,60\nSOS,40\n", "co_eluting"),
        ("acid,%\n16:0,60\n18:1,33\nricinoleic,4\nunknown,2\nunknown,1\n", "left_out"),
        ("acid,A,B\n16:0,40,-5\n18:1,60,105\n", "sample_failed"),
    ],
)
def test_a_note_on_the_reading_reaches_the_sample_once_and_outlasts_an_edit(text, code):
    (spec,) = from_text(text)["samples"]
    assert [note.code for note in samples_of([spec])[0].notes].count(code) == 1
    spec["rows"][0][1] = "45"
    assert code in [note.code for note in samples_of([spec])[0].notes]


def test_one_sample_outside_the_models_fails_alone_until_it_is_let_through():
    text = "acid,Castor,Olive\nricinoleic,88,0\n18:1,12,100\n"
    table = from_text(text)
    assert [spec["name"] for spec in table["samples"]] == ["Olive"]
    (failure,) = table["failures"]
    assert failure["can_go_on"]
    assert '88 % of "Castor"' in failure["text"]
    castor, _ = samples_of(from_text(text, allow_left_out="yes")["samples"])
    assert castor.left_out[0].percent == pytest.approx(88)


def test_the_outer_positions_survive_being_turned_into_rows():
    text = "acid,sn-1,sn-2,sn-3\n16:0,70,10,20\n18:2,30,90,80\n"
    (again,) = samples_of(from_text(text)["samples"])
    assert sorted(again.sn1_mass_percent.values()) == pytest.approx([30, 70])
    assert again.sn3_mass_percent[FattyAcid(16)] == pytest.approx(20)


def test_impossible_sn2_amounts_fail_alone_only_where_they_are_used():
    # 5 % of all acids cannot fill 90 % of one position in three.
    upload = {"name": "", "data": "acid,A,A sn-2,B\n16:0,5,90,40\n18:1,95,10,60", "options": {}}
    assert len(imported(upload)["samples"]) == 2
    table = imported(upload, uses_sn2=True)
    (kept,) = samples_of(table["samples"])
    assert (kept.name, [note.code for note in kept.notes]) == ("B", ["sample_failed"])
    assert "conflict" in table["failures"][0]["text"]


def test_too_much_left_out_is_a_question_about_that_sample():
    with pytest.raises(AmbiguousInputError) as asked:
        from_text("acid,%\nricinoleic,88\n18:1,12\n")
    assert (asked.value.option, asked.value.choices[0].value) == ("allow_left_out", "yes")
    with pytest.raises(AmbiguousInputError) as asked:
        samples_of([{"name": "olive"}, typed(("ricinoleic", "88"), ("18:1", "12"))])
    assert (asked.value.option, asked.value.choices[0].value) == ("allow_left_out", "1:yes")


def test_presets_are_grouped_as_the_trade_groups_them():
    groups = {each["spec"]["name"]: each["group"] for each in presets()}
    assert sorted(groups) == sorted(PRESET_NAMES)
    assert groups["palm-stearin"] == groups["palm"] != groups["palm-kernel"]
    assert groups["palm-kernel-olein"] == groups["coconut"] == groups["babassu"] == "Lauric fats"
    assert groups["cocoa-butter"] == groups["shea"] != groups["olive"] == groups["cottonseed"]


def test_open_letters_are_a_question_and_the_answer_is_used():
    rows = ("LLL", "60"), ("OOL", "40")
    with pytest.raises(AmbiguousInputError) as asked:
        samples_of([typed(*rows)])
    assert {choice.value for choice in asked.value.choices} == {"0:tpc", "0:common"}
    (sample,) = samples_of([typed(*rows, letters="common")])
    assert all(acid.carbons == 18 for tag in sample.mass_percent for acid in tag.acids)


def test_a_comma_is_a_decimal_mark_and_unfinished_rows_wait():
    (sample,) = samples_of([typed(("16:0", "12,500"), ("18:1", "87.5"), ("18:",), ())])
    assert sorted(sample.mass_percent.values()) == pytest.approx([12.5, 87.5])


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        (typed(), "Type a fatty acid"),
        (typed(("16:0", "5"), ("16:0", "6")), "twice"),
        (typed(("16:0", "5"), ("", "6")), "no name"),
        (typed(("16:0", "-5"), ("18:1", "6")), "negative"),
        (typed(("16:0", "5"), ("olleic", "6")), "olleic"),
        (typed(("POP", "5", "3")), "no sn-2"),
        (typed(("POP", "5"), form="gamma"), "gamma"),
        (typed(("16:0", "5"), rule="sideways"), "sideways"),
        ({"name": "olvie"}, "Did you mean olive"),
    ],
)
def test_a_bad_sample_is_named_in_its_error(spec, message):
    with pytest.raises(TpcError, match=f"^{spec['name']}: .*{message}"):
        samples_of([spec])


def test_samples_get_distinct_names():
    assert [s.name for s in samples_of([{"name": "palm"}] * 2)] == ["Palm oil", "Palm oil (2)"]


def test_each_row_says_how_it_is_read():
    found = readings(["18:1", "EPA", "POP", "ricinoleic", "olleic", ""])
    texts = ["oleic", "20:5(5Z,8Z,11Z,14Z,17Z)", "", "left out", "not understood", ""]
    assert [row["text"] for row in found] == texts
    assert [row["bad"] for row in found] == [False] * 4 + [True, False]
