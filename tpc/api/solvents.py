"""Which solvent to extract an oil with."""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

from tpc.api.oil import OilSource, load_oils, oil_properties
from tpc.core.errors import TpcError
from tpc.core.results import Results
from tpc.liquids.ranking import SolventRanking
from tpc.liquids.screening import DEFAULT_BLENDS, fitted_target, predicted_target, rank
from tpc.liquids.solvents import Solvent, SolventFilter, parse_solvent
from tpc.liquids.species import Basis
from tpc.liquids.sphere_fit import SphereFit, fit_to
from tpc.tables.options import ReadOptions
from tpc.tables.solubility import SolubilityTable, read_solubility
from tpc.tables.source import Cells, Source

OwnSolvents: TypeAlias = Solvent | str | Iterable[Solvent | str]
Tests: TypeAlias = Source | SolubilityTable | Mapping[str, bool | str]


def rank_solvents(
    source: OilSource | None = None,
    *,
    model: str | None = None,
    basis: Basis | None = None,
    only: SolventFilter | None = None,
    own: OwnSolvents = (),
    radius_mpa05: float | None = None,
    blends: int = DEFAULT_BLENDS,
    options: ReadOptions | None = None,
    tests: Tests | SphereFit | None = None,
) -> Results[SolventRanking]:
    """Whether each solvent and two-solvent blend should dissolve an oil, at about 25 °C.

    Args:
        source: As for ``oil_properties``. With ``tests`` it only names the oil, and is optional.
        model: The liquid model that gives the oil's Hansen parameters. By default ``"best"``.
        basis: ``"triglycerides"`` or ``"acids"``.
        only: Limits on safety class, food use and boiling point.
        own: Solvents to add, as records or as ``"name=δd,δp,δh"`` in MPa½.
        radius_mpa05: The radius of the oil's sphere, in MPa½. By default 12.
        blends: The length of each list of blends.
        options: How to read a file.
        tests: Your own solubility tests, as ``fit_sphere`` takes or returns them. Their sphere
            stands in for the predicted one.

    Returns:
        For each sample, the solvents by verdict (mixes, borderline, poor), then by safety, then
        by boiling point, with the gases last.

    Raises:
        TpcError: For a source that cannot be read, or a model without Hansen parameters.

    Example:
        >>> (olive,) = rank_solvents("olive")
        >>> verdicts = {solvent.name: solvent.verdict for solvent in olive.solvents}
        >>> verdicts["n-hexane"], verdicts["2-propanol"], verdicts["ethanol"]
        ('mixes', 'borderline', 'poor')

    Reference:
        Hansen, Hansen Solubility Parameters: A User's Handbook, 2nd ed. (2007).
    """
    added = own_solvents(own)
    if tests is not None:
        if (model, basis, radius_mpa05) != (None, None, None):
            raise TpcError(
                "Solubility tests give the sphere's centre and radius, so they take no model, "
                "basis or radius."
            )
        fit = (
            tests if isinstance(tests, SphereFit) else fit_sphere(tests, own=added, options=options)
        )
        targets = [fitted_target(fit.name if source is None else _one_name(source, options), fit)]
    elif source is None:
        raise TpcError("Give an oil, or a table of solubility tests.")
    else:
        oils = oil_properties(source, model=model, basis=basis, options=options)
        targets = [predicted_target(oil, radius_mpa05) for oil in oils]
    return Results(rank(target, only or SolventFilter(), added, blends) for target in targets)


def fit_sphere(
    tests: Tests, *, own: OwnSolvents = (), options: ReadOptions | None = None
) -> SphereFit:
    """An oil's sphere of solubility, from solvents that did and did not dissolve it.

    Args:
        tests: A file or DataFrame of solvents with yes or no beside each, or a mapping from a
            solvent's name to whether it dissolved the oil. A table may give δd, δp and δh too,
            in MPa½.
        own: Solvents that TPC does not know, as for ``rank_solvents``.
        options: How to read a file.

    Returns:
        The centre and the radius in MPa½, how far the tests leave each open, and whether they pin
        the sphere down.

    Raises:
        TpcError: For an unknown solvent, fewer than five solvents, or results that are all alike.

    Example:
        >>> good = dict.fromkeys(["hexane", "toluene", "acetone", "ethyl acetate"], True)
        >>> fit_sphere(good | {"ethanol": False, "DMSO": False}).pinned_down
        False

    Reference:
        Hansen, Hansen Solubility Parameters: A User's Handbook, 2nd ed. (2007).
    """
    if isinstance(tests, Mapping):
        rows = [[str(name), str(answer)] for name, answer in tests.items()]
        tests = Cells([["Solvent", "Dissolved"], *rows], "sample")
    if not isinstance(tests, SolubilityTable):
        tests = read_solubility(tests, options, own_solvents(own))
    return fit_to(tests.name, tests.dissolved)


def own_solvents(own: OwnSolvents) -> list[Solvent]:
    given = [own] if isinstance(own, Solvent | str) else own
    return [parse_solvent(solvent) if isinstance(solvent, str) else solvent for solvent in given]


def _one_name(source: OilSource, options: ReadOptions | None) -> str:
    first, *others = load_oils(source, options).samples
    if others:
        raise TpcError("A table of solubility tests is of one oil. Give one sample, or none.")
    return first.name
