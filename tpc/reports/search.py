"""The hits of a search as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.search import SearchHit, SearchResult
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.note_marks import NoteMarks
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

SHOWN_ON_SCREEN = 25

COLUMNS = (
    Column("short_name", "TAG"),
    Column("name", "Name"),
    Column("tm_c", "Tm, °C", 1),
    Column("tm_low_c", "90 % low", 0),
    Column("tm_high_c", "90 % high", 0),
    Column("dh_j_g", "ΔH, J/g", 0),
    Column("dh_kj_mol", "ΔH, kJ/mol", 0),
    Column("dh_low_kj_mol", "ΔH 90 % low, kJ/mol", 0),
    Column("dh_high_kj_mol", "ΔH 90 % high, kJ/mol", 0),
    Column("formula", "Formula"),
    Column("molar_mass_g_mol", "M, g/mol", 1),
    Column("acyl_carbons", "Acyl carbons", 0),
    Column("double_bonds", "Double bonds", 0),
    Column("form", "Form"),
    Column("model", "Model"),
    Column("notes", "Notes"),
)
_SCREEN_WIDTH = 7


def search_report(result: SearchResult, limit: int | None = None) -> Report:
    """The first ``limit`` hits. Without a limit, files get all and the terminal the first few."""
    hits = result.hits[:limit]
    messages = [tally_line(result)]
    if len(hits) < len(result.hits):
        messages.append(f"Only the first {len(hits):,} are given.")
    return Report(
        data=hits,
        tables=[Table("Search", COLUMNS, map(_row, hits))],
        screen=_screen(hits, limit or SHOWN_ON_SCREEN),
        messages=messages,
    )


def tally_line(result: SearchResult) -> str:
    """How many TAGs matched, and how many could not be judged."""
    line = f"{len(result.hits):,} of {result.searched:,} TAGs match."
    if result.without_value:
        line += f" For {result.without_value:,} of those searched the model has no possible value."
    return line


def _row(hit: SearchHit) -> list[Cell]:
    row: list[Cell] = [hit.short_name, hit.name, hit.tm_c, *(hit.tm_interval_c or (None, None))]
    row += hit.dh_j_g, hit.dh_kj_mol, *(hit.dh_interval_kj_mol or (None, None))
    row += hit.formula, hit.molar_mass_g_mol, hit.acyl_carbons, hit.double_bonds
    return [*row, hit.form, hit.model, notes_cell(hit.notes)]


def _screen(hits: Sequence[SearchHit], most: int) -> Iterator[Block]:
    if not hits:
        return
    marks = NoteMarks()
    rows = [[*_row(hit)[:_SCREEN_WIDTH], marks.of(hit.notes)] for hit in hits[:most]]
    title = f"Form {FORM_SYMBOLS[hits[0].form]}, model {hits[0].model}"
    yield Table(title, [*COLUMNS[:_SCREEN_WIDTH], COLUMNS[-1]], rows)
    yield from marks.legend()
    if len(hits) > most:
        yield f"And {len(hits) - most:,} more: raise --limit, or write them all with -o FILE."
