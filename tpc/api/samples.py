"""From whatever a caller has (a file, a preset's name, amounts, a sample) to samples."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeAlias

from tpc.api.failures import keeps_going, report_failures
from tpc.core.errors import TpcError, nearest
from tpc.fats.presets import PRESET_NAMES, preset, preset_name
from tpc.molecules.mixtures import AcidProfile, Sample, TagMixture
from tpc.tables.laying_out import read_by_layout
from tpc.tables.my_fats import OwnFats, my_fats_or_content
from tpc.tables.options import ReadOptions
from tpc.tables.samples import SAMPLES, sample_from_amounts
from tpc.tables.source import Source


@dataclass(frozen=True, slots=True)
class LoadedSamples:
    """Samples, and lines that say how their source was read."""

    samples: tuple[Sample, ...]
    messages: tuple[str, ...] = ()


OneSource: TypeAlias = Source | Sample | LoadedSamples | Mapping[str, float]
SampleSource: TypeAlias = OneSource | Sequence[OneSource]


def load_samples(source: SampleSource, options: ReadOptions | None = None) -> LoadedSamples:
    """The samples in a file, a preset, a mapping of names to amounts, or a list of these.

    A file comes before a preset of the same name. Samples already loaded pass through.

    >>> [sample.name for sample in load_samples("olive").samples]
    ['olive']
    """
    if isinstance(source, LoadedSamples):
        return source
    if isinstance(source, AcidProfile | TagMixture):
        return LoadedSamples((source,))
    if isinstance(source, Mapping):
        return LoadedSamples((sample_from_amounts("sample", source, options),))
    if isinstance(source, Sequence) and not isinstance(source, str | bytes):
        return _joined([load_samples(item, options) for item in source])
    if isinstance(source, str) and _is_bare_name(source) and not _is_file(source):
        return LoadedSamples((_preset_or_error(source),))
    options = options or ReadOptions()
    found = my_fats_or_content(source, options)
    if isinstance(found, OwnFats):
        return LoadedSamples(found.samples(options), found.lines)
    table = read_by_layout(found, replace(options, keep_going=keeps_going(options)), SAMPLES)
    report_failures(table.failures, survivors=len(table.samples))
    messages = table.summary.lines
    if isinstance(source, str) and preset_name(source):
        messages = (f'"{source}" is read as the file, not the preset of that name.', *messages)
    return LoadedSamples(table.samples, messages)


def _joined(parts: Sequence[LoadedSamples]) -> LoadedSamples:
    if not parts:
        raise TpcError("The list of samples is empty.")
    if not any(part.samples for part in parts):
        raise TpcError("No sample is left to compute.")
    return LoadedSamples(
        tuple(sample for part in parts for sample in part.samples),
        tuple(message for part in parts for message in part.messages),
    )


def _is_bare_name(text: str) -> bool:
    return not any(mark in text for mark in "./\\\n\r")


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:  # too long for a file's name
        return False


def _preset_or_error(name: str) -> AcidProfile:
    if preset_name(name):
        return preset(name)
    guess = nearest(name, PRESET_NAMES)
    hint = f" Did you mean {guess}?" if guess else ""
    raise TpcError(
        f'There is no file or preset "{name}".{hint} `tpc presets` lists the presets '
        "(in Python, tpc.list_presets)."
    )
