"""Tm and ΔH of each TAG of a fat, from a melting model, and what to beware of in them."""

from collections import defaultdict

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.fats.fat import Fat
from tpc.fats.solution import saturation_k
from tpc.melting.chains import SCALAR_MATHS, Chains, chains_of
from tpc.melting.consistency import ENDLESS_CHAIN_TM_K, consistency_notes
from tpc.melting.model import Fusion, MeltingModel
from tpc.molecules.forms import FORM_SYMBOLS, FORMS, Form
from tpc.molecules.letters import short_name
from tpc.molecules.mixtures import mole_fractions
from tpc.molecules.triglyceride import Triglyceride

_MOST_UNKNOWN_PERCENT = 10
_LEAST_NOTED_PERCENT = 1

# Three times that of the longest TAG.
_HIGHEST_DH_KJ_MOL = 1000


def fusions_of(fat: Fat, form: Form, model: MeltingModel) -> dict[Triglyceride, Fusion]:
    """The values of each TAG that has possible ones. A fat with too few of those is refused."""
    by_chains: dict[Chains, Fusion] = {}
    fusions = {}
    for tag in fat.mass_percent:
        chains = chains_of(tag)
        if chains not in by_chains:
            by_chains[chains] = model.evaluate(chains, SCALAR_MATHS)[FORMS.index(form)]
        fusion = by_chains[chains]
        # Where a model runs away, a mere trace would set the clear point. NaN fails too.
        if 0 < fusion.tm_k <= ENDLESS_CHAIN_TM_K and 0 < fusion.dh_kj_mol < _HIGHEST_DH_KJ_MOL:
            fusions[tag] = fusion
    unknown = [tag for tag in fat.mass_percent if tag not in fusions]
    if _percent(fat, unknown) > _MOST_UNKNOWN_PERCENT:
        raise TpcError(
            f"{_lack(fat, unknown, form, model)}, which is too much of {fat.name} to go on "
            "without. Use the default model."
        )
    return fusions


def model_notes(
    fat: Fat, fusions: dict[Triglyceride, Fusion], form: Form, model: MeltingModel
) -> list[Note]:
    """A note on TAGs without values, and on each kind of caveat that touches 1 % of the fat."""
    notes = []
    if unknown := [tag for tag in fat.mass_percent if tag not in fusions]:
        text = f"{_lack(fat, unknown, form, model)}. That part is counted as always liquid."
        notes.append(Note("no_pure_values", text))
    touched: defaultdict[str, dict[Triglyceride, Note]] = defaultdict(dict)
    for tag in fusions:
        values = model.evaluate(chains_of(tag), SCALAR_MATHS)
        for note in (*model.caveats(tag), *consistency_notes(values)):
            if not note.about or form in note.about:
                touched[note.code].setdefault(tag, note)
    for code, by_tag in sorted(touched.items()):
        if (percent := _percent(fat, list(by_tag))) >= _LEAST_NOTED_PERCENT:
            example = _largest(fat, list(by_tag))
            text = (
                f"TAGs that make up {percent:.0f} % of the fat carry a caveat like that of "
                f"{short_name(example)}. {by_tag[example].text}"
            )
            notes.append(Note(code, text))
    return notes


def first_crystals_note(fat: Fat, fusions: dict[Triglyceride, Fusion]) -> Note:
    """For a clear point far above the slip point: the TAG that would crystallise first alone."""
    moles = mole_fractions(fat.mass_percent)
    first = max(fusions, key=lambda tag: saturation_k(*fusions[tag], moles[tag]))
    text = (
        "The clear point is set by small amounts of high-melting TAGs, such as "
        f"{short_name(first)} ({_share_text(fat.mass_percent[first])} % of the fat, Tm "
        f"{fusions[first].tm_k - ZERO_CELSIUS_K:z.0f} °C), so it is uncertain. Most of the fat "
        "melts far lower."
    )
    return Note("clear_point_from_traces", text)


def _share_text(percent: float) -> str:
    return f"{percent:.2f}" if percent >= 0.01 else "under 0.01"


def _lack(fat: Fat, unknown: list[Triglyceride], form: Form, model: MeltingModel) -> str:
    share = _share_text(_percent(fat, unknown))
    return (
        f"{model.name} gives no possible Tm and ΔH in {FORM_SYMBOLS[form]} for {share} % of the "
        f"fat (such as {short_name(_largest(fat, unknown))})"
    )


def _percent(fat: Fat, tags: list[Triglyceride]) -> float:
    return sum(fat.mass_percent[tag] for tag in tags)


def _largest(fat: Fat, tags: list[Triglyceride]) -> Triglyceride:
    return max(tags, key=fat.mass_percent.__getitem__)
