// The user's measurements beside the chosen model: errors, parity plots and every row.

import { link } from "../../state/address.js";
import { measurementsArgument } from "../../state/own-data.js";
import { enthalpy, temperature } from "../../state/units.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted, quantity } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel, readouts } from "../../ui/layout.js";
import { infoMessage, noteList } from "../../ui/messages.js";
import { exportButtons } from "../../ui/save.js";
import { createTable } from "../../ui/table.js";
import { errorsByClass, formColumn } from "./errors-table.js";
import { createParityPlot } from "./parity.js";

/**
 * Python's `accuracy.Comparison`, with a few more keys.
 * @typedef {Record<string, any>} Row
 * @typedef {{model: string, errors: import("./errors-table.js").Errors[], rows: Row[],
 *   notes: import("../../ui/messages.js").Note[]}} Compared
 */

/** @param {Row} row @param {string} key */
const heat = (row, key) =>
  row[key] == null ? null : enthalpy.shown(row[key], row[key] * row.j_g_per_kj_mol);

/** @type {import("./parity.js").Quantity[]} */
const QUANTITIES = [
  {
    name: "Tm",
    unit: () => temperature.unit,
    measured: (row) => temperature.shown(row.measured_tm_c),
    predicted: (row) => temperature.shown(row.tm_c),
    error: { unit: () => "K", value: (row) => row.tm_error_k },
  },
  {
    name: "ΔH",
    unit: () => enthalpy.unit,
    measured: (row) => heat(row, "measured_dh_kj_mol"),
    predicted: (row) => heat(row, "dh_kj_mol"),
    error: { unit: () => enthalpy.unit, value: (row) => heat(row, "dh_error_kj_mol") },
  },
];

/** @param {import("../../state/address.js").Address} address */
export function createComparison(address) {
  /** @type {{model: unknown, measurements: string | null}} */
  let args;
  const tagLink = (/** @type {Row} */ { name }) =>
    link("tag", { tag: name, model: address.get("model") });
  const plots = QUANTITIES.map((each) => createParityPlot(each, tagLink));
  const table = createTable({ label: "Measured and predicted values", visibleRows: 10 });
  const [title, summary] = [h("span"), h("div", { class: "stack" })];
  const actions = exportButtons(() => ({ call: "accuracy.report", args, name: "validation" }));
  const output = h(
    "div",
    { class: "stack" },
    panel({ title, actions }, summary),
    h(
      "div",
      { class: "columns" },
      plots.map(({ element }) => element),
    ),
    panel({ title: "Value by value" }, table.element),
  );
  const invitation = infoMessage(
    "Load your own measurements to see a model’s errors on them, with a parity plot.",
    button("Show an example", () => address.set({ example: "cited" })),
  );

  /** @param {Compared} compared */
  function render({ model, errors, rows, notes }) {
    fill(title, `${model} against ${args.measurements ? "your" : "a few cited"} measurements`);
    fill(summary, headline(errors[0]), noteList(notes), errorsByClass("By class and form", errors));
    for (const plot of plots) plot.draw(rows, model);
    table.set(columns(tagLink), rows);
  }
  const job = createJob({ output, label: "Comparing", render });
  return {
    element: [invitation, job.element, output],
    /** @param {unknown} model */
    update(model) {
      const measurements = measurementsArgument();
      const hasOwn = measurements !== "[]";
      args = { model, measurements: hasOwn ? measurements : null };
      invitation.hidden = hasOwn || address.get("example") === "cited";
      if (invitation.hidden) job.run("accuracy.compared", args);
      else job.clear();
    },
  };
}

/** @param {import("./errors-table.js").Errors} whole */
const headline = (whole) =>
  readouts([
    {
      label: "Tm RMSE",
      value: quantity(whole.tm_rmse_k, 1, "K"),
      detail: valuesIn(whole.tm_count, whole.form),
    },
    {
      label: "ΔH RMSE",
      value: quantity(whole.dh_rmse_kj_mol, 1, "kJ/mol"),
      detail: valuesIn(whole.dh_count, whole.form),
    },
  ]);

/** @param {number} count @param {string} form */
const valuesIn = (count, form) =>
  `${counted(count, "value")} of ${form === "all" ? "stated" : "unstated"} form`;

/** @param {(row: Row) => string} tagLink @returns {import("../../ui/table.js").Column[]} */
const columns = (tagLink) => [
  {
    label: "Triglyceride",
    value: (row) => row.display_name,
    cell: (row) => h("a", { href: tagLink(row), title: row.name }, row.display_name),
  },
  formColumn,
  ...QUANTITIES.flatMap(({ name, unit, measured, predicted, error }) => [
    { label: `${name} measured`, unit: unit(), decimals: 1, value: measured },
    { label: "Predicted", unit: unit(), decimals: 1, value: predicted },
    { label: "Error", unit: error.unit(), decimals: 1, value: error.value },
  ]),
  { label: "Source", value: (row) => row.source },
];
