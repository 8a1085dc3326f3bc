"""My fats: a lab's ingredients, read from their workbook and written back."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from tpc.api.samples import LoadedSamples
from tpc.core.errors import TpcError
from tpc.core.results import Result
from tpc.core.tabular import Column, Table
from tpc.molecules.mixtures import AcidProfile, Sample
from tpc.tables.my_fats import CORNER, example, read_my_fats, rows_of
from tpc.tables.options import ReadOptions
from tpc.tables.own_fat import OwnFat
from tpc.tables.report import Report
from tpc.tables.source import Cells, Source, load
from tpc.tables.writing import save_report

_EXAMPLE_LINE = "These are the example fats. Their curves and prices are made up."


@dataclass(frozen=True, slots=True)
class MyFats(LoadedSamples, Result):
    """A lab's ingredients. Every function that takes fats or oils takes this too.

    Attributes:
        samples: Each fat's composition, with its ``measured_sfc`` and its ``price``.
        messages: Lines that say how the workbook was read.
        fats: Each fat's name and its cells, as they were typed.
    """

    TITLE = "My fats"
    BRIEF = "fats"

    fats: tuple[OwnFat, ...] = ()

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """The workbook's own table, with a column for each fat."""
        fats = [fat for result in results for fat in result.fats]
        headings = (CORNER, *(fat.name for fat in fats))
        return Table(cls.TITLE, [Column(text, text) for text in headings], rows_of(fats))

    def overview(self) -> Table:
        shown = [Column(key.lower(), key) for key in ("Fat", "Composition", "Measured SFC")]
        rows = [[s.name, _composition_words(s), _curve_words(s), s.price] for s in self.samples]
        return Table(self.TITLE, [*shown, Column("price", "Price", 2)], rows)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fats to a ``.xlsx`` or ``.csv`` file, from which they read back whole."""
        extension = Path(path).suffix.lower().removeprefix(".")
        if extension not in ("xlsx", "csv"):
            raise TpcError(f'My fats are saved as .xlsx or .csv, and "{path}" is neither.')
        save_report(Report(self.fats, [self.flat_table([self])]), path, extension)


def my_fats(source: Source | None = None, *, options: ReadOptions | None = None) -> MyFats:
    """Read a My fats workbook, or get an example to start from.

    Args:
        source: The workbook, as XLSX or as text. By default the example, whose curves and prices
            are made up.
        options: How the file is read.

    Returns:
        The fats, checked. ``save`` writes them to a file.

    Raises:
        TpcError: The file is not a My fats table, or a fat in it cannot be used.

    Example:
        >>> stearin = my_fats().samples[1]
        >>> stearin.name, stearin.measured_sfc[0], stearin.price
        ('Palm stearin', (10.0, 78.0), 900.0)

    Reference:
        The manual's page on formulating describes the workbook.
    """
    options = options or ReadOptions()
    given = example() if source is None else source
    content = given if isinstance(given, Cells) else load(given, options.limits)
    if (own := read_my_fats(content, options)) is None:
        raise TpcError(
            f'Cannot read {content.label} as My fats: no corner cell reads "My fats". Write that '
            "above the labels of the rows, beside the names of the fats, or start from the example."
        )
    lines = (_EXAMPLE_LINE,) if source is None else own.lines
    return MyFats(own.samples(options), lines, own.fats)


def _composition_words(sample: Sample) -> str:
    count = len(sample.mass_percent)
    if not isinstance(sample, AcidProfile):
        return f"{count} TAG{'s' * (count > 1)}"
    return f"{count} acid{'s' * (count > 1)}" + (", with sn-2" if sample.sn2_mass_percent else "")


def _curve_words(sample: Sample) -> str:
    if not (points := sample.measured_sfc):
        return ""
    return f"{len(points)} at {points[0][0]:g} to {points[-1][0]:g} °C"
