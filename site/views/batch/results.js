// The computed rows: how many there are of each kind, and the table.

import { link } from "../../state/address.js";
import { modelName } from "../../state/own-data.js";
import { enthalpy, temperature } from "../../state/units.js";
import { FORMS, formLabel } from "../../ui/colours.js";
import { segmented } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { panel } from "../../ui/layout.js";
import { withInterval } from "../../ui/melting-cells.js";
import { failureList, noteList, noteText, textOf, warningMark } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { exportButtons } from "../../ui/save.js";
import { createTable } from "../../ui/table.js";

/**
 * What `tpc.web.batch.compute` gives. A row is its number, its index in `tags`, and its own cells.
 * @typedef {[number, number, ...(string | number)[]]} Row
 * @typedef {import("../../ui/messages.js").Note} Note
 * @typedef {{headings: string[], tags: any[], notes: Note[], rows: Row[], symbols: string,
 *   summary: {notes: Note[]}}} Batch
 * @typedef {import("../../ui/table.js").Column} Column
 */

const REASONS_LISTED = 3;

/** Whether the name was understood, but the model has no value for any form. @param {any} tag */
const lacksNumbers = (tag) =>
  !tag.error && [...tag.tm_c, ...tag.dh_kj_mol].every((value) => value === null);

/** @param {any} tag @param {Note[]} notes All of the batch's. @param {Note["level"]} level @returns {Note[]} */
const notesOf = (tag, notes, level) =>
  tag.notes
    .map((/** @type {number} */ index) => notes[index])
    .filter((/** @type {Note} */ note) => note.level === level);

/** @type {Record<string, {label: string, keeps: (tag: any, notes: Note[]) => boolean}>} */
const FILTERS = {
  all: { label: "All", keeps: () => true },
  warned: { label: "With warnings", keeps: (tag, all) => notesOf(tag, all, "warning").length > 0 },
  empty: { label: "No number", keeps: lacksNumbers },
  failed: { label: "Failed", keeps: (tag) => Boolean(tag.error) },
};

/**
 * @param {import("../../state/address.js").Address} address
 * @param {Parameters<typeof exportButtons>[0]} download
 */
export function createResults(address, download) {
  /** @type {Batch} */
  let batch = { headings: [], tags: [], notes: [], rows: [], symbols: "", summary: { notes: [] } };
  const tagOf = (/** @type {Row} */ row) => batch.tags[row[1]];
  const rowsFor = (/** @type {string} */ filter) =>
    batch.rows.filter((row) => FILTERS[filter].keeps(tagOf(row), batch.notes));
  const table = createTable({
    label: "Melting properties of each row",
    rowClass: (row) => tagOf(row).error && "failed",
  });
  const filter = segmented({
    label: "Rows shown",
    hideLabel: true,
    options: Object.entries(FILTERS).map(([value, { label }]) => ({ value, label })),
    onChange: showRows,
  });
  const [title, failures] = [h("span", { "aria-live": "polite" }), h("div")];
  const [hint, sources] = [h("p", { class: "hint" }), h("div")];
  const warnings = h("div");
  let chosen = "all";

  /** @param {string} choice */
  function showRows(choice) {
    chosen = choice;
    filter.set(choice);
    table.set(columns(batch, tagOf, address.get("model")), rowsFor(choice));
  }
  return {
    element: panel(
      { title, actions: exportButtons(download) },
      warnings,
      failures,
      filter.element,
      table.element,
      hint,
      sources,
    ),
    /** @param {Batch} computed */
    show(computed) {
      // A change of units shows the same rows again.
      if (computed !== batch) chosen = "all";
      batch = computed;
      const symbols = batch.symbols && ` Symbols: ${batch.symbols}.`;
      hint.textContent = `Predicted by the model “${modelName(address.get("model"))}”. ± is the 90 % interval, where the model has one. Downloads hold every row, unrounded, in °C.${symbols}`;
      const [failed, empty, warned] = ["failed", "empty", "warned"].map(rowsFor);
      title.textContent = [
        `${counted(batch.rows.length - failed.length - empty.length, "row")} computed`,
        empty.length > 0 && `${empty.length.toLocaleString("en")} with no number`,
        failed.length > 0 && `${failed.length.toLocaleString("en")} failed`,
      ]
        .filter(Boolean)
        .join(", ");
      const unvalued = empty.slice(0, REASONS_LISTED).flatMap((row) => {
        const notes = notesOf(tagOf(row), batch.notes, "warning");
        return notes.map((note) => ({ code: note.code, text: `Row ${row[0]}: ${noteText(note)}` }));
      });
      fill(warnings, noteList([...batch.summary.notes, ...unvalued]));
      fill(sources, noteList(batch.notes.filter(({ level }) => level === "info")));
      const reasons = failed.map((row) => `Row ${row[0]}: ${tagOf(row).error}`);
      fill(failures, failureList(reasons, "Choose “Failed” to see them all."));
      filter.element.hidden = failed.length + empty.length + warned.length === 0;
      showRows(chosen);
    },
  };
}

/** @param {Batch} batch @param {(row: Row) => any} tagOf @param {string} [model] @returns {Column[]} */
function columns({ headings, notes }, tagOf, model) {
  /** @param {Row} row @param {Note["level"]} level */
  const at = (row, level) => notesOf(tagOf(row), notes, level);
  /** @param {Row} row */
  function inputCell(row) {
    const { input, name } = tagOf(row);
    if (!name) return input;
    const toView = h("a", { href: link("tag", { tag: name, model }) }, input);
    return [toView, " ", warningMark(at(row, "warning"))];
  }
  const tm = column("FormProperties", "tm_c");
  const dh = column("FormProperties", "dh_kj_mol", true);
  /** @type {Column[]} */
  const meltingPoints = FORMS.map((form, i) => ({
    ...tm,
    label: [`${tm.label} `, formLabel(form)],
    value: (row) => temperature.shown(tagOf(row).tm_c?.[i]),
    cell: (row) => withInterval(tagOf(row).tm_c?.[i], tagOf(row).tm_interval_c?.[i]),
  }));
  /** @type {Column[]} */
  const enthalpies = FORMS.map((form, i) => ({
    ...dh,
    label: [`${dh.label} `, formLabel(form)],
    value: (row) => enthalpy.shown(tagOf(row).dh_kj_mol, tagOf(row).dh_j_g)?.[i],
  }));
  return [
    { label: "Row", decimals: 0, value: (row) => row[0] },
    { label: "Input", value: (row) => tagOf(row).input, cell: inputCell },
    { label: "Read as", value: (row) => tagOf(row).display_name },
    ...meltingPoints,
    ...enthalpies,
    ...headings.map((label, i) => ({ label, value: (/** @type {Row} */ row) => row[i + 2] })),
    { label: "Warnings", value: (row) => tagOf(row).error ?? textOf(at(row, "warning")) },
    { label: "Known limits", value: (row) => textOf(at(row, "caution")) },
  ];
}
