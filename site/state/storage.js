// Values that outlast a reload. Where storage is blocked or full they live on in memory.

import { observable } from "./observable.js";

/** @typedef {"localStorage" | "sessionStorage"} Area */

export const PREFIX = "tpc:";

/** What could not be saved, in words for the user. */
export const unsaved = observable("");

/** What is stored but cannot be read, in words for the user. */
export const unreadable = observable(/** @type {string[]} */ ([]));

/** The name of the lasting entry that this tab wrote last. */
export const lastWritten = observable("");

/** The lasting entries that the browser would not take, by name. @type {Map<string, string>} */
const inMemory = new Map();
/** Those that the scripts loaded so far use. @type {Map<string, {label?: string, reload: () => void}>} */
const inUse = new Map();

/**
 * An observable value kept in the browser as `tpc:<key>`, holding `{version, value}`. Anything
 * there of another version or shape is reported, and stays until a new value is set.
 * @template T
 * @param {object} options
 * @param {string} options.key
 * @param {number} options.version
 * @param {string} [options.label] As in "your measurements", if a failure must be told.
 * @param {Area} [options.area] "sessionStorage" lasts as long as the tab.
 * @param {T} options.initial
 * @param {(value: any) => boolean} options.isValid
 */
export function stored({ key, version, label, area = "localStorage", initial, isValid }) {
  const name = PREFIX + key;
  /** @param {boolean} isUnreadable */
  function report(isUnreadable) {
    if (!label || isUnreadable === unreadable.get().includes(label)) return;
    const others = unreadable.get().filter((other) => other !== label);
    unreadable.set(isUnreadable ? [...others, label] : others);
  }
  /** @returns {T} */
  function read() {
    const text = inMemory.get(name) ?? attempt(() => globalThis[area].getItem(name));
    const entry = attempt(() => JSON.parse(text ?? ""));
    // A value that the user has removed is stored as null.
    const fits =
      entry?.version === version && (entry.value === null || attempt(() => isValid(entry.value)));
    report(Boolean(text) && !fits);
    return fits ? (entry.value ?? initial) : initial;
  }
  const state = observable(read());
  const reload = () => state.set(read());
  inUse.set(name, { label, reload });
  addEventListener("storage", (event) => event.key === name && reload());
  return {
    ...state,
    /** @param {T} value */
    set(value) {
      if (write(name, JSON.stringify({ version, value }), area)) report(false);
      else if (label) unsaved.set(label);
      state.set(value);
    },
  };
}

/** Whether the browser took it. @param {string} name @param {string} text @param {Area} area */
function write(name, text, area) {
  const isTaken = attempt(() => globalThis[area].setItem(name, text) ?? true) ?? false;
  if (area === "localStorage") {
    if (isTaken) inMemory.delete(name);
    else inMemory.set(name, text);
    lastWritten.set(name);
  }
  return isTaken;
}

/**
 * The text of every lasting entry that holds something, whether or not this version can read it.
 * @returns {Record<string, string>}
 */
export function lastingEntries() {
  const all = { ...attempt(() => ({ ...localStorage })), ...Object.fromEntries(inMemory) };
  const isEmpty = (/** @type {string} */ text) =>
    /^\{"version":\d+,"value":(null|\[\])\}$/.test(text);
  return Object.fromEntries(
    Object.entries(all).filter(([name, text]) => name.startsWith(PREFIX) && !isEmpty(text)),
  );
}

/** Put an entry's text in place, as `lastingEntries` gave it. @param {string} name @param {string} text */
export function restoreEntry(name, text) {
  if (!write(name, text, "localStorage")) unsaved.set(labelOf(name));
  inUse.get(name)?.reload();
}

/** An entry in words for the user. @param {string} name */
export const labelOf = (name) =>
  inUse.get(name)?.label ?? `“${name.slice(PREFIX.length).replaceAll("-", " ")}”`;

/** Its result, or undefined if it throws. @template T @param {() => T} action */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
