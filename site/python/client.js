// Calling the functions of tpc/web. The other end is tpc/web/dispatch.py.

import { observable } from "../state/observable.js";
import { siteData } from "../state/site-data.js";
import { CalculatorError, CancelledError, InputError, QuestionError } from "./errors.js";
import { absolute, DamagedFileError, fetchWhole, mendCache } from "./files.js";
import { renounceSnapshot } from "./snapshot.js";
import { startInterpreter } from "./worker.js";

/**
 * @typedef {Record<string, unknown>} Arguments JSON values; a Uint8Array arrives as bytes.
 * @typedef {"csv" | "xlsx" | "json"} Format
 * @typedef {{signal?: AbortSignal, onProgress?: (share: number) => void}} CallOptions
 * @typedef {import("./worker.js").Interpreter} Interpreter
 * @typedef {{phase: "loading" | "ready" | "failed", share?: number, reason?: unknown,
 *   start?: string}} Status
 */

/** Abort with this reason to restart Python if the work will not stop by itself. */
export const INSIST = Symbol("insist");
const GRACE_MS = 1000;
const RESTART = new Error("Restarted to stop other work.");

export const pythonStatus = observable(/** @type {Status} */ ({ phase: "loading", share: 0 }));

/** @type {Map<number, CallOptions["onProgress"]>} */
const running = new Map();
/** @type {WeakSet<Interpreter>} */
const withSpreadsheets = new WeakSet();
/** @type {Interpreter} */
let interpreter;
let calls = 0;

/** Start Python, and start it again whenever it dies. Resolves once its worker is under way. */
export function startPython() {
  pythonStatus.set({ phase: "loading", share: 0 });
  interpreter = startInterpreter({
    onDownload: (share) => pythonStatus.set({ phase: "loading", share }),
    onProgress: (number, share) => running.get(number)?.(share),
  });
  const { ready, ended, spawned, start } = interpreter;
  ready.then(
    () => {
      ended.catch(startPython);
      pythonStatus.set({ phase: "ready", start: start() });
    },
    (reason) => {
      const fail = () => pythonStatus.set({ phase: "failed", reason });
      if (start() !== "snapshot" || reason instanceof DamagedFileError) return fail();
      renounceSnapshot(absolute(siteData.runtime.interpreter)).then(startPython, fail);
    },
  );
  return spawned;
}

export async function retryPython() {
  pythonStatus.set({ phase: "loading", share: 0 });
  await mendCache();
  startPython();
}

/**
 * Call `tpc.web.<module>.<function>`, as soon as Python is ready.
 * @param {string} name As in "tag.describe".
 * @param {Arguments} [args] @param {CallOptions} [options] @returns {Promise<any>}
 */
export async function call(name, args = {}, options = {}) {
  return (await exchange({ function: name, arguments: args }, options)).result;
}

/**
 * Call a function that returns a Report, and have that written as a file.
 * @param {string} name @param {Arguments} args @param {Format} format @param {CallOptions} [options]
 */
export async function callForFile(name, args, format, options = {}) {
  return (await exchange({ function: name, arguments: args, format }, options)).file;
}

/**
 * @param {{function: string, arguments: Arguments, format?: Format}} request
 * @param {CallOptions} options
 * @returns {Promise<{result: any, file: Uint8Array<ArrayBuffer>}>}
 */
async function exchange(request, options) {
  await pythonStatus.until(({ phase }) => phase === "ready");
  const current = interpreter;
  let text;
  let file;
  try {
    [text, file] = await Promise.race([send(current, request, options), current.ended]);
  } catch (error) {
    if (options.signal?.aborted) throw new CancelledError();
    if (error === RESTART) return exchange(request, options);
    if (error instanceof CalculatorError) throw error;
    // Python turns every exception into a reply, so the interpreter itself has broken.
    current.end(/** @type {Error} */ (error));
    const message = "The calculator stopped and has been restarted. Your input is kept.";
    throw new CalculatorError(message, String(error));
  }
  if (options.signal?.aborted) throw new CancelledError();
  return { result: resultOf(JSON.parse(text)), file };
}

/** @param {Interpreter} target @param {{format?: Format}} request @param {CallOptions} options */
async function send(target, request, { signal, onProgress }) {
  /** @type {Uint8Array[]} */
  const attachments = [];
  const text = JSON.stringify(request, (_, value) =>
    value instanceof Uint8Array ? { $bytes: attachments.push(value) - 1 } : value,
  );
  if (request.format === "xlsx" || attachments.some(isZip)) await installSpreadsheets(target);
  const python = await target.ready;
  signal?.throwIfAborted();
  const number = ++calls;
  const stop = () => {
    python.cancel(number);
    if (signal?.reason !== INSIST) return;
    setTimeout(() => running.has(number) && target.end(RESTART), GRACE_MS);
  };
  signal?.addEventListener("abort", stop);
  running.set(number, onProgress);
  return Promise.race([python.call(number, text, ...attachments), target.ended]).finally(() => {
    running.delete(number);
    signal?.removeEventListener("abort", stop);
  });
}

/** @param {Uint8Array} bytes */
const isZip = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** @param {Interpreter} target */
async function installSpreadsheets(target) {
  if (withSpreadsheets.has(target)) return;
  const archive = await fetchWhole(siteData.runtime.spreadsheets).catch(() => {
    throw new CalculatorError("Workbook support could not be fetched. Check the connection.");
  });
  await (await target.ready).install("/lib/openpyxl.zip", archive);
  withSpreadsheets.add(target);
}

/** @param {Record<string, any>} reply */
function resultOf(reply) {
  if (reply.error) throw new InputError(reply.error);
  if (reply.question) throw new QuestionError(reply.question);
  if (reply.fault) {
    throw new CalculatorError(
      "This failed through a fault in TPC, not in your input.",
      reply.fault,
    );
  }
  return reply.result;
}
