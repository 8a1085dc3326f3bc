"""Small tables built in the test, and samples as plain dicts."""

import io

import openpyxl
import pytest

from tpc.molecules.acid import FattyAcid
from tpc.molecules.letters import short_name
from tpc.tables.options import ReadOptions
from tpc.tables.samples import read_samples

P, S, O, L = "16:0", "18:0", "18:1(9Z)", "18:2(9Z,12Z)"  # noqa: E741


def shares(amounts):
    return {
        molecule.shorthand if isinstance(molecule, FattyAcid) else short_name(molecule): share
        for molecule, share in amounts.items()
    }


def read(source, **options):
    """Each sample's mass percentages, by the sample's name."""
    samples = read_samples(source, ReadOptions(**options)).samples
    return {sample.name: pytest.approx(shares(sample.mass_percent), abs=1e-6) for sample in samples}


def only(source, **options):
    (sample,) = read_samples(source, ReadOptions(**options)).samples
    return sample


def workbook(*sheets, formats=None, **named):
    """The bytes of a workbook. ``formats`` gives number formats for cells of the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in {**{f"Sheet{i}": rows for i, rows in enumerate(sheets, 1)}, **named}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        book.worksheets[0][cell].number_format = number_format
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
