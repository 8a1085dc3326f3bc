import pytest

from tpc.core.errors import TpcError
from tpc.tables.options import ReadOptions
from tpc.tables.source import Cells
from tpc.tables.targets import read_target

BANDS = {10: (40, 46), 20: (22.5, 26)}
AIMED = {10: (40, 43, 46), 20: (22.5, 24, 25.5)}


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("T,SFC\n10,43\n20,24", {10: 43, 20: 24}),
        ("T,low,high\n10,40,46\n20,22.5,26", BANDS),
        ("Spread 80\n\nTemp. (°C);SFC max;SFC min\n10;46;40\n20;26;22,5", BANDS),
        ("T (K),Lower limit,Upper limit\n283.15,40,46\n293.15,22.5,26", BANDS),
        ("No.,High,Low,Temperature\n1,46,40,10\n2,26,22.5,20", BANDS),
        ("SFC,10,20\nmin,40,22.5\nmax,46,26", BANDS),
        ("T (°C),10,20\nSpec,40-46,22.5-26", BANDS),
        ("T (°C),10,20\nSpec,40-46,24", {10: (40, 46), 20: 24}),
        ("°F,Min,Max\n50,40,46\n68,22.5,26", BANDS),
        (",N10,N20\nmin,40,22.5\nmax,46,26", BANDS),
        ("10,40-46\n20,22.5 – 26", BANDS),
        (Cells([["t_c", "low", "high"], [10, 40, 46], [20, 22.5, 26]]), BANDS),
        ("T,target,tolerance\n10,43,3\n20,24,±1.5", AIMED),
        ("T,SFC\n10,43 ± 3\n20,24 +/- 1.5", AIMED),
        ("T,min,target,max\n10,40,43,46\n20,22.5,24,25.5", AIMED),
        ("T,min,max\n10,40,\n40,-,2\n45,,", {10: (40, 100), 40: (0, 2)}),
        ("My fats,To match\nN10,43\nN20,24", {10: 43, 20: 24}),
        ("T,SFC\n10,43\n40,<2", {10: 43, 40: (0, 2)}),
    ],
)
def test_a_target_is_read_however_its_bands_are_written(table, expected):
    assert read_target(table, ReadOptions()).points == expected


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("T,low,high\n10,40,4b6\n20,1,2", '"4b6" is not a number'),
        ("T,low,high\n10,40,46\n2O,1,2", '"2O" is not a temperature'),
        ("T,low,high\n1O,40,46\n20,1,2\n30,0,1", '"1O" is not a temperature'),
        ("T,low,high\n10,40,46\n10,41,46", "given twice"),
        ("T,low,high\n10,0.4,0.46", "in percent"),
        ("T,A low,A high,B low,B high\n10,1,2,3,4", "holds several"),
        ("T,,,low,high\n10,40,46", "do not stand above"),
        ("T,value,tolerance,high\n10,1,2,3", "needs a target"),
    ],
)
def test_a_doubtful_target_is_refused(table, message):
    with pytest.raises(TpcError, match=message):
        read_target(table, ReadOptions())
