"""Caveats and sources that travel with a result."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Note:
    """A caveat. ``code`` is stable and meant for programs; ``text`` is for people.

    ``about`` names the parts of the result that it concerns (crystal forms, or property
    keys), so that it can be shown beside them. Empty means the whole result.
    """

    code: str
    text: str
    about: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Reference:
    """A publication that a result rests on."""

    citation: str
    doi: str | None = None
