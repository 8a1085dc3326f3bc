"""Fit the constants of the liquid model `best`, and predict each datum without its molecule.

Usage: python build/fit_liquids.py [FILE]    (default: the packaged file; needs SciPy)
"""

import json
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, dataclass
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tpc.core.plain import plain
from tpc.core.resources import DATA_FOLDER
from tpc.liquids.best import Best
from tpc.liquids.correlations import FITS_FILE
from tpc.liquids.hansen import Hansen
from tpc.liquids.measurements import Datum, measurements
from tpc.liquids.model import ROOM_K
from tpc.liquids.paper_tables import panel
from tpc.liquids.reconstructions import RECONSTRUCTIONS, Reconstruction
from tpc.liquids.species import Basis

Value = float | Hansen | None
DIGITS = 6


@dataclass(frozen=True)
class Fit:
    """A correlation's first guess, the data that settle it, and how it predicts one datum."""

    name: str
    key: str
    basis: Basis
    start: Sequence[float]
    predict: Callable[[Best, Datum], Value]

    def data(self) -> list[Datum]:
        found = [d for d in measurements() if (d.key, d.basis) == (self.key, self.basis)]
        return [d for d in found if d.key != "dhvap_kj_mol" or d.t_k == ROOM_K]


def volume(model: Best, datum: Datum) -> float:
    return model.molar_volume_cm3_mol(datum.species, datum.t_k or ROOM_K)


# In the order in which they build on each other.
FITS = (
    Fit("tb_k", "tb_k", "acids", (-400, 300, 10), lambda m, d: m.estimated_k("tb_k", d.acid)),
    Fit("tc_k", "tc_k", "acids", (10, 250, 10), lambda m, d: m.estimated_k("tc_k", d.acid)),
    Fit(
        "dhvap_kj_mol",
        "dhvap_kj_mol",
        "acids",
        (40, 5, 1, 0.01),
        lambda m, d: m.room_dhvap_kj_mol(d.acid),
    ),
    Fit("log_kow", "log_kow", "acids", (-1, 0.5, -0.5), lambda m, d: m.log_kow(d.acid)),
    Fit("molar_volume_cm3_mol", "molar_volume_cm3_mol", "acids", (25, 16, -7, 0.25), volume),
    Fit("backbone_cm3_mol", "molar_volume_cm3_mol", "triglycerides", (15,), volume),
    Fit(
        "triglyceride_hansen",
        "hansen_mpa05",
        "triglycerides",
        (3, 15000),
        lambda m, d: m.hansen_mpa05(d.species),
    ),
)


def residuals(predicted: Value, datum: Datum) -> list[float]:
    """Relative, except for log Kow and Hansen parameters, whose errors are absolute."""
    if isinstance(predicted, Hansen) and isinstance(datum.value, Hansen):
        return [a - b for a, b in zip(astuple(predicted), astuple(datum.value), strict=True)]
    if not (isinstance(predicted, float) and isinstance(datum.value, float)):
        raise TypeError(f"No prediction for {datum.label}")
    return [predicted - datum.value if datum.key == "log_kow" else predicted / datum.value - 1]


def model_with(constants: dict[str, list[float]], fit: Fit, trial: Iterable[float]) -> Best:
    return Best({**constants, fit.name: [float(value) for value in trial]}.__getitem__)


def solve(fit: Fit, data: Sequence[Datum], constants: dict[str, list[float]]) -> list[float]:
    def all_residuals(trial: Iterable[float]) -> list[float]:
        model = model_with(constants, fit, trial)
        return [r for datum in data for r in residuals(fit.predict(model, datum), datum)]

    result = least_squares(all_residuals, fit.start, x_scale="jac", ftol=1e-14, gtol=1e-14)
    return [float(f"{value:.{DIGITS}g}") for value in result.x]


def rounded(value: Value) -> object:
    if isinstance(value, Hansen):
        return {axis: round(number, 3) for axis, number in plain(value).items()}
    return None if value is None else round(value, 3)


def reconstruct(method: Reconstruction) -> list[float]:
    """The line through what the paper prints for this method."""
    printed = panel(method.panel).printed_values(method.name)
    line = np.linalg.lstsq([method.terms(acid) for acid in printed], list(printed.values()))[0]
    return [round(float(value), 4) for value in line]


def fit_all() -> dict[str, object]:
    constants: dict[str, list[float]] = {}
    left_out: dict[str, object] = {}
    for fit in FITS:
        data = fit.data()
        constants[fit.name] = solve(fit, data, constants)
        for acid in sorted({datum.acid for datum in data}):
            without = solve(fit, [datum for datum in data if datum.acid != acid], constants)
            model = model_with(constants, fit, without)
            left_out |= {d.label: rounded(fit.predict(model, d)) for d in data if d.acid == acid}
    constants |= {method.name: reconstruct(method) for method in RECONSTRUCTIONS}
    source = (
        "Written by build/fit_liquids.py from liquid-measurements.csv, hansen-lipids.csv and "
        "alhanif-2022-comparison.json."
    )
    return {"source": source, "constants": constants, "left_out": left_out}


if __name__ == "__main__":
    target = Path(sys.argv[1]) if sys.argv[1:] else DATA_FOLDER / FITS_FILE
    target.write_text(json.dumps(fit_all(), indent=2) + "\n", encoding="utf-8")
