"""The nine reconstructed comparators against what Alhanif et al. print for them."""

import pytest

from tpc.api.acid import acid_properties
from tpc.api.oil import oil_properties
from tpc.core.errors import TpcError
from tpc.liquids.paper_tables import panel
from tpc.liquids.reconstructions import RECONSTRUCTIONS

# Appendix C's references for oleic acid, times the deviations of Tables 3 and 4; Table 7 outright.
# Then the largest residual that a line in carbons and double bonds leaves, rounded up.
OLEIC = {
    "basarova-svoboda": ("dhvap_kj_mol", 109.3894 * (1 - 0.0828), 0.45),
    "tu-liu": ("dhvap_kj_mol", 109.3894 * 1.0550, 1.15),
    "kolska": ("dhvap_kj_mol", 109.3894 * 1.0496, 0.2),
    "ceriani": ("dhvap_kj_mol", 109.3894 * 1.1741, 0.2),
    "benkouider": ("dhvap_kj_mol", 109.3894 * (1 - 0.0727), 1.4),
    "oliveira": ("dhvap_kj_mol", 109.3894 * 1.0410, 0.2),
    "stefanis-2005": ("molar_volume_cm3_mol", 313.9 * (1 - 0.0837), 0.2),
    "schotte": ("molar_volume_cm3_mol", 435.37 * (1 - 0.1346), 1.0),
    "marrero-gani": ("log_kow", 7.149, 0.04),
}


def codes(result):
    return {note.code for note in result.notes}


@pytest.mark.parametrize("method", RECONSTRUCTIONS, ids=lambda method: method.name)
def test_it_gives_back_what_the_paper_prints(method):
    key, expected, residual = OLEIC[method.name]
    oleic = acid_properties("oleic", model=method.name)
    assert getattr(oleic, key) == pytest.approx(expected, abs=residual)
    for acid, printed in panel(method.panel).printed_values(method.name).items():
        found = getattr(acid_properties(acid, model=method.name), key)
        assert found == pytest.approx(printed, abs=residual), acid


@pytest.mark.parametrize("model", OLEIC)
def test_it_is_labelled_and_flagged_outside_14_to_20_carbons(model):
    inside = acid_properties("17:0", model=model)
    assert "reconstruction" in codes(inside)
    assert any("reconstruction" in used.method for used in inside.methods)
    assert "beyond_reconstruction" not in codes(inside)
    for outside in ("13:0", "21:0", "arachidonic"):
        assert "beyond_reconstruction" in codes(acid_properties(outside, model=model))


@pytest.mark.parametrize("model", OLEIC)
def test_it_holds_only_at_its_temperature_and_for_acids(model):
    with pytest.raises(TpcError, match="holds only at"):
        acid_properties("oleic", model=model, temperature_c=25 if model == "schotte" else "tb")
    with pytest.raises(TpcError, match="free acids only"):
        oil_properties("olive", model=model, basis="triglycerides")
