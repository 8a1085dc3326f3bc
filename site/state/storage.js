// Values that outlast the tab. Where storage is blocked or full they live on in memory.

import { observable } from "./observable.js";

/** What could not be saved, in words for the user. */
export const unsaved = observable("");

/**
 * An observable value kept in localStorage as `tpc:<key>`, holding `{version, value}`. Anything
 * there of another version or shape is ignored, and stays until a new value is set.
 * @template T
 * @param {object} options
 * @param {string} options.key
 * @param {number} options.version
 * @param {string} options.label What it is, as in "your measurements".
 * @param {T} options.initial
 * @param {(value: any) => boolean} options.isValid
 */
export function stored({ key, version, label, initial, isValid }) {
  const name = `tpc:${key}`;
  /** @returns {T} */
  function read() {
    try {
      const entry = JSON.parse(localStorage.getItem(name) ?? "");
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
        localStorage.setItem(name, JSON.stringify({ version, value }));
      } catch {
        unsaved.set(label);
      }
      state.set(value);
    },
  };
}
