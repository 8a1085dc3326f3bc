// Samples in the address. `s1=olive` is a preset; `s2=Mine*rule:random;16:0*12;18:1*88*100` is a
// name with options, then rows of label, amount and sn-2 amount. A preset may have options too.

import { siteData } from "../../state/site-data.js";

/**
 * As `tpc.web.samples.Spec`: without `rows`, a preset.
 * @typedef {{name: string, rows?: string[][], options?: Record<string, string>}} Spec
 */

/** A row's cells: its label, its amount and its amount at sn-2. */
export const CELLS = 3;
const SAMPLE_KEY = /^s(\d+)$/;

const escaped = (/** @type {string} */ text) =>
  text.replace(/[%*;]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
const restored = (/** @type {string} */ text) =>
  text.replace(/%(25|2a|3b)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
const joined = (/** @type {string[]} */ cells) => cells.map(escaped).join("*").replace(/\*+$/, "");

/** @param {Spec} spec */
export function encodeSpec({ name, rows, options = {} }) {
  const given = Object.entries(options).filter(([, value]) => value);
  const head = [name, ...given.map((option) => option.join(":"))];
  if (!rows) return joined(head);
  return `${joined(head)};${rows.map(joined).filter(Boolean).join(";")}`;
}

/** @param {string} text @returns {Spec} */
export function decodeSpec(text) {
  const [head, ...lines] = text.split(";");
  const [name, ...options] = head.split("*").map(restored);
  const rows = lines.filter(Boolean).map((line) => {
    const cells = line.split("*").map(restored);
    return Array.from({ length: CELLS }, (_, i) => cells[i] ?? "");
  });
  const pairs = options.map((option) => option.split(/:(.*)/s, 2));
  const spec = { name, options: Object.fromEntries(pairs) };
  return lines.length ? { ...spec, rows } : spec;
}

/** Whether an option holds a note on the table that a sample came from. @param {string} key */
export const isNoteKey = (key) => key.startsWith("note");

/** What a sample is called, as in Python's results. @param {Spec} spec */
export const titleOf = ({ name, rows }) =>
  !rows && Object.hasOwn(siteData.preset_titles, name)
    ? siteData.preset_titles[name]
    : name || "Unnamed";

/** The keys that hold samples, in order. @param {import("../../state/address.js").Address} address */
export const sampleKeys = (address) =>
  [...new URLSearchParams(address.link().slice(1)).keys()]
    .filter((key) => SAMPLE_KEY.test(key))
    .sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));

/** @param {Spec[]} specs */
export const sampleState = (specs) =>
  Object.fromEntries(specs.map((spec, i) => [`s${i + 1}`, encodeSpec(spec)]));
