"""Caveats and sources that travel with a result."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from tpc.core.note_codes import NOTE_CODES, Level
from tpc.core.units import ZERO_CELSIUS_K


class Scale(NamedTuple):
    """Writes temperatures, which are given in °C, in one unit.

    >>> KELVIN(25), CELSIUS(62.94, decimals=0), CELSIUS.span(-5, 70)
    ('298.15 K', '63 °C', '−5 to 70 °C')
    """

    unit: str
    offset: float

    def __call__(self, t_c: float, decimals: int | None = None) -> str:
        return f"{self._number(t_c, decimals)} {self.unit}"

    def span(self, low_c: float, high_c: float, decimals: int | None = None) -> str:
        return f"{self._number(low_c, decimals)} to {self(high_c, decimals)}"

    def _number(self, t_c: float, decimals: int | None) -> str:
        return format(t_c + self.offset, "zg" if decimals is None else f"z.{decimals}f").replace(
            "-", "−"
        )


CELSIUS = Scale("°C", 0)
KELVIN = Scale("K", ZERO_CELSIUS_K)


@dataclass(frozen=True, slots=True)
class Note:
    """A caveat on a result, or its source.

    Attributes:
        code: Stable, and meant for programs. The manual's page on notes lists them all.
        text: For people, with temperatures in °C. It may be reworded.
        about: The parts of the result that it concerns (crystal forms, or property keys), so
            that it can be shown beside them. Empty means the whole result.
        level: ``"warning"`` (this result may mislead), ``"caution"`` (a known limit) or
            ``"info"`` (source and method). It follows from the code.
        text_k: The text with its temperatures in kelvin, or None if it has none.

    Example:
        >>> Note("out_of_order", "α melts above β′.").level
        'warning'
    """

    code: str
    text: str
    about: tuple[str, ...] = ()
    level: Level = field(init=False)
    text_k: str | None = field(default=None, kw_only=True, repr=False, compare=False)

    def __post_init__(self) -> None:
        # A caller's own code is not in the registry, and is safest in plain sight.
        listed = NOTE_CODES.get(self.code)
        object.__setattr__(self, "level", listed.level if listed else "warning")

    @classmethod
    def with_temperatures(
        cls, code: str, words: Callable[[Scale], str], about: tuple[str, ...] = ()
    ) -> "Note":
        """A note that can be shown in either unit.

        >>> note = Note.with_temperatures("supercooled", lambda t: f"It is solid at {t(25)}.")
        >>> note.text, note.text_k
        ('It is solid at 25 °C.', 'It is solid at 298.15 K.')
        """
        return cls(code, words(CELSIUS), about, text_k=words(KELVIN))

    def prefixed(self, lead: str) -> "Note":
        """The same note behind some words, such as the name of the sample that it concerns."""
        return Note(
            self.code, lead + self.text, self.about, text_k=self.text_k and lead + self.text_k
        )


@dataclass(frozen=True, slots=True)
class Reference:
    """A publication that a result rests on.

    Attributes:
        citation: Authors, journal, volume and year.
        doi: Its identifier, without ``https://doi.org/``, or None if it has none.
    """

    citation: str
    doi: str | None = None

    @property
    def line(self) -> str:
        """The citation with its identifier."""
        return self.citation + (f", doi:{self.doi}" if self.doi else "")
