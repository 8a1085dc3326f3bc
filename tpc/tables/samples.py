"""Samples of fat from a table: fatty-acid profiles, or compositions in triglycerides."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from tpc.core.errors import AmbiguousInputError, Choice, TpcError
from tpc.molecules.mixtures import Sample
from tpc.tables.cells.headings import Position, basis_of_caption
from tpc.tables.cells.labels import read_labels
from tpc.tables.cells.numbers import Stored, is_whole
from tpc.tables.cells.recognising import NameKind, evidence
from tpc.tables.compositions.decimal_mark import settle_decimal_mark
from tpc.tables.compositions.lettered_acids import acids_by_letter, with_acids_spelt_out
from tpc.tables.compositions.mixing import Profile, profile_of, sample_of
from tpc.tables.compositions.samples_in_columns import series_in_columns
from tpc.tables.compositions.samples_in_rows import series_in_rows
from tpc.tables.compositions.series import Entry, Reading, Series, Tally
from tpc.tables.compositions.tallying import tally
from tpc.tables.formats.sheets import read_table
from tpc.tables.grid import NoTableError, Sheet, quoted
from tpc.tables.layout.letter_choice import FileLetters, declared_letters, file_letters
from tpc.tables.layout.names import HEAD_ROWS, NamesDown, find_names
from tpc.tables.options import Amounts, ReadOptions
from tpc.tables.source import Source
from tpc.tables.summary import Account, Summary, TableKind

_BASIS_CHOICES = (Choice("mass", "amounts by mass"), Choice("mole", "amounts by mole"))


@dataclass(frozen=True, slots=True)
class SampleTable:
    """The samples in a table, and what was understood of it."""

    samples: tuple[Sample, ...]
    summary: Summary


def read_samples(source: Source, options: ReadOptions | None = None) -> SampleTable:
    """Read the samples of a file or of pasted text, however the table is laid out.

    >>> (olive,) = read_samples("Fatty acid;Olive\\nC16:0;12,5\\nC18:1;87,5\\nTotal;100").samples
    >>> olive.name, {acid.shorthand: share for acid, share in olive.mass_percent.items()}
    ('Olive', {'16:0': 12.5, '18:1(9Z)': 87.5})
    """
    return read_table(source, options or ReadOptions(), _read_sheet)


def sample_from_amounts(
    name: str,
    amounts: Mapping[str, float | str],
    options: ReadOptions | None = None,
    *,
    sn2: Mapping[str, float | str] | None = None,
) -> Sample:
    """A sample from names and amounts, under the same rules as the rows of a file."""
    options = options or ReadOptions()
    spelt = acids_by_letter([str(label) for label in amounts], options.letters)
    amounts, sn2 = ({spelt.get(k, k): v for k, v in each.items()} for each in (amounts, sn2 or {}))
    given: dict[Position, Mapping[str, float | str]] = {"all": amounts, "sn-2": sn2}
    series = [
        Series(name, position, None, [_entry(position, *row) for row in enumerate(rows.items(), 1)])
        for position, rows in given.items()
        if rows or position == "all"
    ]
    lead = sum(evidence(str(label), "tag") - evidence(str(label), "acid") for label in amounts)
    kind: NameKind = "tag" if lead > 0 else "acid"
    sheet = Sheet(name, "", lambda: iter(()))
    return _Samples(sheet, kind, options, Account(sheet)).build(series, [], [])[0]


def _entry(position: Position, number: int, item: tuple[str, float | str]) -> Entry:
    label, amount = item
    if amount != amount:
        raise TpcError(f"The amount of {quoted(label)} is not a number.")
    text = amount.strip() if isinstance(amount, str) else Stored(amount)
    where = f"row {number}" if position == "all" else f"{position} row {number}"
    return Entry(where, str(label).strip(), text)


def _read_sheet(sheet: Sheet, options: ReadOptions) -> SampleTable:
    account = Account(sheet)
    rows = with_acids_spelt_out(list(sheet.rows()), options.letters, account)
    names = find_names(rows[:HEAD_ROWS], options.name_column)
    if names is None:
        raise NoTableError(
            f"Found no names of fatty acids or triglycerides in {sheet.origin}, which starts with "
            f"{quoted(' '.join(rows[0].cells))}. Write names such as C18:1, oleic acid or POP."
        )
    if isinstance(names, NamesDown):
        series, captions = series_in_columns(sheet, rows, names, options, account)
    else:
        series, captions = series_in_rows(rows, names, options, account)
    if not series:
        raise NoTableError(f"Found names in {sheet.origin}, but no amounts.")
    options = replace(options, letters=options.letters or declared_letters(captions))
    context = (text for row in rows for text in row.cells)
    samples = _Samples(sheet, names.kind, options, account).build(series, captions, context)
    kind: TableKind = "tag_composition" if names.kind == "tag" else "acid_profile"
    return SampleTable(samples, account.summary(kind))


@dataclass(frozen=True, slots=True)
class _Samples:
    """The steps from series to samples, which share a file's choices and its account."""

    sheet: Sheet
    kind: NameKind
    options: ReadOptions
    account: Account

    def build(
        self, series: Sequence[Series], captions: Sequence[str], context: Iterable[str]
    ) -> tuple[Sample, ...]:
        reading = self._reading(series, context)
        samples = []
        groups = _by_sample(series, self.sheet.name)
        for name, group in groups.items():
            tallies = {each.position: self._tally(name, each, reading) for each in group}
            if len(groups) > 1 and not any(p.amount for t in tallies.values() for p in t.parts):
                self.account.skip("sample", name, "empty")
                continue
            if len(groups) > 1 and set(tallies) == {"sn-2"}:
                self.account.skip("sample", name, "having only an sn-2 profile")
                continue
            profiles = {
                each.position: self._profile(name, tallies[each.position], each, group, captions)
                for each in group
                if each.position == "all" or any(p.amount for p in tallies[each.position].parts)
            }
            sample = sample_of(name, self.kind, profiles, tallies.get("all"))
            if doubt := reading.letters.doubt:
                sample = replace(sample, notes=(doubt, *sample.notes))
            samples.append(sample)
        if not samples:
            raise TpcError(f"No sample in {self.sheet.origin} has amounts for the whole fat.")
        return tuple(samples)

    def _reading(self, series: Sequence[Series], context: Iterable[str]) -> Reading:
        options, names, amounts = self.options, [], []
        for each in series:
            texts = [entry.label for entry in each.entries]
            labels = read_labels(texts, self.kind, options.letters, options.ignore)
            names += [name for label in labels for name in label.names]
            rows = zip(each.entries, labels, strict=True)
            amounts.append([e.text for e, label in rows if e.label and label.role != "skipped"])
        letters = FileLetters()
        if self.kind == "tag":
            letters = file_letters(names, options.letters, self.account)
        decimal = options.decimal or settle_decimal_mark(amounts, context, self.sheet.separator)
        if decimal:
            self.account.say(f"Decimal mark: {decimal}.")
        return Reading(self.kind, letters, decimal, options.ignore)

    def _tally(self, name: str, series: Series, reading: Reading) -> Tally:
        found = tally(series.entries, reading)
        for entry, why in found.skipped:
            reason = why if entry.text else "text"
            if entry.label or entry.text:
                self.account.skip(entry.where.split(",")[0], entry.label, reason)
        for entry in found.absent:
            self.account.skip(entry.where, entry.label, "absent, a trace or blank")
        counts = Counter(part.label.molecules for part in found.parts if part.label.molecules)
        repeated = sum(count > 1 for count in counts.values())
        total = sum(part.amount for part in found.parts)
        if repeated >= max(2, 0.6 * len(counts)) and not is_whole(total):
            raise TpcError(
                f"Most names in {quoted(name)} occur more than once, as in several samples. "
                "Give each sample its own column, or add a column that names the sample."
            )
        return found

    def _profile(
        self,
        name: str,
        found: Tally,
        series: Series,
        group: Sequence[Series],
        captions: Sequence[str],
    ) -> Profile:
        whole = next((each.basis for each in group if each.position == "all"), None)
        basis = self.options.amounts or series.basis or whole or _caption_basis(captions)
        self.account.say(f"Amounts are taken as by {basis}.")
        return profile_of(name, found, basis, allow_left_out=self.options.allow_left_out)


def _caption_basis(captions: Sequence[str]) -> Amounts:
    bases = {basis for caption in captions for basis in basis_of_caption(caption)}
    if len(bases) > 1:
        cause = "The table mentions amounts both by mass and by mole."
        raise AmbiguousInputError(cause, "amounts", _BASIS_CHOICES)
    return bases.pop() if bases else "mass"


def _by_sample(series: Sequence[Series], fallback: str) -> dict[str, list[Series]]:
    """Series under distinct sample names. A position without a name joins its neighbour."""
    groups: dict[str, list[Series]] = {}
    latest: dict[str, str] = {}
    counts: Counter[str] = Counter()
    owner = next((each.sample for each in series if each.position == "all"), "")
    for each in series:
        owner = each.sample if each.sample or each.position == "all" else owner
        name = latest.get(owner)
        if name is None or any(other.position == each.position for other in groups[name]):
            name = stem = owner or fallback
            while name in groups:
                counts[stem] += 1
                name = f"{stem} ({counts[stem] + 1})"
            latest[owner] = name
        groups.setdefault(name, []).append(each)
    return groups
