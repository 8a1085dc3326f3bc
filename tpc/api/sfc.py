"""Solid fat content (SFC) against temperature, with heats, melting points and fractions."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Self

from tpc.api.composition import FatSource, KindShare, TagShare, load_fats, tag_shares, taken_for
from tpc.api.failures import each_alone
from tpc.api.measured import Measured, MeasuredCurves
from tpc.api.models import ModelChoice, resolve_model
from tpc.core.notes import Note
from tpc.core.progress import Work, finish, portion
from tpc.core.quantities import TEMPERATURE, Quantity
from tpc.core.results import Result, Results
from tpc.core.tabular import (
    Joined,
    Table,
    columns,
    tabulate,
)
from tpc.fats.accuracy import curve_notes
from tpc.fats.anchoring import anchored
from tpc.fats.curves import Method, curve_of, parse_method
from tpc.fats.fat import Fat, Origin
from tpc.fats.pure_values import first_crystals_note, model_notes
from tpc.fats.temperatures import check_temperatures
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import FORM_SYMBOLS, Form, parse_form
from tpc.molecules.mixtures import Rule, scaled_to
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.options import ReadOptions

DEFAULT_TEMPERATURES_C = tuple(range(0, 71, 5))

SFC = Quantity("SFC", "%", 1)
CLEAR_POINT = Quantity("Clear point", "°C", 1)
SLIP_POINT = Quantity("Slip point", "°C", 1)

# A TAG below this mass percent of a fraction is not listed in it.
_TRACE_PERCENT = 1e-6
# A clear point this far above the slip point says little of how the fat behaves.
_LONG_TAIL_K = 10
# The heat flow at a temperature asked for alone is the mean over so much to either side.
_LONE_REACH_K = 0.5


@dataclass(frozen=True, slots=True)
class SfcPoint(Result):
    """The fat at one temperature. The heats are latent heat, per gram of the whole fat.

    Attributes:
        t_c: The temperature, in °C.
        sfc_percent: The solid fat content, in % by mass.
        heat_absorbed_j_g: The heat taken up since the curve's lowest temperature, in J/g.
        heat_to_melt_j_g: The heat that would melt what is solid, in J/g.
        sfc_interval_percent: Where nine NMR readings in ten would fall, in %.
        heat_flow_j_g_k: The heat taken up for each kelvin, in J/(g·K), as a DSC shows it above its
            baseline. It is the mean from halfway to the next colder point to halfway to the next
            warmer, so finer steps give sharper peaks.
    """

    TITLE = "Solid fat content"

    t_c: Annotated[float, TEMPERATURE]
    sfc_percent: Annotated[float, SFC]
    heat_absorbed_j_g: Annotated[float, Quantity("Heat absorbed", "J/g", 0)]
    heat_to_melt_j_g: Annotated[float, Quantity("Heat to melt", "J/g", 0)]
    sfc_interval_percent: tuple[float, float] | None = None
    heat_flow_j_g_k: Annotated[float | None, Quantity("Heat flow", "J/(g·K)", 2)] = None


@dataclass(frozen=True, slots=True)
class Fraction(Result):
    """The solid or the liquid of a fat.

    Attributes:
        yield_percent: Its share of the fat by mass, in %.
        triglycerides: Its TAGs, largest first.
    """

    TITLE = "Fraction"

    yield_percent: Annotated[float, Quantity("Yield", "%", 1)]
    triglycerides: tuple[TagShare, ...]


@dataclass(frozen=True, slots=True)
class Fractionation:
    """A perfect separation at ``t_c``, with no oil held between the crystals.

    Attributes:
        t_c: The temperature, in °C.
        solid: The crystals. A real stearin, such as ``stearin@20:palm``, also holds oil.
        liquid: The oil.
    """

    t_c: Annotated[float, TEMPERATURE]
    solid: Fraction
    liquid: Fraction


@dataclass(frozen=True, slots=True)
class SolidFatContent(Result):
    """How one fat melts.

    Attributes:
        sample: The fat's name.
        form: The crystal form. With ``nmr`` it is the most stable one reached; α may coexist.
        model: The melting model of the pure TAGs.
        rule: How the fat's TAGs were arrived at.
        curve: The fat at each temperature.
        clear_point_c: Where the last crystal melts, in °C.
        slip_point_c: An estimate of the slip melting point, as where SFC is 5 %, in °C.
        fractionation: The TAGs of the solid and of the liquid, if they were asked for.
        notes: Caveats and sources.
        method: ``"nmr"`` or ``"equilibrium"``.
        taken_for: The kinds of fat that its acids point to, largest first.
    """

    TITLE = "Solid fat content"

    sample: str
    form: Form
    model: str
    rule: Origin
    curve: tuple[SfcPoint, ...]
    clear_point_c: Annotated[float, CLEAR_POINT]
    slip_point_c: Annotated[float, SLIP_POINT]
    fractionation: Fractionation | None
    notes: tuple[Note, ...]
    method: Method = "nmr"
    taken_for: tuple[KindShare, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        rest = "clear_point_c slip_point_c * -taken_for notes"
        shown = columns(cls, "sample", *columns(SfcPoint), rest)
        rows = (Joined(point, result) for result in results for point in result.curve)
        return tabulate(cls.TITLE, shown, rows)


def solid_fat_content(
    source: FatSource,
    *,
    form: str | None = None,
    temperatures_c: Iterable[float] = DEFAULT_TEMPERATURES_C,
    fractionate_at_c: float | None = None,
    rule: Rule | None = None,
    method: Method = "nmr",
    measured: Measured | None = None,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> Results[SolidFatContent]:
    """The melting curve of each sample in ``source``.

    Args:
        source: A preset's name, a file, amounts by name, a DataFrame or Series, an earlier result,
            or a list of these. A name or path may follow a treatment, as in ``hydrogenated:palm``
            or ``olein@20:palm``.
        form: ``"alpha"``, ``"beta_prime"`` or ``"beta"``. The default is the one that the file
            names, or else β′; but ``nmr`` tempers a fat like cocoa butter into β, as a lab does.
        temperatures_c: Where the curve is wanted, in °C.
        fractionate_at_c: A temperature, in °C, at which to list the TAGs of solid and liquid.
        rule: How the acids of a profile without sn-2 data are placed on glycerol: ``"auto"`` (the
            default), ``"vegetable"`` or ``"random"``.
        method: ``"nmr"`` estimates the usual NMR reading. ``"equilibrium"`` is the strict
            equilibrium in one crystal form.
        measured: Curves of SFC in % by temperature in °C, by the name of the fat that each anchors,
            or a file of them.
        model: The melting model of the pure TAGs, by name or as a parameter file.
        options: How to read a file.
        progress: Called with the share of the work done, from 0 to 1.

    Returns:
        One result for each sample.

    Raises:
        ConvergenceError: The solver failed. No estimate is given in its place.

    Example:
        >>> (fat,) = solid_fat_content({"PPP": 20, "OOO": 80}, temperatures_c=[20, 70])
        >>> [round(point.sfc_percent) for point in fat.curve]
        [20, 0]

    Reference:
        Both methods use the multiphase flash of Michelsen, Comput. Chem. Eng. 18, 545 (1994), and
        Wesdorp's isomorphism. The manual's page on the fat model has the equations and the errors.
    """
    fats = load_fats(source, rule, options, MeasuredCurves(measured, options))
    melting_model, wanted_c = resolve_model(model), tuple(temperatures_c)
    check_temperatures(wanted_c if fractionate_at_c is None else (*wanted_c, fractionate_at_c))
    spans = pairwise(done / len(fats) for done in range(len(fats) + 1))

    def melted(fat: Fat) -> SolidFatContent:
        span = next(spans)
        work = MeltingFat(fat, form, melting_model, method).result(wanted_c, fractionate_at_c)
        return finish(portion(work, *span), progress)

    return Results(each_alone(fats, melted, options))


class MeltingFat:
    """One fat in one form. It keeps what it has solved, so asking again costs little."""

    def __init__(
        self, fat: Fat, form: str | None, model: MeltingModel, method: str = "nmr"
    ) -> None:
        asked = None if form is None else parse_form(form)
        self._method, self._model = parse_method(method), model
        self.fat = finish(anchored(fat, asked, self._method, model))
        self.curve = curve_of(self.fat, asked, self._method, model)

    def result(
        self, temperatures_c: Sequence[float], fractionate_at_c: float | None = None
    ) -> Work[SolidFatContent]:
        check_temperatures(temperatures_c)
        split = None if fractionate_at_c is None else self.fractionation(fractionate_at_c)
        windows = _windows(sorted({float(t_c) for t_c in temperatures_c}))
        needed = {*windows, *(end for window in windows.values() for end in window)}
        needed |= {t + side * self.curve.band.sideways_k for t in windows for side in (1, -1)}
        yield from portion(self.curve.cool_through(needed), 0.1, 0.9)
        slip_point_c = yield from portion(self.curve.slip_point_c(), 0.9, 1)
        clear_point_c = finish(self.curve.clear_point_c())
        notes = self._notes
        if clear_point_c - slip_point_c > _LONG_TAIL_K:
            notes += (self._first_crystals,)
        return SolidFatContent(
            sample=self.fat.name,
            form=self.curve.form,
            model=self._model.name,
            rule=self.fat.rule,
            curve=Results(self._points(temperatures_c, windows)),
            clear_point_c=clear_point_c,
            slip_point_c=slip_point_c,
            fractionation=split,
            notes=notes,
            method=self._method,
            taken_for=taken_for(self.fat),
        )

    def fractionation(self, t_c: float) -> Fractionation:
        check_temperatures([t_c])
        masses = self.fat.mass_percent
        shares = zip(masses.items(), self.curve.solid_shares(masses, t_c), strict=True)
        solid = {tag: mass * share for (tag, mass), share in shares}
        liquid = {tag: mass - solid[tag] for tag, mass in masses.items()}
        return Fractionation(float(t_c), _fraction(solid), _fraction(liquid))

    def _points(
        self, temperatures_c: Sequence[float], windows: Mapping[float, tuple[float, float]]
    ) -> Iterator[SfcPoint]:
        curve, heat = self.curve, self.curve.heat_to_melt_j_g
        coldest = heat(min(windows))
        for t_c in map(float, temperatures_c):
            cold, warm = windows[t_c]
            yield SfcPoint(
                t_c,
                curve.solid_percent(t_c),
                coldest - heat(t_c),
                heat(t_c),
                curve.interval_percent(t_c),
                max(heat(cold) - heat(warm), 0.0) / (warm - cold),
            )

    @cached_property
    def _notes(self) -> tuple[Note, ...]:
        fat, form = self.fat, self.curve.form
        notes = [*curve_notes(fat, self.curve, self._method), *fat.notes]
        notes += model_notes(fat, form, self._model)
        if fat.form and fat.form != form:
            named, used = FORM_SYMBOLS[fat.form], FORM_SYMBOLS[form]
            text = f"The sample names {named}, but {used} was asked for."
            notes.append(Note("form_overridden", text))
        return tuple(notes)

    @cached_property
    def _first_crystals(self) -> Note:
        return first_crystals_note(self.fat, self.curve.form, self._model)


def _windows(rising_c: Sequence[float]) -> dict[float, tuple[float, float]]:
    """For each temperature, the span from halfway to one neighbour to halfway to the other."""
    first, last = rising_c[0], rising_c[-1]
    if last - first < 1e-6:
        return {t_c: (t_c - _LONE_REACH_K, t_c + _LONE_REACH_K) for t_c in rising_c}
    edges = [first, *((cold + warm) / 2 for cold, warm in pairwise(rising_c)), last]
    spans = ((cold, max(warm, cold + 1e-6)) for cold, warm in pairwise(edges))
    return dict(zip(rising_c, spans, strict=True))


def _fraction(masses: Mapping[Triglyceride, float]) -> Fraction:
    total = sum(masses.values())
    listed = {tag: mass for tag, mass in masses.items() if 100 * mass > _TRACE_PERCENT * total}
    return Fraction(min(total, 100.0), tag_shares(scaled_to(100, listed)) if listed else ())
