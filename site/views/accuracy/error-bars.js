// Errors as horizontal bars, each with its number.

import * as Plot from "@observablehq/plot";
import { fixed } from "../../ui/format.js";

/** @typedef {{label: string, error: number, colour: string}} Bar */

const HEIGHT = 300;
const LETTER_WIDTH = 6.4;

/** @param {Bar[]} bars @param {string} label @param {number} width @returns {Plot.PlotOptions} */
export function errorBars(bars, label, width) {
  const place = { x: "error", y: "label" };
  const longest = Math.max(...bars.map((bar) => bar.label.length));
  const marginLeft = Math.min(12 + LETTER_WIDTH * longest, 0.45 * width);
  return {
    height: HEIGHT,
    marginLeft,
    marginRight: 32,
    x: { label, grid: true, nice: true, ticks: 4 },
    y: { domain: bars.map((bar) => bar.label), padding: 0.3 },
    color: { type: "identity" },
    marks: [
      Plot.axisY({ label: null, tickSize: 0, lineWidth: (marginLeft - 8) / 12 }),
      Plot.barX(bars, { ...place, fill: "colour" }),
      Plot.text(bars, { ...place, text: (bar) => fixed(bar.error, 1), textAnchor: "start", dx: 4 }),
    ],
  };
}
