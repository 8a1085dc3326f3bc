"""The olein and the stearin of a fat, as dry fractionation gives them."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from tpc.core.errors import TpcError, unknown_choice
from tpc.core.notes import Note
from tpc.core.progress import finish
from tpc.fats.anchoring import anchored
from tpc.fats.curves import curve_of
from tpc.fats.fat import Fat
from tpc.fats.formulating import TREATMENTS, notes_after, renamed
from tpc.fats.kinds import leading_kinds
from tpc.fats.placing import with_kinds_judged
from tpc.fats.temperatures import LOWEST_C, check_temperatures
from tpc.melting.registry import get_model
from tpc.molecules.mixtures import scaled_to
from tpc.molecules.triglyceride import Triglyceride

Treatment: TypeAlias = Callable[[Fat], Fat]

# The share of a filter cake that is oil. With it, palm oil cut at 22 °C gives a stearin with the
# trade's iodine value of 35.
HELD_OIL_PERCENT = 45.0

_IODINE_G_MOL = 253.809
# A fraction of less than this share of the fat cannot be filtered off.
_LEAST_YIELD_PERCENT = 0.5
_STEP_K = 1.0

_NUMBER = r"\d+(?:\.\d+)?"
_SPELLING = re.compile(
    rf"(olein|stearin)@(?:iv({_NUMBER})|(-?{_NUMBER}))(?:/oil({_NUMBER}))?", re.IGNORECASE
)


def treatment_named(text: str) -> Treatment | None:
    """The treatment that ``text`` spells, if any.

    It is ``hydrogenated``, ``interesterified``, or a fraction: ``olein@20`` is cut at 20 °C,
    ``stearin@iv35`` to that iodine value, and ``stearin@20/oil30`` holds 30 % of oil.
    """
    if text in TREATMENTS:
        return TREATMENTS[text]
    if not (match := _SPELLING.fullmatch(text)):
        if text.lower().partition("@")[0] in ("olein", "stearin"):
            raise TpcError(
                f'"{text}" does not say where to cut the fat. Write olein@20 for a temperature in '
                "°C, or stearin@iv35 for an iodine value."
            )
        return None
    iodine_value, at_c, oil = (None if x is None else float(x) for x in match.groups()[1:])
    return partial(
        _fraction,
        part=match[1].lower(),
        at_c=at_c or 0.0,
        iodine_value=iodine_value,
        held_oil_percent=HELD_OIL_PERCENT if oil is None else oil,
    )


def treatment_of(text: str) -> Treatment:
    """The same, where ``text`` must be a treatment."""
    if (treatment := treatment_named(text)) is None:
        raise unknown_choice("treatment", text, [*TREATMENTS, "olein@20", "stearin@iv35"])
    return treatment


def _fraction(
    fat: Fat,
    part: str,
    *,
    at_c: float,
    iodine_value: float | None,
    held_oil_percent: float,
) -> Fat:
    """One fraction, cut where it has that iodine value, or else at the temperature."""
    if not 0 <= held_oil_percent < 100:
        raise TpcError(f"A stearin holds from 0 to under 100 % of oil, not {held_oil_percent:g}.")
    press = _Press(fat, part, held_oil_percent)
    if iodine_value is not None:
        t_c, label = press.cut_for(iodine_value), f"IV {iodine_value:g}"
    else:
        check_temperatures([at_c])
        t_c, label = at_c, f"{at_c:g} °C"
    masses = press.masses(t_c)
    if masses is None:
        raise TpcError(press.why_not(t_c))
    note = Note.with_temperatures(
        "fraction",
        lambda t: (
            f"The {part} of {fat.name}, cut at {t(t_c, 1)}: {sum(masses):.0f} % of the fat, with "
            f"an iodine value of {press.iodine_value(masses):.1f}. The stearin is taken to hold "
            f"{held_oil_percent:g} % of oil. A real plant's yield depends on its cooling and press."
        ),
    )
    rivals = {
        lean: replace(rival, mass_percent=_kept(rival, theirs))
        for lean, rival in fat.rivals.items()
        if (theirs := _Press(rival, part, held_oil_percent).masses(t_c))
    }
    notes = (*notes_after("fractionation", fat), note)
    name = f"{renamed(f'{part} of', fat)} ({label})"
    cut = Fat(name, _kept(fat, masses), fat.rule, fat.form, notes, rivals=rivals)
    # A fraction of a blend is still a blend, which its profile alone would not show.
    return (
        replace(cut, kinds=fat.kinds)
        if len(leading_kinds(fat.kinds)) > 1
        else with_kinds_judged(cut)
    )


def _kept(fat: Fat, masses: list[float]) -> dict[Triglyceride, float]:
    pairs = zip(fat.mass_percent, masses, strict=True)
    return scaled_to(100, {tag: mass for tag, mass in pairs if mass > 0})


class _Press:
    """Filters one fat at any temperature. The cake is the crystals and the oil between them."""

    def __init__(self, fat: Fat, part: str, held_oil_percent: float) -> None:
        self._fat, self._part, self._held = fat, part, held_oil_percent / 100
        model = get_model()
        self._curve = curve_of(finish(anchored(fat, None, "nmr", model)), None, "nmr", model)
        self._iodine = [
            100 * _IODINE_G_MOL * sum(len(a.double_bonds) for a in tag.acids) / tag.molar_mass_g_mol
            for tag in fat.mass_percent
        ]

    def masses(self, t_c: float) -> list[float] | None:
        """Grams of each TAG in the fraction, from 100 g; None where the fat cannot be parted."""
        whole = list(self._fat.mass_percent.values())
        shares = self._curve.solid_shares(self._fat.mass_percent, t_c)
        liquid = [mass * (1 - share) for mass, share in zip(whole, shares, strict=True)]
        cake = (100 - sum(liquid)) / (1 - self._held)
        if not _LEAST_YIELD_PERCENT <= cake <= 100 - _LEAST_YIELD_PERCENT:
            return None
        olein = [mass * (100 - cake) / sum(liquid) for mass in liquid]
        if self._part == "olein":
            return olein
        return [mass - drained for mass, drained in zip(whole, olein, strict=True)]

    def iodine_value(self, masses: list[float]) -> float:
        return sum(m * value for m, value in zip(masses, self._iodine, strict=True)) / sum(masses)

    def why_not(self, t_c: float) -> str:
        percent = self._curve.solid_percent(t_c)
        state = f"{self._fat.name} is {percent:.0f} % solid at {t_c:g} °C"
        if percent < 100 * (1 - self._held) / 2:
            return f"{state}, so there is no stearin to filter off. Cut it colder."
        return (
            f"{state}, and a stearin that holds {100 * self._held:g} % of oil would leave no "
            "olein. Cut it warmer, or let the stearin hold less oil."
        )

    def cut_for(self, wanted: float) -> float:
        """The warmest cut whose fraction has this iodine value."""
        t_c, seen = finish(self._curve.clear_point_c()), dict[float, float]()
        while (t_c := t_c - _STEP_K) >= LOWEST_C:
            if (masses := self.masses(t_c)) is not None:
                seen[t_c] = value = self.iodine_value(masses)
                if (seen.get(t_c + _STEP_K, value) - wanted) * (value - wanted) < 0:
                    return self._between(t_c, t_c + _STEP_K, wanted, value > wanted)
            elif seen:
                break
        if not seen:
            raise TpcError(f"{self._fat.name} sets all at once, so it cannot be fractionated.")
        raise TpcError(
            f"One cut of {self._fat.name} gives its {self._part} an iodine value from "
            f"{min(seen.values()):.1f} to {max(seen.values()):.1f}, not {wanted:g}. To go further, "
            "fractionate a fraction again."
        )

    def _between(self, cold: float, warm: float, wanted: float, cold_is_over: bool) -> float:
        while warm - cold > 1e-3:
            middle = (cold + warm) / 2
            masses = self.masses(middle)
            assert masses is not None, "a fat that parts at both ends parts between them"
            is_over = self.iodine_value(masses) > wanted
            cold, warm = (middle, warm) if is_over == cold_is_over else (cold, middle)
        return (cold + warm) / 2
