"""Charts of recipes and of two fats' compatibility."""

import math
import textwrap
from collections.abc import Sequence

from tpc.api.iso_solid import IsoSolid, IsoSolidPoint
from tpc.api.recipes import Blend, Recipe
from tpc.charts.drawing import INK, Axes, axis_label, chart, curve, series_colour, titled
from tpc.charts.fats import sfc_axes
from tpc.core.errors import TpcError
from tpc.fats.curves import METHOD_WORDS
from tpc.molecules.forms import FORM_SYMBOLS

# Labels of lines keep this share of the axis apart.
_LABEL_GAP = 0.035
_LEGEND_WIDTH = 64


@chart(Blend)
def against_target(blends: Sequence[Blend], ax: Axes) -> None:
    recipes: list[Recipe | Blend] = [each for b in blends for each in b.recipes or (b,)]
    for index, recipe in enumerate(recipes):
        whole = f"{recipe.sample}, {FORM_SYMBOLS[recipe.form]}".replace(" % ", "\xa0%\xa0")
        label = textwrap.fill(whole, _LEGEND_WIDTH).replace("\xa0", " ")
        curve(ax, recipe.curve, "t_c", "sfc_percent", label, index)
    points = [point for blend in blends for point in blend.curve]
    if banded := [point for point in points if point.target_low_percent is not None]:
        bands = [(p.t_c, p.target_low_percent, p.target_high_percent) for p in banded]
        ax.vlines(*zip(*bands, strict=True), color=INK, alpha=0.35, linewidth=5, label="allowed")
    aims = [(point.t_c, point.target_percent) for point in points]
    ax.plot(*zip(*aims, strict=True), "x", color=INK, label="target")
    sfc_axes(ax)
    ax.legend(fontsize=8, title="Shaded: 90 % intervals", title_fontsize=8)
    subject = "Recipes" if all(blend.fits for blend in blends) else "Nearest blend"
    titled(ax, subject, (blend.model for blend in blends))


@chart(IsoSolid)
def iso_solid_lines(diagrams: Sequence[IsoSolid], ax: Axes) -> None:
    if diagrams[1:]:
        raise TpcError("Iso-solid diagrams are drawn one at a time.")
    (diagram,) = diagrams
    ends = []
    for line in diagram.lines:
        temperatures = [math.nan if point.t_c is None else point.t_c for point in line.points]
        ax.plot(diagram.grid.shares_percent, temperatures, ".-", color=series_colour(0), ms=3)
        if drawn := [(p.share_percent, p.t_c) for p in line.points if p.t_c is not None]:
            ends.append((line.sfc_percent, *drawn[-1]))
    low, high = ax.get_ylim()
    floors: dict[float, float] = {}
    for percent, share, t_c in reversed(ends):
        at = max(t_c, floors.get(share, -math.inf))
        floors[share] = at + _LABEL_GAP * (high - low)
        ax.text(share + 1, at, f"{percent:g} %", va="center", fontsize=8, color=INK)
    ax.set(
        xlim=(0, 108),
        xticks=range(0, 101, 20),
        xlabel=f"{diagram.second} in {diagram.first}, % by mass",
        ylabel=axis_label(IsoSolidPoint, "t_c"),
    )
    form = f" in {FORM_SYMBOLS[diagram.form]}" if diagram.form else ""
    titled(ax, f"Lines of equal SFC{form} {METHOD_WORDS[diagram.method]}", [diagram.model])
