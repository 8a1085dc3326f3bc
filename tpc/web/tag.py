"""The TAG view: one molecule by the chosen model, beside the other models and the measurements."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from tpc.api.tag import melting_properties
from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.cited import MeasuredValue
from tpc.melting.properties import MeltingProperties, predict
from tpc.melting.registry import MODEL_NAMES, get_model
from tpc.molecules.acid import FattyAcid
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.display import display_name
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import two_readings
from tpc.molecules.tag_names import parse_tag
from tpc.web.own_data import ModelArgument, measurements_from, model_from

if TYPE_CHECKING:
    from tpc.tables.report import Report

# How far the Gibbs chart reaches below the lowest and above the highest melting point.
BELOW_K, ABOVE_K = 20, 10


def describe(
    name: str,
    model: ModelArgument,
    letters: Letters | None = None,
    measurements: str = "[]",
    remembered: Letters | None = None,
) -> dict[str, Any]:
    """Everything that the view shows. site/views/tag/types.js gives the shape.

    ``letters`` is the address's scheme. ``remembered`` is the browser's, and settles only a name
    that is otherwise open.
    """
    readings = two_readings(name)
    letters = letters or (remembered if readings else None)
    result = _properties(name, model, letters, measurements)
    tag, molar_mass = result.tag, result.molar_mass_g_mol
    models = [predict(tag, get_model(other)) for other in MODEL_NAMES]
    if not isinstance(model, str):
        models.append(result)
    return {
        "result": result,
        "display_name": display_name(tag),
        "chains": [chain(acid) for acid in tag.acids],
        "letters": letters,
        "readings": readings,
        "isomers": [_named(isomer) for isomer in result.isomers],
        "same_isomers": [_named(isomer) for isomer in result.same_isomers],
        "models": [{"model": r.model, "forms": r.forms, "notes": r.notes} for r in models],
        "gibbs": _gibbs_lines(result),
        "j_g_per_kj_mol": 1000 / molar_mass,
    }


def report(
    name: str, model: ModelArgument, letters: Letters | None = None, measurements: str = "[]"
) -> "Report":
    """The view's download: what ``tpc tag --explain`` writes."""
    # Imported here to keep the reports out of the page's start-up.
    from tpc.reports.tag import tag_report

    return tag_report([_properties(name, model, letters, measurements)])


def _named(name: str) -> str:
    return display_name(parse_tag(name).tag)


def chain(acid: FattyAcid) -> dict[str, Any]:
    """An acid as the view names and draws it."""
    return {
        "shorthand": acid.shorthand,
        "name": common_name(acid),
        "carbons": acid.carbons,
        "double_bonds": acid.double_bonds,
    }


def _properties(
    name: str, model: ModelArgument, letters: Letters | None, measurements: str
) -> MeltingProperties:
    result = melting_properties(name, model=model_from(model), letters=letters, explain=True)
    same = (result.tag, result.tag.mirrored())
    own = tuple(
        MeasuredValue(m.form, m.tm_c, m.dh_kj_mol, m.source)
        for m in measurements_from(measurements)
        if m.tag in same
    )
    return replace(result, measured=result.measured + own)


def _gibbs_lines(result: MeltingProperties) -> list[dict[str, Any]]:
    """Each form's line at its two ends and, between them, at its melting point."""
    melting_points = {
        name: form.tm_c
        for name, form in result.forms.items()
        if form.tm_c is not None and form.ds_j_mol_k is not None
    }
    if not melting_points:
        return []
    low = max(min(melting_points.values()) - BELOW_K, -ZERO_CELSIUS_K)
    high = max(melting_points.values()) + ABOVE_K
    return [
        {"form": name, "t_c": t_c, "g_kj_mol": result.forms[name].gibbs_kj_mol(t_c)}
        for name, tm_c in melting_points.items()
        for t_c in (low, tm_c, high)
    ]
