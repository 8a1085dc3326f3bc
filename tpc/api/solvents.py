"""Which solvent to extract an oil with."""

from collections.abc import Iterable

from tpc.api.oil import oil_properties
from tpc.api.samples import SampleSource
from tpc.core.results import Results
from tpc.liquids.ranking import DEFAULT_BLENDS, SolventRanking, rank
from tpc.liquids.solvents import Solvent, SolventFilter, parse_solvent
from tpc.liquids.species import Basis
from tpc.tables.options import ReadOptions


def rank_solvents(
    source: SampleSource,
    *,
    model: str | None = None,
    basis: Basis | None = None,
    only: SolventFilter | None = None,
    own: Solvent | str | Iterable[Solvent | str] = (),
    radius_mpa05: float | None = None,
    blends: int = DEFAULT_BLENDS,
    options: ReadOptions | None = None,
) -> Results[SolventRanking]:
    """Solvents and two-solvent blends for each sample, by Hansen distance, nearest first.

    ``own`` adds solvents, as records or as ``"name=δd,δp,δh"``. With the oil's
    ``radius_mpa05``, each gets its RED. ``blends`` is the length of each list of blends.

    >>> (olive,) = rank_solvents("olive", only=SolventFilter(food=True, bp_min_c=30))
    >>> olive.solvents[0].name
    'ethyl acetate'
    """
    given = [own] if isinstance(own, Solvent | str) else own
    added = [parse_solvent(solvent) if isinstance(solvent, str) else solvent for solvent in given]
    oils = oil_properties(source, model=model, basis=basis, options=options)
    return Results(rank(oil, only or SolventFilter(), added, radius_mpa05, blends) for oil in oils)
