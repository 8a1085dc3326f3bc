"""The replay's own judgement: it passes additions, and fails removals and changes."""

import pytest

from tests.release import breaks

FLAG = {"values": None, "required": False, "choices": ["a", "b"], "default": "a"}
ARGUMENTS, FLAGS = ["a", "b=1", ".c=2"], {"--x": FLAG}
SHAPE, COLUMNS = {".t": "number", ".notes": "list", ".notes[].code": "text"}, ["a", "b"]


@pytest.mark.parametrize(
    ("judge", "recorded", "now", "is_break"),
    [
        (breaks.in_arguments, ARGUMENTS, ["a=0", "b=1", "d=3", ".e=4", ".c=2"], False),
        (breaks.in_arguments, ARGUMENTS, ["a", "d=3", "b=1", ".c=2"], True),
        (breaks.in_arguments, ARGUMENTS, ["a", ".b=1", ".c=2"], True),
        (breaks.in_arguments, ARGUMENTS, ["a", "b=1"], True),
        (breaks.in_arguments, ARGUMENTS, ["a", "b=1", ".c=3"], True),
        (breaks.in_arguments, ARGUMENTS, [*ARGUMENTS, ".d"], True),
        (breaks.in_flags, FLAGS, {"--x": FLAG | {"choices": ["c", "b", "a"]}, "--y": FLAG}, False),
        (breaks.in_flags, FLAGS, {"--y": FLAG}, True),
        (breaks.in_flags, FLAGS, {"--x": FLAG | {"choices": ["a"]}}, True),
        (breaks.in_flags, FLAGS, {"--x": FLAG | {"default": "b"}}, True),
        (breaks.in_flags, FLAGS, {"--x": FLAG | {"values": 0}}, True),
        (breaks.in_flags, FLAGS, FLAGS | {"--y": FLAG | {"required": True}}, True),
        (breaks.in_shape, SHAPE, {".t": "number", ".u": "text", ".notes": "list"}, False),
        (breaks.in_shape, SHAPE, SHAPE | {".t": "text"}, True),
        (breaks.in_shape, SHAPE, {".t": "number"}, True),
        (breaks.in_shape, SHAPE, {".t": "number", ".notes": "list", ".notes[]": "text"}, True),
        (breaks.in_columns, COLUMNS, ["a", "c", "b"], False),
        (breaks.in_columns, COLUMNS, ["b", "a"], True),
        (breaks.in_columns, COLUMNS, ["a"], True),
    ],
)
def test_judgement(judge, recorded, now, is_break):
    assert bool(list(judge(recorded, now))) == is_break
