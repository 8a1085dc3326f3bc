"""Requests from the page, answered without a browser."""

import asyncio
import json
import sys
from types import SimpleNamespace

import pytest

from tpc.core.errors import AmbiguousInputError, Choice
from tpc.web import dispatch


def ask(function, arguments, *, attachments=(), checkpoint=None, **more):
    request = json.dumps({"function": function, "arguments": arguments, **more})
    reply = asyncio.run(dispatch.answer(request, attachments, checkpoint))
    return json.loads(reply.text), reply.file


@pytest.fixture
def view(monkeypatch):
    """A stand-in for a view's module, whose work is checked at every step."""
    module = SimpleNamespace()
    monkeypatch.setitem(sys.modules, "tpc.web.trial", module)
    monkeypatch.setattr(dispatch, "SLICE_SECONDS", 0)
    return module


def test_a_result_is_json():
    reply, _ = ask("tag.describe", {"name": "PPP", "model": "wesdorp-b"})
    assert reply["result"]["result"]["forms"]["beta"]["tm_c"] == pytest.approx(64.48, abs=0.02)


def test_a_report_becomes_a_file():
    _, file = ask("tag.report", {"name": "PPP", "model": "wesdorp-b"}, format="csv")
    assert file.splitlines()[1].startswith(b"PPP,TG 16:0/16:0/16:0,C51H98O6")


def test_a_bad_name_comes_with_its_suggestion():
    reply, _ = ask("tag.describe", {"name": "tripalmitn", "model": "wesdorp-b"})
    assert reply["error"]["suggestion"] == "tripalmitin"


def test_attachments_arrive_as_bytes(view):
    view.size = lambda upload: [len(upload["data"]), float("inf"), "NaN"]
    reply, _ = ask("trial.size", {"upload": {"data": {"$bytes": 0}}}, attachments=[b"\0\xff"])
    assert reply == {"result": [2, None, "NaN"]}


@pytest.mark.parametrize(
    ("error", "expected"),
    [
        (
            AmbiguousInputError("Which?", "sheet", [Choice("1", "First")]),
            {"cause": "Which?", "option": "sheet", "choices": [{"value": "1", "label": "First"}]},
        ),
        (MemoryError(), "ran out of memory"),
        (KeyError("slip"), "KeyError: 'slip'"),
    ],
)
def test_no_exception_escapes(view, error, expected):
    def fail():
        raise error

    view.fail = fail
    ((_, detail),) = ask("trial.fail", {})[0].items()
    assert expected == detail or expected in str(detail)


@pytest.mark.parametrize(
    ("stop_at", "heard", "reply"),
    [(2, [0.25, 0.5, 0.75], {"result": "done"}), (0.5, [0.25, 0.5], {"cancelled": True})],
)
def test_work_reports_progress_and_can_be_cancelled(view, stop_at, heard, reply):
    def work():
        yield from (0.25, 0.5, 0.75)
        return "done"

    shares = []

    async def checkpoint(share):
        shares.append(share)
        return share < stop_at

    view.work = work
    assert ask("trial.work", {}, checkpoint=checkpoint)[0] == reply
    assert shares == heard
