"""The files in faults/, which 1.0.0 got wrong: as guessed, and from layouts written out here."""

from pathlib import Path

import pytest

from tests.tables.helpers import L, O, P, S, shares
from tpc.api.batch import FailedRow, batch
from tpc.core.errors import TpcError
from tpc.tables.curves import one_curve, read_curves
from tpc.tables.grid import column_letter
from tpc.tables.measurements import read_measurements
from tpc.tables.options import ReadOptions
from tpc.tables.samples import read_samples

LN = "18:3(9Z,12Z,15Z)"
OIL = {P: 11, S: 4, O: 25, L: 60}
PALM = {P: 44, S: 4.5, O: 40, L: 11.5}
COCOA = {P: 25, S: 35, O: 37, L: 3}


def fault(number):
    (path,) = (Path(__file__).parent / "faults").glob(f"{number:02}-*")
    return path


def block(roles, header=(1,), names=None, **more):
    """``roles`` has a word for each column; a dash leaves one unused."""
    columns = [
        {"column": column_letter(i), "role": "unused" if role == "-" else role}
        for i, role in enumerate(roles.split())
    ]
    for column, name in zip(
        (c for c in columns if c["role"] == "amounts"), names or (), strict=False
    ):
        column["name"] = name
    return {"header_rows": list(header), "first_row": header[-1] + 1, "columns": columns, **more}


def layout(*blocks, kind="acid_profile", **more):
    blocks = [block(each) if isinstance(each, str) else each for each in blocks]
    return {"format": "tpc-layout", "version": 1, "kind": kind, "blocks": blocks, **more}


def across(*blocks, **more):
    return layout(*blocks, orientation="across", **more)


def amounts(count):
    return " amounts" * count


FOUR = ("16:0", "18:0", "18:1", "18:2")
ONE, TWO = "names amounts", "names amounts amounts"
WITH_SN2, TIMED = "names amounts sn-2", "names - amounts"

# The number of samples, the first of them, and a layout.
SAMPLES = {
    4: (1, {"POP": 20, "POS": 45, "SOS": 35}, layout(ONE, kind="tag_composition")),
    5: (2, {P: 12, O: 78, L: 10}, across("label - -" + amounts(3))),
    7: (2, {P: 12.5, S: 3.5, O: 74, L: 10}, across("label" + amounts(4), separator="semicolon")),
    8: (3, {P: 700 / 97, S: 500 / 97, O: 3000 / 97, L: 5500 / 97}, layout("names" + amounts(3))),
    9: (1, {P: 40, O: 50, L: 5, "16:4(6Z,9Z,12Z,15Z)": 5}, across("label" + amounts(3))),
    10: (1, COCOA, layout(WITH_SN2 + " -")),
    11: (1, {P: 24.2, S: 6, O: 48.8, L: 21}, layout(ONE + " - - -")),
    12: (1, COCOA, layout(WITH_SN2)),
    13: (2, {P: 25, S: 15, O: 60}, layout(block(WITH_SN2, [2], last_row=6), block(WITH_SN2, [9]))),
    14: (
        2,
        {P: 10, S: 5, O: 30, L: 55},
        layout(block(WITH_SN2, [2], last_row=7), block(WITH_SN2, [9])),
    ),
    15: (
        3,
        {P: 10, O: 30, L: 60},
        layout(block(TIMED, [2], last_row=5), block(TIMED, [7], last_row=9), block(TIMED, [11])),
    ),
    18: (2, OIL, across("label" + amounts(4))),
    19: (1, OIL, across("label" + amounts(4))),
    20: (1, OIL, across(block("label" + amounts(4), names=FOUR))),
    21: (1, OIL, across("label" + amounts(4))),
    22: (3, {P: 12, S: 3, O: 75, L: 10}, across("label -" + amounts(4))),
    23: (1, {P: 35, S: 12, O: 50, "18:1(6E)": 1, "18:1(7E)": 1, "18:1(8E)": 1}, layout(ONE)),
    24: (1, {P: 20, O: 40, L: 25, LN: 15}, layout(ONE)),
    25: (1, {"12:0": 60, "13:0": 0.5, "14:0": 24.5, O: 15}, layout(ONE, separator="spaces")),
    26: (
        2,
        {P: 30, "16:1(9Z)": 2, S: 13, O: 55},
        layout(block(TWO, marks=[{"number": 3, "role": "data", "name": "16:1 cis-9"}])),
    ),
    28: (2, OIL, across("label" + amounts(5))),
    29: (2, {P: 40, O: 45, L: 15}, layout(block(TWO, last_row=4))),
    30: (2, {P: 30, O: 70}, across(block("label amounts - amounts -", [1, 2]))),
    31: (
        4,
        {"POP": 20, "POS": 45, "SOS": 30, "SJO": 2.5, "OOO": 2.5},
        layout(
            block("names" + amounts(4), [3], last_row=7), kind="tag_composition", separator="slash"
        ),
    ),
    33: (1, OIL, layout("names - - amounts")),
    34: (2, {P: 40, O: 45, L: 15}, layout(block(TWO, marks=[{"number": 5}]))),
    41: (1, PALM, layout(ONE)),
    42: (1, PALM, layout(ONE)),
}
OPTIONS = {15: {"column": "Площадь (%)"}, 28: {"keep_going": True}, 34: {"ignore": "T3"}}


@pytest.fixture(params=["guessed", "explicit"])
def options(request):
    def made(explicit, **given):
        if request.param == "guessed":
            return ReadOptions(**given)
        return ReadOptions(layout=explicit, keep_going=given.get("keep_going", False))

    return made


@pytest.mark.parametrize("number", SAMPLES)
def test_samples(options, number):
    count, first, explicit = SAMPLES[number]
    samples = read_samples(fault(number), options(explicit, **OPTIONS.get(number, {}))).samples
    assert len(samples) == count
    assert shares(samples[0].mass_percent) == pytest.approx(first)
    assert "numbers_unused" not in [note.code for note in samples[0].notes]


@pytest.mark.parametrize(
    ("number", "middle"), [(12, {P: 3, S: 2, O: 87, L: 8}), (13, {P: 65, S: 5, O: 30})]
)
def test_sn2_joins_the_whole_fat(options, number, middle):
    first = read_samples(fault(number), options(SAMPLES[number][2])).samples[0]
    assert shares(first.sn2_mass_percent) == pytest.approx(middle)


def test_strict_ooxml_with_codes_as_times(options):
    (sample,) = read_samples(fault(40), options(layout(ONE))).samples
    assert {P, O, "24:0", "26:0"} <= set(shares(sample.mass_percent))


@pytest.mark.parametrize(
    ("number", "kind", "message"),
    [
        (1, "tag_composition", "different molecules"),
        (36, "acid_profile", 'Did you mean "margaroleic 17:1"'),
        (37, "acid_profile", "cell B4, that was never computed"),
        (39, "acid_profile", "cell B4, that was never computed"),
    ],
)
def test_refusals(options, number, kind, message):
    with pytest.raises(TpcError, match=message):
        read_samples(fault(number), options(layout(ONE, kind=kind), letters="common"))


@pytest.mark.parametrize(
    ("number", "roles", "computed", "failed"),
    [
        (2, "names", ["18:2/18:2/18:2", "16:0/18:2/16:0"], 1),
        (3, "names", ["16:0/18:1/16:0"], 3),
        (4, "names -", ["16:0/18:1/16:0", "16:0/18:1/18:0", "18:0/18:1/18:0"], 0),
        (6, "names - -", ["16:0/18:1/18:1"] * 2, 4),
        (16, "names -", 2, 600),
        (17, "names -", [], 3),
        (32, "names -", ["16:0/18:1/18:2", "16:0/16:0/18:1"], 0),
    ],
)
def test_lists(options, number, roles, computed, failed):
    entries = list(batch(fault(number), options=options(layout(roles, kind="tag_list"))))
    good = [entry for entry in entries if not isinstance(entry, FailedRow)]
    codes = [e.name[3:].replace("(9Z,12Z)", "").replace("(9Z)", "") for e in good]
    assert (len(codes) if isinstance(computed, int) else codes) == computed
    assert len(entries) - len(good) == failed


def test_odd_chains_run_together(options):
    found = read_measurements(fault(27), options(layout("names tm", kind="measurements")))
    assert [(m.tag.acyl_carbons, m.tm_c) for m in found.measurements] == [
        (48, 66),
        (45, 55),
        (51, 64),
    ]


def test_measurements_that_were_never_computed(options):
    with pytest.raises(TpcError, match="cell C2, that was never computed"):
        read_measurements(fault(38), options(layout("names form tm", kind="measurements")))


def test_one_of_many_curves_can_be_chosen(options):
    explicit = across("label label" + " solids" * 4, kind="curves")
    with pytest.raises(TpcError, match=r"holds 3.*curve="):
        one_curve(read_curves(fault(35), options(explicit)))
    for wanted in ("2 B", "2", "b"):
        (curve,) = read_curves(fault(35), ReadOptions(curve=wanted)).curves
        assert curve.points == ((10, 60), (20, 30), (30, 11), (40, 2))


def test_the_question_on_many_curves_is_short():
    table = "lot,t10,t20\n" + "".join(f"lot {n},55,25\n" for n in range(650))
    with pytest.raises(TpcError, match="holds 650") as asked:
        one_curve(read_curves(table))
    assert len(str(asked.value)) < 400
