// What stands behind the answer: the measurements, every model's numbers, and the working.

import { link } from "../../state/address.js";
import { FORM_SYMBOLS, FORMS, formLabel } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { referenceList } from "../../ui/layout.js";
import { noteList, noteText } from "../../ui/messages.js";
import { plainTable } from "../../ui/table.js";
import { quantitiesOf } from "./quantities.js";

/** @typedef {import("./types.js").Description} Description @typedef {import("./types.js").Step} Step */

const SYMBOLS = { tm: "Tm", dh: "ΔH" };
const KINDS = /** @type {const} */ (["tm", "dh"]);

/** @param {Description} description */
export function measuredValues(description) {
  const quantities = quantitiesOf(description);
  const { measured } = description.result;
  const byForm = [...FORMS, null].flatMap((form) => measured.filter((m) => m.form === form));
  const addOwn = h("a", { href: link("accuracy") }, "Add your own measurements");
  if (!measured.length)
    return h("p", { class: "hint" }, "None is on record here for this TAG. ", addOwn, ".");
  /** @type {import("../../ui/table.js").Column[]} */
  const columns = [
    {
      label: "Form",
      value: (m) => m.form,
      cell: (m) => (m.form ? formLabel(m.form) : "not stated"),
    },
    ...KINDS.map((kind) => ({
      ...quantities[kind],
      label: SYMBOLS[kind],
      // A value published as 110 is not known to be 110.0.
      cell: (/** @type {any} */ m) => fixed(quantities[kind].value(m), 1).replace(/\.0$/, ""),
    })),
    { label: "Source", value: (m) => m.source, wrap: true },
  ];
  return [plainTable("Measured values", columns, byForm), h("p", { class: "hint" }, addOwn, ".")];
}

/** @param {Description} description */
export function modelsTable(description) {
  const quantities = quantitiesOf(description);
  const numbers = KINDS.flatMap((kind) =>
    FORMS.map((form) => ({
      ...quantities[kind],
      label: [`${SYMBOLS[kind]} `, formLabel(form)],
      value: (/** @type {import("./types.js").Prediction} */ row) =>
        quantities[kind].value(row.forms[form]),
    })),
  );
  const columns = [{ label: "Model", value: (/** @type {any} */ row) => row.model }, ...numbers];
  return [
    plainTable("Every model", columns, description.models),
    noteList(sharedNotes(description)),
  ];
}

/** Each caveat once, after the models that it concerns. @param {Description} description */
function sharedNotes({ models }) {
  const notes = new Map(models.flatMap((row) => row.notes.map((note) => [note.text, note])));
  return [...notes.values()].map((note) => {
    const concerned = models.filter((row) => row.notes.some(({ text }) => text === note.text));
    const text = `${concerned.map(({ model }) => model).join(", ")}: ${noteText(note)}`;
    return { code: note.code, level: note.level, text };
  });
}

/** A symbol such as f_xy has its subscript lowered; a name such as one_cis stays. @param {Step} step */
function term({ symbol }) {
  if (/[a-z]{3}_/.test(symbol)) return symbol;
  return symbol.split(/_([A-Za-z0-9]+)/).map((part, i) => (i % 2 ? h("sub", {}, part) : part));
}

/** @param {Description} description */
export function working({ result }) {
  /** @param {Step} step @param {number} i */
  function value({ values }, i) {
    const number = values.length === 1 ? values[0] : values[i];
    return fixed(number, values.every(Number.isInteger) ? 0 : 3);
  }
  /** @type {import("../../ui/table.js").Column[]} */
  const columns = [
    { label: "Term", value: (step) => step.symbol, cell: term },
    ...FORMS.map((form, i) => ({
      label: formLabel(form),
      decimals: 3,
      value: (/** @type {Step} */ step) => value(step, i),
    })),
    { label: "Unit", value: (step) => step.unit },
    { label: "Meaning", value: (step) => step.meaning, wrap: true },
  ];
  return [
    result.working.length > 0 &&
      plainTable(`The working of ${result.model}`, columns, result.working),
    referenceList(result.references),
    h(
      "p",
      { class: "hint" },
      "“Copy result” includes these. ",
      h("a", { href: link("about") }, "How to cite TPC"),
      ".",
    ),
  ];
}

/** The result as text that pastes into a spreadsheet or a paper. @param {Description} description @param {string} version */
export function asText(description, version) {
  const { name, formula, molar_mass_g_mol, model, forms, notes, references } = description.result;
  const quantities = quantitiesOf(description);
  // A spreadsheet takes only the ASCII minus for part of a number.
  const plain = (/** @type {number | null} */ number, /** @type {number} */ decimals) =>
    number?.toFixed(decimals) ?? "";
  const headings = KINDS.flatMap((kind) => [
    `${SYMBOLS[kind]}, ${quantities[kind].unit}`,
    "90 % interval",
  ]);
  const rows = FORMS.map((form) => [
    FORM_SYMBOLS[form],
    ...KINDS.map((kind) => quantities[kind]).flatMap((of) => [
      plain(of.value(forms[form]), of.decimals),
      of
        .interval(forms[form])
        ?.map((end) => fixed(end, 0))
        .join(" to ") ?? "",
    ]),
    plain(forms[form].ds_j_mol_k, 0),
  ]);
  return [
    `${name}, ${formula}, ${fixed(molar_mass_g_mol, 1)} g/mol`,
    ...[["Form", ...headings, "ΔS, J/(mol·K)"], ...rows].map((cells) => cells.join("\t")),
    ...notes.map(noteText),
    `Predicted by Triglyceride Property Calculator ${version}, model ${model}.`,
    ...references.map(({ citation, doi }) => (doi ? `${citation} doi:${doi}` : citation)),
  ].join("\n");
}
