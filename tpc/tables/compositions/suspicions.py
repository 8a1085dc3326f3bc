"""Signs that a sample, read as its layout says, is not what was meant. Each is a warning."""

from collections.abc import Mapping, Sequence

from tpc.core.notes import Note
from tpc.molecules.mixtures import AcidProfile, Sample
from tpc.tables.cells.headings import read_heading
from tpc.tables.cells.numbers import is_whole
from tpc.tables.grid import Row
from tpc.tables.layout.parts import headings_of
from tpc.tables.layout.value import Layout

# Above the range, the odd-chain acid is plainly what the sample is about.
_STANDARD_PERCENT = (5, 50)


def totals_apart(
    totals: Mapping[str, float], layout: Layout, rows: Sequence[Row]
) -> dict[str, list[Note]]:
    """A warning for each sample that is far from 100, where most are not or the headings say %."""
    if 2 * sum(map(is_whole, totals.values())) >= len(totals):
        contrast = "unlike the other samples'"
    elif _is_in_percent(layout, rows):
        contrast = "though they are headed as percent"
    else:
        return {}
    text = f"Its amounts sum to {{:.4g}}, {contrast}. A part may be missing or misread."
    far = {name: total for name, total in totals.items() if not is_whole(total, 0.2)}
    return {name: [Note("total_apart", text.format(total))] for name, total in far.items()}


def _is_in_percent(layout: Layout, rows: Sequence[Row]) -> bool:
    return all(
        read_heading(headings[index]).measure == "percent"
        for block in layout.blocks
        for headings in [headings_of(block, rows)]
        for index in block.places("amounts")
    )


def unmarked_standard(sample: Sample) -> list[Note]:
    """A warning where one odd-chain saturated acid stands out, as it does in no common fat."""
    if not isinstance(sample, AcidProfile):
        return []
    least, most = _STANDARD_PERCENT
    odd = [
        (acid, percent)
        for acid, percent in sample.mass_percent.items()
        if acid.carbons % 2 and not acid.double_bonds and percent > least
    ]
    if len(odd) != 1 or odd[0][1] >= most:
        return []
    ((acid, percent),) = odd
    text = (
        f"{acid.shorthand} makes up {percent:.3g} % of this sample. If it is an internal standard, "
        "write (IS) after its name, or ignore it."
    )
    return [Note("unmarked_standard", text)]
