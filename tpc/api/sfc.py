"""Solid fat content (SFC) against temperature, and what else the equilibrium tells."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Self

from tpc.api.composition import FatSource, TagShare, load_fats, tag_shares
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
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.accuracy import equilibrium_note, lauric_notes, lumping_note
from tpc.fats.fat import Fat, Origin
from tpc.fats.lumping import USUAL
from tpc.fats.melting_range import MeltingRange
from tpc.fats.miscibility import miscibility_of
from tpc.fats.pure_values import first_crystals_note, fusions_of, model_notes
from tpc.fats.system import System
from tpc.fats.temperatures import check_temperatures
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import FORM_SYMBOLS, Form, parse_form
from tpc.molecules.mixtures import Rule, scaled_to
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.options import ReadOptions

DEFAULT_FORM: Form = "beta_prime"
DEFAULT_TEMPERATURES_C = tuple(range(0, 71, 5))

SFC = Quantity("SFC", "%", 1)
CLEAR_POINT = Quantity("Clear point", "°C", 1)
SLIP_POINT = Quantity("Slip point", "°C", 1)

# A TAG below this mass percent of a fraction is not listed in it.
_TRACE_PERCENT = 1e-6
# A clear point this far above the slip point says little of how the fat behaves.
_LONG_TAIL_K = 10


@dataclass(frozen=True, slots=True)
class SfcPoint:
    """The fat at one temperature. Both heats are latent heat, per gram of the whole fat.

    ``heat_absorbed_j_g`` counts from the curve's lowest temperature.
    """

    t_c: Annotated[float, TEMPERATURE]
    sfc_percent: Annotated[float, SFC]
    heat_absorbed_j_g: Annotated[float, Quantity("Heat absorbed", "J/g", 0)]
    heat_to_melt_j_g: Annotated[float, Quantity("Heat to melt", "J/g", 0)]


@dataclass(frozen=True, slots=True)
class Fraction:
    """The solid or the liquid: its share of the fat by mass, and its TAGs, largest first."""

    yield_percent: Annotated[float, Quantity("Yield", "%", 1)]
    triglycerides: tuple[TagShare, ...]


@dataclass(frozen=True, slots=True)
class Fractionation:
    """A perfect separation at ``t_c``, with no oil held between the crystals."""

    t_c: Annotated[float, TEMPERATURE]
    solid: Fraction
    liquid: Fraction


@dataclass(frozen=True, slots=True)
class SolidFatContent(Result):
    """One fat in one crystal form.

    The last crystal melts at the clear point. The slip point is estimated, as where SFC is 5 %.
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

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        shown = columns(cls, "sample", *columns(SfcPoint), "clear_point_c slip_point_c * notes")
        rows = (Joined(point, result) for result in results for point in result.curve)
        return tabulate(cls.TITLE, shown, rows)


def solid_fat_content(
    source: FatSource,
    *,
    form: str | None = None,
    temperatures_c: Iterable[float] = DEFAULT_TEMPERATURES_C,
    fractionate_at_c: float | None = None,
    rule: Rule | None = None,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> Results[SolidFatContent]:
    """The equilibrium curve of each sample in ``source``, at ``temperatures_c``.

    ``form`` defaults to the one that the file names, or else β′. Raises ``ConvergenceError``
    rather than return a state that is not the equilibrium.

    >>> (fat,) = solid_fat_content({"PPP": 20, "OOO": 80}, form="beta", temperatures_c=[20, 70])
    >>> [round(point.sfc_percent) for point in fat.curve]
    [20, 0]
    """
    fats, melting_model = load_fats(source, rule, options), resolve_model(model)
    wanted_c = tuple(temperatures_c)
    results = []
    for done, fat in enumerate(fats):
        work = MeltingFat(fat, form, melting_model).result(wanted_c, fractionate_at_c)
        results.append(finish(portion(work, done / len(fats), (done + 1) / len(fats)), progress))
    return Results(results)


class MeltingFat:
    """One fat in one form. It keeps its equilibria, so asking again costs little."""

    def __init__(self, fat: Fat, form: str | None, model: MeltingModel) -> None:
        self.fat, self._form, self._model = fat, chosen_form(form, fat), model
        fusions = fusions_of(fat, self._form, model)
        self._system = System(fat.mass_percent, fusions, miscibility_of(self._form), USUAL)
        self._range = MeltingRange(self._system)
        self._notes = (
            equilibrium_note(self._form, model.name),
            *lauric_notes(fat),
            *fat.notes,
            *model_notes(fat, fusions, self._form, model),
            *self._method_notes(),
        )
        self._first_crystals = first_crystals_note(fat, fusions)

    def result(
        self, temperatures_c: Sequence[float], fractionate_at_c: float | None = None
    ) -> Work[SolidFatContent]:
        check_temperatures(temperatures_c)
        split = None if fractionate_at_c is None else self.fractionation(fractionate_at_c)
        cooling = self._range.cool_through(float(t_c) + ZERO_CELSIUS_K for t_c in temperatures_c)
        yield from portion(cooling, 0.1, 0.9)
        slip_point_k = yield from portion(self._range.slip_point_k(), 0.9, 1)
        has_tail = self._range.clear_point_k - slip_point_k > _LONG_TAIL_K
        return SolidFatContent(
            sample=self.fat.name,
            form=self._form,
            model=self._model.name,
            rule=self.fat.rule,
            curve=tuple(self._curve(temperatures_c)),
            clear_point_c=self._range.clear_point_k - ZERO_CELSIUS_K,
            slip_point_c=slip_point_k - ZERO_CELSIUS_K,
            fractionation=split,
            notes=(*self._notes, self._first_crystals) if has_tail else self._notes,
        )

    def fractionation(self, t_c: float) -> Fractionation:
        check_temperatures([t_c])
        shares = self._range.state(t_c + ZERO_CELSIUS_K).solid_shares()
        masses, component_of = self.fat.mass_percent, self._system.component_of
        solid = {tag: mass * shares[component_of[tag]] for tag, mass in masses.items()}
        liquid = {tag: mass - solid[tag] for tag, mass in masses.items()}
        return Fractionation(float(t_c), _fraction(solid), _fraction(liquid))

    def _curve(self, temperatures_c: Sequence[float]) -> Iterator[SfcPoint]:
        coldest = self._range.heat_to_melt_j_g(min(temperatures_c) + ZERO_CELSIUS_K)
        for t_c in temperatures_c:
            t_k = t_c + ZERO_CELSIUS_K
            heat = self._range.heat_to_melt_j_g(t_k)
            yield SfcPoint(float(t_c), self._range.solid_percent(t_k), coldest - heat, heat)

    def _method_notes(self) -> Iterator[Note]:
        if self.fat.form and self.fat.form != self._form:
            named, used = FORM_SYMBOLS[self.fat.form], FORM_SYMBOLS[self._form]
            yield Note("form_overridden", f"The sample names {named}, but {used} was asked for.")
        tags, components = len(self.fat.mass_percent), len(self._system.overall)
        if components < tags:
            yield lumping_note(tags, components)


def chosen_form(form: str | None, fat: Fat) -> Form:
    return (fat.form or DEFAULT_FORM) if form is None else parse_form(form)


def _fraction(masses: Mapping[Triglyceride, float]) -> Fraction:
    total = sum(masses.values())
    listed = {tag: mass for tag, mass in masses.items() if 100 * mass > _TRACE_PERCENT * total}
    return Fraction(min(total, 100.0), tag_shares(scaled_to(100, listed)) if listed else ())
