"""Where the project's parts lie, and how a build step runs a tool."""

import hashlib
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
SITE = ROOT / "site"
CACHE = ROOT / ".cache"

# File contents by their path in the site, or in an archive.
Files: TypeAlias = dict[str, bytes]


class BuildError(Exception):
    """A step that cannot go on. The scripts print the message without a traceback."""


@contextmanager
def errors_as_exit() -> Iterator[None]:
    """End the script with the message of any BuildError, and quietly on Ctrl-C."""
    try:
        yield
    except BuildError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def run(*command: str | Path, cwd: Path = ROOT, stdin: str = "") -> str:
    """Run a tool and return what it printed; its output is shown only if it fails."""
    program = shutil.which(command[0])
    if program is None:
        raise BuildError(f"{command[0]} is not installed, or not on the PATH.")
    done = subprocess.run(
        [program, *command[1:]],
        cwd=cwd,
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode:
        raise BuildError(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def digest(*parts: bytes) -> str:
    """A short name for some content."""
    hashed = hashlib.sha256()
    for part in parts:
        hashed.update(hashlib.sha256(part).digest())
    return hashed.hexdigest()[:16]


@contextmanager
def unless_done(stamp: Path, *inputs: Path) -> Iterator[bool]:
    """Whether a step must run because ``inputs`` changed since it last wrote ``stamp``."""
    wanted = digest(*(path.read_bytes() for path in inputs))
    due = not stamp.is_file() or stamp.read_text(encoding="ascii") != wanted
    yield due
    if due:
        stamp.write_text(wanted, encoding="ascii")
