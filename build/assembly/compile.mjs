// Runs compile_sources.py in the page's own interpreter, so that the build needs no Python of
// that version. Standard input goes to its function, and the result to standard output.
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { loadPyodide } from "pyodide";

// Tracebacks keep their line numbers, but not the columns, which are a tenth of the download.
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.runPython(readFileSync(new URL("compile_sources.py", import.meta.url), "utf8"));
process.stdout.write(pyodide.globals.get("compile_sources")(await text(process.stdin)));
