"""Anchoring: a fat is adjusted to its own measured curve, and carries that into blends.

Each TAG's melting point is shifted by a function of that melting point, straight between a few
knots and fitted by ridge regression. That moves the TAGs, so it acts in a blend as it does in the
fat alone. What the shifts leave over is taken up by a correction of the calculated SFC.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, pairwise

from tpc.core.notes import Note, Scale
from tpc.core.progress import Work, portion
from tpc.fats.curves import Method, Shift, curve_of, melting_points_c
from tpc.fats.fat import ANCHOR_CODES, Fat, MeasuredPart
from tpc.fats.linear import Vector, dot, solve_positive
from tpc.fats.lumping import COARSE
from tpc.fats.measured import Correction, correction_to, interpolated
from tpc.melting.model import MeltingModel
from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride

_KNOTS = 4
# The knots span the TAGs' melting points, less this share of the mass at either end.
_TAIL = 0.02
# TAGs that melt this far below the coldest measured point say nothing about it.
_UNSEEN_BELOW_K = 5.0
_LEAST_SPACING_K = 3.0

# In SFC points per kelvin of shift, and per kelvin between neighbouring knots. The ratio is that
# of a misfit that can be lived with, 2 points, to the melting model's own error, about 4 K.
_SHIFT_COST, _BEND_COST = 0.5, 0.3
_PROBE_K, _LONGEST_STEP_K, _SETTLED_K = 1.0, 6.0, 0.15
_MOST_STEPS = 12

# Twice the error of the melting model for a TAG that it has not seen.
_IMPLAUSIBLE_K = 10.0
# More than the model is off at any point of the fats that it was compared with.
_IMPLAUSIBLE_POINTS = 15.0


@dataclass(frozen=True, slots=True)
class Adjustment:
    """What brings one fat to its curve. Distances are the largest over the points, in points."""

    tm_shift_k: Mapping[Triglyceride, float]
    knots: tuple[tuple[float, float], ...]
    correction: Correction
    distance_before: float
    distance_after_shifts: float


def anchored(fat: Fat, form: Form | None, method: Method, model: MeltingModel) -> Work[Fat]:
    """The fat with each measured part adjusted to its curve, and notes that say how.

    A TAG that several parts of a blend hold takes the mean of their shifts, by mass.
    """
    if not fat.measured:
        return fat
    shifts: defaultdict[Triglyceride, float] = defaultdict(float)
    corrections, notes = [], [note for note in fat.notes if note.code not in ANCHOR_CODES]
    for done, part in enumerate(fat.measured):
        span = done / len(fat.measured), (done + 1) / len(fat.measured)
        fit = yield from portion(adjustment_of(part, form, method, model), *span)
        for tag, shift_k in fit.tm_shift_k.items():
            shifts[tag] += part.share * part.fat.mass_percent[tag] * shift_k
        corrections.append(fit.correction._replace(share=part.share))
        notes += _notes(part, fit)
    return replace(
        fat,
        tm_shift_k={tag: shift / fat.mass_percent[tag] for tag, shift in shifts.items() if shift},
        corrections=tuple(corrections),
        notes=tuple(dict.fromkeys(notes)),
    )


def all_anchored(
    fats: Sequence[Fat], form: Form | None, method: Method, model: MeltingModel
) -> Work[list[Fat]]:
    """Each of the fats, anchored if it has a measured curve."""
    done = []
    for index, fat in enumerate(fats):
        work = anchored(fat, form, method, model)
        done.append((yield from portion(work, index / len(fats), (index + 1) / len(fats))))
    return done


def adjustment_of(
    part: MeasuredPart, form: Form | None, method: Method, model: MeltingModel
) -> Work[Adjustment]:
    """The part's adjustment, which is fitted only once."""
    if (form, method, model) not in part.fits:
        part.fits[form, method, model] = yield from _fit(part, form, method, model)
    fit: Adjustment = part.fits[form, method, model]
    return fit


def _fit(
    part: MeasuredPart, form: Form | None, method: Method, model: MeltingModel
) -> Work[Adjustment]:
    temperatures, measured = zip(*part.points, strict=True)
    tm_c = melting_points_c(part.fat, model)
    places = _knot_places(tm_c, part.fat.mass_percent, temperatures[0])
    rough = curve_of(part.fat, form, method, model, COARSE)

    def shift_of(shifts: Vector) -> Shift:
        return partial(interpolated, tuple(zip(places, shifts, strict=True)))

    def misfit(shifts: Vector) -> list[float]:
        curve = rough.shifted(shift_of(shifts)) if any(shifts) else rough
        return [curve.solid_percent(t_c) - percent for t_c, percent in part.points]

    shifts = yield from portion(_ridge_fit(misfit, len(places)), 0, 0.8)
    shift = shift_of(shifts)
    tm_shift_k = {tag: shift(tm) for tag, tm in tm_c.items()}
    exact = curve_of(replace(part.fat, tm_shift_k=tm_shift_k), form, method, model)
    yield from portion(exact.cool_through(temperatures), 0.8, 1)
    calculated = [exact.solid_percent(t_c) for t_c in temperatures]
    before, after = (
        max(abs(a - b) for a, b in zip(curve, measured, strict=True))
        for curve in (map(rough.solid_percent, temperatures), calculated)
    )
    knots = tuple(zip(places, shifts, strict=True))
    return Adjustment(tm_shift_k, knots, correction_to(part.points, calculated), before, after)


def _knot_places(
    tm_c: Mapping[Triglyceride, float], masses: Mapping[Triglyceride, float], coldest_c: float
) -> list[float]:
    """Even steps over the melting points of the TAGs that the measured curve can see."""
    seen = [tag for tag, tm in tm_c.items() if tm > coldest_c - _UNSEEN_BELOW_K] or list(tm_c)
    seen.sort(key=tm_c.__getitem__)
    totals = list(accumulate(masses[tag] for tag in seen))
    first, last = (
        next(tm_c[tag] for tag, total in zip(seen, totals, strict=True) if total >= x * totals[-1])
        for x in (_TAIL, 1 - _TAIL)
    )
    count = min(_KNOTS, 1 + int((last - first) / _LEAST_SPACING_K))
    return [first + (last - first) * knot / max(count - 1, 1) for knot in range(count)]


def _ridge_fit(misfit: Callable[[Vector], list[float]], count: int) -> Work[list[float]]:
    """Gauss–Newton steps. Broyden's update keeps the slopes, which are measured anew on a stall."""

    def residuals(shifts: Vector) -> list[float]:
        bends = (_BEND_COST * (b - a) for a, b in pairwise(shifts))
        return [*misfit(shifts), *(_SHIFT_COST * shift for shift in shifts), *bends]

    shifts = [0.0] * count
    now, reach = residuals(shifts), _LONGEST_STEP_K
    slopes: list[list[float]] = []
    stalls = 0
    for done in range(_MOST_STEPS):
        # Where the fat is too soft, only a probe upwards can show a slope, and the reverse.
        probe = _PROBE_K if sum(now) < 0 else -_PROBE_K
        for knot in range(len(slopes), count):
            yield done / _MOST_STEPS
            probed = residuals([shift + probe * (i == knot) for i, shift in enumerate(shifts)])
            slopes.append([(b - a) / probe for a, b in zip(now, probed, strict=True)])
        normal = [[dot(row, other) for other in slopes[: i + 1]] for i, row in enumerate(slopes)]
        step = solve_positive(normal, [-dot(row, now) for row in slopes])
        if (length := max(map(abs, step))) < _SETTLED_K:
            break
        step = [change * min(1, reach / length) for change in step]
        yield done / _MOST_STEPS
        moved = [shift + change for shift, change in zip(shifts, step, strict=True)]
        after = residuals(moved)
        expected = (
            a + dot(row, step) for a, row in zip(now, zip(*slopes, strict=True), strict=True)
        )
        surprise = [(b - a) / dot(step, step) for a, b in zip(expected, after, strict=True)]
        slopes = [
            [slope + change * s for slope, s in zip(row, surprise, strict=True)]
            for row, change in zip(slopes, step, strict=True)
        ]
        gain = 1 - dot(after, after) / dot(now, now)
        if gain > 0:
            shifts, now = moved, after
        else:
            reach = min(reach, length) / 2
        if gain < 0.02:
            stalls += 1
            if stalls > 2 or gain > 0:
                break
            slopes = [] if stalls == 2 else slopes
    return shifts


def _notes(part: MeasuredPart, fit: Adjustment) -> Iterator[Note]:
    name, (last_c, last_percent) = part.fat.name, part.points[-1]
    largest_k = max(abs(shift) for _, shift in fit.knots)

    def account(t: Scale) -> str:
        where = t.span(part.points[0][0], last_c) if len(part.points) > 1 else t(last_c)
        shifts = ", ".join(f"{shift:+z.1f} K at {t(tm, 0)}" for tm, shift in fit.knots)
        return (
            f"{name} is anchored to its measured curve ({where}), from which the model was up to "
            f"{fit.distance_before:.1f} points off. Its TAGs' melting points are shifted by "
            f"{shifts.replace('-', '−')}, and the SFC is then corrected by up to "
            f"{fit.distance_after_shifts:.1f} points. Heats and fractions follow the shifts "
            "alone, and intervals keep the width of an unanchored fat's."
        )

    yield Note.with_temperatures("anchored", account)
    if largest_k > _IMPLAUSIBLE_K or fit.distance_after_shifts > _IMPLAUSIBLE_POINTS:
        text = (
            f"{name} needed an implausibly large adjustment to meet its measured curve: melting "
            f"points moved by up to {largest_k:.0f} K, and the SFC by up to "
            f"{fit.distance_after_shifts:.0f} points more. Its blends may be far off. Check that "
            "the curve and the composition are of one fat, and the crystal form."
        )
        yield Note("anchor_implausible", text)
    if last_percent > 5:
        yield Note.with_temperatures(
            "anchor_range",
            lambda t: (
                f"The measured curve of {name} ends at {t(last_c)} with {last_percent:g} % solid. "
                "Above that its curve, slip point and clear point rest on the model."
            ),
        )
