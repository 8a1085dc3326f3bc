"""Answering the page's requests.

A request is JSON: ``{"function": "tag.describe", "arguments": {…}}`` calls ``describe`` in
``tpc.web.tag``. With ``"format": "xlsx"`` the function's Report is written as a file. A reply is
JSON with one key: ``result``, ``error``, ``question``, ``cancelled``, or ``fault`` for a bug.
"""

import io
import time
import traceback
from collections.abc import Awaitable, Callable, Generator, Sequence
from contextlib import closing
from importlib import import_module
from typing import Any, NamedTuple, TypeAlias

from tpc.core.errors import AmbiguousInputError, TpcError, as_control, worded
from tpc.core.progress import Work
from tpc.web.wire import decode, encode

# How long work runs before the page hears of its progress and may cancel it.
SLICE_SECONDS = 0.03

# Is told the share done, lets other requests in, and says whether to go on.
Checkpoint: TypeAlias = Callable[[float], Awaitable[bool]]


class Reply(NamedTuple):
    text: str
    file: bytes = b""


class _CancelledError(Exception):
    pass


async def answer(request: str, attachments: Sequence[bytes], checkpoint: Checkpoint) -> Reply:
    """The reply to one request. Nothing is raised: the interpreter must live on."""
    try:
        with worded(as_control):
            return await _result(decode(request, attachments), checkpoint)
    except _CancelledError:
        return Reply(encode({"cancelled": True}))
    except AmbiguousInputError as error:
        question = {"cause": error.cause, "option": error.option, "choices": error.choices}
        return Reply(encode({"question": question}))
    except TpcError as error:
        suggestion = getattr(error, "suggestion", None)
        return Reply(encode({"error": {"message": str(error), "suggestion": suggestion}}))
    except MemoryError:
        message = "The browser ran out of memory. Try less at a time, or the command line."
        return Reply(encode({"error": {"message": message}}))
    except Exception:
        return Reply(encode({"fault": traceback.format_exc()}))


async def _result(request: dict[str, Any], checkpoint: Checkpoint) -> Reply:
    module, name = request["function"].split(".")
    result = getattr(import_module(f"tpc.web.{module}"), name)(**request["arguments"])
    if isinstance(result, Generator):
        result = await _finish(result, checkpoint)
    if "format" not in request:
        return Reply(encode({"result": result}))
    # Imported here to keep the writers out of the page's start-up.
    from tpc.tables.writing import write_report

    file = io.BytesIO()
    write_report(result, request["format"], file)
    return Reply(encode({"result": None}), file.getvalue())


async def _finish(work: Work[object], checkpoint: Checkpoint) -> object:
    due = time.monotonic() + SLICE_SECONDS
    with closing(work):
        while True:
            try:
                share = next(work)
            except StopIteration as end:
                return end.value
            if time.monotonic() >= due:
                if not await checkpoint(share):
                    raise _CancelledError
                due = time.monotonic() + SLICE_SECONDS
