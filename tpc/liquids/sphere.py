"""An oil's sphere of solubility in Hansen space, and the verdict that it gives a solvent."""

from typing import Literal, NamedTuple, TypeAlias, get_args

from tpc.core.quantities import Quantity
from tpc.liquids.hansen import Hansen

# From the best to the worst.
Verdict: TypeAlias = Literal["mixes", "borderline", "poor"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)

DISTANCE = Quantity("Ra", "MPa½", 1)
RED = Quantity("RED", "", 2)

# That of lard at 37 °C, a liquid fat: Hansen, Hansen Solubility Parameters, Table A.2 (12.03).
DEFAULT_RADIUS_MPA05 = 12.0
# An oil's Hansen parameters miss the tabulated ones by up to 1.7, so a distance is no surer.
MARGIN_MPA05 = 2.0


class Sphere(NamedTuple):
    """Solvents inside it dissolve the oil. ``margin_mpa05`` is the doubt about its surface."""

    centre: Hansen
    radius_mpa05: float
    margin_mpa05: float = MARGIN_MPA05

    def red(self, solvent: Hansen) -> float:
        """The relative energy difference, Ra/R0."""
        return solvent.distance(self.centre) / self.radius_mpa05

    def verdict(self, solvent: Hansen) -> Verdict:
        """Borderline within the margin of the surface, on either side.

        >>> Sphere(Hansen(16, 0, 0), 12).verdict(Hansen(16, 5, 12))
        'borderline'
        """
        beyond = solvent.distance(self.centre) - self.radius_mpa05
        if abs(beyond) <= self.margin_mpa05:
            return "borderline"
        return "poor" if beyond > 0 else "mixes"
