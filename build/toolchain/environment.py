"""The virtual environment that the checks and the benchmark run in."""

import os
import subprocess
import sys
from pathlib import Path

from toolchain.project import BUILD, ROOT, run, unless_done

VENV = ROOT / ".venv"
REQUIREMENTS = BUILD / "requirements.txt"


def python_tool(name: str, venv: Path = VENV) -> Path:
    """A command of a virtual environment."""
    return venv / (f"Scripts/{name}.exe" if os.name == "nt" else f"bin/{name}")


def interpreter_in(venv: Path) -> Path:
    """The Python of a virtual environment, which is made if it is not there."""
    python = python_tool("python", venv)
    # An attempt that failed part-way leaves a Python, but no pip.
    if not (python.exists() and python_tool("pip", venv).exists()):
        run(sys.executable, "-m", "venv", venv)
    return python


def enter_environment() -> None:
    """Bring ``.venv`` up to date, and rerun the current script there unless it already is."""
    python = interpreter_in(VENV)
    with unless_done(VENV / ".installed", REQUIREMENTS) as due:
        if due:
            print("Installing the development tools into .venv…", flush=True)
            run(python, "-m", "pip", "install", "--require-hashes", "-r", REQUIREMENTS)
    if Path(sys.prefix).resolve() != VENV.resolve():
        sys.exit(subprocess.call([python, *sys.argv]))
