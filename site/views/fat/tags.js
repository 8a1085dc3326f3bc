// The leading TAGs of the curve in detail, and of its solid and liquid at a chosen temperature.

import { link } from "../../state/address.js";
import { temperature } from "../../state/units.js";
import { resetting } from "../../ui/address-controls.js";
import { slider } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted, fixed, quantity } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";
import { column } from "../../ui/quantities.js";
import { exportButtons } from "../../ui/save.js";
import { createTable } from "../../ui/table.js";
import { formsIn } from "./settings.js";

/** @typedef {import("../../state/address.js").Address} Address */

const ROOM_C = 20;
const PARTS = { fat: "Fat", solid: "Solid", liquid: "Liquid" };

/** The temperature of the solid and the liquid. @param {Address} address */
export const fractionsAt = (address) => address.get("t") ?? ROOM_C;

/** @param {Address} address */
export function createTags(address) {
  let subject = { recipe: {}, index: 0, name: "" };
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
    render({ t_c, solid_percent, liquid_percent, sfc_percent, count, rows, symbols }) {
      const share = (/** @type {number} */ percent) => h("strong", {}, quantity(percent, 0, "%"));
      fill(
        yields,
        [`At ${temperature.exact(t_c)}: `, share(solid_percent), " crystals and "],
        [share(liquid_percent), " oil, if they could be parted perfectly."],
        Math.abs(sfc_percent - solid_percent) >= 0.5 &&
          ` The anchor corrects the curve to ${fixed(sfc_percent, 0)}\u00a0%, but not these TAGs.`,
      );
      table.set(tagColumns(address.get("model")), rows);
      caption.textContent = `${symbols && `${symbols}. `}${rows.length} of ${counted(count, "TAG")}; the download lists them all. A name opens in the TAG view.`;
    },
  });
  const actions = exportButtons(() => {
    const { name, ...args } = subject;
    return { call: "fat.tags_report", args, name: `${name} TAGs` };
  });
  return {
    element: panel({ title: "Leading triglycerides", actions }, at.element, job.element, output),
    /** @param {import("./types.js").Recipe} recipe @param {import("./lines.js").Line} line */
    show(recipe, { fat: index, formIndex, result }) {
      subject = { recipe, index, name: result.sample };
      at.set(Number(fractionsAt(address)));
      // The form as it was asked for: one left to the model may lie between β′ and β.
      const form = formsIn(address)[formIndex];
      job.run("fat.fractions", { recipe, index, form, at: fractionsAt(address) });
    },
  };
}

/** @param {string | undefined} model @returns {import("../../ui/table.js").Column[]} */
function tagColumns(model) {
  const mass = column("TagShare", "mass_percent");
  return [
    {
      label: "TAG",
      value: (row) => row.display_name,
      cell: ({ name, display_name }) =>
        h("a", { href: link("tag", { tag: name, model }), title: name }, display_name),
    },
    ...Object.entries(PARTS).map(([part, label]) => ({
      label,
      unit: "mass %",
      decimals: mass.decimals,
      value: (/** @type {Record<string, object>} */ row) => mass.value(row[part]),
    })),
    { label: "Chains", value: (row) => row.name },
  ];
}
