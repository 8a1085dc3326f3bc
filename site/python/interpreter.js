// PyScript imports this in the worker as if it were Pyodide itself. That lets the page follow the
// downloads, and learn of failures that Pyodide would only log. The build puts it beside Pyodide.

// @ts-expect-error: that file is beside this one only in the built site.
export { loadPyodide, version } from "./pyodide.mjs";

/** @param {object} report */
const tell = (report) => postMessage({ tpc: report });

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

const plainFetch = fetch;
self.fetch = (resource, options) => {
  const url = String(resource);
  const pending = plainFetch(resource, options);
  pending.then((response) => follow(url, response.clone())).catch(() => tell({ url, lost: true }));
  return pending;
};

// A browser says nothing when it ends a worker, but it does release the worker's locks.
const lock = `tpc-worker-${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => tell({ lock }))).catch(() => {});
