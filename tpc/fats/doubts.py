"""Where acids alone do not say what a fat is: its other readings, and the warning about them."""

from collections.abc import Iterator, Mapping

from tpc.core.notes import Note
from tpc.fats.auto_rule import grouping_constants, placed_by_kind
from tpc.fats.kinds import Kind, Lean, kinds_in_words
from tpc.fats.pools import Part, Shares, share_of
from tpc.fats.presets import preset
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import mole_fractions, scaled_to

# A placing is in doubt where the fat may have this much more or less, as a mole fraction, of TAGs
# with three long saturated chains.
DOUBTFUL_TRISATURATED = 0.03
# A guess about more than this share of a fat is pointed out.
_IN_DOUBT = 0.2


def other_readings(acids: Shares, natural: Part) -> dict[Lean, Part]:
    """The softest and the hardest fat that these mole fractions could as well stand for."""
    grouping = grouping_constants()
    if _lacks_butyric(acids, natural):
        milk = mole_fractions(preset("butter").mass_percent)
        lost = {acid: x for acid, x in milk.items() if acid.carbons <= 8 and acid not in acids}
        whole = {**lost, **scaled_to(1 - sum(lost.values()), acids)}
        return {"softer": placed_by_kind(whole, grouping)}
    return {lean: placed_by_kind(acids, grouping, lean) for lean in _open_leans(natural)}


def _lacks_butyric(acids: Shares, natural: Part) -> bool:
    return natural.kinds.get("milk_fat", 0) > 1 - _IN_DOUBT and FattyAcid(4) not in acids


def _open_leans(natural: Part) -> list[Lean]:
    return [lean for lean, share in natural.leeway.items() if share > DOUBTFUL_TRISATURATED]


def kind_notes(name: str, natural: Part, acids: Shares) -> Iterator[Note]:
    kinds, leans = natural.kinds, _open_leans(natural)
    text = f"Taken for {kinds_in_words(kinds)}. Its acids are placed as such a fat places them."
    yield Note("rule", text)
    if _lacks_butyric(acids, natural):
        text = (
            f"{name} looks like milk fat but lists no butyric acid (4:0), which an analysis often "
            "loses. Milk fat has about 4 % of it, and without it the fat comes out far too hard. "
            "The interval spans the fat with its short acids put back."
        )
        yield Note("kind_in_doubt", text)
    elif 1 - _largest_family(kinds) > _IN_DOUBT:
        text = (
            f"{name} looks like a blend, and its acids alone do not say which fats went into it. "
            "Give those as a blend instead; or, if it was interesterified, say so."
        )
        spanned = " The interval spans softer and harder fats of the same acids." if leans else ""
        yield Note("kind_in_doubt", text + spanned)
    elif leans and share_of(acids, lambda acid: not acid.double_bonds) > 1 / 2:
        text = (
            f"The acids of {name} fit both a fat with a long tail, like a palm stearin, and one "
            "that melts sharply, like a mid-fraction. The interval spans both. An sn-2 profile or "
            "a list of TAGs would settle it. For a mid-fraction, choose the vegetable rule, and "
            "the form β if it is tempered."
        )
        yield Note("kind_in_doubt", text)
    elif leans:
        text = (
            f"The acids of {name} fit both a natural oil and an oil blended with a hard fat, which "
            "stays partly solid when warm. The interval spans both. If it is a blend, give its "
            "parts instead."
        )
        yield Note("kind_in_doubt", text)


def _largest_family(kinds: Mapping[Kind, float]) -> float:
    """Natural fats lie between the long-chain kinds, but not between those, lauric and milk fat."""
    lauric, milk = kinds.get("lauric", 0), kinds.get("milk_fat", 0)
    return max(lauric, milk, 1 - lauric - milk - kinds.get("hardened_blend", 0))
