// Table cells for predicted melting properties.

import { temperature } from "../state/units.js";
import { h } from "./dom.js";
import { fixed } from "./format.js";

/**
 * A melting point in the chosen unit, with the half-width of its interval.
 * @param {number | null | undefined} celsius @param {[number, number] | null} [interval]
 */
export const withInterval = (celsius, interval) => [
  fixed(temperature.shown(celsius), 1),
  interval && h("span", { class: "unit" }, halfWidth(interval)),
];

/** Padded with a digit's width, so that the numbers before it line up. @param {[number, number]} interval */
const halfWidth = ([low, high]) => `\u00a0±${fixed((high - low) / 2, 0).padEnd(2, "\u2007")}`;
