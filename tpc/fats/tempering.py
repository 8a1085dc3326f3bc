"""Which fats a lab tempers before it measures them: those rich in TAGs like POS and SOS."""

from tpc.fats.kinds import ramp
from tpc.melting.chains import Chains
from tpc.molecules.forms import Form

# Palm oil and its olein have 0.19 of such TAGs, shea butter about 0.45 and cocoa butter 0.75.
_UNTEMPERED_UP_TO, _TEMPERED_FROM = 0.22, 0.5


def tempering_share(chains: Chains) -> float:
    """1 for a TAG like SOS or POS, and half for POP, which is slower to reach β."""
    first, middle, last = chains
    if middle.cis != 1 or first.cis or last.cis or first.trans or last.trans or middle.trans:
        return 0.0
    if min(first.carbons, last.carbons) < 16:
        return 0.0
    return 1.0 if first.carbons + last.carbons > 32 else 0.5


def tempered(form: Form | None, share: float) -> float:
    """How far the crystals get from β′ towards β, from 0 to 1, with this share of such TAGs."""
    if form is None:
        return ramp(share, _UNTEMPERED_UP_TO, _TEMPERED_FROM)
    return float(form == "beta")


def forms_needed(form: Form | None, share: float) -> tuple[Form, ...]:
    """The forms in which a fat's TAGs must have values."""
    if form:
        return (form,)
    return ("beta_prime", "beta") if tempered(None, share) else ("beta_prime",)
