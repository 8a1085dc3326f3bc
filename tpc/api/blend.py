"""Recipes: blends of two to eight fats that meet a target curve and keep some limits."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from tpc.api.composition import FatSource, load_fats
from tpc.api.measured import Measured, MeasuredCurves
from tpc.api.models import ModelChoice, resolve_model
from tpc.api.obstacles import band_note, band_obstacles, cap_note, easing_note, limit_obstacle
from tpc.api.recipes import Blend, BlendPoint, Ingredient, Obstacle, Recipe
from tpc.api.sfc import MeltingFat
from tpc.api.specification import ByFat, Specification
from tpc.core.notes import Note
from tpc.core.progress import Work, finish, portion
from tpc.fats.blend_curves import BlendCurves, Melting, blend_curves, solid_percents
from tpc.fats.blend_search import BlendSearch, Found
from tpc.fats.curves import Method, parse_method
from tpc.fats.fat import Fat
from tpc.fats.obstacles import attainable, easings
from tpc.fats.recipe_goal import Goal
from tpc.molecules.forms import parse_form
from tpc.molecules.mixtures import Rule
from tpc.tables import targets
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source

# SFC in percent, or its band, by temperature in °C; or a table or a line that holds that.
Target: TypeAlias = Mapping[float, targets.TargetValue] | Source

# Beyond this root-mean-square distance, a target without bands counts as missed.
_FAR_POINTS = 5


def best_blend(
    source: FatSource,
    target: Target,
    *,
    tolerance_points: float | None = None,
    least_percent: ByFat | None = None,
    most_percent: ByFat | None = None,
    max_saturated_percent: float | None = None,
    max_trans_percent: float | None = None,
    prices: ByFat | None = None,
    cheapest: bool = False,
    recipes: int = 3,
    measured: Measured | None = None,
    interesterify: bool = False,
    form: str | None = None,
    method: Method = "nmr",
    rule: Rule | None = None,
    model: ModelChoice = None,
    options: ReadOptions | None = None,
    progress: Callable[[float], object] | None = None,
) -> Blend:
    """Find blends of some fats whose solid fat content (SFC) meets a target.

    Args:
        source: Two to eight candidates: files, presets, a My fats workbook, DataFrames or
            earlier results.
        target: By temperature in °C, an SFC in percent, or ``(low, high)``, or
            ``(low, aim, high)``. Or a file of these, or a line such as ``"10:40-46,20:25"``.
        tolerance_points: The band, in SFC points, on either side of each value that has none.
        least_percent: Least shares in % by mass, by the fat's name or for each fat in order.
        most_percent: Greatest shares in % by mass, given in the same way.
        max_saturated_percent: A cap on saturated acids, in percent of all acids by mass.
        max_trans_percent: A cap on trans acids, in percent of all acids by mass.
        prices: Prices per unit of mass, given as shares are. They come before a workbook's.
        cheapest: Seek the cheapest blend inside the bands, rather than the nearest.
        recipes: How many distinct recipes to look for, from 1 to 5.
        measured: Curves that anchor the fats whose names they bear: a file, or SFC in percent
            by temperature in °C for each name.
        interesterify: Interesterify each blend before its curve is taken.
        form: ``"alpha"``, ``"beta_prime"`` or ``"beta"``. By default the fats decide.
        method: ``"nmr"`` for the curve that a lab would measure, or ``"equilibrium"``.
        rule: How the acids of a profile without sn-2 data are placed.
        model: The melting model's name, or a parameter file.
        options: How files are read.
        progress: Is called with the share of the work done, from 0 to 1.

    Returns:
        The best recipe and the others found. If none fits, the nearest blend and the limits that
        are in the way.

    Raises:
        TpcError: An input cannot be used, or the least or greatest shares cannot make 100 %.

    Example:
        >>> fats = [{"SSS": 100}, {"OOO": 100}]
        >>> blend = best_blend(fats, {20: (25, 35)}, prices=[2, 1], cheapest=True, form="beta")
        >>> [round(fat.mass_percent) for fat in blend.fats], round(blend.cost, 2), blend.fits
        ([25, 75], 1.25, True)

    Reference:
        The search learns from rough and exact curves as in Kennedy and O'Hagan, Biometrika 87, 1
        (2000).
    """
    fats = candidates(source, measured, rule, options)
    table = read_target(target, options)
    specification = Specification(
        target=table.points,
        tolerance_points=tolerance_points,
        least_percent=least_percent,
        most_percent=most_percent,
        max_saturated_percent=max_saturated_percent,
        max_trans_percent=max_trans_percent,
        prices=prices,
        cheapest=cheapest,
        recipes=recipes,
    )
    melting = melting_of(form, method, model)
    blend = finish(recipe_work(fats, specification, melting, interesterify), progress)
    return replace(blend, notes=(*table.notes, *blend.notes))


def candidates(
    source: FatSource, measured: Measured | None, rule: Rule | None, options: ReadOptions | None
) -> list[Fat]:
    """The fats with their curves. A blend cannot go on without one that fails."""
    options = replace(options or ReadOptions(), keep_going=False)
    return load_fats(source, rule, options, MeasuredCurves(measured, options))


def melting_of(form: str | None, method: str, model: ModelChoice) -> Melting:
    """How curves are to be calculated, from what a caller gave."""
    asked = None if form is None else parse_form(form)
    return Melting(asked, parse_method(method), resolve_model(model))


def read_target(source: Target, options: ReadOptions | None) -> targets.TargetTable:
    """The target as it is given, or as a file or one line holds it."""
    if isinstance(source, Mapping):
        return targets.TargetTable(dict(source))
    if isinstance(source, str) and targets.is_pairs(source):
        return targets.TargetTable(targets.read_pairs(source))
    return targets.read_target(source, (options or ReadOptions()).for_curves())


def recipe_work(
    fats: Sequence[Fat], specification: Specification, melting: Melting, interesterify: bool
) -> Work[Blend]:
    """The search, as work that can be watched and cancelled."""
    brief = _Brief(fats, specification)
    anchoring = 0.3 if any(fat.measured for fat in fats) else 0
    curves = yield from portion(blend_curves(fats, melting, interesterify), 0, anchoring)
    recipes, obstacles, notes = yield from portion(brief.search(curves), anchoring, 0.95)
    first = recipes[0]
    whole = MeltingFat(first.fat, melting.form, melting.model, melting.method)
    melted = yield from portion(whole.result(list(brief.wanted)), 0.95, 1)
    fits = not notes
    notes += [
        *brief.notes(recipes, fits),
        *melted.notes,
        *_warnings_on_others(curves.fats, recipes),
    ]
    return Blend(
        sample=first.sample,
        fats=first.fats,
        interesterified=interesterify,
        form=melted.form,
        model=melted.model,
        curve=first.curve,
        rms_deviation_points=first.rms_deviation_points,
        clear_point_c=melted.clear_point_c,
        slip_point_c=melted.slip_point_c,
        notes=tuple(notes),
        method=melting.method,
        fits=fits,
        saturated_percent=first.saturated_percent,
        trans_percent=first.trans_percent,
        cost=first.cost,
        recipes=tuple(recipes) if fits else (),
        obstacles=tuple(obstacles),
        fat=first.fat,
    )


class _Brief:
    """A specification for some fats, checked before any curve is solved."""

    def __init__(self, fats: Sequence[Fat], specification: Specification) -> None:
        specification.check(fats)
        self._names, self._count = [fat.name for fat in fats], specification.recipes
        self.wanted = specification.wanted()
        self._caps = specification.caps(fats)
        self._limits = specification.limits(fats, self._caps)
        self._prices = specification.prices_of(fats)
        priced = [price or 0.0 for price in self._prices] if specification.cheapest else None
        self._goal = Goal(list(self.wanted.values()), priced)

    def search(self, curves: BlendCurves) -> Work[tuple[list[Recipe], list[Obstacle], list[Note]]]:
        """The recipes, best first, or the nearest blend; and what is in the way, also in words."""
        temperatures, goal = list(self.wanted), self._goal
        search = BlendSearch(
            len(self._names),
            lambda shares: solid_percents(curves.rough(shares), temperatures),
            lambda shares: solid_percents(curves.exact(shares), temperatures),
        )
        limits = attainable(search, self._limits)
        best = yield from search.best(goal, limits)
        nearest = self._recipe(curves, best)
        raised = [(cap, now) for cap, now in zip(self._limits, limits, strict=True) if now != cap]
        obstacles = [limit_obstacle(cap, now.percent, nearest) for cap, now in raised]
        notes = [cap_note(obstacle) for obstacle in obstacles]
        if missed := list(band_obstacles(nearest)):
            ways = yield from easings(search, goal, self._limits)
            if ways:
                obstacles = [limit_obstacle(*need, nearest) for way in ways for need in way]
                notes.append(easing_note(ways, nearest))
            else:
                obstacles += missed
            notes.append(band_note(missed, whatever_the_limits=not ways))
        elif not goal.is_banded and (rms := nearest.rms_deviation_points) > _FAR_POINTS:
            within = " within the limits" if limits else ""
            text = f"These fats cannot meet the target{within}: the nearest blend is {rms:.0f}"
            notes.append(Note("target_out_of_reach", f"{text} points from it."))
        found = [best]
        while not notes and len(found) < self._count:
            if (another := (yield from search.another(goal, limits, found))) is None:
                break
            found.append(another)
        found.sort(key=lambda each: goal.score(*each))
        return [self._recipe(curves, each) for each in found], obstacles, notes

    def notes(self, recipes: Sequence[Recipe], fits: bool) -> Iterator[Note]:
        count = len(self._names)
        telling = sum(0 < point.aim < 100 for point in self.wanted.values())
        if fits and telling < count - 1 and not self._goal.seeks_cheapest:
            text = (
                f"The target has too few points to fix {count} shares: other blends may do as well."
            )
            yield Note("blend_not_unique", text)
        unpriced = [n for n, price in zip(self._names, self._prices, strict=True) if price is None]
        if len(unpriced) < count and any(recipe.cost is None for recipe in recipes):
            text = f"A recipe has no cost if it holds a fat without a price: {', '.join(unpriced)}."
            yield Note("price_missing", text)

    def _recipe(self, curves: BlendCurves, found: Found) -> Recipe:
        curve = tuple(
            BlendPoint(
                t_c,
                wanted.aim,
                sfc,
                sfc_interval_percent=curves.exact(found.shares).interval_percent(t_c),
                target_low_percent=wanted.low if wanted.is_banded else None,
                target_high_percent=wanted.high if wanted.is_banded else None,
            )
            for (t_c, wanted), sfc in zip(self.wanted.items(), found.curve, strict=True)
        )
        squares = [(point.sfc_percent - point.target_percent) ** 2 for point in curve]
        used = [(x, price) for x, price in zip(found.shares, self._prices, strict=True) if x]
        costs = [x * price for x, price in used if price is not None]
        percents = (round(100 * share, 6) for share in found.shares)
        fat = curves.fat(found.shares)
        return Recipe(
            sample=fat.name,
            fats=tuple(map(Ingredient, self._names, percents)),
            curve=curve,
            rms_deviation_points=math.sqrt(sum(squares) / len(squares)),
            saturated_percent=self._caps[0].reached(found.shares),
            trans_percent=self._caps[1].reached(found.shares),
            cost=sum(costs) if len(costs) == len(used) else None,
            form=curves.exact(found.shares).form,
            fat=fat,
        )


def _warnings_on_others(fats: Sequence[Fat], recipes: Sequence[Recipe]) -> Iterator[Note]:
    """On fats that only a further recipe holds, and on a doubtful curve that may keep one out."""
    for index, fat in enumerate(fats):
        in_best, *in_others = (recipe.fats[index].mass_percent > 0 for recipe in recipes)
        for note in () if in_best else fat.notes:
            if note.code == "anchor_implausible":
                yield note
            elif note.level == "warning" and (any(in_others) or note.code == "measured_unmatched"):
                yield note.prefixed(f"{fat.name}: ")
