"""What the charts share: how one is registered, the page's colours, and common marks."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from tpc.core.tabular import columns, interval_key
from tpc.molecules.forms import Form

if TYPE_CHECKING:
    from matplotlib.axes import Axes as Axes
else:
    # Matplotlib is imported only when a chart is drawn.
    Axes = Any

Chart: TypeAlias = Callable[[Sequence[Any], Axes], None]
Drawer = TypeVar("Drawer", bound=Chart)

CHARTS: dict[type, Chart] = {}

# As in site/styles/tokens.css.
FORM_COLOURS: dict[Form, str] = {"alpha": "#1f66b5", "beta_prime": "#0a7861", "beta": "#b44a0c"}
INK = "#1c2026"
_SERIES_COLOURS = ("#4a3a9c", "#b82f73", "#8a6d00", "#46525f", "#55800f", "#8b5140")
_DASHES = ("-", "--", ":", "-.")
_MOST_BARS = 15


def chart(kind: type) -> Callable[[Drawer], Drawer]:
    """Make a function of ``(results, axes)`` the chart of results of this kind."""

    def register(draw: Drawer) -> Drawer:
        CHARTS[kind] = draw
        return draw

    return register


def series_colour(index: int) -> str:
    return _SERIES_COLOURS[index % len(_SERIES_COLOURS)]


def axis_label(record: type, key: str) -> str:
    """A declared quantity's label and unit."""
    return columns(record, key)[0].heading


def titled(ax: Axes, subject: str, models: Iterable[str] = ()) -> None:
    """Say what is drawn, and by which models."""
    names = ", ".join(dict.fromkeys(models))
    ax.set_title(f"{subject}, model {names}" if names else subject, loc="left", fontsize=11)


def curve(ax: Axes, points: Sequence[Any], x: str, y: str, label: str, index: int = 0) -> None:
    """One field of ``points`` against another, in the band of its interval if it has one."""
    points = sorted((p for p in points if getattr(p, y) is not None), key=lambda p: getattr(p, x))
    colour, dashes = series_colour(index), _DASHES[index // len(_SERIES_COLOURS) % len(_DASHES)]
    xs, ys = ([getattr(point, key) for point in points] for key in (x, y))
    ax.plot(xs, ys, dashes, marker="o" * (len(xs) < 30), markersize=3, color=colour, label=label)
    spans = [(at, getattr(p, interval_key(p, y), None)) for at, p in zip(xs, points, strict=True)]
    if band := [(at, *ends) for at, ends in spans if ends]:
        places, lows, highs = zip(*band, strict=True)
        ax.fill_between(places, lows, highs, color=colour, alpha=0.15, linewidth=0)


def bars(ax: Axes, series: Sequence[tuple[str, Mapping[str, float]]]) -> None:
    """The largest values by name, with a bar for each series."""
    every = {name: None for _, values in series for name in values}
    names = sorted(every, key=lambda name: -max(v.get(name, 0) for _, v in series))[:_MOST_BARS]
    height = 0.8 / len(series)
    for index, (label, values) in enumerate(series):
        places = [row - 0.4 + (index + 0.5) * height for row in range(len(names))]
        widths = [values.get(name, 0) for name in names]
        ax.barh(places, widths, height, color=series_colour(index), label=label)
    rows_named(ax, names)
    if len(every) > len(names):
        ax.set_ylabel(f"The largest {len(names)} of {len(every):,}")
    ax.legend(loc="lower right")


def rows_named(ax: Axes, names: Sequence[str]) -> None:
    """Names down the vertical axis, the first at the top."""
    ax.set_yticks(range(len(names)), names)
    ax.set_ylim(len(names) - 0.5, -0.5)
    ax.grid(False, axis="y")


def label_points(ax: Axes, points: Sequence[tuple[str, float, float]]) -> None:
    """Name points that are already drawn, passing over any whose name would cover another."""
    (left, right), (bottom, top) = ax.get_xlim(), ax.get_ylim()
    taken: list[tuple[float, float, float]] = []
    for name, x, y in points:
        # In shares of the axes, of which a letter takes about 1/70 across and 1/25 up.
        across, up, width = (
            (x - left) / (right - left),
            (y - bottom) / (top - bottom),
            len(name) / 70,
        )
        start = across if across + width < 1 else across - width
        if all(abs(up - u) > 0.04 or start > end or start + width < s for s, end, u in taken):
            taken.append((start, start + width, up))
            offset, side = ((3, 3), "left") if start == across else ((-3, 3), "right")
            ax.annotate(name, (x, y), offset, textcoords="offset points", ha=side, fontsize=8)
