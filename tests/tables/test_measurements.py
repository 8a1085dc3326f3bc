import csv

import pytest

from tpc.api.batch import batch
from tpc.cli import main
from tpc.core.errors import TpcError
from tpc.tables.measurements import read_measurements


def values(table):
    found = read_measurements(table)
    assert not found.failures
    return [(m.form, m.tm_c, m.dh_kj_mol) for m in found.measurements]


@pytest.mark.parametrize(
    "table",
    [
        "tag,form,tm_c,dh_kj_mol\nPPP,beta,66,171",
        "Triglyceride;Polymorph;Melting point (°C);Enthalpy of fusion (kJ/mol)\nPPP;β;66,0;171,0",
        "TAG,Tm,ΔH\nbeta PPP,66,171",
        "TAG,form,Tm,ΔHf\n,,K,J/mol\nPPP,b,339.15,171000",
        "TAG,form,Tm,dH\nPPP,beta,339.15,171",
        "TAG,form,Tm,dH\nPPP,beta,339.15 K,171 kJ/mol",
        "TAG,form,m.p. (°F),SD,ΔH (kcal/mol),ΔS\nPPP,beta,150.8,0.2,40.87,504",
        "TAG,form,Tm (°C),Tm (K),ΔH (J/g)\nPPP,beta,66 ± 0.2,339.15,211.81",
        "TAG,Tm (°C),,ΔH (kJ/mol),\n,α,β,α,β\ntripalmitin,–,66,,171\nValues are from DSC.",
        "TAG,Tm sub-α,Tm γ,Tm β,ΔH β\nPPP,20,30,66,171\nMean,20,30,66,171",
        "TAG form Tm dH\nPPP beta 66 171",
    ],
)
def test_layouts_and_units(table):
    assert values(table) == [("beta", pytest.approx(66), pytest.approx(171, abs=0.01))]


def test_a_name_may_span_the_rows_of_its_forms():
    table = "TAG,form,Tm\nOOO,α,-37\n,β′,−12\n,unstated,5"
    assert values(table) == [("alpha", -37, None), ("beta_prime", -12, None), (None, 5, None)]


def test_bad_rows_are_reported_and_the_rest_kept():
    found = read_measurements(
        "tag,form,tm_c\nPXP,beta,30\nPPP,gamma,40\nPPP,beta,339\nPPP,beta,64-66\n"
        "α PPP,β,1\nSSS,β,73"
    )
    assert [m.tm_c for m in found.measurements] == [73]
    words = ["X is not", "gamma", "impossible", "range", "another form"]
    for row, (failure, word) in enumerate(zip(found.failures, words, strict=True), start=2):
        assert failure.startswith(f"Row {row}:")
        assert word in failure


def test_a_composition_is_not_taken_for_measurements():
    with pytest.raises(TpcError, match="no melting points"):
        read_measurements("TAG,%\nPOP,40\nSOS,60")


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_an_export_reads_back(tmp_path, extension):
    path = tmp_path / f"out.{extension}"
    (tmp_path / "in.txt").write_text("refID\nLLL\nPOS\n")
    main(["batch", str(tmp_path / "in.txt"), "-o", str(path)])
    expected = [
        (form, pytest.approx(each.tm_c), pytest.approx(each.dh_kj_mol))
        for result in batch(tmp_path / "in.txt")
        for form, each in result.forms.items()
    ]
    assert values(path) == expected
    assert [r.name for r in batch(path)] == ["TG 12:0/12:0/12:0", "TG 16:0/18:1(9Z)/18:0"]


@pytest.mark.parametrize("name", ["tag-compilation.csv", "tag-cited.csv"])
def test_long_reference_tables_are_read_in_full(shared, name):
    with (shared / "data" / name).open(encoding="utf-8") as stream:
        expected = [
            (
                None if row["form"] == "unstated" else row["form"],
                *(float(row[key]) if row[key] else None for key in ("tm_c", "dh_kj_mol")),
            )
            for row in csv.DictReader(stream)
        ]
    assert values(shared / "data" / name) == expected
