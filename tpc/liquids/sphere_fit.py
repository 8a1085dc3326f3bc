"""An oil's own sphere of solubility, from solvents that did and did not dissolve it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Self, TypeAlias

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.quantities import Quantity
from tpc.core.results import Result
from tpc.core.tabular import Column, Joined, Table, columns, tabulate
from tpc.liquids.hansen import Hansen
from tpc.liquids.properties import HANSEN
from tpc.liquids.solvents import Solvent
from tpc.liquids.sphere import DISTANCE, MARGIN_MPA05, RED, Sphere
from tpc.liquids.sphere_search import Point, fitting_spheres, middle_sphere

Span: TypeAlias = tuple[float, float]

# A sphere has four numbers to settle.
_FEWEST_TESTS = 5
# Beyond this share of misplaced solvents, the results are not those of a sphere.
_MOST_MISPLACED = 0.1
# Tabulated Hansen parameters differ between sources by about this much.
_LEAST_MARGIN_MPA05 = 0.5
_AXES = (("δd", 2), ("δp", 1), ("δh", 1))


@dataclass(frozen=True, slots=True)
class TestedSolvent:
    """A solvent of the table. ``fits`` is whether the sphere has it on the side observed."""

    name: Annotated[str, Quantity("Solvent")]
    dissolved: Annotated[bool, Quantity("Dissolved", words={True: "yes", False: "no"})]
    red: Annotated[float, RED]
    distance_mpa05: Annotated[float, DISTANCE]
    fits: Annotated[bool, Quantity("Fits", words={True: "yes", False: "no"})]
    hansen_mpa05: Annotated[Hansen, HANSEN]


@dataclass(frozen=True, slots=True)
class SphereFit(Result):
    """The middle one of all the spheres that sort a table of solubility tests best.

    Attributes:
        name: That of the table.
        hansen_mpa05: The centre, in MPa½.
        radius_mpa05: The radius R0, in MPa½.
        ranges_mpa05: The least and the most of ``d``, ``p``, ``h`` and ``radius`` among the
            spheres that sort the table equally well.
        pinned_down: Whether all of those lie within 2 MPa½ of the middle of their range, and
            at most a tenth of the solvents are misplaced.
        solvents: Each solvent of the table, with its RED.
        notes: Where the table leaves the sphere open, and which solvents do not fit.
    """

    TITLE = "Solubility tests"
    BRIEF = "name hansen_mpa05.d hansen_mpa05.p hansen_mpa05.h radius_mpa05 pinned_down"

    name: str
    hansen_mpa05: Annotated[Hansen, HANSEN]
    radius_mpa05: Annotated[float, Quantity("Radius", "MPa½", 1)]
    ranges_mpa05: Mapping[str, Span]
    pinned_down: bool
    solvents: tuple[TestedSolvent, ...]
    notes: tuple[Note, ...]

    @property
    def sphere(self) -> Sphere:
        """With a margin as wide as the table leaves its radius open."""
        low, high = self.ranges_mpa05["radius"]
        margin = max((high - low) / 2, _LEAST_MARGIN_MPA05)
        return Sphere(self.hansen_mpa05, self.radius_mpa05, margin)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        """Each table opens with its sphere."""
        shown = [
            Column("kind", "Kind"),
            *columns(TestedSolvent),
            *columns(cls, "radius_mpa05 pinned_down notes"),
        ]
        rows = (
            row
            for fit in results
            for row in (
                Joined(fit, kind="sphere"),
                *(Joined(s, kind="solvent") for s in fit.solvents),
            )
        )
        return tabulate(cls.TITLE, shown, rows)

    def overview(self) -> Table:
        values = {axis: getattr(self.hansen_mpa05, axis) for axis in "dph"}
        rows = [
            [key.capitalize() if key[1:] else f"δ{key}", values.get(key, self.radius_mpa05), *span]
            for key, span in self.ranges_mpa05.items()
        ]
        shown = [Column(key, key.capitalize(), 1) for key in ("value", "least", "most")]
        title = f"Sphere fitted to {len(self.solvents)} solvents, in MPa½"
        return Table(title, [Column("parameter", "Parameter"), *shown], rows)


def fit_to(name: str, dissolved: Mapping[Solvent, bool]) -> SphereFit:
    """The sphere for these results."""
    _check(dissolved)
    tests = ((_point(solvent.hansen_mpa05), answer) for solvent, answer in dissolved.items())
    sphere, spans = _search(tuple(sorted(tests)))
    solvents = [_tested(solvent, answer, sphere) for solvent, answer in dissolved.items()]
    solvents.sort(key=lambda solvent: solvent.red)
    notes = tuple(_notes(spans, solvents))
    return SphereFit(
        name=name,
        hansen_mpa05=sphere.centre,
        radius_mpa05=sphere.radius_mpa05,
        ranges_mpa05=dict(zip(("d", "p", "h", "radius"), spans, strict=True)),
        pinned_down=not _open_parameters(spans) and not _is_no_sphere(solvents),
        solvents=tuple(solvents),
        notes=notes,
    )


def _check(dissolved: Mapping[Solvent, bool]) -> None:
    if len(set(dissolved.values())) < 2:
        good = any(dissolved.values())
        raise TpcError(
            f"These tests do not pin down a sphere: {'every' if good else 'no'} solvent dissolved "
            f"the oil. Add some that {'do not, such as methanol' if good else 'do'}."
        )
    if (count := len({solvent.hansen_mpa05 for solvent in dissolved})) < _FEWEST_TESTS:
        raise TpcError(
            f"{count} solvents do not pin down a sphere, which has four numbers. Give at least "
            f"{_FEWEST_TESTS}, and better 20 or more."
        )


def _point(hansen: Hansen) -> Point:
    return 2 * hansen.d, hansen.p, hansen.h


# The page asks again with each change to the oil or the filters.
@lru_cache(maxsize=4)
def _search(tests: tuple[tuple[Point, bool], ...]) -> tuple[Sphere, tuple[Span, ...]]:
    spheres = fitting_spheres(tests)
    middle = middle_sphere(spheres, tests)
    spheres.append(middle)
    centres = [[each.centre[i] / scale for each in spheres] for i, (_, scale) in enumerate(_AXES)]
    radii = [radius for each in spheres for radius in (each.smallest_radius, each.largest_radius)]
    spans = tuple((min(values), max(values)) for values in (*centres, radii))
    return Sphere(Hansen(*(values[-1] for values in centres)), middle.radius), spans


def _tested(solvent: Solvent, dissolved: bool, sphere: Sphere) -> TestedSolvent:
    hansen = solvent.hansen_mpa05
    red, distance = sphere.red(hansen), hansen.distance(sphere.centre)
    return TestedSolvent(solvent.name, dissolved, red, distance, dissolved == (red < 1), hansen)


def _open_parameters(spans: Sequence[Span]) -> list[str]:
    """Those that the table leaves more doubtful than a prediction would be."""
    return [
        f"{label} from {low:.1f} to {high:.1f}"
        for (label, scale), (low, high) in zip((*_AXES, ("a radius", 1)), spans, strict=True)
        if scale * (high - low) / 2 > MARGIN_MPA05
    ]


def _is_no_sphere(solvents: Sequence[TestedSolvent]) -> bool:
    return sum(not solvent.fits for solvent in solvents) > _MOST_MISPLACED * len(solvents)


def _notes(spans: Sequence[Span], solvents: Sequence[TestedSolvent]) -> Iterator[Note]:
    misplaced = ", ".join(solvent.name for solvent in solvents if not solvent.fits)
    if _is_no_sphere(solvents):
        text = (
            f"These tests do not pin down a sphere: even the best one gets {misplaced} wrong. "
            "Check those results, and that yes means dissolved."
        )
        yield Note("sphere_open", text)
        return
    if loose := _open_parameters(spans):
        text = (
            f"These tests do not pin down the sphere: spheres with {', '.join(loose)} MPa½ sort "
            "them equally well. Test more solvents whose verdict is borderline."
        )
        yield Note("sphere_open", text)
    if misplaced:
        yield Note("sphere_misfit", f"No sphere fits every test. This one gets {misplaced} wrong.")
