// A calculation as the user sees it: its progress, a way to cancel, and its error or question.

import { call, INSIST, pythonStatus } from "../python/client.js";
import { CancelledError, InputError, QuestionError } from "../python/errors.js";
import { catchUpAfterPaint } from "../state/address.js";
import { units } from "../state/units.js";
import { button } from "./controls.js";
import { fill, h } from "./dom.js";
import { errorMessage, infoMessage, questionMessage } from "./messages.js";

/**
 * @typedef {import("../python/client.js").Arguments} Arguments
 * @typedef {import("../python/client.js").CallOptions} CallOptions
 *
 * @typedef {object} JobOptions
 * @property {(result: any) => void} render Shows a result; called again when the units change.
 * @property {HTMLElement} [output] Holds what `render` shows. It is dimmed while a newer result is
 *   on its way and hidden while there is none, so that no number stands beside the wrong input.
 * @property {string} [label] Names the work in the progress bar.
 * @property {(option: string, value: string, label: string) => void} [onAnswer] For a question.
 * @property {(name: string) => void} [onSuggestion] For "Did you mean…?".
 * @property {() => HTMLElement | false} [wayOut] A button to offer beside any other error of input.
 * @property {boolean} [followsTyping] Holds an error back: "PO" on the way to "POS" is no mistake.
 * @property {typeof call} [perform]
 */

// Quicker work neither dims the last result nor shows a progress bar, which would only flicker.
const PROGRESS_DELAY_MS = 250;
const MID_WORD_MS = 600;

/** Place `element` above the output; call `run` from the view's `update`. @param {JobOptions} options */
export function createJob(options) {
  const { render, output, label = "Calculating", followsTyping, perform = call } = options;
  const element = h("div", { class: "job" });
  /** @type {{key: string, controller: AbortController} | undefined} */
  let latest;
  /** @type {{result: unknown} | undefined} */
  let shown;
  let queue = Promise.resolve();
  let timer = 0;

  /** @param {{result: unknown} | undefined} outcome @param {HTMLElement} [message] */
  function settle(outcome, message) {
    clearTimeout(timer);
    shown = outcome;
    fill(element, message);
    output?.removeAttribute("aria-busy");
    output?.classList.remove("stale");
    output?.toggleAttribute("hidden", !outcome);
    if (outcome) render(outcome.result);
    catchUpAfterPaint();
  }

  /** @param {string} [key] */
  function supersede(key) {
    clearTimeout(timer);
    latest?.controller.abort();
    const controller = new AbortController();
    latest = key === undefined ? undefined : { key, controller };
    return controller;
  }

  /** @param {string} name @param {Arguments} args */
  function start(name, args) {
    const controller = supersede(keyOf(name, args));
    const { signal } = controller;
    const again = (/** @type {string} */ text) => button(text, () => start(name, args));
    const progress = progressBar(label, () => {
      controller.abort(INSIST);
      settle(undefined, infoMessage("Cancelled.", again("Run again")));
    });
    output?.setAttribute("aria-busy", "true");
    timer = setTimeout(() => {
      output?.classList.add("stale");
      fill(element, progress.show());
    }, PROGRESS_DELAY_MS);
    // One call at a time: those that are superseded while they wait are never sent.
    const outcome = queue.then(() =>
      signal.aborted ? undefined : perform(name, args, { signal, onProgress: progress.set }),
    );
    queue = outcome.catch(() => {});
    outcome.then(
      (result) => signal.aborted || settle({ result }),
      (error) => {
        if (signal.aborted || error instanceof CancelledError) return;
        const show = () => settle(undefined, messageFor(error, options, again("Try again")));
        clearTimeout(timer);
        output?.classList.add("stale");
        timer = setTimeout(show, followsTyping ? MID_WORD_MS : 0);
      },
    );
  }

  if (output) {
    output.hidden = true;
    units.onChange(() => shown && render(shown.result));
  }
  return {
    element,
    /** Compute, unless this is what was last asked for. @param {string} name @param {Arguments} [args] */
    run(name, args = {}) {
      if (keyOf(name, args) !== latest?.key) start(name, args);
    },
    /** Show a result that is known already. @param {string} name @param {Arguments} args @param {unknown} result */
    provide(name, args, result) {
      if (keyOf(name, args) === latest?.key) return;
      supersede(keyOf(name, args));
      settle({ result });
    },
    /** Stop, and show nothing. */
    clear() {
      supersede();
      settle(undefined);
    },
  };
}

/** @param {any} error @param {JobOptions} options @param {HTMLElement} retry */
function messageFor(error, { onAnswer, onSuggestion, wayOut }, retry) {
  if (error instanceof QuestionError) {
    return onAnswer ? questionMessage(error.question, onAnswer) : errorMessage(error.message);
  }
  if (!(error instanceof InputError)) return errorMessage(error.message, retry, error.details);
  const { message, suggestion } = error;
  const accept =
    suggestion && onSuggestion && button(`Use ${suggestion}`, () => onSuggestion(suggestion));
  return errorMessage(message, accept || wayOut?.());
}

/** @param {string} label @param {() => void} onCancel */
function progressBar(label, onCancel) {
  const bar = h("progress", { "aria-label": label });
  const text = h("span", {}, `${label}…`);
  return {
    show() {
      const ready = pythonStatus.until(({ phase }) => phase === "ready");
      if (pythonStatus.get().phase !== "ready") {
        text.textContent = "Waiting for the calculator…";
        ready.then(() => fill(text, `${label}…`));
      }
      return h("div", { class: "progress" }, text, bar, button("Cancel", onCancel));
    },
    /** @param {number} share */
    set(share) {
      bar.value = share;
      text.textContent = `${label}… ${Math.floor(share * 100)} %`;
    },
  };
}

/** @type {WeakMap<Uint8Array, number>} */
const fileNumbers = new WeakMap();
let files = 0;

/** Equal for equal requests. Files are compared by identity. @param {string} name @param {Arguments} args */
function keyOf(name, args) {
  return JSON.stringify([name, args], (_, value) => {
    if (!(value instanceof Uint8Array)) return value;
    if (!fileNumbers.has(value)) fileNumbers.set(value, ++files);
    return { file: fileNumbers.get(value) };
  });
}
