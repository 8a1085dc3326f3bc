// The files that Python needs: how far they have come, and whether they came whole.

import { siteData } from "../state/site-data.js";

const { runtime } = siteData;
export const absolute = (/** @type {string} */ path) => new URL(path, document.baseURI).href;
const sizes = new Map(Object.entries(runtime.sizes).map(([path, size]) => [absolute(path), size]));
const atStart = [...sizes.keys()].filter((url) => url !== absolute(runtime.spreadsheets));
// Modules are imported, not fetched, so their bytes cannot be counted as they arrive.
const followed = atStart.filter((url) => /\.(wasm|bin)$/.test(url));

export class DamagedFileError extends Error {
  /** @param {string} url */
  constructor(url) {
    super(`The file ${url.split("/").pop()} is missing or was cut off.`);
  }
}

/** A file's content, fetched afresh if the cached copy is damaged. @param {string} path */
export async function fetchWhole(path) {
  return fetchAs(absolute(path), "default").catch(() => fetchAs(absolute(path), "reload"));
}

/** @param {string} url @param {RequestCache} cache */
async function fetchAs(url, cache) {
  const content = await fetch(url, { cache })
    .then((response) => response.arrayBuffer())
    .catch(() => undefined);
  if (!content || content.byteLength !== sizes.get(url)) throw new DamagedFileError(url);
  return new Uint8Array(content);
}

/** Rejects if a file that the page, and not the worker, fetches is damaged. */
export function checkPyScriptFiles() {
  const own = atStart.filter(
    (url) => url.includes("/pyscript-") || url === absolute(runtime.worker),
  );
  return Promise.all(own.map((url) => fetchAs(url, "default")));
}

/** Replace whatever damaged copies the browser's cache may hold. */
export const mendCache = () => Promise.allSettled(atStart.map(fetchWhole));

/**
 * Takes the reports that interpreter.js sends from the worker.
 * @param {(share: number) => void} onShare @param {(reason: Error) => void} onFailure
 */
export function downloadFollower(onShare, onFailure) {
  /** @type {Map<string, number>} */
  const arrived = new Map();
  const total = (/** @type {Map<string, number>} */ bytes) =>
    followed.reduce((sum, url) => sum + (bytes.get(url) ?? 0), 0);
  /** @param {{url: string, received: number, done?: boolean, lost?: boolean}} report */
  return ({ url, received, done, lost }) => {
    if (lost || (done && received !== sizes.get(url))) return onFailure(new DamagedFileError(url));
    arrived.set(url, received);
    onShare(total(arrived) / total(sizes));
  };
}
