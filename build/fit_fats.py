"""Fit the constants of the rule auto and the method nmr, and measure the errors that results quote.

Usage: python build/fit_fats.py    (needs ../shared; rewrites the packaged file; a few minutes)

Run it again whenever the default melting model changes. Every curve comes from the shipped code.
"""

import csv
import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from statistics import fmean
from typing import TypeAlias
from unittest.mock import patch

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq, least_squares

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tpc.api.samples import load_samples
from tpc.core.progress import finish
from tpc.core.resources import DATA_FOLDER
from tpc.fats.auto_rule import Grouping, grouping_constants
from tpc.fats.curves import SLIP_SFC_PERCENT, Blends, Curve, Method
from tpc.fats.fitted import NMR_FILE
from tpc.fats.intervals import SIDEWAYS_K, Band
from tpc.fats.lumping import COARSE, USUAL, Detail
from tpc.fats.nmr import NmrConstants, nmr_constants
from tpc.fats.placing import fat_of
from tpc.melting.registry import get_model
from tpc.molecules.mixtures import AcidProfile, Rule

MEASURED = Path(__file__).resolve().parents[2] / "shared" / "data"

Values: TypeAlias = NDArray[np.float64]

# Each constant's prior guess, and the change from it that weighs as much as one SFC point of error.
GUESSES = {
    "olein_saturation": (0.47, 0.02),
    "long_per_medium": (0.25, 0.1),
    "lauric_order": (3.0, 1.5),
    "stiffness": (80.0, 40.0),
    "cis_shortening": (1.0, 2.0),
    "imperfection_k": (0.0, 2.0),
    "heat_share": (1.0, 0.2),
    "spread_k": (2.3, 1.0),
    "lag_per_cis_k": (3.0, 4.0),
    "lag_symmetric_k": (0.0, 3.0),
}
PRIOR, SCALES = (np.array(column) for column in zip(*GUESSES.values(), strict=True))
# None of them means anything below zero.
LOWEST = 0.02
# Beyond this many points an error counts in proportion, and no longer as its square.
ROBUST_POINTS = 3.0
# A kelvin of error in a slip point weighs as much as so many SFC points.
POINTS_PER_KELVIN = 1.5
PROBE, MOST_STEPS, SETTLED = 0.1, 10, 0.01
COVERAGE = 0.9

# A preset's single values are left out of the fit together with the curve of the same fat.
SAME_FAT = {"palm": "palm-oil", "palm-olein": "palm-olein", "palm-kernel": "palm-kernel-oil"}
LUMPED_PRESETS = ("palm", "cocoa-butter", "lard", "palm-kernel", "butter", "coconut", "flaxseed")
FINE = Detail(fewest=500, most=500, tolerance=0)


@dataclass(frozen=True, eq=False)
class Case:
    """A profile with what was measured: SFC by temperature, and slip or dropping points."""

    name: str
    profile: AcidProfile
    rule: Rule | None
    sfc: Mapping[float, float]
    slip_c: Sequence[float]

    def residuals(self, constants: Values) -> list[float]:
        curve = curve_with(self, constants, COARSE)
        slip_c = finish(curve.slip_point_c())
        return [*self.misses(curve), *(POINTS_PER_KELVIN * (slip_c - t) for t in self.slip_c)]

    def misses(self, curve: Curve) -> list[float]:
        return [curve.solid_percent(t_c) - percent for t_c, percent in self.sfc.items()]


def rows_of(name: str) -> list[dict[str, str]]:
    with (MEASURED / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def profile_of(source: Path | str) -> AcidProfile:
    (sample,) = load_samples(source).samples
    assert isinstance(sample, AcidProfile)
    return sample


def measured_fats() -> Iterator[Case]:
    """The nine fats with curves, as their acids alone."""
    for file, folder in (("sfc", "sfc-fats"), ("sfc-fractions", "sfc-fractions")):
        curves: dict[str, dict[float, float]] = {}
        for row in rows_of(f"{file}-measured.csv"):
            curves.setdefault(row["fat"], {})[float(row["t_c"])] = float(row["median_percent"])
        for name, sfc in curves.items():
            acids = AcidProfile(name, profile_of(MEASURED / folder / f"{name}.csv").mass_percent)
            slip_c = float(np.interp(-SLIP_SFC_PERCENT, [-s for s in sfc.values()], list(sfc)))
            rule: Rule | None = "random" if name.startswith("interesterified") else None
            yield Case(name, acids, rule, sfc, [slip_c])


def single_values() -> Iterator[Case]:
    """Presets with the middles of their slip points, dropping points and ranges of SFC."""
    rows = [row for row in rows_of("fat-single-values.csv") if row["trust"] != "low"]
    for name in dict.fromkeys(row["fat"] for row in rows):
        sfc, slip_c = {}, []
        for row in (row for row in rows if row["fat"] == name):
            middle = (float(row["low"]) + float(row["high"])) / 2
            if row["quantity"] in ("slip", "dropping"):
                slip_c.append(middle)
            elif row["quantity"].startswith("SFC at"):
                sfc[float(row["quantity"].split()[2])] = middle
        if slip_c:
            yield Case(SAME_FAT.get(name, name), profile_of(name), None, sfc, slip_c)


@contextmanager
def using(constants: Values) -> Iterator[None]:
    """The shipped code, with these constants in place of the packaged ones."""
    grouping, melting = split(constants)
    with (
        patch("tpc.fats.placing.grouping_constants", lambda: grouping),
        patch("tpc.fats.curves.nmr_constants", lambda: melting),
    ):
        yield


def split(constants: Values) -> tuple[Grouping, NmrConstants]:
    named = dict(zip(GUESSES, map(float, constants), strict=True))
    grouping = Grouping(*(named[name] for name in Grouping._fields))
    return grouping, NmrConstants(*(named[name] for name in NmrConstants._fields))


@lru_cache(maxsize=100)
def prepared(case: Case, grouping: Grouping, detail: Detail, method: Method) -> Blends:
    """``grouping`` is in force already, and only keys the cache."""
    return Blends([fat_of(case.profile, case.rule)], None, method, get_model(), detail)


def curve_with(
    case: Case, constants: Values, detail: Detail = USUAL, method: Method = "nmr"
) -> Curve:
    with using(constants):
        return prepared(case, split(constants)[0], detail, method).curve([1])


@lru_cache(maxsize=2000)
def case_residuals(case: Case, steps: tuple[float, ...]) -> list[float]:
    return case.residuals(PRIOR + SCALES * np.array(steps))


def fitted(cases: Sequence[Case], start: Values) -> Values:
    """Damped Gauss–Newton steps on a robust loss. ``start`` only saves time."""

    def residuals(steps: Values) -> Values:
        return np.array([*(r for c in cases for r in case_residuals(c, tuple(steps))), *steps])

    def loss(steps: Values) -> float:
        return float(np.sum(np.sqrt(1 + (residuals(steps) / ROBUST_POINTS) ** 2) - 1))

    steps = (start - PRIOR) / SCALES
    lowest = (LOWEST - PRIOR) / SCALES
    for _ in range(MOST_STEPS):
        now, before = residuals(steps), loss(steps)
        slopes = [(residuals(steps + PROBE * unit) - now) / PROBE for unit in np.eye(len(steps))]
        move = linear_step(now, np.array(slopes).T)
        move /= max(1.0, *abs(move))
        trials = (np.maximum(steps + length * move, lowest) for length in (1, 0.5, 0.2))
        steps = next((trial for trial in trials if loss(trial) < before), steps)
        if loss(steps) > before * (1 - SETTLED):
            break
    return np.asarray(np.round(PRIOR + SCALES * steps, 3))


def linear_step(now: Values, slopes: Values) -> Values:
    def residuals(move: Values) -> Values:
        return np.concatenate([now + slopes @ move, move])

    start = np.zeros(slopes.shape[1])
    return np.asarray(least_squares(residuals, start, loss="soft_l1", f_scale=ROBUST_POINTS).x)


def covered(case: Case, curve: Curve, method: Method, points: float) -> list[bool]:
    band = Band(SIDEWAYS_K[method], points)
    intervals = (band.around(curve.solid_percent, t_c) for t_c in case.sfc)
    return [low <= s <= high for (low, high), s in zip(intervals, case.sfc.values(), strict=True)]


def interval_points(curves: Mapping[Case, Curve], method: Method) -> float:
    """The narrowest margin at which the intervals hold nine points in ten."""

    def excess(points: float) -> float:
        inside = [hit for c, curve in curves.items() for hit in covered(c, curve, method, points)]
        return 1.0 if fmean(inside) >= COVERAGE else -1.0

    return round(float(brentq(excess, 0, 100, xtol=0.001)) + 0.01, 2)


def error_row(name: str, own: Values, unseen: Values, hits: Sequence[bool]) -> dict[str, object]:
    row = len(own), round(fmean(abs(own)), 2), round(fmean(abs(unseen)), 2)
    print(f"  {name:<30}{row[0]:3}{row[1]:6.1f}{row[2]:6.1f}{100 * fmean(hits):6.0f}")
    keys = "points", "fitted_error_points", "left_out_error_points"
    coverage = round(100 * fmean(hits), 1)
    return {"name": name, **dict(zip(keys, row, strict=True)), "coverage_percent": coverage}


def errors(fats: Sequence[Case], others: Sequence[Case], constants: Values) -> dict[str, object]:
    """Each fat is predicted by constants, and given an interval, fitted without it."""
    unseen, refits = {}, {}
    for fat in fats:
        without = fitted([case for case in (*fats, *others) if case.name != fat.name], constants)
        print(f"  without {fat.name}: {without.tolist()}", flush=True)
        unseen[fat], refits[fat] = curve_with(fat, without), without.tolist()
    print("\nPoints; mean absolute error in sample and left out; % inside the interval")
    rows, columns = [], []
    for fat in fats:
        points = interval_points({c: curve for c, curve in unseen.items() if c is not fat}, "nmr")
        own, left_out = (np.array(fat.misses(c)) for c in (curve_with(fat, constants), unseen[fat]))
        columns.append((own, left_out, covered(fat, unseen[fat], "nmr", points)))
        row = error_row(fat.name.replace("-", " "), *columns[-1])
        rows.append({**row, "left_out_constants": refits[fat]})
    own, left_out = (np.concatenate([column[i] for column in columns]) for i in (0, 1))
    overall = error_row("all", own, left_out, [hit for *_, hits in columns for hit in hits])
    print(f"  the worst point left out: {max(abs(left_out)):.1f}")
    strict = {fat: curve_with(fat, constants, method="equilibrium") for fat in fats}
    strict_error = fmean(abs(miss) for fat in fats for miss in fat.misses(strict[fat]))
    return {
        "interval_points": {
            "nmr": interval_points(unseen, "nmr"),
            "equilibrium": interval_points(strict, "equilibrium"),
        },
        "equilibrium_error_points": round(strict_error, 2),
        "overall": overall,
        "fats": rows,
    }


def print_checks(others: Sequence[Case], constants: Values) -> None:
    print("\nSlip point, °C: predicted; measured slip or dropping points")
    for case in others:
        curve = curve_with(case, constants)
        print(f"  {case.name:<16}{finish(curve.slip_point_c()):6.1f}  {case.slip_c}")
    print(f"\nChange in SFC points with up to {FINE.most} components: mean, largest")
    for name in LUMPED_PRESETS:
        case = Case(name, profile_of(name), None, {}, ())
        usual, fine = (curve_with(case, constants, detail) for detail in (USUAL, FINE))
        changes = [abs(usual.solid_percent(t) - fine.solid_percent(t)) for t in range(-10, 41, 10)]
        print(f"  {name:<16}{fmean(changes):6.2f}{max(changes):6.2f}")


def main() -> None:
    if not MEASURED.is_dir():
        sys.exit("The measured curves are read from ../shared/data, which is not there.")
    fats, others = list(measured_fats()), list(single_values())
    shipped = grouping_constants()._asdict() | nmr_constants()._asdict()
    constants = fitted([*fats, *others], np.array([shipped[name] for name in GUESSES]))
    grouping, melting = split(constants)
    print(grouping, melting, sep="\n", flush=True)
    content = {
        "source": (
            "Written by build/fit_fats.py. Fitted to NMR curves of nine fats "
            "(github.com/ardianrifendy/SFC-LAB-Suite), and to published slip points, dropping "
            "points and ranges of SFC of five fats."
        ),
        "placing": grouping._asdict(),
        "melting": melting._asdict(),
        **errors(fats, others, constants),
    }
    (DATA_FOLDER / NMR_FILE).write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")
    print_checks(others, constants)


if __name__ == "__main__":
    main()
