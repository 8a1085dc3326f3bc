"""The Oil view: properties, their curves against temperature, and solvents."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypedDict

from tpc.api.oil import oil_curves, oil_properties
from tpc.api.solvents import own_solvents, rank_solvents
from tpc.core.errors import TpcError
from tpc.core.notes import CELSIUS, KELVIN, Note
from tpc.liquids.conditions import Conditions, settle
from tpc.liquids.curves import CURVES, LOGARITHMIC, curve_conditions, has_curve
from tpc.liquids.describing import oil_liquid
from tpc.liquids.method_words import method_text
from tpc.liquids.model import Temperature
from tpc.liquids.properties import OilProperties
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.ranking import SolventRanking
from tpc.liquids.registry import LIQUID_MODELS, liquid_model
from tpc.liquids.solvents import SolventFilter
from tpc.liquids.species import Basis
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.mixtures import Sample, acid_profile
from tpc.reports import oil as reports
from tpc.reports.solvents import solvents_report
from tpc.tables.report import Report
from tpc.tables.solubility import SolubilityTable, read_solubility
from tpc.web.address import Typed, optional_number, switch
from tpc.web.samples import Spec, samples_of
from tpc.web.uploads import Upload, opened

# Short-chain, saturated, oleic, linoleic and linolenic: they span the common oils.
_OTHER_OILS = ("coconut", "palm", "olive", "sunflower", "flaxseed")
# Lesser acids would only crowd the Hansen plot.
_PLOTTED_FROM_PERCENT = 1
_UNTREATED = Note("untreated", "This is the oil before the Fat view's treatment.")


class Settings(TypedDict):
    model: str
    basis: Basis | None
    temperature: Temperature | None


class Screening(TypedDict):
    """``only`` holds the arguments of a ``SolventFilter``."""

    only: dict[str, Any]
    own: list[str]
    radius: Typed | None
    tests: NotRequired[Upload | None]


def models() -> list[dict[str, object]]:
    return [{"name": model.name, "summary": model.summary} for model in LIQUID_MODELS.values()]


def describe(samples: Sequence[Spec], settings: Settings) -> list[dict[str, object]]:
    """Each sample's properties, and the methods behind them in words."""
    return [
        {
            "oil": oil,
            "dhvap_j_g": oil.dhvap_kj_mol and 1000 * oil.dhvap_kj_mol / oil.molar_mass_g_mol,
            "left_out_percent": sum(part.percent for part in oil.left_out) or None,
            "methods": {m.property: _method_words(m.property, oil.methods) for m in oil.methods},
        }
        for oil in _properties(samples, settings)
    ]


def curves(samples: Sequence[Spec], settings: Settings, wanted: str | None) -> dict[str, object]:
    """The curves that the model offers, and those of ``wanted``, or else of the first on offer."""
    oils, model, basis = _oils(samples), liquid_model(settings["model"]), _curve_basis(settings)
    offered = (
        {}
        if model.only_at
        else {
            name: key
            for name, key in CURVES.items()
            if has_curve(key, oil_liquid(oils[0], curve_conditions(key, model, basis)))
        }
    )
    if not offered:
        return {"offered": offered}
    name = wanted if wanted in offered else next(iter(offered))
    drawn, refusals = [], []
    for index, oil in enumerate(oils):
        try:
            (curve,) = oil_curves(oil, name, model=model.name, basis=basis)
        except TpcError as error:
            refusals.append(f"{oil.name}: {error}")
            continue
        grams = oil_liquid(oil, settle(model, curve.basis)).molar_mass_g_mol()
        is_heat = curve.property.endswith("_kj_mol")
        per_gram = [1000 * point.value / grams for point in curve.points if is_heat]
        # The sample's own notes already stand beside its properties.
        curve = replace(curve, notes=tuple(n for n in curve.notes if n not in oil.notes))
        method = _method_words(curve.property, curve.methods)
        drawn.append({"index": index, "curve": curve, "j_g": per_gram, "method": method})
    return {
        "offered": offered,
        "name": name,
        "logarithmic": offered[name] in LOGARITHMIC,
        "drawn": drawn,
        "refusals": refusals,
    }


def curves_report(samples: Sequence[Spec], settings: Settings, name: str) -> Report:
    found = oil_curves(_oils(samples), name, model=settings["model"], basis=_curve_basis(settings))
    return reports.curves_report(found)


def solvents(
    samples: Sequence[Spec], selected: int, settings: Settings, screening: Screening
) -> dict[str, object]:
    """The selected sample's ranking, and what else its Hansen plot shows."""
    profiles = _oils(samples)
    tests = _tests(screening)
    (ranking,) = _rankings([profiles[selected]], settings, screening, tests)
    conditions = settle(liquid_model(settings["model"]), _conditions(settings).basis)
    own = {spec["name"] for spec in samples}
    others = _oils([{"name": name} for name in _OTHER_OILS if name not in own])
    # The sample's own notes already stand beside its properties.
    said = {note.code for note in profiles[selected].notes}
    notes = tuple(note for note in ranking.notes if note.code not in said)
    acids = [
        {"name": f"{common_name(acid) or acid.shorthand} acid", "hansen_mpa05": hansen}
        for acid, percent in acid_profile(profiles[selected]).mass_percent.items()
        if percent >= _PLOTTED_FROM_PERCENT and (hansen := conditions.model.hansen_mpa05(acid))
    ]
    return {
        "ranking": replace(ranking, notes=notes),
        "selected": selected,
        "method": method_text("hansen_mpa05", ranking.methods),
        "samples": [_point(profile, conditions) for profile in profiles],
        "other_oils": [_point(profile, conditions) for profile in others],
        "acids": acids,
        "fit": ranking.sphere_fit and ranking.sphere_fit.overview(),
        "read": tests.messages if tests else (),
    }


def report(samples: Sequence[Spec], settings: Settings) -> Report:
    return reports.oil_report(_properties(samples, settings))


def ranking_report(samples: Sequence[Spec], settings: Settings, screening: Screening) -> Report:
    """The rankings of all samples, or that from the solubility tests."""
    return solvents_report(_rankings(_oils(samples), settings, screening, _tests(screening)))


def comparison() -> dict[str, object]:
    """Every model against measurement, the paper's comparison, and the solvent verdicts' test."""
    from tpc.api.methods import compare_methods
    from tpc.reports.methods import page_tables

    compared = compare_methods()
    return {"tables": page_tables(compared), "notes": compared.notes}


def _method_words(key: str, methods: Sequence[MethodUsed]) -> dict[str, str]:
    """Shaped like a note, so that its range follows the unit switch."""
    return {"text": method_text(key, methods, CELSIUS), "text_k": method_text(key, methods, KELVIN)}


def _oils(specs: Sequence[Spec]) -> tuple[Sample, ...]:
    """A link from the Fat view may carry a treatment, which stays there."""
    return tuple(
        replace(sample, notes=(_UNTREATED, *sample.notes))
        if spec.get("options", {}).get("treat")
        else sample
        for spec, sample in zip(specs, samples_of(specs), strict=True)
    )


def _properties(samples: Sequence[Spec], settings: Settings) -> tuple[OilProperties, ...]:
    return oil_properties(
        _oils(samples),
        model=settings["model"],
        basis=settings["basis"],
        temperature_c=settings["temperature"],
    )


def _conditions(settings: Settings) -> Conditions:
    return settle(liquid_model(settings["model"]), settings["basis"], settings["temperature"])


def _curve_basis(settings: Settings) -> Basis | None:
    return "acids" if settings["temperature"] == "tb" else settings["basis"]


def _tests(screening: Screening) -> SolubilityTable | None:
    upload = screening.get("tests")
    return read_solubility(*opened(upload), own_solvents(screening["own"])) if upload else None


def _rankings(
    profiles: Sequence[Sample],
    settings: Settings,
    screening: Screening,
    tests: SolubilityTable | None,
) -> tuple[SolventRanking, ...]:
    """On the basis that the properties have, which their temperature may have settled."""
    only = screening["only"]
    checked: dict[str, Any] = {"food": switch("food", only.get("food", False))}
    checked |= {key: optional_number(only[key]) for key in ("bp_min_c", "bp_max_c")}
    kept = SolventFilter(**only | checked)
    if tests:
        return rank_solvents(
            tests=tests._replace(name="your tested oil"), only=kept, own=screening["own"]
        )
    return rank_solvents(
        profiles,
        model=settings["model"],
        basis=_conditions(settings).basis,
        only=kept,
        own=screening["own"],
        radius_mpa05=optional_number(screening["radius"]),
    )


def _point(profile: Sample, conditions: Conditions) -> dict[str, object]:
    """A place in the Hansen plot; none if the model cannot describe the oil."""
    try:
        hansen = oil_liquid(profile, conditions).hansen_mpa05()
    except TpcError:
        hansen = None
    return {"name": profile.name, "hansen_mpa05": hansen}
