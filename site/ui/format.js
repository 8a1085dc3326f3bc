// Numbers as the page writes them: a true minus sign, and a dash where there is no value.

import { h } from "./dom.js";

export const NO_VALUE = "–";

/** @param {number | null | undefined} value @param {number} decimals */
export function fixed(value, decimals) {
  if (value == null || !Number.isFinite(value)) return NO_VALUE;
  // A half always rounds up: 328.15 K is a hair less in binary, and 260.25 K is not.
  const digits = (Math.abs(value) * (1 + 1e-14)).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/** As in "1 row" and "12,000 rows". @param {number} number @param {string} noun */
export const counted = (number, noun, plural = `${noun}s`) =>
  `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;

/**
 * A number with its unit in a quieter type.
 * @param {number | null | undefined} value @param {number} decimals @param {string} unit
 */
export function quantity(value, decimals, unit) {
  const shownUnit = value != null && unit !== "" && h("span", { class: "unit" }, `\u00a0${unit}`);
  return h("span", { class: "quantity" }, fixed(value, decimals), shownUnit);
}

/** A chemical formula with its counts lowered. @param {string} text */
export const formula = (text) =>
  h(
    "span",
    {},
    text.split(/(\d+)/).map((part, index) => (index % 2 ? h("sub", {}, part) : part)),
  );

/** The number that a user typed, with either decimal mark; NaN if it is none. @param {string} text */
export function parseNumber(text) {
  const tidy = text.trim().replace("−", "-").replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(tidy) ? Number(tidy) : Number.NaN;
}
