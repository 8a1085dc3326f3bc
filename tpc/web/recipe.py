"""The Recipe view: candidates, a target and limits in; recipes out."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import TypedDict

from tpc.api.blend import melting_of, recipe_work
from tpc.api.recipes import Blend
from tpc.api.specification import Specification
from tpc.core.errors import TpcError
from tpc.core.progress import Work
from tpc.fats.fat import Fat
from tpc.reports.blend import blend_report
from tpc.tables.grid import distinct_names
from tpc.tables.report import Report
from tpc.tables.targets import read_pairs, read_target
from tpc.web.address import Typed, optional_number, switch
from tpc.web.my_fats import Entry, fat_from
from tpc.web.own_data import ModelArgument, model_from
from tpc.web.samples import Spec
from tpc.web.uploads import Upload, opened

_LIMITS = ("least", "most", "price")

# The last search, so that downloading it does not repeat it.
_last: dict[str, Blend] = {}


class Candidate(TypedDict):
    """The spec's options may hold ``least``, ``most`` and ``price``, and ``mine`` for an entry."""

    spec: Spec
    entry: Entry | None


class Request(TypedDict):
    """As the address holds it. ``target`` is written as on the command line."""

    candidates: list[Candidate]
    target: str
    tolerance: Typed | None
    saturated: Typed | None
    trans: Typed | None
    cheapest: bool | str
    interesterify: bool | str
    form: str | None
    method: str
    model: ModelArgument


def search(request: Request) -> Work[Blend]:
    key = json.dumps(request, sort_keys=True)
    if key not in _last:
        candidates = request["candidates"]
        least, most, prices = (
            [optional_number(each["spec"].get("options", {}).get(limit)) for each in candidates]
            for limit in _LIMITS
        )
        if not request["target"]:
            raise TpcError("Give the target's solid fat content at one temperature or more.")
        specification = Specification(
            target=read_pairs(request["target"]),
            tolerance_points=optional_number(request["tolerance"]),
            least_percent=least,
            most_percent=most,
            max_saturated_percent=optional_number(request["saturated"]),
            max_trans_percent=optional_number(request["trans"]),
            prices=prices,
            cheapest=switch("cheapest", request["cheapest"]),
        )
        melting = melting_of(request["form"], request["method"], model_from(request["model"]))
        interesterify = switch("interesterify", request["interesterify"])
        blend = yield from recipe_work(_fats(candidates), specification, melting, interesterify)
        _last.clear()
        _last[key] = blend
    return _last[key]


def search_report(request: Request) -> Work[Report]:
    return blend_report((yield from search(request)))


def target(upload: Upload) -> dict[str, object]:
    """A table's target as the address holds it, and lines that say how it was read."""
    points, lines, _ = read_target(*opened(upload))
    bands = {t: value if isinstance(value, tuple) else (value,) for t, value in points.items()}
    pairs = (f"{t_c:g}:" + "-".join(f"{x:g}" for x in bands[t_c]) for t_c in sorted(bands))
    return {"target": ",".join(pairs), "lines": lines}


def _fats(candidates: Sequence[Candidate]) -> list[Fat]:
    fats = []
    for candidate in candidates:
        spec, options = candidate["spec"], candidate["spec"].get("options", {})
        if options.get("mine") and candidate["entry"] is None:
            raise TpcError(
                f"{spec['name']} is not among My fats in this browser. Load the workbook that "
                "holds it, or remove that candidate."
            )
        # A change of limits must not cost the fat its fitted anchor.
        bare = {key: value for key, value in options.items() if key not in _LIMITS}
        fats.append(fat_from({**spec, "options": bare}, candidate["entry"]))
    names = distinct_names(fat.name for fat in fats)
    return [replace(fat, name=name) for fat, name in zip(fats, names, strict=True)]
