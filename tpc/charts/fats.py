"""Charts of fats: their TAGs and their melting curves."""

from collections.abc import Sequence

from tpc.api.composition import Composition, TagShare
from tpc.api.sfc import SfcPoint, SolidFatContent
from tpc.charts.drawing import Axes, axis_label, bars, chart, curve, titled
from tpc.fats.curves import METHOD_WORDS
from tpc.molecules.forms import FORM_SYMBOLS


@chart(Composition)
def leading_tags(fats: Sequence[Composition], ax: Axes) -> None:
    shares = [{tag.display_name: tag.mass_percent for tag in fat.triglycerides} for fat in fats]
    bars(ax, [(f"{f.sample}, rule {f.rule}", s) for f, s in zip(fats, shares, strict=True)])
    ax.set_xlabel(axis_label(TagShare, "mass_percent"))
    titled(ax, Composition.TITLE)


@chart(SolidFatContent)
def melting_curves(results: Sequence[SolidFatContent], ax: Axes) -> None:
    for index, result in enumerate(results):
        label = f"{result.sample}, {FORM_SYMBOLS[result.form]}, {METHOD_WORDS[result.method]}"
        curve(ax, result.curve, "t_c", "sfc_percent", label, index)
    sfc_axes(ax)
    titled(ax, SolidFatContent.TITLE, (result.model for result in results))


def sfc_axes(ax: Axes) -> None:
    """Label axes of SFC against temperature, once the curves are drawn."""
    ax.set(xlabel=axis_label(SfcPoint, "t_c"), ylabel=axis_label(SfcPoint, "sfc_percent"))
    ax.set_ylim(bottom=-1)
    ax.legend()
