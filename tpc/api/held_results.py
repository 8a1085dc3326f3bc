"""TPC's own results as the arguments of another of its functions."""

from collections.abc import Iterator, Mapping
from typing import Any

from tpc.api.composition import Composition, TagShare
from tpc.api.my_fats import MyFats
from tpc.api.presets import Preset
from tpc.api.search import SearchResult
from tpc.api.sfc import Fraction, SolidFatContent
from tpc.core.results import Results
from tpc.fats.fat import Fat
from tpc.fats.presets import preset
from tpc.liquids.properties import AcidProperties, AcidShare
from tpc.melting.model import MeltingModel
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.source import Cells


def reused(result: object, wanted: Mapping[Any, Any]) -> Iterator[object]:
    """What ``result`` holds of a type that is ``wanted``, if anything."""
    if isinstance(result, Results) and len(result) == 1 and AcidProfile not in wanted:
        (result,) = result
    if Triglyceride in wanted and (tag := _tag_of(result)):
        yield tag
    if FattyAcid in wanted and (acid := _acid_of(result)):
        yield acid
    if MeltingModel in wanted and isinstance(
        model := getattr(result, "parameters", 0), MeltingModel
    ):
        yield model
    if Fat in wanted and isinstance(fat := getattr(result, "fat", None), Fat):
        yield fat
    if AcidProfile in wanted:
        yield from _samples_of(result)
    elif wants_curves(wanted):
        is_one = wanted[Mapping][0] is float
        if is_one and isinstance(result, SolidFatContent):
            yield {point.t_c: point.sfc_percent for point in result.curve}
        elif not is_one and isinstance(result, MyFats):
            measured = (each for each in result.samples if each.measured_sfc)
            if curves := {each.name: dict(each.measured_sfc) for each in measured}:
                yield curves
    elif Cells in wanted and (rows := _rows_of(result)):
        yield Cells(rows)


def wants_curves(wanted: Mapping[Any, Any]) -> bool:
    """Whether a dict by temperature is ``wanted``, or one for each name."""
    key, value = wanted.get(Mapping, (None, None))
    return key is float or value == Mapping[float, float]


def held_by(result: object) -> object:
    """The TAGs that a result lists, or else the result itself."""
    if isinstance(result, Results) and len(result) == 1 and isinstance(result[0], Composition):
        result = result[0]
    if isinstance(result, Composition | Fraction):
        return result.triglycerides
    return result.hits if isinstance(result, SearchResult) else result


def _tag_of(result: object) -> Triglyceride | None:
    if isinstance(result, TagShare):
        return parse_tag(result.name).tag
    tag = getattr(result, "tag", result)
    return tag if isinstance(tag, Triglyceride) else None


def _acid_of(result: object) -> FattyAcid | None:
    if isinstance(result, AcidProperties | AcidShare):
        return parse_acid(result.name).acid
    acid = getattr(result, "acid", None)
    return acid if isinstance(acid, FattyAcid) else None


def _samples_of(result: object) -> Iterator[Sample]:
    fat = getattr(result, "fat", result)
    if isinstance(fat, Fat):
        yield TagMixture(fat.name, fat.mass_percent, fat.form, notes=fat.notes)
    elif isinstance(profile := getattr(result, "profile", None), AcidProfile | TagMixture):
        yield profile
    elif isinstance(result, Preset):
        yield preset(result.name)
    elif isinstance(result, Fraction) and result.triglycerides:
        tags = {parse_tag(each.name).tag: each.mass_percent for each in result.triglycerides}
        yield TagMixture("fraction", tags)
    elif tag := _tag_of(result):
        yield TagMixture(tag.name, {tag.canonical(): 100.0}, notes=getattr(result, "notes", ()))


def _rows_of(result: object) -> list[list[object]]:
    held = held_by(result)
    if held is result or not isinstance(held, tuple):
        return [["tag"], [tag.name]] if (tag := _tag_of(result)) else []
    if all(isinstance(each, TagShare) for each in held):
        return [["tag", "mass_percent"], *([each.name, each.mass_percent] for each in held)]
    return [["tag"], *([each.name] for each in held)]
