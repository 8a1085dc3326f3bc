// One curve up close: its melting points, its caveats, and its TAGs at a chosen temperature.

import { link } from "../../state/address.js";
import { temperature } from "../../state/units.js";
import { resetting } from "../../ui/address-controls.js";
import { selectField, slider } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted, quantity } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { disclosure, panel, readouts } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { exportButtons } from "../../ui/save.js";
import { createTable } from "../../ui/table.js";
import { labelOf } from "./charts.js";
import { detailNotes } from "./notes.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {import("./types.js").Result} Result
 * @typedef {import("./types.js").TagRow} TagRow
 * @typedef {{recipe: {samples: unknown[]}, fats: Result[][]}} Shown
 */

const ROOM_C = 20;

/** The temperature of the fractions. @param {Address} address */
export const fractionsAt = (address) => address.get("t") ?? ROOM_C;

/** @param {Address} address @param {() => number} selected The editor's sample. */
export function createDetails(address, selected) {
  /** @type {Shown | undefined} */
  let shown;
  let subject = { recipe: {}, index: 0, name: "" };
  const curve = selectField({
    label: "Curve",
    hideLabel: true,
    options: [],
    onChange(value) {
      const [index, form] = value.split(":");
      const isBlend = Number(index) === shown?.recipe.samples.length;
      address.set({ in: form, ...(isBlend ? { of: null } : { of: "sample", sample: +index + 1 }) });
    },
  });
  const [title, figures, notes, sources] = [h("span"), h("div"), h("div"), h("div")];
  const tags = createTags(address, () => subject);

  return {
    element: h(
      "div",
      { class: "stack" },
      panel({ title }, curve.element, figures, notes, disclosure("Sources and method", sources)),
      tags.element,
    ),
    /** @param {Shown} [next] */
    show(next = shown) {
      shown = next;
      if (!shown) return;
      const { recipe, fats } = shown;
      const showsBlend = fats.length > recipe.samples.length && address.get("of") !== "sample";
      const index = showsBlend ? fats.length - 1 : Math.min(selected(), fats.length - 1);
      const wanted = address.get("in") ?? "beta_prime";
      const result = fats[index].find(({ form }) => form === wanted) ?? fats[index][0];
      subject = { recipe, index, name: result.sample };
      curve.setOptions(
        fats.flatMap((all, i) => all.map((r) => ({ value: `${i}:${r.form}`, label: labelOf(r) }))),
      );
      curve.set(`${index}:${result.form}`);
      curve.element.hidden = fats.flat().length === 1;
      fill(title, curve.element.hidden ? labelOf(result) : "In detail");
      fill(figures, meltingFigures(result));
      const { caveats, method } = detailNotes(result);
      fill(notes, noteList(caveats));
      fill(sources, noteList(method));
      tags.show(result);
    },
  };
}

/** @param {Result} result */
function meltingFigures({ slip_point_c, clear_point_c, curve }) {
  const degrees = (/** @type {number} */ t_c) =>
    quantity(temperature.shown(t_c), 0, temperature.unit);
  const coldest = curve.reduce((a, b) => (a.t_c < b.t_c ? a : b));
  return readouts([
    { label: "Slip point", value: degrees(slip_point_c), detail: "Estimated: 5 % solid" },
    { label: "Clear point", value: degrees(clear_point_c), detail: "The last crystal melts" },
    {
      label: "Heat to melt",
      value: quantity(coldest.heat_to_melt_j_g, 0, "J/g"),
      detail: `Latent, from ${temperature.exact(coldest.t_c)}`,
    },
  ]);
}

/** @param {Address} address @param {() => {recipe: object, index: number, name: string}} subject */
function createTags(address, subject) {
  const at = slider({
    label: "Separate at",
    min: -20,
    max: 80,
    format: temperature.exact,
    onChange: (t) => address.set({ t }, { typing: true }),
  });
  const table = createTable({ label: "Leading triglycerides", visibleRows: 10 });
  const [yields, caption] = [h("p", { role: "status" }), h("p", { class: "hint" })];
  const output = h("div", { class: "stack" }, yields, table.element, caption);
  const job = createJob({
    output,
    wayOut: resetting(address, "Reset the temperature", ["t"]),
    /** @param {import("./types.js").Fractions} fractions */
    render({ t_c, solid_percent, liquid_percent, count, rows }) {
      const share = (/** @type {number} */ percent) => h("strong", {}, quantity(percent, 0, "%"));
      fill(
        yields,
        [`At ${temperature.exact(t_c)}: `, share(solid_percent), " solid (stearin) and "],
        [share(liquid_percent), " liquid (olein), if they could be parted perfectly."],
      );
      table.set(tagColumns(address.get("model")), rows);
      caption.textContent = `${rows.length} of ${counted(count, "TAG")}; the download lists them all. A name opens in the TAG view.`;
    },
  });
  const actions = exportButtons(() => {
    const { name, ...args } = subject();
    return { call: "fat.tags_report", args, name: `${name} TAGs` };
  });
  return {
    element: panel({ title: "Leading triglycerides", actions }, at.element, job.element, output),
    /** @param {Result} result */
    show({ form }) {
      const { recipe, index } = subject();
      at.set(Number(fractionsAt(address)));
      job.run("fat.fractions", { recipe, index, form, at: fractionsAt(address) });
    },
  };
}

/** @param {string | undefined} model @returns {import("../../ui/table.js").Column[]} */
const tagColumns = (model) => [
  {
    label: "TAG",
    value: (row) => row.short_name,
    cell: (/** @type {TagRow} */ { name, short_name }) =>
      h("a", { href: link("tag", { tag: name, model }), title: name }, short_name),
  },
  { label: "Fat", unit: "mass %", decimals: 1, value: (row) => row.fat },
  { label: "Solid", unit: "mass %", decimals: 1, value: (row) => row.solid },
  { label: "Liquid", unit: "mass %", decimals: 1, value: (row) => row.liquid },
  { label: "Chains", value: (row) => row.name },
];
