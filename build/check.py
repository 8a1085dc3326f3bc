"""Run every linter, type check and test, first installing whatever they need."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from toolchain.environment import enter_environment, python_tool
from toolchain.node import install_node_packages, node_tool
from toolchain.project import ROOT, errors_as_exit

TSC = node_tool("typescript", "tsc")
LINTERS: dict[str, list[str | Path]] = {
    "ruff": [python_tool("ruff"), "check"],
    "format": [python_tool("ruff"), "format", "--check"],
    "mypy": [python_tool("mypy")],
    "imports": [python_tool("lint-imports")],
    "biome": [*node_tool("@biomejs/biome", "biome"), "check", "--error-on-warnings"],
    "tsc": [*TSC, "--project", "site"],
    "tsc-worker": [*TSC, "--project", "site/tsconfig.service-worker.json"],
}
# Test files run side by side, one to a core.
PYTEST = [
    *(str(python_tool("pytest")), "--numprocesses=logical", "--maxprocesses=4"),
    *("--dist=loadfile", "--no-loadscope-reorder"),
]
CHECKS = [*LINTERS, "pytest"]
SETTINGS = {
    # The cores are busy enough without the linear algebra's own threads.
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    # Every process must collect the tests in the same order.
    "PYTHONHASHSEED": "0",
    # The tools write UTF-8 on Windows too.
    "PYTHONUTF8": "1",
}
# With pyproject.toml's filter, a test fails if the package leaves an encoding to the system.
TEST_SETTINGS = SETTINGS | {"PYTHONWARNDEFAULTENCODING": "1"}


def lint(name: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        LINTERS[name],
        cwd=ROOT,
        env=SETTINGS | os.environ,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )


def failed_linters(names: list[str]) -> list[str]:
    failed = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for name, done in zip(names, pool.map(lint, names), strict=True):
            print(f"\n== {name}\n{done.stdout}", end="", flush=True)
            failed += [name] if done.returncode else []
    return failed


def tests_pass(*, in_browsers: bool, all_browsers: bool) -> bool:
    if in_browsers:
        # Playwright can be imported only inside the environment.
        from toolchain.browsers import install_browsers

        install_browsers(all_browsers)
    print("\n== pytest", flush=True)
    command = PYTEST if in_browsers else [*PYTEST, "--ignore=tests/browser"]
    return subprocess.call(command, cwd=ROOT, env=TEST_SETTINGS | os.environ) == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"any of: {', '.join(CHECKS)}")
    browsers = parser.add_mutually_exclusive_group()
    browsers.add_argument(
        "--all-browsers",
        "--firefox",
        action="store_true",
        help="install Firefox and WebKit too, with apt",
    )
    browsers.add_argument("--no-browsers", action="store_true", help="leave out tests/browser")
    args = parser.parse_args()
    chosen = args.checks or CHECKS
    if unknown := set(chosen) - set(CHECKS):
        parser.error(f"no check {min(unknown)}; choose from {', '.join(CHECKS)}")
    with errors_as_exit():
        enter_environment()
        install_node_packages()
        failed = failed_linters([name for name in chosen if name in LINTERS])
        if "pytest" in chosen and not tests_pass(
            in_browsers=not args.no_browsers, all_browsers=args.all_browsers
        ):
            failed.append("pytest")
    if failed:
        sys.exit(f"\nFailed: {', '.join(failed)}.")
    print("\nAll checks passed.")


if __name__ == "__main__":
    main()
