"""The Fat view: curves of several fats and their blend, their TAGs, and how two fats get on."""

import json
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypedDict

from tpc.api.blend import melting_of
from tpc.api.composition import tag_composition, tag_shares, treated
from tpc.api.iso_solid import IsoSolid, iso_solid_work, live_grid_work
from tpc.api.sfc import MeltingFat, SfcPoint, SolidFatContent
from tpc.core.notes import Note
from tpc.core.progress import Work, portion
from tpc.fats.anchoring import adjustment_of
from tpc.fats.blend_curves import Melting
from tpc.fats.blend_grid import BlendGrid
from tpc.fats.fat import Fat
from tpc.fats.formulating import blended
from tpc.fats.measured import checked_points
from tpc.fats.temperatures import temperature_span
from tpc.molecules.display import symbol_key
from tpc.molecules.mixtures import Points
from tpc.reports.blend import iso_solid_report
from tpc.reports.composition import composition_report
from tpc.reports.sfc import sfc_report
from tpc.tables.curves import CurveTable, read_curves
from tpc.tables.grid import distinct_names
from tpc.tables.report import Report
from tpc.web.address import Typed, number, optional_number, switch
from tpc.web.my_fats import fat_from
from tpc.web.own_data import ModelArgument, model_from
from tpc.web.samples import Spec, samples_of
from tpc.web.uploads import Upload, opened

# So many of the largest TAGs of the fat, of its solid and of its liquid are listed.
_LEADING = 15
# A fat's specification usually gives its SFC at these temperatures.
_HEADLINE_C = (10, 20, 30, 35)
# The slider's grid is solved unasked, so fine steps must not make it long work.
_MOST_GRID_EQUILIBRIA = 15


class Recipe(TypedDict):
    """The fats on show: the samples and, after them, their ``blend`` if it has shares.

    ``my_fats.fat_from`` says what a sample's options may hold.
    """

    samples: list[Spec]
    blend: list[Typed] | None
    interesterify: bool | str
    method: str
    model: ModelArgument


class Shown(TypedDict):
    """One fat in one form.

    ``headline`` does not depend on the temperatures asked for. The last three belong beside a
    sample's controls: the points that anchor it, what they adjusted, and how it was fractionated.
    """

    result: SolidFatContent
    headline: Sequence[SfcPoint]
    measured: Points
    adjustment: list[Note]
    cuts: list[Note]


def curves(
    recipe: Recipe, forms: Sequence[str | None], span: Sequence[Typed], at: Typed | None = None
) -> Work[list[list[Shown]]]:
    """Each fat in each form. None leaves the form to the fat and the method."""
    temperatures = _temperatures(span)
    shown: list[list[Shown]] = [[] for _ in range(_count(recipe))]
    total = len(shown) * len(forms)
    for done in range(total):
        yield done / total
        index, which = divmod(done, len(forms))
        work = _shown(recipe, index, forms[which], temperatures, optional_number(at))
        shown[index].append((yield from portion(work, done / total, (done + 1) / total)))
    return shown


def fractions(recipe: Recipe, index: int, form: str | None, at: Typed) -> dict[str, object]:
    """The leading TAGs of one fat, with their shares of its solid and its liquid."""
    melting = _melting_fat(_key(recipe, index), form)
    split = melting.fractionation(number(at))
    lists = {
        "fat": tag_shares(melting.fat.mass_percent),
        "solid": split.solid.triglycerides,
        "liquid": split.liquid.triglycerides,
    }
    leading = {tag.name for tags in lists.values() for tag in tags[:_LEADING]}
    rows: dict[str, dict[str, object]] = {}
    for part, tags in lists.items():
        for tag in (tag for tag in tags if tag.name in leading):
            row = rows.setdefault(tag.name, {"name": tag.name, "display_name": tag.display_name})
            row[part] = tag
    return {
        "t_c": split.t_c,
        "solid_percent": split.solid.yield_percent,
        "liquid_percent": split.liquid.yield_percent,
        "sfc_percent": melting.curve.solid_percent(split.t_c),
        "count": len(lists["fat"]),
        "rows": list(rows.values()),
        "symbols": symbol_key(tag for tag in melting.fat.mass_percent if tag.name in leading),
    }


def points(upload: Upload) -> CurveTable:
    """The user's measured or wanted curves."""
    return read_curves(*opened(upload))


def anchor(name: str, measured: Points) -> str:
    """A measured curve, checked, as a sample's option holds it.

    >>> anchor("Palm oil", ((20, 25.5), (10, 52)))
    '10=52,20=25.5'
    """
    return ",".join(f"{t_c:g}={percent:g}" for t_c, percent in checked_points(name, measured))


def grid(
    recipe: Recipe, form: str | None, span: Sequence[Typed], moved: int, others: Sequence[float]
) -> Work[BlendGrid]:
    """Rough curves as the sample ``moved`` goes from 0 to 100 %, the ``others`` in these parts."""
    rest = list(_samples(json.dumps(recipe["samples"])))
    fat = rest.pop(moved)
    pair, melting = [blended(rest, others), fat], _melting(recipe, form)
    temperatures = _temperatures(span)
    if melting.method == "equilibrium":
        stride = math.ceil(len(temperatures) / _MOST_GRID_EQUILIBRIA)
        temperatures = [*temperatures[:-1:stride], temperatures[-1]]
    return live_grid_work(pair, melting, _interesterified(recipe), temperatures)


def diagram(recipe: Recipe, form: str | None, span: Sequence[Typed]) -> Work[IsoSolid]:
    """The iso-solid diagram of two samples."""
    fats, melting = _samples(json.dumps(recipe["samples"])), _melting(recipe, form)
    temperatures = _temperatures(span)
    return iso_solid_work(fats, melting, _interesterified(recipe), temperatures_c=temperatures)


def curves_report(**arguments: Any) -> Work[Report]:
    fats = yield from curves(**arguments)
    return sfc_report([shown["result"] for by_form in fats for shown in by_form])


def tags_report(recipe: Recipe, index: int) -> Report:
    return composition_report(tag_composition(_fat(_key(recipe, index))))


def diagram_report(**arguments: Any) -> Work[Report]:
    return iso_solid_report((yield from diagram(**arguments)))


def _shown(
    recipe: Recipe, index: int, form: str | None, temperatures: list[float], at_c: float | None
) -> Work[Shown]:
    key, is_sample = _key(recipe, index), index < len(recipe["samples"])
    measured: Points = ()
    if is_sample and (parts := _fat(key).measured):
        # Fitted here, it can be watched and cancelled. The blend then finds the fit made.
        yield from portion(adjustment_of(parts[0], *_melting(recipe, form)), 0, 0.7)
        measured = parts[0].points
    melting = _melting_fat(key, form)
    result = yield from portion(melting.result(temperatures, at_c), 0.7 if measured else 0, 0.95)
    headline = yield from portion(melting.result(_HEADLINE_C), 0.95, 1)
    return Shown(
        result=result,
        headline=headline.curve,
        measured=measured,
        adjustment=[note for note in result.notes if note.code == "anchored"],
        cuts=[note for note in result.notes if note.code == "fraction"],
    )


def _temperatures(span: Sequence[Typed]) -> list[float]:
    return temperature_span(*map(number, span))


def _interesterified(recipe: Recipe) -> bool:
    return switch("interesterify", recipe["interesterify"])


def _melting(recipe: Recipe, form: str | None) -> Melting:
    return melting_of(form, recipe["method"], model_from(recipe["model"]))


def _count(recipe: Recipe) -> int:
    return len(recipe["samples"]) + (recipe["blend"] is not None)


def _key(recipe: Recipe, index: int) -> str:
    """Names one fat. A sample's key leaves the blend out, so the slider recomputes only that."""
    if index < len(recipe["samples"]):
        recipe = {**recipe, "blend": None, "interesterify": False}
    return json.dumps([recipe, index])


@lru_cache(maxsize=2)
def _samples(text: str) -> tuple[Fat, ...]:
    specs: list[Spec] = json.loads(text)
    # Read together first, so that a question says which sample it is about.
    samples_of(specs)
    fats = list(map(fat_from, specs))
    names = distinct_names(fat.name for fat in fats)
    return tuple(replace(fat, name=name) for fat, name in zip(fats, names, strict=True))


def _fat(key: str) -> Fat:
    recipe, index = json.loads(key)
    fats = list(_samples(json.dumps(recipe["samples"])))
    if index == len(fats):
        fats += treated(fats, [*map(number, recipe["blend"])], _interesterified(recipe))
    fat: Fat = fats[index]
    return fat


@lru_cache(maxsize=24)
def _melting_fat(key: str, form: str | None) -> MeltingFat:
    recipe, _ = json.loads(key)
    return MeltingFat(_fat(key), form, model_from(recipe["model"]), recipe["method"])
