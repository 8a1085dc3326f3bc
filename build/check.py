"""Run every linter, type check and test, first installing whatever they need."""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

from toolchain.environment import enter_environment
from toolchain.node import install_node_packages, node_tool
from toolchain.project import ROOT, errors_as_exit

TOOLS = Path(sys.executable).parent
CHECKS: dict[str, list[str | Path]] = {
    "ruff": [TOOLS / "ruff", "check"],
    "format": [TOOLS / "ruff", "format", "--check"],
    "mypy": [TOOLS / "mypy"],
    "imports": [TOOLS / "lint-imports"],
    "biome": [node_tool("biome"), "check", "--error-on-warnings"],
    "tsc": [node_tool("tsc"), "--project", "site"],
    "tsc-worker": [node_tool("tsc"), "--project", "site/tsconfig.service-worker.json"],
    "pytest": [TOOLS / "pytest"],
}


def passes(name: str) -> bool:
    print(f"\n== {name}", flush=True)
    program, *arguments = CHECKS[name]
    # Two cores are quicker without the linear algebra's own threads.
    environment = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"} | os.environ
    command = [shutil.which(program) or program, *arguments]
    return subprocess.call(command, cwd=ROOT, env=environment) == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"any of: {', '.join(CHECKS)}")
    parser.add_argument("--firefox", action="store_true", help="install Firefox too, with apt")
    args = parser.parse_args()
    chosen = args.checks or list(CHECKS)
    if unknown := set(chosen) - set(CHECKS):
        parser.error(f"no check {min(unknown)}; choose from {', '.join(CHECKS)}")
    with errors_as_exit():
        enter_environment()
        install_node_packages()
        if "pytest" in chosen:
            # Playwright can be imported only inside the environment.
            from toolchain.browsers import install_chromium, install_firefox

            install_chromium()
            if args.firefox:
                install_firefox()
        failed = [name for name in chosen if not passes(name)]
    if failed:
        sys.exit(f"\nFailed: {', '.join(failed)}.")
    print("\nAll checks passed.")


if __name__ == "__main__":
    main()
