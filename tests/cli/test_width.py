"""Results fit a terminal of 80 columns."""

import io
import sys

import pytest
from rich.text import Text

from tests.conftest import ROOT
from tpc.cli import main


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    "command",
    [
        "acid DHA --temperature 60",
        "oil butter --basis acids --temperature 60",
        "oil butter --model alhanif",
        "solvents olive --radius 5",
        "methods",
        "presets",
        "composition flaxseed",
        "sfc palm --temperatures 20 --fractionate-at 20",
        "validate examples/measurements.csv",
        "validate examples/measurements.csv --model zeberg",
    ],
)
def test_no_line_is_wider(command, monkeypatch):
    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr(sys, "stdout", terminal := Terminal())
    assert main(command.split()) == 0
    assert max(map(len, Text.from_ansi(terminal.getvalue()).plain.splitlines())) <= 80
