// The composition editor of the Oil and Fat views: presets, rows to edit, and pasted tables.
// All of its state is in the address: the samples as spec.js writes them, and `sample`, the
// selected one. Python reads them with `tpc.web.samples.samples_of`.

import "./editor.css";
import { myFats, ownFatNamed } from "../../state/my-fats.js";
import { seriesColour } from "../colours.js";
import { button, selectField, textField } from "../controls.js";
import { fill, h } from "../dom.js";
import { counted } from "../format.js";
import { createJob } from "../job.js";
import { disclosure, panel } from "../layout.js";
import { createImporter } from "./importer.js";
import { createRows } from "./rows.js";
import { decodeSpec, encodeSpec, isNoteKey, sampleKeys, sampleState, titleOf } from "./spec.js";

/**
 * @typedef {import("./spec.js").Spec} Spec
 * @typedef {{group: string, spec: Spec}} Preset
 */

const [BLANK, MINE] = ["+blank", "+mine:"];
const FIRST_ADDED = ["olive", "palm", "coconut", "sunflower", "cocoa-butter", "soybean"];

/**
 * @param {object} options
 * @param {import("../../state/address.js").Address} options.address
 * @param {string[]} options.example The presets to show while the address names no sample.
 * @param {boolean} [options.sn2] Whether to offer the sn-2 column.
 * @param {number} [options.most] The most samples that can be added.
 */
export function createSampleEditor({ address, example, sn2 = false, most = 12 }) {
  /** @type {Preset[]} */
  let presets = [];
  /** What the last table brought, which the next one replaces unless it has been edited. @type {Spec[]} */
  let imported = [];
  /** The sample in the boxes. They are left alone while it is the selected one. @type {string | undefined} */
  let inBoxes;
  let inList = "";

  const own = () => sampleKeys(address).map((key) => decodeSpec(address.get(key) ?? ""));
  /** @returns {Spec[]} */
  const samples = () => (own().length ? own() : example.map((name) => ({ name })));
  function selected() {
    const index = Number(address.get("sample")) - 1;
    return index in samples() ? index : 0;
  }
  /** @param {number} index */
  const select = (index) => address.set({ sample: index > 0 ? index + 1 : null });
  const presetOf = (/** @type {Spec} */ { name, rows }) =>
    rows ? undefined : presets.find(({ spec }) => spec.name === name);

  /** @param {Spec[]} specs @param {number} index The one to select. */
  function save(specs, index, typing = false) {
    const cleared = Object.fromEntries(sampleKeys(address).map((key) => [key, null]));
    address.set(
      { ...cleared, ...sampleState(specs), sample: index > 0 ? index + 1 : null },
      { typing },
    );
  }
  /** @param {Spec} spec */
  const replaced = (spec, index = selected()) =>
    samples().map((old, i) => (i === index ? spec : old));

  /** Editing a preset makes it a sample of the user's own. @param {Partial<Spec>} changes */
  function edit(changes) {
    const spec = samples()[selected()];
    const start = presetOf(spec)?.spec;
    const options = { ...start?.options, ...spec.options };
    const next = {
      ...(start ? { ...start, name: `${titleOf(spec)} (edited)` } : spec),
      options,
      ...changes,
    };
    inBoxes = `${selected()}:${encodeSpec(next)}`;
    save(replaced(next), selected(), true);
  }

  /** A preset takes the place of another, but never of what the user has typed. @param {string} name */
  function pick(name) {
    if (!name) return update();
    const mine = name.startsWith(MINE) && ownFatNamed(name.slice(MINE.length))?.spec;
    const spec = name === BLANK ? { name: "My sample", rows: [] } : mine || { name };
    if (name === BLANK) details.open = true;
    if (samples()[selected()].rows && !ownFatOf(samples()[selected()])) add(spec);
    else save(replaced(spec), selected());
  }

  /** @param {Spec} spec */
  function add(spec) {
    if (samples().length < most) return save([...samples(), spec], samples().length);
    update();
    problem.textContent = `There is room for ${most} samples. Remove one first.`;
  }

  function addUnused() {
    const used = samples().map(({ name }) => name);
    const names = [...FIRST_ADDED, ...presets.map(({ spec }) => spec.name)];
    add({ name: names.find((name) => !used.includes(name)) ?? names[0] });
  }

  /** @param {number} index */
  const remove = (index) =>
    save(
      samples().filter((_, i) => i !== index),
      selected() - Number(index <= selected()),
    );

  /** @param {Spec[]} found @param {boolean} isSameTable Whether only its reading has changed. */
  function addImported(found, isSameTable) {
    // A reading that was corrected must go, whatever has been chosen for its samples since.
    const key = (/** @type {Spec} */ spec) =>
      encodeSpec(isSameTable ? { ...spec, options: {} } : spec);
    const outdated = imported.map(key);
    const kept = own().filter((spec) => spec.rows?.length !== 0 && !outdated.includes(key(spec)));
    const taken = found.slice(0, Math.max(0, most - kept.length));
    const inFront = isSameTable ? taken.findIndex((s) => s.name === samples()[selected()].name) : 0;
    imported = taken;
    save([...kept, ...taken], taken.length ? kept.length + Math.max(0, inFront) : 0);
    const left = found.length - taken.length;
    return left
      ? `The last ${counted(left, "sample")} found no room: the page holds ${most}. The command line takes any number.`
      : "";
  }

  /** The outer positions have no boxes, and would contradict the new rows. @param {string[][]} typed */
  function editRows(typed) {
    const { options } = samples()[selected()];
    edit({ rows: typed, ...(options?.sn1 && { options: { ...options, sn1: "", sn3: "" } }) });
  }

  function dropNotes() {
    const options = Object.entries(samples()[selected()].options ?? {});
    name.input.focus();
    edit({ options: Object.fromEntries(options.filter(([key]) => !isNoteKey(key))) });
  }

  const list = h("ul", { class: "sample-list", "aria-label": "Samples" });
  const problem = h("p", { class: "problem", role: "alert" });
  const picker = selectField({ label: "Preset", options: [], onChange: pick });
  const name = textField({ label: "Name", onChange: (text) => edit({ name: text }) });
  const rows = createRows({ offerSn2: sn2, onChange: editRows });
  const outer = h(
    "p",
    { class: "hint" },
    "This sample also has sn-1 and sn-3 profiles from its table. Changing a row drops them.",
  );
  const carried = h(
    "p",
    { class: "hint" },
    "The notes on the table that this came from stay with its results. ",
    button("Drop those notes", dropNotes, { kind: "quiet" }),
  );
  const details = disclosure("Edit the composition", name.element, outer, rows.element, carried);
  const loading = createJob({
    label: "Loading the presets",
    /** @param {Preset[]} all */
    render(all) {
      presets = all;
      picker.setOptions(pickerOptions(all));
      inBoxes = undefined;
      update();
    },
  });
  details.addEventListener("toggle", update);
  myFats.onChange(() => picker.setOptions(pickerOptions(presets)));

  function showList() {
    const names = samples().map(titleOf);
    if (inList !== JSON.stringify(names)) {
      const hadFocus = list.contains(document.activeElement);
      fill(
        list,
        names.map((text, i) => listItem(text, i, select, names.length > 1 && remove)),
      );
      if (hadFocus) list.querySelector("button")?.focus();
    }
    inList = JSON.stringify(names);
    for (const [i, item] of [...list.children].entries()) {
      item.firstElementChild?.setAttribute("aria-pressed", String(i === selected()));
    }
  }

  function update() {
    loading.run("samples.presets");
    const spec = samples()[selected()];
    const editable = spec.rows ? spec : presetOf(spec)?.spec;
    problem.textContent = "";
    showList();
    picker.set(presetOf(spec) ? spec.name : ownFatOf(spec) ? MINE + spec.name : "");
    name.set(spec.rows ? spec.name : titleOf(spec));
    details.hidden = !editable;
    outer.hidden = !spec.options?.sn1;
    carried.hidden = !Object.keys(spec.options ?? {}).some(isNoteKey);
    const key = `${selected()}:${encodeSpec(spec)}`;
    if (!editable || !details.open || key === inBoxes) return;
    inBoxes = key;
    rows.show(editable);
  }

  const actions = button("Add a sample", addUnused, { kind: "quiet" });
  return {
    element: panel(
      { title: "Samples", actions },
      list,
      picker.element,
      problem,
      loading.element,
      details,
      createImporter(addImported, sn2),
    ),
    update,
    samples,
    selected,
    select,
    /** The address keys that reproduce the samples, for a link to another view. */
    state: () => ({ ...sampleState(samples()), sample: selected() > 0 ? selected() + 1 : null }),
    /**
     * Keep an option with a sample; a job's `onAnswer`.
     * @param {string} option @param {string} value As "index:answer". No answer removes the option.
     */
    answer(option, value) {
      const [index, choice] = value.split(":");
      const spec = samples()[Number(index)];
      save(
        replaced({ ...spec, options: { ...spec.options, [option]: choice } }, Number(index)),
        selected(),
      );
    },
  };
}

/** The one of My fats that this sample is, unedited. @param {Spec} sample */
const ownFatOf = (sample) =>
  myFats.get().find(({ spec }) => encodeSpec(spec) === encodeSpec(sample));

/** @param {Preset[]} presets */
function pickerOptions(presets) {
  const named = presets.map(({ group, spec: { name } }) => ({
    value: name,
    label: titleOf({ name }),
    group,
  }));
  const mine = myFats
    .get()
    .map(({ name }) => ({ value: MINE + name, label: name, group: "My fats" }));
  const first = [
    { value: "", label: "Choose…" },
    { value: BLANK, label: "Type my own…" },
  ];
  return [...first, ...mine, ...named];
}

/**
 * @param {string} name @param {number} index @param {(index: number) => void} onSelect
 * @param {false | ((index: number) => void)} onRemove
 */
const listItem = (name, index, onSelect, onRemove) =>
  h(
    "li",
    { style: `--series: ${seriesColour(index)}` },
    h("button", { type: "button", class: "sample", onclick: () => onSelect(index) }, name),
    onRemove && button("×", () => onRemove(index), { kind: "quiet", title: `Remove ${name}` }),
  );
