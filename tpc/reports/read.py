"""A table's preview for the terminal, and its layout for a file."""

from tpc.core.tabular import Column, Table
from tpc.tables.grid import quoted
from tpc.tables.layout.stored import layout_to_data
from tpc.tables.layout.words import KIND_WORDS
from tpc.tables.my_fats import OwnFats
from tpc.tables.preview import TablePreview
from tpc.tables.report import Block, Report
from tpc.tables.summary import listing

_MOST_FAILURES = 20


def read_report(found: TablePreview) -> Report:
    """JSON is the layout itself, so that what is written can be applied."""
    table = found.flat_table([found])
    screen: list[Block] = [table]
    if more := found.row_count - len(found.rows):
        screen.append(f"{more:,} more row{'s' * (more > 1)}.")
    warnings = {note.text for note in found.notes}
    opening = f"Taken {found.origin} for {KIND_WORDS[found.layout.kind]}."
    screen += ["", *(line for line in found.lines or [opening] if line not in warnings)]
    if found.names:
        what = "Curves" if found.layout.kind == "curves" else "Samples"
        screen.append(f"{what} read: {listing(map(quoted, found.names))}.")
    if found.problem:
        screen.append("Correct a column with --role C=amounts, and a row with --row 3=header.")
    return Report(
        layout_to_data(found.layout),
        [table],
        [*screen, *found.notes],
        failures=[str(found.problem)] if found.problem else found.failures[:_MOST_FAILURES],
        nothing_computed=found.problem is not None,
    )


def own_fats_report(found: OwnFats) -> Report:
    """A My fats table has a fixed form, so there is only its content to show."""
    names = [fat.name for fat in found.fats]
    table = Table("My fats", [Column("name", "Name")], [[name] for name in names])
    return Report({"kind": "my_fats", "names": names}, [table], [table, *found.lines])
