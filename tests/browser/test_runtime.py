"""The Python that the site ships."""

import json

from toolchain.project import BUILD, run

IMPORT_EVERYTHING = """
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { loadPyodide } from "pyodide";

const [stdLibURL, ...archives] = JSON.parse(await text(process.stdin));
const pyodide = await loadPyodide({ stdLibURL });
archives.forEach((path, i) => pyodide.FS.writeFile(`/${i}.zip`, readFileSync(path)));
pyodide.runPython(`
import sys
sys.path += ["/0.zip", "/1.zip"]
import importlib, pkgutil, openpyxl, tpc.web
for module in pkgutil.iter_modules(tpc.web.__path__, "tpc.web."):
    print(importlib.import_module(module.name).__name__)
for encoding in ("cp1252", "utf-16", "utf-8-sig", "utf-16-be", "utf-32", "cp437"):
    assert "POS".encode(encoding).decode(encoding) == "POS"
`);
"""


def test_every_view_imports_with_the_trimmed_standard_library(site):
    archives = [
        str(next(site.rglob(f"{name}.zip"))) for name in ("python_stdlib", "tpc", "openpyxl")
    ]
    script = ("node", "--input-type=module", "--eval", IMPORT_EVERYTHING)
    imported = run(*script, cwd=BUILD, stdin=json.dumps(archives)).split()
    assert {"tpc.web.dispatch", "tpc.web.tag"} <= set(imported)


def test_the_site_carries_its_licences(site):
    notices = (site / "third-party-notices.txt").read_text(encoding="utf-8")
    for licence in ("Mozilla Public", "PYTHON SOFTWARE", "Apache License", "SIL Open Font"):
        assert licence in notices
    assert "openpyxl" in notices
