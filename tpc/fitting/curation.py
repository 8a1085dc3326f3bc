"""The self-consistent part of a table of measurements."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean

from tpc.melting.measurement import Measurement
from tpc.molecules.forms import FORMS
from tpc.molecules.triglyceride import Triglyceride


def contradictory_tags(measurements: Sequence[Measurement]) -> list[Triglyceride]:
    """The molecules, canonical, whose measured Tm or ΔH fails to rise α < β′ < β.

    Repeated values are averaged. A molecule measured in one form contradicts nothing.
    """
    by_tag = defaultdict(list)
    for measurement in measurements:
        by_tag[measurement.tag.canonical()].append(measurement)
    return sorted(
        tag
        for tag, rows in by_tag.items()
        if not (_rises(rows, "tm_c") and _rises(rows, "dh_kj_mol"))
    )


def _rises(rows: Sequence[Measurement], quantity: str) -> bool:
    known = [m for m in rows if getattr(m, quantity) is not None]
    by_form = ([getattr(m, quantity) for m in known if m.form == form] for form in FORMS)
    return all(lower < higher for lower, higher in pairwise(fmean(v) for v in by_form if v))
