"""Which columns of numbers hold the amounts, among times, errors, ratios and peak numbers.

Each column is judged by its heading and by its numbers beside the others. It is amounts, or is set
aside for a stated reason; one that is neither gets a question.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.tables.cells.vocabulary import plain_words
from tpc.tables.grid import column_key, column_label, find_column
from tpc.tables.guessing.candidates import (
    Candidate,
    brackets,
    is_ratio,
    overlap,
    same_shares,
    shadows,
)
from tpc.tables.guessing.doubts import Doubts
from tpc.tables.layout.value import Why
from tpc.tables.options import ALL_COLUMNS
from tpc.tables.summary import listing

# How many times larger one injection may be than another: if their headings match, and if not.
_AREAS_DIFFER, _STRANGERS_DIFFER = 50, 4
# A column is compared with this many others, which keeps the cost linear.
_PEERS = 12


class Sorted(NamedTuple):
    """The columns of amounts, and why each other one is not used."""

    amounts: list[Candidate]
    unused: dict[int, Why]


def choose_amounts(
    candidates: Sequence[Candidate], headings: Sequence[str], chosen: str | None, doubts: Doubts
) -> Sorted:
    """For each sample, one column for each position on glycerol. ``chosen`` is the user's."""
    unused = set_aside_by_heading(candidates)
    usable = [c for c in candidates if c.column not in unused]
    if chosen is not None:
        doubted = [c for c in candidates if unused.get(c.column, "unknown") == "unknown"]
        picked = _as_chosen(candidates, doubted, headings, chosen)
        return _sorted(candidates, picked, {k: v for k, v in unused.items() if v != "unknown"})
    if not usable:
        doubts.add(
            _question("No heading says which column holds the amounts", candidates, headings)
        )
        return Sorted([], dict.fromkeys(unused, "unknown"))
    plain = [c for c in usable if c.heading.position == "all"]
    unused |= _set_aside_by_numbers(plain, candidates)
    unused |= dict.fromkeys(_strangers([c for c in plain if c.column not in unused]), "unknown")
    if "unknown" in unused.values():
        rivals = [c for c in candidates if unused.get(c.column, "unknown") == "unknown"]
        rivals = [c for c in rivals if c.heading.position == "all"]
        doubts.add(_question("Several columns could hold the amounts", rivals, headings))
    samples: dict[tuple[str, str], list[Candidate]] = {}
    for each in usable:
        if each.column not in unused:
            key = each.heading.sample.casefold(), each.heading.position
            samples.setdefault(key, []).append(each)
    picked = []
    for rivals in samples.values():
        best, is_sure = _settled(rivals, len(samples))
        picked += best
        taken = {c.column for c in best}
        why: Why = "repeat" if is_sure else "unknown"
        unused |= {c.column: why for c in rivals if c.column not in taken}
        if not is_sure:
            cause = "Several columns could hold the amounts"
            doubts.add(_question(cause, rivals, headings, by_measure=len(samples) > 1))
    return _sorted(candidates, picked, unused)


def _sorted(every: Sequence[Candidate], picked: list[Candidate], why: dict[int, Why]) -> Sorted:
    taken = {c.column for c in picked}
    unused = {c.column: why.get(c.column, "asked") for c in every if c.column not in taken}
    return Sorted(sorted(picked, key=lambda c: c.column), unused)


def set_aside_by_heading(candidates: Sequence[Candidate]) -> dict[int, Why]:
    """Those whose heading speaks of something else, unless their numbers are a sample's."""
    peers = [c for c in candidates if not c.heading.aside and c.total]
    stems = {plain_words(c.heading.sample) for c in peers} - {""}
    peers = [c for c in peers if not c.is_suspect] or peers
    verdicts = {c.column: _aside(c, peers[:_PEERS], stems) for c in candidates if c.heading.aside}
    return {column: why for column, why in verdicts.items() if why}


def _aside(each: Candidate, peers: Sequence[Candidate], stems: set[str]) -> Why | None:
    why, words = each.heading.aside, plain_words(each.text).split()
    is_of_a_sample = not stems.isdisjoint((" ".join(words[:-1]), " ".join(words[1:])))
    if is_of_a_sample or each.is_constant or each.is_counter or not each.total:
        return why
    if not each.heading.says_more:
        # A sample may be called SD, Max or RT (room temperature).
        is_sample_like = each.is_exact and each.total > 50 and not each.is_orderly
        return "unknown" if is_sample_like and len(each.values) > 2 else why
    gap = min((abs(each.total / peer.total - 1) for peer in peers), default=1)
    is_like = gap <= 0.05 or (each.is_whole and each.total > 50) or each.has_errors
    is_fractions = each.is_exact and not any(peer.is_whole and peer.total > 50 for peer in peers)
    if is_fractions or (is_like and (each.is_exact or not each.is_suspect or why == "statistic")):
        return None
    if any(peer.is_whole and shadows(each, peer) for peer in peers) and why == "statistic":
        return why
    if any(peer.is_whole for peer in peers) or not peers:
        is_plain = each.rises and why == "time"
        return "unknown" if (gap <= 0.2 or not peers) and not is_plain else why
    # Among raw areas, only a column far smaller than the others is plainly something else.
    share = each.total / min(peer.total for peer in peers)
    if share < 0.01 or (each.is_suspect and share < 0.1):
        return why
    is_varied = why == "statistic" or max(each.values) > 3 * min(each.values)
    return None if is_varied and 0.2 < share < _AREAS_DIFFER else "unknown"


def _set_aside_by_numbers(plain: Sequence[Candidate], every: Sequence[Candidate]) -> dict[int, Why]:
    """Those that their numbers show to be counters, times, ratios, bounds or the same again."""
    anchors = [c for c in plain if c.is_exact or (c.is_declared and not c.is_height)][:_PEERS]
    place_of = {c.column: place for place, c in enumerate(every)}
    verdicts: dict[int, Why] = {}
    for each in plain if len(plain) > 1 else ():
        others = [c for c in anchors if c is not each]
        place = place_of[each.column]
        near = [c for c in every[max(place - 3, 0) : place + 4] if c is not each]
        if each.is_height and not all(c.is_height for c in plain):
            verdicts[each.column] = "property"
        elif each.is_exact and (each.total > 50 or not any(c.total > 50 for c in others)):
            continue
        elif each.is_counter or (each.is_constant and not each.heading.measure):
            verdicts[each.column] = "counter"
        elif is_ratio(each, near):
            verdicts[each.column] = "unknown" if each.is_whole else "ratio"
        elif any(c.is_whole and not each.is_whole and same_shares(c, each) for c in others):
            verdicts[each.column] = "repeat"
        elif each.is_declared:
            continue
        elif _is_time(each, others):
            verdicts[each.column] = "time"
        elif _is_spread(each, near, others):
            verdicts[each.column] = "statistic"
        elif any(c.is_generic and c.is_exact for c in others) and not each.may_be_shares:
            # The table has one sample, whose shares are plain to see.
            verdicts[each.column] = "property"
    return verdicts if len(verdicts) < len(plain) else {}


def _is_time(each: Candidate, anchors: Sequence[Candidate]) -> bool:
    """Whether it only rises, where chance would hardly make a sample do so."""
    if not each.rises or each.has_errors:
        return False
    is_far_off = any(c.is_exact and not 0.5 < each.total / c.total < 1.5 for c in anchors)
    is_long = len(each.values) > 5 and bool(anchors) and not any(c.rises for c in anchors)
    return each.is_before_names or is_long or (is_far_off and not each.is_whole)


def _is_spread(each: Candidate, near: Sequence[Candidate], anchors: Sequence[Candidate]) -> bool:
    """Whether it is an error without a heading beside its mean, or one end of a range."""
    before = [c for c in near if c.column < each.column][-1:]
    if not each.text and any(c.text and each.total < 0.25 * c.total for c in before):
        return True
    pair = [c for c in near if abs(c.column - each.column) == 1 and not (c.text and each.text)]
    return any(
        brackets(each, other, mean) for other in pair for mean in anchors if mean is not other
    )


def _strangers(columns: Sequence[Candidate]) -> list[int]:
    """Those that nothing shows to be amounts like the others."""
    # A cell that cannot be read gets its own message later.
    columns = [c for c in columns if c.total and c.is_readable]
    if len(columns) < 2:
        return [
            c.column
            for c in columns
            if c.is_suspect and not c.is_declared and c.rises and len(c.values) > 3
        ]
    wholes = [c for c in columns if c.is_whole and not c.is_suspect]
    wholes = [c for c in wholes if c.total > 50] or wholes
    generic = [c for c in columns if c.is_generic]
    if not wholes and not any(c.text for c in columns):
        return [c.column for c in columns[1:]]
    peers = (wholes or generic or [c for c in columns if not c.is_suspect] or columns)[:_PEERS]
    scale = (100 if wholes[0].total > 50 else 1) if wholes else median(c.total for c in peers)
    judge = _is_like_wholes if wholes else _is_like_areas

    def is_plain(each: Candidate) -> bool:
        is_exact = each.is_exact and 0.5 < each.total / scale < 2
        return each.is_generic or (is_exact and (each.is_declared or not each.is_suspect))

    def is_like_others(each: Candidate) -> bool:
        others = [c for c in peers if c is not each]
        if each.heading.measure or each.has_errors:
            return judge(each, others, each.total / scale)
        strangers = [c for c in others if not _are_kin(each.text, c.text)]
        is_a_bound = len(strangers) == len(others) and any(shadows(each, c) for c in strangers)
        return not (generic or is_a_bound) and judge(each, others, each.total / scale)

    return [
        each.column
        for each in columns
        if not (is_plain(each) or is_like_others(each) or _has_rival(each, peers))
    ]


def _has_rival(each: Candidate, peers: Sequence[Candidate]) -> bool:
    """Whether it is another measure of a sample, which is settled among those measures."""
    name = each.heading.sample
    return bool(name) and any(c.heading.sample == name and c.text != each.text for c in peers)


def _is_like_wholes(each: Candidate, peers: Sequence[Candidate], share: float) -> bool:
    if each.heading.measure or each.has_errors:
        return 0.5 <= share <= 2.1 or (bool(each.heading.measure) and not peers)
    is_kin = any(_are_kin(each.text, peer.text) for peer in peers)
    if each.is_suspect and not all(peer.is_orderly for peer in peers):
        return is_kin and 0.9 <= share <= 1.1
    is_similar = any(overlap(each, peer) >= 0.8 for peer in peers)
    is_supported = (is_kin or is_similar or each.is_uneven) and bool(each.text)
    return 0.95 <= share <= 1.03 or (is_supported and 0.75 <= share <= 1.1)


def _is_like_areas(each: Candidate, peers: Sequence[Candidate], share: float) -> bool:
    is_kin = each.heading.measure or any(_are_kin(each.text, peer.text) for peer in peers)
    if not peers or each.has_errors:
        return True
    if each.is_suspect and not is_kin and not all(peer.is_orderly for peer in peers):
        return False
    ratios = [share, *(each.total / peer.total for peer in peers if len(peers) == 1)]
    most = _AREAS_DIFFER if is_kin else _STRANGERS_DIFFER
    return bool(each.text) and all(1 / most <= ratio <= most for ratio in ratios)


def _are_kin(one: str, other: str) -> bool:
    """Whether two headings are of one series, as are "Lot 3" and "Lot 12", or A and B."""
    shapes = {re.sub(r"\d+|\b[A-Z]\b", "#", text) for text in (one, other)}
    return len(shapes) == 1 and bool(one)


def _settled(rivals: list[Candidate], samples: int) -> tuple[list[Candidate], bool]:
    """Of several columns for one sample, the best, or all if they are replicates; and if sure."""
    first = rivals[0]
    alike = len({c.text for c in rivals}) == 1
    if len(rivals) == 1 or (alike and (first.heading.sample or not first.text or samples > 1)):
        return rivals, True
    if any(c.heading.basis == "mass" for c in rivals):
        rivals = [c for c in rivals if c.heading.basis != "mole"]
    if first.heading.position != "all":
        rivals = [c for c in rivals if c.is_whole] or rivals
    rivals = [c for c in rivals if "median" not in c.text.casefold()] or rivals
    # Formulas that were never computed leave a column without numbers.
    rivals = [c for c in rivals if c.total] or rivals
    best = max(rivals, key=lambda c: (c.heading.measure == "percent", c.is_whole))
    return [best], all(other is best or same_shares(best, other) for other in rivals)


def _as_chosen(
    candidates: Sequence[Candidate], usable: list[Candidate], headings: Sequence[str], chosen: str
) -> list[Candidate]:
    key = chosen.strip().casefold()
    is_heading = key in map(str.casefold, headings)
    if key == ALL_COLUMNS and not is_heading:
        every = usable or list(candidates)
        has_whole = any(c.heading.position == "all" for c in every)
        return [c if has_whole and c.heading.position != "all" else _alone(c) for c in every]
    # One measure, such as "Area %", may stand under each of several samples.
    picked = [c for c in usable if key in (c.measure_text.casefold(), c.heading.sample.casefold())]
    if is_heading or not picked:
        column = find_column(headings, chosen)
        picked = [c for c in candidates if c.column == column]
        if not picked:
            raise TpcError(f"There are no numbers in {column_label(headings, column)}.")
    if len(picked) == 1 and picked[0].heading.position != "all":
        return [_alone(picked[0])]
    owners = {"", *(c.heading.sample for c in picked)}
    partners = [c for c in usable if c.heading.position != "all" and c.heading.sample in owners]
    return list({c.column: c for c in (*picked, *partners)}.values())


def _alone(each: Candidate) -> Candidate:
    return replace(each, heading=replace(each.heading, sample=each.text, position="all"))


def _question(
    cause: str, columns: Sequence[Candidate], headings: Sequence[str], by_measure: bool = False
) -> AmbiguousInputError:
    labels = [column_label(headings, c.column) for c in columns]
    choices = [
        Choice(
            (by_measure and c.heading.sample and c.measure_text) or column_key(headings, c.column),
            f"amounts from {label}",
        )
        for c, label in zip(columns[:8], labels, strict=False)
    ]
    if len(columns) > 1:
        choices.append(Choice(ALL_COLUMNS, "each is a sample"))
    totals = listing(
        f"{label} (sum {c.total:.4g})" for c, label in zip(columns, labels, strict=True)
    )
    return AmbiguousInputError(f"{cause}: {totals}.", "column", choices)
