"""Liquid properties of oils, and of pure triglycerides."""

import os
from collections.abc import Iterator
from typing import TypeAlias

from tpc.api.failures import each_alone
from tpc.api.samples import LoadedSamples, SampleSource, load_samples
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.core.results import Results
from tpc.fats.rough_melting import rough_melting
from tpc.liquids.caveats import acids_liquid_above_c, solid_note
from tpc.liquids.conditions import Conditions, settle
from tpc.liquids.curves import OilCurve, curve_conditions, curve_key, curve_of
from tpc.liquids.describing import describe_oil, oil_liquid
from tpc.liquids.model import Temperature
from tpc.liquids.properties import OilProperties
from tpc.liquids.registry import liquid_model
from tpc.liquids.species import Basis
from tpc.molecules.mixtures import Sample, TagMixture
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride
from tpc.tables.options import ReadOptions

OilSource: TypeAlias = SampleSource | Triglyceride


def oil_properties(
    source: OilSource,
    *,
    model: str | None = None,
    temperature_c: Temperature | None = None,
    basis: Basis | None = None,
    options: ReadOptions | None = None,
) -> Results[OilProperties]:
    """Density, viscosity, heat capacity, solubility parameters and more, of oils as liquids.

    Args:
        source: A file, a preset, amounts by name, a DataFrame, an earlier result, one
            triglyceride's name, a treated fat such as ``olein@20:palm``, or a list of these.
        model: The liquid model. By default ``"best"``.
        temperature_c: In °C, or ``"tb"`` for each acid at its boiling point. By default 25.
        basis: ``"triglycerides"`` or ``"acids"``. By default the first, where the model and the
            temperature allow it.
        options: How to read a file.

    Returns:
        One result for each sample. Its ``methods`` give each property's method, range and tested
        error, and a note says when the fat would not be liquid.

    Raises:
        TpcError: For a source that cannot be read, or a temperature out of the model's range.

    Example:
        >>> (trilaurin,) = oil_properties("trilaurin", temperature_c=60)
        >>> round(trilaurin.viscosity_mpa_s, 1)
        13.7

    Reference:
        Alhanif, Kumoro and Wardhani (2022); Rabelo et al. (2000), doi:10.1007/s11746-000-0197-z;
        Zong, Ramanathan and Chen, Ind. Eng. Chem. Res. 49, 876 (2010); Marrero and Gani, Fluid
        Phase Equilib. 183-184, 183 (2001).
    """
    conditions = settle(liquid_model(model), basis, temperature_c)
    samples = load_oils(source, options).samples

    def described(sample: Sample) -> OilProperties:
        return describe_oil(sample, conditions, _state_notes(sample, conditions))

    return Results(each_alone(samples, described, options))


def oil_curves(
    source: OilSource,
    property: str = "viscosity",
    *,
    model: str | None = None,
    basis: Basis | None = None,
    options: ReadOptions | None = None,
) -> Results[OilCurve]:
    """One property of oils against temperature, every 10 K over its method's range.

    Args:
        source: As for ``oil_properties``.
        property: ``viscosity``, ``kinematic-viscosity``, ``density``, ``molar-volume``,
            ``heat-capacity``, ``refractive-index``, ``vapour-pressure``,
            ``gross-heat-of-combustion``, ``net-heat-of-combustion`` or ``dhvap``; or its key.
        model: The liquid model. By default ``"best"``.
        basis: ``"triglycerides"`` or ``"acids"``. By default the first, except for ``dhvap``.
        options: How to read a file.

    Returns:
        One curve for each sample, in the unit that ``oil_properties`` has for the property.

    Raises:
        TpcError: If the model does not give that property of the sample.

    Example:
        >>> (palm,) = oil_curves("palm", "viscosity")
        >>> [(point.t_c, point.liquid) for point in palm.points[2:8:4]]
        [(20.0, False), (60.0, True)]

    Reference:
        As for ``oil_properties``.
    """
    key = curve_key(property)
    conditions = curve_conditions(key, liquid_model(model), basis)
    samples = load_oils(source, options).samples

    def curve(sample: Sample) -> OilCurve:
        return curve_of(sample, key, conditions, _liquid_above_c(sample, conditions))

    return Results(each_alone(samples, curve, options))


def load_oils(source: OilSource, options: ReadOptions | None = None) -> LoadedSamples:
    """As ``load_samples``, but a name may also be a treated fat or a triglyceride."""
    if (
        isinstance(source, list | tuple)
        and source
        and any(isinstance(s, str | Triglyceride) for s in source)
    ):
        return load_samples([load_oils(each, options) for each in source])
    if isinstance(source, Triglyceride):
        return LoadedSamples((TagMixture(source.name, {source.canonical(): 100.0}),))
    if isinstance(source, str) and ":" in source and (treated := _treated(source, options)):
        return treated
    try:
        return load_samples(source, options)
    except TpcError as error:
        if not isinstance(source, str) or "\n" in source or os.path.exists(source):  # noqa: PTH110
            raise
        try:
            reading = parse_tag(source, letters=options.letters if options else None)
        except UnsupportedNameError as unsupported:
            raise unsupported from None
        except BadNameError:
            raise error from None
    tag = TagMixture(source, {reading.tag.canonical(): 100.0}, notes=reading.notes)
    return LoadedSamples((tag,), (f'"{source}" is read as the triglyceride {reading.tag.name}.',))


def _treated(text: str, options: ReadOptions | None) -> LoadedSamples | None:
    """The fats that a text such as ``olein@20:palm`` names, if it starts with a treatment."""
    # Imported here: only a treated fat needs the solver.
    from tpc.api.composition import load_fats, split_treatment

    if not split_treatment(text):
        return None
    fats = load_fats(text, None, options)
    return LoadedSamples(tuple(TagMixture(f.name, f.mass_percent, notes=f.notes) for f in fats))


def _state_notes(sample: Sample, conditions: Conditions) -> Iterator[Note]:
    """Free acids have measured melting points, and get their note with their properties."""
    t_c = conditions.temperature
    if conditions.basis == "acids" or t_c == "tb":
        return
    melting = rough_melting(sample)
    if melting is None:
        yield solid_note(t_c, sure=False)
    elif t_c < melting.high_c:
        yield solid_note(t_c, sure=t_c < melting.low_c)


def _liquid_above_c(sample: Sample, conditions: Conditions) -> float | None:
    if conditions.basis == "acids":
        return acids_liquid_above_c(oil_liquid(sample, conditions))
    melting = rough_melting(sample)
    return melting.high_c if melting else None
