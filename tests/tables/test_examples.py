"""The files in examples/ give their known results, however they are saved again."""

import csv
import io

import pytest

from tests.conftest import ROOT
from tests.tables.helpers import L, O, P, S, only, read, workbook
from tpc.api.batch import batch
from tpc.core.errors import AmbiguousInputError
from tpc.molecules.letters import short_name
from tpc.tables.measurements import read_measurements
from tpc.tables.samples import read_samples

EXAMPLES = ROOT / "examples"
SAVED_AS = {"gc-report.csv": ("cp1252", ";"), "journal-table.tsv": ("utf-8", "\t")}


def rows_of(name):
    encoding, separator = SAVED_AS.get(name, ("utf-8", ","))
    return list(csv.reader((EXAMPLES / name).read_text(encoding).splitlines(), delimiter=separator))


def text(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def typed(cell):
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return cell or None


def each_cell(change, rows):
    return [[change(cell) for cell in row] for row in rows]


def with_decimal_comma(cell):
    return cell.replace(".", ",") if cell[:1].isdigit() else cell


FORMS = {
    "byte-order mark": lambda rows: text(rows).encode("utf-8-sig"),
    "UTF-16": lambda rows: text(rows, delimiter="\t").encode("utf-16"),
    "UTF-16 unmarked": lambda rows: text(rows).encode("utf-16-be"),
    "semicolons": lambda rows: text(each_cell(with_decimal_comma, rows), delimiter=";").encode(),
    "quoted": lambda rows: text(rows, quoting=csv.QUOTE_ALL),
    "old Mac line ends": lambda rows: text(rows, lineterminator="\r"),
    "Markdown": lambda rows: "".join(f"| {' | '.join(row)} |\n" for row in rows),
    "capitals": lambda rows: text(each_cell(str.upper, rows)),
    "lower case": lambda rows: text(each_cell(str.lower, rows)),
    "title and gaps": lambda rows: text([["My results"], [], *rows[:2], [], *rows[2:], []]),
    "XLSX of text": workbook,
    "XLSX of numbers": lambda rows: workbook(each_cell(typed, rows)),
}


@pytest.fixture(params=["as given", *FORMS])
def example(request):
    form = FORMS.get(request.param)
    return lambda name: form(rows_of(name)) if form else EXAMPLES / name


PROFILES = {
    "gc-report.csv": [{P: 11, S: 4, O: 24, L: 54, "18:3(9Z,12Z,15Z)": 7}],
    "journal-table.tsv": [{P: 12, S: 3, O: 75, L: 10}, {"14:0": 1, P: 44, S: 5, O: 40, L: 10}],
    "samples-in-rows.csv": [{P: 20, O: 50, L: 30}, {P: 10, O: 70, L: 20}],
    "gcms-library-names.csv": [{P: 10, S: 5, O: 45, L: 40}],
    "tpc2-sfc.csv": [{"POP": 22, "POS": 48, "SOS": 30}],
    "tags-with-subtotals.csv": [{"PPS": 2, "POP": 20, "POS": 45, "SOS": 29, "SJO": 2, "OOO": 2}],
}


@pytest.mark.parametrize("name", PROFILES)
def test_compositions(example, name):
    assert list(read(example(name)).values()) == PROFILES[name]


def test_papaya_leaves_out_its_other_row(example):
    sample = only(example("papaya.csv"))
    assert max(sample.mass_percent.values()) == pytest.approx(100 * 72.63 / 99.18)
    assert len(sample.mass_percent) == 9
    assert "0.85 % was left out" in sample.notes[0].text


def test_tpc2_sfc_is_a_beta_fat(example):
    assert only(example("tpc2-sfc.csv")).form == "beta"


def test_tpc2_batch(example):
    assert [(r.requested_form, r.name) for r in batch(example("tpc2-batch.csv"))] == [
        ("alpha", "TG 14:0/14:0/14:0"),
        ("beta_prime", "TG 16:0/18:0/18:1(9Z)"),
        ("beta", "TG 12:0/12:0/12:0"),
    ]


def test_tpc2_measurements(example):
    found = read_measurements(example("tpc2-measurements.csv")).measurements
    assert {(short_name(m.tag), m.form, m.tm_c, m.tm_merit, m.dh_kj_mol) for m in found} == {
        ("PPP", "beta", 66, 1, None),
        ("SSS", "alpha", 54, 1, None),
        ("SSS", "beta_prime", 64, 0, None),
        ("SSS", "beta", 73.1, 1, 197.6),
    }


@pytest.mark.parametrize("reader", [read_samples, batch])
def test_open_letters_are_refused_with_both_readings(example, reader):
    with pytest.raises(AmbiguousInputError, match="lauric or linoleic"):
        reader(example("tags-open-letters.csv"))


def test_the_summary_names_columns_and_rows():
    summary = read_samples(EXAMPLES / "gc-report.csv").summary
    assert summary.kind == "acid_profile"
    told = " ".join(summary.lines)
    for part in ("Windows-1252", 'Amounts: "Area %"', '"RT [min]"', 'row 12 "Total"', '"C16:1"'):
        assert part in told
