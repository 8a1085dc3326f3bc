"""``tpc validate`` and its library function."""

import csv
import io

import pytest

from tpc.api.validate import validate

# wesdorp-b's check values are 45.23 and 64.48 °C for α and β PPP, 168.02 kJ/mol for β PPP, and
# 37.63 °C for β POS. So the errors here are +3, −4 and +1 K, and +8 kJ/mol.
TABLE = """tag,form,tm_c,dh_kj_mol
PPP,alpha,42.23,
PPP,beta,68.48,160.02
SOP,beta,36.63,
PPP,unstated,54.48,
"""


def test_errors_by_class_and_form():
    result = validate(TABLE, model="wesdorp-b")
    rows = {(row.tag_class, row.form): row for row in result.errors}
    expected = {
        ("all", "all"): (3, 0, 8 / 3, (26 / 3) ** 0.5),
        ("all", "beta"): (2, -1.5, 2.5, 8.5**0.5),
        ("saturated", "all"): (2, -0.5, 3.5, 12.5**0.5),
        ("unsaturated", "all"): (1, 1, 1, 1),
        ("single_acid", "alpha"): (1, 3, 3, 3),
        ("all", "unstated"): (1, 10, 10, 10),
    }
    for key, figures in expected.items():
        row = rows[key]
        found = row.tm_count, row.tm_bias_k, row.tm_mae_k, row.tm_rmse_k
        assert found == pytest.approx(figures, abs=0.01)
    assert rows["all", "all"].dh_rmse_kj_mol == pytest.approx(8, abs=0.01)
    assert rows["unsaturated", "all"].dh_rmse_kj_mol is None
    assert rows["all", "all"].tm_covered_percent is None
    assert "form_unstated" in [note.code for note in result.notes]


def test_coverage_counts_the_values_inside_their_interval():
    whole = validate("tag,form,tm_c\nPPP,beta,66\nPPP,alpha,90").errors[0]
    assert whole.tm_covered_percent == 50


def test_values_that_a_model_lacks_are_counted_and_said():
    result = validate(TABLE, model="zeberg")
    assert (result.errors[0].tm_count, result.errors[0].tm_missing) == (2, 1)
    assert "values_missing" in [note.code for note in result.notes]
    assert result.order.incomplete > 2000


@pytest.mark.parametrize(
    ("model", "ordered_percent", "tm_rmse_k", "dh_rmse"),
    [
        ("wesdorp-a", 40, (6.27, 5.85, 6.98), 10.25),
        ("wesdorp-b", 43, (4.30, 4.44, 4.01), 10.25),
        ("seilert-1", 69, (5.70, 5.04, 6.76), 11.32),
        ("seilert-2", 83, (7.92, 5.07, 11.48), 10.22),
    ],
)
def test_independently_computed_figures(model, ordered_percent, tm_rmse_k, dh_rmse, shared):
    result = validate(shared / "data/tag-compilation.csv", model=model)
    by_class = [row.tm_rmse_k for row in result.errors if row.form == "all"]
    assert by_class[:3] == pytest.approx(tm_rmse_k, abs=0.005)
    assert result.errors[0].dh_rmse_kj_mol == pytest.approx(dh_rmse, abs=0.005)
    assert round(result.order.percent) == ordered_percent


def test_the_command_reports_a_bad_row_and_computes_the_rest(run_tpc, tmp_path):
    path = tmp_path / "measured.csv"
    path.write_text(TABLE + "PXZ,beta,40,\n", "utf-8")
    outcome = run_tpc("validate", path, "--model", "wesdorp-b", "--format", "csv")
    assert outcome.status == 1
    assert "Row 6" in outcome.err
    first = next(csv.DictReader(io.StringIO(outcome.out)))
    assert (first["tm_count"], first["model"]) == ("3", "wesdorp-b")
    assert "2176 of the 2176" in run_tpc("validate", path).out
    assert len(run_tpc("validate", path, "--format", "json").json["comparisons"]) == 4
