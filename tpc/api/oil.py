"""Liquid properties of oils from their fatty-acid profiles."""

from tpc.api.samples import SampleSource, load_samples
from tpc.core.results import Results
from tpc.liquids.conditions import settle
from tpc.liquids.model import Temperature
from tpc.liquids.properties import OilProperties, describe_oil
from tpc.liquids.registry import liquid_model
from tpc.liquids.species import Basis
from tpc.molecules.mixtures import acid_profile
from tpc.tables.options import ReadOptions


def oil_properties(
    source: SampleSource,
    *,
    model: str | None = None,
    temperature_c: Temperature | None = None,
    basis: Basis | None = None,
    options: ReadOptions | None = None,
) -> Results[OilProperties]:
    """The properties of each sample in a file, a preset, amounts by name, or a list of these.

    ``temperature_c`` is a number, or ``"tb"`` for each acid at its boiling point; the default is
    25 °C. ``basis`` defaults to triglycerides where the model and the temperature allow it.

    >>> (papaya,) = oil_properties("papaya", model="alhanif")
    >>> papaya.basis, round(papaya.hildebrand_mpa05, 1)
    ('acids', 18.3)
    """
    conditions = settle(liquid_model(model), basis, temperature_c)
    samples = load_samples(source, options).samples
    return Results(describe_oil(acid_profile(sample), conditions) for sample in samples)
