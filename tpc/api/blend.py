"""The blend of two to four fats whose solid fat content comes nearest to a target curve."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tpc.api.composition import FatSource, load_fats, treated
from tpc.api.models import ModelChoice, resolve_model
from tpc.api.sfc import MeltingFat, chosen_form
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.progress import Work, finish, portion
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.blend_search import FEWEST_FATS, MOST_FATS, BlendSearch
from tpc.fats.fat import Fat
from tpc.fats.lumping import Detail
from tpc.fats.miscibility import miscibility_of
from tpc.fats.pure_values import fusions_of
from tpc.fats.system import System
from tpc.fats.temperatures import check_temperatures
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import Form
from tpc.molecules.mixtures import Rule
from tpc.tables.curves import read_curves
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source

# SFC in percent by temperature in °C, or a file that holds one such curve.
Target: TypeAlias = Mapping[float, float] | Source

_FAR_POINTS = 5


@dataclass(frozen=True, slots=True)
class Ingredient:
    sample: str
    mass_percent: float


@dataclass(frozen=True, slots=True)
class BlendPoint:
    t_c: float
    target_percent: float
    sfc_percent: float


@dataclass(frozen=True, slots=True)
class Blend:
    """The nearest blend, and its root-mean-square distance from the target in SFC points."""

    sample: str
    fats: tuple[Ingredient, ...]
    interesterified: bool
    form: Form
    model: str
    curve: tuple[BlendPoint, ...]
    rms_deviation_points: float
    clear_point_c: float
    slip_point_c: float
    notes: tuple[Note, ...]


def best_blend(
    source: FatSource,
    target: Target,
    *,
    interesterify: bool = False,
    form: str | None = None,
    rule: Rule | None = None,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> Blend:
    """The shares of the fats in ``source`` that bring their curve nearest to ``target``.

    With ``interesterify``, each blend is interesterified before its curve is taken.

    >>> blend = best_blend([{"SSS": 100}, {"OOO": 100}], {20: 30}, form="beta")
    >>> [round(fat.mass_percent) for fat in blend.fats]
    [30, 70]
    """
    fats = load_fats(source, rule, options)
    points = target if isinstance(target, Mapping) else read_target(target, options)[0]
    return finish(blend_work(fats, points, form, resolve_model(model), interesterify), progress)


def read_target(
    source: Source, options: ReadOptions | None
) -> tuple[dict[float, float], tuple[str, ...]]:
    """A file's one curve, and lines that say how it was read."""
    # The other options name a sheet or columns of the fats' files, not of this one.
    shared = options and ReadOptions(decimal=options.decimal, encoding=options.encoding)
    table = read_curves(source, shared)
    if len(table.curves) != 1:
        names = ", ".join(curve.name for curve in table.curves)
        raise TpcError(f"A target is one curve, but this holds {len(table.curves)}: {names}.")
    return dict(table.curves[0].points), table.summary.lines


def blend_work(
    fats: Sequence[Fat],
    target: Mapping[float, float],
    form: str | None,
    model: MeltingModel,
    interesterify: bool,
) -> Work[Blend]:
    """The search, as work that can be watched and cancelled."""
    _check(fats, target)
    temperatures = sorted(target)

    def recipe(shares: Sequence[float]) -> Fat:
        return treated(list(fats), shares, interesterify)[0]

    def system_of(fat: Fat, detail: Detail) -> System:
        fusions = fusions_of(fat, chosen, model)
        return System(fat.mass_percent, fusions, miscibility_of(chosen), detail)

    chosen = chosen_form(form, recipe([1] * len(fats)))
    points = [(t_c + ZERO_CELSIUS_K, target[t_c]) for t_c in temperatures]
    search = BlendSearch(len(fats), recipe, system_of, points)
    shares = yield from portion(search.best_shares(), 0, 0.9)
    found = yield from portion(
        MeltingFat(recipe(shares), chosen, model).result(temperatures), 0.9, 1
    )
    curve = tuple(BlendPoint(p.t_c, float(target[p.t_c]), p.sfc_percent) for p in found.curve)
    rms = math.sqrt(sum((p.sfc_percent - p.target_percent) ** 2 for p in curve) / len(curve))
    return Blend(
        sample=found.sample,
        fats=tuple(Ingredient(fat.name, 100 * x) for fat, x in zip(fats, shares, strict=True)),
        interesterified=interesterify,
        form=chosen,
        model=model.name,
        curve=curve,
        rms_deviation_points=rms,
        clear_point_c=found.clear_point_c,
        slip_point_c=found.slip_point_c,
        notes=(*_search_notes(len(fats), target, rms), *found.notes),
    )


def _check(fats: Sequence[Fat], target: Mapping[float, float]) -> None:
    if not FEWEST_FATS <= len(fats) <= MOST_FATS:
        raise TpcError(
            f"A blend is sought among {FEWEST_FATS} to {MOST_FATS} fats, not {len(fats)}."
        )
    check_temperatures(list(target))
    for t_c, percent in target.items():
        if not 0 <= percent <= 100:
            raise TpcError(f"The target at {t_c:g} °C is {percent:g} %; SFC lies from 0 to 100 %.")


def _search_notes(count: int, target: Mapping[float, float], rms: float) -> Iterator[Note]:
    if rms > _FAR_POINTS:
        text = f"These fats cannot meet the target: the nearest blend is {rms:.0f} points from it."
        yield Note("target_out_of_reach", text)
    if sum(0 < percent < 100 for percent in target.values()) < count - 1:
        text = f"The target has too few points to fix {count} shares: other blends may do as well."
        yield Note("blend_not_unique", text)
