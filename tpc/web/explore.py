"""The Explore view: the TAGs that meet some limits, among all that were searched."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypedDict

from tpc.api.search import SearchHit, SearchResult, Window, search, searching
from tpc.core.progress import Work
from tpc.melting.candidates import candidates, listed_acids
from tpc.melting.space import Saturation
from tpc.molecules.acid_catalogue import common_name
from tpc.molecules.display import symbol_key
from tpc.molecules.forms import FORMS, parse_form
from tpc.reports.search import remarks, search_report, tally
from tpc.tables.report import Report
from tpc.web.address import Typed, optional_number
from tpc.web.own_data import ModelArgument, model_from

_OFFERED = "4,6,8,10,12,14,16,18,20,22,24,16:1,18:1,18:1t,18:2,18:3,22:1"

# The last space searched, so that moving a limit only filters it.
_latest: dict[str, SearchResult] = {}


class Space(TypedDict):
    """What is searched, as the address has it."""

    acids: str | None
    containing: str | None
    saturation: Saturation
    form: str
    model: ModelArgument


def find(space: Space, limits: Sequence[Typed | None]) -> Work[dict[str, Any]]:
    """Every TAG of the space, most J/g first, with whether it lies within the ``limits``."""
    window = Window(*map(optional_number, limits))
    every = yield from _searched(space)
    found = _within(every, window)
    names = {hit.name for hit in found.hits}
    key = symbol_key(hit.tag for hit in found.hits)
    chosen = listed_acids(space["acids"])
    return {
        "tally": tally(found),
        "remarks": " ".join([*remarks(found), *([f"{key}."] if key else [])]),
        "window": window,
        "form": parse_form(space["form"]),
        "tags": [{**_point(hit), "matches": hit.name in names} for hit in every.hits],
        "acids": [
            {"code": acid.shorthand, "name": common_name(acid), "chosen": acid in chosen}
            for acid in sorted(
                {*listed_acids(_OFFERED), *chosen}, key=lambda a: (len(a.double_bonds), a)
            )
        ],
    }


def report(space: Space, limits: Sequence[Typed | None]) -> Work[Report]:
    """The view's download: what ``tpc search`` writes."""
    window = Window(*map(optional_number, limits))
    return search_report(_within((yield from _searched(space)), window))


def series(pattern: str, model: ModelArgument) -> list[dict[str, Any]]:
    """A series in each form, by the length of the chain that grows."""
    points = []
    for form in FORMS:
        hits = search(series=pattern, form=form, model=model_from(model)).hits
        place = next((i for i in range(3) if len({hit.tag.acids[i] for hit in hits}) > 1), 0)
        points += [
            {**_point(hit), "form": form, "carbons": hit.tag.acids[place].carbons} for hit in hits
        ]
    return points


def _searched(space: Space) -> Work[SearchResult]:
    key = repr(space)
    if key not in _latest:
        tags = candidates(
            space["acids"], space["containing"] or (), space["saturation"], None, None
        )
        form, model = parse_form(space["form"]), model_from(space["model"])
        result = yield from searching(tags, form, Window(), "dh_j_g", model)
        _latest.clear()
        _latest[key] = result
    return _latest[key]


def _within(every: SearchResult, window: Window) -> SearchResult:
    return replace(every, hits=tuple(h for h in every.hits if window.holds(h.tm_c, h.dh_j_g)))


def _point(hit: SearchHit) -> dict[str, Any]:
    return {
        "name": hit.name,
        "label": hit.display_name,
        "tm_c": hit.tm_c,
        "tm_interval_c": hit.tm_interval_c,
        "dh_kj_mol": hit.dh_kj_mol,
        "dh_j_g": hit.dh_j_g,
        "notes": hit.notes,
    }
