"""Fit the melting model `ordered`, and measure every melting model's accuracy.

Usage: python build/fit_melting.py [COMPILATION]    (needs SciPy; takes five minutes)

Rewrites the model's parameters, the figures of the page's Accuracy view and the tables of
docs/ordered-model.md. Of the compilation, only those derived numbers enter the project.
"""

import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tpc.api.fit import DEFAULT_PRIOR, refittable
from tpc.core.progress import finish
from tpc.core.resources import DATA_FOLDER
from tpc.fitting.families import BY_ACID_AND_SHAPE, family_splits
from tpc.fitting.folds import Split, grouped_folds
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.procedure import Procedure
from tpc.melting.accuracy import Comparison, Errors, compare, error_table
from tpc.melting.measurement import Measurement
from tpc.melting.model import MeltingModel
from tpc.melting.order import ordered_share
from tpc.melting.ordered import OrderedModel
from tpc.melting.ordered_range import FAMILIES, family_of
from tpc.melting.parameter_file import parameter_text, readable_json
from tpc.melting.provenance import DataFile
from tpc.melting.registry import MODEL_NAMES, ORDERED_FILE, get_model
from tpc.melting.scores import SCORES_FILE, Score
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.measurements import read_measurements

ROOT = DATA_FOLDER.parent.parent
COMPILATION = ROOT.parent / "shared" / "data" / "tag-compilation.csv"
PAGE = ROOT / "docs" / "ordered-model.md"
FOLDS = 10
EXAMPLES = ("PPP", "POS", "OOO", "PPO", "PLiP", "PPBu", "ErErEr")


def read(path: Path) -> tuple[tuple[Measurement, ...], DataFile]:
    table = read_measurements(path)
    if table.failures:
        sys.exit("\n".join(table.failures))
    return table.measurements, DataFile.of(path.name, path.read_bytes(), table.measurements)


def score(name: str, model: MeltingModel, measurements: Sequence[Measurement]) -> Score:
    errors = error_table([compare(measurement, model) for measurement in measurements])
    return Score(name, errors, None, ordered_share(model))


def held_out(procedure: Procedure, splits: Sequence[Split]) -> list[Comparison]:
    """Over the compilation alone: the cited values, which have a source, repeat its easiest."""
    return [each for each in finish(procedure.predict_held_out(splits)) if not each.source]


def group_scores(
    unseen: Sequence[Comparison], procedure: Procedure, stated: Sequence[Measurement]
) -> dict[str, dict[str, Errors]]:
    """By family: the errors of its molecules left out, and of the family left out whole."""
    broad = {name: partial(is_of_family, name) for name in FAMILIES}
    whole = {
        name: held_out(procedure, [split])
        for name, split in family_splits(stated, BY_ACID_AND_SHAPE | broad).items()
    }
    groups: dict[str, dict[str, list[Comparison]]] = {
        "molecules": {name: [c for c in unseen if broad[name](c.tag)] for name in FAMILIES},
        "families": {name: whole[name] for name in BY_ACID_AND_SHAPE},
        "broad_families": {name: whole[name] for name in FAMILIES},
    }
    return {
        kind: {
            name: error_table(rows)[0]
            for name, rows in ({"all": list(chain(*by_name.values()))} | by_name).items()
        }
        for kind, by_name in groups.items()
    }


def is_of_family(name: str, tag: Triglyceride) -> bool:
    return family_of(tag) == name


def main(compilation_path: Path) -> None:
    compilation, compilation_file = read(compilation_path)
    cited, cited_file = read(DATA_FOLDER / "tag-cited.csv")
    stated = [measurement for measurement in compilation + cited if measurement.form]

    own = Procedure(BLANK)
    model, record = finish(own.run(stated, (compilation_file, cited_file), None))
    assert isinstance(model, OrderedModel)
    record = replace(record, method=replace(record.method, prior="blank"))
    (DATA_FOLDER / ORDERED_FILE).write_text(parameter_text(model, record), "utf-8")

    models = [score(name, get_model(name), compilation) for name in MODEL_NAMES]
    folds = grouped_folds(stated, FOLDS, own.seed)
    unseen = held_out(own, folds)
    models[0] = replace(models[0], cross_validated_errors=error_table(unseen))
    groups = group_scores(unseen, own, stated)
    refits = []
    for constrained, label in ((False, "unconstrained"), (True, "constrained")):
        procedure = Procedure(refittable(DEFAULT_PRIOR), constrained)
        refit = finish(procedure.fit(stated)).model
        found = score(f"{DEFAULT_PRIOR} refitted, {label}", refit, compilation)
        errors = error_table(held_out(procedure, folds))
        refits.append(replace(found, cross_validated_errors=errors))
    document = {"data": compilation_file, "folds": FOLDS, "scores": models + refits}
    document["left_out"] = groups
    (DATA_FOLDER / SCORES_FILE).write_text(readable_json(document), "utf-8")

    tables = {
        "unseen": unseen_table([models[0], *refits]),
        "classes": classes_table(models[0]),
        "models": models_table(models + refits),
        "beyond": beyond_table(model, [m for m in cited if not m.form], stated),
        "intervals": intervals_table(model),
        **{kind: groups_table(errors) for kind, errors in groups.items()},
    }
    PAGE.write_text(with_tables(PAGE.read_text("utf-8"), tables), "utf-8")
    print(*tables.values(), sep="\n\n")


def with_tables(text: str, tables: dict[str, str]) -> str:
    """The page, with the table that follows each ``<!-- name -->`` replaced."""
    for name, table in tables.items():
        text, found = re.subn(rf"(<!-- {name} -->\n)(?:\|.*\n)*", rf"\g<1>{table}\n", text)
        if not found:
            sys.exit(f"{PAGE.name} has no place for the table {name}.")
    return text


def markdown(headings: str, rows: Iterable[Sequence[object]]) -> str:
    def cell(value: object) -> str:
        return "–" if value is None else f"{value:z.2f}" if isinstance(value, float) else str(value)

    lines = [headings, "--- | " + " | ".join(["---:"] * headings.count("|"))]
    lines += [re.sub(r"-(?=\d+\.)", "−", " | ".join(map(cell, row))) for row in rows]
    return "\n".join(f"| {line} |" for line in lines)


def percent(share: float | None) -> str | None:
    return None if share is None else f"{share:.1f} %"


def unseen_table(scores: Sequence[Score]) -> str:
    totals = [(s.model, s.cross_validated_errors[0]) for s in scores if s.cross_validated_errors]
    return markdown(
        "Model | Tm RMSE, K | Tm MAE, K | ΔH RMSE, kJ/mol | Tm in interval | ΔH in interval",
        [
            [
                *(name, e.tm_rmse_k, e.tm_mae_k, e.dh_rmse_kj_mol),
                *(percent(e.tm_covered_percent), percent(e.dh_covered_percent)),
            ]
            for name, e in totals
        ],
    )


def classes_table(own: Score) -> str:
    return markdown(
        "Class and form | Tm values | Bias, K | RMSE, K | ΔH values | Bias, kJ/mol | RMSE, kJ/mol",
        [
            [
                f"{e.tag_class.replace('_', '-')} {FORM_SYMBOLS[e.form]}",
                *(e.tm_count, e.tm_bias_k, e.tm_rmse_k),
                *(e.dh_count, e.dh_bias_kj_mol, e.dh_rmse_kj_mol),
            ]
            for e in own.cross_validated_errors or ()
            if e.tag_class != "all" and e.form != "all" and e.form != "unstated"
        ],
    )


def models_table(scores: Sequence[Score]) -> str:
    def row(found: Score) -> list[object]:
        by_class = [e for e in found.errors if e.form == "all"]
        whole, rmse = by_class[0], [e.tm_rmse_k for e in by_class]
        counts = f"{whole.tm_count}, {whole.dh_count}"
        ordered = f"{found.order.percent:.2f} %"
        return [found.model, counts, *rmse, whole.dh_rmse_kj_mol, ordered]

    return markdown(
        "Model | Values of Tm, ΔH | Tm RMSE, K | Saturated | Unsaturated | Single-acid | "
        "ΔH RMSE, kJ/mol | In order",
        map(row, scores),
    )


def beyond_table(
    model: MeltingModel, unstated: Sequence[Measurement], fitted: Sequence[Measurement]
) -> str:
    seen = {measurement.tag for measurement in fitted}
    unseen = {m.tag: compare(m, model) for m in unstated if m.tag not in seen}
    return markdown(
        "TAG | Listed Tm, °C | β Tm, °C | 90 % interval",
        [
            [c.name, f"{c.measured_tm_c:.1f}", f"{c.tm_c:.1f}", "{:.1f} to {:.1f}".format(*span)]
            for c in unseen.values()
            if (span := c.tm_interval_c)
        ],
    )


def groups_table(groups: dict[str, Errors]) -> str:
    return markdown(
        "TAGs | Tm values | RMSE, K | In interval | ΔH values | RMSE, kJ/mol | In interval",
        [
            [
                *(name, e.tm_count, e.tm_rmse_k, percent(e.tm_covered_percent)),
                *(e.dh_count, e.dh_rmse_kj_mol, percent(e.dh_covered_percent)),
            ]
            for name, e in groups.items()
        ],
    )


def intervals_table(model: OrderedModel) -> str:
    def row(name: str) -> list[object]:
        fusions, spreads = model.estimate(parse_tag(name).tag)
        shares = (s.dh_kj_mol / f.dh_kj_mol for s, f in zip(spreads, fusions, strict=True))
        return [name, *(f"{s.tm_k:.1f}" for s in spreads), *(round(100 * s) for s in shares)]

    return markdown("TAG | Tm α, ± K | β′ | β | ΔH α, ± % | β′ | β", map(row, EXAMPLES))


if __name__ == "__main__":
    path = Path(sys.argv[1]) if sys.argv[1:] else COMPILATION
    if not path.is_file():
        sys.exit(f"{__doc__}\nThe compilation is expected at {path}.")
    main(path)
