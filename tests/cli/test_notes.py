"""The terminal shows notes by their level."""

import io

from tpc.cli.screen import print_report
from tpc.core.notes import Note
from tpc.core.tabular import Column, Table, warned
from tpc.reports.note_marks import NoteMarks
from tpc.tables.report import Report

WARNING = Note("out_of_order", "Misleading.", ("beta",))
CAUTIONS = [Note("few_data", f"Limit {number}{'.' * 100}") for number in (1, 2, 3)]
SOURCE = Note("preset", "From a paper.")


def printed(notes, **options):
    marked = warned(notes, [["alpha"], ["beta"]])
    table = Table(
        "T", [Column("form", "Form"), Column("tm_c", "Tm", 1)], [["α", 1.0], ["β", 2.0]], marked
    )
    print_report(Report(None, [], [table, *notes]), stream := io.StringIO(), **options)
    return [" ".join(line.split()) for line in stream.getvalue().splitlines()[3:]]


def test_a_warning_marks_its_row_and_the_rest_is_one_line():
    *lines, quiet = printed([SOURCE, *CAUTIONS, WARNING])
    assert lines == ["α 1.0", "β ! 2.0", "! Warning: Misleading."]
    assert quiet.startswith("Caution: Limit 1")
    assert quiet.endswith("(For 1 more caution and sources, add --notes.)")


def test_unfolded_notes_are_all_there():
    lines = printed([SOURCE, *CAUTIONS], unfolded=True)[2:]
    assert lines == [*(f"Caution: {note.text}" for note in CAUTIONS), "Note: From a paper."]


def test_the_flag_unfolds_the_sources(run_tpc):
    assert "Note: " not in run_tpc("oil", "olive").out
    assert "Note: " in run_tpc("oil", "olive", "--notes").out


def test_in_a_long_table_a_warnings_mark_stands_out_and_a_source_has_none():
    marks = NoteMarks()
    assert [marks.of([CAUTIONS[0], SOURCE]), marks.of([WARNING, CAUTIONS[0]])] == ["1", "2! 1"]
    assert list(marks.legend())[1:] == ["2!: Misleading.", SOURCE]
