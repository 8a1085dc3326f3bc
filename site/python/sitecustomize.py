"""Runs first when the page's Python starts, and makes the 200 imports that follow cheaper."""

import gc
import marshal
import sys
import zipimport
from types import CodeType

# Starting makes little garbage. worker.py switches the collector on again.
gc.disable()

BYTECODE_HEADER = 16


class BytecodeImporter(zipimport.zipimporter):
    """For archives of bytecode alone. Its base class loads each module twice, once for its name."""

    def get_filename(self, fullname: str) -> str:
        stem = f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}"
        return f"{stem}/__init__.pyc" if self.is_package(fullname) else f"{stem}.pyc"

    def get_code(self, fullname: str) -> CodeType:
        code: CodeType = marshal.loads(self.get_data(self.get_filename(fullname))[BYTECODE_HEADER:])
        return code


sys.path_hooks.insert(0, BytecodeImporter)
sys.path_importer_cache.clear()
