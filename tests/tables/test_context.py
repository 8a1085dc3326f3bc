"""Made-up tables in which a title, a footnote or a neighbour changes what a number means."""

import pytest

from tests.tables.helpers import L, O, P, S, only, read
from tpc import preview_table
from tpc.core.errors import TpcError
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.forms import parse_form
from tpc.tables.samples import read_samples

OLIVE = {P: 12, S: 3, O: 75, L: 10}
PALM = {P: 44, S: 5, O: 40, L: 11}
ELAIDIC = "18:1(9E)"
ACROSS = "Oil,C16:0,C18:0,C18:1,C18:2\n"
MEANS = "C16:0,12,44\nC18:0,3,5\nC18:1,75,40\nC18:2,10,11\n"
ERRORS = "C16:0,0.3,1.1\nC18:0,0.1,0.2\nC18:1,0.9,0.8\nC18:2,0.2,0.4\n"
AREAS = "Name,Area\nC16:0,1200\nC17:0,400\nC18:0,300\nC18:1,7500\nC18:2,1000\n"


def profiles(table):
    return list(read(table).values())


def codes(table):
    return [[note.code for note in sample.notes] for sample in read_samples(table).samples]


@pytest.mark.parametrize(
    "table",
    [
        f"Internal standard: C17:0\n{AREAS}",
        f"ISTD,C17:0\n\n{AREAS}",
        f"{AREAS}Heptadecanoic acid was used as the internal standard.",
        AREAS.replace("C17:0", "C17:0*") + "* internal standard",
        "Sample,C16:0,C17:0,C18:0,C18:1,C18:2\n,,ISTD,,,\na,1200,400,300,7500,1000",
    ],
)
def test_a_standard_named_away_from_its_row_does_not_count(table):
    assert profiles(table) == [OLIVE]


@pytest.mark.parametrize(
    "footnote",
    [
        "C17:0 was not used as an internal standard.",
        "C19:0 was the internal standard and C17:0 is native.",
        "C17:0 IS NATIVE TO TALLOW",
        "* quantified with an internal standard",
        "Response of C16:0 relative to the internal standard.",
    ],
)
def test_other_words_about_standards_remove_nothing(footnote):
    table = f"FA,%\nC16:0,30\nC17:0*,2\nC18:1,68\n{footnote}"
    assert profiles(table) == [{P: 30, "17:0": 2, O: 68}]


TWO_SAMPLES = {
    "a table of errors": f"Means\nFA,A,B\n{MEANS}\nStandard deviations\nFA,A,B\n{ERRORS}",
    "a table of errors, across": (
        f"Mean\n{ACROSS}a,12,3,75,10\nb,44,5,40,11\n\nSD\n{ACROSS}a,.3,.1,.9,.2\nb,1.1,.2,.8,.4"
    ),
    "nameless errors": f"{ACROSS}a,12,3,75,10\n,.3,.1,.9,.2\nb,44,5,40,11\n,1.1,.2,.8,.4",
    "errors in Polish": f"{ACROSS}a,12,3,75,10\nb,44,5,40,11\nOdchylenie,.3,.1,.9,.2",
    "their sum": "FA,A,B,Total\nC16:0,12,44,56\nC18:0,3,5,8\nC18:1,75,40,115\nC18:2,10,11,21",
    "the total lipids": f"{ACROSS}Polar,12,3,75,10\nTotal,44,5,40,11",
    "a lean food": f"{ACROSS}Olive,12,3,75,10\nPulp,1.76,.2,1.6,.44",
    "blends": f"{ACROSS}25%,12,3,75,10\n75%,44,5,40,11",
    "a code like a unit": f"{ACROSS}POL,12,3,75,10\nMOL,44,5,40,11",
    "doses": f"{ACROSS}Control,12,3,75,10\n100 mM NaCl,44,5,40,11",
    "doses in headings": f"FA,50 µM ABA,200 µmol m-2 s-1\n{MEANS}",
    "doses by mass": f"FA,2 mg,2 mg/kg\n{MEANS}",
    "a dose in the title": f"Fatty acids of cells grown with 50 mmol/L NaCl\nFA,A,B\n{MEANS}",
    "another quantity in moles": f"FA,A,B\n{MEANS}Peroxide values are in µmol/g.",
    "serial numbers": f"{ACROSS}SN2,12,3,75,10\nSN5,44,5,40,11",
    "serial numbers in headings": f"FA,SN2,SN5\n{MEANS}",
    "ratios of reactants": f"FA,1:1 molar ratio,1:2 mol/mol\n{MEANS}",
    "a footnote among amounts": f"FA,A,B\n{MEANS}2,n-6",
    "footnote digits": (
        "Item A B\nC16:0 12.0 44.0\nC18:0 3.0 5.0\nC18:1 1 75.0 40.0\nC18:2 2 10.0 11.0\n"
        "1 Sum of isomers\n2 n-6"
    ),
}


@pytest.mark.parametrize("table", TWO_SAMPLES.values(), ids=TWO_SAMPLES)
def test_two_samples(table):
    assert profiles(table) == [OLIVE, PALM]


def test_errors_without_a_title_are_left_with_a_warning():
    table = f"FA,A,B\n{MEANS}\nFA,A,B\n{ERRORS}"
    assert profiles(table) == [OLIVE, PALM]
    assert codes(table) == [["numbers_unused"]] * 2


def test_quartiles_are_no_samples():
    rows = "mean,12,3,75,10\nmin,6,1.5,63,4.5\n25%,11,2,70,8\n75%,14,3.5,77,12\nmax,17,4,84,15"
    assert read(ACROSS + rows) == {"mean": OLIVE}


@pytest.mark.parametrize("wild", ["WT", "wt"])
def test_the_wild_type_is_no_unit(wild):
    table = f"Fatty acid (mol %),{wild},fad2\n{MEANS}"
    assert (list(read(table)), codes(table)) == ([wild, "fad2"], [["by_mole"]] * 2)


@pytest.mark.parametrize(
    "header",
    [
        *(f"FA,{heading}" for heading in ("A (mM)", "Sample 1 mM", "1 µmol/g", "WT mol%")),
        *(f"FA,{heading}" for heading in ("% molaire", "Molprozent", "Stoffmengenanteil", "モル%")),
        "Fatty acid (µmol/g),A",
        "Fatty acids (mol/100 mol)\nFA,A",
        "Fatty acid content of liver (nmol/mg protein)\nFA,A",
        "Plasma fatty acids (µM)\nFA,A",
        "Values are given on a molar basis.\nFA,A",
    ],
)
def test_amounts_by_mole(header):
    assert codes(f"{header}\nC16:0,40\nC18:1,60") == [["by_mole"]]


@pytest.mark.parametrize(
    "rows",
    [
        "C18:1 total,70\nC18:1 trans,10",
        "Total C18:1,70\nTotal cis C18:1,60\nTotal trans C18:1,10",
        "C18:1 cis total,60\nC18:1 trans,10",
        "C18:1 total,35\nC18:1 trans,10\nC18:1 total,35",
        "Total 18:1c,60\n18:1t,10",
        "Total C18:1,70\nC18:1 c9,60\nC18:1 t9,10",
    ],
)
def test_a_total_counts_for_what_its_isomers_leave(rows):
    assert profiles(f"FA,%\nC16:0,30\n{rows}") == [{P: 30, O: 60, ELAIDIC: 10}]


def test_a_total_below_its_isomers_is_refused():
    with pytest.raises(TpcError, match="less than its isomers"):
        only("FA,%\nC16:0,60\nC18:1 total,10\nC18:1 trans,30")


def test_tags_on_one_line():
    (block,) = preview_table("POP POS SOS\n", read_as="tag_list").layout.blocks
    assert [column.heading for column in block.having("names")] == ["POP", "POS", "SOS"]


def test_names_in_other_languages():
    names = ("18:1 オレイン酸", "パルミトレイン酸", "反油酸(C18:1)")
    assert [parse_acid(name).acid.shorthand for name in names] == [O, "16:1(9Z)", ELAIDIC]
    assert parse_form("bêta") == "beta"
