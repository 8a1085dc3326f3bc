"""Charts of pure TAGs: melting points, searches, and errors against measurement."""

from collections.abc import Sequence

from tpc.api.fit import Fit
from tpc.api.search import SearchHit
from tpc.api.validate import Validation
from tpc.charts.drawing import (
    FORM_COLOURS,
    INK,
    Axes,
    axis_label,
    bars,
    chart,
    label_points,
    rows_named,
    titled,
)
from tpc.melting.arrays import MeltingArrays
from tpc.melting.properties import FormProperties, MeltingProperties
from tpc.molecules.forms import FORM_SYMBOLS, FORMS

_MOST_TAGS_NAMED = 15
_MOST_HITS_NAMED = 12


@chart(MeltingProperties)
def melting_points(results: Sequence[MeltingProperties], ax: Axes) -> None:
    """A few TAGs by name, with their intervals; many as a cloud of ΔH against Tm."""
    is_few = len(results) <= _MOST_TAGS_NAMED
    for place, form in enumerate(FORMS):
        colour, label = FORM_COLOURS[form], FORM_SYMBOLS[form]
        values = [result.forms[form] for result in results]
        tm_c = [_or_nan(each.tm_c) for each in values]
        if not is_few:
            ax.scatter(tm_c, [_or_nan(v.dh_j_g) for v in values], 10, colour, label=label)
            continue
        rows = [row + 0.22 * (place - 1) for row in range(len(results))]
        ax.plot(tm_c, rows, "o", color=colour, label=label)
        for row, each in zip(rows, values, strict=True):
            if each.tm_interval_c:
                ax.hlines(row, *each.tm_interval_c, color=colour, alpha=0.45, linewidth=2.5)
    if is_few:
        rows_named(ax, [result.input for result in results])
    else:
        ax.set_ylabel(axis_label(FormProperties, "dh_j_g"))
    has_bars = is_few and any(v.tm_interval_c for r in results for _, v in r.forms.items())
    ax.set_xlabel(axis_label(FormProperties, "tm_c"))
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    subject = "Melting points with 90 % intervals" if has_bars else "Melting points"
    titled(ax, subject, (result.model for result in results))


def _or_nan(value: float | None) -> float:
    return float("nan") if value is None else value


@chart(MeltingArrays)
def arrays(results: Sequence[MeltingArrays], ax: Axes) -> None:
    for place, form in enumerate(FORMS):
        for index, each in enumerate(results):
            label = None if index else FORM_SYMBOLS[form]
            tm_c, dh_j_g = each.tm_c[:, place], each.dh_j_g[:, place]
            ax.plot(tm_c, dh_j_g, "o", ms=3, color=FORM_COLOURS[form], label=label, rasterized=True)
    ax.set(xlabel=axis_label(FormProperties, "tm_c"), ylabel=axis_label(FormProperties, "dh_j_g"))
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    titled(ax, "Melting points", (result.model for result in results))


@chart(SearchHit)
def hits(found: Sequence[SearchHit], ax: Axes) -> None:
    for form in FORMS:
        if points := [(hit.tm_c, hit.dh_j_g) for hit in found if hit.form == form]:
            ax.plot(*zip(*points, strict=True), "o", ms=4, alpha=0.7, color=FORM_COLOURS[form])
            ax.lines[-1].set_label(FORM_SYMBOLS[form])
    named = found[:_MOST_HITS_NAMED]
    label_points(ax, [(hit.display_name, hit.tm_c, hit.dh_j_g) for hit in named])
    ax.set(xlabel=axis_label(SearchHit, "tm_c"), ylabel=axis_label(SearchHit, "dh_j_g"))
    ax.legend()
    titled(ax, f"{len(found):,} TAGs found", (hit.model for hit in found))


@chart(Validation)
def parity(results: Sequence[Validation], ax: Axes) -> None:
    """Predicted against measured: Tm, or ΔH where no Tm was measured."""
    compared = [each for result in results for each in result.comparisons]
    key = "tm_c" if any(each.measured_tm_c is not None for each in compared) else "dh_kj_mol"
    for form in (*FORMS, None):
        pairs = [
            (getattr(c, f"measured_{key}"), getattr(c, key)) for c in compared if c.form == form
        ]
        if known := [pair for pair in pairs if None not in pair]:
            colour = FORM_COLOURS[form] if form else INK
            label = FORM_SYMBOLS[form] if form else "form not stated, against β"
            ax.plot(*zip(*known, strict=True), "o", ms=4, alpha=0.7, color=colour, label=label)
    low, high = min(ax.get_xlim() + ax.get_ylim()), max(ax.get_xlim() + ax.get_ylim())
    ax.plot([low, high], [low, high], color=INK, linewidth=0.7, label="agreement", zorder=1)
    quantity = axis_label(FormProperties, key)
    ax.set(xlabel=f"Measured {quantity}", ylabel=f"Predicted {quantity}")
    ax.legend()
    titled(ax, "Predicted against measured", (result.model for result in results))


@chart(Fit)
def fit_errors(results: Sequence[Fit], ax: Axes) -> None:
    series = [
        (
            f"{result.model}, {kind}",
            {
                f"{row.tag_class.replace('_', '-')} TAGs": row.tm_rmse_k
                for row in errors
                if row.form == "all" and row.tm_rmse_k is not None
            },
        )
        for result in results
        for kind, errors in (
            ("fitted", result.errors),
            ("cross-validated", result.cross_validated_errors),
        )
        if errors
    ]
    bars(ax, series)
    ax.set_xlabel("RMSE of Tm, K")
    titled(ax, "Errors of the fit")
