"""A measured melting point or enthalpy of fusion."""

from dataclasses import dataclass

from tpc.molecules.forms import Form
from tpc.molecules.triglyceride import Triglyceride


@dataclass(frozen=True, slots=True)
class Measurement:
    """One row of measured data. ``form`` is None where the source does not state it.

    A merit is the source's figure of merit for the value: about the number of
    measurements behind it.
    """

    tag: Triglyceride
    form: Form | None
    tm_c: float | None = None
    dh_kj_mol: float | None = None
    tm_merit: float | None = None
    dh_merit: float | None = None
    source: str = ""
