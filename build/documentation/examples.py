"""The worked examples: their commands are run, and give the pages their output and figures."""

import io
import os
import re
import shlex
import shutil
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from matplotlib import rc_context

from toolchain.project import ROOT
from tpc.cli import main

# A command in a console block, and the lines that are shown under it.
_COMMAND = re.compile(r"^\$ (tpc .*)\n((?:(?!\$ |```).*\n)*)", re.MULTILINE)
_CUT = "..."


def renew_example(page: Path, figures: Path) -> None:
    """Each ``--plot NAME.svg`` on the page becomes ``figures/NAME.svg``."""
    with (
        TemporaryDirectory() as folder,
        chdir(folder),
        # An SVG would otherwise hold today's date and random identifiers.
        patch.dict(os.environ, SOURCE_DATE_EPOCH="0", COLUMNS="100"),
        rc_context({"svg.hashsalt": page.name}),
    ):
        shutil.copytree(ROOT / "examples", "examples")
        text = _COMMAND.sub(_with_output, page.read_text(encoding="utf-8"))
        for figure in Path().glob("*.svg"):
            shutil.copyfile(figure, figures / figure.name)
    page.write_text(text, encoding="utf-8", newline="\n")


def _with_output(example: re.Match[str]) -> str:
    """Output that ends in "..." keeps its number of lines, and a command shown bare stays so."""
    command, shown = example[1], example[2].splitlines()
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = main(shlex.split(command)[1:])
    if status:
        raise SystemExit(f"{command} failed:\n{err.getvalue()}")
    lines = [line.rstrip() for line in (out.getvalue() + err.getvalue()).splitlines()]
    if shown[-1:] == [_CUT]:
        lines = [*lines[: len(shown) - 1], _CUT]
    return "\n".join([f"$ {command}", *(lines if shown else ()), ""])
