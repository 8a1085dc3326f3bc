"""The list of presets as a table."""

from collections.abc import Sequence

from tpc.api.presets import Preset
from tpc.tables.report import Column, Report, Table

_COLUMNS = (
    Column("name", "Name"),
    Column("title", "Fat"),
    Column("placing", "Placing"),
    Column("kind", "Kind"),
    Column("source", "Source"),
)
_ON_SCREEN = 2


def presets_report(presets: Sequence[Preset]) -> Report:
    """The report of ``tpc presets``."""
    rows = [[p.name, p.title, "sn-2" if p.has_sn2 else p.rule, p.kind, p.source] for p in presets]
    return Report(
        data=presets,
        tables=[Table("Presets", _COLUMNS, rows)],
        screen=[
            Table("Presets", _COLUMNS[:_ON_SCREEN], [row[:_ON_SCREEN] for row in rows]),
            "Give a name in place of a file, as in: tpc oil olive",
        ],
    )
