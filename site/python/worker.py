"""What PyScript runs in the worker: the link between site/python/worker.js and tpc.web."""

import asyncio
import sys
from pathlib import Path
from typing import Protocol

from pyodide.ffi import to_js  # type: ignore[import-not-found]
from pyscript import sync  # type: ignore[import-not-found]

# Importing from the archive is quicker than unpacking it, as a view needs few of its files.
sys.path.append(str(Path("tpc.zip").resolve()))

from tpc.web.dispatch import answer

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


def install(name: str, archive: Uint8Array) -> None:
    """Make the packages in a zip archive importable."""
    path = Path(name).resolve()
    path.write_bytes(archive.to_bytes())
    sys.path.append(str(path))


__export__ = ["call", "cancel", "install"]
