"""Solid fat content as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.composition import TagShare
from tpc.api.sfc import Fraction, Fractionation, SfcPoint, SolidFatContent
from tpc.core.tabular import (
    Column,
    Joined,
    columns,
    tabulate,
)
from tpc.fats.curves import METHOD_WORDS
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.composition import leading_tags, taken_for_line
from tpc.tables.report import Block, Report


def sfc_report(results: Sequence[SolidFatContent], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc sfc``."""
    tables = [SolidFatContent.flat_table(results)]
    if any(result.fractionation for result in results):
        shown = [*columns(SolidFatContent, "sample form"), *columns(Fractionation)]
        shown += Column("fraction", "Fraction"), *columns(Fraction), *columns(TagShare)
        rows = (
            Joined(tag, fraction, result, t_c=t_c, fraction=phase)
            for result in results
            for t_c, phase, fraction in _fractions(result)
            for tag in fraction.triglycerides
        )
        tables.append(tabulate("Fractions", shown, rows))
    return Report(results, tables, (block for r in results for block in _screen(r)), messages)


def melting_line(clear_point_c: float, slip_point_c: float, model: str) -> str:
    return (
        f"Clear point {clear_point_c:z.1f} °C; slip point about {slip_point_c:z.0f} °C; "
        f"model {model}"
    )


def _fractions(result: SolidFatContent) -> Iterator[tuple[float, str, Fraction]]:
    if split := result.fractionation:
        yield split.t_c, "solid", split.solid
        yield split.t_c, "liquid", split.liquid


def _screen(result: SolidFatContent) -> Iterator[Block]:
    title = f"{result.sample}, in {FORM_SYMBOLS[result.form]}, {METHOD_WORDS[result.method]}"
    yield tabulate(title, columns(SfcPoint, spans=True), result.curve)
    yield melting_line(result.clear_point_c, result.slip_point_c, result.model)
    yield from taken_for_line(result.taken_for)
    yield from result.notes
    for t_c, phase, fraction in _fractions(result):
        if fraction.triglycerides:
            title = f"The {phase} at {t_c:g} °C: {fraction.yield_percent:.1f} % of the fat"
            yield from leading_tags(title, fraction.triglycerides)
        else:
            yield f"There is no {phase} at {t_c:g} °C."
