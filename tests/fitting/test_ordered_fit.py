"""The shipped parameters against the fit that is said to make them."""

import pytest

from tpc.core.progress import finish
from tpc.core.resources import DATA_FOLDER
from tpc.fitting.observations import NOISE, Observations
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.procedure import Procedure
from tpc.melting.registry import get_model
from tpc.tables.measurements import read_measurements


def test_a_fit_from_blank_gives_the_shipped_model(shared):
    files = shared / "data/tag-compilation.csv", DATA_FOLDER / "tag-cited.csv"
    rows = [row for path in files for row in read_measurements(path).measurements]
    fitted, shipped = finish(Procedure(BLANK).fit(rows)).model, get_model("ordered")
    for quantity in NOISE:
        data = Observations.of(quantity, rows)
        assert data.predicted(fitted) == pytest.approx(data.predicted(shipped), abs=0.05)
    for family, widths in shipped.tm_half_widths_k.items():
        assert fitted.tm_half_widths_k[family] == pytest.approx(widths, abs=0.05)
