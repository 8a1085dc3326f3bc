/**
 * What an address holds under `key`, as a number if it is one. Other text is passed on as it is,
 * for Python to refuse by name.
 * @param {import("./address.js").Address} address @param {string} key
 */
export function numberIn(address, key) {
  const text = address.get(key);
  if (text === undefined) return null;
  return Number.isFinite(Number(text)) ? Number(text) : text;
}
