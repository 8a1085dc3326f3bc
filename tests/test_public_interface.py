"""What programs may rely on."""

import ast
from pathlib import Path

import pytest

import tpc


def test_type_checkers_see_the_same_names_as_programs():
    tree = ast.parse(Path(tpc.__file__).read_text("utf-8"))
    (block,) = (node for node in tree.body if isinstance(node, ast.If))
    declared = {alias.name: line.module for line in block.body for alias in line.names}
    assert declared == {name: getattr(tpc, name).__module__ for name in tpc.__all__}


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="melting_point"):
        _ = tpc.melting_point
