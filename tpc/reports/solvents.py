"""Ranked solvents and blends as tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.core.notes import Note
from tpc.core.tabular import (
    Joined,
    columns,
    tabulate,
    without_empty,
)
from tpc.liquids.method_words import method_text
from tpc.liquids.ranking import RankedSolvent, SolventBlend, SolventRanking
from tpc.tables.report import Block, Report

_SOLVENT_KEYS = "* -hansen_mpa05 -food_use -cas -source -notes"
_BLEND_KEYS = "name distance_mpa05 red chem21 ich_class"
_SUBSTITUTE_KEYS = "* -hansen_mpa05"


def solvents_report(rankings: Sequence[SolventRanking], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc solvents``."""
    return Report(
        data=rankings,
        tables=[SolventRanking.flat_table(rankings)],
        screen=(block for ranking in rankings for block in _screen(ranking)),
        messages=messages,
    )


def _screen(ranking: SolventRanking) -> Iterator[Block]:
    oil = ranking.hansen_mpa05
    yield (
        f"{ranking.sample}, as {ranking.basis}: δd {oil.d:.1f}, δp {oil.p:.1f}, δh {oil.h:.1f} "
        f"MPa½ by {method_text('hansen_mpa05', ranking.methods)}, model {ranking.model}"
    )
    for title, record, keys, rows in (
        ("Solvents", RankedSolvent, _SOLVENT_KEYS, ranking.solvents),
        ("Blends by volume", SolventBlend, _BLEND_KEYS, _lines(ranking.blends)),
        ("Blends like hexane", SolventBlend, _SUBSTITUTE_KEYS, _lines(ranking.hexane_substitutes)),
    ):
        # The title gives the unit of the distances, which keeps their columns narrow.
        shown = [replace(c, unit=c.unit.removeprefix("MPa½")) for c in columns(record, keys)]
        if rows:
            yield without_empty(tabulate(f"{title}, with distances in MPa½", shown, rows))
    yield from ranking.notes
    yield from _solvent_notes(ranking.solvents)


def _lines(blends: Sequence[SolventBlend]) -> list[Joined]:
    """Two lines for each, since two names seldom fit on one."""
    blank = dict.fromkeys((column.key for column in columns(SolventBlend, "* -name")), "")
    lines: list[Joined] = []
    for blend in blends:
        first, _, second = blend.name.partition(" + ")
        lines += Joined(blend, name=first), Joined(name=f"  + {second}", **blank)
    return lines


def _solvent_notes(solvents: Sequence[RankedSolvent]) -> Iterator[Note]:
    names: dict[Note, list[str]] = {}
    for solvent in solvents:
        for note in solvent.notes:
            names.setdefault(note, []).append(solvent.name)
    return (note.prefixed(f"{', '.join(named)}: ") for note, named in names.items())
