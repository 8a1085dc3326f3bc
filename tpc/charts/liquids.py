"""Charts of acids, oils and solvents."""

from collections.abc import Sequence

from tpc.api.methods import MethodComparison
from tpc.charts.drawing import (
    INK,
    Axes,
    axis_label,
    bars,
    chart,
    label_points,
    rows_named,
    series_colour,
    titled,
)
from tpc.core.errors import TpcError
from tpc.core.tabular import columns
from tpc.liquids.curves import LOGARITHMIC, CurvePoint, OilCurve
from tpc.liquids.method_words import method_text
from tpc.liquids.properties import AcidProperties, AcidShare, OilProperties
from tpc.liquids.ranking import RankedSolvent, SolventRanking
from tpc.liquids.sphere_fit import SphereFit

_ROOM_FOR_NAMES_PT = 260
_MARKERS = "osD^v"


@chart(OilProperties)
def acid_profiles(oils: Sequence[OilProperties], ax: Axes) -> None:
    bars(ax, [(oil.sample, {a.name: a.mass_percent for a in oil.composition}) for oil in oils])
    ax.set_xlabel(axis_label(AcidShare, "mass_percent"))
    titled(ax, "Fatty acids")


@chart(AcidProperties)
def hansen_map(acids: Sequence[AcidProperties], ax: Axes) -> None:
    points = [(acid.input, at.p, at.h) for acid in acids if (at := acid.hansen_mpa05)]
    if not points:
        raise TpcError(f"The model {acids[0].model} gives no Hansen parameters to draw.")
    ax.plot(*list(zip(*points, strict=True))[1:], "o", color=series_colour(0))
    label_points(ax, points)
    _, polar, bonding = columns(AcidProperties, "hansen_mpa05")
    ax.set(xlabel=polar.heading, ylabel=bonding.heading)
    titled(ax, "Hansen parameters at 25 °C", (acid.model for acid in acids))


@chart(OilCurve)
def against_temperature(curves: Sequence[OilCurve], ax: Axes) -> None:
    """Dotted where the fat may be solid."""
    if len({curve.property for curve in curves}) > 1:
        raise TpcError("Give curves of one property.")
    for index, curve in enumerate(curves):
        melted = [point for point in curve.points if point.liquid]
        for points, style, label in ((curve.points, ":", None), (melted, "-", curve.sample)):
            t_c, values = [p.t_c for p in points], [p.value for p in points]
            ax.plot(t_c, values, style, color=series_colour(index), label=label)
    if not all(point.liquid for curve in curves for point in curve.points):
        ax.plot([], [], ":", color=INK, label="may be partly solid")
    first = curves[0]
    ax.set(xlabel=axis_label(CurvePoint, "t_c"), ylabel=first.value_column().heading)
    if first.property in LOGARITHMIC:
        ax.set_yscale("log")
        ax.yaxis.set_major_formatter("{x:g}")
        ax.yaxis.set_minor_formatter("")
    ax.legend()
    basis = "Free acids" if first.basis == "acids" else "Triglycerides"
    titled(ax, f"{basis}, by {method_text(first.property, first.methods)}")


@chart(SolventRanking)
def solvent_reds(rankings: Sequence[SolventRanking], ax: Axes) -> None:
    """Each liquid's RED, in the first sample's order, and the band that is borderline."""
    names = [solvent.name for solvent in rankings[0].solvents if not solvent.gas]
    if not names:
        raise TpcError("No liquid passes these filters, so there is nothing to draw.")
    for index, ranking in enumerate(rankings):
        shown = [solvent for solvent in ranking.solvents if solvent.name in names]
        reds, rows = [s.red or 0 for s in shown], [names.index(s.name) for s in shown]
        ax.plot(reds, rows, "o", ms=4, color=series_colour(index), label=ranking.sample)
    band = (rankings[0].margin_mpa05 or 0) / (rankings[0].radius_mpa05 or 1)
    ax.axvspan(1 - band, 1 + band, color=INK, alpha=0.1, linewidth=0, label="borderline")
    _red_axes(ax, names)
    titled(ax, "Solvents", (ranking.model for ranking in rankings))


@chart(SphereFit)
def tested_reds(fits: Sequence[SphereFit], ax: Axes) -> None:
    solvents = [solvent for fit in fits for solvent in fit.solvents]
    for index, (dissolved, label) in enumerate(((True, "dissolved"), (False, "did not"))):
        shown = {row: each.red for row, each in enumerate(solvents) if each.dissolved == dissolved}
        ax.plot(
            list(shown.values()), list(shown), "ox"[index], color=series_colour(index), label=label
        )
    ax.axvline(1, color=INK, linestyle="--", linewidth=1)
    _red_axes(ax, [solvent.name for solvent in solvents])
    titled(ax, "Solubility tests against the fitted sphere")


def _red_axes(ax: Axes, names: Sequence[str]) -> None:
    rows_named(ax, names)
    ax.tick_params(axis="y", labelsize=min(10, _ROOM_FOR_NAMES_PT / len(names)))
    ax.set_xlim(left=0)
    ax.set_xlabel(axis_label(RankedSolvent, "red"))
    ax.legend()


@chart(MethodComparison)
def errors_by_trial(comparisons: Sequence[MethodComparison], ax: Axes) -> None:
    scores = [score for comparison in comparisons for score in comparison.scores if score.error]
    trials = list(dict.fromkeys((score.title, score.error_unit) for score in scores))
    for index, model in enumerate(dict.fromkeys(score.model for score in scores)):
        own = [score for score in scores if score.model == model]
        rows = [trials.index((score.title, score.error_unit)) for score in own]
        marker, colour = _MARKERS[index % len(_MARKERS)], series_colour(index)
        ax.plot([score.error for score in own], rows, marker, ms=5, color=colour, label=model)
    rows_named(ax, [f"{title} ({unit})" for title, unit in trials])
    ax.set(xscale="log", xlabel="Mean error")
    ax.xaxis.set_major_formatter("{x:g}")
    ax.tick_params(axis="y", labelsize=8)
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)
    titled(ax, MethodComparison.TITLE)
