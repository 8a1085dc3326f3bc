"""Results drawn with Matplotlib. Each other module here holds one area's charts."""

import os
import pkgutil
import textwrap
from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tpc.api.frames import extra
from tpc.charts.drawing import CHARTS, Chart
from tpc.core.errors import TpcError
from tpc.core.results import Result, of_one_kind
from tpc.core.version import __version__
from tpc.tables.writing import replacing

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CHART_FORMATS = ("svg", "png", "pdf")

_SIZE_INCHES = (7.0, 4.6)
_MOST_WARNINGS = 3
# A sample's name is text, even between dollar signs; and an SVG's text can be edited.
_STYLE: Any = {"text.parse_math": False, "svg.fonttype": "none", "legend.edgecolor": "0.85"}


def plot(result: Result | Iterable[Result], ax: "Axes | None" = None) -> "Axes":
    """The chart of a result, with its units, its model and, beneath it, its warnings.

    Args:
        result: What a function of TPC returned, or a list of such results of one kind.
        ax: The Matplotlib axes to draw on. By default, those of a new figure.

    Returns:
        The axes, to adjust or to save with ``ax.figure.savefig``.

    Raises:
        TpcError: For a result that has no chart, or if Matplotlib is not installed.

    Example:
        >>> import tpc
        >>> tpc.plot(tpc.melting_properties("POS")).get_xlabel()
        'Tm, °C'
    """
    results = [part for each in of_one_kind(result) for part in each.drawn()]
    if not results:
        raise TpcError("There is nothing to draw: the result is empty.")
    chart = _chart_of(results[0])
    extra("matplotlib", "plot", "A chart")
    from matplotlib import rc_context
    from matplotlib.axes import Axes

    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=_SIZE_INCHES, layout="constrained").add_subplot()
    elif not isinstance(ax, Axes):
        raise TpcError(f"ax takes Matplotlib axes, not {type(ax).__name__}.")
    with rc_context(_STYLE):
        ax.spines[["top", "right"]].set_visible(False)
        ax.set_axisbelow(True)
        ax.grid(alpha=0.25)
        chart(results, ax)
        _add_warnings(results, ax)
    return ax


def chart_format(path: str | os.PathLike[str]) -> str:
    """The format that a chart's file name asks for, if it can be drawn."""
    extension = Path(path).suffix.lower().removeprefix(".")
    if extension not in CHART_FORMATS:
        raise TpcError(f'The name of a chart ends in .svg, .png or .pdf, and "{path}" does not.')
    extra("matplotlib", "plot", "A chart")
    return extension


def save_chart(result: object, path: str | os.PathLike[str]) -> None:
    """Draw a result into a file, without a window. A failure leaves an existing file whole."""
    extension = chart_format(path)
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=_SIZE_INCHES, layout="constrained")
    plot(of_one_kind(result), figure.add_subplot())
    maker = {"Software" if extension == "png" else "Creator": f"TPC {__version__}"}
    with rc_context(_STYLE), replacing(path) as stream:
        figure.savefig(stream, format=extension, dpi=200, metadata=maker)


def _chart_of(result: Result) -> Chart:
    for area in pkgutil.iter_modules(__path__):
        import_module(f"{__name__}.{area.name}")
    for kind in type(result).__mro__:
        if kind in CHARTS:
            return CHARTS[kind]
    raise TpcError(f"A {type(result).__name__} has no chart. tpc.to_frame gives its table.")


def _add_warnings(results: Sequence[Result], ax: "Axes") -> None:
    """A chart travels without its result, so it carries the warnings itself."""
    concerned: dict[str, dict[str, None]] = {}
    for result in results:
        for note in getattr(result, "notes", ()):
            if note.level == "warning":
                concerned.setdefault(note.text, {})[result.subject] = None
    lines = [
        f"Warning{f' ({_few(list(names))})' if results[1:] else ''}: {text}"
        for text, names in concerned.items()
    ]
    if len(lines) > _MOST_WARNINGS:
        lines[_MOST_WARNINGS:] = [f"The results hold {len(lines) - _MOST_WARNINGS} more warnings."]
    if lines:
        ax.annotate(
            "\n".join(textwrap.fill(line, 100) for line in lines),
            xy=(0, 0),
            xycoords=("axes fraction", ax.xaxis.label),
            xytext=(0, -6),
            textcoords="offset points",
            va="top",
            fontsize=7.5,
            color="#8a6100",
        )


def _few(names: Sequence[str]) -> str:
    return ", ".join(names[:3]) + (f" and {len(names) - 3:,} more" if names[3:] else "")
