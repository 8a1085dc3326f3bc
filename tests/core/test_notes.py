"""The registry of note codes, against the notes that the package makes."""

import ast
import pickle
from collections import Counter

from tests.conftest import ROOT
from tpc.core.note_codes import AREAS, NOTE_CODES
from tpc.core.notes import Note

MAKERS = ("Note", "Note.with_temperatures")


def notes_made():
    """Each call that makes a note, with its file and the module's constants."""
    for path in sorted((ROOT / "tpc").rglob("*.py")):
        tree = ast.parse(path.read_text("utf-8"))
        constants = {
            ast.unparse(node.targets[0]): node.value
            for node in tree.body
            if isinstance(node, ast.Assign)
        }
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in MAKERS:
                yield path, node, constants


def test_every_code_in_the_source_is_registered():
    used = {
        (code.value, path.name)
        for path, call, constants in notes_made()
        if not isinstance(call.args[0], ast.Subscript)  # A stored note's code is not in the source.
        for code in ast.walk(constants.get(ast.unparse(call.args[0]), call.args[0]))
        if isinstance(code, ast.Constant) and isinstance(code.value, str)
    }
    assert ("out_of_order", "consistency.py") in used
    assert {(code, file) for code, file in used if code not in NOTE_CODES} == set()


def test_no_code_is_listed_twice():
    listed = Counter(code for a in AREAS for code in (*a.WARNINGS, *a.CAUTIONS, *a.INFO))
    assert [code for code, count in listed.items() if count > 1] == []


def test_a_prefix_keeps_the_note_in_both_units():
    note = Note.with_temperatures("supercooled", lambda t: f"Solid at {t(-10)}.", ("beta",))
    copy = pickle.loads(pickle.dumps(note.prefixed("Palm: ")))
    assert (copy.text, copy.text_k) == ("Palm: Solid at −10 °C.", "Palm: Solid at 263.15 K.")
    assert (copy.level, copy.about) == (note.level, ("beta",))


def test_a_program_may_make_a_note_of_its_own():
    assert Note("my_lab", "Checked on Monday.").level == "warning"
