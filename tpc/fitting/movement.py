"""What a fit has done to the common TAGs, most of which no table of measurements holds."""

from collections.abc import Iterator
from statistics import fmean

from tpc.core.notes import Note
from tpc.melting.chains import SCALAR_MATHS, chains_of
from tpc.melting.model import MeltingModel
from tpc.melting.order import OrderedShare, common_tags, ordered_share
from tpc.molecules.display import display_name
from tpc.molecules.forms import FORM_SYMBOLS, FORMS

_QUANTITIES = {"tm_k": ("Tm", "K"), "dh_kj_mol": ("ΔH", "kJ/mol")}


def movement_notes(
    prior: MeltingModel, fitted: MeltingModel, order: OrderedShare
) -> Iterator[Note]:
    """How far the values moved, and whether order was lost. ``order`` is the fitted model's."""
    moves = "; ".join(_move_text(quantity, prior, fitted) for quantity in _QUANTITIES)
    yield Note(
        "moved", f"Against {prior.name}, over {order.total:,} TAGs of common acids: {moves}."
    )
    if (before := ordered_share(prior).ordered) > order.ordered:
        yield Note(
            "less_ordered",
            f"After the fit, fewer TAGs melt in the order α < β′ < β: {order.ordered:,} of "
            f"{order.total:,}, against {before:,} with {prior.name}. Refit the model named "
            "ordered to keep them all in order.",
        )


def _move_text(quantity: str, prior: MeltingModel, fitted: MeltingModel) -> str:
    moves = {}
    for tag in common_tags():
        before, after = (model.evaluate(chains_of(tag), SCALAR_MATHS) for model in (prior, fitted))
        for form, old, new in zip(FORMS, before, after, strict=True):
            moves[tag, form] = abs(getattr(new, quantity) - getattr(old, quantity))
    label, unit = _QUANTITIES[quantity]
    tag, form = max(moves, key=moves.__getitem__)
    if round(moves[tag, form], 1) == 0:
        return f"{label} is unchanged"
    return (
        f"{label} moves by {fmean(moves.values()):.1f} {unit} on average and "
        f"{moves[tag, form]:.1f} at most ({FORM_SYMBOLS[form]} {display_name(tag)})"
    )
