"""Fit the process properties' constants, and score each method against measurement.

Usage: python build/fit_process.py [FILE]    (default: the packaged file)

It needs SciPy, and the reference data in ../shared/data/liquids. Only the constants and the
error figures are written: those measurements may not be redistributed.
"""

import csv
import json
import math
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from scipy.optimize import least_squares
from scipy.stats import spearmanr

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tpc.core.resources import DATA_FOLDER, load_rows
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.presets import preset
from tpc.liquids.conditions import settle
from tpc.liquids.correlations import Constants
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_K
from tpc.liquids.process import combustion, heat_capacity, refraction, vapour_pressure, viscosity
from tpc.liquids.process.method import FITS_FILE, ProcessMethod
from tpc.liquids.registry import BEST
from tpc.liquids.solvents import find_solvent
from tpc.liquids.species import Basis, species_of
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.mixtures import mole_fractions

REFERENCE_DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "liquids"

DEVIATIONS: dict[str, Callable[[float, float], float]] = {
    "%": lambda predicted, measured: 100 * (predicted / measured - 1),
    "log units": lambda predicted, measured: math.log10(predicted / measured),
    "index units": lambda predicted, measured: predicted - measured,
}
# Whether the values were held out of the fit, and in words how.
BY_SOURCE = True, "each source left out of the fit in turn"
BY_VALUE = True, "each value left out of the fit"
AS_PUBLISHED = None, "as published; some values may have been in its authors' fit"
OF_MOLECULES = True, "as published; it was fitted to pure compounds, not to oils"


class Point(NamedTuple):
    """A measurement. Those of one ``group`` are left out together; None is never fitted."""

    liquid: Liquid
    t_k: float
    value: float
    group: str | None


Equation = Callable[[Liquid, float, Constants], float]
Outcomes = Sequence[tuple[Point, float]]


@cache
def rows(name: str) -> list[dict[str, str]]:
    """Without those that the collection itself marks as doubtful."""
    with (REFERENCE_DATA / name).open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if "doubtful" not in row.get("note", "")]


def acid_of(name: str) -> FattyAcid:
    """The acid itself, or that of a single-acid triglyceride."""
    return parse_acid(name.removeprefix("TG ").split("/")[0]).acid


def pure(name: str, basis: Basis) -> Liquid:
    return Liquid({acid_of(name): 1.0}, settle(BEST, basis))


def oil(profile: str) -> Liquid:
    listed = [row for row in rows("oil-profiles.csv") if row["profile"] == profile]
    masses = {acid_of(row["acid"]): float(row["mass_percent"]) for row in listed}
    return Liquid(mole_fractions(masses or preset(profile).mass_percent), settle(BEST))


def oil_points(name: str) -> Iterator[Point]:
    for row in rows("oil-measured.csv"):
        if row["property"] == name and row["profile"]:
            t_k = float(row["t_c"]) + ZERO_CELSIUS_K if row["t_c"] else ROOM_K
            yield Point(oil(row["profile"]), t_k, float(row["value"]), row["source"])


def tag_points(name: str, shortest: int = 2) -> Iterator[Point]:
    for row in rows("tag-liquid-measured.csv"):
        if row["property"] == name and acid_of(row["tag"]).carbons >= shortest:
            liquid = pure(row["tag"], "triglycerides")
            yield Point(liquid, float(row["t_k"]), float(row["value"]), row["source"])


def handbook_points(name: str) -> Iterator[Point]:
    for row in load_rows("process-measurements.csv"):
        if row["property"] == name:
            basis: Basis = "acids" if row["basis"] == "acids" else "triglycerides"
            group = f"{basis} {row['acid']}" if row["fitted"] else None
            yield Point(pure(row["acid"], basis), float(row["t_k"]), float(row["value"]), group)


def solve(equation: Equation, points: Sequence[Point], start: Constants, unit: str) -> list[float]:
    def residuals(trial: Iterable[float]) -> list[float]:
        return [DEVIATIONS[unit](equation(p.liquid, p.t_k, list(trial)), p.value) for p in points]

    result = least_squares(residuals, start, x_scale="jac", ftol=1e-14, gtol=1e-14)
    return [float(f"{value:.6g}") for value in result.x]


def fit(
    equation: Equation, points: Sequence[Point], start: Constants, unit: str
) -> tuple[list[float], Outcomes]:
    """The constants, and each point as predicted by a fit without its group."""
    fitted = [point for point in points if point.group]
    without = {
        group: solve(equation, [point for point in fitted if point.group != group], start, unit)
        for group in {None, *(point.group for point in fitted)}
    }
    return without[None], [(p, equation(p.liquid, p.t_k, without[p.group])) for p in points]


def applied(method: ProcessMethod, points: Sequence[Point]) -> Outcomes:
    return [(point, method.value(point.liquid, point.t_k)) for point in points]


def score(
    title: str, method: ProcessMethod, outcomes: Outcomes, unit: str, how: tuple[bool | None, str]
) -> dict[str, object]:
    deviations = [DEVIATIONS[unit](predicted, point.value) for point, predicted in outcomes]
    temperatures_c = [round(point.t_k - ZERO_CELSIUS_K) for point, _ in outcomes]
    (trial,) = {method.trial(point.liquid) for point, _ in outcomes}
    return {
        "trial": trial,
        "title": title,
        "property": method.key,
        "method": method.name,
        "count": len(deviations),
        "error": float(f"{fmean(map(abs, deviations)):.3g}"),
        "largest_error": float(f"{max(map(abs, deviations)):.3g}"),
        "bias": float(f"{fmean(deviations):.2g}"),
        "error_unit": unit,
        "tested_c": method.range_c and [min(temperatures_c), max(temperatures_c)],
        "held_out": how[0],
        "how": how[1],
    }


def as_dynamic(point: Point) -> Point:
    """A kinematic viscosity times the density that TPC divides by."""
    (part,) = point.liquid.components
    density = part.species.molar_mass_g_mol / BEST.molar_volume_cm3_mol(part.species, point.t_k)
    return point._replace(value=point.value * density)


def viscosity_outcomes() -> tuple[list[float], Outcomes]:
    points = [*map(as_dynamic, oil_points("kinematic_viscosity")), *tag_points("viscosity")]
    return fit(viscosity.refitted_mpa_s, points, (-0.1, -100), "log units")


def viscosity_fit() -> tuple[list[float], list[dict[str, object]]]:
    constants, left_out = viscosity_outcomes()
    scores = []
    for title, is_pure in (("Viscosity, oils", False), ("Viscosity, pure triglycerides", True)):
        ours = [outcome for outcome in left_out if outcome[0].liquid.is_pure == is_pure]
        theirs = applied(viscosity.PUBLISHED[0], [point for point, _ in ours])
        scores.append(score(title, viscosity.REFITTED[0], ours, "%", BY_SOURCE))
        scores.append(score(title, viscosity.PUBLISHED[0], theirs, "%", AS_PUBLISHED))
    return constants, scores


def refraction_fit() -> tuple[list[float], list[dict[str, object]]]:
    points, start = [*handbook_points("refractive_index")], (1.47, 3, 3, 6, 3e-4)
    constants, left_out = fit(refraction.refractive_index, points, start, "index units")
    scores = []
    for method, kind in ((refraction.OF_OILS, "triglycerides"), (refraction.OF_ACIDS, "acids")):
        outcomes = [each for each in left_out if each[0].liquid.conditions.basis == method.basis]
        scores.append(score(f"Refractive index, {kind}", method, outcomes, "index units", BY_VALUE))
    return constants, scores


def published_scores() -> Iterator[dict[str, object]]:
    heat_capacities = [
        point._replace(value=point.value / point.liquid.molar_mass_g_mol())
        # Triacetin's value is part of the method.
        for point in tag_points("heat_capacity", shortest=3)
    ]
    burnt_acids = [
        point._replace(value=combustion.released_mj_kg(point.liquid, point.value, combustion.GROSS))
        for point in handbook_points("formation_of_liquid_kj_mol")
    ]
    pressures = defaultdict(list)
    for row in rows("acid-vapour-pressure.csv"):
        liquid, t_k = pure(row["acid"], "acids"), float(row["t_k"])
        kind = vapour_pressure.unsaturation(liquid)
        pressures[kind].append(Point(liquid, t_k, float(row["vapour_pressure_pa"]), None))
    for title, method, points, unit in (
        (
            "Viscosity, acids of 4 to 10 carbons",
            viscosity.OF_ACIDS[0],
            [*handbook_points("viscosity_mpa_s")],
            "%",
        ),
        ("Heat capacity, tripalmitin and tristearin", heat_capacity.OF_OILS, heat_capacities, "%"),
        ("Gross heat of combustion, saturated acids", combustion.OF_ACIDS[0], burnt_acids, "%"),
        (
            "Vapour pressure, saturated triglycerides",
            vapour_pressure.OF_OILS,
            [*tag_points("vapour_pressure", shortest=4)],
            "log units",
        ),
        *(
            (f"Vapour pressure, {kind} acids", vapour_pressure.OF_ACIDS, found, "%")
            for kind, found in pressures.items()
        ),
    ):
        yield score(title, method, applied(method, points), unit, AS_PUBLISHED)
    for method, kind in zip(combustion.OF_OILS, ("Gross", "Net"), strict=True):
        outcomes = applied(method, [*oil_points(f"{kind.lower()}_heat_of_combustion")])
        yield score(f"{kind} heat of combustion, oils", method, outcomes, "%", OF_MOLECULES)


def activity_agreement() -> Iterator[dict[str, object]]:
    """Spearman's correlation of Ra with ln γ∞, averaged over its temperatures."""
    for name, chain in (("tripalmitin", FattyAcid(16)), ("triacetin", FattyAcid(2))):
        centre = BEST.hansen_mpa05(species_of(chain, "triglycerides"))
        measured = defaultdict(list)
        for row in rows("solvent-activity-in-tags.csv"):
            if acid_of(row["tag"]) == chain and (solvent := find_solvent(row["solute"])):
                measured[solvent].append(float(row["ln_gamma_inf"]))
        others = [solvent for solvent in measured if not solvent.name.endswith("anol")]
        for label, solvents in (("all", list(measured)), ("without alcohols", others)):
            distances = [solvent.hansen_mpa05.distance(centre) for solvent in solvents]
            rho = spearmanr(distances, [fmean(measured[solvent]) for solvent in solvents])[0]
            yield {
                "tag": name,
                "solvents": label,
                "count": len(solvents),
                "rank_correlation": round(float(rho), 4),
            }


def fit_all() -> dict[str, object]:
    viscous, viscosity_scores = viscosity_fit()
    refractive, refraction_scores = refraction_fit()
    return {
        "source": "Written by build/fit_process.py. The manual's page on oils names the data.",
        "constants": {"viscosity": viscous, "refractive_index": refractive},
        "scores": [*viscosity_scores, *refraction_scores, *published_scores()],
        "activities": list(activity_agreement()),
    }


if __name__ == "__main__":
    target = Path(sys.argv[1]) if sys.argv[1:] else DATA_FOLDER / FITS_FILE
    target.write_text(json.dumps(fit_all(), indent=2) + "\n", encoding="utf-8")
