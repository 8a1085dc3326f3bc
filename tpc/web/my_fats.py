"""My fats in the page: from their workbook to the browser's store and back, and on to fats."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TypedDict

from tpc.api.my_fats import MyFats, my_fats
from tpc.core.errors import TpcError
from tpc.fats.fat import Fat, with_measured
from tpc.fats.fractions import treatment_of
from tpc.fats.placing import fat_of
from tpc.molecules.mixtures import Points, Sample
from tpc.reports.my_fats import my_fats_report
from tpc.tables.options import ReadOptions
from tpc.tables.own_fat import OwnFat, sample_of
from tpc.tables.report import Report
from tpc.web.address import number
from tpc.web.samples import Spec, samples_of, spec_of
from tpc.web.uploads import Upload, opened

_DOUBTS = "Note on the reading"


class Entry(TypedDict):
    """One stored fat. ``cells`` are its record; ``spec`` and ``price`` follow from them."""

    name: str
    cells: list[list[str]]
    spec: Spec
    price: float | None


def read(upload: Upload | None = None) -> dict[str, object]:
    """The entries of a workbook, or of the example, and lines that say how it was read."""
    content, options = opened(upload) if upload else (None, None)
    book = my_fats(content, options=options)
    answers = (("Letters", options.letters), ("Amounts", options.amounts)) if options else ()
    entries = []
    for own, sample in zip(book.fats, book.samples, strict=True):
        # The answer to a question has to outlast this upload.
        stated = {label.lower() for label, _ in own.cells}
        added = [
            (label, answer) for label, answer in answers if answer and label.lower() not in stated
        ]
        entries.append(_entry(replace(own, cells=(*own.cells, *added)), sample))
    return {"fats": entries, "lines": book.messages if upload else ()}


def kept(spec: Spec, previous: Sequence[Entry] = ()) -> Entry:
    """A sample of the composition editor, with its measured curve, as an entry.

    The editor has no prices or remarks, so it keeps those of a ``previous`` entry of its name.
    """
    options = spec.get("options", {})
    if options.get("treat"):
        raise TpcError("My fats holds fats as they are bought. Take the treatment off first.")
    if options.get("sn1"):
        raise TpcError(
            "My fats holds no sn-1 and sn-3 profiles. Change a row of the composition to drop "
            "them first."
        )
    (sample,) = samples_of([spec])
    rows = spec.get("rows", [])
    settings = {
        "Preset": None if rows else spec["name"],
        "Rule": options.get("place") or options.get("rule"),
        "Form": options.get("form"),
        "Letters": options.get("letters"),
    }
    namesakes = [_own(old) for old in previous if old["name"].lower() == sample.name.lower()]
    cells = [cell for old in namesakes for cell in (*old.of_role("remark"), *old.of_role("price"))]
    doubts = " ".join(note.text for note in sample.notes if note.level == "warning")
    if doubts:
        cells = [*(cell for cell in cells if cell[0] != _DOUBTS), (_DOUBTS, doubts)]
    cells += [(label, str(text)) for label, text in settings.items() if text]
    for lead, column in (("", 1), ("sn-2 ", 2)):
        filled = (row for row in rows if row[column].strip())
        cells += [(lead + row[0].strip(), row[column].strip().replace(",", ".")) for row in filled]
    points = points_from(options.get("sfc", ""))
    cells += [(f"SFC at {t_c:g} °C", f"{percent:g}") for t_c, percent in points]
    own = OwnFat(sample.name, tuple(cells))
    return _entry(own, sample_of(own, ReadOptions()))


def report(fats: Sequence[Entry] | None = None) -> Report:
    """The workbook of these entries, or the example."""
    if fats is None:
        return my_fats_report(my_fats())
    # Unchecked, so that a fat which a later release refuses can still be taken out and mended.
    return my_fats_report(MyFats((), (), tuple(map(_own, fats))))


def fat_from(spec: Spec, entry: Entry | None = None) -> Fat:
    """A sample of the page, or a stored fat, anchored and treated as the spec's options say.

    These are ``place``, a rule; ``sfc``, a measured curve such as ``10=52,20=25``; ``treat``,
    treatments joined by commas; and ``sfc_treated``, a curve measured after those. The fat is
    kept, and with it every adjustment fitted to its curve.
    """
    return _fat_from(json.dumps([spec, entry], sort_keys=True))


@lru_cache(maxsize=16)
def _fat_from(text: str) -> Fat:
    spec, entry = json.loads(text)
    options = spec.get("options", {})
    sample = sample_of(_own(entry), ReadOptions()) if entry else samples_of([spec])[0]
    fat = with_measured(fat_of(sample, options.get("place")), points_from(options.get("sfc", "")))
    for name in filter(None, options.get("treat", "").split(",")):
        fat = treatment_of(name)(fat)
    return with_measured(fat, points_from(options.get("sfc_treated", "")))


def points_from(text: str) -> Points:
    """The curve in a spec's option ``sfc``.

    >>> points_from("10=52,20=25.5")
    ((10.0, 52.0), (20.0, 25.5))
    """
    pairs = (pair.partition("=") for pair in text.split(",") if pair)
    return tuple((number(t_c), number(percent)) for t_c, _, percent in pairs)


def _own(entry: Entry) -> OwnFat:
    return OwnFat(entry["name"], tuple((label, text) for label, text in entry["cells"]))


def _entry(own: OwnFat, sample: Sample) -> Entry:
    spec = spec_of(sample)
    if curve := ",".join(f"{t_c:g}={percent:g}" for t_c, percent in sample.measured_sfc):
        spec["options"] = {**spec.get("options", {}), "sfc": curve}
    return Entry(name=own.name, cells=[*map(list, own.cells)], spec=spec, price=sample.price)
