"""Tm and ΔH of each TAG of a fat, from a melting model, and what to beware of in them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from heapq import nlargest
from operator import itemgetter
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.solution import saturation_k
from tpc.melting.chains import SCALAR_MATHS, Chains, chains_of
from tpc.melting.consistency import ENDLESS_CHAIN_TM_K, consistency_notes
from tpc.melting.model import Fusion, MeltingModel
from tpc.molecules.display import display_name
from tpc.molecules.forms import FORM_SYMBOLS, FORMS, Form
from tpc.molecules.triglyceride import Triglyceride

_MOST_UNKNOWN_PERCENT = 10
_MOST_BLIND_PERCENT = 10
_LEAST_NOTED_PERCENT = 5
# The caveats of so many of the largest TAGs are read.
_MOST_EXAMINED = 150

# Three times that of the longest TAG.
_HIGHEST_DH_KJ_MOL = 1000


@lru_cache(maxsize=20_000)
def _possible_fusions(model: MeltingModel, chains: Chains) -> tuple[Fusion | None, ...]:
    # Where a model runs away, a mere trace would set the clear point. NaN fails too.
    return tuple(
        f if 0 < f.tm_k <= ENDLESS_CHAIN_TM_K and 0 < f.dh_kj_mol < _HIGHEST_DH_KJ_MOL else None
        for f in model.evaluate(chains, SCALAR_MATHS)
    )


def possible_fusion(model: MeltingModel, chains: Chains, form: Form) -> Fusion | None:
    """A TAG's values in a form, unless the model has none that are possible."""
    return _possible_fusions(model, chains)[FORMS.index(form)]


class _Share(NamedTuple):
    tag: Triglyceride
    percent: float


def fusions_of(fat: Fat, form: Form, model: MeltingModel) -> dict[Triglyceride, Fusion]:
    """The values of each TAG that has possible ones. A fat with too few of those is refused."""
    fusions = {}
    unknown = []
    for tag, percent in fat.mass_percent.items():
        if fusion := possible_fusion(model, chains_of(tag), form):
            fusions[tag] = fusion
        else:
            unknown.append(_Share(tag, percent))
    if _percent(unknown) > _MOST_UNKNOWN_PERCENT:
        raise TpcError(
            f"{_lack(unknown, form, model)}, which is too much of {fat.name} to go on without. "
            "Use the default model."
        )
    return fusions


def model_notes(fat: Fat, form: Form, model: MeltingModel) -> Iterator[Note]:
    """Notes on TAGs without values, and on how much of the fat has values that are in doubt."""
    known: list[_Share] = []
    unknown: list[_Share] = []
    for share in map(_Share._make, fat.mass_percent.items()):
        (known if possible_fusion(model, chains_of(share.tag), form) else unknown).append(share)
    if unknown:
        text = f"{_lack(unknown, form, model)}. That part is counted as always liquid."
        yield Note("no_pure_values", text)
    blind = [share for share in known if model.blind_spot(share.tag)]
    if (percent := _percent(blind)) >= _MOST_BLIND_PERCENT:
        text = (
            f"{percent:.0f} % of the fat is TAGs such as {_largest(blind)}, with chains unlike any "
            "whose melting was measured. Their melting points are guesses, and the curve may be "
            "far off."
        )
        yield Note("unmeasured_tags", text)
    else:
        yield from _doubts(nlargest(_MOST_EXAMINED, known, key=itemgetter(1)), form, model)


def _doubts(shares: list[_Share], form: Form, model: MeltingModel) -> Iterator[Note]:
    """One note for the TAGs that would each have a warning, which stays one if they are most."""
    doubted: dict[_Share, Note] = {}
    sources: dict[str, Note] = {}
    for share in shares:
        values = model.evaluate(chains_of(share.tag), SCALAR_MATHS)
        for note in (*consistency_notes(values), *model.caveats(share.tag)):
            if note.level == "info":
                sources.setdefault(note.code, note)
            elif note.level == "warning" and (not note.about or form in note.about):
                doubted.setdefault(share, note)
    yield from sources.values()
    if (percent := _percent(doubted)) >= _LEAST_NOTED_PERCENT:
        example, why = next(iter(doubted.items()))
        lead = (
            f"The melting points of at least {percent:.0f} % of the fat are less certain than "
            f"most. The largest such TAG is {display_name(example.tag)}: "
        )
        code = why.code if percent > 50 else "uncertain_tags"
        yield replace(why.prefixed(lead), code=code, about=())


def first_crystals_note(fat: Fat, form: Form, model: MeltingModel) -> Note:
    """For a clear point far above the slip point: the TAG that would crystallise first alone."""
    moles = [percent / tag.molar_mass_g_mol for tag, percent in fat.mass_percent.items()]
    total = sum(moles)
    _, tm_k, tag, percent = max(
        (saturation_k(*fusion, amount / total), fusion.tm_k, tag, percent)
        for (tag, percent), amount in zip(fat.mass_percent.items(), moles, strict=True)
        if amount and (fusion := possible_fusion(model, chains_of(tag), form))
    )
    return Note.with_temperatures(
        "clear_point_from_traces",
        lambda t: (
            "The clear point is set by small amounts of high-melting TAGs, such as "
            f"{display_name(tag)} ({_share_text(percent)} % of the fat, Tm "
            f"{t(tm_k - ZERO_CELSIUS_K, 0)}), so it is uncertain. Most of the fat melts far lower."
        ),
    )


def _share_text(percent: float) -> str:
    return f"{percent:.2f}" if percent >= 0.01 else "under 0.01"


def _lack(unknown: list[_Share], form: Form, model: MeltingModel) -> str:
    return (
        f"{model.name} gives no possible Tm and ΔH in {FORM_SYMBOLS[form]} for "
        f"{_share_text(_percent(unknown))} % of the fat (such as {_largest(unknown)})"
    )


def _percent(shares: Iterable[_Share]) -> float:
    return sum(share.percent for share in shares)


def _largest(shares: list[_Share]) -> str:
    return display_name(max(shares, key=itemgetter(1)).tag)
