// Values that outlast a reload. Where storage is blocked or full they live on in memory.

import { observable } from "./observable.js";

/** What could not be saved, in words for the user. */
export const unsaved = observable("");

/** What is stored but cannot be read, in words for the user. */
export const unreadable = observable(/** @type {string[]} */ ([]));

/**
 * An observable value kept in the browser as `tpc:<key>`, holding `{version, value}`. Anything
 * there of another version or shape is reported, and stays until a new value is set.
 * @template T
 * @param {object} options
 * @param {string} options.key
 * @param {number} options.version
 * @param {string} [options.label] As in "your measurements", if a failure must be told.
 * @param {"localStorage" | "sessionStorage"} [options.area] The latter lasts as long as the tab.
 * @param {T} options.initial
 * @param {(value: any) => boolean} options.isValid
 */
export function stored({ key, version, label, area = "localStorage", initial, isValid }) {
  const name = `tpc:${key}`;
  /** @param {boolean} isUnreadable */
  function report(isUnreadable) {
    if (!label || isUnreadable === unreadable.get().includes(label)) return;
    const others = unreadable.get().filter((other) => other !== label);
    unreadable.set(isUnreadable ? [...others, label] : others);
  }
  /** @returns {T} */
  function read() {
    const text = attempt(() => globalThis[area].getItem(name));
    const entry = attempt(() => JSON.parse(text ?? ""));
    // A value that the user has removed is stored as null.
    const fits =
      entry?.version === version && (entry.value === null || attempt(() => isValid(entry.value)));
    report(Boolean(text) && !fits);
    return fits ? (entry.value ?? initial) : initial;
  }
  const state = observable(read());
  addEventListener("storage", (event) => event.key === name && state.set(read()));
  return {
    ...state,
    /** @param {T} value */
    set(value) {
      try {
        globalThis[area].setItem(name, JSON.stringify({ version, value }));
        report(false);
      } catch {
        if (label) unsaved.set(label);
      }
      state.set(value);
    },
  };
}

/** Its result, or undefined if it throws. @template T @param {() => T} action */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
