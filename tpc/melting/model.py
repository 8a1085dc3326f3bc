"""What every melting model provides."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from tpc.core.notes import Note, Reference
from tpc.melting.chains import Chains, Maths, Number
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


@dataclass(frozen=True, slots=True)
class Step:
    """A line of a model's working: one value for the whole TAG, or one for each form."""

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

    def spreads(self, tag: Triglyceride, fusions: Fusions) -> tuple[Spread, Spread, Spread] | None:
        """The 90 % intervals' half-widths, where the model has been cross-validated."""
        return None
