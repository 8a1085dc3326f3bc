"""The reverse question: which TAGs melt in a given range, and with most heat?"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Literal, Self, TypeAlias

from tpc.api.models import ModelChoice, resolve_model
from tpc.core.errors import TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.core.plain import NOT_IN_JSON
from tpc.core.progress import Work, finish
from tpc.core.quantities import MOLAR_MASS, Quantity
from tpc.core.results import Result, Results
from tpc.core.tabular import (
    Table,
    columns,
    tabulate,
)
from tpc.melting.candidates import Acids, candidates
from tpc.melting.model import MeltingModel
from tpc.melting.properties import DH_PER_GRAM, DH_PER_MOLE, TM, predict
from tpc.melting.space import Saturation
from tpc.molecules.forms import Form, parse_form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import short_name
from tpc.molecules.triglyceride import Triglyceride

Order: TypeAlias = Literal["dh_j_g", "dh_kj_mol", "tm_c"]

_TAGS_PER_STEP = 200


@dataclass(frozen=True, slots=True)
class SearchHit(Result):
    """One TAG in one form. ``short_name`` is a short name that reads back as the same molecule."""

    TITLE = "Search"
    BRIEF = "short_name form tm_c dh_j_g model"

    name: str
    short_name: Annotated[str, Quantity("TAG")]
    formula: str
    molar_mass_g_mol: Annotated[float, MOLAR_MASS]
    acyl_carbons: int
    double_bonds: int
    form: Form
    tm_c: Annotated[float, TM]
    tm_interval_c: tuple[float, float] | None
    dh_kj_mol: Annotated[float, DH_PER_MOLE]
    dh_interval_kj_mol: tuple[float, float] | None
    dh_j_g: Annotated[float, DH_PER_GRAM]
    model: str
    notes: tuple[Note, ...]
    tag: Triglyceride = field(repr=False, metadata=NOT_IN_JSON)

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        return tabulate(cls.TITLE, columns(cls, "short_name name tm_c dh_j_g dh_kj_mol *"), results)


@dataclass(frozen=True, slots=True)
class SearchResult(Result):
    """The hits among ``searched`` TAGs, of which the model has no value for ``without_value``."""

    hits: tuple[SearchHit, ...]
    searched: int
    without_value: int

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        return SearchHit.flat_table([hit for result in results for hit in result.hits])

    def drawn(self) -> Sequence[Result]:
        return self.hits


ORDERS: dict[Order, Callable[[SearchHit], float]] = {
    "dh_j_g": lambda hit: -hit.dh_j_g,
    "dh_kj_mol": lambda hit: -hit.dh_kj_mol,
    "tm_c": lambda hit: hit.tm_c,
}


def search(
    *,
    form: str = "beta",
    tm_min_c: float | None = None,
    tm_max_c: float | None = None,
    dh_min_j_g: float | None = None,
    acids: Acids | None = None,
    containing: Acids = (),
    saturation: Saturation = "any",
    series: str | None = None,
    sort: Order | None = None,
    model: ModelChoice = None,
    letters: Letters | None = None,
) -> SearchResult:
    """The TAGs of ``acids`` that pass every filter, those with most J/g first.

    ``series``, such as ``"X/O/X"``, takes the place of ``acids``: X runs through the saturated
    chains of 4 to 26 carbons, and the hits come in that order.

    >>> found = search(tm_min_c=60, tm_max_c=67, acids="P, S", saturation="saturated")
    >>> found.searched, "PPP" in [hit.short_name for hit in found.hits]
    (6, True)
    """
    tags = candidates(acids, containing, saturation, series, letters)
    limits = Window(tm_min_c, tm_max_c, dh_min_j_g)
    order = sort or (None if series else "dh_j_g")
    return finish(searching(tags, parse_form(form), limits, order, resolve_model(model)))


@dataclass(frozen=True, slots=True)
class Window:
    """The range in which a hit lies, ends included."""

    tm_min_c: float | None = None
    tm_max_c: float | None = None
    dh_min_j_g: float | None = None

    def __post_init__(self) -> None:
        low, high = self.tm_min_c, self.tm_max_c
        if any(limit is not None and math.isnan(limit) for limit in (low, high, self.dh_min_j_g)):
            raise TpcError("A limit of the search is not a number.")
        if low is not None and high is not None and low > high:
            raise TpcError(f"The lowest Tm, {low:g} °C, is above the highest, {high:g} °C.")

    def holds(self, tm_c: float, dh_j_g: float) -> bool:
        return (
            (self.tm_min_c is None or tm_c >= self.tm_min_c)
            and (self.tm_max_c is None or tm_c <= self.tm_max_c)
            and (self.dh_min_j_g is None or dh_j_g >= self.dh_min_j_g)
        )


def searching(
    tags: Sequence[Triglyceride],
    form: Form,
    window: Window,
    order: Order | None,
    model: MeltingModel,
) -> Work[SearchResult]:
    """The search, step by step."""
    if order is not None and order not in ORDERS:
        raise unknown_choice("order", order, ORDERS)
    hits, without_value = [], 0
    for done, tag in enumerate(tags):
        if done % _TAGS_PER_STEP == 0:
            yield done / len(tags)
        result = predict(tag, model)
        values = result.forms[form]
        if values.tm_c is None or values.dh_kj_mol is None or values.dh_j_g is None:
            without_value += 1
        elif window.holds(values.tm_c, values.dh_j_g):
            hit = SearchHit(
                name=result.name,
                short_name=short_name(tag),
                formula=result.formula,
                molar_mass_g_mol=result.molar_mass_g_mol,
                acyl_carbons=tag.acyl_carbons,
                double_bonds=sum(len(acid.double_bonds) for acid in tag.acids),
                form=form,
                tm_c=values.tm_c,
                tm_interval_c=values.tm_interval_c,
                dh_kj_mol=values.dh_kj_mol,
                dh_interval_kj_mol=values.dh_interval_kj_mol,
                dh_j_g=values.dh_j_g,
                model=result.model,
                notes=tuple(note for note in result.notes if form in (note.about or (form,))),
                tag=tag,
            )
            hits.append(hit)
    return SearchResult(
        Results(sorted(hits, key=ORDERS[order]) if order else hits), len(tags), without_value
    )
