"""The columns of numbers that are set aside for a reason: their heading's, or their numbers'.

The reason "unknown" means that the evidence points both ways, and the user must be asked.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from tpc.tables.cells.vocabulary import TOTAL, plain_words
from tpc.tables.guessing.candidates import (
    AREAS_DIFFER,
    LARGEST_ERROR,
    PEERS,
    Candidate,
    brackets,
    is_ratio,
    same_shares,
    shadows,
)
from tpc.tables.layout.value import Why


def set_aside_by_heading(candidates: Sequence[Candidate]) -> dict[int, Why]:
    """Those whose heading speaks of something else, unless their numbers are a sample's."""
    peers = [c for c in candidates if not c.heading.aside and c.total]
    stems = {plain_words(c.heading.sample) for c in peers} - {""}
    peers = [c for c in peers if not c.is_suspect] or peers
    verdicts = {c.column: _aside(c, peers[:PEERS], stems) for c in candidates if c.heading.aside}
    return {column: why for column, why in verdicts.items() if why}


def _aside(each: Candidate, peers: Sequence[Candidate], stems: set[str]) -> Why | None:
    why, words = each.heading.aside, plain_words(each.text).split()
    is_of_a_sample = not stems.isdisjoint((" ".join(words[:-1]), " ".join(words[1:])))
    if is_of_a_sample or each.is_constant or each.is_counter or not each.total:
        return why
    if not each.heading.says_more:
        # A sample may be called SD, Max or RT (room temperature).
        is_bound = why == "statistic" and any(shadows(each, peer) for peer in peers)
        makes_100 = each.total > 50 and (each.is_exact or (each.is_whole and not is_bound))
        is_sample_like = makes_100 and not each.is_orderly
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
        return "unknown" if (gap <= 0.2 or each.is_exact or not peers) and not is_plain else why
    # Among raw areas, only a column far smaller than the others is plainly something else.
    share = each.total / min(peer.total for peer in peers)
    if share < 0.01 or (each.is_suspect and share < 0.1):
        return why
    is_varied = why == "statistic" or max(each.values) > 3 * min(each.values)
    return None if is_varied and 0.2 < share < AREAS_DIFFER else "unknown"


def errors_among_rows(rows: Sequence[Candidate]) -> Iterator[int]:
    """Quartiles between a minimum and a maximum, and nameless errors under their means."""
    if {"mean", "min", "max"} <= {row.text for row in rows}:
        yield from (row.column for row in rows if row.text in ("25%", "50%", "75%"))
    for mean, row in pairwise(rows):
        is_small = mean.is_whole and 0 < row.total < LARGEST_ERROR * mean.total
        if mean.text and row.text in ("", mean.text) and is_small and not row.is_exact:
            yield row.column


def set_aside_by_numbers(plain: Sequence[Candidate], every: Sequence[Candidate]) -> dict[int, Why]:
    """Those that their numbers show to be counters, times, ratios, bounds or the same again."""
    anchors = [c for c in plain if c.is_exact or (c.is_declared and not c.is_height)][:PEERS]
    place_of = {c.column: place for place, c in enumerate(every)}
    has_areas = not all(c.is_height for c in plain)
    verdicts: dict[int, Why] = {}
    for each in plain if len(plain) > 1 else ():
        others = [c for c in anchors if c is not each]
        place = place_of[each.column]
        near = [c for c in every[max(place - 3, 0) : place + 4] if c is not each]
        is_plain = each.is_exact and (each.total > 50 or not any(c.total > 50 for c in others))
        if each.is_height and has_areas:
            verdicts[each.column] = "property"
        elif TOTAL.fullmatch(plain_words(each.text)) and _sums_samples(each, plain):
            verdicts[each.column] = "total"
        elif not is_plain and (why := _derived(each, near, others) or _unlike(each, near, others)):
            verdicts[each.column] = why
    return verdicts if len(verdicts) < len(plain) else {}


def _sums_samples(each: Candidate, columns: Sequence[Candidate]) -> bool:
    """Whether it adds up samples that are whole. The sum of a fat's fractions is a fat itself."""
    wholes = [c for c in columns if c is not each and c.is_whole]
    sums = map(sum, zip(*(c.values for c in wholes), strict=True))
    return len(wholes) > 1 and all(
        abs(value - added) <= 0.002 * each.total
        for value, added in zip(each.values, sums, strict=True)
    )


def _derived(
    each: Candidate, near: Sequence[Candidate], anchors: Sequence[Candidate]
) -> Why | None:
    """What a column is that follows from its place or from other columns, whatever its heading."""
    if each.is_counter or (each.is_constant and not each.is_generic):
        return "counter"
    if is_ratio(each, near):
        return "unknown" if each.is_whole else "ratio"
    if not each.is_whole and any(c.is_whole and same_shares(c, each) for c in anchors):
        return "repeat"
    if each.rises and any(abs(each.values[-1] - c.total) < 1e-3 * c.total for c in near):
        return "total"  # A running sum.
    means = [mean for mean in anchors if mean.is_generic]
    is_bound = any(brackets(each, c, mean) for mean in means for c in near if c is not mean)
    return "statistic" if is_bound else None


def _unlike(each: Candidate, near: Sequence[Candidate], anchors: Sequence[Candidate]) -> Why | None:
    """What a column is whose heading and numbers both fail to suggest amounts."""
    if each.is_declared:
        return None
    if _is_time(each, anchors):
        return "time"
    if _is_spread(each, near, anchors):
        return "statistic"
    # A table of one sample, whose shares are plain to see, has no other amounts.
    is_settled = any(c.is_generic and c.is_exact for c in anchors)
    return "property" if is_settled and not each.may_be_shares else None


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
    if not each.text and any(c.text and each.total < LARGEST_ERROR * c.total for c in before):
        return True
    pair = [c for c in near if abs(c.column - each.column) == 1 and not (c.text and each.text)]
    return any(
        brackets(each, other, mean) for other in pair for mean in anchors if mean is not other
    )
