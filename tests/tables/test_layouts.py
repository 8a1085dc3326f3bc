"""Tables in the shapes that instruments, journals, R and spreadsheets give them."""

import datetime

import pytest

from tests.tables.helpers import L, O, P, S, only, read, shares, workbook

OIL = {P: 20, O: 50, L: 30}
OTHER = {P: 10, O: 70, L: 20}

ONE_SAMPLE = {
    "no header": "C16:0,20\nC18:1,50\nC18:2,30",
    "sep line": "sep=;\nacid;%\nC16:0;20,0\nC18:1;50,0\nC18:2;30,0",
    "all quoted": '"acid","%"\n"C16:0","20,0"\n"C18:1","50,0"\n"C18:2","30,0"',
    "padded": " acid , % \n C16:0 , 20 \n C18:1 , 50 \n C18:2 , 30 ",
    "offset": ",,\n,acid,%\n,C16:0,20\n\n,C18:1,50\n,C18:2,30",
    "markdown": "# Oil\n\n| **Acid** | % |\n|:--|--:|\n| C16:0 | 20 |\n| *C18:1* | 50 |\n"
    "|C18:2|30|",
    "markdown, open": "Acid | %\n--- | ---\nC16:0 | 20\nC18:1 | 50\nC18:2 | 30",
    "spaces": "Fatty acid Content (%)\nPalmitic acid 20.0\nOleic acid 50.0\nLinoleic acid 30.0",
    "spaces, decimal commas": "C16:0 20,0\nC18:1 n-9 50,0\nC18:2 omega 6 30,0",
    "spaces, errors": "C16: 0 20.0 ± 0.3 b\nC18:1 50.0±1.1a\nC18:2 30.0 ± 0.4\nC20:0 < 0.1",
    "colons": "Palmitic acid: 20 %\nOleic acid: 50 %\nLinoleic acid: 30 %",
    "equals": "C16:0 = 20%\nC18:1 = 50%\nC18:2 = 30%",
    "spaces, peaks": "Peak RT Name Area%\n1 14.8 C16:0 20\n2 19.6 C18:1 50\n3 20.7 C18:2 30",
    "aligned": "Name            Ret. time   Area %\nPalmitic acid   14.8   20\n"
    "Oleic acid      19.6   50\nLinoleic acid   20.7   30",
    "R write.csv": '"","fa","pct"\n"1","C16:0",20\n"2","C18:1",50\n"3","C18:2",30\n"4","C20:0",NA',
    "R write.table": '"fa" "pct"\n"1" "C16:0" 20\n"2" "C18:1" 50\n"3" "C18:2" 30',
    "pandas index": ",name,value\n0,C16:0,0.2\n1,C18:1,0.5\n2,C18:2,0.3",
    "unit row": "Name,RT,Area\n,min,%\nC16:0,14.8,20\nC18:1,19.6,50\nC18:2,20.7,30",
    "mean and SD": "FA,Mean,SD,n\nC16:0,20,0.3,3\nC18:1,50,0.5,3\nC18:2,30,0.2,3",
    "plus-minus column": "FA,%,,\nC16:0,20,±,0.3\nC18:1,50,±,0.5\nC18:2,30,±,0.2",
    "range beside mean": "FA,Min,Max,Mean\nC16:0,18,22,20\nC18:1,45,55,50\nC18:2,28,35,30",
    "superscripts": "FA\t%\nC16:0*\t20ᵃ\nC18:1†\t50.0¹\nC18:2\t30·0 (0·4)\n*Significant at 5 %.",
    "amounts first": "%,acid\n20,C16:0\n50,C18:1\n30,C18:2",
    "name and code": "Name,Code,%\nPalmitic,C16:0,20\nOleic,C18:1,50\nLinoleic,C18:2 n-6,30",
    "class column": "Class,FA,%\nSFA,C16:0,20\nMUFA,C18:1,50\nPUFA,C18:2,30",
    "sections": "FA,%\nSaturated,\nC16:0,20\nTotal saturated,20\nUnsaturated fatty acids,\n"
    "C18:1,50\nC18:2,30\nΣn-6,30\nn-6/n-3,12\nPUFA/SFA,1.5\nIodine value,95\nOil content (%),41",
    "ratio of two acids": "FA,%\nC16:0,20\nC18:1,50\nC18:2,30\nC18:1/C18:2,1.67\nO/L,1.67",
    "sum of isomers": "FA,%\nC16:0,20\nC18:1n9c,50\nTotal C18:1,50\nΣ C18:2,30\nTotal C18,80",
    "parent row": "FA,g/100 g\n16:0,20\n18:1,50\n18:1 c,50\n18:2,30",
    "nameless total": "FA,%\nC16:0,20\nC18:1,50\nC18:2,30\n,100",
    "internal standard": "Name,Area\nHexane,90000\nC16:0,200\nC17:0 (IS),150\nC18:1,500\nC18:2,300",
    "after the total": "FA,%\nC16:0,20\nC18:1,50\nC18:2,30\nTotal,100\nInjections,3",
    "Shimadzu": "[Header]\nSample Name\tOil 7\nAcquired\t2026-03-01 12:30\n\n[Peak Table(Ch1)]\n"
    "# of Peaks\t3\n"
    "Peak#\tR.Time\tI.Time\tF.Time\tArea\tHeight\tA/H\tConc.\tMark\tID#\tName\tArea%\n"
    "1\t14.8\t14.7\t14.9\t2000\t900\t2.2\t20\tV\t1\tC16:0\t20.0\n"
    "2\t19.6\t19.5\t19.8\t5000\t1500\t3.3\t50\t\t2\tC18:1\t50.0\n"
    "3\t20.7\t20.6\t20.9\t3000\t1200\t2.5\t30\tV\t3\tC18:2\t30.0\nTotal\t\t\t\t10000\t3600",
    "ChemStation": "Peak,RetTime,Type,Width,Area,Area,Name\n#,[min],,[min],[pA*s],%,\n"
    "1,14.812,BB,0.04,412.50,20.000,C16:0\n2,19.603,BV,0.05,1031.25,50.000,C18:1n9c\n"
    "3,20.711,VB,0.05,618.75,30.000,C18:2n6c\nTotals :,,,,2062.5,,",
    "ChemStation report": "Sample Name: oil 3\n\n"
    "Peak RetTime Type  Width     Area      Area     Name\n"
    "  #   [min]        [min]   [pA*s]       %\n"
    "----|-------|----|-------|----------|--------|--------\n"
    "   1  12.345 BB    0.0412  200.00000 20.00000 Palmitic acid\n"
    "   2  15.602 VB S  0.0512  500.00000 50.00000 C18:1n9c\n"
    "   3  16.480       0.0470  300.00000 30.00000 C18:2n6c\n\n"
    "Totals :                  1000.00000",
    "R print": "acid pct\n1 C16:0 20\n2 C18:1 50\n3 C18:2 30",
    "equals, tight": "C16:0=20\nC18:1=50\nlinoleic=30",
    "ratio with an absent acid": "FA,%\nC16:0,20\nC18:1,50\nC18:2,30\nLinoleic/linolenic,9",
    "units that agree": "FA,Result,Unit\nC16:0,20,%\nC18:1,50,g/100 g\nC18:2,30,%\nC20:0,<5,mg/kg",
    "French": "Acide gras;Teneur (%)\nAcide palmitique;20\nAcide oléique;50\nAcide linoléique;30",
    "Russian": "Кислота;%\n\u042116:0;20,0\n\u042118:1;50,0\n\u042118:2;30,0\nИтого;100",
    "Chinese": "脂肪酸,%\nC16:0,20\nC18:1,50\nC18:2,30\n合计,100",
    "letters": "FA,%\nP,20\nO,50\nL,30\nLn,0",
    "letters across": "Oil,N,P,St,O,L\nA,3,20,0,50,30",
    "class inside its acids' rows": "FA,%\nC16:0,20\nC18:1,50\nC18:2,30\nTrans,0.4",
    "Chromeleon": "No.;Peak Name;Retention Time;Area;Height;Relative Area;Amount\n"
    ";;min;pA*min;pA;%;\n"
    "1;C16:0;14,812;4,000;90;20,00;n.a.\n2;C18:1;19,603;10,000;150;50,00;n.a.\n"
    "3;C18:2;20,711;6,000;120;30,00;n.a.",
    "Spanish": "Pico;Tiempo;Ácido graso;Área (%)\n1;14,8;C16:0;20\n2;19,6;C18:1;50\n"
    "3;20,7;C18:2;30",
    "unknown language": "Piikki;Aika;Rasvahappo;Osuus\n1;14,8;C16:0;20\n2;19,6;C18:1;50\n"
    "3;20,7;C18:2;30",
    "thousands": 'Name,Area\nC16:0,"800,000"\nC18:1,"2,000,000"\nC18:2,"1,200,000"',
    "German thousands": "Name;Fläche\nC16:0;800\nC18:1;2.000\nC18:2;1.200,0",
    "French thousands": "Nom;Aire\nC16:0;800\nC18:1;2\u202f000\nC18:2;1\xa0200",
    "thousands shown by time": 'Name,RT,Area\nC16:0,14.85,800\nC18:1,19.61,"2,000"\n'
    'C18:2,20.7,"1,200"',
    "three decimals": "FA;%\nC16:0;20,000\nC18:1;50,000\nC18:2;30,000",
    "exponents": "FA,Area\nC16:0,2.0E+05\nC18:1,5e5\nC18:2,3.00E+05",
    "unquoted commas": "Name,Area\nHexadecanoic acid, methyl ester,20\n18:1(9Z),50\n"
    "18:2(9Z,12Z),30",
    "times": "FA,%\n16:00,20\n18:01,50\n18:02:00,30",
    "times on a 12-hour clock": "FA,%\n4:00 PM,20\n6:01:00 PM,50\n6:02 PM,30",
    "line break in a heading": 'FA,"Area\n(%)"\nC16:0,20\nC18:1,50\nC18:2,30',
    "stray quote": 'Oil from 5" tank\nFA,%\nC16:0,20\nC18:1,50\nC18:2,30',
    "one row across": "C16:0,C18:1,C18:2\n20,50,30",
    "across, with units": "Sample\tC16:0 (%)\tC18:1 (%)\tC18:2 (%)\tTotal\nA\t20\t50\t30\t100",
    "across, mean and SD": ",C16:0,C18:1,C18:2\nMean,20,50,30\nSD,0.3,0.5,0.2",
    "across, total row": "id,C16:0,C18:1,C18:2\nA,20,50,30\nTotal,20,50,30",
    "fenced": "```csv\nFA,%\nC16:0,２０\nC18:1,50\nC18:2,30\n```",
    "guarded codes": """FA,%\n'16:0,20\n="18:1",50\n18:2,30""",
    "per gram of oil": "FA,mg/g oil,%\nC16:0,190,20\nC18:1,475,50\nC18:2,285,30",
    "certificate": "Parameter,Result,Limit\nFree fatty acids (%),0.05,max 0.1\nColour,2.1,max 3\n"
    "Composition,,\nC16:0,20,18-22\nC18:1,50,45-55\nC18:2,30,25-35",
    "across, spaces": "C16:0 C18:1 C18:2\n20 50 30",
    "mass beside mole": "FA,mol %,mass %\nC16:0,21.5,20\nC18:1,48.9,50\nC18:2,29.6,30",
    "constant sample column": "Sample,FA,%\nA,C16:0,20\nA,C18:1,50\nA,C18:2,30",
    "percent cells": workbook(
        [["FA", "share"], ["C16:0", 0.2], ["C18:1", "50%"], ["C18:2", 0.3]], formats={"B2": "0%"}
    ),
    "time cells": workbook(
        [[datetime.time(16), 20], [datetime.time(18, 1), 50], [datetime.time(18, 2), 30.0]]
    ),
    "notes on another sheet": workbook(
        [["Measured by GC"]], [["FA", "%"], ["C16:0", 20], ["C18:1", 50], ["C18:2", 30]], []
    ),
    "unsaved formulas beside areas": workbook(
        [["FA", "Area", "%"]]
        + [[n, a, "=B2/B5"] for n, a in (("C16:0", 2), ("C18:1", 5), ("C18:2", 3))]
        + [["Total", "=SUM(B2:B4)"]]
    ),
    "percentiles": "FA,Mean,2.5%,97.5%\nC16:0,20,19,20.5\nC18:1,50,49,51\nC18:2,30,29.5,31",
    "standard by type": "Name,Area,Type\nC16:0,2,Target\nC17:0,4,ISTD\nC18:1,5,Target\n"
    "C18:2,3,Target",
    "long, with SD rows": "oil,statistic,acid,value\nA,sd,C16:0,0.4\nA,sd,C18:1,1\n"
    "A,sd,C18:2,0.3\nA,mean,C16:0,20\nA,mean,C18:1,50\nA,mean,C18:2,30",
    "a region called Area": "Area,palmitic,oleic,linoleic\n1,2000,5000,3000",
    "per 100 g": "id,palmitic-acid_100g,oleic-acid_100g,linoleicAcidPct\na,20,50,30",
    "a running sum": "FA,%,Kum.\nC16:0,20,20\nC18:1,50,70\nC18:2,30,100",
    "a constant weight": "FA,Sample weight (mg),Area\nC16:0,25.1,2\nC18:1,25.1,5\nC18:2,25.1,3",
    "two halves side by side": "FA,%,FA,%\nC16:0,20,C18:1,50\nC18:0,0,C18:2,30",
    "a specification": "FA,Lot,Codex min,Codex max\nC16:0,20,18,23\nC18:1,50,45,55\nC18:2,30,25,35",
    "tabs among spaces": "Fatty acid\tFound in lot\nC16:0\t20\nC18:1\t50\nC18:2\t30",
    "CSV in one column": workbook([["FA,%"], ["C16:0,20"], ["C18:1,50"], ["C18:2,30"]]),
}

TWO_SAMPLES = {
    "columns": "FA,A,B\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
    "empty corner": ",A,B\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
    "no corner": "A\tB\nC16:0\t20\t10\nC18:1\t50\t70\nC18:2\t30\t20",
    "units": "FA,A (%),B (wt %)\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
    "spanning heading": "FA,Composition (%),\n,A,B\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
    "two-row header": ",A,,B,\nFA,Mean,SD,Mean,SD\nC16:0,20,1,10,1\nC18:1,50,2,70,2\n"
    "C18:2,30,1,20,1",
    "SD columns": "FA,A,SD,B,SD,p-value\nC16:0,20,1,10,1,0.01\nC18:1,50,2,70,2,<0.001\n"
    "C18:2,30,1,20,1,0.3",
    "R summary": "fa,A_mean,A_sd,B_mean,B_sd\nC16:0,20,1,10,1\nC18:1,50,2,70,2\nC18:2,30,1,20,1",
    "areas and shares": "Name,A,,B,\n,Area,Area %,Area,Area %\nC16:0,40,20,30,10\n"
    "C18:1,100,50,210,70\nC18:2,60,30,60,20",
    "LaTeX": "\\begin{tabular}{lrr}\nFatty acid & \\textbf{A} & B \\\\\n\\hline\n"
    "C16:0 & $20 \\pm 1^{a}$ & 10 \\\\\nC18:1 & 50 & 70 \\\\\nC18:2 & 30 & 20 \\\\\n\\end{tabular}",
    "raw areas": "FA,A,B\nC16:0,2000,100\nC18:1,5000,700\nC18:2,3000,200",
    "spaces": "Table 1 Fatty acids of two oils\nFatty acid A B\nC16:0 20.0 ± 0.1a 10.0 ± 0.2b\n"
    "C18:1 n-9 50.0 ± 1.0 70.0 ± 0.9\nC18:2 n-6 30.0 20.0\nC20:0 nd –\nValues are means of 3",
    "long": "sample,acid,percent\nA,C16:0,20\nB,C16:0,10\nA,C18:1,50\nB,C18:1,70\nA,C18:2,30\n"
    "B,C18:2,20",
    "long, unknown heading": "who,acid,RT,value\nA,C16:0,14.1,20\nA,C18:1,19.2,50\n"
    "A,C18:2,20.3,30\n"
    "B,C16:0,14.2,10\nB,C18:1,19.3,70\nB,C18:2,20.4,20",
    "long, merged cells": "Oil,FA,%\nA,C16:0,20\n,C18:1,50\n,C18:2,30\nB,C16:0,10\n,C18:1,70\n"
    ",C18:2,20",
    "stacked": "A\nFA,%\nC16:0,20\nC18:1,50\nC18:2,30\nTotal,100\n\nB\nFA,%\nC16:0,10\nC18:1,70\n"
    "C18:2,20",
    "stacked under one header": "FA,%\nA\nC16:0,20\nC18:1,50\nC18:2,30\nB\nC16:0,10\nC18:1,70\n"
    "C18:2,20",
    "rows": "Oil;Year;Palmitic;Oleic;Linoleic;SFA;IV\nA;2020;20;50;30;20;95\nB;2021;10;70;20;10;94",
    "rows from R": "X16.0 X18.1 X18.2\nA 20 50 30\nB 10 70 20",
    "rows, with SD": "id,C16:0,C16:0 SD,C18:1,C18:1 SD,C18:2\nA,20,1,50,2,30\nB,10,1,70,2,20",
    "rows, with a blank heading over each SD": "id,C16:0,,C18:1,,C18:2,\nA,20,2,50,4,30,1\n"
    "B,10,2,70,4,20,1",
    "rows, with times and areas": "Sample,C16:0 Results,,C18:1 Results,,C18:2 Results,\n"
    "Name,RT,Area,RT,Area,RT,Area\nA,14,2000,19,5000,20,3000\nB,14,1000,19,7000,20,2000",
    "rows, under two headers": "Oil,C16:0,C18:1,C18:2\nA,20,50,30\n\nOil,C18:2,C16:0,C18:1\n"
    "B,20,10,70",
    "side by side": "FA,A,,FA,B\nC16:0,20,,C18:2,20\nC18:1,50,,C16:0,10\nC18:2,30,,C18:1,70",
    "SDs on their own lines": "FA,A,B\nC16:0,20,10\n,(0.3),(1.1)\nC18:1,50,70\n,(0.9),(0.8)\n"
    "C18:2,30,20\n,(0.2),(0.4)",
    "continued": "FA,A,B\nC16:0,20,10\nTable 1 (continued)\nFA,A,B\nC18:1,50,70\nC18:2,30,20",
    "lipid classes first": "Item,A,B\nLipid classes,,\nTAG,92.5,96\nDAG,7.5,4\nFatty acids,,\n"
    "C16:0,20,10\nC18:1,50,70\nC18:2,30,20",
    "rows, under a unit row": "Sample,C16:0,C18:1,C18:2\n,%,%,%\nA,20,50,30\nB,10,70,20",
}


@pytest.mark.parametrize("table", ONE_SAMPLE.values(), ids=ONE_SAMPLE)
def test_one_sample(table):
    assert list(read(table).values()) == [OIL]


@pytest.mark.parametrize("table", TWO_SAMPLES.values(), ids=TWO_SAMPLES)
def test_two_samples(table):
    assert read(table) == {"A": OIL, "B": OTHER}


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("FA,2019,2020", ["2019", "2020"]),
        (",1,2", ["1", "2"]),
        ("FA,Olive,Olive", ["Olive", "Olive (2)"]),
        ("FA,Days,\n,0,30", ["Days 0", "Days 30"]),
        ("FA,CPO,PKO", ["CPO", "PKO"]),
        ("FA,Rep 1,Rep 2", ["Rep 1", "Rep 2"]),
        ("FA,High oleic,Control", ["High oleic", "Control"]),
        ("FA,N,P", ["N", "P"]),
    ],
)
def test_sample_names(header, names):
    table = f"{header}\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20"
    assert read(table) == dict(zip(names, [OIL, OTHER], strict=True))


def test_sample_codes_that_spell_tags_are_samples():
    codes = ["CPO", "PKO", "SBO", "RBO", "PKS"]
    table = ",C16:0,C18:1,C18:2\n" + "".join(f"{code},20,50,30\n" for code in codes)
    assert read(table) == dict.fromkeys(codes, OIL)


def test_numbered_replicates_in_a_long_table_stay_apart():
    rows = [f"A,{n},{acid},{x}" for n, oil in enumerate((OIL, OTHER), 1) for acid, x in oil.items()]
    table = "sample,rep,acid,%\n" + "\n".join(rows).replace(L, "18:2")
    assert read(table) == {"A rep 1": OIL, "A rep 2": OTHER}


def test_a_second_name_column_says_which_isomer():
    table = "Name,Code,%\nElaidic,C18:1,10\nOleic,C18:1,60\nγ-Linolenic,C18:3,20\nStearic,C18:0,10"
    assert read(table) == {"sample": {"18:1(9E)": 10, O: 60, "18:3(6Z,9Z,12Z)": 20, S: 10}}


def test_an_omega_column_says_which_isomer():
    table = "FA,Family,%\nC16:0,,50\nC18:3,n-6,20\nC18:3,n-3,30"
    assert read(table) == {"sample": {P: 50, "18:3(6Z,9Z,12Z)": 20, "18:3(9Z,12Z,15Z)": 30}}


def test_a_column_of_isomers_completes_the_codes():
    sample = only("Code,Isomer,%\n16:0,,40\n15:0,anteiso,5\n18:1,9c,40\n18:1,11t,15")
    assert set(shares(sample.mass_percent)) == {P, O, "18:1(11E)"}
    assert [part.percent for part in sample.left_out] == [5]


def test_stacked_tables_without_a_name_in_common_stay_apart():
    table = "A\nFA,Area\nC16:0,200\nC18:1,600\nB\nFA,Area\nC12:0,600\nC14:0,200"
    assert read(table) == {"A": {P: 25, O: 75}, "B": {"12:0": 75, "14:0": 25}}


def test_a_profile_sorted_by_size_is_not_taken_for_times():
    assert list(read("FA,Sunflower\nC18:0,4\nC16:0,7\nC18:1,25\nC18:2,54")) == ["Sunflower"]


def test_24_0_comes_back_from_a_duration():
    table = workbook([[datetime.time(16), 90], [datetime.timedelta(hours=24), 10]])
    assert read(table) == {"sample": {P: 90, "24:0": 10}}
    assert "codes_as_times" in [note.code for note in only(table).notes]


@pytest.mark.parametrize(
    "table",
    [
        "FA,mol %\nC4:0,50\nC18:0,50",
        "Кислота;мол. %\nC4:0;50\nC18:0;50",
        "FA,mole_fraction\nC4:0,0.5\nC18:0,0.5",
        "Table 1. Fatty acids (mol%)\nFA,Butter\nC4:0,50\nC18:0,50",
        "Fatty acid (% mol),Butter\nC4:0,50\nC18:0,50",
        "FA,Butter\n,mol %\nC4:0,50\nC18:0,50",
        "FA,Butter\nC4:0,50\nC18:0,50\nValues are in mole percent.",
        "FA,amount,unit\nC4:0,50,mol%\nC18:0,50,mol%",
        "FA,amount,unit\nC4:0,5,mmol\nC18:0,5,mmol",
        "FA,amount\nC4:0,50 mol%\nC18:0,50 mol%",
        "Sample,C4:0 (mol %),C18:0 (mol %)\nButter,50,50",
    ],
)
def test_mole_percent_becomes_mass_percent(table):
    # Butyric acid is 88.11 g/mol and stearic 284.48.
    assert shares(only(table).mass_percent)["4:0"] == pytest.approx(8811 / 372.59, abs=0.01)
    assert shares(only(table, amounts="mass").mass_percent)["4:0"] == pytest.approx(50)


def test_a_molar_mass_column_does_not_mean_moles():
    assert read("FA,M (g/mol),%\nC4:0,88.1,50\nC18:0,284.5,50") == {"sample": {"4:0": 50, S: 50}}


@pytest.mark.parametrize(
    "table",
    [
        "FA,mass %,sn-2 %\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
        "FA,sn2,Total\nC16:0,10,20\nC18:1,70,50\nC18:2,20,30",
        "FA,Palm,2-MAG\nC16:0,20,10\nC18:1,50,70\nC18:2,30,20",
        ",Palm,,\nFA,TAG,sn-2,sn-1.3\nC16:0,20,10,25\nC18:1,50,70,40\nC18:2,30,20,35",
        "position,acid,%\nall,16:0,20\nall,18:1,50\nall,18:2,30\nsn-2,16:0,10\nsn-2,18:1,70\n"
        "sn-2,18:2,20",
        "Fat,Position,C16:0,C18:1,C18:2\nPalm,Total,20,50,30\n,sn-2,10,70,20",
    ],
)
def test_an_sn2_profile_joins_its_sample(table):
    sample = only(table)
    assert shares(sample.mass_percent) == pytest.approx(OIL)
    assert shares(sample.sn2_mass_percent) == pytest.approx(OTHER)


def test_three_positions_give_the_whole_fat():
    sample = only("FA (mol %),sn-1,sn-2,sn-3\nC16:0,100,0,100\nC18:1,0,100,0")
    # Two moles of 256.43 g to one of 282.47 g.
    assert shares(sample.mass_percent)[P] == pytest.approx(51286 / 795.33, abs=0.01)
    assert shares(sample.sn2_mass_percent) == {O: 100}


TAGS = {"POP": 20, "POS": 50, "SOS": 30}


@pytest.mark.parametrize(
    "table",
    [
        "POP 20\nPOS 50\nSOS 30",
        "ECN,TAG,%\n48,POP,20\n50,POS,30\n50,SOP,20\n52,SOS,30",
        "Sample,POP,POS,SOS,Total\nCBE,20,50,30,100",
        "sn-1,sn-2,sn-3,%\n16:0,18:1,16:0,20\nP,O,S,50\nstearic,oleic,stearic,30",
        "TAG,%\nPOP,20\nPOS,50\nSOS,30\nSSS,0\nSUS,100\nS2U,100\nTrisaturated,0\nSUM,100",
        "TAG,%\nSUS,100\nPOP,20\nPOS,50\nSOS,30",
        "name,%\n1,3-dipalmitoyl-2-oleoylglycerol,20\nTG(16:0/18:1(9Z)/18:0),50\nSOS,30",
        "TAG,Tm (°C),%\nPOP,36,20\nPOS,35,50\nSOS,43,30",
    ],
)
def test_tag_compositions(table):
    assert list(read(table).values()) == [TAGS]


def test_sss_is_tristearin_in_the_list_and_a_class_below_it():
    table = "TAG,%\nSSS,5\nPOP,95\n\nSSS,5\nSUS,95"
    assert read(table) == {"sample": {"SSS": 5, "POP": 95}}


def test_a_class_in_front_of_an_acid_is_no_subtotal():
    table = "Name,Amount,Unit\nSFA 8:0,10,g\nMUFA 18:1,80,g\nTFA 18:1 t,10,g\nTotal SFA,10,g"
    assert read(table) == {"sample": {"8:0": 10, O: 80, "18:1(9E)": 10}}


def test_one_damaged_byte_does_not_garble_the_rest():
    assert list(read("FA,Öl\nγ-linolenic,100\n".encode() + b"note \xff")) == ["Öl"]


def test_tags_that_spell_words_are_tags():
    assert read("TAG,%\nMOL,20\nSOM,30\nPOSt,50") == {"sample": {"MOJ": 20, "MOS": 30, "POS": 50}}


@pytest.mark.parametrize("label", ["C18:1n9c + C18:1n9t", "Oleic/elaidic", "C18:1 cis+trans"])
def test_co_eluting_acids_are_split_evenly(label):
    table = f"FA,%\nC16:0,40\n{label},60"
    assert read(table) == {"sample": {P: 40, O: 30, "18:1(9E)": 30}}
    assert [note.code for note in only(table).notes] == ["co_eluting"]


def test_spaces_keep_sample_names_whole_or_leave_them_out():
    rows = "\nC16:0 20 10\nC18:1 50 70\nC18:2 30 20"
    assert list(read("Fatty acid Olive oil Palm kernel oil" + rows)) == [
        "Olive oil",
        "Palm kernel oil",
    ]
    assert list(read("Table 1\nFatty acid Sample 1 Sample 2" + rows)) == ["Sample 1", "Sample 2"]
    assert list(read("Fatty acid Wild type Line B7" + rows)) == ["column B", "column C"]


@pytest.mark.parametrize(
    "table",
    [
        "FA,%\nSaturated,\nC16:0,20\nMonounsaturated,\nC18:1,70\nTrans fatty acids,\nC18:1,10",
        "Class,FA,%\nSFA,C16:0,20\nMUFA,C18:1,70\nTFA,C18:1,10",
    ],
)
def test_a_code_listed_again_under_trans_is_the_trans_acid(table):
    assert read(table) == {"sample": {P: 20, O: 70, "18:1(9E)": 10}}


@pytest.mark.parametrize(
    "table",
    [
        "Alignment ID,Average Rt(min),Average Mz,Metabolite name,Adduct type,S1\n"
        "1,12.1,876.8,TG 52:2|TG 16:0_18:1_18:1,[M+NH4]+,60000\n"
        "2,12.0,850.8,TG 50:1|TG 16:0_18:1_16:0,[M+NH4]+,40000",
        "LipidIon,Class,CalcMz,Rt,Area\nTG(16:0_18:1_18:1)+NH4,TG,876.8,12.1,6.0E+07\n"
        "TG(16:0_18:1_16:0)+NH4,TG,850.8,12.0,4.0E+07",
    ],
    ids=["MS-DIAL", "LipidSearch"],
)
def test_lipidomics_exports(table):
    assert list(read(table).values()) == [{"POO": 60, "POP": 40}]


@pytest.mark.parametrize(
    "table",
    [
        "TAG,%\nPOP,40\nPOO,60\nTOT,100",
        "Sample,DAY,AGE,REP,POP,POO,SMP\nA,7,3,1,40,60,36",
        "Lot,POP,POO,DAG,SMP\nA,40,60,2.1,34",
        "TAG,%\nPOP (C50),40\nPOO (ECN 48),60",
    ],
)
def test_abbreviations_beside_tags_are_not_tags(table):
    assert list(read(table).values()) == [{"POP": 40, "POO": 60}]


def test_an_abbreviation_is_a_tag_where_the_total_needs_it():
    assert read("TAG,%\nPOP,40\nSMP,55\nTOT,5") == {"sample": {"POP": 40, "PMS": 55, "TOT": 5}}
