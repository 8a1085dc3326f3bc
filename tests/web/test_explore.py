import pytest

from tpc.api.search import search
from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.web import explore

SPACE = {"acids": "16:0,17:0,18:1", "containing": None, "saturation": "any"}
SPACE |= {"form": "beta", "model": "ordered"}


def test_matches_and_downloads_follow_the_limits_and_the_form():
    for form, low in (("beta", 30), ("beta", 50), ("alpha", 30)):
        space, limits = {**SPACE, "form": form}, [str(low), None, None]
        expected = search(acids=SPACE["acids"], form=form, tm_min_c=low).hits
        found = finish(explore.find(space, limits))
        assert [t["name"] for t in found["tags"] if t["matches"]] == [h.name for h in expected]
        assert sum(len(tag["label"].split(", ")) for tag in found["tags"]) == 18
        assert finish(explore.report(space, limits)).data == expected


def test_an_unusual_acid_joins_the_boxes():
    acids = finish(explore.find(SPACE, [None] * 3))["acids"]
    assert [acid["code"] for acid in acids if acid["chosen"]] == ["16:0", "17:0", "18:1(9Z)"]


@pytest.mark.parametrize("limit", ["warm", "nan", "inf"])
def test_a_mangled_limit_is_named(limit):
    with pytest.raises(TpcError, match=f'"{limit}" where a number belongs'):
        finish(explore.find(SPACE, [limit, None, None]))


def test_a_series_is_by_the_chain_that_grows():
    points = [point for point in explore.series("PXP", "ordered") if point["form"] == "beta"]
    assert [point["carbons"] for point in points] == list(range(4, 27))
    assert points[14]["label"] == "PSP"
