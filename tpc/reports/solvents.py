"""Ranked solvents and blends as tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tpc.core.notes import Note
from tpc.liquids.ranking import RankedSolvent, SolventBlend, SolventRanking
from tpc.reports.liquids import HANSEN_COLUMNS, hansen_cells, method_text
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

_FOOD_WORDS = {True: "listed", False: "not listed", None: None}

_COLUMNS = (
    Column("sample", "Sample"),
    Column("kind", "Kind"),
    Column("name", "Solvent"),
    Column("distance_mpa05", "Ra, MPa½", 1),
    Column("red", "RED", 2),
    Column("distance_from_hexane_mpa05", "From hexane, MPa½", 1),
    *HANSEN_COLUMNS,
    Column("bp_c", "Bp, °C", 0),
    Column("second_bp_c", "Second bp, °C", 0),
    Column("chem21", "CHEM21"),
    Column("ich_class", "ICH", 0),
    Column("food", "Food"),
    Column("food_use", "Food use"),
    Column("cas", "CAS"),
    Column("source", "Source"),
    Column("model", "Model"),
    Column("basis", "Basis"),
    Column("notes", "Notes"),
)
_SHOWN_FOR_SOLVENTS = ("name", "distance_mpa05", "red", "bp_c", "chem21", "ich_class", "food")
_SHOWN_FOR_BLENDS = ("name", "distance_mpa05", "red", "chem21", "ich_class")
_SHOWN_FOR_SUBSTITUTES = (*_SHOWN_FOR_BLENDS, "distance_from_hexane_mpa05")
_SCREEN_LABELS = {"distance_mpa05": "Ra", "distance_from_hexane_mpa05": "To hexane"}

Row = dict[str, Cell]


def solvents_report(rankings: Sequence[SolventRanking], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc solvents``. Its one table opens each sample with the oil itself."""
    rows = [
        [row.get(column.key) for column in _COLUMNS]
        for ranking in rankings
        for row in _all_rows(ranking)
    ]
    return Report(
        data=rankings,
        tables=[Table("Solvents", _COLUMNS, rows)],
        screen=(block for ranking in rankings for block in _screen(ranking)),
        messages=messages,
    )


def _all_rows(ranking: SolventRanking) -> Iterator[Row]:
    context: Row = {"sample": ranking.sample, "model": ranking.model, "basis": ranking.basis}
    oil: Row = {"name": ranking.sample, "notes": notes_cell(ranking.notes)}
    oil["source"] = method_text("hansen_mpa05", ranking.methods)
    for kind, rows in (
        ("oil", [oil | _hansen(ranking)]),
        ("solvent", map(_solvent_row, ranking.solvents)),
        ("blend", map(_blend_row, ranking.blends)),
        ("hexane substitute", map(_blend_row, ranking.hexane_substitutes)),
    ):
        yield from (context | {"kind": kind} | row for row in rows)


def _hansen(item: SolventRanking | RankedSolvent | SolventBlend) -> Row:
    keys = (column.key for column in HANSEN_COLUMNS)
    return dict(zip(keys, hansen_cells(item.hansen_mpa05), strict=True))


def _fields(item: RankedSolvent | SolventBlend, *keys: str) -> Row:
    return {key: getattr(item, key) for key in (*_SHOWN_FOR_BLENDS, *keys)} | _hansen(item)


def _solvent_row(solvent: RankedSolvent) -> Row:
    row = _fields(solvent, "bp_c", "food_use", "cas", "source")
    return row | {"food": _FOOD_WORDS[solvent.food], "notes": notes_cell(solvent.notes)}


def _blend_row(blend: SolventBlend) -> Row:
    first, second = blend.bp_c
    return _fields(blend, "distance_from_hexane_mpa05") | {"bp_c": first, "second_bp_c": second}


def _screen(ranking: SolventRanking) -> Iterator[Block]:
    oil = ranking.hansen_mpa05
    yield (
        f"{ranking.sample}, as {ranking.basis}: δd {oil.d:.1f}, δp {oil.p:.1f}, δh {oil.h:.1f} "
        f"MPa½ by {method_text('hansen_mpa05', ranking.methods)}, model {ranking.model}"
    )
    for title, keys, rows in (
        ("Solvents", _SHOWN_FOR_SOLVENTS, [*map(_solvent_row, ranking.solvents)]),
        ("Blends by volume", _SHOWN_FOR_BLENDS, _blend_lines(ranking.blends)),
        ("Blends like hexane", _SHOWN_FOR_SUBSTITUTES, _blend_lines(ranking.hexane_substitutes)),
    ):
        columns = [
            replace(c, label=_SCREEN_LABELS.get(c.key, c.label))
            for c in _COLUMNS
            if c.key in keys and (ranking.radius_mpa05 or c.key != "red")
        ]
        if rows:
            cells = [[row.get(column.key, "") for column in columns] for row in rows]
            yield Table(f"{title}, with distances in MPa½", columns, cells)
    yield from _solvent_notes(ranking.solvents)
    yield from ranking.notes


def _blend_lines(blends: Sequence[SolventBlend]) -> list[Row]:
    """Two lines for each, since two names seldom fit on one."""
    lines: list[Row] = []
    for blend in blends:
        first, _, second = blend.name.partition(" + ")
        lines += _blend_row(blend) | {"name": first}, {"name": f"  + {second}"}
    return lines


def _solvent_notes(solvents: Sequence[RankedSolvent]) -> Iterator[Note]:
    names: dict[Note, list[str]] = {}
    for solvent in solvents:
        for note in solvent.notes:
            names.setdefault(note, []).append(solvent.name)
    return (Note(note.code, f"{', '.join(named)}: {note.text}") for note, named in names.items())
