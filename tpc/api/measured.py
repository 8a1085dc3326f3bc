"""Measured curves, matched by name to the fats that they anchor."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import TypeAlias

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.fats.fat import Fat, with_measured
from tpc.molecules.mixtures import Points
from tpc.tables.grid import quoted
from tpc.tables.my_fats import OwnFats, curves_of, my_fats_or_content
from tpc.tables.options import ReadOptions
from tpc.tables.own_fat import name_key
from tpc.tables.source import Source
from tpc.tables.summary import listing

# A table of curves, or SFC in percent by temperature in °C for each fat's name.
Measured: TypeAlias = Source | Mapping[str, Mapping[float, float]]


class MeasuredCurves:
    """The curves of one source. ``lines`` say how it was read."""

    def __init__(self, source: Measured | None, options: ReadOptions | None = None) -> None:
        self.lines: tuple[str, ...] = ()
        self._curves: dict[str, Points] = {}
        self._used: set[str] = set()
        self._doubts: tuple[Note, ...] = ()
        self._is_unnamed = False
        if isinstance(source, Mapping):
            self._curves = {str(name): _points(name, curve) for name, curve in source.items()}
        elif source is not None:
            shared = replace((options or ReadOptions()).for_curves(), curve=None)
            found = my_fats_or_content(source, shared)
            table = curves_of(found, shared)
            self._curves = {curve.name: curve.points for curve in table.curves}
            if not isinstance(found, OwnFats):
                # A curve without a heading is named after its file.
                self._is_unnamed = list(self._curves) == [PurePath(found.name).stem or "sample"]
            self.lines, self._doubts = table.summary.lines, table.summary.notes

    def attached(self, fat: Fat) -> Fat:
        """The fat with the curve that bears its name, if there is one."""
        names = [name for name in self._curves if name == fat.name]
        names = names or [name for name in self._curves if name_key(name) == name_key(fat.name)]
        if len(names) > 1:
            raise TpcError(f"Several measured curves are named like {fat.name}: {listing(names)}.")
        self._used.update(names)
        return self._with(fat, names[0]) if names else fat

    def applied(self, fats: Sequence[Fat]) -> list[Fat]:
        """The fats with their curves. A curve and a fat that both go without are pointed out."""
        fats = [self.attached(fat) for fat in fats]
        unused = [name for name in self._curves if name not in self._used]
        if not unused:
            return fats
        if self._is_unnamed and len(fats) == 1:
            return [self._with(fats[0], unused[0])]
        curves = listing(map(quoted, unused))
        if not self._used:
            raise TpcError(
                f"No measured curve bears the name of a fat. The curves are {curves}, and the fats "
                f"{listing(quoted(fat.name) for fat in fats)}. Head each curve with its fat's name."
            )
        text = f"No measured curve bears this fat's name, so it is not anchored. Unused: {curves}."
        note = Note("measured_unmatched", text)
        return [fat if fat.measured else replace(fat, notes=(*fat.notes, note)) for fat in fats]

    def _with(self, fat: Fat, curve: str) -> Fat:
        notes = tuple(dict.fromkeys((*fat.notes, *self._doubts)))
        return with_measured(replace(fat, notes=notes), self._curves[curve])


def _points(name: str, curve: Mapping[float, float]) -> Points:
    try:
        points = tuple((float(t_c), float(percent)) for t_c, percent in curve.items())
    except (AttributeError, TypeError, ValueError):
        points = ()
    if not points:
        raise TpcError(
            f"The measured curve {quoted(str(name))} must map temperatures in °C to SFC in "
            "percent, as in {'palm': {10: 51.0, 20: 23.5}}."
        )
    return points
