"""The manual's parity plots: each model's predictions of data left out of its fit.

They are small rasters without names, because the measurements may not be passed on.
"""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter
from PIL import Image

import fit_fats
import fit_melting
import fit_process
from tpc.charts.drawing import FORM_COLOURS, INK, series_colour
from tpc.core.resources import DATA_FOLDER, load_json
from tpc.fats.fitted import NMR_FILE
from tpc.fitting.folds import grouped_folds
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.procedure import Procedure
from tpc.liquids.accuracy import TRIALS, outcomes
from tpc.liquids.registry import BEST, liquid_model
from tpc.molecules.forms import FORM_SYMBOLS, FORMS

REFERENCE_DATA = fit_fats.MEASURED
SIDE_INCHES, DPI, COLOURS = 3.6, 150, 32
MARKERS = "os^"


@dataclass(frozen=True)
class Parity:
    """``series`` holds pairs of a measured and a predicted value, by their label."""

    title: str
    quantity: str
    series: Mapping[str, Sequence[tuple[float, float]]]
    colours: Sequence[str] = (series_colour(0), series_colour(1))
    logarithmic: bool = False

    def save(self, path: Path) -> None:
        figure = Figure(figsize=(SIDE_INCHES, SIDE_INCHES), layout="constrained")
        ax = figure.add_subplot()
        for index, (label, pairs) in enumerate(self.series.items()):
            (points,) = ax.plot(*zip(*pairs, strict=True), MARKERS[index], ms=4, mew=0, alpha=0.7)
            points.set(color=self.colours[index], label=f"{label} ({len(pairs)})")
        if self.logarithmic:
            ax.loglog()
            for axis in ax.xaxis, ax.yaxis:
                axis.set_major_formatter(ScalarFormatter())
        limits = ax.get_xlim() + ax.get_ylim()
        ends = min(limits), max(limits)
        ax.plot(ends, ends, color=INK, linewidth=0.7, zorder=1)
        ax.set(xlim=ends, xlabel=f"Measured {self.quantity}")
        ax.set(ylim=ends, ylabel=f"Predicted {self.quantity}")
        ax.set_title(self.title, loc="left", fontsize=10)
        ax.spines[["top", "right"]].set_visible(False)
        ax.legend(loc="upper left", frameon=False, fontsize=9, handletextpad=0)
        drawn = io.BytesIO()
        figure.savefig(drawn, format="png", dpi=DPI)
        picture = Image.open(drawn).convert("RGB")
        picture.quantize(COLOURS, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def of_tags() -> dict[str, Parity]:
    """With the folds of the manual's table of errors."""
    compilation, _ = fit_melting.read(fit_melting.COMPILATION)
    cited, _ = fit_melting.read(DATA_FOLDER / "tag-cited.csv")
    procedure = Procedure(BLANK)
    stated = [measurement for measurement in compilation + cited if measurement.form]
    folds = grouped_folds(stated, fit_melting.FOLDS, procedure.seed)
    unseen = fit_melting.held_out(procedure, folds)

    def plot(key: str, title: str, quantity: str) -> Parity:
        pairs = [(c.form, (getattr(c, f"measured_{key}"), getattr(c, key))) for c in unseen]
        series = {
            FORM_SYMBOLS[form]: [pair for own, pair in pairs if own == form and None not in pair]
            for form in FORMS
        }
        return Parity(title, quantity, series, [FORM_COLOURS[form] for form in FORMS])

    return {
        "tm": plot("tm_c", "Melting points of unseen TAGs", "Tm, °C"),
        "dh": plot("dh_kj_mol", "Enthalpies of unseen TAGs", "ΔH, kJ/mol"),
    }


def of_fats() -> dict[str, Parity]:
    constants = {row["name"]: row["left_out_constants"] for row in load_json(NMR_FILE)["fats"]}
    series: dict[str, list[tuple[float, float]]] = {"palm fats": [], "palm kernel fats": []}
    for fat in fit_fats.measured_fats():
        curve = fit_fats.curve_with(fat, np.array(constants[fat.name.replace("-", " ")]))
        pairs = [(percent, curve.solid_percent(t_c)) for t_c, percent in fat.sfc.items()]
        series["palm kernel fats" if "kernel" in fat.name else "palm fats"] += pairs
    return {"sfc": Parity("Each fat left out of the fit", "SFC, %", series)}


def of_oils() -> dict[str, Parity]:
    _, left_out = fit_process.viscosity_outcomes()
    viscosities = {
        label: [(point.value, value) for point, value in left_out if point.liquid.is_pure == pure]
        for label, pure in (("oils", False), ("pure TAGs", True))
    }
    (trial,) = (trial for trial in TRIALS if trial.name == "dhvap")
    enthalpies = {
        model.name: [
            (each.datum.value, each.predicted)
            for each in outcomes(model, trial)
            if isinstance(each.datum.value, float) and isinstance(each.predicted, float)
        ]
        for model in (BEST, liquid_model("alhanif"))
    }
    return {
        "viscosity": Parity(
            "Each source left out of the fit", "viscosity, mPa·s", viscosities, logarithmic=True
        ),
        "dhvap": Parity("Fatty acids at 25 °C, by model", "ΔHv, kJ/mol", enthalpies),
    }


TOPICS: dict[str, Callable[[], dict[str, Parity]]] = {
    "tags": of_tags,
    "fats": of_fats,
    "oils": of_oils,
}


def draw_parity_plots(topic: str, folder: Path) -> None:
    for name, plot in TOPICS[topic]().items():
        plot.save(folder / f"parity-{name}.png")
