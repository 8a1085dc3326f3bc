// Values that outlast a reload. Where storage is blocked or full they live on in memory.

import { observable } from "./observable.js";

/** What could not be saved, in words for the user. */
export const unsaved = observable("");

/**
 * An observable value kept in the browser as `tpc:<key>`, holding `{version, value}`. Anything
 * there of another version or shape is ignored, and stays until a new value is set.
 * @template T
 * @param {object} options
 * @param {string} options.key
 * @param {number} options.version
 * @param {string} [options.label] As in "your measurements", if a failure to save must be told.
 * @param {"localStorage" | "sessionStorage"} [options.area] The latter lasts as long as the tab.
 * @param {T} options.initial
 * @param {(value: any) => boolean} options.isValid
 */
export function stored({ key, version, label, area = "localStorage", initial, isValid }) {
  const name = `tpc:${key}`;
  /** @returns {T} */
  function read() {
    try {
      const entry = JSON.parse(globalThis[area].getItem(name) ?? "");
      return entry.version === version && isValid(entry.value) ? entry.value : initial;
    } catch {
      return initial;
    }
  }
  const state = observable(read());
  addEventListener("storage", (event) => event.key === name && state.set(read()));
  return {
    ...state,
    /** @param {T} value */
    set(value) {
      try {
        globalThis[area].setItem(name, JSON.stringify({ version, value }));
      } catch {
        if (label) unsaved.set(label);
      }
      state.set(value);
    },
  };
}
