// Predicted against measured, for one quantity.

import * as Plot from "@observablehq/plot";
import { FORM_SYMBOLS, FORMS, formColour } from "../../ui/colours.js";
import { createFigure } from "../../ui/figure.js";
import { counted, fixed } from "../../ui/format.js";

/**
 * @typedef {import("./comparison.js").Row} Row
 * @typedef {(row: Row) => number | null} Value
 * @typedef {{name: string, unit: () => string, measured: Value, predicted: Value,
 *   error: {unit: () => string, value: Value}}} Quantity
 */

/** @param {import("../../ui/colours.js").Form | null} form */
const formName = (form) => (form ? FORM_SYMBOLS[form] : "Form not stated");

/** @param {Quantity} quantity @param {(row: Row) => string} tagLink */
export function createParityPlot(quantity, tagLink) {
  const { name, measured, predicted } = quantity;
  const figure = createFigure({ title: `Parity of ${name}` });
  return {
    element: figure.element,
    /** @param {Row[]} rows @param {string} model */
    draw(rows, model) {
      const points = rows.filter((row) => measured(row) != null && predicted(row) != null);
      figure.element.hidden = points.length === 0;
      if (points.length === 0) return;
      figure.draw({
        plot: (width) => plot(points, quantity, width),
        description: `${name} by ${model} against measurement, for ${counted(points.length, "value")}.`,
        caption: "On the line, prediction and measurement agree.",
        legend: [...FORMS, null]
          .filter((form) => points.some((point) => point.form === form))
          .map((form) => ({ label: formName(form), colour: formColour(form), shape: "dot" })),
        name: `Parity of ${name}, ${model}`,
        onPick: (row) => location.assign(tagLink(row)),
      });
    },
  };
}

/** @param {Row[]} points @param {Quantity} quantity @param {number} width @returns {Plot.PlotOptions} */
function plot(points, { name, unit, measured, predicted }, width) {
  const values = points.flatMap((row) => [Number(measured(row)), Number(predicted(row))]);
  values.sort((a, b) => a - b);
  const [low, high] = [values[0], values[values.length - 1]];
  const margin = Math.max(2, (high - low) / 20);
  const domain = [low - margin, high + margin];
  const place = { x: measured, y: predicted };
  const title = (/** @type {Row} */ row) =>
    `${row.display_name}, ${formName(row.form)}\nMeasured ${fixed(measured(row), 1)} ${unit()}\n` +
    `Predicted ${fixed(predicted(row), 1)} ${unit()}`;
  return {
    height: Math.min(width, 420),
    grid: true,
    x: { domain, label: `Measured ${name}, ${unit()}`, ticks: 5 },
    y: { domain, label: `Predicted ${name}, ${unit()}`, ticks: 5 },
    color: { type: "identity" },
    marks: [
      Plot.line(domain, { x: Plot.identity, y: Plot.identity, stroke: "var(--edge)" }),
      Plot.dot(points, { ...place, r: 4, fill: ({ form }) => formColour(form), fillOpacity: 0.75 }),
      Plot.tip(points, Plot.pointer({ ...place, title })),
    ],
  };
}
