"""What every melting model provides."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from tpc.core.notes import Note, Reference
from tpc.melting.blindness import blind_spot_of, no_values_note
from tpc.melting.chains import SCALAR_MATHS, Chain, Chains, Maths, Number, chains_of
from tpc.molecules.triglyceride import Triglyceride


class Fusion(NamedTuple):
    """One form's raw model output: possibly impossible, and NaN where the model has none."""

    tm_k: Number
    dh_kj_mol: Number


class Spread(NamedTuple):
    """Half-widths of one form's 90 % intervals."""

    tm_k: float
    dh_kj_mol: float


# In the order α, β′, β.
Fusions: TypeAlias = tuple[Fusion, Fusion, Fusion]
Spreads: TypeAlias = tuple[Spread, Spread, Spread]


@dataclass(frozen=True, slots=True)
class Step:
    """A line of a model's working.

    Attributes:
        symbol: As in the model's equations.
        meaning: The same in words.
        unit: Empty for a pure number.
        values: One for the whole TAG, or one for each of α, β′ and β.
    """

    symbol: str
    meaning: str
    unit: str
    values: tuple[float | None, ...]


class MeltingModel(ABC):
    """Equations with a parameter set. ``name`` is what ``--model`` takes."""

    name: str
    summary: str
    references: tuple[Reference, ...]

    @abstractmethod
    def evaluate(self, chains: Chains, maths: Maths) -> Fusions:
        """Tm and ΔH of the three forms, for one TAG or for arrays of them."""

    @abstractmethod
    def caveats(self, tag: Triglyceride) -> Sequence[Note]:
        """Where this TAG leaves the ground that the model was fitted on."""

    @abstractmethod
    def working(self, tag: Triglyceride) -> Sequence[Step]:
        """The intermediate quantities, in the order in which they are computed."""

    def estimate(self, tag: Triglyceride) -> tuple[Fusions, Spreads | None]:
        """One TAG's values, with the half-widths of their 90 % intervals if the model has any."""
        return self.evaluate(chains_of(tag), SCALAR_MATHS), None

    @property
    def has_blind_spots(self) -> bool:
        """Whether results hold no numbers for the TAGs that ``blindness`` names."""
        return False

    def blind_spot(self, tag: Triglyceride) -> Note | None:
        """Why no number may be shown for this TAG, if so. ``evaluate`` still gives its guess."""
        reason = blind_spot_of(tag) if self.has_blind_spots else None
        return no_values_note(reason) if reason else None

    def placing_seen(self, first: Chain, middle: Chain, last: Chain) -> object:
        """What the model sees of the chains' places. Isomers alike in it get the same values."""
        return middle

    def same_isomers(self, tag: Triglyceride) -> list[Triglyceride]:
        """The positional isomers of this TAG, canonical, that the model cannot tell from it."""
        a, b, c = chains_of(tag)
        seen, same = self.placing_seen(a, b, c), []
        if self.placing_seen(b, a, c) == seen and tag.sn1 != tag.sn2:
            same.append(Triglyceride(tag.sn2, tag.sn1, tag.sn3).canonical())
        if self.placing_seen(a, c, b) == seen and tag.sn3 not in (tag.sn1, tag.sn2):
            same.append(Triglyceride(tag.sn1, tag.sn3, tag.sn2).canonical())
        return same
