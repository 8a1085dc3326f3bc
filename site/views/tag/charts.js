// The view's two charts: every model against the measurements, and the forms' Gibbs energies.

import * as Plot from "@observablehq/plot";
import { enthalpy, temperature } from "../../state/units.js";
import { FORM_SYMBOLS, FORMS, formColour } from "../../ui/colours.js";
import { fixed } from "../../ui/format.js";
import { energyFactor } from "./quantities.js";

/** @typedef {import("./types.js").Description} Description @typedef {import("../../ui/figure.js").Drawing} Drawing */

const MEASURED = "measured";
// Each form has its own line within a model's row, so that equal values do not hide each other.
const FORM_OFFSETS = { alpha: -6, beta_prime: 0, beta: 6 };
const formLegend = (/** @type {"dot" | "line"} */ shape) =>
  FORMS.map((form) => ({ label: FORM_SYMBOLS[form], colour: formColour(form), shape }));

/** @param {Description} description @param {import("./quantities.js").Quantity} of @returns {Drawing} */
export function modelsChart({ models, result, display_name }, of) {
  const predicted = models.flatMap(({ model, forms }) =>
    FORMS.map((form) => ({
      row: model,
      form,
      value: of.value(forms[form]),
      interval: of.interval(forms[form]),
    })),
  );
  const measured = result.measured.map((m) => ({
    row: MEASURED,
    form: m.form,
    value: of.value(m),
  }));
  const [points, references] = [predicted, measured].map((all) =>
    all.filter(({ value }) => value !== null),
  );
  const rows = [...(references.length ? [MEASURED] : []), ...models.map(({ model }) => model)];
  const silent = rows.filter(
    (row) => row !== MEASURED && !points.some((point) => point.row === row),
  );
  /** @param {(typeof points)[number]} point */
  const words = ({ row, form, value }) =>
    `${row}, ${form ? FORM_SYMBOLS[form] : "form not stated"}: ${fixed(value, of.decimals)} ${of.unit}`;
  const colour = (/** @type {(typeof points)[number]} */ point) => formColour(point.form);
  const formMarks = FORMS.flatMap((form) => {
    const own = predicted.filter((point) => point.form === form && point.value !== null);
    const place = { y: "row", dy: FORM_OFFSETS[form] };
    return [
      Plot.ruleY(
        own.filter(({ interval }) => interval),
        {
          ...place,
          x1: (point) => point.interval[0],
          x2: (point) => point.interval[1],
          stroke: formColour(form),
          strokeWidth: 1.5,
        },
      ),
      Plot.dot(own, { ...place, x: "value", fill: formColour(form), r: 4 }),
    ];
  });
  return {
    name: `${of.label} of ${display_name} by each model`,
    description: `${of.label} by each model. ${[...references, ...points].map(words).join("; ")}.`,
    legend: [
      ...formLegend("dot"),
      ...(references.length ? [{ label: MEASURED, shape: /** @type {const} */ ("diamond") }] : []),
    ],
    caption: [
      predicted.some(({ interval }) => interval) && "Bars are 90 % intervals. ",
      references.length
        ? references.some(({ form }) => !form) && "Grey: form not stated."
        : "No measured value is on record here.",
    ],
    plot: () => ({
      marginLeft: 84,
      x: { label: `${of.label}, ${of.unit}`, grid: true, nice: true, inset: 8 },
      y: { type: "band", domain: rows, axis: null, padding: 0 },
      color: { type: "identity" },
      marks: [
        Plot.cell([result.model], {
          y: (row) => row,
          fill: "currentColor",
          fillOpacity: 0.055,
          insetLeft: -84,
        }),
        Plot.axisY({
          tickSize: 0,
          label: null,
          tickFormat: (row) => (row.length > 11 ? `${row.slice(0, 10)}…` : row),
        }),
        Plot.ruleX(references, {
          x: "value",
          stroke: colour,
          strokeDasharray: "2 3",
          strokeOpacity: 0.7,
        }),
        Plot.dot(references, {
          x: "value",
          y: "row",
          stroke: colour,
          fill: "var(--surface)",
          symbol: "diamond2",
          r: 4,
        }),
        formMarks,
        Plot.text(silent, {
          y: (row) => row,
          text: () => "no value for this TAG",
          fill: "var(--ink-soft)",
        }),
        Plot.tip([...references, ...points], Plot.pointer({ x: "value", y: "row", title: words })),
      ],
    }),
  };
}

/** @param {Description} description @returns {Drawing} */
export function gibbsChart(description) {
  const { gibbs, result, display_name } = description;
  const points = gibbs.map(({ form, t_c, g_kj_mol }) => ({
    form,
    colour: formColour(form),
    t: temperature.shown(t_c),
    g: g_kj_mol * energyFactor(description),
  }));
  const line = { x: "t", y: "g", z: "form", stroke: "colour" };
  const melting = points.filter(({ g }) => g === 0);
  const title = (/** @type {(typeof points)[number]} */ { form, t }) =>
    `${FORM_SYMBOLS[form]} melts at ${fixed(t, 1)} ${temperature.unit}`;
  return {
    name: `Gibbs energy of ${display_name}, ${result.model}`,
    description: `Gibbs energy against temperature. ${melting.map(title).join("; ")}.`,
    legend: [...formLegend("line"), { label: "liquid", shape: "line" }],
    caption: points.length
      ? "The lowest line is the stable phase; each form melts where it meets the liquid. ΔH and ΔS are taken as constant."
      : "This model gives no form both a melting point and an enthalpy for this TAG.",
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: `G − G(liquid), ${enthalpy.unit}`, grid: true, nice: true, ticks: 6 },
      color: { type: "identity" },
      marks: [
        Plot.ruleY([0], { strokeWidth: 1.5 }),
        Plot.line(
          points.filter(({ g }) => g <= 0),
          { ...line, strokeWidth: 2 },
        ),
        Plot.line(
          points.filter(({ g }) => g >= 0),
          { ...line, strokeWidth: 1.25, strokeDasharray: "3 4" },
        ),
        Plot.dot(melting, { x: "t", y: "g", fill: "colour", stroke: "var(--surface)", r: 4.5 }),
        Plot.tip(melting, Plot.pointer({ x: "t", y: "g", title })),
      ],
    }),
  };
}
