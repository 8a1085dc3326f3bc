"""The Batch view: a table of TAGs in, a row of melting properties for each out."""

from typing import Any

from tpc.api.batch import Batch, BatchResult, FailedRow, batch, own_cell
from tpc.core.notes import Note
from tpc.core.progress import Work
from tpc.molecules.display import display_name, symbol_key
from tpc.molecules.triglyceride import Triglyceride
from tpc.reports.batch import batch_report
from tpc.tables.report import Report
from tpc.web.own_data import ModelArgument, model_from
from tpc.web.uploads import Upload, opened

_ROWS_PER_STEP = 50


def compute(upload: Upload, model: ModelArgument) -> Work[dict[str, Any]]:
    """Rows of ``[number, index into tags, *the user's cells]``, so that a repeat costs little."""
    results = _batch(upload, model)
    places: dict[str, int] = {}
    notes: dict[Note, int] = {}
    computed: list[Triglyceride] = []
    tags: list[dict[str, Any]] = []
    rows = []
    for done, entry in enumerate(results):
        if done % _ROWS_PER_STEP == 0:
            yield done / len(results)
        if entry.input not in places:
            places[entry.input] = len(tags)
            tags.append(_shown(entry, notes))
            if isinstance(entry, BatchResult):
                computed.append(entry.tag)
        rows.append([entry.row, places[entry.input], *map(own_cell, entry.columns.values())])
    return {
        "summary": results.summary,
        "symbols": symbol_key(computed),
        "headings": results.headings,
        "tags": tags,
        "notes": list(notes),
        "rows": rows,
    }


def report(upload: Upload, model: ModelArgument) -> Report:
    """The view's download: what ``tpc batch`` writes."""
    results = _batch(upload, model)
    return batch_report(results, results.headings, results.summary)


def _batch(upload: Upload, model: ModelArgument) -> Batch:
    content, options = opened(upload)
    return batch(content, model=model_from(model), options=options)


def _shown(entry: BatchResult | FailedRow, notes: dict[Note, int]) -> dict[str, Any]:
    """One TAG, with its notes as indexes into ``notes``: their texts repeat, and are long."""
    if isinstance(entry, FailedRow):
        return {"input": entry.input, "error": entry.error, "notes": []}
    forms = entry.forms.alpha, entry.forms.beta_prime, entry.forms.beta
    return {
        "input": entry.input,
        "name": entry.name,
        "display_name": display_name(entry.tag),
        "tm_c": [form.tm_c for form in forms],
        "tm_interval_c": [form.tm_interval_c for form in forms],
        "dh_kj_mol": [form.dh_kj_mol for form in forms],
        "dh_j_g": [form.dh_j_g for form in forms],
        "notes": [notes.setdefault(note, len(notes)) for note in entry.notes],
    }
