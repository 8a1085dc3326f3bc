// PyScript imports this in the worker as if it were Pyodide itself. That lets the page follow the
// downloads, learn of failures that Pyodide would only log, and start from a snapshot.
// What this takes for granted about the two is checked by build/assembly/reliances.py.

import { keepSnapshot, storedSnapshot } from "./snapshot.js";

/** Set by the build. The paths are relative to this file. */
const { version, lock, paths } = /** @type {any} */ (globalThis).BUILT_RUNTIME;

export { version };

const ARCHIVE = "/lib/tpc.zip";
const PYSCRIPT_INSTALLER = "import pyscript as _pyscript";

/** @param {object} report */
const tell = (report) => postMessage({ tpc: report });
const located = (/** @type {string} */ name) => new URL(paths[name], import.meta.url).href;

/** @param {object} options PyScript's. */
export async function loadPyodide(options) {
  const [wasm, stdlib, archive] = ["wasm", "stdlib", "archive"].map(located);
  const binary = download(wasm);
  const library = download(stdlib).then(unpacked);
  const content = download(archive).then((response) => unpacked(response).arrayBuffer());
  const compiled = WebAssembly.compileStreaming(binary);
  compiled.catch(() => tell({ url: wasm, lost: true }));
  // Pyodide would fetch and compile later than this, and cannot unpack the library.
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    instance: await WebAssembly.instantiate(await compiled, imports),
    module: await compiled,
  });
  const plainFetch = fetch;
  self.fetch = (url, init) =>
    ({ [wasm]: binary, [stdlib]: library })[String(url)] ?? plainFetch(url, init);

  const [loader, factory, snapshot] = await Promise.all([
    import(located("loader")),
    import(located("factory")),
    storedSnapshot(import.meta.url),
  ]);
  tell({ start: snapshot.memory ? "snapshot" : "fresh" });
  const pyodide = await loader.loadPyodide({
    ...options,
    indexURL: new URL(".", wasm).href,
    stdLibURL: stdlib,
    lockFileContents: lock,
    createPyodideModule: factory.default,
    fsInit: async (/** @type {any} */ files) =>
      files.writeFile(ARCHIVE, new Uint8Array(await content), { canOwn: true }),
    _loadSnapshot: snapshot.memory,
    _makeSnapshot: snapshot.isWanted,
  });

  if (snapshot.memory) {
    pyodide.pyimport("random").seed();
  } else {
    pyodide.pyimport("sys").path.append(ARCHIVE);
    pyodide.pyimport("warm_up");
  }
  if (snapshot.isWanted) {
    keepSnapshot(import.meta.url, () => pyodide.makeMemorySnapshot());
    // To make a snapshot, Pyodide had wrapped the worker's globals.
    pyodide.registerJsModule("js", globalThis);
  }
  // PyScript would write out its Python and compile it. The standard library has it as bytecode.
  const run = pyodide.runPythonAsync.bind(pyodide);
  pyodide.runPythonAsync = (/** @type {string} */ code, /** @type {object} */ settings) =>
    run(code.includes(PYSCRIPT_INSTALLER) ? "import pyscript" : code, settings);
  return pyodide;
}

/** Fetch a file, and report how far it has come. @param {string} url */
function download(url) {
  const pending = fetch(url);
  pending.then((response) => follow(url, response.clone())).catch(() => tell({ url, lost: true }));
  return pending;
}

/** @param {string} url @param {Response} response */
async function follow(url, response) {
  if (!response.ok || !response.body) throw new Error(`Status ${response.status}`);
  const reader = response.body.getReader();
  for (let received = 0, done = false; !done; ) {
    const part = await reader.read();
    done = part.done;
    received += part.value?.length ?? 0;
    tell({ url, received, done });
  }
}

/** @param {Response} response */
const unpacked = ({ body }) => new Response(body?.pipeThrough(new DecompressionStream("gzip")));

// PyScript opens IndexedDB for a package cache that we never use, and never starts where storage
// is blocked or full. It gets an empty database instead.
/** @param {unknown} result */
function succeeding(result) {
  const request = { result, onsuccess: (/** @type {object} */ _event) => {} };
  queueMicrotask(() => request.onsuccess({ target: request }));
  return request;
}
const emptyStore = { getAllKeys: () => succeeding([]) };
const emptyDatabase = { transaction: () => ({ objectStore: () => emptyStore }), close() {} };
Object.defineProperty(self, "indexedDB", { value: { open: () => succeeding(emptyDatabase) } });

// A browser says nothing when it ends a worker, but it does release the worker's locks.
const held = `tpc-worker-${Math.random()}`;
navigator.locks?.request(held, () => new Promise(() => tell({ lock: held }))).catch(() => {});
