"""Tm and ΔH of each TAG of a fat, from a melting model, and what to beware of in them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from heapq import nlargest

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
from tpc.molecules.mixtures import mole_fractions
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


def fusions_of(fat: Fat, form: Form, model: MeltingModel) -> dict[Triglyceride, Fusion]:
    """The values of each TAG that has possible ones. A fat with too few of those is refused."""
    fusions = {
        tag: fusion
        for tag in fat.mass_percent
        if (fusion := possible_fusion(model, chains_of(tag), form))
    }
    unknown = [tag for tag in fat.mass_percent if tag not in fusions]
    if _percent(fat, unknown) > _MOST_UNKNOWN_PERCENT:
        raise TpcError(
            f"{_lack(fat, unknown, form, model)}, which is too much of {fat.name} to go on "
            "without. Use the default model."
        )
    return fusions


def model_notes(fat: Fat, form: Form, model: MeltingModel) -> Iterator[Note]:
    """Notes on TAGs without values, and on how much of the fat has values that are in doubt."""
    fusions = fusions_of(fat, form, model)
    if unknown := [tag for tag in fat.mass_percent if tag not in fusions]:
        text = f"{_lack(fat, unknown, form, model)}. That part is counted as always liquid."
        yield Note("no_pure_values", text)
    blind = [tag for tag in fusions if model.blind_spot(tag)]
    if (percent := _percent(fat, blind)) >= _MOST_BLIND_PERCENT:
        text = (
            f"{percent:.0f} % of the fat is TAGs such as {display_name(_largest(fat, blind))}, "
            "with chains unlike any whose melting was measured. Their melting points are guesses, "
            "and the curve may be far off."
        )
        yield Note("unmeasured_tags", text)
    else:
        yield from _doubts(fat, list(fusions), form, model)


def _doubts(fat: Fat, tags: list[Triglyceride], form: Form, model: MeltingModel) -> Iterator[Note]:
    """One note for the TAGs that would each have a warning, which stays one if they are most."""
    doubted: dict[Triglyceride, Note] = {}
    sources: dict[str, Note] = {}
    for tag in nlargest(_MOST_EXAMINED, tags, key=fat.mass_percent.__getitem__):
        values = model.evaluate(chains_of(tag), SCALAR_MATHS)
        for note in (*consistency_notes(values), *model.caveats(tag)):
            if note.level == "info":
                sources.setdefault(note.code, note)
            elif note.level == "warning" and (not note.about or form in note.about):
                doubted.setdefault(tag, note)
    yield from sources.values()
    if (percent := _percent(fat, list(doubted))) >= _LEAST_NOTED_PERCENT:
        example, why = next(iter(doubted.items()))
        lead = (
            f"The melting points of at least {percent:.0f} % of the fat are less certain than "
            f"most. The largest such TAG is {display_name(example)}: "
        )
        code = why.code if percent > 50 else "uncertain_tags"
        yield replace(why.prefixed(lead), code=code, about=())


def first_crystals_note(fat: Fat, form: Form, model: MeltingModel) -> Note:
    """For a clear point far above the slip point: the TAG that would crystallise first alone."""
    fusions, moles = fusions_of(fat, form, model), mole_fractions(fat.mass_percent)
    first = max(fusions, key=lambda tag: saturation_k(*fusions[tag], moles[tag]))
    return Note.with_temperatures(
        "clear_point_from_traces",
        lambda t: (
            "The clear point is set by small amounts of high-melting TAGs, such as "
            f"{display_name(first)} ({_share_text(fat.mass_percent[first])} % of the fat, Tm "
            f"{t(fusions[first].tm_k - ZERO_CELSIUS_K, 0)}), so it is uncertain. Most of the fat "
            "melts far lower."
        ),
    )


def _share_text(percent: float) -> str:
    return f"{percent:.2f}" if percent >= 0.01 else "under 0.01"


def _lack(fat: Fat, unknown: list[Triglyceride], form: Form, model: MeltingModel) -> str:
    share = _share_text(_percent(fat, unknown))
    return (
        f"{model.name} gives no possible Tm and ΔH in {FORM_SYMBOLS[form]} for {share} % of the "
        f"fat (such as {display_name(_largest(fat, unknown))})"
    )


def _percent(fat: Fat, tags: list[Triglyceride]) -> float:
    return sum(fat.mass_percent[tag] for tag in tags)


def _largest(fat: Fat, tags: list[Triglyceride]) -> Triglyceride:
    return max(tags, key=fat.mass_percent.__getitem__)
