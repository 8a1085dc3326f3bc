import pytest

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.curves import read_curves


def curves(table):
    found = read_curves(table).curves
    return {c.name: [round(x, 6) for point in c.points for x in point] for c in found}


@pytest.mark.parametrize(
    "table",
    [
        "10,50\n20,25\n30,0",
        "t_c,sfc_percent\n30,0\n10,50\n20,25",
        "Target\nTemperatur;SFC\n10;50,0\n20;25,0\n30;0",
        "T (K),SFC,SD\n283.15,50,1\n293.15,25,1\n303.15,0,0",
        "T (°F)\tSolids\n50\t0.5\n68\t0.25\n86\t0",
        "SFC (%),Temperature\n50,10\n25,20\n0,30",
        "10 °C,50%\n20 °C,25%\n30 °C,0%\n40 °C,n.d.",
        "T,SFC\n1.0E+01,50\n2.0E+01,25\n3.0E+01,0",
        "N10 50\nN20 25\nN30 0",
        "T,1.0E+01,2.0E+01,3.0E+01\nSFC,50,25,0",
        "N10,N20,N30\n50,25,0",
        "Temperature (°C),10,20,30\nSFC (%),50,25,0",
    ],
)
def test_one_curve(table):
    assert list(curves(table).values()) == [[10, 50, 20, 25, 30, 0]]


@pytest.mark.parametrize(
    "table",
    [
        "T,A,B\n10,50,80\n20,25,60",
        "T,A SFC %,B SFC %\n10,50,80\n20,25,60",
        "fat,t_c,curves,median_percent,p10\nA,10,5,50,49\nA,20,5,25,24\nB,10,5,80,79\nB,20,5,60,9",
        "Sample,10 °C,20 °C\nA,50,25\nB,80,60",
        "T,A,T,B\n10,50,20,60\n20,25,10,80",
        ",10,20\nA,50,25\nB,80,60",
    ],
)
def test_two_curves(table):
    assert curves(table) == {"A": [10, 50, 20, 25], "B": [10, 80, 20, 60]}


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("T,SFC\n10,120\n20,5", "Row 2.*between 0 and 100"),
        ("Sample,5 min,10 min,20 min\nA,10,22,35", "headings are times"),
        ("T,SFC\n283,50\n293,5", "kelvin"),
        ("T,SFC\n10,50\n20,lots", "Row 3.*not a number"),
        ("T,SFC\n10,lots\n20,5\n30,1", "Row 2.*not a number"),
        ("T,SFC\n10,50\nwarm,5", "Row 3.*not a temperature"),
        ("T,SFC\nabout 10,50\n20,5", "Row 2.*not a temperature"),
        ("T,SFC\n,50\n20,5", "Row 2.*not a temperature"),
        ("FA,%\nC16:0,40\nC18:1,60", "Found no curve"),
    ],
)
def test_bad_curves(table, message):
    with pytest.raises(TpcError, match=message):
        read_curves(table)


def test_a_specification_of_limits_is_not_taken_for_a_curve():
    with pytest.raises(AmbiguousInputError, match='column="min"'):
        read_curves("T,min,max\n10,48,52\n20,28,32")
    with pytest.raises(TpcError, match='Row 2: "48-52" is a range'):
        read_curves("T,SFC\n10,48-52\n20,28-32")


def test_a_solid_fat_index_is_remarked_on():
    assert any("SFI) was taken" in line for line in read_curves("T,SFI\n10,50\n20,9").summary.lines)
