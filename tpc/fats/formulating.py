"""What is done to fats before they are used: blending, hydrogenation and interesterification."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.fats.fat import ANCHOR_CODES, Fat, blended_kinds
from tpc.fats.kinds import LEANS, Lean
from tpc.fats.placing import FEW_TRISATURATED, fat_of, with_kinds_judged
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import TagMixture, acid_profile, mass_percents, mole_fractions
from tpc.molecules.triglyceride import Triglyceride

# Doubts about how many of the TAGs are trisaturated.
_DOUBTS = {FEW_TRISATURATED, "kind_in_doubt"}
# Notes on where the acids sit, which no longer matter once they are shuffled.
_PLACING_CODES = {"rule", "rule_not_used", "sn2_conflict", *_DOUBTS}
# Less than a molecule in a tonne. The moles of a far smaller share would round to zero.
_NOTHING = 1e-30


def blended(fats: Sequence[Fat], parts: Sequence[float]) -> Fat:
    """The fats mixed in these parts by mass, which may sum to anything.

    A TAG that several fats hold takes the mean of their shifts of its Tm, by mass.
    """
    if len(parts) != len(fats):
        raise TpcError(
            f"A blend needs one share for each fat. Fats: {len(fats)}; shares: {len(parts)}."
        )
    total = sum(parts)
    if not (0 < total < math.inf and min(parts) >= 0):
        raise TpcError("A blend's shares must be numbers of zero or more, and not all zero.")
    shares = zip(fats, (float(part / total) for part in parts), strict=True)
    used = [(fat, share) for fat, share in shares if share > _NOTHING]
    masses: defaultdict[Triglyceride, float] = defaultdict(float)
    shifts: defaultdict[Triglyceride, float] = defaultdict(float)
    for fat, share in used:
        for tag, percent in fat.mass_percent.items():
            masses[tag] += share * percent
        for tag, shift_k in fat.tm_shift_k.items():
            shifts[tag] += share * fat.mass_percent[tag] * shift_k
    rules, forms = {fat.rule for fat, _ in used}, {fat.form for fat, _ in used}
    return Fat(
        " + ".join(f"{_percent_text(100 * share)} % {fat.name}" for fat, share in used),
        dict(masses),
        rules.pop() if len(rules) == 1 else "mixed",
        forms.pop() if len(forms) == 1 else None,
        _notes_by_fat([fat for fat, _ in used]),
        {tag: shift / masses[tag] for tag, shift in shifts.items() if shift},
        tuple(c._replace(share=c.share * x) for fat, x in used for c in fat.corrections),
        tuple(replace(part, share=part.share * x) for fat, x in used for part in fat.measured),
        _price(used),
        blended_kinds(used),
        blended_rivals(used),
    )


def blended_rivals(used: Sequence[tuple[Fat, float]]) -> dict[Lean, Fat]:
    """The blend of these fats and shares, with each fat that is in doubt at one extreme."""
    return {
        lean: blended(
            [replace(fat.rivals.get(lean, fat), rivals={}) for fat, _ in used],
            [share for _, share in used],
        )
        for lean in LEANS
        if any(lean in fat.rivals for fat, _ in used)
    }


def _price(used: Sequence[tuple[Fat, float]]) -> float | None:
    costs = [share * fat.price for fat, share in used if fat.price is not None]
    return sum(costs) if len(costs) == len(used) else None


def _percent_text(percent: float) -> str:
    return f"{round(percent, 1):g}" if percent >= 1 else f"{percent:.2g}"


def _notes_by_fat(fats: Sequence[Fat]) -> tuple[Note, ...]:
    """Each note once, after the names of the fats that it is about."""
    names: defaultdict[Note, list[str]] = defaultdict(list)
    for fat in fats:
        for note in fat.notes:
            names[note].append(fat.name)
    return tuple(n.prefixed(f"{', '.join(who)}: ") for n, who in names.items())


def hydrogenated(fat: Fat) -> Fat:
    """The fat with every double bond saturated. Each chain stays in its place."""
    moles: defaultdict[Triglyceride, float] = defaultdict(float)
    for tag, fraction in mole_fractions(fat.mass_percent).items():
        saturated = Triglyceride(*(FattyAcid(acid.carbons) for acid in tag.acids))
        moles[saturated.canonical()] += fraction
    kept = (n for n in notes_after("hydrogenation", fat) if n.code not in _DOUBTS)
    note = Note("hydrogenated", "Fully hydrogenated: every chain is saturated and keeps its place.")
    name = renamed("hydrogenated", fat)
    hard = Fat(name, mass_percents(moles), fat.rule, None, (*kept, note), price=fat.price)
    return with_kinds_judged(hard)


def interesterified(fat: Fat) -> Fat:
    """The fat after chemical interesterification, which places all its acids at random."""
    kept = tuple(n for n in notes_after("interesterification", fat) if n.code not in _PLACING_CODES)
    mixture = TagMixture(renamed("interesterified", fat), fat.mass_percent, notes=kept)
    return replace(fat_of(acid_profile(mixture), "random"), price=fat.price)


def notes_after(treatment: str, fat: Fat) -> list[Note]:
    """The fat's notes once a ``treatment`` has changed its TAGs, which ends any anchor."""
    notes = [note for note in fat.notes if note.code not in ANCHOR_CODES]
    if names := ", ".join(dict.fromkeys(part.fat.name for part in fat.measured)):
        text = (
            f"What was measured on {names} is not used, because it describes the TAGs that were "
            f"there before {treatment}. This is the model's own prediction. Measure the treated "
            "fat to anchor it."
        )
        notes.append(Note("anchor_lost", text))
    return notes


def renamed(treatment: str, fat: Fat) -> str:
    return f"{treatment} ({fat.name})" if " % " in fat.name else f"{treatment} {fat.name}"


TREATMENTS = {"hydrogenated": hydrogenated, "interesterified": interesterified}
