"""The licence of everything that the site ships, gathered from the packages themselves."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from assembly.archives import spreadsheet_folder
from toolchain.node import NODE_MODULES
from toolchain.project import BUILD, ROOT, BuildError

# Texts that the packages do not carry. One that was taken from elsewhere says from where.
LICENCES = BUILD / "licences"


def third_party_notices() -> bytes:
    """Dependencies are listed whole, whether or not the bundler kept any of their code."""
    shipped = json.loads((BUILD / "package.json").read_bytes())["dependencies"]
    packages = {name for package in shipped for name in _with_dependencies(package)}
    sections = [
        _section("Triglyceride Property Calculator", [ROOT / "LICENSE"]),
        _section("CPython", [LICENCES / "python.txt"]),
        *(
            _section(f"In Pyodide's WebAssembly file: {path.stem}", [path])
            for path in sorted(LICENCES.glob("in-pyodide/*.txt"))
        ),
        *map(_npm_section, sorted(packages)),
        *(
            _section(info.name.removesuffix(".dist-info"), _licence_files(info))
            for info in sorted(spreadsheet_folder().glob("*.dist-info"))
        ),
    ]
    overview = (ROOT / "THIRD-PARTY-NOTICES.md").read_text(encoding="utf-8")
    return "\n".join([overview, *sections]).encode()


def _manifest(package: str) -> dict[str, str]:
    return dict(json.loads((NODE_MODULES / package / "package.json").read_bytes()))


def _with_dependencies(package: str) -> Iterator[str]:
    yield package
    for dependency in _manifest(package).get("dependencies", ()):
        yield from _with_dependencies(dependency)


def _npm_section(package: str) -> str:
    manifest = _manifest(package)
    supplied = LICENCES.glob(f"{package.rpartition('/')[2]}.txt")
    files = _licence_files(NODE_MODULES / package) or list(supplied)
    return _section(f"{package} {manifest['version']} ({manifest['license']})", files)


def _licence_files(folder: Path) -> list[Path]:
    names = ("licen", "copying", "notice")
    return sorted(path for path in folder.iterdir() if path.name.lower().startswith(names))


def _section(title: str, files: Iterable[Path]) -> str:
    texts = [path.read_text(encoding="utf-8").strip() for path in files]
    if not texts:
        raise BuildError(f"{title} has no licence text. Put it in build/licences.")
    return "\n\n".join([f"{'=' * 78}\n{title}", *texts]) + "\n"
