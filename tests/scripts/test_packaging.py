"""The package, installed as users install it, works away from the checkout."""

import json
import shutil
import site
import sys
from pathlib import Path

import pytest

from toolchain.environment import interpreter_in, python_tool
from toolchain.project import ROOT, run

# The backend and the dependencies are borrowed from this environment, so nothing is downloaded.
OFFLINE = ("--no-index", "--no-deps", "--no-build-isolation")


@pytest.fixture
def repository(tmp_path):
    """A git repository of the working tree as it stands, committed or not."""
    copy = tmp_path / "repository"
    shutil.copytree(ROOT / "tpc", copy / "tpc")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for command in (("init",), ("add", "."), ("commit", "--no-gpg-sign", "--message=Copy")):
        run("git", *identity, *command, cwd=copy)
    return copy


def wheel_of(repository):
    run(sys.executable, "-m", "hatchling", "build", "--target=wheel", cwd=repository)
    return next(repository.glob("dist/*.whl"))


def git_url_of(repository):
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("source_of", [wheel_of, git_url_of])
def test_an_installed_copy_computes_a_tag(source_of, repository, tmp_path):
    python = interpreter_in(tmp_path / "venv")
    packages = Path(
        run(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'), end='')")
    )
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="utf-8")
    run(python, "-m", "pip", "install", *OFFLINE, source_of(repository), cwd=tmp_path)
    shutil.rmtree(repository / "tpc")

    command = (python_tool("tpc", tmp_path / "venv"), "tag", "POS")
    assert "TG 16:0/18:1(9Z)/18:0" in run(*command, cwd=tmp_path)
    (result,) = json.loads(run(*command, "--model=wesdorp-b", "--format=json", cwd=tmp_path))
    assert result["forms"]["beta"]["tm_c"] == pytest.approx(37.63, abs=0.02)
    assert (packages / "tpc/py.typed").exists()
