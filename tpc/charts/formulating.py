"""Charts of blends."""

from collections.abc import Sequence

from tpc.api.blend import Blend
from tpc.charts.drawing import INK, Axes, chart, curve, titled
from tpc.charts.fats import sfc_axes


@chart(Blend)
def against_target(blends: Sequence[Blend], ax: Axes) -> None:
    for index, blend in enumerate(blends):
        curve(ax, blend.curve, "t_c", "sfc_percent", blend.sample, index)
    targets = {(point.t_c, point.target_percent) for blend in blends for point in blend.curve}
    ax.plot(*zip(*targets, strict=True), "x", color=INK, label="target")
    sfc_axes(ax)
    titled(ax, "Nearest blend", (blend.model for blend in blends))
