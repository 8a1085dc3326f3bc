"""The properties of fatty acids as tables."""

from collections.abc import Iterator, Sequence

from tpc.liquids.properties import AcidProperties
from tpc.melting.properties import FailedName
from tpc.reports.liquids import conditions_text, references_table, screen_table
from tpc.tables.report import Block, Report


def acid_report(results: Sequence[AcidProperties | FailedName]) -> Report:
    """The report of ``tpc acid``."""
    computed = [result for result in results if isinstance(result, AcidProperties)]
    return Report(
        data=results,
        tables=[AcidProperties.flat_table(results), references_table(computed)],
        screen=(block for result in computed for block in _screen(result)),
        failures=[result.error for result in results if isinstance(result, FailedName)],
        nothing_computed=not computed,
        charted=computed,
    )


def _screen(result: AcidProperties) -> Iterator[Block]:
    title = f"{result.input} = {result.name}, {result.formula}, {conditions_text(result)}"
    yield screen_table(title, result)
    yield from result.notes
