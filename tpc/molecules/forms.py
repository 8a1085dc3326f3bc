"""The three crystal forms of a triglyceride, least stable first."""

from typing import Literal, TypeAlias

from tpc.core.errors import unknown_choice

Form: TypeAlias = Literal["alpha", "beta_prime", "beta"]

FORMS: tuple[Form, Form, Form] = ("alpha", "beta_prime", "beta")
FORM_SYMBOLS: dict[Form, str] = {"alpha": "α", "beta_prime": "β′", "beta": "β"}


def parse_form(text: str) -> Form:
    """The form that ``text`` names."""
    for form in FORMS:
        if text == form:
            return form
    raise unknown_choice("crystal form", text, FORMS)
