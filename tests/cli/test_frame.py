"""What every command shares: output files, exit status, and unfriendly consoles."""

import json
import os
import subprocess
import sys

import pytest

from tests.conftest import ROOT
from tpc.cli.arguments import COMMANDS


def run_process(*arguments, environment=None, **streams):
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=ROOT,
        env=os.environ | (environment or {}),
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams,
    )


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_and_the_output_flags(run_tpc, command):
    outcome = run_tpc(command, "--help")
    assert outcome.status == 0
    assert "--format" in outcome.out
    assert "-o " in outcome.out


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ((), "tpc tag POS"),
        (("tags", "POS"), "Did you mean tag?"),
        (("tag", "POS", "--model", "wesdrop-b"), "Did you mean wesdorp-b?"),
        (("tag", "POS", "-o", "out.xls"), "End it in .csv"),
        (("tag", "POS", "-o", "out.xlsx", "--format", "csv"), "does not match"),
        (("tag", "POS", "-o", "no/such/folder/out.csv"), "Cannot write"),
    ],
)
def test_unusable_input(run_tpc, arguments, advice):
    outcome = run_tpc(*arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert advice in outcome.err


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.json", b"["), ("a.CSV", b"input,"), ("a.xlsx", b"PK"), ("a.txt", b"POS = TG")],
)
def test_the_extension_chooses_the_format(run_tpc, tmp_path, name, start):
    assert run_tpc("tag", "POS", "-o", tmp_path / name).out == ""
    assert (tmp_path / name).read_bytes().startswith(start)


def test_terminal_escapes_in_a_name_stay_text(run_tpc):
    assert "\x1b" not in run_tpc("tag", "\x1b[2Jx").err


def test_ctrl_c(run_tpc, monkeypatch):
    def interrupt(args):
        raise KeyboardInterrupt

    monkeypatch.setattr("tpc.cli.commands.tag.run", interrupt)
    outcome = run_tpc("tag", "POS")
    assert (outcome.status, outcome.err) == (130, "Interrupted.\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_names_from_standard_input(encoding):
    names = "PPP\r\n\r\nSSS\n".encode(encoding)
    done = run_process("-m", "tpc", "tag", "-", "--format", "json", input=names)
    assert [entry["input"] for entry in json.loads(done.stdout)] == ["PPP", "SSS"]


@pytest.mark.parametrize("output_format", ["table", "json", "csv"])
def test_a_closed_pipe_ends_quietly(output_format):
    reader, writer = os.pipe()
    os.close(reader)
    done = run_process("-m", "tpc", "tag", "POS", "--format", output_format, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_no_standard_streams_at_all(run_tpc, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.setattr("sys.stdin", None)
        patch.setattr("sys.stdout", None)
        assert run_tpc("tag", "POS", "-o", tmp_path / "pos.csv").status == 0
        assert "empty" in run_tpc("batch", "-").err


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_console_that_is_not_utf8(encoding):
    done = run_process(
        "-m", "tpc", "tag", "POS", "--explain", environment={"PYTHONIOENCODING": encoding}
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"beta'" in done.stdout
    assert b"?" not in done.stdout


def test_one_tag_loads_no_heavy_library():
    script = (
        "import sys, tpc, tpc.cli; tpc.melting_properties('POS'); tpc.cli.main(['tag', 'POS']); "
        "sys.exit(', '.join({'numpy', 'scipy', 'openpyxl'} & set(sys.modules)) or 0)"
    )
    done = run_process("-c", script)
    assert (done.returncode, done.stderr) == (0, b"")
