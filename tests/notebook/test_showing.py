"""Every result has a short repr, an HTML one, a frame like its CSV file, and a chart."""

import io
import pickle
import subprocess
import sys
from functools import cache
from xml.etree import ElementTree

import matplotlib
import pandas as pd
import pytest
from matplotlib.figure import Figure

import tpc
from tests.conftest import ROOT

MEASUREMENTS = str(ROOT / "examples/measurements.csv")
NAMES = str(ROOT / "examples/tpc2-batch.csv")

# A command, and the same in Python.
CALLS = {
    "tag POS SSS": lambda: tpc.melting_properties(["POS", "SSS"]),
    f"batch {NAMES}": lambda: tpc.batch(NAMES),
    "search --acids P,S,O": lambda: tpc.search(acids="P,S,O"),
    f"validate {MEASUREMENTS}": lambda: tpc.validate(MEASUREMENTS),
    "acid oleic": lambda: tpc.acid_properties("oleic"),
    "oil olive palm": lambda: tpc.oil_properties(["olive", "palm"]),
    "solvents olive": lambda: tpc.rank_solvents("olive"),
    "methods": tpc.compare_methods,
    "composition palm": lambda: tpc.tag_composition("palm"),
    "sfc cocoa-butter": lambda: tpc.solid_fat_content("cocoa-butter"),
    "presets": tpc.list_presets,
}
each_call = pytest.mark.parametrize("command", CALLS, ids=lambda command: command.split()[0])


@cache
def result_of(command):
    return CALLS[command]()


def arguments_of(command):
    name, _, rest = command.partition(" ")
    return [name, rest] if rest.endswith(".csv") else command.split()


def axes():
    return Figure().add_subplot()


@each_call
def test_a_frame_holds_what_the_csv_file_holds(command, run_tpc):
    written = pd.read_csv(io.StringIO(run_tpc(*arguments_of(command), "--format", "csv").out))
    frame = tpc.to_frame(result_of(command))
    assert list(frame) == list(written)
    for key in written.select_dtypes("number").dropna(axis="columns", how="all"):
        assert list(frame[key].astype(float)) == pytest.approx(list(written[key]), nan_ok=True)


@each_call
def test_reprs_are_short_and_well_formed(command):
    result = result_of(command)
    assert len(repr(result)) < 1000
    assert len(result._repr_html_()) < 100_000
    assert ElementTree.fromstring(result._repr_html_()).findall(".//td")


@each_call
def test_a_chart_from_python_and_from_the_terminal(command, run_tpc, tmp_path):
    if command == "presets":
        with pytest.raises(tpc.TpcError, match="no chart"):
            tpc.plot(result_of(command))
        return
    ax = tpc.plot(result_of(command), axes())
    assert ax.has_data()
    run_tpc(*arguments_of(command), "--plot", str(path := tmp_path / "chart.svg"))
    assert ax.get_title("left") in [text.text for text in ElementTree.parse(path).iter()]


def test_a_curve_is_drawn_from_the_results_own_numbers():
    (fat,) = result_of("sfc cocoa-butter")
    matplotlib.use("agg")
    ax = tpc.plot(fat)
    assert ax.lines[0].get_xydata().tolist() == [[p.t_c, p.sfc_percent] for p in fat.curve]
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("T, °C", "SFC, %")


@pytest.mark.parametrize(("extension", "opening"), [("png", b"\x89PNG"), ("PDF", b"%PDF")])
def test_the_extension_chooses_the_format(extension, opening, run_tpc, tmp_path):
    outcome = run_tpc("tag", "POS", "--plot", str(path := tmp_path / f"pos.{extension}"))
    assert (outcome.status, path.read_bytes()[:4]) == (0, opening)
    assert "TG 16:0/18:1(9Z)/18:0" in outcome.out


def test_a_chart_of_unknown_format_is_refused_before_the_work(run_tpc):
    outcome = run_tpc("tag", "POS", "--plot", "pos.gif")
    assert (outcome.status, outcome.out) == (2, "")
    assert ".svg, .png or .pdf" in outcome.err


def test_a_users_text_stays_text(tmp_path):
    name = r"<b>$\x$ & co"
    oils = tpc.oil_properties(pd.Series({"C18:1": 100}, name=name))
    assert name in ElementTree.fromstring(oils._repr_html_()).itertext()
    ax = tpc.plot(oils, axes())
    ax.figure.savefig(tmp_path / "chart.png")
    assert [text.get_text() for text in ax.get_legend().get_texts()] == [name]


def test_warnings_travel_with_the_repr_the_html_and_the_chart():
    result = tpc.melting_properties("LLL")
    (warning,) = (note.text for note in result.notes if note.level == "warning")
    assert "1 warning" in repr(result)
    assert warning in "".join(ElementTree.fromstring(result._repr_html_()).itertext())
    assert warning in " ".join(tpc.plot(result, axes()).texts[-1].get_text().split())


@each_call
def test_a_result_pickles(command):
    result = list(result_of(command)) if command.startswith("batch") else result_of(command)
    assert pickle.loads(pickle.dumps(result)) == result


def test_results_are_still_a_tuple():
    oils = result_of("oil olive palm")
    assert isinstance(oils, tuple)
    assert list(tpc.to_frame(oils[1:])["sample"]) == ["palm"]


def test_a_missing_quantity_is_nan_in_a_column_of_numbers():
    column = tpc.to_frame(result_of("oil olive palm"))["log_kow"]
    assert column.dtype == float
    assert column.isna().all()


def test_results_of_two_kinds_are_refused():
    with pytest.raises(tpc.TpcError, match="one kind"):
        tpc.to_frame([tpc.acid_properties("oleic"), tpc.melting_properties("POP")])


@pytest.mark.parametrize(("function", "package"), [("to_frame", "pandas"), ("plot", "matplotlib")])
def test_a_missing_extra_is_named(function, package, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(tpc.TpcError, match=f"pip install {package}"):
        getattr(tpc, function)(tpc.melting_properties("POP"))


def test_nothing_is_imported_before_it_is_needed():
    script = """
import sys, tpc
assert {m for m in sys.modules if m.startswith("tpc")} == {"tpc", "tpc.core", "tpc.core.version"}
tpc.plot, tpc.to_frame, tpc.oil_properties(["olive"])._repr_html_()
assert not {"pandas", "matplotlib"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_the_entries_of_a_batch_have_its_table():
    batch = tpc.batch("lot,TAG\nA1,PPP\nA2,PXP")
    assert tpc.to_frame(list(batch)).equals(tpc.to_frame(batch))


@pytest.mark.parametrize("other", [{"model": "wesdorp-b"}, {"letters": "common"}])
def test_batches_in_one_table_keep_their_own_numbers(other):
    ways = [{"letters": "tpc"}, {"letters": "tpc"} | other]
    frame = tpc.to_frame([tpc.batch(["PLP"], **way) for way in ways])
    alone = [tpc.melting_properties("PLP", **way).forms.beta.tm_c for way in ways]
    assert list(frame["beta_tm_c"]) == alone
