"""The three crystal forms of a triglyceride, least stable first, and their spellings."""

import re
from typing import Literal, TypeAlias

from tpc.core.errors import unknown_choice
from tpc.molecules.spelling import tidy

Form: TypeAlias = Literal["alpha", "beta_prime", "beta"]

FORMS: tuple[Form, Form, Form] = ("alpha", "beta_prime", "beta")
FORM_SYMBOLS: dict[Form, str] = {"alpha": "α", "beta_prime": "β′", "beta": "β"}

# Beside a TAG, a bare "a" or "b" would be arachidic or behenic acid.
_FORM = r"(?:beta|β|b)[ _-]?(?:prime|')|betap\b|alpha|α|beta|β"
_IN_FRONT = re.compile(rf"({_FORM})(?![ -]*(?:linolen|eleostear))[ _:,-]*(.+)", re.IGNORECASE)
_BEHIND = re.compile(rf"(.+?)[ _,(-]+({_FORM})\)?", re.IGNORECASE)
_ALONE = re.compile(rf"{_FORM}|a|b|bp", re.IGNORECASE)


def parse_form(text: str) -> Form:
    """The form that ``text`` names.

    >>> parse_form("β′"), parse_form("Beta prime"), parse_form("b")
    ('beta_prime', 'beta_prime', 'beta')
    """
    word = tidy(text).lower().replace("ê", "e") if text.strip() else ""
    if not _ALONE.fullmatch(word):
        raise unknown_choice("crystal form", text, FORMS)
    if word[0] in "aα":
        return "alpha"
    return "beta" if word in ("beta", "β", "b") else "beta_prime"


def split_form(name: str) -> tuple[Form | None, str]:
    """The form written before or after a tidied name, and the name without it."""
    if _ALONE.fullmatch(name):
        return None, name
    if match := _IN_FRONT.fullmatch(name):
        return parse_form(match[1]), match[2]
    if match := _BEHIND.fullmatch(name):
        return parse_form(match[2]), match[1]
    return None, name
