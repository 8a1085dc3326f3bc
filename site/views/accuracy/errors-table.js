// Errors by class and form, as `tpc validate` prints them.

import { FORM_SYMBOLS, FORMS, formLabel } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { disclosure } from "../../ui/layout.js";
import { plainTable } from "../../ui/table.js";

/**
 * A row of Python's `accuracy.Errors`.
 * @typedef {Record<string, any> & {tag_class: string, form: string}} Errors
 * @typedef {import("../../ui/table.js").Column} Column
 */

const QUANTITIES = [
  { name: "Tm", prefix: "tm", suffix: "k", unit: "K" },
  { name: "ΔH", prefix: "dh", suffix: "kj_mol", unit: "kJ/mol" },
];

/** A form in its colour, or the word for none or all. @type {Column} */
export const formColumn = {
  label: "Form",
  value: ({ form }) => FORM_SYMBOLS[/** @type {"alpha"} */ (form)] ?? form ?? "unstated",
  cell: ({ form }) => (FORMS.includes(form) ? formLabel(form) : (form ?? "unstated")),
};

/** @param {string} summary @param {Errors[]} errors */
export const errorsByClass = (summary, errors) =>
  disclosure(
    summary,
    QUANTITIES.map((quantity) => errorsTable(quantity, errors, summary)),
  );

/** @param {typeof QUANTITIES[number]} quantity @param {Errors[]} errors @param {string} subject */
function errorsTable({ name, prefix, suffix, unit }, errors, subject) {
  const rows = errors.filter((row) => row[`${prefix}_count`] + row[`${prefix}_missing`] > 0);
  /** @param {string} label @param {string} key @param {number} decimals @param {string} [unit] */
  const column = (label, key, decimals, unit) => ({
    label,
    unit,
    decimals,
    value: (/** @type {Errors} */ row) => row[`${prefix}_${key}`],
  });
  const [missing, covered] = [
    column("Missing", "missing", 0),
    column("In interval", "covered_percent", 0, "%"),
  ];
  /** @type {Column[]} */
  const columns = [
    { label: "Class", value: (row) => row.tag_class.replace("_", "-") },
    formColumn,
    column("Values", "count", 0),
    ...(rows.some(missing.value) ? [missing] : []),
    column("Bias", `bias_${suffix}`, 1, unit),
    column("MAE", `mae_${suffix}`, 1, unit),
    column("RMSE", `rmse_${suffix}`, 1, unit),
    ...(rows.some((row) => covered.value(row) != null) ? [covered] : []),
  ];
  return (
    rows.length > 0 && [
      h("p", { class: "label" }, `${name}, predicted minus measured`),
      plainTable(`${subject}: ${name}`, columns, rows),
    ]
  );
}
