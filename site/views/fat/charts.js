// Solid fat content and heat absorbed against temperature, and the same in a table.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { FORM_SYMBOLS, formColour, seriesColour } from "../../ui/colours.js";
import { fixed } from "../../ui/format.js";
import { column } from "../../ui/quantities.js";
import { plainTable } from "../../ui/table.js";

/**
 * @typedef {import("./types.js").Result} Result
 * @typedef {import("./types.js").Points} Points
 * @typedef {import("../../ui/figure.js").Drawing} Drawing
 * @typedef {{result: Result, label: string, colour: string, shape: keyof typeof DASHES}} Line
 */

const DASHES = { line: undefined, dashed: "7,4", dotted: "1.5,4" };
/** @type {Record<string, Line["shape"]>} */
const FORM_SHAPES = { alpha: "dotted", beta_prime: "line", beta: "dashed" };
const MARKERS = /** @type {const} */ ([
  { shape: "ring", symbol: "circle", fill: "var(--surface)" },
  { shape: "square", symbol: "square", fill: "var(--ink)" },
  { shape: "diamond", symbol: "diamond2", fill: "var(--surface)" },
  { shape: "cross", symbol: "times", fill: "none" },
  { shape: "dot", symbol: "circle", fill: "var(--ink)" },
]);

/** @param {Result} result */
export const labelOf = ({ sample, form }) => `${sample}, ${FORM_SYMBOLS[form]}`;

/**
 * One fat's curves take the colours of their forms. Several fats take the samples' colours, with
 * their blend in ink, and the forms differ in dashes.
 * @param {Result[][]} fats @param {number} samples @returns {Line[]}
 */
export function linesOf(fats, samples) {
  return fats.flatMap((results, i) =>
    results.map((result) => {
      const own = i < samples ? seriesColour(i) : "var(--ink)";
      const isAlone = fats.length === 1;
      return {
        result,
        label: labelOf(result),
        colour: isAlone ? formColour(result.form) : own,
        shape: isAlone || results.length === 1 ? "line" : FORM_SHAPES[result.form],
      };
    }),
  );
}

/** @param {Line[]} lines @param {Points[]} own @returns {Drawing} */
export function solidsChart(lines, own) {
  const markers = own.map(({ name, points }, i) => ({
    ...MARKERS[i % MARKERS.length],
    label: name,
    data: points.map(([t_c, y]) => datum(name, t_c, y, "%", 1)),
  }));
  const series = lines.map(({ result, label }) =>
    withClearPoint(result).map((point) => datum(label, point.t_c, point.sfc_percent, "%", 0)),
  );
  const ends = lines.map(
    ({ label, result }) =>
      `${label} is clear at ${fixed(temperature.shown(result.clear_point_c), 0)} ${temperature.unit}`,
  );
  return {
    name: `Solid fat content at equilibrium, model ${lines[0].result.model}`,
    description: `Solid fat content against temperature. ${ends.join("; ")}.`,
    caption: provenance(lines),
    legend: [...lines, ...markers.map(({ label, shape }) => ({ label, shape }))],
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: "Solid fat content, %", domain: [0, 100], grid: true, ticks: 5 },
      marks: [
        curveMarks(lines, series),
        markers.map(({ data, symbol, fill }) =>
          Plot.dot(data, { x: "t", y: "y", r: 4, symbol, fill, stroke: "var(--ink)" }),
        ),
        tip([...series, ...markers.map(({ data }) => data)]),
      ],
    }),
  };
}

/** @param {Line[]} lines @returns {Drawing} */
export function heatChart(lines) {
  const series = lines.map(({ result, label }) =>
    withClearPoint(result).map(({ t_c, heat_absorbed_j_g }) =>
      datum(label, t_c, heat_absorbed_j_g, "J/g", 0),
    ),
  );
  const totals = series.map((data) => data.at(-1)?.title);
  return {
    name: `Heat absorbed at equilibrium, model ${lines[0].result.model}`,
    description: `Heat absorbed against temperature. ${totals.join("; ")}.`,
    legend: lines,
    caption: `Latent heat only, per gram of fat, counted from the lowest temperature shown. ${provenance(lines)}`,
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: "Heat absorbed, J/g", grid: true, nice: true, zero: true, ticks: 5 },
      marks: [curveMarks(lines, series), tip(series)],
    }),
  };
}

/** @param {Line[]} lines */
export function curvesTable(lines) {
  const { curve } = lines[0].result;
  const sfc = column("SfcPoint", "sfc_percent");
  const columns = lines.map(({ label, result }) => ({
    label,
    unit: `${sfc.label}, ${sfc.unit}`,
    decimals: sfc.decimals,
    value: (/** @type {number} */ i) => sfc.value(result.curve[i]),
  }));
  const degrees = (/** @type {number} */ i) => temperature.shown(curve[i].t_c);
  const isInTenths = curve.every((_, i) => fixed(degrees(i), 2).endsWith("0"));
  return plainTable(
    "Solid fat content by temperature",
    [
      { label: "T", unit: temperature.unit, decimals: isInTenths ? 1 : 2, value: degrees },
      ...columns,
    ],
    [...curve.keys()],
  );
}

/** @param {Line[]} lines */
const provenance = ([{ result }]) => `Predicted with the melting model “${result.model}”.`;

/** So that a line reaches zero at the clear point, not at the next step. @param {Result} result */
function withClearPoint({ curve, clear_point_c }) {
  const rising = [...curve].sort((a, b) => a.t_c - b.t_c);
  const melted = rising.findIndex(({ t_c }) => t_c > clear_point_c);
  if (melted > 0) rising.splice(melted, 0, { ...rising[melted], t_c: clear_point_c });
  return rising;
}

/** @param {string} name @param {number} t_c @param {number} y @param {string} unit @param {number} decimals */
function datum(name, t_c, y, unit, decimals) {
  const t = temperature.shown(t_c);
  const title = `${name} at ${fixed(t, 1)} ${temperature.unit}: ${fixed(y, decimals)} ${unit}`;
  return { t, y, title };
}

/** @param {Line[]} lines @param {object[][]} series */
const curveMarks = (lines, series) =>
  lines.map(({ colour, shape }, i) =>
    Plot.line(series[i], {
      x: "t",
      y: "y",
      stroke: colour,
      strokeWidth: 2,
      strokeDasharray: DASHES[shape],
    }),
  );

/** @param {object[][]} series */
const tip = (series) => Plot.tip(series.flat(), Plot.pointer({ x: "t", y: "y", title: "title" }));
