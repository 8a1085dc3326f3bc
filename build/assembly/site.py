"""The whole site, assembled and written to a folder."""

import shutil
import sys
from pathlib import Path

from assembly.archives import spreadsheet_folder
from assembly.document import entry_points
from assembly.manual import manual
from assembly.notices import third_party_notices
from assembly.runtime import runtime
from assembly.scripts import bundle
from toolchain.node import install_node_packages
from toolchain.project import ROOT, SITE, BuildError, Files

# What a build writes at the top of its folder. A rebuild replaces these and nothing else.
FOLDERS = ("assets", "examples", "icons", "manual", "runtime")
MARKER = "service-worker.js"


def make_site(folder: Path, measurements: Path | None = None) -> None:
    """Write the deployable site into ``folder``, with a lab's ``measurements`` if given."""
    _check_destination(folder)
    install_node_packages()
    files = _assemble(measurements)
    try:
        for name in FOLDERS:
            shutil.rmtree(folder / name, ignore_errors=True)
        for path, content in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
    except OSError as error:
        raise BuildError(f"Cannot write the site to {folder}: {error.strerror}.") from error


def _check_destination(folder: Path) -> None:
    if folder.resolve() in (ROOT, SITE):
        raise BuildError(f"{folder} holds the site's source. Choose another folder, such as _site.")
    taken = [name for name in (*FOLDERS, "index.html") if (folder / name).exists()]
    if taken and not (folder / MARKER).exists():
        raise BuildError(f"{folder} holds {taken[0]}, which is not from an earlier build.")


def _assemble(measurements: Path | None) -> Files:
    # The package runs from the checkout, uninstalled, and reads workbooks with the pinned openpyxl.
    sys.path[:0] = [str(ROOT), str(spreadsheet_folder())]
    from tpc.core.errors import TpcError
    from tpc.core.version import __version__
    from tpc.web.site_data import site_data

    python, scripts = runtime(), bundle()
    try:
        data = site_data(python.description, measurements)
    except TpcError as error:
        raise BuildError(str(error)) from error
    static = [SITE / "manifest.webmanifest", *SITE.glob("icons/[!.]*")]
    files = python.files | scripts.files | manual(scripts.stylesheet, __version__)
    files |= {path.relative_to(SITE).as_posix(): path.read_bytes() for path in static}
    files["third-party-notices.txt"] = third_party_notices()
    return files | entry_points(files, scripts, data)
