"""How two fats get on: the iso-solid diagram, and the grid of their blends' curves."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from tpc.api.blend import candidates, melting_of
from tpc.api.composition import FatSource
from tpc.api.measured import Measured
from tpc.api.models import ModelChoice
from tpc.api.sfc import SFC, MeltingFat
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.progress import Work, finish, portion
from tpc.core.quantities import Quantity
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, tabulate
from tpc.fats.blend_curves import Melting, blend_curves
from tpc.fats.blend_grid import BlendGrid, below_both, below_mean, crossing_c, grid_of
from tpc.fats.curves import Method
from tpc.fats.fat import Fat
from tpc.fats.simplex_search import lattice
from tpc.fats.temperatures import check_temperatures
from tpc.molecules.forms import FORM_SYMBOLS, Form
from tpc.molecules.mixtures import Rule
from tpc.tables.options import ReadOptions

DEFAULT_LEVELS_PERCENT = (5, 10, 20, 30, 40, 50, 60, 70, 80, 90)
DEFAULT_TEMPERATURES_C = tuple(range(81))
DEFAULT_STEPS, _MOST_STEPS = 10, 100

# A dip of fewer SFC points lies within what lumping TAGs together can cause.
_EUTECTIC_POINTS = 2


@dataclass(frozen=True, slots=True)
class IsoSolidPoint:
    """One blend on a line of equal solid fat content.

    Attributes:
        share_percent: The second fat's share by mass, in percent.
        t_c: Where that blend has the line's SFC, in °C, or None if at no temperature asked for.
    """

    share_percent: Annotated[float, Quantity("Share", "%", 0)]
    t_c: Annotated[float | None, Quantity("T", "°C", 1)]


@dataclass(frozen=True, slots=True)
class IsoSolidLine:
    """The temperatures at which the blends have one solid fat content.

    Attributes:
        sfc_percent: That content, in percent.
        points: One for each share.
    """

    sfc_percent: Annotated[float, SFC]
    points: tuple[IsoSolidPoint, ...]


@dataclass(frozen=True, slots=True)
class IsoSolid(Result):
    """The iso-solid diagram of two fats. Straight lines mean that they are compatible.

    Attributes:
        first: The name of the fat at a share of 0.
        second: The name of the fat whose share runs from 0 to 100 %.
        interesterified: Whether each blend is interesterified.
        form: The crystal form, or None if it changes with the share.
        method: ``"nmr"`` or ``"equilibrium"``.
        model: The source of each TAG's melting point and enthalpy.
        lines: The lines of equal SFC, from the lowest content up.
        eutectic: Whether some blend is clearly softer than both fats at one temperature.
        softening_points: The most that a blend's SFC lies below the weighted mean of the two.
        softening_share_percent: The second fat's share in that blend.
        softening_t_c: The temperature at which it does, in °C.
        grid: The SFC of every blend at every temperature.
        notes: Caveats and sources.
    """

    TITLE = "Iso-solid diagram"
    BRIEF = "first second eutectic softening_points lines"

    first: str
    second: str
    interesterified: bool
    form: Form | None
    method: Method
    model: str
    lines: tuple[IsoSolidLine, ...]
    eutectic: bool
    softening_points: Annotated[float, Quantity("Softening", "SFC points", 0)]
    softening_share_percent: Annotated[float, Quantity("At a share of", "%", 0)]
    softening_t_c: Annotated[float, Quantity("At", "°C", 0)]
    grid: BlendGrid
    notes: tuple[Note, ...]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        own = *columns(IsoSolidLine), *columns(IsoSolidPoint)
        rows = (
            Joined(point, line, diagram)
            for diagram in results
            for line in diagram.lines
            for point in line.points
        )
        return tabulate(cls.TITLE, columns(cls, "first second", *own, "* notes"), rows)

    def overview(self) -> Table:
        """A row for each share, and a column for each line that has a point."""
        lines = [line for line in self.lines if any(p.t_c is not None for p in line.points)]
        shown = [Column("share_percent", self.second, 0, "%")]
        shown += [Column(f"at_{n.sfc_percent:g}_c", f"{n.sfc_percent:g} %", 1) for n in lines]
        rows = [
            [share, *(line.points[row].t_c for line in lines)]
            for row, share in enumerate(self.grid.shares_percent)
        ]
        return Table(f"{self.first} with {self.second}: °C at each SFC", shown, rows)

    @property
    def subject(self) -> str:
        return f"{self.first} with {self.second}"


def iso_solid(
    source: FatSource,
    *,
    levels_percent: Iterable[float] = DEFAULT_LEVELS_PERCENT,
    temperatures_c: Iterable[float] = DEFAULT_TEMPERATURES_C,
    steps: int = DEFAULT_STEPS,
    measured: Measured | None = None,
    interesterify: bool = False,
    form: str | None = None,
    method: Method = "nmr",
    rule: Rule | None = None,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> IsoSolid:
    """Find the temperatures at which blends of two fats have the same solid fat content (SFC).

    Args:
        source: Two fats: files, presets, fats of a My fats workbook or earlier results.
        levels_percent: The SFC of each line, in percent.
        temperatures_c: Where each blend is solved, in °C. The lines are interpolated between.
        steps: Into how many equal steps the share is divided, from 2 to 100.
        measured: Curves that anchor the fats whose names they bear, as for ``best_blend``.
        interesterify: Interesterify each blend before its curve is taken.
        form: ``"alpha"``, ``"beta_prime"`` or ``"beta"``. By default the fats decide.
        method: ``"nmr"`` for the curve that a lab would measure, or ``"equilibrium"``.
        rule: How the acids of a profile without sn-2 data are placed.
        model: The melting model's name, or a parameter file.
        options: How files are read.
        progress: Is called with the share of the work done, from 0 to 1.

    Returns:
        The lines, and where the blends are softest for what went into them.

    Example:
        >>> iso_solid([{"trilaurin": 100}, {"POP": 100}], steps=4, form="beta").eutectic
        True

    Reference:
        The curves are those of ``solid_fat_content``, which gives their sources.
    """
    fats = candidates(source, measured, rule, options)
    melting = melting_of(form, method, model)
    levels, temperatures = tuple(levels_percent), tuple(temperatures_c)
    return finish(
        iso_solid_work(fats, melting, interesterify, levels, temperatures, steps), progress
    )


def iso_solid_work(
    fats: Sequence[Fat],
    melting: Melting,
    interesterify: bool = False,
    levels_percent: Sequence[float] = DEFAULT_LEVELS_PERCENT,
    temperatures_c: Sequence[float] = DEFAULT_TEMPERATURES_C,
    steps: int = DEFAULT_STEPS,
) -> Work[IsoSolid]:
    """The diagram, from exact curves, as work that can be watched and cancelled."""
    _check(fats, temperatures_c, steps)
    if len(set(temperatures_c)) < 2:
        raise TpcError("An iso-solid diagram needs at least two temperatures.")
    if not levels_percent or not all(0 < level < 100 for level in levels_percent):
        raise TpcError("Each line of an iso-solid diagram has an SFC above 0 and below 100 %.")
    curves = yield from portion(blend_curves(fats, melting, interesterify), 0, 0.1)
    grid = yield from portion(grid_of(curves.exact, temperatures_c, steps), 0.1, 0.95)
    even = MeltingFat(curves.fat((1, 1)), melting.form, melting.model, melting.method)
    melted = yield from portion(even.result(grid.temperatures_c[-1:]), 0.95, 1)
    forms = [curves.exact(shares).form for shares in lattice(2, steps)]
    inherited = (
        note if note in even.fat.notes else note.prefixed("For the even blend: ")
        for note in melted.notes
        if note.code != "clear_point_from_traces"
    )
    softest, eutectic = below_mean(grid), tuple(_eutectic_notes(grid, fats[1].name))
    return IsoSolid(
        first=fats[0].name,
        second=fats[1].name,
        interesterified=interesterify,
        form=forms[0] if len(set(forms)) == 1 else None,
        method=melting.method,
        model=melted.model,
        lines=tuple(_line(grid, level) for level in sorted(set(levels_percent))),
        eutectic=bool(eutectic),
        softening_points=softest.points,
        softening_share_percent=softest.share_percent,
        softening_t_c=softest.t_c,
        grid=grid,
        notes=(*eutectic, *_form_notes(forms, grid, fats[1].name), *inherited),
    )


def live_grid_work(
    fats: Sequence[Fat],
    melting: Melting,
    interesterify: bool,
    temperatures_c: Sequence[float],
    steps: int = DEFAULT_STEPS,
) -> Work[BlendGrid]:
    """Rough curves, from which a slider can follow until the exact one arrives."""
    _check(fats, temperatures_c, steps)
    curves = yield from portion(blend_curves(fats, melting, interesterify), 0, 0.1)
    return (yield from portion(grid_of(curves.rough, temperatures_c, steps), 0.1, 1))


def _check(fats: Sequence[Fat], temperatures_c: Sequence[float], steps: int) -> None:
    if len(fats) != 2:
        raise TpcError(f"An iso-solid diagram is of two fats, not {len(fats)}.")
    if not isinstance(steps, int) or not 2 <= steps <= _MOST_STEPS:
        raise TpcError(f"The share is divided into 2 to {_MOST_STEPS} steps, not {steps}.")
    check_temperatures(temperatures_c)


def _line(grid: BlendGrid, level: float) -> IsoSolidLine:
    crossings = (crossing_c(grid.temperatures_c, curve, level) for curve in grid.sfc_percent)
    return IsoSolidLine(float(level), tuple(map(IsoSolidPoint, grid.shares_percent, crossings)))


def _form_notes(forms: Sequence[Form], grid: BlendGrid, second: str) -> Iterator[Note]:
    if step := next((step for step, form in enumerate(forms) if form != forms[0]), None):
        text = (
            f"The blends are taken as {FORM_SYMBOLS[forms[0]]} up to "
            f"{grid.shares_percent[step - 1]:.0f} % {second} and as {FORM_SYMBOLS[forms[step]]} "
            "beyond, so the lines also show that change of form. Choose one form to see the "
            "mixing alone."
        )
        yield Note("form_changes", text)


def _eutectic_notes(grid: BlendGrid, second: str) -> Iterator[Note]:
    if (dip := below_both(grid)).points > _EUTECTIC_POINTS:
        yield Note.with_temperatures(
            "eutectic",
            lambda t: (
                f"These fats form a eutectic: with {dip.share_percent:.0f} % {second}, the blend "
                f"is {dip.points:.0f} points softer at {t(dip.t_c)} than either fat alone."
            ),
        )
