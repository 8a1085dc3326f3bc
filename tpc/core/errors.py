"""Errors meant for the user: each message says what is wrong and how to go on."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, TypeAlias

# From an option's name and value to the words with which a user chooses it.
Wording: TypeAlias = Callable[[str, str | bool], str]


class TpcError(ValueError):
    """Input that cannot be used. The message says what is wrong and how to go on.

    Every error that TPC raises on purpose is one of these. It can be pickled, so it comes back
    whole from a pool of processes.

    Example:
        >>> import tpc
        >>> try:
        ...     tpc.oil_properties(42)
        ... except tpc.TpcError as error:
        ...     print(str(error)[:23])
        source cannot be 42. It
    """

    def __reduce__(self) -> tuple[Any, ...]:
        # The default calls the class with the message, which is not what subclasses take.
        return type(self).__new__, (type(self), *self.args), vars(self)


@dataclass(frozen=True, slots=True)
class Choice:
    """One answer to a question.

    Attributes:
        value: What to give as the option.
        label: What that means.
    """

    value: str
    label: str


class AmbiguousInputError(TpcError):
    """Input with several readings, which one option settles.

    The message offers the answers as they are given where the question came up: as keyword
    arguments in Python, and as flags in the terminal. The page offers them as buttons.

    Attributes:
        cause: What is unclear, without the answers.
        option: The name of the keyword argument, or of the field of ``ReadOptions``.
        choices: The answers, each with a ``value`` and a ``label``.

    Example:
        >>> print(AmbiguousInputError("Two sheets.", "sheet", [Choice("GC", "12 rows")]))
        Two sheets. Choose sheet="GC" (12 rows).
    """

    def __init__(self, cause: str, option: str, choices: Sequence[Choice]) -> None:
        self.cause = cause
        self.option = option
        self.choices = tuple(choices)
        answers = " or ".join(f"{choosing(option, c.value)} ({c.label})" for c in self.choices)
        super().__init__(f"{cause} Choose {answers}.")


def as_keyword(option: str, value: str | bool) -> str:
    return f"{option}={json.dumps(value, ensure_ascii=False) if isinstance(value, str) else value}"


def as_flag(option: str, value: str | bool) -> str:
    flag = "--" + option.replace("_", "-")
    return f"{flag} {_quoted(value)}" if isinstance(value, str) else flag


def as_control(option: str, value: str | bool) -> str:
    name = option.replace("_", " ")
    return f"“{value}” as the {name}" if isinstance(value, str) else f"“{name}”"


WORDING: ContextVar[Wording] = ContextVar("wording", default=as_keyword)


def choosing(option: str, value: str | bool = True) -> str:
    """How to choose an option, in the words of the door that the user came through.

    >>> with worded(as_flag):
    ...     choosing("allow_left_out"), choosing("column", "area %")
    ('--allow-left-out', '--column "area %"')
    """
    return WORDING.get()(option, value)


@contextmanager
def worded(wording: Wording) -> Iterator[None]:
    """Have the messages that are made meanwhile name options in this way."""
    token = WORDING.set(wording)
    try:
        yield
    finally:
        WORDING.reset(token)


def _quoted(value: str) -> str:
    return value if value.replace("_", "").replace("-", "").isalnum() else f'"{value}"'


def nearest(text: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The known word that ``text`` most resembles, if any is close."""
    matches = get_close_matches(text.lower(), list(known), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def unknown_choice(kind: str, text: str, known: Iterable[str]) -> TpcError:
    """The error for a model, form, preset or the like that does not exist."""
    names = list(known)
    guess = nearest(text, names)
    hint = f" Did you mean {guess}?" if guess else ""
    return TpcError(f'There is no {kind} "{text}".{hint} Choose from: {", ".join(names)}.')
