"""Made-up tables in the shapes of instruments' exports, databases and papers, and their traps."""

import pytest

from tests.tables.helpers import L, O, P, S, only, read
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.curves import read_curves
from tpc.tables.measurements import read_measurements
from tpc.tables.options import ReadOptions

OLIVE = {P: 15, O: 75, L: 10}
PALM = {P: 45, O: 44, L: 11}


def long_table(header, *groups):
    lines = (
        f"{key},{acid},{value}"
        for key, values in groups
        for acid, value in zip(OLIVE, values, strict=True)
    )
    return "\n".join([header, *lines]).replace(L, "18:2")


def warnings(sample):
    return [note.code for note in sample.notes if note.level == "warning"]


ONE_SAMPLE = {
    "ChemStation, with its closing lines": """\
Peak RetTime Type  Width     Area      Area   Name
  #   [min]        [min]   [pA*s]        %
----|-------|----|-------|----------|--------|------------------------
   1  14.211 BB    0.0412  150.00000 15.00000 C16:0
   2  18.644 VB S  0.0623  750.00000 75.00000 C18:1n9c
   3  19.850 BB    0.0488  100.00000 10.00000 C18:2n6c

Totals :                  1000.00000

1 Warnings or Errors :
                          *** End of Report ***""",
    "ChemStation, with a heading wider than its column": """\
RetTime  Type     Area     Amt/Area    Amount   Grp   Name
 [min]          [pA*s]                [mg/ml]
-------|------|----------|----------|----------|--|------------------
 14.211 BB      150.00000 1.00000e-2    1.50000    Methyl palmitate
 18.644 VB      750.00000 1.00000e-2    7.50000    Methyl oleate
 19.850 BB      100.00000 1.00000e-2    1.00000    Methyl linoleate""",
    "several library hits for a peak": "RT,Area %,Name,Match\n18.2,15,Methyl palmitate,950\n"
    "18.20,15.0,Methyl myristate,810\n20.1,10,Methyl linoleate,930\n20.3,75,Methyl oleate,940\n"
    "20.3,75,Methyl elaidate,930",
    "LaTeX subscripts": "Acid & Olive \\\\\nC$_{16:0}$ & 15 \\\\\n"
    "C\\textsubscript{18:1} & 75 \\\\\n"
    "C$_{18:2}$ & 10\\textsuperscript{2} \\\\",
    "nutrients above the acids": "Name,Amount,Unit\nEnergy,884,kcal\nIron,0.56,mg\n"
    "SFA 16:0,15,g\nMUFA 18:1,75,g\nPUFA 18:2,10,g",
    "a weight above the acids": "FA,Olive\nWeight (mg),25.1\nC16:0,15\nC18:1,75\nC18:2,10",
    "per 100 g of acids": "Food,C16:0 /100g FA (g),cis C18:1 /100g FA (g),C18:2 /100g FA (g)\n"
    "Olive,15,75,10",
    "a certificate's ranges": "Test  Specification  Result\nAcid value  max. 0.5  0.1\n"
    "Palmitic acid  7.5 - 20.0 %  15.0 %\nOleic acid  56.0 - 85.0 %  75.0 %\n"
    "Linoleic acid  3.5 - 20.0 %  10.0 %",
    "α-position": "FA,Total,β-position,α-position\n16:0,15,3,21\n18:1,75,83,71\n18:2,10,14,8",
    "errors in a long table": long_table(
        "statistic,acid,value", ("mean", OLIVE.values()), ("SE", (0.4, 1.2, 0.3))
    ),
}
TWO_SAMPLES = {
    "R's row numbers before a label": '"region" "palmitic" "oleic" "linoleic"\n'
    '"1" "Southern Italy" 15 75 10\n"2" "Sardinia" 45 44 11',
    "a tibble": """\
# A tibble: 2 × 5
  oil   palmitic stearic oleic linoleic
  <chr>    <dbl>   <dbl> <dbl>    <dbl>
1 olive       15       0    75       10
2 palm        45       0    44       11""",
    **{
        f"a long table by {header}": long_table(
            f"{header},acid,value", (first, OLIVE.values()), (second, PALM.values())
        )
        for header, first, second in [
            ("Temperature", "20", "40"),
            ("storage", "RT", "Fridge"),
            ("country", "SE", "NO"),
            ("country,sample", "ES,1", "IS,2"),
        ]
    },
    "stacked tables with their names in different columns": "[Peak Table]\n"
    "Peak#\tR.Time\tArea\tName\tTailing\n1\t12.4\t150\tC16:0\t0\n2\t15.8\t750\tC18:1\t2.7\n"
    "3\t16.9\t100\tC18:2\t3.6\n\n[Compound Results]\nName\tConc.\nC16:0\t45\nC18:1\t44\nC18:2\t11",
}


@pytest.mark.parametrize("table", ONE_SAMPLE.values(), ids=ONE_SAMPLE)
def test_one_sample(table):
    assert list(read(table).values()) == [OLIVE]
    assert warnings(only(table)) == []


@pytest.mark.parametrize("table", TWO_SAMPLES.values(), ids=TWO_SAMPLES)
def test_two_samples(table):
    assert list(read(table).values()) == [OLIVE, PALM]


def test_blanks_in_aligned_text():
    table = """\
Fatty acid   Hard   Olive   Palm
C16:0        40.0    15.0   45.0
C18:0        60.0
C18:1                75.0   44.0
C18:2                10.0   11.0"""
    assert read(table) == {"Hard": {P: 40, S: 60}, "Olive": OLIVE, "Palm": PALM}


def test_short_rows_alone_show_no_alignment():
    with pytest.raises(TpcError, match="fewer numbers"):
        read("FA  A  B\nC14:0  1.0\nC16:0  15.0  44.0\nC18:1  75.0  44.0\nC18:2  10.0  11.0")


@pytest.mark.parametrize(
    ("legend", "carbons"), [("L, linoleic; O, oleic", 18), ("O = oleic acid; L = lauric acid", 12)]
)
def test_a_legend_settles_the_letters(legend, carbons):
    (tag,) = only(f"TAG\t%\nLLL\t100\nOOO\t0\n{legend}").mass_percent
    assert tag.name.startswith(f"TG {carbons}:")


def test_a_wide_table_goes_on_below():
    table = "Oil,C16:0,C18:0\nOlive,15,0\nPalm,45,0\n\nOil,C18:1,C18:2\nOlive,75,10\nPalm,44,11"
    assert read(table, orientation="across") == {"Olive": OLIVE, "Palm": PALM}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            "Saturated,\n16:0,30\ncis-Monoenes,\n18:1,50\ntrans-Monoenes,\n16:1,5\n18:1,15",
            {P: 30, O: 50, "16:1(9E)": 5, "18:1(9E)": 15},
        ),
        (
            "16:0,50\nn-6 PUFA,\n18:2,30\n18:3,15\nn-3 PUFA,\n18:3,5",
            {P: 50, L: 30, "18:3(6Z,9Z,12Z)": 15, "18:3(9Z,12Z,15Z)": 5},
        ),
        ("SFA,\n18:0,50\nOmega-6,\n18:2,30\n18:3,20", {S: 50, L: 30, "18:3(6Z,9Z,12Z)": 20}),
        ("16:0,15\nTrans,\n18:1,75\n18:2,10", OLIVE),
    ],
)
def test_a_section_says_which_isomer_a_bare_code_is(rows, expected):
    assert list(read(f"FA,%\n{rows}").values()) == [expected]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Acid,Spec\nC16:0,<15\nC18:1,75\nC18:2,10", "Row 2.*too high a limit"),
        ("Oil,SFA,MUFA,PUFA,C18:2,C18:3\nSoy,15,24,61,54,7", "39 % .* would be left out"),
        ("FA,%\nSFA,30\nMUFA,25\nPUFA,45\nEPA,18\nDHA,12", "would be left out"),
        ("FA A B C\nC12:0 70\nC16:0 15 12 44\nC18:0 3 5\nC18:1 15 75 40\nC18:2 10 11", "fewer"),
    ],
)
def test_refusals(table, message):
    with pytest.raises(TpcError, match=message):
        read(table)


@pytest.mark.parametrize(
    ("table", "code"),
    [
        ("Name,Area\nC16:0,120\nC18:1,750\nC18:2,130\nC19:0,300", "unmarked_standard"),
        ("FA,%\nC16:0,15\nC18:1,7.5\nC18:2,10\nTotal,100", "total_apart"),
        ("Lot,POP,POS,SOS,SMP\nA,16,38,26,34", "numbers_unused"),
    ],
)
def test_warnings(table, code):
    assert warnings(only(table)) == [code]


def test_curves_under_merged_headings_have_their_own_temperatures():
    table = ",Palm,,Cocoa\nT (°C),SFC,T (°C),SFC\n10,52,20,76\n20,24,25,70\n30,8,,"
    assert [curve.points for curve in read_curves(table).curves] == [
        ((10, 52), (20, 24), (30, 8)),
        ((20, 76), (25, 70)),
    ]


@pytest.mark.parametrize("header", ["Time (min),SFC", "Temperature,Liquid (%)"])
def test_rising_values_are_solid_fat_only_if_chosen(header):
    table = f"{header}\n10,47\n20,75"
    with pytest.raises(AmbiguousInputError, match="values rise"):
        read_curves(table)
    assert read_curves(table, ReadOptions(column="B")).curves[0].points == ((10, 47), (20, 75))


def test_a_rising_row_is_no_curve():
    table = read_curves("Temperature,10,20\nSolid,53,25\nLiquid,47,75")
    assert [curve.points for curve in table.curves] == [((10, 53), (20, 25))]
    assert [note.code for note in table.summary.notes] == ["numbers_unused"]


@pytest.mark.parametrize(
    "table",
    [
        "Enthalpies in J/g\nTAG,form,Tm,dH\nPPP,beta,66,200",
        "TAG,form,Tm,dH\nPPP,beta,66,200\nEnthalpies are in J/g.",
        "TAG,form,Tm,Unit,dH (J/g)\nPPP,beta,150.8,°F,200",
    ],
)
def test_units_outside_the_heading(table):
    (found,) = read_measurements(table).measurements
    # Tripalmitin weighs 807.3 g/mol.
    assert (found.tm_c, found.dh_kj_mol) == pytest.approx((66, 161.5), abs=0.05)
