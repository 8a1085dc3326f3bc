"""What PyScript runs in the worker: the link between site/python/worker.js and tpc.web."""

import asyncio
import gc
import sys
import zlib
from pathlib import Path
from typing import Protocol

from pyodide.ffi import to_js  # type: ignore[import-not-found]
from pyscript import sync  # type: ignore[import-not-found]

from tpc.web.dispatch import answer

# What the start has made lives on, so the collector need not look at it.
gc.freeze()
gc.enable()

GZIP = 16 + zlib.MAX_WBITS

# The numbers of the calls that are running and have not been cancelled.
wanted: set[int] = set()


class Uint8Array(Protocol):
    def to_bytes(self) -> bytes: ...


async def call(number: int, request: str, *attachments: Uint8Array) -> object:
    async def checkpoint(share: float) -> bool:
        sync.progress(number, share)
        await asyncio.sleep(0)
        return number in wanted

    wanted.add(number)
    reply = await answer(request, [data.to_bytes() for data in attachments], checkpoint)
    wanted.discard(number)
    return to_js([reply.text, reply.file])


def cancel(number: int) -> None:
    wanted.discard(number)


def install(path: str, archive: Uint8Array) -> None:
    """Make the packages in a gzipped zip archive importable."""
    Path(path).write_bytes(zlib.decompress(archive.to_bytes(), wbits=GZIP))
    sys.path.append(path)


__export__ = ["call", "cancel", "install"]
