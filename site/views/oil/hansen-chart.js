// Hansen space seen along one axis: the oil, its acids, other oils and the solvents.

import * as Plot from "@observablehq/plot";
import { seriesColour } from "../../ui/colours.js";
import { counted, fixed } from "../../ui/format.js";

/**
 * @typedef {import("./types.js").Screened} Screened
 * @typedef {import("./types.js").Hansen} Hansen
 * @typedef {{name: string, x: number, y: number, title: string, colour: string, isSolvent: boolean}} Point
 * @typedef {{x: [number, number], y: [number, number]}} Extent
 */

/** The axes of each projection. @type {Record<string, [keyof Hansen, keyof Hansen]>} */
export const PROJECTIONS = { ph: ["h", "p"], dh: ["h", "d"], dp: ["p", "d"] };
/** Solvents up to this RED count as near. */
const NEAR = 1.5;
const YARDSTICK = "n-hexane";
// A step in δd counts double in the distance, so a sphere is half as wide along it.
const AXIS_SCALE = { d: 0.5, p: 1, h: 1 };
const MARGINS = { width: 70, height: 54 };
const LABEL = { height: 12, perLetter: 5.9 };
/** Where a label may stand, in order of preference. @type {{textAnchor: "start" | "end", dx: number, dy: number}[]} */
const SIDES = [
  { textAnchor: "start", dx: 7, dy: 0 },
  { textAnchor: "end", dx: -7, dy: 0 },
  { textAnchor: "start", dx: -3, dy: -11 },
  { textAnchor: "start", dx: -3, dy: 11 },
];

/**
 * @param {Screened} screened
 * @param {{projection: string, all: boolean, marked?: string, onPick: (name: string) => void}} view
 * @returns {import("../../ui/figure.js").Drawing}
 */
export function hansenChart(screened, { projection, all, marked, onPick }) {
  const { ranking, selected } = screened;
  const [across, up] = PROJECTIONS[projection];
  const colour = seriesColour(selected);
  /** @param {import("./types.js").Place & {red?: number, verdict?: string}} place @param {string} ink @returns {Point[]} */
  function point({ name, hansen_mpa05: at, red, verdict }, ink = "var(--ink)") {
    if (!at) return [];
    const ra = red === undefined ? "" : `\n${verdict}, RED ${fixed(red, 2)}`;
    const title = `${name}\nδd ${fixed(at.d, 1)}, δp ${fixed(at.p, 1)}, δh ${fixed(at.h, 1)}${ra}`;
    return [{ name, x: at[across], y: at[up], title, colour: ink, isSolvent: ra !== "" }];
  }
  const near = ranking.solvents.filter(({ name, red }) => all || red <= NEAR || name === marked);
  const solvents = near.flatMap((solvent) => point(solvent, "var(--ink-soft)"));
  const samples = screened.samples.flatMap((sample, i) => point(sample, seriesColour(i)));
  const acids = screened.acids.flatMap((acid) => point(acid, colour));
  const others = screened.other_oils.flatMap((oil) => point(oil));
  const [oil] = point({ name: ranking.sample, hansen_mpa05: ranking.hansen_mpa05 }, colour);
  const chosen = [...ranking.solvents, ...ranking.blends, ...ranking.hexane_substitutes].find(
    ({ name }) => name === marked,
  );
  const mark = chosen ? point(chosen) : [];
  const everything = [...mark, ...samples, ...solvents, ...acids, ...others];
  const unmarked = solvents.filter(({ name }) => name !== marked);
  const byImportance = new Set([
    ...mark,
    ...unmarked.filter(({ name }) => name === YARDSTICK),
    ...unmarked,
  ]);
  const radii = [-1, 1].map((side) =>
    Math.max(0, ranking.radius_mpa05 + side * ranking.margin_mpa05),
  );
  const rings = radii.map((radius) =>
    ring(oil, radius * AXIS_SCALE[across], radius * AXIS_SCALE[up]),
  );
  const extent = extentOf([...everything, ...rings.flat()]);
  const xy = { x: "x", y: "y" };
  const hidden = ranking.solvents.length - near.length;
  return {
    name: `Hansen plot of ${ranking.sample}, model ${ranking.model}`,
    description: `δ${up} against δ${across} of ${ranking.sample} and ${near.length} solvents. The table of solvents holds the same values.`,
    legend: [
      ...samples.map(({ name, colour }) => ({
        label: name,
        colour,
        shape: /** @type {const} */ ("square"),
      })),
      { label: "its free acids", colour, shape: "diamond" },
      { label: "other oils", shape: "cross" },
      { label: "solvents", colour: "var(--ink-soft)" },
      { label: "borderline between the rings", colour, shape: "dashed" },
    ],
    caption: [
      "A point inside a ring may lie outside the sphere along the third axis; the table has the true RED. ",
      hidden > 0 && `The chart leaves out ${counted(hidden, "solvent")} beyond RED ${NEAR}.`,
    ],
    onPick: (picked) => picked.isSolvent && onPick(picked.name),
    plot(width) {
      const height = Math.round(Math.min(480, Math.max(340, width * 0.6)));
      const size = { width: width - MARGINS.width, height: height - MARGINS.height };
      const labels = roomyLabels(byImportance, everything, extent, size);
      const text = { ...xy, text: "name", fill: "colour", stroke: "var(--surface)", fontSize: 11 };
      return {
        height,
        x: { label: `δ${across}, MPa½`, domain: extent.x, grid: true },
        y: { label: `δ${up}, MPa½`, domain: extent.y, grid: true, ticks: 6 },
        color: { type: "identity" },
        marks: [
          rings.map((points) =>
            Plot.line(points, {
              ...xy,
              stroke: colour,
              strokeWidth: 1,
              strokeDasharray: "4 3",
              clip: true,
            }),
          ),
          Plot.link(mark, { x1: oil.x, y1: oil.y, x2: "x", y2: "y", stroke: "var(--ink)" }),
          SIDES.map((side, i) => Plot.text(labels[i], { ...text, ...side })),
          Plot.dot(solvents, { ...xy, fill: "colour", r: 3 }),
          Plot.dot(others, { ...xy, stroke: "colour", symbol: "times", r: 3.5, strokeWidth: 1.25 }),
          Plot.dot(acids, {
            ...xy,
            stroke: "colour",
            symbol: "diamond2",
            r: 3.5,
            strokeWidth: 1.25,
          }),
          Plot.dot(samples, {
            ...xy,
            fill: "colour",
            stroke: "var(--surface)",
            symbol: "square",
            r: 5.5,
          }),
          Plot.dot(mark, {
            ...xy,
            stroke: "colour",
            r: 6,
            strokeWidth: 2,
            ariaLabel: "name",
            className: "marked",
          }),
          Plot.tip(everything, Plot.pointer({ ...xy, title: "title", maxRadius: 16 })),
        ],
      };
    },
  };
}

/** @param {Point} centre @param {number} wide @param {number} high */
function ring(centre, wide, high) {
  const steps = 72;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / steps;
    return { x: centre.x + wide * Math.cos(angle), y: centre.y + high * Math.sin(angle) };
  });
}

/** No parameter is negative, so a ring is cut off just below zero. @param {{x: number, y: number}[]} points @returns {Extent} */
function extentOf(points) {
  const padding = 0.5;
  /** @param {number[]} values @returns {[number, number]} */
  const span = (values) => [
    Math.max(0, Math.min(...values)) - padding,
    Math.max(...values) + padding,
  ];
  return { x: span(points.map(({ x }) => x)), y: span(points.map(({ y }) => y)) };
}

/**
 * For each of `SIDES`, the points whose labels find room there. The first are served first.
 * @param {Iterable<Point>} wanted @param {Point[]} obstacles @param {Extent} extent
 * @param {{width: number, height: number}} size The plotting area, in pixels.
 */
function roomyLabels(wanted, obstacles, extent, size) {
  const pixel = (/** @type {Point} */ { x, y }) => ({
    x: ((x - extent.x[0]) / (extent.x[1] - extent.x[0])) * size.width,
    y: ((y - extent.y[0]) / (extent.y[1] - extent.y[0])) * size.height,
  });
  const taken = obstacles.map(pixel).map(({ x, y }) => ({ from: x - 3, to: x + 3, y, reach: 8 }));
  /** @type {Point[][]} */
  const placed = SIDES.map(() => []);
  for (const point of wanted) {
    const { x, y } = pixel(point);
    const length = point.name.length * LABEL.perLetter;
    const boxes = SIDES.map(({ textAnchor, dx, dy }) => {
      const from = x + dx - (textAnchor === "end" ? length : 0);
      return { from, to: from + length, y: y - dy, reach: LABEL.height };
    });
    const side = boxes.findIndex(
      ({ from, to, y }) =>
        from >= 0 &&
        to <= size.width &&
        !taken.some((box) => Math.abs(box.y - y) < box.reach && box.from < to && box.to > from),
    );
    if (side < 0) continue;
    placed[side].push(point);
    taken.push(boxes[side]);
  }
  return placed;
}
