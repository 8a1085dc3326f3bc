"""The library's front door, through which ``tpc`` offers each function.

It fits every argument to its annotation, so that the function behind it meets only the types that
it declares, and it has a question worded in the keywords of that function.
"""

import inspect
from collections.abc import Callable
from functools import wraps
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin

from tpc.core.errors import WORDING, as_keyword
from tpc.core.results import Results
from tpc.molecules.acid import FattyAcid
from tpc.molecules.triglyceride import Triglyceride


def opened(function: Callable[..., Any]) -> Callable[..., Any]:
    """``function``, taking what a notebook holds: see ``tpc.api.inputs``.

    A function of one molecule takes a list of them too, and then gives a result for each.
    """
    parameters = inspect.signature(function).parameters
    names = list(parameters)
    ready = {name: _ready_types(each.annotation) for name, each in parameters.items()}
    takes_a_molecule = bool(names) and ready[names[0]] in ({str, Triglyceride}, {str, FattyAcid})

    def wording(option: str, value: str | bool) -> str:
        keyword = as_keyword(option, value)
        is_own = option in parameters or "options" not in parameters
        return keyword if is_own else f"options=tpc.ReadOptions({keyword})"

    def fit(name: str, value: object) -> object:
        if name not in ready or type(value) in ready[name]:
            return value
        # Imported here, so that a call with plain arguments does not wait for the readers.
        from tpc.api.inputs import fitted

        return fitted(name, value, parameters[name].annotation)

    @wraps(function)
    def public(*args: object, **keywords: object) -> Any:
        if takes_a_molecule and not args and names[0] in keywords:
            args = (keywords.pop(names[0]),)
        if takes_a_molecule and args and type(args[0]) not in ready[names[0]]:
            from tpc.api.inputs import each_of

            if (molecules := each_of(args[0])) is not None:
                return Results(call(each, *args[1:], **keywords) for each in molecules)
        return call(*args, **keywords)

    def call(*args: object, **keywords: object) -> Any:
        token = WORDING.set(wording)
        try:
            # Arguments that the function does not have are left for Python to refuse.
            given = [*map(fit, names, args), *args[len(names) :]]
            return function(*given, **{name: fit(name, v) for name, v in keywords.items()})
        finally:
            WORDING.reset(token)

    # Where pickle finds it, to send it to a pool of processes.
    public.__module__ = "tpc"
    return public


def members(annotation: Any) -> list[Any]:
    """The alternatives of a union, or the one type that is no union."""
    is_union = get_origin(annotation) in (Union, UnionType)
    return list(get_args(annotation)) if is_union else [annotation]


def _ready_types(annotation: Any) -> set[object]:
    """The types whose values need no fitting. A function checks the words of a Literal itself."""
    return {str if get_origin(each) is Literal else each for each in members(annotation)}
