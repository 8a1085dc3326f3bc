"""The shipped parameters against the fit that is said to make them."""

import numpy as np
import pytest

from tpc.core.progress import finish
from tpc.core.resources import DATA_FOLDER
from tpc.fitting.folds import grouped_folds
from tpc.fitting.observations import NOISE, Observations
from tpc.fitting.ordered_fit import BLANK
from tpc.fitting.procedure import Procedure
from tpc.melting.accuracy import error_table
from tpc.melting.registry import get_model
from tpc.tables.measurements import read_measurements


def test_a_fit_from_blank_gives_the_shipped_model(shared):
    files = shared / "data/tag-compilation.csv", DATA_FOLDER / "tag-cited.csv"
    rows = [row for path in files for row in read_measurements(path).measurements]
    fitted, shipped = finish(Procedure(BLANK).fit(rows)).model, get_model("ordered")
    for quantity in NOISE:
        data = Observations.of(quantity, rows)
        assert data.predicted(fitted) == pytest.approx(data.predicted(shipped), abs=0.05)
    for tag in {row.tag for row in rows}:
        assert np.array(fitted.estimate(tag)[1]) == pytest.approx(
            np.array(shipped.estimate(tag)[1]), rel=0.02
        )


def test_intervals_hold_on_molecules_that_neither_the_fit_nor_its_calibration_saw(shared):
    rows = read_measurements(shared / "data/tag-compilation.csv").measurements
    # A third of the molecules, by another seed than that of the shipped figures.
    split = grouped_folds(rows, 3, seed=5)[0]
    whole = error_table(finish(Procedure(BLANK).predict_held_out([split])))[0]
    # The widths aim at 92 %. On a hundred values, two standard errors are 5.5 points.
    assert whole.tm_count > 90
    assert whole.tm_covered_percent == pytest.approx(92, abs=5.5)
