"""The library takes what a notebook holds, and refuses anything else with a TpcError."""

import inspect
import io
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import tpc
from tests.conftest import ROOT

ACIDS = {"C16:0": 20.0, "C18:1": 80.0}
SERIES = pd.Series(ACIDS)
LONG = pd.DataFrame({"acid": list(ACIDS), "mass %": list(ACIDS.values())})
WIDE = pd.DataFrame([ACIDS, {"C16:0": 50, "C18:1": 50}], index=["A", "B"])
PAIR = [{"SSS": 100}, {"OOO": 100}]

ONE_OIL = {
    "Series": SERIES,
    "float32": SERIES.astype("float32"),
    "nullable": LONG.convert_dtypes(),
    "with a gap": pd.Series({**ACIDS, "C18:2": np.nan}),
    "long": LONG,
    "filtered": pd.concat([LONG, LONG], ignore_index=True).iloc[2:],
    "indexed": LONG.set_index("acid"),
    "no headings": pd.DataFrame(list(ACIDS.items())),
    "one row": WIDE.iloc[:1],
    "columns": LONG.to_dict("list"),
    "to_dict": LONG.to_dict(),
    "records": LONG.to_dict("records"),
    "array": LONG.to_numpy(),
    "pairs": list(ACIDS.items()),
    "NumPy values": {np.str_(name): np.int64(amount) for name, amount in ACIDS.items()},
    "decimals": {name: Decimal(amount) for name, amount in ACIDS.items()},
    "molecules": {tpc.parse_acid(name).acid: amount for name, amount in ACIDS.items()},
    "stream": io.StringIO(LONG.to_csv(index=False)),
}


@pytest.mark.parametrize("shape", ONE_OIL)
def test_one_oil_in_any_shape(shape):
    (oil,) = tpc.oil_properties(ONE_OIL[shape])
    assert (oil.saturated_percent, oil.monounsaturated_percent) == pytest.approx((20, 80))


@pytest.mark.parametrize(
    "table", [WIDE, WIDE.T, WIDE.to_dict(), WIDE.T.to_dict(), [WIDE.loc["A"], WIDE.loc["B"]]]
)
def test_samples_keep_their_names(table):
    found = {oil.sample: oil.saturated_percent for oil in tpc.oil_properties(table)}
    assert found == pytest.approx({"A": 20, "B": 50})


def test_the_name_of_a_series_is_read_as_a_heading():
    (oil,) = tpc.oil_properties(SERIES.rename("mol %"))
    assert [acid.mole_percent for acid in oil.composition] == pytest.approx([20, 80])


@pytest.mark.parametrize(
    "names",
    [
        ["POP", "SOS"],
        np.array(["POP", "SOS"]),
        pd.Series(["POP", "SOS"]),
        pd.Series(["POP", "SOS"], dtype="category", index=[7, 9]),
        pd.DataFrame({"TAG": ["POP", "SOS"]}),
        [tpc.parse_tag("POP"), tpc.melting_properties("SOS")],
    ],
)
def test_names_in_any_shape(names):
    expected = ["TG 16:0/18:1(9Z)/16:0", "TG 18:0/18:1(9Z)/18:0"]
    assert [entry.name for entry in tpc.batch(names)] == expected
    assert [result.name for result in tpc.melting_properties(names)] == expected
    assert tpc.melting_arrays(names).molar_mass_g_mol == pytest.approx([833.4, 889.5], abs=0.1)


@pytest.mark.parametrize("missing", [None, np.nan, pd.NA])
def test_a_missing_name_is_neither_dropped_nor_read_as_the_tag_nan(missing):
    names = pd.Series(["POP", missing, "SOS"], dtype=object)
    assert [isinstance(row, tpc.FailedRow) for row in tpc.batch(names)] == [False, True, False]
    with pytest.raises(tpc.TpcError, match=r"Item 1.* is missing"):
        tpc.melting_arrays(names)
    with pytest.raises(tpc.TpcError, match="tag cannot be"):
        tpc.melting_properties(names)


def test_a_batch_keeps_the_other_columns():
    frame = tpc.to_frame(tpc.batch(pd.DataFrame({"lot": ["007", "b"], "TAG": ["PPP", "OOO"]})))
    assert frame[["input", "lot"]].to_numpy().tolist() == [["PPP", "007"], ["OOO", "b"]]


def test_a_frame_of_measurements_gives_what_its_file_gives():
    path = ROOT / "examples/measurements.csv"
    assert tpc.validate(pd.read_csv(path)).errors == tpc.validate(path).errors


def test_results_go_back_in():
    composition = tpc.tag_composition(ACIDS, rule="random")
    for fat in (composition, composition[0], tpc.to_frame(composition), tpc.oil_properties(ACIDS)):
        assert tpc.oil_properties(fat)[0].saturated_percent == pytest.approx(20)
    assert len(tpc.batch(composition)) == len(tpc.melting_arrays(composition).tm_c) == 6
    assert len(tpc.batch(tpc.search(acids="P, S"))) == 6
    # Triolein takes up 3 × 253.8 g of iodine for 885.4 g.
    (triolein,) = tpc.oil_properties(tpc.melting_properties("OOO"))
    assert triolein.iodine_value == pytest.approx(86.0, abs=0.05)


def test_an_oil_passed_on_keeps_how_its_acids_are_placed():
    assert tpc.tag_composition(tpc.oil_properties("lard")) == tpc.tag_composition("lard")


@pytest.mark.parametrize(
    "target",
    [
        pd.Series({10: 30, 20: 30}),
        pd.DataFrame({"t_c": [10, 20], "sfc": [30, 30]}),
        pd.Series([30, 30], pd.Index([10, 20], name="t_c"), name="sfc"),
        np.array([[10, 30], [20, 30]]),
        {np.int64(10): [29.9, 30.1], 20: np.float32(30)},
    ],
)
def test_a_target_in_any_shape(target):
    blend = tpc.best_blend(PAIR, target, form="beta", method="equilibrium")
    assert [point.t_c for point in blend.curve] == [10, 20]
    assert blend.fats[0].mass_percent == pytest.approx(30, abs=1)


def test_what_would_be_misread_is_refused():
    with pytest.raises(tpc.TpcError, match="count its rows"):
        tpc.best_blend(PAIR, pd.Series([50, 30, 10]))
    with pytest.raises(tpc.TpcError, match="in order, not by label"):
        tpc.tag_composition(WIDE, blend=pd.Series({"B": 1, "A": 2}))
    with pytest.raises(tpc.TpcError, match="given twice"):
        tpc.best_blend(PAIR, [(10, 30), (10, 20)])
    with pytest.raises(tpc.TpcError, match="differ in length"):
        tpc.melting_arrays(["POP"], cis=[[1, 2], [3]])


def test_numpy_numbers_leave_no_trace():
    (fat,) = tpc.solid_fat_content({"PPP": 100}, temperatures_c=np.arange(10, 30, 10))
    (oil,) = tpc.oil_properties(ACIDS, temperature_c=np.float32(40))
    assert [(type(t_c), t_c) for t_c in (fat.curve[1].t_c, oil.t_c)] == [(float, 20), (float, 40)]


FUNCTIONS = [name for name in tpc.__all__ if inspect.isfunction(getattr(tpc, name))]
NONSENSE = [object(), 3 + 4j, [object()], {object(): object()}, pd.NA, pd.Series([object()]), int]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_nonsense_in_any_argument_is_a_tpc_error(name):
    function = getattr(tpc, name)
    parameters = inspect.signature(function).parameters.values()
    # Arguments are checked in order, so the others need not make sense.
    others = {each.name: "olive" for each in parameters if each.default is each.empty}
    for parameter in parameters:
        for value in NONSENSE[: -1 if parameter.name == "progress" else None]:
            given = {parameter.name: value}
            with pytest.raises(tpc.TpcError):
                function(**given | others | given)


CURVES = pd.DataFrame({"palm": [50, 22, 8], "lard": [38, 20, 4]}, index=[10, 20, 30])


@pytest.mark.parametrize(
    "measured",
    [
        CURVES,
        CURVES.iloc[::-1],
        CURVES["palm"],
        CURVES.reset_index(names="T, °C").set_axis([2, 5, 9]),
    ],
)
def test_measured_curves_may_be_indexed_by_temperature(measured):
    (palm,) = tpc.solid_fat_content("palm", measured=measured, temperatures_c=[10, 20, 30])
    assert [point.sfc_percent for point in palm.curve] == pytest.approx([50, 22, 8], abs=0.1)


def test_the_lows_of_a_target_are_never_taken_for_its_temperatures():
    bands = pd.DataFrame({"low": [20, 8], "high": [40, 34]}, index=[10, 20])
    curve = tpc.best_blend(PAIR, bands, recipes=1).curve
    assert [(point.t_c, point.target_low_percent) for point in curve] == [(10, 20), (20, 8)]
    with pytest.raises(tpc.TpcError, match="need a column of temperatures"):
        tpc.best_blend(PAIR, bands.reset_index(drop=True))


def test_an_index_and_a_column_that_may_both_be_temperatures_are_refused():
    picked = pd.DataFrame({"x": [10, 20, 30], "palm": [50, 22, 8]}, index=[0, 2, 4])
    with pytest.raises(tpc.TpcError, match="not clear which holds the temperatures"):
        tpc.solid_fat_content("palm", measured=picked)


def test_my_fats_serve_as_measured_curves():
    book = tpc.my_fats()
    t_c, percent = book.samples[0].measured_sfc[0]
    (palm,) = tpc.solid_fat_content("palm", measured=book, temperatures_c=[t_c])
    assert palm.curve[0].sfc_percent == pytest.approx(percent, abs=0.1)


def test_a_recipe_serves_as_a_fat_and_as_a_table():
    blend = tpc.best_blend(PAIR, {20: 30}, prices=[2, np.nan])
    assert blend.cost is None
    for source in (blend, blend.recipes[0]):
        (melted,) = tpc.solid_fat_content(source, temperatures_c=[20])
        assert melted.curve[0].sfc_percent == pytest.approx(blend.curve[0].sfc_percent)
    (oil,) = tpc.oil_properties(blend)
    assert oil.saturated_percent == pytest.approx(blend.saturated_percent)
    shares = [fat.mass_percent for recipe in blend.recipes for fat in recipe.fats]
    assert list(tpc.to_frame(blend.recipes)["mass_percent"]) == shares


def test_several_molecules_may_be_given_by_keyword():
    assert [each.input for each in tpc.melting_properties(tag=["POP", "SOS"])] == ["POP", "SOS"]


def test_a_dict_gives_its_keys_as_temperatures():
    (result,) = tpc.solid_fat_content({"PPP": 100}, temperatures_c={10: 99, 20: 98})
    assert [point.t_c for point in result.curve] == [10, 20]
