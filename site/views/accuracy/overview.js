// How far the default models were off on cases that they had not seen: TAGs, fats and oils.

import { FORM_SYMBOLS, FORMS, formColour, seriesColour } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { counted, fixed } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { disclosure, panel } from "../../ui/layout.js";
import { createTable, plainTable } from "../../ui/table.js";
import { errorBars } from "./error-bars.js";

/**
 * @typedef {import("./errors-table.js").Errors} Errors
 * @typedef {import("../../ui/table.js").Column} Column
 * @typedef {{name: string, points: number, fitted_error_points: number,
 *   left_out_error_points: number, coverage_percent: number}} FatError
 */

export function createOverview() {
  const [tags, fats, oils] = [tagErrors(), fatErrors(), oilErrors()];
  return {
    element: [h("div", { class: "columns" }, tags.element, fats.element), oils.element],
    update() {
      for (const part of [tags, fats, oils]) part.update();
    },
  };
}

/** A panel that is filled once. @param {string} call @param {HTMLElement} output @param {(result: any) => void} render */
function part(call, output, render) {
  const job = createJob({ output, render });
  return {
    element: h("div", { class: "stack" }, job.element, output),
    update: () => job.run(call),
  };
}

/** @param {string} label @param {string} key @param {number} decimals @param {string} [unit] @returns {Column} */
const number = (label, key, decimals, unit) => ({
  label,
  unit,
  decimals,
  value: (row) => row[key],
});

function tagErrors() {
  const figure = createFigure({ title: "Pure triglycerides" });
  const detail = figure.element.appendChild(h("div"));
  /** @param {{errors: Errors[], families: Record<string, Errors>}} unseen */
  function render({ errors, families }) {
    const [whole] = errors;
    const bars = ["saturated", "unsaturated"].flatMap((kind) =>
      FORMS.map((form) => ({
        label: `${kind} ${FORM_SYMBOLS[form]}`,
        error: errors.find((row) => row.tag_class === kind && row.form === form)?.tm_rmse_k,
        colour: formColour(form),
      })),
    );
    const finding =
      `Melting points are ${fixed(whole.tm_rmse_k, 1)} K off (RMSE) over ` +
      `${counted(whole.tm_count, "value")}, and ${fixed(whole.tm_covered_percent, 0)} % lie within their interval.`;
    figure.draw({
      plot: (width) => errorBars(bars, "RMSE of Tm, K", width),
      description: `Errors by kind of triglyceride and form. ${finding}`,
      caption: [
        h("strong", {}, finding),
        " Each was predicted by a fit without that triglyceride.",
      ],
      name: "Errors of Tm on unseen triglycerides",
    });
    const title = "With a whole family left out";
    const rows = Object.entries(families).map(([name, row]) => ({ ...row, name }));
    const columns = [
      { label: "Family", wrap: true, value: (/** @type {any} */ row) => row.name },
      number("Values", "tm_count", 0),
      number("RMSE", "tm_rmse_k", 1, "K"),
      number("In interval", "tm_covered_percent", 0, "%"),
    ];
    fill(detail, disclosure(title, plainTable(title, columns, rows)));
  }
  return part("accuracy.of_tags", figure.element, render);
}

function fatErrors() {
  const figure = createFigure({ title: "Solid fat content" });
  const detail = figure.element.appendChild(h("div"));
  /** @param {{method: string, fats: FatError[], overall: FatError}} accuracy */
  function render({ method, fats, overall }) {
    const bars = fats
      .map((fat) => ({
        label: fat.name,
        error: fat.left_out_error_points,
        colour: seriesColour(0),
      }))
      .sort((a, b) => a.error - b.error);
    const finding =
      `Curves are ${fixed(overall.left_out_error_points, 1)} SFC points off on average over ` +
      `${counted(fats.length, "fat")}, and ${fixed(overall.coverage_percent, 0)} % of the points lie within their interval.`;
    figure.draw({
      plot: (width) => errorBars(bars, "Mean error, SFC points", width),
      description: `Errors of each measured fat. ${finding}`,
      caption: [h("strong", {}, finding), " ", method],
      name: "Errors of SFC on unseen fats",
    });
    const columns = [
      { label: "Fat", wrap: true, value: (/** @type {FatError} */ fat) => fat.name },
      number("Values", "points", 0),
      number("Fitted", "fitted_error_points", 1, "points"),
      number("Left out", "left_out_error_points", 1, "points"),
      number("In interval", "coverage_percent", 0, "%"),
    ];
    fill(detail, disclosure("Fat by fat", plainTable("Fat by fat", columns, fats)));
  }
  return part("accuracy.of_fats", figure.element, render);
}

function oilErrors() {
  const table = createTable({ label: "Errors for oils and acids", visibleRows: 8 });
  /** @param {string} label @param {string} key @returns {Column} */
  const error = (label, key) => ({ ...number(label, key, 0), significant: 2 });
  /** @type {Column[]} */
  const columns = [
    { label: "Property", wrap: true, value: (row) => row.label },
    error("Mean", "mean_error"),
    error("Largest", "largest_error"),
    { label: "Unit", value: (row) => row.unit },
    number("Values", "count", 0),
    { label: "Tested", value: (row) => row.how },
  ];
  const hint = h(
    "p",
    { class: "hint" },
    "Mean and largest absolute errors of the default methods.",
  );
  const output = panel({ title: "Oils and fatty acids" }, table.element, hint);
  return part("accuracy.of_oils", output, (figures) => table.set(columns, figures));
}
