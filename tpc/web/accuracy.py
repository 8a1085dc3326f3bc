"""The Accuracy view: errors for TAGs, fats and oils, the order of forms, and the user's data."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from tpc.api.validate import Validation, validating
from tpc.core.errors import unknown_choice
from tpc.core.plain import plain
from tpc.core.progress import Work
from tpc.core.resources import load_bytes, load_json
from tpc.melting.model import MeltingModel
from tpc.melting.order import COMMON_ACIDS, Verdict, common_tags, verdict_of
from tpc.melting.registry import DEFAULT_MODEL
from tpc.melting.scores import SCORES_FILE
from tpc.molecules.acid import FattyAcid
from tpc.molecules.display import display_name
from tpc.molecules.triglyceride import Triglyceride
from tpc.reports.validate import validation_report
from tpc.tables.measurements import read_measurements
from tpc.tables.report import Report
from tpc.web.own_data import (
    ModelArgument,
    measurements_from,
    model_from,
    reading_notes_from,
    stored_form,
)
from tpc.web.uploads import Upload, opened


def literature() -> Any:
    """The figures derived from the compilation, which itself is not shipped."""
    return load_json(SCORES_FILE)


def of_tags() -> dict[str, Any]:
    """The default model's errors on molecules, and on whole families, left out of its fit."""
    figures = literature()
    (score,) = (each for each in figures["scores"] if each["model"] == DEFAULT_MODEL)
    return {"errors": score["cross_validated_errors"], "families": figures["left_out"]["families"]}


def of_fats() -> dict[str, Any]:
    # Imported here, as in ``of_oils``, so that the first chart does not wait for it.
    from tpc.fats.accuracy import fat_accuracy

    method, fats, overall = fat_accuracy()
    return {"method": method, "fats": [fat._asdict() for fat in fats], "overall": overall._asdict()}


def of_oils() -> Sequence[object]:
    from tpc.liquids.error_figures import error_figures

    return error_figures()


def order_map(model: ModelArgument, middle: str | None) -> dict[str, Any]:
    """For each pair of outer acids, the verdicts on one ``middle`` acid or on all of them."""
    acids = [_label(acid) for acid in COMMON_ACIDS]
    if middle is not None and middle not in acids:
        raise unknown_choice("middle acid in the map", middle, acids)
    chosen = model_from(model)
    by_pair = defaultdict(list)
    for tag, verdict in _verdicts(chosen).items():
        if middle in (None, _label(tag.sn2)):
            by_pair[_label(tag.sn1), _label(tag.sn3)].append((tag, verdict))
    cells = [
        {"first": first, "last": last, **_cell(found)}
        for pair, found in by_pair.items()
        for first, last in dict.fromkeys((pair, pair[::-1]))
    ]
    counts = Counter(verdict for found in by_pair.values() for _, verdict in found)
    return {"model": chosen.name, "acids": acids, "cells": cells, **_tally(counts)}


@lru_cache(maxsize=1)
def _verdicts(model: MeltingModel) -> dict[Triglyceride, Verdict]:
    return {tag: verdict_of(tag, model) for tag in common_tags()}


def _label(acid: FattyAcid) -> str:
    return f"{acid.carbons}:{len(acid.double_bonds)}{'t' * acid.trans_bonds}"


def _cell(found: list[tuple[Triglyceride, Verdict]]) -> dict[str, Any]:
    faulty = [tag for tag, verdict in found if verdict == "out_of_order"]
    example = (faulty or [found[0][0]])[0]
    return {"example": example.name, **_tally(Counter(verdict for _, verdict in found))}


def _tally(counts: Counter[Verdict]) -> dict[str, int]:
    return {
        "total": counts.total(),
        "out_of_order": counts["out_of_order"],
        "incomplete": counts["incomplete"],
    }


def read(upload: Upload) -> dict[str, Any]:
    """A table of measurements, as the page stores it, with how it was read."""
    table = read_measurements(*opened(upload))
    name = upload["name"] or "Pasted measurements"
    return {
        "stored": stored_form(name, table.measurements, table.summary.notes),
        "summary": table.summary,
        "failures": table.failures,
    }


def compared(model: ModelArgument, measurements: str | None) -> Work[dict[str, Any]]:
    """The measurements beside the model's values. Without any, the cited ones are the example."""
    result = yield from _validating(model, measurements)
    rows = [
        plain(comparison)
        | {
            "display_name": display_name(comparison.tag),
            "j_g_per_kj_mol": 1000 / comparison.tag.molar_mass_g_mol,
            "tm_error_k": comparison.tm_error_k,
            "dh_error_kj_mol": comparison.dh_error_kj_mol,
        }
        for comparison in result.comparisons
    ]
    return {"model": result.model, "errors": result.errors, "notes": result.notes, "rows": rows}


def report(model: ModelArgument, measurements: str | None) -> Work[Report]:
    """The view's download: what ``tpc validate`` writes."""
    return validation_report((yield from _validating(model, measurements)))


def _validating(model: ModelArgument, measurements: str | None) -> Work[Validation]:
    if measurements is None:
        found = read_measurements(load_bytes("tag-cited.csv")).measurements
    else:
        found = measurements_from(measurements)
    result = yield from validating(found, model_from(model))
    return replace(result, notes=(*reading_notes_from(measurements or "[]"), *result.notes))
