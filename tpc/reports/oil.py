"""The properties of oils as tables."""

from collections.abc import Iterator, Sequence

from tpc.core.tabular import (
    Joined,
    columns,
    tabulate,
    without_empty,
)
from tpc.liquids.curves import OilCurve
from tpc.liquids.properties import AcidShare, OilProperties
from tpc.reports.liquids import conditions_text, references_table, screen_table
from tpc.tables.report import Block, Report


def oil_report(oils: Sequence[OilProperties], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc oil``. ``messages`` say how the input was read."""
    shares = (Joined(acid, oil) for oil in oils for acid in oil.composition)
    return Report(
        data=oils,
        tables=[
            OilProperties.flat_table(oils),
            tabulate("Composition", columns(OilProperties, "sample") + columns(AcidShare), shares),
            references_table(oils),
        ],
        screen=(block for oil in oils for block in _screen(oil)),
        messages=messages,
    )


def curves_report(curves: Sequence[OilCurve], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc oil --curve``."""
    return Report(
        data=curves,
        tables=[OilCurve.flat_table(curves), references_table(curves)],
        screen=(block for curve in curves for block in _curve_screen(curve)),
        messages=messages,
    )


def _curve_screen(curve: OilCurve) -> Iterator[Block]:
    yield without_empty(curve.overview())
    yield from curve.notes


def _screen(oil: OilProperties) -> Iterator[Block]:
    basis = "free acids" if oil.basis == "acids" else oil.basis
    title = f"{oil.sample}, as {basis}, {conditions_text(oil)}"
    yield screen_table(title, oil)
    yield from oil.notes
