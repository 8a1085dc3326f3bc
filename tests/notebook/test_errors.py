"""Errors cross between processes whole, and ask in the words of the door that was used."""

import pickle

import pandas as pd
import pytest

import tpc

TWO_COLUMNS = pd.DataFrame({"first": ["POP"], "second one": ["SOS"]})


def raised(function, *arguments):
    with pytest.raises(tpc.TpcError) as caught:
        function(*arguments)
    return caught.value


@pytest.mark.parametrize(
    ("function", "argument", "kind"),
    [
        (tpc.batch, TWO_COLUMNS, tpc.AmbiguousInputError),
        (tpc.parse_tag, "tripalmitn", tpc.BadNameError),
        (tpc.oil_properties, {"C18:1": 50, "ricinoleic acid": 50}, tpc.TpcError),
        (tpc.oil_properties, 42, tpc.TpcError),
    ],
)
def test_an_error_pickles(function, argument, kind):
    error = raised(pickle.loads(pickle.dumps(function)), argument)
    copy = pickle.loads(pickle.dumps(error))
    assert isinstance(error, kind)
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))


def test_python_is_asked_in_keywords_that_work():
    answer = 'options=tpc.ReadOptions(name_column="second one")'
    assert answer in str(raised(tpc.batch, TWO_COLUMNS))
    (row,) = tpc.batch(TWO_COLUMNS, options=tpc.ReadOptions(name_column="second one"))
    assert row.input == "SOS"
    assert 'Choose letters="common"' in str(raised(tpc.batch, ["LLL", "POP"]))


def test_the_terminal_is_asked_in_flags(run_tpc, tmp_path):
    TWO_COLUMNS.to_csv(path := tmp_path / "two.csv", index=False)
    asked = run_tpc("batch", str(path)).err
    assert '--name-column "second one"' in asked
    assert "ReadOptions" not in asked
    assert "--name-column" not in str(raised(tpc.batch, path))
