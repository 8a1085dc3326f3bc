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
from tpc.core.tabular import Column, Table, columns, tabulate
from tpc.melting.candidates import Acids, candidates
from tpc.melting.model import MeltingModel
from tpc.melting.properties import DH_PER_GRAM, DH_PER_MOLE, TM, predict
from tpc.melting.space import Saturation
from tpc.molecules.display import display_name
from tpc.molecules.forms import Form, parse_form
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import short_name
from tpc.molecules.triglyceride import Triglyceride

Order: TypeAlias = Literal["dh_j_g", "dh_kj_mol", "tm_c"]

_TAGS_PER_STEP = 200


@dataclass(frozen=True, slots=True)
class SearchHit(Result):
    """One TAG in one form, together with any isomers that the model cannot tell from it.

    Attributes:
        name: In LIPID MAPS shorthand.
        short_name: In letters, such that it reads back as the same molecule.
        formula: Molecular formula.
        molar_mass_g_mol: In g/mol.
        acyl_carbons: Carbons in the three chains.
        double_bonds: Double bonds in the three chains.
        form: The crystal form searched.
        tm_c: Melting point in °C.
        tm_interval_c: Its 90 % interval, or None if the model has none.
        dh_kj_mol: Enthalpy of fusion in kJ/mol.
        dh_interval_kj_mol: Its 90 % interval, or None.
        dh_j_g: The enthalpy in J/g.
        model: The model's name.
        notes: Caveats on this form.
        tag: The molecule.
        same_isomers: The names of the other TAGs searched that this hit stands for.
        display_name: The TAG and those isomers as screens spell them, as in "POO, OPO".
    """

    TITLE = "Search"
    BRIEF = "display_name form tm_c dh_j_g model"

    name: str
    short_name: str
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
    same_isomers: tuple[str, ...] = ()
    display_name: Annotated[str, Quantity("TAG")] = ""

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        isomers = Column("same_isomers", "Isomers with the same values", pick="; ".join)
        shown = columns(cls, "short_name name tm_c dh_j_g dh_kj_mol *", isomers)
        return tabulate(cls.TITLE, shown, results)


@dataclass(frozen=True, slots=True)
class SearchResult(Result):
    """What a search found.

    Attributes:
        hits: The TAGs that pass every filter, with isomers of the same values as one.
        searched: How many TAGs were looked through, each isomer counted.
        without_value: For how many of those the model has no value.
    """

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
    """The TAGs that melt in a given range, those with most J/g first.

    Args:
        form: ``"alpha"``, ``"beta_prime"`` or ``"beta"``.
        tm_min_c: The lowest melting point, in °C.
        tm_max_c: The highest melting point, in °C.
        dh_min_j_g: The least enthalpy of fusion, in J/g.
        acids: The acids to combine, as a list or as one text with commas. By default, the even
            saturated ones of 8 to 22 carbons, and oleic, elaidic, linoleic and linolenic.
        containing: Acids that each TAG must hold.
        saturation: ``"any"``, ``"saturated"``, ``"unsaturated"`` (at least one such chain) or
            ``"mixed"`` (chains of both kinds).
        series: In place of ``acids``, a pattern such as ``"X/O/X"``. X runs through the saturated
            chains of 4 to 26 carbons, and the hits come in that order.
        sort: ``"dh_j_g"`` or ``"dh_kj_mol"``, highest first; or ``"tm_c"``, lowest first.
        model: A melting model's name, a parameter file or a fit's ``parameters``.
        letters: ``"tpc"`` or ``"common"``, the scheme in which letters are read.

    Returns:
        The hits. Isomers that the model cannot tell apart, such as POO and OPO, are one hit.

    Example:
        >>> found = search(tm_min_c=10, tm_max_c=25, acids="P, O")
        >>> found.searched, [hit.display_name for hit in found.hits]
        (6, ['POO, OPO'])

    Reference:
        The values are those of ``melting_properties``, which names each model's source.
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
    hits, without_value, searched = [], 0, set(tags)
    for done, tag in enumerate(tags):
        if done % _TAGS_PER_STEP == 0:
            yield done / len(tags)
        isomers = [isomer for isomer in model.same_isomers(tag) if isomer in searched]
        group = sorted([tag, *isomers], key=_natural_first)
        if group[0] != tag:
            continue
        result = predict(tag, model)
        values = result.forms[form]
        if values.tm_c is None or values.dh_kj_mol is None or values.dh_j_g is None:
            without_value += len(group)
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
                same_isomers=tuple(isomer.name for isomer in group[1:]),
                display_name=", ".join(map(display_name, group)),
            )
            hits.append(hit)
    return SearchResult(
        Results(sorted(hits, key=ORDERS[order]) if order else hits), len(tags), without_value
    )


def _natural_first(tag: Triglyceride) -> tuple[int, str]:
    """Plants put the most unsaturated chain at sn-2, so POO stands for OPO."""
    return -len(tag.sn2.double_bonds), tag.name
