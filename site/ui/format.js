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

/**
 * To so many significant digits, as in "1200", "0.50" and "3.1 × 10⁻⁹".
 * @param {number | null | undefined} value @param {number} digits
 */
export function toDigits(value, digits) {
  if (value == null || !Number.isFinite(value)) return NO_VALUE;
  const rounded = value.toExponential(digits - 1);
  const [mantissa, power] = rounded.split("e").map(Number);
  if (power > -4 && power < 6) return fixed(Number(rounded), Math.max(digits - 1 - power, 0));
  const raised = [...String(power)].map((mark) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(mark)] ?? "⁻").join("");
  return `${fixed(mantissa, digits - 1)}\u00a0×\u00a010${raised}`;
}

/**
 * A number as its column writes it.
 * @param {number | null | undefined} value
 * @param {{decimals?: number | null, significant?: number | null}} column
 */
export const written = (value, { decimals, significant }) =>
  significant ? toDigits(value, significant) : fixed(value, decimals ?? 0);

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
