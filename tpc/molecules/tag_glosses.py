"""Labels that name one TAG twice, as "LLL (18:2/18:2/18:2)" and "TG 52:2|TG 16:0_18:1_18:1" do."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tpc.molecules.acid_names import parse_acid
from tpc.molecules.name_errors import BadNameError
from tpc.molecules.other_lipids import refuse_other_lipids
from tpc.molecules.triglyceride import Triglyceride

# Not a slash or a plus, which list TAGs that were not separated.
_JOINT = r" ?(?:[|=;]|[:,](?= )|_(?=TA?G)| -(?= )|(?=[(\[])| ) ?"
_TOTALS = r"(?:ta?g[ (]?|c)?([1-9]\d:\d\d?)\)?|((?:c|cn|ecn|pn)[ =]?[2-9]\d)"
_MOST_JOINTS = 8


class Chains(NamedTuple):
    tag: Triglyceride
    positions_known: bool


def two_parts(name: str) -> Iterator[tuple[str, str]]:
    """The ways to cut a tidied label in two, outside its brackets."""
    for joint in list(re.finditer(_JOINT, name))[:_MOST_JOINTS]:
        first, second = name[: joint.start()], name[joint.end() :]
        if (
            first
            and second
            and len(re.findall(r"[(\[]", first)) == len(re.findall(r"[)\]]", first))
        ):
            yield first, second[1:-1] if second[0] + second[-1] in ("()", "[]") else second


def is_class_and_totals(first: str, second: str) -> bool:
    """Whether they are shorthand such as "LPC 38:0", whose class may also spell three chains."""
    if not re.fullmatch(r"\d+:\d+", second):
        return False
    try:
        refuse_other_lipids(f"{first} {second}")
    except BadNameError:
        return True
    return False


def agree(first: str, second: str, one: Chains | None, other: Chains | None) -> bool | None:
    """Whether two parts, with the chains of those that name any, fit one TAG.

    None means that they are not both statements about a TAG.
    """
    if one and other:
        if one.positions_known and other.positions_known:
            return one.tag.canonical() == other.tag.canonical()
        return sorted(one.tag.acids) == sorted(other.tag.acids)
    if one:
        return _describes(second, one.tag)
    return _describes(first, other.tag) if other else None


def _describes(text: str, tag: Triglyceride) -> bool | None:
    """For the TAG's totals, or the one acid of a name such as "Triolein (C18:1)"."""
    totals = re.fullmatch(_TOTALS, text, re.IGNORECASE)
    if totals and re.sub("[ =]", "", (totals[1] or totals[2]).upper()) in _totals_of(tag):
        return True
    try:
        reading = parse_acid(text)
    except BadNameError:
        return False if totals else None
    if tag.is_single_acid and not reading.passed_over:
        # A bare code fits any isomer.
        return reading.acid.formula == tag.sn1.formula if totals else reading.acid == tag.sn1
    return None


def _totals_of(tag: Triglyceride) -> set[str]:
    """Carbons and bonds; carbon number, with glycerol or without; equivalent carbon number."""
    carbons, bonds = tag.acyl_carbons, sum(len(acid.double_bonds) for acid in tag.acids)
    equivalent = carbons - 2 * bonds
    sizes = f"C{carbons}", f"C{carbons + 3}", f"CN{carbons}", f"ECN{equivalent}", f"PN{equivalent}"
    return {f"{carbons}:{bonds}", *sizes}
