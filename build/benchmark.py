"""Measure speed, memory and size against their targets. The exit status is 1 if one is missed."""

import argparse
import os
import platform
import sys
from collections.abc import Iterator
from importlib import import_module
from typing import TYPE_CHECKING

from toolchain.environment import enter_environment
from toolchain.project import BUILD, ROOT, errors_as_exit

if TYPE_CHECKING:
    from benchmarks.harness import Figure

TOPICS = sorted(
    path.stem
    for path in (BUILD / "benchmarks").glob("*.py")
    if "\ndef bench_" in path.read_text(encoding="utf-8")
)


def figures_of(topic: str) -> Iterator["Figure"]:
    for name, case in vars(import_module(f"benchmarks.{topic}")).items():
        if name.startswith("bench_"):
            yield from case()


def line_for(figure: "Figure") -> str:
    bounds = {"at most": figure.at_most, "at least": figure.at_least}
    target = ", ".join(f"{kind} {bound:g}" for kind, bound in bounds.items() if bound is not None)
    verdict = ("met" if figure.is_met else "MISSED") if target else ""
    value = f"{figure.value:.3g}" if abs(figure.value) < 100 else f"{figure.value:,.0f}"
    return f"  {figure.name:<62} {value:>8} {figure.unit:<6} {target:<14} {verdict}".rstrip()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=f"any of: {', '.join(TOPICS)}")
    topics = parser.parse_args().topics or TOPICS
    if unknown := set(topics) - set(TOPICS):
        parser.error(f"no topic {min(unknown)}; choose from {', '.join(TOPICS)}")
    with errors_as_exit():
        enter_environment()
        sys.path.append(str(ROOT))
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"{machine}, Python {platform.python_version()}")
        missed = 0
        for topic in topics:
            print(topic)
            for figure in figures_of(topic):
                print(line_for(figure), flush=True)
                missed += not figure.is_met
    sys.exit(1 if missed else 0)


if __name__ == "__main__":
    main()
