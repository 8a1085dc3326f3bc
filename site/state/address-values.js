// Typed values from the address. Text that fits no type is passed on as it is, for Python to
// refuse by name: see tpc/web/address.py.

/** @typedef {import("./address.js").Address} Address */

/** Stands in the address for an emptied text box, since no key at all means the view's example. */
export const BLANK = " ";

/** @param {Address} address @param {string} key */
export function numberIn(address, key) {
  const text = address.get(key);
  if (text === undefined) return null;
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** @param {Address} address @param {string} key @param {string} on What the key holds when it is on. */
export function switchIn(address, key, on) {
  const text = address.get(key);
  return text === on || (text ?? false);
}
