"""A table's samples on their way into the composition editor, with nothing lost on the way."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.core.notes import Note
from tpc.molecules.mixtures import AcidProfile, Sample
from tpc.tables.compositions.mixing import MOST_LEFT_OUT_PERCENT, LeftOutError
from tpc.tables.grid import quoted
from tpc.tables.samples import FailedSample, failure_note, read_samples
from tpc.web.samples import ALLOW, GO_ON, NOTE_KEY, Spec, from_rows, spec_of
from tpc.web.uploads import Upload, opened


def imported(upload: Upload, uses_sn2: bool = False) -> dict[str, object]:
    """The samples of a file as rows, those that fail alone, and how the file was read."""
    content, options = opened(upload)
    try:
        table = read_samples(content, replace(options, keep_going=True))
    except LeftOutError as error:
        raise AmbiguousInputError(error.cause, ALLOW, [Choice("yes", GO_ON)]) from None
    conflicts = list(_conflicts(table.samples)) if uses_sn2 else []
    # Where no other sample would be held up, the editor is the place to mend it.
    failures = [*table.failures, *(conflicts if len(conflicts) < len(table.samples) else ())]
    failed = {failure.name for failure in failures}
    missing = [failure_note(failures)] if failures else []
    return {
        "samples": [
            _with_notes(each, missing) for each in table.samples if each.name not in failed
        ],
        "failures": [*map(_failure, failures)],
        "lines": table.summary.lines,
        "notes": [*table.summary.notes, *missing],
    }


def _conflicts(samples: Sequence[Sample]) -> Iterator[FailedSample]:
    """The samples whose sn-2 amounts cannot be placed."""
    # Imported here, since the Oil view has no need of it.
    from tpc.fats.placing import fat_of

    for sample in samples:
        if isinstance(sample, AcidProfile) and sample.sn2_mass_percent:
            try:
                fat_of(sample, None)
            except TpcError as error:
                yield FailedSample(sample.name, error)


def _failure(failure: FailedSample) -> dict[str, object]:
    if not isinstance(failure.error, LeftOutError):
        return {"text": str(failure), "can_go_on": False}
    text = f"{quoted(failure.name)} was not computed. {failure.error.cause}"
    return {"text": text, "can_go_on": True}


def _with_notes(sample: Sample, missing: Sequence[Note]) -> Spec:
    """The rows of a sample that was read, with the notes that they would not raise again."""
    spec = spec_of(sample)
    if sum(part.percent for part in sample.left_out) > MOST_LEFT_OUT_PERCENT:
        spec["options"][ALLOW] = "yes"
    again: tuple[Note, ...] = ()
    # Rows that cannot be used get their error in the editor, where they can be mended.
    with suppress(TpcError):
        again = from_rows(sample.name, spec).notes
    # What was left out has become rows, whose note may differ in its labels and its rounding.
    restated = [note for note in sample.notes if note.code == "left_out"][: bool(sample.left_out)]
    own = (n for n in sample.notes if n not in (*again, *restated) and n.code != "sample_failed")
    for number, note in enumerate((*missing, *own), start=1):
        spec["options"][f"{NOTE_KEY}{number}"] = f"{note.code}:{note.text}"
    return spec
