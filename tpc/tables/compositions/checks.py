"""Signs that a table's numbers are not what its layout takes them for. Each is a refusal."""

from collections import Counter
from collections.abc import Iterable, Sequence

from tpc.core.errors import TpcError
from tpc.tables.cells.headings import unit_of
from tpc.tables.cells.numbers import is_whole, read_number, upper_limit
from tpc.tables.cells.recognising import evidence
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.compositions.tallying import Tally
from tpc.tables.grid import Row, Sheet, quoted
from tpc.tables.layout.parts import body_of, headings_of, names_of
from tpc.tables.layout.value import POSITION_OF, Block, Layout
from tpc.tables.summary import listing

# As a share of the sample.
_LARGEST_TRACE = 0.05


def check_block(sheet: Sheet, layout: Layout, block: Block, rows: Sequence[Row]) -> None:
    """Refuse rows that have slipped out of their columns, and amounts on different scales."""
    names, places = names_of(block, layout), block.places(*POSITION_OF)
    unused = {mark.number for mark in block.marks if mark.role == "unused"}
    body = [row for row in body_of(block, rows) if row.number not in unused]
    if layout.orientation == "down":
        body = [row for row in body if evidence(names.name(row), names.kind)]
    width = len(headings_of(block, rows))
    for row in body if sheet.separator == "," else ():
        if len(row.cells) > width and row.cells[-1].isdigit():
            raise too_many_cells(row)
    for index in block.places("unit"):
        counted = (
            r for r in body if any((n := read_number(r.cell(p))) and n.value for p in places)
        )
        units = {_scale(row.cell(index)): row for row in counted if row.cell(index)}
        if len(units) > 1:
            which = (f"{quoted(row.cell(index))} in row {row.number}" for row in units.values())
            raise TpcError(f"The amounts differ in unit: {listing(which)}. Use one for all.")


def too_many_cells(row: Row) -> TpcError:
    """The error for a row that a decimal comma may have cut into too many cells."""
    return TpcError(
        f"Row {row.number}, {quoted(','.join(row.cells))}, has more cells than it should. "
        "If commas also mark decimals, use semicolons between the columns."
    )


def check_one_sample(name: str, found: Tally) -> None:
    """Refuse a series in which several samples have run together."""
    counts = Counter(part.label.molecules for part in found.parts if part.label.molecules)
    repeated = sum(count > 1 for count in counts.values())
    if repeated >= max(2, 0.6 * len(counts)) and not is_whole(found.total):
        raise TpcError(
            f"Most names in {quoted(name)} occur more than once, as in several samples. "
            "Give each sample its own column, or add a column that names the sample."
        )


def check_traces(found: Tally) -> None:
    """Refuse an amount such as "<15", which is a specification's limit and no trace."""
    for entry in found.absent if found.total else ():
        if upper_limit(entry.text) > _LARGEST_TRACE * found.total:
            raise entry.error(
                f"the amount of {quoted(entry.label)}, {quoted(entry.text)}, is too high a limit "
                "to be taken as zero. Give one number."
            )


def check_one_unit(labels: Iterable[str]) -> None:
    """Refuse amounts whose labels state different units."""
    units = {unit: label for label in labels if (unit := unit_of(label))}
    if len(units) > 1:
        which = listing(map(quoted, units.values()))
        raise TpcError(f"The amounts differ in unit: {which}. Use one for all.")


def _scale(text: str) -> str:
    return unit_of(text) or plain_words(text)
