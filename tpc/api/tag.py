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
    """Tm, ΔH and ΔS of a TAG's α, β′ and β forms. ``explain`` adds the model's working.

    Raises ``BadNameError`` for a name that cannot be read.

    >>> result = melting_properties("POS", model="wesdorp-b")
    >>> result.name, round(result.forms.beta.tm_c, 1)
    ('TG 16:0/18:1(9Z)/18:0', 37.6)
    """
    chosen = resolve_model(model)
    if isinstance(tag, Triglyceride):
        result = predict(tag, chosen)
    else:
        result = predict_reading(tag, parse_tag(tag, letters), chosen)
    return replace(result, working=tuple(chosen.working(result.tag))) if explain else result
