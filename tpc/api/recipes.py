"""The records that a search for recipes returns."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Annotated, Literal, Self

from tpc.api.sfc import CLEAR_POINT, SFC, SLIP_POINT
from tpc.core.notes import Note
from tpc.core.plain import NOT_IN_JSON
from tpc.core.quantities import TEMPERATURE, Quantity
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, tabulate
from tpc.fats.fat import Fat
from tpc.molecules.forms import Form

_DEVIATION = Quantity("RMS deviation", "SFC points", 1)
_SATURATED = Quantity("Saturated", "%", 1)
_TRANS = Quantity("Trans", "%", 1)
_COST = Quantity("Cost", "", 2)


@dataclass(frozen=True, slots=True)
class Ingredient:
    """One candidate fat in a recipe.

    Attributes:
        sample: The fat's name.
        mass_percent: Its share of the blend by mass, in percent, which may be 0.
    """

    sample: str
    mass_percent: Annotated[float, Quantity("Mass", "%", 1)]


@dataclass(frozen=True, slots=True)
class BlendPoint:
    """A recipe at one temperature of the target.

    Attributes:
        t_c: The temperature, in °C.
        target_percent: The SFC aimed at, in percent. For a low and a high it is their middle.
        sfc_percent: The recipe's SFC, in percent.
        sfc_interval_percent: The low and high ends of its 90 % interval.
        target_low_percent: The least SFC that the target allows, or None if it has no band.
        target_high_percent: The greatest, or None.
    """

    t_c: Annotated[float, TEMPERATURE]
    target_percent: Annotated[float, Quantity("Target", "%", 1)]
    sfc_percent: Annotated[float, SFC]
    _: KW_ONLY
    sfc_interval_percent: tuple[float, float] | None = None
    target_low_percent: Annotated[float | None, Quantity("Least", "%", 1)] = None
    target_high_percent: Annotated[float | None, Quantity("Most", "%", 1)] = None


@dataclass(frozen=True, slots=True)
class Recipe(Result):
    """One blend of the candidates.

    Attributes:
        sample: The blend's name, which spells out its shares.
        fats: Every candidate with its share, in the order given.
        curve: Its SFC at each temperature of the target.
        rms_deviation_points: The root-mean-square distance from the target, in SFC points.
        saturated_percent: Saturated acids, in percent of all acids by mass.
        trans_percent: Acids with a trans bond, in percent of all acids by mass.
        cost: The mean of the prices by mass, in their unit, or None if one is missing.
        form: The crystal form of its curve.
        fat: What lets the recipe serve as a source for other functions.
    """

    TITLE = "Recipes"
    BRIEF = "sample rms_deviation_points saturated_percent cost"

    sample: str
    fats: tuple[Ingredient, ...]
    curve: tuple[BlendPoint, ...]
    rms_deviation_points: Annotated[float, _DEVIATION]
    saturated_percent: Annotated[float, _SATURATED]
    trans_percent: Annotated[float, _TRANS]
    cost: Annotated[float | None, _COST]
    form: Form
    fat: Fat = field(repr=False, compare=False, metadata=NOT_IN_JSON)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        shown = columns(cls, Column("recipe", "Recipe"), *columns(Ingredient), "*")
        numbered = enumerate(results, start=1)
        rows = (Joined(fat, each, recipe=number) for number, each in numbered for fat in each.fats)
        return tabulate(cls.TITLE, shown, rows)


@dataclass(frozen=True, slots=True)
class Obstacle:
    """A limit that keeps every recipe from fitting.

    Attributes:
        limit: ``"least"`` or ``"most"`` for a share, ``"saturated"`` or ``"trans"`` for a cap,
            and ``"low"`` or ``"high"`` for an edge of the target's band.
        sample: The fat whose share is limited, or None.
        t_c: The temperature of the band, in °C, or None.
        asked_percent: The limit as it was given.
        needed_percent: About what it would have to be.
    """

    limit: Literal["least", "most", "saturated", "trans", "low", "high"]
    sample: str | None
    t_c: Annotated[float | None, TEMPERATURE]
    asked_percent: Annotated[float, Quantity("Asked", "%", 1)]
    needed_percent: Annotated[float, Quantity("Needed", "%", 1)]


@dataclass(frozen=True, slots=True)
class Blend(Result):
    """The best recipe or, if none fits, the nearest; and the other recipes that were found.

    Attributes:
        sample: The blend's name, which spells out its shares.
        fats: Every candidate with its share, in the order given.
        interesterified: Whether each blend is interesterified before its curve is taken.
        form: The crystal form.
        model: The source of each TAG's melting point and enthalpy.
        curve: Its SFC at each temperature of the target.
        rms_deviation_points: The root-mean-square distance from the target, in SFC points.
        clear_point_c: Where its last crystal melts, in °C.
        slip_point_c: Where its SFC falls to 5 %, in °C.
        notes: Caveats, and what is in the way if nothing fits.
        method: ``"nmr"`` or ``"equilibrium"``.
        fits: Whether it keeps every limit and lies inside every band. For a target without
            bands, it has to lie within 5 points, as a root mean square.
        saturated_percent: Saturated acids, in percent of all acids by mass.
        trans_percent: Acids with a trans bond, in percent of all acids by mass.
        cost: The mean of the prices by mass, in their unit, or None if one is missing.
        recipes: The distinct recipes that fit, this one first. Empty if none does.
        obstacles: The limits in the way. Empty if a recipe fits.
        fat: What lets the blend serve as a source for other functions.
    """

    TITLE = "Blend"
    BRIEF = "sample fits rms_deviation_points saturated_percent cost recipes"

    sample: str
    fats: tuple[Ingredient, ...]
    interesterified: bool
    form: Form
    model: str
    curve: tuple[BlendPoint, ...]
    rms_deviation_points: Annotated[float, _DEVIATION]
    clear_point_c: Annotated[float, CLEAR_POINT]
    slip_point_c: Annotated[float, SLIP_POINT]
    notes: tuple[Note, ...]
    _: KW_ONLY
    method: str = "nmr"
    fits: bool = True
    saturated_percent: Annotated[float | None, _SATURATED] = None
    trans_percent: Annotated[float | None, _TRANS] = None
    cost: Annotated[float | None, _COST] = None
    recipes: tuple[Recipe, ...] = ()
    obstacles: tuple[Obstacle, ...] = ()
    fat: Fat | None = field(default=None, repr=False, compare=False, metadata=NOT_IN_JSON)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        released = "rms_deviation_points clear_point_c slip_point_c form model"
        shown = columns(cls, *columns(Ingredient), Column("blend", "Blend"), released, "* notes")
        rows = (Joined(fat, blend, blend=blend.sample) for blend in results for fat in blend.fats)
        return tabulate(cls.TITLE, shown, rows)
