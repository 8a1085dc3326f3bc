// One Python interpreter in a PyScript worker, from its download to its death.

import { siteData } from "../state/site-data.js";
import { absolute, checkPyScriptFiles, downloadFollower } from "./files.js";

/**
 * @typedef {object} Exports What site/python/worker.py exports.
 * @property {(number: number, request: string, ...attachments: Uint8Array[]) =>
 *   Promise<[string, Uint8Array<ArrayBuffer>]>} call
 * @property {(number: number) => Promise<void>} cancel
 * @property {(path: string, archive: Uint8Array) => Promise<void>} install
 *
 * @typedef {object} Listeners
 * @property {(share: number) => void} onDownload
 * @property {(number: number, share: number) => void} onProgress
 *
 * @typedef {object} Interpreter
 * @property {Promise<Exports>} ready
 * @property {Promise<never>} ended Rejects, with the reason, when the worker is gone.
 * @property {(reason: Error) => void} end
 * @property {Promise<void>} spawned Settles when the worker is under way, or never will be.
 * @property {() => "fresh" | "snapshot" | undefined} start How it starts, once that is known.
 */

// How long a start may show no sign of life. A slow line sends some bytes more often than this.
const PATIENCE_MS = 60_000;

const { runtime } = siteData;

/** @param {Listeners} listeners @returns {Interpreter} */
export function startInterpreter({ onDownload, onProgress }) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {(reason: Error) => void} */
  let end = () => {};
  /** @type {Promise<never>} */
  const ended = new Promise((_, reject) => {
    end = reject;
  });
  ended.catch(() => worker?.terminate());

  /** @type {"fresh" | "snapshot" | undefined} */
  let start;
  let onSpawn = () => {};
  /** @type {Promise<void>} */
  const spawned = new Promise((resolve) => {
    onSpawn = resolve;
    ended.catch(() => resolve());
  });

  let watchdog = 0;
  const keepWaiting = () => {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => end(new Error("Loading stalled.")), PATIENCE_MS);
  };
  const followDownload = downloadFollower(onDownload, end);

  /** @param {Worker & {sync: Record<string, unknown>}} created */
  function adopt(created) {
    worker = created;
    created.sync.progress = onProgress;
    // The rejection of `ready` reports what PyScript would log here.
    created.onerror = () => {};
    created.addEventListener("message", ({ data }) => {
      if (data?.tpc) onSpawn();
      if (data?.tpc?.lock) {
        navigator.locks.request(data.tpc.lock, () => end(new Error("The browser ended it.")));
      } else if (data?.tpc?.start) {
        start = data.tpc.start;
      } else if (data?.tpc) {
        keepWaiting();
        followDownload(data.tpc);
      }
    });
  }

  // When PyScript lacks a file of its own, all that shows is a rejection that nothing handles.
  const investigate = () => checkPyScriptFiles().catch(end);
  addEventListener("unhandledrejection", investigate);
  keepWaiting();
  const ready = Promise.race([launch(adopt), ended]);
  ready.catch(end).finally(() => {
    clearTimeout(watchdog);
    removeEventListener("unhandledrejection", investigate);
  });
  return { ready, ended, end, spawned, start: () => start };
}

/** @param {(worker: any) => void} adopt @returns {Promise<Exports>} */
async function launch(adopt) {
  const { PyWorker, hooks } = await import(absolute(runtime.pyscript));
  await customElements.whenDefined("py-script");
  hooks.main.onWorker.clear();
  hooks.main.onWorker.add((/** @type {unknown} */ _, /** @type {Worker} */ made) => adopt(made));
  const worker = await PyWorker(absolute(runtime.worker), {
    async: true,
    version: absolute(runtime.interpreter),
    config: { sync_main_only: true },
  });
  // An error in worker.py is only logged; it shows as a missing function.
  await worker.sync.cancel(0);
  const { call, cancel, install } = worker.sync;
  return { call, cancel, install };
}
