"""The Python that the site ships."""

import json

from toolchain.project import BUILD, run

# The build's own check reads import statements. This one runs them.
IMPORT_EVERYTHING = """
import { readFileSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { loadPyodide } from "pyodide";

const [stdLibURL, standard, ...archives] = JSON.parse(await text(process.stdin));
const unpacked = (path) => gunzipSync(readFileSync(path));
writeFileSync(stdLibURL, unpacked(standard));
const pyodide = await loadPyodide({ stdLibURL });
archives.forEach((path, i) => pyodide.FS.writeFile(`/${i}.zip`, unpacked(path)));
pyodide.runPython(`
import sys
sys.path += ["/0.zip", "/1.zip"]
import datetime, importlib, pkgutil, openpyxl, tpc.web
for module in pkgutil.iter_modules(tpc.web.__path__, "tpc.web."):
    print(importlib.import_module(module.name).__name__)
for encoding in ("cp1252", "utf-16", "utf-8-sig", "utf-16-be", "utf-32", "cp437"):
    assert "POS".encode(encoding).decode(encoding) == "POS"
assert datetime.datetime.strptime("2020", "%Y").year == 2020
`);
"""


def test_every_view_imports_with_the_trimmed_standard_library(site, tmp_path):
    archives = [next(site.rglob(f"{name}.bin")) for name in ("python_stdlib", "tpc", "openpyxl")]
    paths = json.dumps([str(path) for path in (tmp_path / "stdlib.zip", *archives)])
    imported = run(
        "node", "--input-type=module", "--eval", IMPORT_EVERYTHING, cwd=BUILD, stdin=paths
    )
    assert {"tpc.web.dispatch", "tpc.web.tag"} <= set(imported.split())


def test_the_site_carries_its_licences(site):
    notices = (site / "third-party-notices.txt").read_text(encoding="utf-8")
    for licence in ("Mozilla Public", "PYTHON SOFTWARE", "Apache License", "SIL Open Font"):
        assert licence in notices
    sections = notices.split("=" * 78)
    for title in ("openpyxl", "expat", "zstd", "mpdecimal", "libffi", "codedent", "with-resolvers"):
        (text,) = (section for section in sections if title in section.strip().split("\n")[0])
        assert "AS IS" in text
