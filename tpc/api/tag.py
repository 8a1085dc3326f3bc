"""Melting properties of one triglyceride."""

from dataclasses import replace

from tpc.api.models import ModelChoice, resolve_model
from tpc.melting.properties import MeltingProperties, predict, predict_reading
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride


def melting_properties(
    tag: str | Triglyceride,
    *,
    model: ModelChoice = None,
    letters: Letters | None = None,
    explain: bool = False,
) -> MeltingProperties:
    """Melting point, enthalpy and entropy of fusion of a TAG's α, β′ and β forms.

    Args:
        tag: A name, such as ``"POS"``, ``"16:0/18:1/18:0"`` or ``"tripalmitin"``, or the molecule.
        model: A model's name, a parameter file or a fit's parameters. The default is ``ordered``.
        letters: ``"common"`` (L is linoleic and E elaidic) or ``"tpc"`` (lauric and erucic).
            Without it a name that settles neither is read as ``"tpc"``, with a warning.
        explain: Whether to add the model's working.

    Returns:
        Tm in °C, ΔH in kJ/mol and J/g, and ΔS in J/(mol·K) for each form, with any published
        measurements. A value that the model cannot give is None, and a note says why.

    Raises:
        BadNameError: The name cannot be read, or is that of something outside the models.

    Example:
        >>> result = melting_properties("POS", model="wesdorp-b")
        >>> result.name, round(result.forms.beta.tm_c, 1)
        ('TG 16:0/18:1(9Z)/18:0', 37.6)

    Reference:
        The result's ``references`` are those of the model used.
    """
    chosen = resolve_model(model)
    if isinstance(tag, Triglyceride):
        result = predict(tag, chosen)
    else:
        result = predict_reading(tag, parse_tag(tag, letters), chosen)
    return replace(result, working=tuple(chosen.working(result.tag))) if explain else result
