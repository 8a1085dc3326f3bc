"""Samples of fat from a table: fatty-acid profiles, or compositions in triglycerides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.molecules.mixtures import Sample
from tpc.tables.cells.letter_choice import file_letters
from tpc.tables.cells.lettered_acids import acids_by_letter
from tpc.tables.compositions.checks import (
    check_block,
    check_one_sample,
    check_one_unit,
    check_traces,
)
from tpc.tables.compositions.mixing import profile_of, sample_of
from tpc.tables.compositions.series import Series, by_sample, series_of
from tpc.tables.compositions.suspicions import totals_apart, unmarked_standard
from tpc.tables.compositions.tallying import Reading, Tally, tally
from tpc.tables.grid import NoTableError, Sheet, quoted
from tpc.tables.guessing.samples import guess_amounts, guess_samples
from tpc.tables.laying_out import Reader, read_by_layout
from tpc.tables.layout.accounting import account_for
from tpc.tables.layout.value import POSITION_OF, Layout
from tpc.tables.layout.words import WHY_WORDS
from tpc.tables.options import ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary, listing


class FailedSample(NamedTuple):
    """A sample that could not be read or computed, while others could."""

    name: str
    error: TpcError

    def __str__(self) -> str:
        return f"{quoted(self.name)} was not computed. {self.error}"


@dataclass(frozen=True, slots=True)
class SampleTable:
    """The samples in a table, what was understood of it, and the samples that failed.

    Only under ``keep_going`` are there ``failures``, and then ``SAMPLES`` may give no sample.
    """

    samples: tuple[Sample, ...]
    summary: Summary
    failures: tuple[FailedSample, ...] = ()


def read_samples(source: Source, options: ReadOptions | None = None) -> SampleTable:
    """Read the samples of a file or of pasted text, however the table is laid out.

    >>> (olive,) = read_samples("Fatty acid;Olive\\nC16:0;12,5\\nC18:1;87,5\\nTotal;100").samples
    >>> olive.name, {acid.shorthand: share for acid, share in olive.mass_percent.items()}
    ('Olive', {'16:0': 12.5, '18:1(9Z)': 87.5})
    """
    table = read_by_layout(source, options or ReadOptions(), SAMPLES)
    if not table.samples:
        raise table.failures[0].error
    return table


def sample_from_amounts(
    name: str,
    amounts: Mapping[str, float | str],
    options: ReadOptions | None = None,
    *,
    sn2: Mapping[str, float | str] | None = None,
) -> Sample:
    """A sample from names and amounts, under the same rules as the rows of a file."""
    options = options or ReadOptions()
    sheet, layout = guess_amounts(name, amounts, sn2 or {}, options)
    return _apply(sheet, layout, replace(options, keep_going=False)).samples[0]


def failure_note(failures: Sequence[FailedSample]) -> Note:
    """The note by which a result shows that other samples of its source are missing."""
    names = listing(quoted(failure.name) for failure in failures)
    return Note("sample_failed", f"Of the samples given, {names} could not be computed.")


def _apply(sheet: Sheet, layout: Layout, options: ReadOptions) -> SampleTable:
    rows = list(sheet.rows())
    if not any(block.having(*POSITION_OF) for block in layout.blocks):
        raise NoTableError("No column is marked as amounts.")
    for block in layout.blocks:
        check_block(sheet, layout, block, rows)
    account = account_for(sheet, layout, rows)
    series = series_of(layout, rows)
    reading = _reading(layout, series, account)
    groups = by_sample(series, sheet.name)
    builder = _Builder(layout, reading, options, account, len(groups) == 1, {})
    samples, failures = [], []
    for name, group in groups.items():
        try:
            if sample := builder.sample(name, group):
                samples.append(sample)
        except TpcError as error:
            if not options.keep_going:
                raise
            failures.append(FailedSample(name, error))
    if not (samples or failures):
        raise TpcError(f"No sample in {sheet.origin} has amounts for the whole fat.")
    notes = (*account.notes, *([failure_note(failures)] if failures else []))
    apart = totals_apart(builder.totals, layout, rows)
    noted = tuple(
        replace(s, notes=(*notes, *apart.get(s.name, ()), *unmarked_standard(s), *s.notes))
        for s in samples
    )
    return SampleTable(noted, account.summary(layout.kind), tuple(failures))


def _reading(layout: Layout, series: Sequence[Series], account: Account) -> Reading:
    reading = Reading(layout.name_kind, layout.letters, layout.decimal, layout.ignore)
    labels = dict.fromkeys(e.label for each in series for e in each.entries if not e.is_other)
    if layout.decimal:
        account.say(f"Decimal mark: {layout.decimal}.")
    if layout.kind == "acid_profile":
        if spelt := acids_by_letter(labels, layout.letters):
            account.say(f"Letters: {', '.join(f'{k} is {code}' for k, code in spelt.items())}.")
        return replace(reading, spelt=spelt)
    names = [name for label in labels for name in reading.label(label).names]
    return replace(reading, letters=file_letters(names, layout.letters, account).scheme)


class _Builder(NamedTuple):
    """The steps from series to a sample, which share a file's choices and its account."""

    layout: Layout
    reading: Reading
    options: ReadOptions
    account: Account
    is_alone: bool
    totals: dict[str, float]

    def sample(self, name: str, group: Sequence[Series]) -> Sample | None:
        """The sample, or None for one among several that has no amounts."""
        tallies = {each.position: self._tally(name, each) for each in group}
        if not self.is_alone and not any(found.total for found in tallies.values()):
            self.account.skip("sample", name, "empty")
            return None
        if not self.is_alone and set(tallies) == {"sn-2"}:
            text = (
                f"The sn-2 amounts of {quoted(name)} were not used: it has none for the whole fat."
            )
            self.account.warn(Note("numbers_unused", text))
            return None
        if "all" in tallies:
            self.totals[name] = tallies["all"].total
        whole = next((each.basis for each in group if each.position == "all"), None)
        profiles = {}
        for each in group:
            found, basis = tallies[each.position], each.basis or whole or self.layout.amounts
            if each.position == "all" or found.total:
                self.account.say(f"Amounts are taken as by {basis or 'mass'}.")
                profiles[each.position] = profile_of(
                    name, found, basis or "mass", allow_left_out=self.options.allow_left_out
                )
        return sample_of(name, self.reading.kind, profiles, tallies.get("all"))

    def _tally(self, name: str, series: Series) -> Tally:
        found = tally(series.entries, self.reading)
        is_down = self.layout.orientation == "down"
        for entry, why in found.skipped:
            if entry.label or entry.text:
                reason = WHY_WORDS[why if entry.text else "text"]
                self.account.skip(f"row {entry.row}" if is_down else "column", entry.label, reason)
        for entry in found.absent:
            self.account.skip(entry.where, entry.label, "absent, a trace or blank")
        check_one_sample(name, found)
        check_traces(found)
        check_one_unit(part.entry.label for part in found.parts if part.amount)
        return found


SAMPLES = Reader(("acid_profile", "tag_composition"), guess_samples, _apply)
