"""Fit the three constants of the solid solutions, and measure the errors that results quote.

Usage: python build/fit_fats.py    (needs ../shared; rewrites the packaged file; about 3 minutes)

Run it again whenever the default melting model changes.
"""

import csv
import json
import sys
from collections.abc import Mapping, Sequence
from dataclasses import asdict, astuple, dataclass, replace
from itertools import product
from pathlib import Path
from statistics import fmean

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tpc.api.composition import load_fats
from tpc.core.progress import finish
from tpc.core.resources import DATA_FOLDER
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.lumping import COARSE, USUAL, Detail
from tpc.fats.melting_range import MeltingRange
from tpc.fats.miscibility import CONSTANTS_FILE, Miscibility
from tpc.fats.pure_values import fusions_of
from tpc.fats.system import System
from tpc.melting.registry import get_model

MEASURED = Path(__file__).resolve().parents[2] / "shared" / "data"

# A = 35.9 − 35.8 ε, lowered by 0.1 so that it reaches zero without its step at ε = 0.98.
WESDORP_BETA = Miscibility(slope=35.8, ideal_above=1, cis_carbons=0)
# β′ is the more miscible form, so the grid stays on that side of Wesdorp's line for β.
GRID = [
    Miscibility(*constants)
    for constants in product(range(16, 35, 3), (0.93, 0.955, 0.98), (4, 5, 6, 8, 10))
]
# The error is a rough function of the constants, so the best few grid points are averaged.
BEST_FEW = 5

LUMPED_PRESETS = ("palm", "cocoa-butter", "lard", "palm-kernel", "butter", "coconut", "flaxseed")
LUMPING_TEMPERATURES_C = (-10, 0, 10, 20, 30, 40)
FINE = Detail(fewest=500, most=500, tolerance=0)


@dataclass(frozen=True)
class Case:
    """A fat, and its measured SFC by temperature."""

    fat: Fat
    measured: Mapping[float, float]

    def misses(self, constants: Miscibility, detail: Detail = USUAL) -> list[float]:
        return differences(
            curve(self.fat, list(self.measured), constants, detail), list(self.measured.values())
        )


def differences(first: Sequence[float], second: Sequence[float]) -> list[float]:
    return [abs(a - b) for a, b in zip(first, second, strict=True)]


def curve(fat: Fat, t_c: Sequence[float], constants: Miscibility, detail: Detail) -> list[float]:
    fusions = fusions_of(fat, "beta_prime", get_model())
    melting = MeltingRange(System(fat.mass_percent, fusions, constants, detail))
    t_k = [t + ZERO_CELSIUS_K for t in t_c]
    finish(melting.cool_through(t_k))
    return [melting.solid_percent(t) for t in t_k]


def read_cases() -> dict[str, Case]:
    curves: dict[str, dict[float, float]] = {}
    with (MEASURED / "sfc-measured.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            curves.setdefault(row["fat"], {})[float(row["t_c"])] = float(row["median_percent"])
    cases = {}
    for name, measured in curves.items():
        path = MEASURED / "sfc-fats" / f"{name}.csv"
        (fat,) = load_fats(path, "random" if name.startswith("interesterified") else None, None)
        cases[name] = Case(fat, measured)
    return cases


def fitted(errors: Mapping[Miscibility, Mapping[str, float]], names: set[str]) -> Miscibility:
    """The constants that suit the fats of these names."""
    best = sorted(errors, key=lambda point: sum(errors[point][name] for name in sorted(names)))
    values = zip(*map(astuple, best[:BEST_FEW]), strict=True)
    return Miscibility(*(round(fmean(column), 3) for column in values))


def fit(cases: Mapping[str, Case]) -> tuple[Miscibility, dict[str, object]]:
    """The constants, and their errors in SFC points."""
    errors = {
        point: {name: fmean(case.misses(point, COARSE)) for name, case in cases.items()}
        for point in GRID
    }
    constants = fitted(errors, set(cases))
    print(constants, "\n\nMean absolute error in SFC points: in sample, left out")
    inside: list[float] = []
    outside: list[float] = []
    for name, case in cases.items():
        without = fitted(errors, set(cases) - {name})
        own, unseen = case.misses(constants), case.misses(without)
        print(f"  {name:<30}{fmean(own):5.1f}{fmean(unseen):5.1f}   {without}")
        inside += own
        outside += unseen
    print(f"  {f'all {len(inside)} points':<30}{fmean(inside):5.1f}{fmean(outside):5.1f}")
    print(f"  {'the worst point':<30}{max(inside):5.1f}{max(outside):5.1f}")
    return constants, {
        "model": get_model().name,
        "in_sample": round(fmean(inside), 2),
        "leave_one_fat_out": round(fmean(outside), 2),
        "largest": round(max(outside), 1),
    }


def lumping_cost(constants: Miscibility) -> dict[str, float]:
    print(f"\nChange in SFC points with up to {FINE.most} components: mean, largest")
    changes: list[float] = []
    for fat in load_fats(LUMPED_PRESETS, None, None):
        curves = (curve(fat, LUMPING_TEMPERATURES_C, constants, detail) for detail in (USUAL, FINE))
        own = differences(*curves)
        print(f"  {fat.name:<16}{len(fat.mass_percent):6} TAGs{fmean(own):6.2f}{max(own):6.2f}")
        changes += own
    print(f"  {'all':<27}{fmean(changes):6.2f}{max(changes):6.2f}")
    return {"mean": round(fmean(changes), 2), "largest": round(max(changes), 2)}


def main() -> None:
    if not MEASURED.is_dir():
        sys.exit("The measured curves are read from ../shared/data, which is not there.")
    constants, errors = fit(read_cases())
    content = {
        "source": (
            "Written by build/fit_fats.py. beta_prime is fitted to NMR curves of five fats "
            "(github.com/ardianrifendy/SFC-LAB-Suite). beta is Wesdorp's line, read second-hand, "
            "with the same cis_carbons. alpha is ideal."
        ),
        "forms": {
            "alpha": asdict(Miscibility(0, 0, 0)),
            "beta_prime": asdict(constants),
            "beta": asdict(replace(WESDORP_BETA, cis_carbons=constants.cis_carbons)),
        },
        "error_points": errors,
        "lumping_points": lumping_cost(constants),
    }
    text = json.dumps(content, indent=2) + "\n"
    (DATA_FOLDER / CONSTANTS_FILE).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
