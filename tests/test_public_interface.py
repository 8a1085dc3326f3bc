"""What programs may rely on."""

import ast
import dataclasses
import inspect
import re
import typing
from pathlib import Path

import pytest

import tpc


def test_type_checkers_see_the_same_names_as_programs():
    tree = ast.parse(Path(tpc.__file__).read_text("utf-8"))
    (block,) = (node for node in tree.body if isinstance(node, ast.If))
    declared = {alias.name: line.module for line in block.body for alias in line.names}
    assert declared == {name: inspect.unwrap(getattr(tpc, name)).__module__ for name in tpc.__all__}


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="melting_point"):
        _ = tpc.melting_point


PUBLIC = {name: inspect.unwrap(getattr(tpc, name)) for name in tpc.__all__}
FUNCTIONS = [name for name, item in PUBLIC.items() if inspect.isfunction(item)]
RECORDS = [name for name, item in PUBLIC.items() if dataclasses.is_dataclass(item)]
# These read, list or show. They rest on no model, and so have nothing to cite.
WITHOUT_REFERENCE = {"list_presets", "my_fats", "plot", "read_layout", "to_frame"}


def classes_in(annotation):
    if typing.get_origin(annotation) is typing.Annotated:
        annotation = typing.get_args(annotation)[0]
    for part in (typing.get_origin(annotation), annotation):
        if inspect.isclass(part) and part.__module__.startswith("tpc."):
            yield part
    for argument in typing.get_args(annotation):
        yield from classes_in(argument)


def reachable(annotation, found):
    """Every class of ours that a value of this type may hold, but in fields kept from the repr."""
    for each in set(classes_in(annotation)) - found:
        found.add(each)
        if dataclasses.is_dataclass(each):
            hints = typing.get_type_hints(each)
            for field in dataclasses.fields(each):
                if field.repr:
                    reachable(hints[field.name], found)
        if hasattr(each, "__iter__"):
            reachable(getattr(each.__iter__, "__annotations__", {}).get("return"), found)
    return found


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_type_that_is_returned_is_exported(name):
    returned = reachable(PUBLIC[name].__annotations__["return"], set())
    assert [each for each in returned if each not in PUBLIC.values()] == []


@pytest.mark.parametrize("name", FUNCTIONS)
def test_what_a_function_computes_shows_itself(name):
    returned = set(classes_in(PUBLIC[name].__annotations__["return"])) - {tpc.Results}
    if not name.startswith("parse_"):
        assert [each for each in returned if not issubclass(each, tpc.Result)] == []


def section(name, title):
    found = re.search(rf"^{title}:\n((?:    .*\n|\n)+)", inspect.getdoc(PUBLIC[name]) + "\n", re.M)
    return found[1] if found else ""


# The unit that the end of an argument's name promises.
UNITS = {"_c": "°C", "_k": "K", "_j_g": "J/g", "_mpa05": "MPa½", "_percent": "%|percent"}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_docstring_has_its_arguments_with_units_an_example_and_a_reference(name):
    entries = dict(re.findall(r"^    (\w+): (.*(?:\n     .*)*)", section(name, "Args"), re.M))
    arguments = list(inspect.signature(PUBLIC[name]).parameters)
    lacking = [f"Args: {each}" for each in arguments if each not in entries]
    lacking += [f"no such argument: {each}" for each in entries if each not in arguments]
    lacking += [
        f"{unit} in {each}"
        for each, text in entries.items()
        for ending, unit in UNITS.items()
        if each.endswith(ending) and not re.search(unit, text)
    ]
    if ">>>" not in section(name, "Examples?"):
        lacking.append("Example:")
    if name not in WITHOUT_REFERENCE and not section(name, "References?"):
        lacking.append("Reference:")
    assert not lacking, lacking


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_has_a_docstring_of_its_own(name):
    # A dataclass without one is given its signature.
    assert not PUBLIC[name].__doc__.startswith(f"{name}(")
