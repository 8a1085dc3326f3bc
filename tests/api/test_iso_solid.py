import math

import pytest

from tpc.api.blend import melting_of
from tpc.api.composition import load_fats, tag_composition
from tpc.api.iso_solid import iso_solid, live_grid_work
from tpc.api.sfc import solid_fat_content
from tpc.api.tag import melting_properties
from tpc.core.errors import TpcError
from tpc.core.progress import finish

STRICT = {"form": "beta", "method": "equilibrium"}


def test_a_hard_tag_in_an_oil_follows_its_ideal_solubility():
    diagram = iso_solid([{"OOO": 100}, {"SSS": 100}], levels_percent=[20], steps=4, **STRICT)
    pure = melting_properties("SSS").forms["beta"]
    (line,) = diagram.lines
    assert line.points[0].t_c is None or line.points[0].t_c < 10
    for point in line.points[2:4]:
        dissolved, oil = (point.share_percent - 20) / 891.5, (100 - point.share_percent) / 885.4
        ln_x = math.log(dissolved / (dissolved + oil))
        t_k = 1 / (1 / (pure.tm_c + 273.15) - 8.314 * ln_x / (1000 * pure.dh_kj_mol))
        assert point.t_c == pytest.approx(t_k - 273.15, abs=0.3)
    assert not diagram.eutectic


def test_cocoa_butter_and_a_lauric_fat_show_their_eutectic():
    # Makers of coatings keep the two apart, because the blend is softer than either.
    diagram = iso_solid(["cocoa-butter", "palm-kernel-stearin"], levels_percent=[50], steps=4)
    first, *between, last = (point.t_c for point in diagram.lines[0].points)
    assert min(between) < min(first, last) - 2
    assert diagram.eutectic
    assert diagram.notes[0].code == "eutectic"


def test_the_live_grid_stays_near_the_exact_curve_between_its_shares():
    fats, temperatures = ["palm", "palm-kernel"], range(0, 50, 5)
    melting = melting_of(None, "nmr", None)
    grid = finish(live_grid_work(load_fats(fats, None, None), melting, False, temperatures))
    (exact,) = solid_fat_content(tag_composition(fats, blend=[65, 35]), temperatures_c=temperatures)
    assert grid.curve(35) == pytest.approx([p.sfc_percent for p in exact.curve], abs=2)


@pytest.mark.parametrize(
    ("fats", "options", "message"),
    [
        (["palm"], {}, "two fats, not 1"),
        (["palm", "olive"], {"levels_percent": [0]}, "above 0"),
        (["palm", "olive"], {"steps": 1}, "2 to 100 steps"),
        (["palm", "olive"], {"temperatures_c": [20]}, "two temperatures"),
    ],
)
def test_an_unusable_diagram_is_refused(fats, options, message):
    with pytest.raises(TpcError, match=message):
        iso_solid(fats, **options)
