// The page's state, kept in the address as `#view=oil&s1=olive`. No `view` means the TAG view.

import { observable } from "./observable.js";

/** @typedef {Record<string, string | number | null | undefined>} Changes Empty removes a key. */

/** The format of addresses. One without a `v` is of version 1. */
export const ADDRESS_VERSION = 1;
export const FIRST_VIEW = "tag";
// Changes that follow each other this closely, as in typing, make one step in the history.
const BURST_MS = 1200;
// Writing the address would be a quarter of a keystroke's time, so it waits for the result on
// screen, or at most this long.
const WAIT_MS = 100;

const read = () => new URLSearchParams(location.hash.slice(1));
export const currentAddress = observable(read());
let burstEnds = 0;
/** @type {{target: string, timer: number} | undefined} */
let waiting;

// A link that is followed must come after what was typed in the history.
addEventListener("click", catchUpAddress, { capture: true });
addEventListener("hashchange", () => {
  waiting = undefined;
  burstEnds = 0;
  currentAddress.set(read());
});

/** @param {URLSearchParams} params */
export const viewOf = (params) => params.get("view") ?? FIRST_VIEW;

/** The address of a view, as in `link("tag", { tag: "POS" })`. @param {string} view @param {Changes} [state] */
export function link(view, state = {}) {
  const entries = Object.entries({ ...state, view: undefined });
  if (view !== FIRST_VIEW) entries.unshift(["view", /** @type {any} */ (view)]);
  const params = new URLSearchParams();
  for (const [key, value] of entries) {
    if (value != null && value !== "") params.set(key, String(value));
  }
  // These may stand unescaped after a #, which keeps lipid names readable.
  return `#${String(params).replace(/%(3A|2F|2C|3B)/g, decodeURIComponent)}`;
}

/**
 * One view's part of the address. It is remembered while another view is on show.
 * @param {string} view
 */
export function viewAddress(view) {
  let params = new URLSearchParams();
  currentAddress.watch((now) => {
    if (viewOf(now) === view) params = now;
  });
  return {
    /** @param {string} key */
    get: (key) => params.get(key) || undefined,
    /** @param {Changes} [changes] */
    link: (changes = {}) => link(view, { ...Object.fromEntries(params), ...changes }),
    /**
     * Change some keys; the view's `update` follows.
     * @param {Changes} changes
     * @param {{typing?: boolean}} [options] `typing` is for keystrokes and slider moves.
     */
    set(changes, { typing = false } = {}) {
      const [before, target] = [this.link(), this.link(changes)];
      params = new URLSearchParams(target.slice(1));
      if (viewOf(currentAddress.get()) !== view) return;
      if (target !== before && typing) {
        waiting = { target, timer: waiting?.timer ?? setTimeout(catchUpAddress, WAIT_MS) };
      } else if (target !== before) {
        catchUpAddress();
        record(target, false);
      }
      currentAddress.set(params);
    },
  };
}

/** @typedef {ReturnType<typeof viewAddress>} Address */

/** A result is about to be painted: what was typed can then go into the address. */
export function catchUpAfterPaint() {
  if (waiting) requestAnimationFrame(() => setTimeout(catchUpAddress, 1));
}

function catchUpAddress() {
  if (!waiting) return;
  clearTimeout(waiting.timer);
  record(waiting.target, true);
  waiting = undefined;
}

/** @param {string} target @param {boolean} typing */
function record(target, typing) {
  const now = performance.now();
  try {
    history[typing && now < burstEnds ? "replaceState" : "pushState"](null, "", target);
  } catch {
    // Safari limits how often the address may change. The next change catches up.
  }
  burstEnds = typing ? now + BURST_MS : 0;
}
