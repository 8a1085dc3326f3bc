"""Which fats a lab tempers before it measures them: those rich in TAGs like POS and SOS."""

from tpc.fats.linear import ramp
from tpc.melting.chains import Chains
from tpc.molecules.forms import Form

# Palm oil and its olein have 0.06 of such TAGs, shea butter about 0.6 and cocoa butter 0.75.
_UNTEMPERED_UP_TO, _TEMPERED_FROM = 0.17, 0.55


def tempering_share(chains: Chains) -> float:
    """How much a TAG calls for tempering: POS 1 and SOS 1.5. POP, as in palm oil, does not."""
    first, middle, last = chains
    if middle.cis != 1 or first.cis or last.cis or first.trans or last.trans or middle.trans:
        return 0.0
    if min(first.carbons, last.carbons) < 16:
        return 0.0
    return min((first.carbons + last.carbons - 32) / 2, 1.5)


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
