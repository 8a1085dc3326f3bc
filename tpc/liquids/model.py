"""What every liquid model provides. A property that it does not give is None."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

from tpc.core.notes import Note, Reference
from tpc.core.units import ZERO_CELSIUS_K
from tpc.liquids.fixed_points import FixedPoint, FixedProperty, papers_first
from tpc.liquids.hansen import Hansen
from tpc.liquids.species import BASES, Basis, Species
from tpc.molecules.acid import MAX_CARBONS, MIN_CARBONS, FattyAcid

# Degrees Celsius, or "tb" for each acid at its own normal boiling point.
Temperature: TypeAlias = float | Literal["tb"]

ROOM_C = 25.0
ROOM_K = ROOM_C + ZERO_CELSIUS_K


class LiquidModel:
    """A method, or a choice of methods. ``name`` is what ``--model`` takes."""

    name: str
    summary: str
    reference: Reference
    # The first is the default.
    bases: tuple[Basis, ...] = BASES
    # The one temperature at which it holds, or None if it holds from ``lowest_c`` up.
    only_at: Temperature | None = None
    lowest_c = 0.0
    # Frying heat. Above it an oil slowly breaks down.
    hottest_oil_c = 200.0
    # The chains on which it is fair to score it.
    scored_carbons = range(MIN_CARBONS, MAX_CARBONS + 1)

    def fixed_point(self, key: FixedProperty, acid: FattyAcid) -> FixedPoint:
        """The acid's normal boiling point or critical temperature."""
        return papers_first(key, acid)

    def dhvap_kj_mol(self, species: Species, t_k: float) -> float | None:
        return None

    def molar_volume_cm3_mol(self, species: Species, t_k: float) -> float | None:
        return None

    def hansen_mpa05(self, species: Species) -> Hansen | None:
        return None

    def log_kow(self, species: Species) -> float | None:
        return None

    def method_for(self, key: str, species: Species) -> str:
        """The name of the method behind the property ``key``."""
        return self.name

    def caveats(self, species: Species, t_k: float) -> Iterator[Note]:
        """Where this molecule or temperature leaves the ground that the method stands on."""
        yield from ()
