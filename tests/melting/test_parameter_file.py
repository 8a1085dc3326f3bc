"""Parameter files: what is written is read back, and a damaged one is refused in words."""

import json

import pytest

from tests.conftest import ROOT
from tpc.api.fit import fit
from tpc.api.models import resolve_model
from tpc.api.tag import melting_properties
from tpc.core.errors import TpcError
from tpc.melting.parameter_file import load_parameters, parameter_text
from tpc.melting.registry import get_model


def text_of(name):
    return parameter_text(get_model(name), None)


@pytest.mark.parametrize("name", ["ordered", "wesdorp-a", "wesdorp-b", "seilert-1", "seilert-2"])
def test_a_written_model_gives_the_same_values_and_says_whose_they_are(name, tmp_path):
    path = tmp_path / "mine.json"
    path.write_text(text_of(name), "utf-8")
    for tag in ("PPS", "OLiLn", "ElSEl", "17-17-17"):
        own, built_in = (melting_properties(tag, model=model) for model in (str(path), name))
        assert own.forms == built_in.forms
        assert own.model.startswith("mine.json (")
        assert own.notes[0].code == "own_parameters"
        assert own.notes[1:] == built_in.notes


def test_a_version_1_file_keeps_its_numbers_under_a_warning_and_can_be_refitted(tmp_path):
    old = ROOT / "tests/release/1.0.0/parameters/from-ordered.json"
    result = melting_properties("tripetroselinin", model=old)
    # As 1.0.0 gave it: 5 ± 7 °C.
    assert [round(end) for end in result.forms.beta.tm_interval_c] == [-3, 12]
    assert [n.code for n in result.notes if n.level == "warning"] == ["outside_fitted_range"]
    fit("tag,form,tm_c\nPPP,beta,66", model=old, output=tmp_path / "new.json")
    assert melting_properties("tripetroselinin", model=tmp_path / "new.json").forms == result.forms


def test_the_name_follows_the_numbers_and_not_the_encoding():
    text = text_of("wesdorp-b")
    resaved = text.replace("\n", "\r\n")
    files = [text.encode(), resaved.encode("utf-8-sig"), resaved.encode("utf-16")]
    (name,) = {load_parameters(data, "a.json").name for data in files}
    assert load_parameters(text.replace("-31.95", "-32").encode(), "a.json").name != name


@pytest.mark.parametrize(
    ("model", "path", "value", "message"),
    [
        ("ordered", ["format"], "other", '"format" is not'),
        ("ordered", ["format_version"], 3, "Update TPC"),
        ("ordered", ["equations"], ["ordered"], '"equations" must be one of'),
        ("ordered", ["references"], [3], '"references" must be'),
        ("ordered", ["melting"], None, 'no table "melting"'),
        ("ordered", ["melting", "odd"], [1, 2], "three numbers"),
        ("ordered", ["melting", "even"], [0, 0, 0], "do not use"),
        ("ordered", ["entropy", "cis"], [0, 1e3, 0], "from -10 to 10"),
        ("ordered", ["dh_half_widths", "saturated"], [0.1, 0.1, 1.5], "from 0 to 0.95"),
        ("ordered", ["format_version"], True, "Update TPC"),
        ("ordered", ["pinning"], [], 'no table "pinning"'),
        ("ordered", ["pinning", "acids"], ["oleik"], '"acids" must list'),
        ("ordered", ["pinning", "bent", "least"], [8], "7 numbers"),
        ("ordered", ["pinning", "melting", "rate"], -1, "a number from 0"),
        ("ordered", ["pinning", "melting", "beta", "length"], [1], "24 numbers"),
        ("ordered", ["pinning", "entropy", "well_measured", "PPP"], "gamma", "crystal forms"),
        ("wesdorp-b", ["parameters", "h0"], [1, float("nan"), 1], "three numbers"),
        ("wesdorp-b", ["parameters", "h0"], [1, "2", True], "three numbers"),
        ("wesdorp-b", ["parameters", "k"], [1, 0, 1], "cannot be 0"),
        ("wesdorp-b", ["pair_rule"], "mean", '"pair_rule" must be'),
        ("wesdorp-b", ["guessed"], {"k": ["alpha"]}, '"guessed" must'),
    ],
)
def test_a_damaged_file_is_refused(model, path, value, message):
    document = holder = json.loads(text_of(model))
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = value
    with pytest.raises(TpcError, match=message):
        load_parameters(json.dumps(document).encode(), "a.json")


@pytest.mark.parametrize(
    "data",
    [b"", b"tag,form\n", b"[1]", b"\xff\xfe\x00", b"[" * 100_000, b" " * 1_000_001],
    ids=["empty", "csv", "list", "binary", "deep", "huge"],
)
def test_another_kind_of_file_is_refused(data):
    with pytest.raises(TpcError, match="as a parameter file"):
        load_parameters(data, "a.json")


def test_a_missing_file_is_told_from_a_mistyped_name():
    with pytest.raises(TpcError, match="Cannot read the parameter file"):
        resolve_model("absent.json")
    with pytest.raises(TpcError, match="Did you mean ordered"):
        resolve_model("orderd")
