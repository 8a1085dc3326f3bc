"""What a predicted curve is, and how far such curves have been from measured ones."""

from collections.abc import Iterator
from typing import NamedTuple

from tpc.core.notes import Note
from tpc.fats.curves import Curve, Method
from tpc.fats.fat import Fat
from tpc.fats.fitted import shipped_fit
from tpc.molecules.acid import FattyAcid
from tpc.molecules.forms import FORM_SYMBOLS

# Palm olein has about 40 % of TAGs like POP and 2 % of trisaturated ones; palm oil has 10 %.
_SLOW_FROM_PERCENT, _SEEDED_FROM_PERCENT = 25, 4
_MID_FRACTION_FROM_PERCENT = 60
# An interval that is this much wider is worth a word.
_NOTED_WIDENING = 1.2


class FatError(NamedTuple):
    """Mean absolute errors in SFC points, and the share of left-out points inside the interval."""

    name: str
    points: int
    fitted_error_points: float
    left_out_error_points: float
    coverage_percent: float


class FatAccuracy(NamedTuple):
    """The errors of the default curve: ``fats`` one by one, and ``overall``."""

    method: str
    fats: tuple[FatError, ...]
    overall: FatError


def fat_accuracy() -> FatAccuracy:
    """How far the curves at the defaults are from measured ones."""
    fit = shipped_fit()
    count = len(fit["melting"]) + len(fit["placing"])
    method = (
        f"From the fatty-acid profile alone, against a refinery's NMR curves of {len(fit['fats'])} "
        f"palm and palm kernel fats. The {count} constants and the width of the intervals were "
        "fitted again without each fat in turn. The form of the model was chosen with all of them "
        "in view, so other fats will be further off."
    )
    return FatAccuracy(
        method,
        tuple(FatError(*(row[key] for key in FatError._fields)) for row in fit["fats"]),
        FatError(**fit["overall"]),
    )


def curve_notes(fat: Fat, curve: Curve, method: Method) -> Iterator[Note]:
    """What the curve is, and where it is known to be weak."""
    fit = shipped_fit()
    if method == "equilibrium":
        text = (
            "This is equilibrium in one crystal form, which a real fat seldom reaches. In β′ it is "
            f"{fit['equilibrium_error_points']:.0f} SFC points from the NMR curves of palm and "
            "palm kernel fats on average, and the interval is that of an NMR reading."
        )
        yield Note("equilibrium", text)
    else:
        text = (
            "An estimate of the usual NMR reading. On palm and palm kernel fats, each left out of "
            f"the fit in turn, it was {fit['overall']['left_out_error_points']:.1f} SFC points off "
            "on average."
        )
        yield Note("nmr", text)
        yield from _crystallising_notes(fat, curve)
    if curve.band.widening >= _NOTED_WIDENING:
        text = (
            "The model was checked only on palm and palm kernel fats, unblended and at the default "
            "settings. This fat may be further off, so its interval is drawn wider."
        )
        yield Note("not_compared", text)
    if curve.components < len(fat.mass_percent):
        text = (
            f"The {len(fat.mass_percent):,} TAGs were solved as {curve.components} components, "
            "each minor one counted with the one most like it."
        )
        yield Note("lumped", text)


def _crystallising_notes(fat: Fat, curve: Curve) -> Iterator[Note]:
    if curve.tempered == 1:
        yield Note("tempered", "The fat is taken as tempered into β, as cocoa butter is for NMR.")
    elif curve.tempered:
        text = (
            f"For its TAGs like POS and SOS the fat is taken as {100 * curve.tempered:.0f} % of "
            f"the way from β′ to tempered β, and shown as {FORM_SYMBOLS[curve.form]}. Choose a "
            "form to see either end."
        )
        yield Note("tempered", text)
    if curve.form != "beta_prime" or fat.measured:
        return
    slow = seeds = 0.0
    for tag, percent in fat.mass_percent.items():
        if _is_long_and_straight(tag.sn1) and _is_long_and_straight(tag.sn3):
            slow += percent * bool(tag.sn2.cis_bonds)
        seeds += percent * all(acid.carbons >= 12 and not acid.cis_bonds for acid in tag.acids)
    if slow > _MID_FRACTION_FROM_PERCENT and seeds < _SEEDED_FROM_PERCENT:
        text = (
            "This is the untempered fat, which melts far lower than a tempered one. A fat so rich "
            "in TAGs like POP is usually tempered for NMR: choose the form β for that curve."
        )
        yield Note("slow_to_crystallise", text)
    elif slow > _SLOW_FROM_PERCENT and seeds < _SEEDED_FROM_PERCENT:
        yield Note.with_temperatures(
            "slow_to_crystallise",
            lambda t: (
                "Like palm olein, this fat has few trisaturated TAGs to seed it, and sets slowly. "
                f"Below {t(15)} an NMR reading may be up to 15 points lower, outside the interval."
            ),
        )


def _is_long_and_straight(acid: FattyAcid) -> bool:
    return acid.carbons >= 16 and not acid.cis_bonds
