// The user's own fats, kept in the browser. Python reads and writes them in tpc/web/my_fats.py.

import { stored } from "./storage.js";

/**
 * @typedef {object} OwnFat
 * @property {string} name
 * @property {string[][]} cells Its labels and cells in the workbook, as they were typed.
 * @property {import("../ui/samples/spec.js").Spec} spec For the composition editor, with its curve.
 * @property {number | null} price
 * @property {boolean} [example] Came from the example, and gives way to the user's own.
 */

/** @param {unknown} rows */
const isText = (rows) =>
  Array.isArray(rows) &&
  rows.every((row) => row.every((/** @type {unknown} */ cell) => typeof cell === "string"));

/** @param {any} fat */
const isOwnFat = ({ name, cells, spec, price }) =>
  typeof name === "string" &&
  isText(cells) &&
  typeof spec.name === "string" &&
  isText(spec.rows) &&
  (price === null || typeof price === "number");

export const myFats = stored({
  key: "my-fats",
  version: 1,
  label: "your own fats",
  initial: /** @type {OwnFat[]} */ ([]),
  isValid: (fats) => fats.every(isOwnFat),
});

/** @param {string} name */
export const ownFatNamed = (name) => myFats.get().find((fat) => fat.name === name);

/** Add fats. Each takes the place of one of the same name. @param {OwnFat[]} fats */
export function keepFats(fats) {
  const key = (/** @type {OwnFat} */ { name }) => name.toLowerCase();
  const kept = myFats.get().filter(({ example }) => !example);
  myFats.set([...new Map([...kept, ...fats].map((fat) => [key(fat), fat])).values()]);
}
