"""From fatty acids to triglycerides: which acid sits where on glycerol.

``auto`` is in ``auto_rule.py``. The other rules settle the mole fractions at sn-2. The outer
positions then each hold (3·total − sn2)/2, and the three positions are filled independently.
Under ``auto``, measured positions keep the kind's association of chains: ``known_positions.py``.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.fats.auto_rule import grouping_constants, placed_by_kind
from tpc.fats.doubts import DOUBTFUL_TRISATURATED, kind_notes, other_readings
from tpc.fats.fat import Fat, Origin, with_measured
from tpc.fats.kinds import Lean, kinds_in_words
from tpc.fats.known_positions import could_be, held_to, nearest_reading, trust_in_kind
from tpc.fats.pools import Part, Pool, Shares, tag_moles
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import (
    AcidProfile,
    Rule,
    Sample,
    TagMixture,
    acid_profile,
    mass_percents,
    mole_fractions,
    scaled_to,
)

RULES: tuple[Rule, ...] = get_args(Rule)

# Two measured profiles may disagree by this much, as a mole fraction of the outer positions.
_TOLERATED_DEFICIT = 0.01

# 60 acids make 109,800 TAGs.
_MOST_ACIDS = 60

FEW_TRISATURATED = "few_trisaturated"

_RULE_TEXTS: dict[Origin, str] = {
    "random": "Acids are placed at random on all three positions, as in an interesterified fat.",
    "vegetable": (
        "Acids are placed by the vegetable rule: saturated acids from C16 up keep to the outer "
        "positions as far as there is room. Animal, hydrogenated and interesterified fats do not "
        "follow it."
    ),
    "measured": (
        "The TAGs are taken as listed, with their acids in the order written. An analysis rarely "
        "resolves positions: its POO may include OPO."
    ),
}


def fat_of(sample: Sample, rule: Rule | None = None) -> Fat:
    """The sample's TAGs. No ``rule`` means the sample's own, or else ``auto``.

    The user's own positional profiles or list of TAGs come before ``rule``. A preset's sn-2
    profile comes before ``auto`` only.
    """
    _check_rule(rule)
    profile = acid_profile(sample)
    natural = placed_by_kind(_mole_shares(profile.mass_percent), grouping_constants())
    notes: list[Note] = []
    origin: Origin
    rivals: dict[Lean, Fat] = {}
    if isinstance(sample, TagMixture):
        origin, form = "measured", sample.form
        tags = {tag: mass for tag, mass in sample.mass_percent.items() if mass > 0}
        notes.append(Note("rule", _RULE_TEXTS[origin]))
    else:
        origin, form = _origin(sample, rule), None
        if origin == "sn2":
            by_kind = (rule or sample.rule or "auto") == "auto"
            pools, others = _measured_pools(sample, natural if by_kind else None, notes)
        else:
            pools = _pools(sample, origin, natural, notes)
            others = other_readings(_total(sample), natural) if origin == "auto" else {}
        tags = mass_percents(tag_moles(pools))
        rivals = {
            lean: Fat(sample.name, mass_percents(tag_moles(part.pools)), origin, kinds=part.kinds)
            for lean, part in others.items()
        }
    notes = [*sample.notes, *notes]
    fat = Fat(
        sample.name,
        tags,
        origin,
        form,
        tuple(notes),
        price=sample.price,
        kinds=natural.kinds,
        rivals=rivals,
    )
    return already_placed(with_measured(fat, sample.measured_sfc), rule)


def with_kinds_judged(fat: Fat) -> Fat:
    """The fat with its kinds judged anew from its acids, after a treatment has changed them."""
    acids = _mole_shares(acid_profile(TagMixture(fat.name, fat.mass_percent)).mass_percent)
    return replace(fat, kinds=placed_by_kind(acids, grouping_constants()).kinds)


def already_placed(fat: Fat, rule: Rule | None) -> Fat:
    """The fat as it is, with a note if ``rule`` asks for another placing."""
    _check_rule(rule)
    if rule in (None, "auto", fat.rule):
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
    is_overruled = profile.rule is not None and rule not in (None, "auto")
    if profile.sn2_mass_percent and not is_overruled:
        return "sn2"
    return rule or profile.rule or "auto"


def _total(profile: AcidProfile) -> Shares:
    total = _mole_shares(profile.mass_percent)
    if len(total) > _MOST_ACIDS:
        raise TpcError(
            f"{profile.name} has {len(total)} acids, which make too many TAGs to list. Leave out "
            f"the smallest, down to {_MOST_ACIDS}."
        )
    return total


def _pools(profile: AcidProfile, origin: Origin, natural: Part, notes: list[Note]) -> list[Pool]:
    total = _total(profile)
    if origin == "auto":
        notes += kind_notes(profile.name, natural, total)
        return natural.pools
    notes.append(Note("rule", _RULE_TEXTS[origin]))
    middle = total
    if origin == "vegetable":
        middle = _vegetable_middle(total)
        notes += _trisaturated_notes(profile.name, middle, natural)
    outer = _outer(profile.name, total, middle, notes)
    return [Pool(1, outer, middle, outer)]


def _measured_pools(
    profile: AcidProfile, natural: Part | None, notes: list[Note]
) -> tuple[list[Pool], dict[Lean, Part]]:
    """The positions as measured, and the other readings of the fat that they leave open.

    With no ``natural`` fat to say which chains go together, the positions are independent.
    """
    total, middle = _total(profile), _mole_shares(profile.sn2_mass_percent or {})
    conflicts: list[Note] = []
    if profile.sn1_mass_percent and profile.sn3_mass_percent:
        sn1, sn3 = _mole_shares(profile.sn1_mass_percent), _mole_shares(profile.sn3_mass_percent)
        pool, source = Pool(1, sn1, middle, sn3), "the profiles of sn-1, sn-2 and sn-3"
        conflicts += _disagreement_notes(total, pool)
        how = ""
    else:
        outer = _outer(profile.name, total, middle, conflicts)
        pool, source = Pool(1, outer, middle, outer), "the sn-2 profile"
        how = " (1,3-random, 2-random)"
    pools, others, trust = [pool], {}, 0.0
    if natural:
        others = other_readings(total, natural)
        nearest = nearest_reading([natural, *others.values()], pool)
        if trust := trust_in_kind(nearest.pools, pool):
            pools = held_to(nearest.pools, pool)
            how = f", and share TAGs as they do in {kinds_in_words(nearest.kinds)}"
    notes += [Note("rule", f"Acids are placed by {source}{how}."), *conflicts]
    others = {lean: part for lean, part in others.items() if could_be(part, pool)}
    if trust > 1 / 2 or not others:
        return pools, {}
    text = (
        f"The positions of {profile.name} do not settle what kind of fat it is, so the interval "
        "spans the others that have its acids. If it is a blend, give its parts instead; or, if "
        "it was interesterified, say so."
    )
    notes.append(Note("kind_in_doubt", text))
    return pools, others


def _disagreement_notes(total: Shares, pool: Pool) -> Iterator[Note]:
    acids = sorted({*total, *pool.sn1, *pool.sn2, *pool.sn3})
    means = {acid: sum(position.get(acid, 0) for position in pool[1:]) / 3 for acid in acids}
    worst = max(acids, key=lambda acid: abs(means[acid] - total.get(acid, 0)))
    if abs(means[worst] - total.get(worst, 0)) > _TOLERATED_DEFICIT:
        text = (
            f"{worst.shorthand} is {100 * total.get(worst, 0):.1f} mol % of the total profile but "
            f"{100 * means[worst]:.1f} mol % of the three positions. The positions are used."
        )
        yield Note("sn2_conflict", text)


def _mole_shares(masses: Shares) -> Shares:
    return mole_fractions({acid: masses[acid] for acid in sorted(masses) if masses[acid] > 0})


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


def _trisaturated_notes(name: str, middle: Shares, natural: Part) -> Iterator[Note]:
    # Long chains reach sn-2 only once they fill the outer positions.
    by_rule = _long_share(middle)
    by_kind = sum(pool.amount * math.prod(map(_long_share, pool[1:])) for pool in natural.pools)
    if by_kind - by_rule > DOUBTFUL_TRISATURATED:
        text = (
            f"{name} may be far harder than predicted. The vegetable rule gives it "
            f"{100 * by_rule:.0f} mol % of TAGs with three long saturated chains, where a fat of "
            f"its kind has about {100 * by_kind:.0f} %. The rule auto allows for that."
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
