"""Hypothesis strategies for molecules and for text that is nearly a name."""

from hypothesis import strategies as st

from tpc.molecules.acid import DoubleBond, FattyAcid
from tpc.molecules.triglyceride import Triglyceride


@st.composite
def _acids(draw):
    carbons = draw(st.integers(2, 30))
    bonds = []
    for position in sorted(draw(st.sets(st.integers(2, 29), max_size=6))):
        if position < carbons and (not bonds or position - bonds[-1].position > 1):
            bonds.append(DoubleBond(position, draw(st.sampled_from("ZE"))))
    return FattyAcid(carbons, tuple(bonds))


acids = _acids()
triglycerides = st.builds(Triglyceride, acids, acids, acids)

_PIECES = (
    "P|O|St|L|La|U|TG|tri|di|ole|oleoyl|in|ic|glycerol|1-|2-|3-|1,3-|1,2,3,1-|18:1|16:0|0:0|4:9|17|"
    "99|/|_|-|,| |(|)|9Z|n-|ω|c|t|β|'|beta|octadec|enoic|²|٣|İ|\x00|CLA|iso"
)
name_like_text = st.lists(st.sampled_from(_PIECES.split("|")), max_size=9).map("".join)
