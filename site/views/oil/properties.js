// The properties of the samples: headline figures, every number with its method, and the notes.

import { temperature } from "../../state/units.js";
import { h } from "../../ui/dom.js";
import { quantity, written } from "../../ui/format.js";
import { readouts } from "../../ui/layout.js";
import { noteList, notesAbout, noteText, warningMark } from "../../ui/messages.js";
import { quantitiesOf } from "../../ui/quantities.js";
import { plainTable } from "../../ui/table.js";

/**
 * @typedef {import("./types.js").Described} Described
 * @typedef {{key: string, label: string, unit: string, decimals: number, significant?: number | null, value: (of: Described) => number | null}} Property
 */

// These come first. The headline holds the first four properties that have a value.
const LEADING = [
  "density_g_cm3",
  "iodine_value",
  "saponification_value",
  "viscosity_mpa_s",
  "molar_mass_g_mol",
];

/** Every declared property. Built anew each time, as the units may have changed. @returns {Property[]} */
function allProperties() {
  const declared = quantitiesOf("OilProperties", ["dhvap_kj_mol"]).map((column) => ({
    ...column,
    value: (/** @type {Described} */ { oil, dhvap_j_g }) => column.value({ ...oil, dhvap_j_g }),
  }));
  const rank = (/** @type {Property} */ { key }) => [...LEADING, key].indexOf(key);
  return [
    ...declared.sort((a, b) => rank(a) - rank(b)),
    {
      key: "left_out",
      label: "Left out",
      unit: "%",
      decimals: 2,
      value: (of) => of.left_out_percent,
    },
  ];
}

/** As in "As triglycerides at 25 °C, by the model “best”". @param {Described} described */
export function conditionsText({ oil }) {
  const at = oil.t_c === null ? "each at its boiling point" : `at ${temperature.exact(oil.t_c)}`;
  return `As ${oil.basis === "acids" ? "free acids" : "triglycerides"} ${at}, by the model “${oil.model}”`;
}

const FROM_COMPOSITION = "from the composition";
/** @param {import("../../ui/messages.js").Note[]} notes @param {string} key */
const caveatOn = (notes, key) => warningMark(notesAbout(notes, key));
/** @param {Described} described @param {string} key */
const methodOf = ({ methods }, key) => (key in methods ? noteText(methods[key]) : FROM_COMPOSITION);

/** The leading figures of one sample, with the notes that bear on them. @param {Described} described */
export function headline(described) {
  const { oil } = described;
  const shown = allProperties()
    .filter(({ value }) => value(described) !== null)
    .slice(0, 4);
  const items = shown.map(({ key, label, unit, decimals, value }) => ({
    label: [label, caveatOn(oil.notes, key)],
    value: quantity(value(described), decimals, unit),
    detail: methodOf(described, key),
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
        written(row.value(described), row),
      ],
    })),
    {
      label: all.length > 1 ? `Method for ${selected.oil.sample}` : "Method",
      value: (/** @type {Property} */ row) =>
        row.value(selected) === null ? "" : methodOf(selected, row.key),
    },
  ];
  const whose = `The notes are on ${selected.oil.sample}. Select another sample to read its own.`;
  return [
    plainTable("Properties", columns, rows),
    all.length > 1 && h("p", { class: "hint" }, whose),
    noteList(selected.oil.notes.filter(({ about = [] }) => about.length > 0)),
  ];
}
