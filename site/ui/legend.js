// A chart's key, drawn the same on the page and in a downloaded file.

import { h, svg } from "./dom.js";

/**
 * @typedef {object} LegendEntry
 * @property {string} label
 * @property {string} [colour]
 * @property {keyof typeof SHAPES} [shape] A dot if not given.
 */

export const SWATCH_WIDTH = 16;

const RING = "M4.5,6a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0";
const SHAPES = {
  dot: { d: RING, filled: true },
  ring: { d: RING },
  square: { d: "M4,2h8v8h-8z", filled: true },
  diamond: { d: "M8,1.5l4.5,4.5l-4.5,4.5l-4.5,-4.5z" },
  cross: { d: "M4.5,2.5l7,7m0,-7l-7,7" },
  band: { d: "M1,2h14v8h-14z", filled: true, opacity: 0.2 },
  line: { d: "M0,6h16" },
  dashed: { d: "M0,6h4m2,0h4m2,0h4" },
  dotted: { d: "M0,6h1.5m3,0h1.5m3,0h1.5m3,0h1.5" },
};

/** @param {LegendEntry} entry */
export function swatch({ colour = "currentColor", shape = "dot" }) {
  const { d, ...look } = SHAPES[shape];
  const fill = "filled" in look ? colour : "none";
  const opacity = "opacity" in look ? look.opacity : null;
  return svg("path", { d, fill, opacity, stroke: colour, "stroke-width": 1.75 });
}

/** @param {LegendEntry} entry */
export const legendItem = (entry) =>
  h(
    "li",
    {},
    svg("svg", { width: SWATCH_WIDTH, height: 12, "aria-hidden": "true" }, swatch(entry)),
    entry.label,
  );
