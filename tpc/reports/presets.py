"""The list of presets as a table."""

from collections.abc import Sequence

from tpc.api.presets import Preset
from tpc.core.tabular import (
    columns,
    tabulate,
)
from tpc.tables.report import Report


def presets_report(presets: Sequence[Preset]) -> Report:
    """The report of ``tpc presets``."""
    return Report(
        data=presets,
        tables=[Preset.flat_table(presets)],
        screen=[
            tabulate("Presets", columns(Preset, "name title"), presets),
            "Give a name in place of a file, as in: tpc oil olive",
        ],
    )
