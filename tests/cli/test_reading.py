"""``tpc read`` and ``--layout``; samples that fail alone; running out of memory, and SIGTERM."""

import os
import signal
from pathlib import Path

import pytest

from tpc.api.oil import oil_properties
from tpc.core.errors import TpcError
from tpc.tables import writing
from tpc.tables.options import ReadOptions

FAULTS = Path(__file__).parents[1] / "tables" / "faults"
CASTOR = FAULTS / "28-one-sample-sinks-all.csv"


@pytest.fixture
def file(tmp_path):
    def written(text, name="in.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return written


def test_read_marks_the_roles_on_the_rows(run_tpc, file):
    outcome = run_tpc("read", file("Name,RT,Olive\nC16:0,14.8,20\nC18:1,19.6,80\nTotal,,100"))
    lines = [" ".join(line.split()) for line in outcome.out.splitlines()]
    assert outcome.status == 0
    assert "[names] [not used: times] [amounts of Olive]" in lines
    assert "4 Total 100 not used: a total or subtotal" in lines


def test_a_question_is_shown_on_the_rows_and_settled_by_a_saved_layout(run_tpc, file, tmp_path):
    table, saved = file("FA,x,y\nC16:0,14,3000\nC18:1,19,7000"), tmp_path / "layout.json"
    assert "tpc read FILE" in run_tpc("oil", table).err
    asked = run_tpc("read", table)
    assert (asked.status, "C18:1" in asked.out, "--column y" in asked.err) == (2, True, True)
    assert (
        run_tpc("read", table, "--role", "x=unused", "--role", "C=amounts:Lot", "-o", saved).status
        == 0
    )
    (oil,) = run_tpc("oil", table, "--layout", saved, "--format", "json").json
    (plain,) = run_tpc("oil", file("C16:0,30\nC18:1,70", "b.csv"), "--format", "json").json
    assert (oil["sample"], oil["iodine_value"]) == ("Lot", pytest.approx(plain["iodine_value"]))


@pytest.mark.parametrize(
    ("command", "table"),
    [
        (["batch"], "lot,TAG\nA,POP"),
        (["validate"], "TAG,form,Tm\nPPP,beta,66"),
        (["solvents"], "FA,%\nC18:1,100"),
        (["composition"], "FA,%\nC18:1,100"),
        (["sfc", "--temperatures", "20"], "TAG,%\nPOP,100"),
        (["blend", "palm", "olive", "--target"], "T,SFC\n10,30\n20,12"),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_every_command_applies_a_layout(run_tpc, file, tmp_path, command, table):
    saved = tmp_path / "layout.json"
    assert run_tpc("read", file(table), "-o", saved).status == 0
    assert run_tpc(*command, file(table), "--layout", saved).status in (0, 1)
    misfit = run_tpc(*command, file("Zzz,Yyy" + table[table.index("\n") :]), "--layout", saved)
    assert (misfit.status, "does not fit" in misfit.err) == (2, True)


@pytest.mark.parametrize(
    "command", [["oil"], ["solvents"], ["composition"], ["sfc", "--temperatures", "20"]], ids=str
)
def test_one_bad_sample_fails_alone(run_tpc, command):
    outcome = run_tpc(*command, CASTOR, "--format", "json")
    assert outcome.status == 1
    assert [each["sample"] for each in outcome.json] == ["Seed A", "Fruit C"]
    assert 'error: "Bean B" was not computed' in outcome.err
    assert "sample_failed" in [note["code"] for note in outcome.json[0]["notes"]]


@pytest.mark.parametrize("command", ["oil", "composition"])
def test_a_file_of_one_bad_sample_fails_alone_among_other_sources(run_tpc, file, command):
    castor = file("FA,Castor\nRicinoleic,90\nC18:1,10")
    outcome = run_tpc(command, castor, "olive", "--format", "json")
    assert (outcome.status, len(outcome.json), "Castor" in outcome.err) == (1, 1, True)
    assert run_tpc(command, castor).status == run_tpc(command, castor, castor).status == 2


@pytest.mark.parametrize(
    "arguments",
    [["composition", CASTOR, "--blend", "50,50"], ["blend", CASTOR, "--target", "10:30,20:10"]],
    ids=["--blend", "blend"],
)
def test_no_sample_vanishes_from_a_blend(run_tpc, arguments):
    outcome = run_tpc(*arguments)
    assert (outcome.status, outcome.out, "Bean B" in outcome.err) == (2, "", True)


def test_the_library_raises_unless_told_to_keep_going():
    with pytest.raises(TpcError, match="Bean B"):
        oil_properties(CASTOR)
    oils = oil_properties(CASTOR, options=ReadOptions(keep_going=True))
    assert [oil.sample for oil in oils] == ["Seed A", "Fruit C"]
    assert any("Bean B" in note.text for note in oils[0].notes if note.level == "warning")


def interrupted(run_tpc, file, monkeypatch, mishap):
    """The outcome of a batch that meets ``mishap`` while it writes, and the files then left."""
    table, target = file("POP\nSOS"), file("earlier", "out.csv")
    monkeypatch.setattr(writing, "_write_csv", lambda _, text: (text.write("part"), mishap()))
    outcome = run_tpc("batch", table, "-o", target)
    return outcome, {
        path.name: path.read_text() for path in target.parent.iterdir() if path != table
    }


def test_running_out_of_memory_is_a_clear_message(run_tpc, file, monkeypatch):
    outcome, left = interrupted(run_tpc, file, monkeypatch, lambda: bytearray(2**62))
    assert (outcome.status, left) == (2, {"out.csv": "earlier"})
    assert "Ran out of memory" in outcome.err


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal to catch")
def test_sigterm_leaves_no_partial_file(run_tpc, file, monkeypatch):
    outcome, left = interrupted(
        run_tpc, file, monkeypatch, lambda: signal.raise_signal(signal.SIGTERM)
    )
    assert (outcome.status, left) == (143, {"out.csv": "earlier"})
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
