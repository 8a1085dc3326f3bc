"""The intervals of the ``ordered`` model, as a parameter file holds them."""

from collections.abc import Mapping, Sequence
from typing import Any

from tpc.core.errors import TpcError
from tpc.melting.file_entries import FileFaultError, numbers_in, section_in, table_in
from tpc.melting.ground import EXTENTS, SHAPES, Ground
from tpc.melting.intervals import LARGEST_SHARE, PinnedIntervals, Pinning
from tpc.melting.intervals_v1 import FamilyIntervals
from tpc.melting.ordered_equations import ENTROPY_TERMS, MELTING_TERMS
from tpc.melting.ordered_range import FAMILIES
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.forms import FORMS

_WIDEST_USUAL_K = 250


def interval_entries(intervals: PinnedIntervals | FamilyIntervals) -> dict[str, object]:
    pinning = None
    if isinstance(intervals, PinnedIntervals):
        ground = intervals.ground
        pinning = {
            "acids": [acid.shorthand for acid in ground.acids],
            **{
                shape: {"least": least, "greatest": greatest}
                for shape, (least, greatest) in ground.bounds.items()
            },
            "melting": _pinning_entries(intervals.melting),
            "entropy": _pinning_entries(intervals.entropy),
        }
    return {
        "tm_half_widths_k": intervals.tm_half_widths_k,
        "dh_half_widths": intervals.dh_half_widths,
        "pinning": pinning,
    }


def _pinning_entries(pinning: Pinning) -> dict[str, object]:
    return {
        "rate": pinning.rate,
        "measured_factor": pinning.measured_factor,
        "well_measured": {name: " ".join(forms) for name, forms in pinning.well_measured.items()},
        **{
            form: dict(zip(pinning.terms, triangle, strict=True))
            for form, triangle in zip(FORMS, pinning.covariances, strict=True)
        },
    }


def intervals_in(
    document: Mapping[str, Any], *, may_be_pinned: bool
) -> PinnedIntervals | FamilyIntervals:
    """A ``pinning`` of null is that of a refit of a version 1 file."""
    tm = table_in(document, "tm_half_widths_k", FAMILIES, 0, _WIDEST_USUAL_K)
    dh = table_in(document, "dh_half_widths", FAMILIES, 0, LARGEST_SHARE)
    if not may_be_pinned or document.get("pinning", {}) is None:
        return FamilyIntervals(tm, dh)
    pinning = section_in(document, "pinning")
    return PinnedIntervals(
        tm,
        dh,
        _ground_in(pinning),
        _pinning_in(section_in(pinning, "melting"), MELTING_TERMS),
        _pinning_in(section_in(pinning, "entropy"), ENTROPY_TERMS),
    )


def _ground_in(pinning: Mapping[str, Any]) -> Ground:
    names = pinning.get("acids")
    fault = FileFaultError('"acids" must list acids, as in "18:1(9Z)"')
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise fault
    try:
        acids = [parse_acid(name).acid for name in names]
    except TpcError:
        raise fault from None
    bounds = {
        shape: [
            numbers_in(
                section_in(pinning, shape).get(end), f"{shape}: {end}", -60, 60, len(EXTENTS)
            )
            for end in ("least", "greatest")
        ]
        for shape in SHAPES
    }
    return Ground(acids, bounds)


def _pinning_in(entries: Mapping[str, Any], terms: Sequence[str]) -> Pinning:
    covariances = [
        [
            numbers_in(section_in(entries, form).get(term), f"{form}: {term}", -1e6, 1e6, count)
            for term, count in zip(terms, range(len(terms), 0, -1), strict=True)
        ]
        for form in FORMS
    ]
    (rate,) = numbers_in([entries.get("rate")], "rate", 0, 100, 1)
    (factor,) = numbers_in([entries.get("measured_factor")], "measured_factor", 0.1, 1, 1)
    measured: dict[str, Any] = {}
    for name, forms in section_in(entries, "well_measured").items():
        if not isinstance(forms, str) or not set(forms.split()) <= set(FORMS):
            raise FileFaultError('"well_measured" must name crystal forms under each TAG')
        measured[name] = forms.split()
    return Pinning(terms, covariances, rate, factor, measured)
