"""Errors meant for the user: each message says what is wrong and how to go on."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches


class TpcError(ValueError):
    """Input that cannot be used. The front doors show the message without a traceback."""


@dataclass(frozen=True, slots=True)
class Choice:
    """One answer to a question: the option's value, and what it means."""

    value: str
    label: str


class AmbiguousInputError(TpcError):
    """Input with several readings, which one option settles.

    ``option`` is the keyword argument's name. The command line offers it as a flag and the
    page as a control, so ``cause`` mentions neither.
    """

    def __init__(self, cause: str, option: str, choices: Sequence[Choice]) -> None:
        self.cause = cause
        self.option = option
        self.choices = tuple(choices)
        flag = "--" + option.replace("_", "-")
        answers = " or ".join(f"{flag} {_quoted(c.value)} ({c.label})" for c in self.choices)
        super().__init__(f"{cause} Choose {answers}.")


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
