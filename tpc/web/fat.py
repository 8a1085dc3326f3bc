"""The Fat view: curves of several fats and their blend, fractions, and the nearest blend."""

import json
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, TypedDict

from tpc.api.blend import Blend, blend_work
from tpc.api.composition import tag_composition, tag_shares, treated
from tpc.api.sfc import MeltingFat, SolidFatContent
from tpc.core.errors import unknown_choice
from tpc.core.progress import Work, portion
from tpc.fats.fat import Fat
from tpc.fats.formulating import TREATMENTS
from tpc.fats.placing import fat_of
from tpc.fats.temperatures import temperature_span
from tpc.reports.blend import blend_report
from tpc.reports.composition import composition_report
from tpc.reports.sfc import sfc_report
from tpc.tables.curves import CurveTable, read_curves
from tpc.tables.report import Report
from tpc.web.address import Typed, number, optional_number, switch
from tpc.web.own_data import ModelArgument, model_from
from tpc.web.samples import Spec, samples_of
from tpc.web.uploads import Upload, opened

# So many of the largest TAGs of the fat, of its solid and of its liquid are listed.
_LEADING = 15


class Recipe(TypedDict):
    """The fats on show: the samples and, after them, their ``blend`` if it has shares.

    A sample's options may hold ``place``, a rule, and ``treat``, treatments joined by commas.
    """

    samples: list[Spec]
    blend: list[Typed] | None
    interesterify: bool | str
    model: ModelArgument


def curves(
    recipe: Recipe, forms: Sequence[str | None], span: Sequence[Typed], at: Typed | None = None
) -> Work[list[list[SolidFatContent]]]:
    """For each fat, its result in each form. None is the form that the fat itself names."""
    temperatures = temperature_span(*map(number, span))
    count = len(_fats(recipe))
    results: list[list[SolidFatContent]] = [[] for _ in range(count)]
    total = count * len(forms)
    for done in range(total):
        yield done / total
        index, which = divmod(done, len(forms))
        melting = _melting(recipe, index, forms[which])
        work = melting.result(temperatures, optional_number(at))
        results[index].append((yield from portion(work, done / total, (done + 1) / total)))
    return results


def fractions(recipe: Recipe, index: int, form: str | None, at: Typed) -> dict[str, object]:
    """The leading TAGs of one fat, with their shares of its solid and its liquid."""
    melting = _melting(recipe, index, form)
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
            row = rows.setdefault(tag.name, {"name": tag.name, "short_name": tag.short_name})
            row[part] = tag.mass_percent
    return {
        "t_c": split.t_c,
        "solid_percent": split.solid.yield_percent,
        "liquid_percent": split.liquid.yield_percent,
        "count": len(lists["fat"]),
        "rows": list(rows.values()),
    }


def points(upload: Upload) -> CurveTable:
    """The user's measured or wanted curves."""
    return read_curves(*opened(upload))


def nearest(recipe: Recipe, form: str | None, target: Sequence[tuple[float, float]]) -> Work[Blend]:
    fats, model = _samples(recipe["samples"]), model_from(recipe["model"])
    return blend_work(fats, dict(target), form, model, _interesterified(recipe))


def curves_report(**arguments: Any) -> Work[Report]:
    results = yield from curves(**arguments)
    return sfc_report([result for by_form in results for result in by_form])


def tags_report(recipe: Recipe, index: int) -> Report:
    return composition_report(tag_composition(_fats(recipe)[index]))


def nearest_report(**arguments: Any) -> Work[Report]:
    return blend_report((yield from nearest(**arguments)))


def _interesterified(recipe: Recipe) -> bool:
    return switch("interesterify", recipe["interesterify"])


def _fats(recipe: Recipe) -> list[Fat]:
    fats = _samples(recipe["samples"])
    if recipe["blend"] is None:
        return fats
    return fats + treated(fats, [*map(number, recipe["blend"])], _interesterified(recipe))


def _samples(specs: Sequence[Spec]) -> list[Fat]:
    return list(_samples_from(json.dumps(specs)))


@lru_cache(maxsize=2)
def _samples_from(text: str) -> tuple[Fat, ...]:
    specs: list[Spec] = json.loads(text)
    fats = []
    for spec, sample in zip(specs, samples_of(specs), strict=True):
        options = spec.get("options", {})
        fat = fat_of(sample, options.get("place"))
        for name in filter(None, options.get("treat", "").split(",")):
            if name not in TREATMENTS:
                raise unknown_choice("treatment", name, TREATMENTS)
            fat = TREATMENTS[name](fat)
        fats.append(fat)
    return tuple(fats)


def _melting(recipe: Recipe, index: int, form: str | None) -> MeltingFat:
    """A sample's equilibria are kept apart from the blend's, so the slider recomputes only that."""
    if index < len(recipe["samples"]):
        recipe = {**recipe, "blend": None, "interesterify": False}
    return _melting_from(json.dumps(recipe), index, form)


@lru_cache(maxsize=24)
def _melting_from(text: str, index: int, form: str | None) -> MeltingFat:
    recipe: Recipe = json.loads(text)
    return MeltingFat(_fats(recipe)[index], form, model_from(recipe["model"]))
