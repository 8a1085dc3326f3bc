"""Whether a model's output is physically possible, and in the order α < β′ < β."""

from itertools import combinations

from tpc.core.notes import Note
from tpc.core.units import ZERO_CELSIUS_K
from tpc.melting.chains import Number
from tpc.melting.model import Fusions
from tpc.molecules.forms import FORM_SYMBOLS, FORMS, Form

# No TAG can melt above endless chains do: Wesdorp's T∞.
ENDLESS_CHAIN_TM_K = 401.15


def is_ordered(fusions: Fusions) -> Number:
    """Whether Tm and ΔH are positive and both rise α < β′ < β; for one TAG or for arrays."""
    (tm_a, dh_a), (tm_p, dh_p), (tm_b, dh_b) = fusions
    return (tm_a > 0) & (tm_a < tm_p) & (tm_p < tm_b) & (dh_a > 0) & (dh_a < dh_p) & (dh_p < dh_b)


def consistency_notes(fusions: Fusions) -> list[Note]:
    """Notes on values that are impossible, implausible or out of order."""
    if is_ordered(fusions) and fusions[-1].tm_k <= ENDLESS_CHAIN_TM_K:
        return []
    notes = []
    for form, (tm_k, dh_kj_mol) in zip(FORMS, fusions, strict=True):
        symbol = FORM_SYMBOLS[form]
        if tm_k <= 0:
            text = f"No Tm for {symbol}: the model's value is below absolute zero."
            notes.append(Note("impossible_value", text, (form,)))
        if dh_kj_mol <= 0:
            text = f"No ΔH for {symbol}: the model's value is not positive."
            notes.append(Note("impossible_value", text, (form,)))
        if tm_k > ENDLESS_CHAIN_TM_K:
            notes.append(_too_hot_note(form))
    return notes + _order_notes(fusions)


def _too_hot_note(form: Form) -> Note:
    return Note.with_temperatures(
        "implausible_value",
        lambda t: (
            f"Do not use Tm of {FORM_SYMBOLS[form]}: it is above "
            f"{t(ENDLESS_CHAIN_TM_K - ZERO_CELSIUS_K, 0)}, where even endless chains would melt."
        ),
        (form,),
    )


def _order_notes(fusions: Fusions) -> list[Note]:
    notes = []
    for quantity, values in zip(("Tm", "ΔH"), zip(*fusions, strict=True), strict=True):
        pairs = combinations(zip(FORMS, values, strict=True), 2)
        swapped = [(less, more) for (less, a), (more, b) in pairs if a >= b > 0]
        if swapped:
            faults = " and ".join(
                f"{FORM_SYMBOLS[less]} is not below {FORM_SYMBOLS[more]}" for less, more in swapped
            )
            about = tuple(form for form in FORMS if any(form in pair for pair in swapped))
            text = f"Out of order: {quantity} should rise α < β′ < β, but here {faults}."
            notes.append(Note("out_of_order", text, about))
    return notes
