"""Ranked solvents and blends as tables."""

from collections.abc import Iterator, Sequence

from tpc.core.notes import Note
from tpc.core.tabular import (
    Column,
    Joined,
    columns,
    tabulate,
    without_empty,
)
from tpc.liquids.method_words import method_text
from tpc.liquids.ranking import RankedSolvent, SolventBlend, SolventRanking
from tpc.liquids.screening import SCREENING
from tpc.tables.report import Block, Report

# Short forms keep the table within 80 columns.
_FROM_HEXANE = Column("distance_from_hexane_mpa05", "Ra", 1)
_BOILING = Column("bp_c", "Bp °C", 0)
_FOOD = Column("food", "Food", pick={True: "yes", False: "no"}.get)
_SOLVENT_KEYS = "name verdict red chem21 ich_class", _FOOD, _BOILING
_BLEND_KEYS = ("name verdict red chem21 ich_class",)
_SUBSTITUTE_KEYS = "name verdict", _FROM_HEXANE, "chem21 ich_class"


def solvents_report(rankings: Sequence[SolventRanking], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc solvents``."""
    fits = [ranking.sphere_fit for ranking in rankings if ranking.sphere_fit]
    fit_tables = [table for fit in fits for table in (fit.overview(), fit.flat_table([fit]))]
    return Report(
        data=rankings,
        tables=[SolventRanking.flat_table(rankings), *fit_tables],
        screen=(block for ranking in rankings for block in _screen(ranking)),
        messages=messages,
    )


def _screen(ranking: SolventRanking) -> Iterator[Block]:
    oil = ranking.hansen_mpa05
    sphere = (
        f"δd {oil.d:.1f}, δp {oil.p:.1f}, δh {oil.h:.1f}, radius {ranking.radius_mpa05:.1f} MPa½"
    )
    if fit := ranking.sphere_fit:
        yield f"{ranking.sample}, from its solubility tests: {sphere}"
        yield fit.overview()
    else:
        method = method_text("hansen_mpa05", ranking.methods)
        yield f"{ranking.sample}, as {ranking.basis}: {sphere}"
        yield f"The centre is by {method}, model {ranking.model}."
    liquids = [solvent for solvent in ranking.solvents if not solvent.gas]
    gases = [solvent for solvent in ranking.solvents if solvent.gas]
    for title, record, keys, rows in (
        (
            "Liquids, by verdict, safety and boiling point (Food: on the EU list for fats)",
            RankedSolvent,
            _SOLVENT_KEYS,
            liquids,
        ),
        ("Gases, under pressure", RankedSolvent, _SOLVENT_KEYS, gases),
        ("Blends by volume", SolventBlend, _BLEND_KEYS, _lines(ranking.blends)),
        (
            "Blends like hexane (Ra: the distance from hexane, in MPa½)",
            SolventBlend,
            _SUBSTITUTE_KEYS,
            _lines(ranking.hexane_substitutes),
        ),
    ):
        if rows:
            yield without_empty(tabulate(title, columns(record, *keys), rows))
    yield SCREENING.text
    yield from (note for note in ranking.notes if note != SCREENING)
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
