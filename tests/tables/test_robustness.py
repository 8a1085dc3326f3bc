"""Whatever the readers are given, they return a sound result or raise their own error."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.tables.helpers import P, read, workbook
from tpc.api.batch import batch
from tpc.api.read import preview_table
from tpc.core.errors import TpcError
from tpc.tables.curves import read_curves
from tpc.tables.layout.stored import layout_to_json
from tpc.tables.measurements import read_measurements
from tpc.tables.options import ReadOptions
from tpc.tables.samples import read_samples

NAMES = "C16:0|C18:1|18:2 n-6|oleic|16:00|POP|OOL|POSt|SSS|SUS|POP/SOS|β PPP|i-15:0|Other|Total|SFA"
HEADINGS = "TAG|FA|name|sample|position|form|beta|sn-1|sn-2|sn-3|%|mol %|Area|RT|SD|Tm|dH|FOM|T|N20"
VALUES = '0|1|20|50|100|0,5|1,234|1.234|-3|1e-99|1e99|12 ± 1a|n.d.|<0.1|=A1|"|#|sep=;|---|||||'
WORDS = f"{NAMES}|{HEADINGS}|{VALUES}".split("|")
cells = st.one_of(st.sampled_from(WORDS), st.sampled_from(WORDS), st.text(max_size=4))
grids = st.lists(st.lists(cells, max_size=5), max_size=7)
separators = st.sampled_from([",", ";", "\t", "|", " ", "  "])
choices = st.builds(
    ReadOptions,
    letters=st.sampled_from([None, "tpc", "common"]),
    column=st.sampled_from([None, None, None, "all", "B", "%"]),
    name_column=st.sampled_from([None, None, None, "A", "TAG"]),
    allow_left_out=st.booleans(),
)


def try_every_reader(source, options=None):
    with suppress(TpcError):
        for sample in read_samples(source, options).samples:
            assert sum(sample.mass_percent.values()) == pytest.approx(100)
            assert min(sample.mass_percent.values()) > 0
    with suppress(TpcError):
        results = batch(source, options=options)
        assert len(list(results)) == len(results)
    with suppress(TpcError):
        shown = preview_table(source, options=options)
        saved = ReadOptions(layout=layout_to_json(shown.layout))
        assert preview_table(source, options=saved).rows
    with suppress(TpcError):
        assert read_measurements(source, options).measurements
    with suppress(TpcError):
        for curve in read_curves(source, options).curves:
            assert all(math.isfinite(t) and 0 <= solids <= 100 for t, solids in curve.points)


@settings(max_examples=400)
@given(grids, separators, choices)
def test_jumbled_tables(grid, separator, options):
    try_every_reader("\n".join(separator.join(row) for row in grid) + "\n", options)


@given(st.binary(max_size=200))
def test_any_bytes(data):
    try_every_reader(data)


WORKBOOK = workbook([["TAG", "%"], ["POP", 100]])


@settings(max_examples=30)
@given(st.integers(4, len(WORKBOOK) - 1), st.integers(0, 255))
def test_damaged_workbooks(place, byte):
    try_every_reader(WORKBOOK[:place] + bytes([byte]) + WORKBOOK[place + 1 :])


@given(
    st.lists(st.integers(1, 10**7), min_size=3, max_size=3),
    st.sampled_from([(",", "."), (";", ","), ("\t", ","), ("\t", "."), (" ", "."), (" ", ",")]),
    st.sampled_from([1, 2, 4]),
)
def test_amounts_survive_any_dialect(areas, dialect, decimals):
    separator, mark = dialect
    texts = [f"{area / 10**decimals:.{decimals}f}".replace(".", mark) for area in areas]
    rows = [("FA", "Area"), *zip(("C16:0", "C18:1", "C18:2"), texts, strict=True)]
    (found,) = read("\n".join(map(separator.join, rows))).values()
    assert found.expected[P] == pytest.approx(100 * areas[0] / sum(areas))
