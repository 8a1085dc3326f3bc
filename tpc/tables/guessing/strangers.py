"""The columns of numbers that nothing sets aside, but that are unlike the samples beside them."""

import re
from collections.abc import Sequence
from statistics import median

from tpc.tables.guessing.candidates import AREAS_DIFFER, PEERS, Candidate, overlap, shadows

# How many times the totals of raw areas may differ, under headings that have nothing in common.
_STRANGERS_DIFFER = 4


def strangers_among(columns: Sequence[Candidate]) -> list[int]:
    """Those that nothing shows to be amounts like the others."""
    # A cell that cannot be read gets its own message later.
    columns = [c for c in columns if c.total and c.is_readable]
    if len(columns) < 2:
        times = [c for c in columns if c.is_suspect and c.is_like_times and len(c.values) > 3]
        return [c.column for c in times if not c.is_declared]
    wholes = [c for c in columns if c.is_whole and not c.is_suspect]
    wholes = [c for c in wholes if c.total > 50] or wholes
    generic = [c for c in columns if c.is_generic]
    if not wholes and not any(c.text for c in columns):
        return [c.column for c in columns[1:]]
    peers = (wholes or generic or [c for c in columns if not c.is_suspect] or columns)[:PEERS]
    scale = (100 if wholes[0].total > 50 else 1) if wholes else median(c.total for c in peers)
    judge = _is_like_wholes if wholes else _is_like_areas

    def is_plain(each: Candidate) -> bool:
        is_exact = each.is_exact and 0.5 < each.total / scale < 2
        # Times make 100 by chance, so a column that only rises is odd among those that do not.
        is_alone = len(each.values) > 3 and not all(c.rises for c in columns)
        is_odd = each.is_suspect or (each.rises and (bool(generic) or is_alone))
        return each.is_generic or (is_exact and (each.is_declared or not is_odd))

    def is_like_others(each: Candidate) -> bool:
        others = [c for c in peers if c is not each]
        if each.heading.measure or each.has_errors:
            return judge(each, others, each.total / scale)
        strangers = [c for c in others if not _are_kin(each.text, c.text)]
        is_a_bound = len(strangers) == len(others) and any(shadows(each, c) for c in strangers)
        is_a_time = each.is_like_times and len(each.values) > 3 and len(strangers) == len(others)
        is_a_time = is_a_time and not all(c.rises for c in others)
        return not (generic or is_a_bound or is_a_time) and judge(each, others, each.total / scale)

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
    most = AREAS_DIFFER if is_kin else _STRANGERS_DIFFER
    return bool(each.text) and all(1 / most <= ratio <= most for ratio in ratios)


def _are_kin(one: str, other: str) -> bool:
    """Whether two headings are of one series, as are "Lot 3" and "Lot 12", or A and B."""
    shapes = {re.sub(r"\d+|\b[A-Z]\b", "#", text) for text in (one, other)}
    return len(shapes) == 1 and bool(one)
