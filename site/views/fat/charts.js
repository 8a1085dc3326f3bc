// Solid fat content, heat flow or heat absorbed against temperature, and the same in a table.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { FORM_SYMBOLS } from "../../ui/colours.js";
import { fixed, written } from "../../ui/format.js";
import { warningMark } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { BLEND_COLOUR } from "./lines.js";
import { METHOD_WORDS } from "./settings.js";

/**
 * @typedef {import("./types.js").SfcPoint} SfcPoint
 * @typedef {import("./types.js").Points} Points
 * @typedef {import("./lines.js").Line} Line
 * @typedef {import("../../ui/figure.js").Drawing} Drawing
 * @typedef {{t_c: number, sfc_percent: number}[]} Provisional
 * @typedef {keyof typeof KEYS} Plotted
 */

const KEYS = { sfc: "sfc_percent", flow: "heat_flow_j_g_k", heat: "heat_absorbed_j_g" };
const HEAT_CAPTIONS = {
  flow: "As a DSC shows it above its baseline: latent heat only, with melting upwards.",
  heat: "Latent heat only, per gram of fat, counted from the lowest temperature shown.",
};
const DASHES = { line: undefined, dashed: "7,4", dotted: "1.5,4" };
const MARKERS = /** @type {const} */ ([
  { shape: "ring", symbol: "circle", fill: "var(--surface)" },
  { shape: "square", symbol: "square", fill: "var(--ink)" },
  { shape: "diamond", symbol: "diamond2", fill: "var(--surface)" },
  { shape: "cross", symbol: "times", fill: "none" },
]);

/** A point's 90 % interval, as in "18 to 29". @param {SfcPoint} point */
export const intervalText = ({ sfc_interval_percent }) =>
  sfc_interval_percent.map((end) => fixed(end, 0)).join(" to ");

/** @param {{method: keyof typeof METHOD_WORDS, model: string}} result */
export const provenance = ({ method, model }) =>
  `Predicted ${METHOD_WORDS[method]}, with the melting model “${model}”.`;

/**
 * @param {Line[]} all @param {Line} inDetail Its band is drawn. @param {Points[]} own
 * @param {Provisional} [provisional] Stands in for the blend's curves.
 * @returns {Drawing}
 */
export function solidsChart(all, inDetail, own, provisional) {
  const lines = provisional ? all.filter(({ isBlend }) => !isBlend) : all;
  const series = lines.map(({ result, label }) => data("sfc", label, withClearPoint(result)));
  const markers = markersOf(lines, own);
  const { method, model, curve } = inDetail.result;
  const ends = lines.map(
    ({ label, result }) =>
      `${label} is clear at ${fixed(temperature.shown(result.clear_point_c), 0)} ${temperature.unit}`,
  );
  /** @type {import("../../ui/legend.js").LegendEntry} */
  const extra = provisional
    ? { label: "The blend, provisional", colour: BLEND_COLOUR, shape: "dashed" }
    : { label: "90 % interval", colour: inDetail.colour, shape: "band" };
  const extraMark = () =>
    provisional
      ? curveMark({ colour: BLEND_COLOUR, shape: "dashed" }, data("sfc", "", provisional))
      : Plot.areaY(curve, {
          x: (point) => temperature.shown(point.t_c),
          y1: (point) => point.sfc_interval_percent[0],
          y2: (point) => point.sfc_interval_percent[1],
          fill: inDetail.colour,
          fillOpacity: 0.16,
        });
  const whose = all.length > 1 ? ` of ${inDetail.isBlend ? "the blend" : inDetail.label}` : "";
  return {
    name: `Solid fat content ${METHOD_WORDS[method]}, model ${model}`,
    description: `Solid fat content against temperature. ${ends.join("; ")}.`,
    caption: provisional
      ? "Provisional: the blend’s curve is read from a grid of blends, until the exact one arrives."
      : `${provenance(inDetail.result)} Nine readings in ten${whose} should fall in the shaded interval.`,
    legend: [...lines, extra, ...markers],
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: "Solid fat content, %", domain: [0, 100], grid: true, ticks: 5 },
      marks: [
        extraMark(),
        lines.map((line, i) => curveMark(line, series[i])),
        markers.map(({ dots, symbol, fill, colour }) =>
          Plot.dot(dots, { x: "t", y: "y", r: 4, symbol, fill, stroke: colour }),
        ),
        provisional ? null : tip([...series, ...markers.map(({ dots }) => dots)]),
      ],
    }),
  };
}

/** @param {Line[]} lines @param {"flow" | "heat"} plotted @returns {Drawing} */
export function heatChart(lines, plotted) {
  const { label, unit } = column("SfcPoint", KEYS[plotted]);
  const series = lines.map(({ result, label: name }) =>
    data(plotted, name, plotted === "heat" ? withClearPoint(result) : result.curve),
  );
  const highest = series.map((all) => all.reduce((a, b) => (b.y > a.y ? b : a)).title);
  const { result } = lines[0];
  return {
    name: `${label}, method ${result.method}, model ${result.model}`,
    description: `${label} against temperature. Highest: ${highest.join("; ")}.`,
    legend: lines,
    caption: `${HEAT_CAPTIONS[plotted]} From the curve ${METHOD_WORDS[result.method]}, with the melting model “${result.model}”.`,
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: `${label}, ${unit}`, grid: true, nice: true, zero: true, ticks: 5 },
      marks: [lines.map((line, i) => curveMark(line, series[i])), tip(series)],
    }),
  };
}

/**
 * The columns of a table whose rows are the places along the curves.
 * @param {Line[]} lines @param {Plotted} plotted @returns {import("../../ui/table.js").Column[]}
 */
export function curveColumns(lines, plotted) {
  const shown = column("SfcPoint", KEYS[plotted]);
  const { curve } = lines[0].result;
  const degrees = (/** @type {number} */ i) => temperature.shown(curve[i].t_c);
  const isInTenths = curve.every((_, i) => fixed(degrees(i), 2).endsWith("0"));
  const columns = lines.flatMap(({ label, result, isBlend }) => {
    const values = {
      ...shown,
      label: [
        isBlend ? `The blend, ${FORM_SYMBOLS[result.form]}` : label,
        " ",
        warningMark(result.notes),
      ],
      unit: `${shown.label}, ${shown.unit}`,
      value: (/** @type {number} */ i) => shown.value(result.curve[i]),
    };
    const value = (/** @type {number} */ i) => intervalText(result.curve[i]);
    const band = { label: "90 % interval", unit: shown.unit, decimals: 0, value };
    return plotted === "sfc" ? [values, band] : [values];
  });
  return [
    { label: "T", unit: temperature.unit, decimals: isInTenths ? 1 : 2, value: degrees },
    ...columns,
  ];
}

/** The anchors in their fats' colours, and the user's other points. @param {Line[]} lines @param {Points[]} own */
function markersOf(lines, own) {
  const anchors = lines.filter(({ measured, formIndex }) => measured.length && formIndex === 0);
  const text = (/** @type {number[][]} */ points) => points.flat().map((x) => fixed(x, 2));
  const isAnchor = (/** @type {Points} */ { points }) =>
    anchors.some(({ measured }) => String(text(measured)) === String(text(points)));
  return [
    ...anchors.map(({ result, measured, colour }) => ({
      .../** @type {const} */ ({ shape: "dot", symbol: "circle" }),
      label: `${result.sample}, measured`,
      points: measured,
      colour,
      fill: colour,
    })),
    ...own
      .map(({ name, points }, i) => ({ ...MARKERS[i % MARKERS.length], label: name, points }))
      .filter((_, i) => !isAnchor(own[i]))
      .map((marker) => ({ ...marker, colour: "var(--ink)" })),
  ].map((marker) => {
    const points = marker.points.map(([t_c, sfc_percent]) => ({ t_c, sfc_percent }));
    return { ...marker, dots: data("sfc", marker.label, points) };
  });
}

/** So that a line reaches zero at the clear point, not at the next step. @param {import("./types.js").Result} result */
function withClearPoint({ curve, clear_point_c }) {
  const rising = [...curve].sort((a, b) => a.t_c - b.t_c);
  const melted = rising.findIndex(({ t_c }) => t_c > clear_point_c);
  if (melted > 0) rising.splice(melted, 0, { ...rising[melted], t_c: clear_point_c });
  return rising;
}

/** @param {Plotted} plotted @param {string} name @param {Partial<SfcPoint>[]} points */
function data(plotted, name, points) {
  const shown = column("SfcPoint", KEYS[plotted]);
  return points.map((point) => {
    const [t, y] = [temperature.shown(point.t_c), shown.value(point) ?? 0];
    const hasBand = plotted === "sfc" && point.sfc_interval_percent;
    const band = hasBand ? ` (${intervalText(/** @type {SfcPoint} */ (point))})` : "";
    const title = `${name} at ${fixed(t, 1)} ${temperature.unit}: ${written(y, shown)} ${shown.unit}${band}`;
    return { t, y, title };
  });
}

/** @param {Pick<Line, "colour" | "shape">} look @param {object[]} points */
const curveMark = ({ colour, shape }, points) =>
  Plot.line(points, {
    x: "t",
    y: "y",
    stroke: colour,
    strokeWidth: 2,
    strokeDasharray: DASHES[shape],
  });

/** @param {object[][]} series */
const tip = (series) => Plot.tip(series.flat(), Plot.pointer({ x: "t", y: "y", title: "title" }));
