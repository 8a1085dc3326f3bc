"""From fatty acids to triglycerides: which acid sits where on glycerol.

Every rule settles the mole fractions at sn-2. The outer positions then each hold
(3·total − sn2)/2, and the three positions are filled independently.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import TypeAlias, get_args

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.fats.fat import Fat, Origin, with_measured
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import (
    AcidProfile,
    Rule,
    Sample,
    TagMixture,
    mass_percents,
    mole_fractions,
    scaled_to,
)
from tpc.molecules.triglyceride import Triglyceride

Shares: TypeAlias = Mapping[FattyAcid, float]

RULES: tuple[Rule, ...] = get_args(Rule)

# Two measured profiles may disagree by this much, as a mole fraction of the outer positions.
_TOLERATED_DEFICIT = 0.01

# 60 acids make 109,800 TAGs.
_MOST_ACIDS = 60

# The vegetable rule is in doubt where random placing gives this much more, as a mole fraction,
# of TAGs with three long saturated chains. That is from one such chain in three to about 88 %.
_DOUBTFUL_SHORTFALL = 1 / 27
FEW_TRISATURATED = "few_trisaturated"

_RULE_TEXTS: dict[Origin, str] = {
    "random": "Acids are placed at random on all three positions, as in an interesterified fat.",
    "vegetable": (
        "Acids are placed by the vegetable rule: saturated acids from C16 up keep to the outer "
        "positions as far as there is room. Animal, hydrogenated and interesterified fats do not "
        "follow it."
    ),
    "sn2": "Acids are placed by the sn-2 profile (1,3-random, 2-random).",
    "measured": (
        "The TAGs are taken as listed, with their acids in the order written. An analysis rarely "
        "resolves positions: its POO may include OPO."
    ),
}


def fat_of(sample: Sample, rule: Rule | None = None) -> Fat:
    """The sample's TAGs.

    The user's own sn-2 profile or list of TAGs comes before ``rule``. A preset's sn-2 profile
    does not: it is only that preset's default.
    """
    _check_rule(rule)
    notes: list[Note] = []
    origin: Origin
    if isinstance(sample, TagMixture):
        origin, form = "measured", sample.form
        tags = {tag: mass for tag, mass in sample.mass_percent.items() if mass > 0}
    else:
        origin, form = _origin(sample, rule), None
        tags = _placed(sample, origin, notes)
    notes = [*sample.notes, Note("rule", _RULE_TEXTS[origin]), *notes]
    fat = Fat(sample.name, tags, origin, form, tuple(notes), price=sample.price)
    return already_placed(with_measured(fat, sample.measured_sfc), rule)


def already_placed(fat: Fat, rule: Rule | None) -> Fat:
    """The fat as it is, with a note if ``rule`` asks for another placing."""
    _check_rule(rule)
    if rule in (None, fat.rule):
        return fat
    text = (
        f"The {rule} rule was not used, because the sample says where its acids are. "
        "Interesterify the fat to place them at random."
    )
    return replace(fat, notes=(*fat.notes, Note("rule_not_used", text)))


def _check_rule(rule: Rule | None) -> None:
    if rule is not None and rule not in RULES:
        raise unknown_choice("rule", rule, RULES)


def _origin(profile: AcidProfile, rule: Rule | None) -> Origin:
    is_preset = profile.rule is not None
    if profile.sn2_mass_percent and not (rule and is_preset):
        return "sn2"
    return rule or profile.rule or "vegetable"


def _placed(profile: AcidProfile, origin: Origin, notes: list[Note]) -> dict[Triglyceride, float]:
    total = _mole_shares(profile.mass_percent)
    if len(total) > _MOST_ACIDS:
        raise TpcError(
            f"{profile.name} has {len(total)} acids, which make too many TAGs to list. Leave out "
            f"the smallest, down to {_MOST_ACIDS}."
        )
    if origin == "sn2" and profile.sn2_mass_percent:
        middle = _mole_shares(profile.sn2_mass_percent)
    elif origin == "vegetable":
        middle = _vegetable_middle(total)
        if not _known_to_follow_vegetable_rule(profile):
            notes += _trisaturated_notes(profile.name, total, middle)
    else:
        middle = total
    outer = _outer(profile.name, total, middle, notes)
    moles = {
        Triglyceride(first, centre, last): (1 + (first != last)) * outer[first] * outer[last] * x
        for first, last in combinations_with_replacement(sorted(outer), 2)
        for centre, x in middle.items()
        if x > 0
    }
    return mass_percents(moles)


def _mole_shares(masses: Shares) -> Shares:
    return mole_fractions({acid: masses[acid] for acid in sorted(masses) if masses[acid] > 0})


def _known_to_follow_vegetable_rule(profile: AcidProfile) -> bool:
    """Whether it is a preset, such as shea, that is unedited and has no better placing."""
    unedited = any(note.code == "preset" for note in profile.notes)
    return unedited and profile.rule == "vegetable" and not profile.sn2_mass_percent


def _is_long(acid: FattyAcid) -> bool:
    return acid.carbons >= 16 and not acid.double_bonds


def _long_share(shares: Shares) -> float:
    return sum(x for acid, x in shares.items() if _is_long(acid))


def _vegetable_middle(total: Shares) -> Shares:
    """sn-2 takes the other acids in proportion, and long saturated ones only as overflow."""
    long_share = _long_share(total)
    other_share = sum(x for acid, x in total.items() if not _is_long(acid))
    others_at_sn2 = min(1.0, 3 * other_share)
    return {
        acid: x
        * ((1 - others_at_sn2) / long_share if _is_long(acid) else others_at_sn2 / other_share)
        for acid, x in total.items()
    }


def _trisaturated_notes(name: str, total: Shares, middle: Shares) -> Iterator[Note]:
    """A profile cannot tell a seed butter, which follows the rule, from a palm stearin."""
    # Long chains reach sn-2 only once they fill the outer positions.
    by_rule, at_random = _long_share(middle), _long_share(total) ** 3
    if at_random - by_rule > _DOUBTFUL_SHORTFALL:
        text = (
            f"{name} may be far harder than predicted. The vegetable rule gives it "
            f"{100 * by_rule:.0f} mol % of TAGs with three long saturated chains, and random "
            f"placing {100 * at_random:.0f} %. The rule suits cocoa butter, shea and palm olein, "
            "but not palm oil, palm stearin, animal fats or blends with a hard fat. For those, "
            "give an sn-2 profile or a list of TAGs, or else choose the random rule."
        )
        yield Note(FEW_TRISATURATED, text)


def _outer(name: str, total: Shares, middle: Shares, notes: list[Note]) -> Shares:
    """Mole fractions at sn-1 and sn-3. A slightly negative one becomes zero, with a note."""
    outer = {
        acid: (3 * total.get(acid, 0) - middle.get(acid, 0)) / 2
        for acid in sorted({*total, *middle})
    }
    rounding = 1e-12
    for acid, share in outer.items():
        if share >= -rounding:
            continue
        conflict = (
            f"{acid.shorthand} is {100 * middle[acid]:.2f} mol % of sn-2 but only "
            f"{100 * total.get(acid, 0):.2f} mol % of all acids, which leaves "
            f"{100 * share:.2f} % for the outer positions"
        )
        if share < -_TOLERATED_DEFICIT - rounding:
            raise TpcError(
                f"The two profiles of {name} conflict: {conflict}. An acid's share of sn-2 can be "
                "at most three times its share of the whole. Check that the columns are not "
                "swapped and describe one sample, or leave out the sn-2 column."
            )
        notes.append(Note("sn2_conflict", f"{conflict}; zero is used."))
    return scaled_to(1, {acid: share for acid, share in outer.items() if share > rounding})
