"""Charts of acids, oils and solvents."""

from collections.abc import Sequence

from tpc.api.methods import MethodComparison
from tpc.charts.drawing import (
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
from tpc.liquids.properties import AcidProperties, AcidShare, OilProperties
from tpc.liquids.ranking import RankedSolvent, SolventRanking

_MOST_SOLVENTS = 20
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


@chart(SolventRanking)
def nearest_solvents(rankings: Sequence[SolventRanking], ax: Axes) -> None:
    """The first sample's nearest solvents, and their distance from every sample."""
    names = [solvent.name for solvent in rankings[0].solvents[:_MOST_SOLVENTS]]
    if not names:
        raise TpcError("No solvent passes these filters, so there is nothing to draw.")
    for index, ranking in enumerate(rankings):
        points = [
            (s.distance_mpa05, names.index(s.name)) for s in ranking.solvents if s.name in names
        ]
        colour = series_colour(index)
        ax.plot(
            [x for x, _ in points], [y for _, y in points], "o", color=colour, label=ranking.sample
        )
        if ranking.radius_mpa05:
            ax.axvline(ranking.radius_mpa05, color=colour, linestyle="--", label="its radius")
    rows_named(ax, names)
    ax.set_xlim(left=0)
    ax.set_xlabel(f"Distance from the oil {axis_label(RankedSolvent, 'distance_mpa05')}")
    ax.legend()
    titled(ax, "Nearest solvents", (ranking.model for ranking in rankings))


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
