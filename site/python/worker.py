"""What PyScript runs in the worker: the link between site/python/worker.js and tpc.web."""

import asyncio
import sys
from pathlib import Path

from pyodide.ffi import to_js
from pyscript import sync

from tpc.web.dispatch import answer

wanted = set()


async def call(number, request, *attachments):
    async def checkpoint(share):
        sync.progress(number, share)
        await asyncio.sleep(0)
        return number in wanted

    wanted.add(number)
    reply = await answer(request, [data.to_bytes() for data in attachments], checkpoint)
    wanted.discard(number)
    return to_js([reply.text, reply.file])


def cancel(number):
    wanted.discard(number)


def install(name, archive):
    """Make the packages in a zip archive importable."""
    path = Path(name).resolve()
    path.write_bytes(archive.to_bytes())
    sys.path.append(str(path))


__export__ = ["call", "cancel", "install"]
