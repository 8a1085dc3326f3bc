// The properties of the samples: headline figures, every number with its method, and the notes.

import { siteData } from "../../state/site-data.js";
import { enthalpy, temperature } from "../../state/units.js";
import { h } from "../../ui/dom.js";
import { fixed, quantity } from "../../ui/format.js";
import { readouts } from "../../ui/layout.js";
import { caveatMark, noteList, notesAbout, textOf } from "../../ui/messages.js";
import { plainTable } from "../../ui/table.js";

/**
 * @typedef {import("./types.js").Described} Described
 * @typedef {{key: string, label: string, unit: string, decimals: number, value: (of: Described) => number | null}} Property
 */

/** @param {string} key @param {string} label @param {string} unit @param {number} decimals @param {Property["value"]} [value] @returns {Property} */
const property = (key, label, unit, decimals, value = ({ oil }) => oil[key]) => ({
  key,
  label,
  unit,
  decimals,
  value,
});
/** @param {string} key @param {string} label */
const kelvin = (key, label) =>
  property(
    key,
    label,
    temperature.unit,
    0,
    ({ oil }) => oil[key] && temperature.shown(oil[key] - siteData.zero_celsius_k),
  );
/** @param {"d" | "p" | "h"} axis */
const hansen = (axis) =>
  property(
    "hansen_mpa05",
    `Hansen δ${axis}`,
    "MPa½",
    1,
    ({ oil }) => oil.hansen_mpa05?.[axis] ?? null,
  );

// Built anew each time, as the units may have changed. The first four are the headline.
const allProperties = () => [
  property("density_g_cm3", "Density", "g/cm³", 3),
  property("iodine_value", "Iodine value", "g/100 g", 0),
  property("saponification_value", "Saponification value", "mg KOH/g", 0),
  property("molar_mass_g_mol", "Molar mass", "g/mol", 0),
  property("molar_volume_cm3_mol", "Molar volume", "cm³/mol", 0),
  property("dhvap_kj_mol", "ΔHv", enthalpy.unit, 0, ({ oil, dhvap_j_g }) =>
    enthalpy.shown(oil.dhvap_kj_mol, dhvap_j_g),
  ),
  kelvin("tb_k", "Boiling point"),
  kelvin("tc_k", "Critical temperature"),
  property("hildebrand_mpa05", "Hildebrand δ", "MPa½", 1),
  hansen("d"),
  hansen("p"),
  hansen("h"),
  property("hansen_mpa05", "Hansen total", "MPa½", 1, ({ oil }) => oil.hansen_total_mpa05),
  property("log_kow", "log Kow", "", 2),
  property("saturated_percent", "Saturated", "%", 1),
  property("monounsaturated_percent", "Monounsaturated", "%", 1),
  property("polyunsaturated_percent", "Polyunsaturated", "%", 1),
  property("trans_percent", "Trans", "%", 1),
  property("left_out", "Left out", "%", 2, ({ left_out_percent }) => left_out_percent),
];

/** As in "As triglycerides at 25 °C, by the model “best”". @param {Described} described */
export function conditionsText({ oil }) {
  const at = oil.t_c === null ? "each at its boiling point" : `at ${temperature.exact(oil.t_c)}`;
  return `As ${oil.basis === "acids" ? "free acids" : "triglycerides"} ${at}, by the model “${oil.model}”`;
}

const FROM_COMPOSITION = "from the composition";
/** @param {import("../../ui/messages.js").Note[]} notes @param {string} key */
const caveatOn = (notes, key) => caveatMark(textOf(notesAbout(notes, key)));

/** The leading figures of one sample, with the notes that bear on them. @param {Described} described */
export function headline(described) {
  const { oil, methods } = described;
  const shown = allProperties()
    .filter(({ value }) => value(described) !== null)
    .slice(0, 4);
  const items = shown.map(({ key, label, unit, decimals, value }) => ({
    label: [label, caveatOn(oil.notes, key)],
    value: quantity(value(described), decimals, unit),
    detail: methods[key] ?? FROM_COMPOSITION,
  }));
  const notes = oil.notes.filter(
    ({ about = [] }) => about.length === 0 || shown.some(({ key }) => about.includes(key)),
  );
  return [readouts(items), noteList(notes)];
}

/**
 * Every property of every sample, with the selected one's methods and notes on single properties.
 * @param {Described[]} all @param {Described} selected
 */
export function details(all, selected) {
  const rows = allProperties().filter(({ value }) =>
    all.some((described) => value(described) !== null),
  );
  const columns = [
    {
      label: "Property",
      value: (/** @type {Property} */ row) => (row.unit ? `${row.label}, ${row.unit}` : row.label),
    },
    ...all.map((described) => ({
      label: described.oil.sample,
      decimals: 0,
      value: (/** @type {Property} */ row) => row.value(described),
      cell: (/** @type {Property} */ row) => [
        caveatOn(described.oil.notes, row.key),
        fixed(row.value(described), row.decimals),
      ],
    })),
    {
      label: all.length > 1 ? `Method for ${selected.oil.sample}` : "Method",
      value: (/** @type {Property} */ row) => selected.methods[row.key] ?? FROM_COMPOSITION,
    },
  ];
  const whose = `The notes are on ${selected.oil.sample}. Select another sample to read its own.`;
  return [
    plainTable("Properties", columns, rows),
    all.length > 1 && h("p", { class: "hint" }, whose),
    noteList(selected.oil.notes.filter(({ about = [] }) => about.length > 0)),
  ];
}
