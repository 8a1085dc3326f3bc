"""The Oil view: properties, their curves against temperature, and solvents."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypedDict

from tpc.api.methods import compare_methods
from tpc.api.oil import oil_properties
from tpc.api.solvents import rank_solvents
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.liquids.conditions import Conditions, settle
from tpc.liquids.method_words import method_text
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import LiquidModel, Temperature
from tpc.liquids.properties import OilProperties, oil_liquid
from tpc.liquids.ranking import SolventRanking
from tpc.liquids.registry import LIQUID_MODELS, liquid_model
from tpc.liquids.solvents import SolventFilter
from tpc.liquids.species import Basis
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.mixtures import AcidProfile, acid_profile
from tpc.reports.oil import oil_report
from tpc.reports.solvents import solvents_report
from tpc.tables.report import Report
from tpc.web.address import Typed, optional_number, switch
from tpc.web.samples import Spec, samples_of

_CURVE_STEPS = 12
# Short-chain, saturated, oleic, linoleic and linolenic: they span the common oils.
_OTHER_OILS = ("coconut", "palm", "olive", "sunflower", "flaxseed")
# Lesser acids would only crowd the Hansen plot.
_PLOTTED_FROM_PERCENT = 1


class Settings(TypedDict):
    model: str
    basis: Basis | None
    temperature: Temperature | None


class Screening(TypedDict):
    """``only`` holds the arguments of a ``SolventFilter``."""

    only: dict[str, Any]
    own: list[str]
    radius: Typed | None


def models() -> list[dict[str, object]]:
    return [{"name": model.name, "summary": model.summary} for model in LIQUID_MODELS.values()]


def describe(samples: Sequence[Spec], settings: Settings) -> list[dict[str, object]]:
    """Each sample's properties, and the methods behind them in words."""
    return [
        {
            "oil": oil,
            "dhvap_j_g": oil.dhvap_kj_mol and 1000 * oil.dhvap_kj_mol / oil.molar_mass_g_mol,
            "left_out_percent": sum(part.percent for part in oil.left_out) or None,
            "methods": {m.property: method_text(m.property, oil.methods) for m in oil.methods},
        }
        for oil in _properties(samples, settings)
    ]


def curves(samples: Sequence[Spec], settings: Settings) -> dict[str, object]:
    """The molar volume on the chosen basis; ΔHv of the free acids, as triglycerides have none."""
    conditions = _conditions(settings)
    profiles = _profiles(samples)
    return {
        "model": conditions.model.name,
        "basis": conditions.basis,
        "names": [profile.name for profile in profiles],
        "volume": [[*_volume_curve(profile, conditions)] for profile in profiles],
        "dhvap": [[*_dhvap_curve(profile, conditions)] for profile in profiles],
    }


def solvents(
    samples: Sequence[Spec], selected: int, settings: Settings, screening: Screening
) -> dict[str, object]:
    """The selected sample's ranking, and what else its Hansen plot shows."""
    profiles = _profiles(samples)
    (ranking,) = _rankings([profiles[selected]], settings, screening)
    conditions = settle(liquid_model(ranking.model), ranking.basis)
    own = {spec["name"] for spec in samples}
    others = _profiles([{"name": name} for name in _OTHER_OILS if name not in own])
    # The sample's own notes already stand beside its properties.
    said = {note.code for note in profiles[selected].notes}
    notes = tuple(note for note in ranking.notes if note.code not in said)
    acids = [
        {"name": f"{common_name(acid) or acid.shorthand} acid", "hansen_mpa05": hansen}
        for acid, percent in profiles[selected].mass_percent.items()
        if percent >= _PLOTTED_FROM_PERCENT and (hansen := conditions.model.hansen_mpa05(acid))
    ]
    return {
        "ranking": replace(ranking, notes=notes),
        "selected": selected,
        "method": method_text("hansen_mpa05", ranking.methods),
        "samples": [_point(profile, conditions) for profile in profiles],
        "other_oils": [_point(profile, conditions) for profile in others],
        "acids": acids,
    }


def report(samples: Sequence[Spec], settings: Settings) -> Report:
    return oil_report(_properties(samples, settings))


def ranking_report(samples: Sequence[Spec], settings: Settings, screening: Screening) -> Report:
    """The rankings of all samples."""
    return solvents_report(_rankings(_profiles(samples), settings, screening))


def comparison() -> dict[str, object]:
    """Every model's error against measurement."""
    compared = compare_methods()
    return {"table": compared.overview(), "notes": compared.notes}


def _profiles(specs: Sequence[Spec]) -> tuple[AcidProfile, ...]:
    """The samples as acids. A link from the Fat view may carry a treatment, which stays there."""
    profiles = []
    for spec, sample in zip(specs, samples_of(specs), strict=True):
        profile = acid_profile(sample)
        if spec.get("options", {}).get("treat"):
            note = Note("untreated", "This is the oil before the Fat view's treatment.")
            profile = replace(profile, notes=(note, *profile.notes))
        profiles.append(profile)
    return tuple(profiles)


def _properties(samples: Sequence[Spec], settings: Settings) -> tuple[OilProperties, ...]:
    return oil_properties(
        _profiles(samples),
        model=settings["model"],
        basis=settings["basis"],
        temperature_c=settings["temperature"],
    )


def _conditions(settings: Settings) -> Conditions:
    return settle(liquid_model(settings["model"]), settings["basis"], settings["temperature"])


def _rankings(
    profiles: Sequence[AcidProfile], settings: Settings, screening: Screening
) -> tuple[SolventRanking, ...]:
    """On the basis that the properties have, which their temperature may have settled."""
    only = screening["only"]
    checked: dict[str, Any] = {"food": switch("food", only.get("food", False))}
    checked |= {key: optional_number(only[key]) for key in ("bp_min_c", "bp_max_c")}
    return rank_solvents(
        profiles,
        model=settings["model"],
        basis=_conditions(settings).basis,
        only=SolventFilter(**only | checked),
        own=screening["own"],
        radius_mpa05=optional_number(screening["radius"]),
    )


def _point(profile: AcidProfile, conditions: Conditions) -> dict[str, object]:
    """A place in the Hansen plot; none if the model cannot describe the oil."""
    try:
        hansen = oil_liquid(profile, conditions).hansen_mpa05()
    except TpcError:
        hansen = None
    return {"name": profile.name, "hansen_mpa05": hansen}


def _volume_curve(profile: AcidProfile, conditions: Conditions) -> Iterator[dict[str, float]]:
    for t_c, liquid in _warming(profile, conditions.model, conditions.basis):
        if volume := liquid.molar_volume_cm3_mol():
            density = liquid.molar_mass_g_mol() / volume
            yield {"t_c": t_c, "cm3_mol": volume, "density_g_cm3": density}


def _dhvap_curve(profile: AcidProfile, conditions: Conditions) -> Iterator[dict[str, float]]:
    for t_c, liquid in _warming(profile, conditions.model, "acids"):
        if dhvap := liquid.dhvap_kj_mol():
            yield {"t_c": t_c, "kj_mol": dhvap, "j_g": 1000 * dhvap / liquid.molar_mass_g_mol()}


def _warming(
    profile: AcidProfile, model: LiquidModel, basis: Basis
) -> Iterator[tuple[float, Liquid]]:
    """The liquid from the model's lowest temperature to the highest that suits every component."""
    if model.only_at is not None:
        return
    conditions = settle(model, basis)
    components = oil_liquid(profile, conditions).components
    low, high = model.lowest_c, min(conditions.highest_c(part.species) for part in components)
    for step in range(_CURVE_STEPS + 1):
        t_c = low + (high - low) * step / _CURVE_STEPS
        yield t_c, oil_liquid(profile, settle(model, basis, t_c))
