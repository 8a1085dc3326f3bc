// The limits of a search, and the acids to combine.

import { numberIn } from "../../state/address-values.js";
import { siteData } from "../../state/site-data.js";
import { temperatureField } from "../../ui/address-controls.js";
import { formOptions } from "../../ui/colours.js";
import { checkbox, numberField, segmented, selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { disclosure, panel } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {{code: string, name: string | null, chosen: boolean}} Acid
 */

// The view opens on an example, so a limit that is lifted has to be said in the address.
/** @type {Record<string, number | undefined>} */
const EXAMPLE_LIMITS = { tm_min: 30, tm_max: 37, dh_min: undefined };
const LIFTED = "any";
const NO_ACIDS = ",";
const SATURATIONS = [
  { value: "any", label: "Any" },
  { value: "saturated", label: "All saturated" },
  { value: "unsaturated", label: "At least one unsaturated" },
  { value: "mixed", label: "Both saturated and unsaturated" },
];

export const KEYS = [
  ...Object.keys(EXAMPLE_LIMITS),
  "form",
  "acids",
  "containing",
  "saturation",
  "model",
];

/** The lowest and highest Tm in °C and the least ΔH in J/g. @param {Address} address */
export const limitsOf = (address) =>
  Object.entries(EXAMPLE_LIMITS).map(([key, example]) => {
    const text = address.get(key) ?? example ?? LIFTED;
    return text === LIFTED ? null : text;
  });

/** @param {Address} address */
export function createInputs(address) {
  const range = Object.entries({ tm_min: "Tm from", tm_max: "Tm up to" }).map(([key, label]) =>
    temperatureField(address, key, { label, usual: EXAMPLE_LIMITS[key], emptied: LIFTED }),
  );
  const least = numberField({
    label: "ΔH at least",
    unit: "J/g",
    placeholder: LIFTED,
    onChange: (dh_min) => address.set({ dh_min }, { typing: true }),
  });
  const form = segmented({
    label: "Form",
    options: formOptions(),
    onChange: (form) => address.set({ form }),
  });
  const saturation = selectField({
    label: "Chains",
    options: SATURATIONS,
    onChange: (saturation) => address.set({ saturation }),
  });
  const containing = acidSelect("Must contain", "Any acid", (containing) =>
    address.set({ containing }),
  );
  const acids = acidChoice((codes) => address.set({ acids: codes.join(",") || NO_ACIDS }));
  const picker = modelPicker(address);

  return {
    element: panel(
      {},
      h(
        "div",
        { class: "row" },
        range.map(({ element }) => element),
      ),
      h("div", { class: "row" }, form.element, least.element),
      h("div", { class: "row" }, saturation.element, containing.element),
      acids.element,
      picker.element,
    ),
    showAcids: acids.show,
    update() {
      for (const end of range) end.update();
      const heat = numberIn(address, "dh_min");
      least.set(typeof heat === "number" ? heat : null);
      form.set(address.get("form") ?? "beta");
      saturation.set(address.get("saturation") ?? "any");
      containing.set(address.get("containing") ?? "");
      picker.update();
    },
  };
}

/** @param {string} label @param {string} none @param {(code: string) => void} onChange */
function acidSelect(label, none, onChange) {
  /** @type {{shorthand: string, name: string}[]} */
  const known = siteData.tag.acids;
  const options = known.map(({ shorthand, name }) => ({
    value: shorthand,
    label: `${name}, ${shorthand}`,
  }));
  return selectField({ label, options: [{ value: "", label: none }, ...options], onChange });
}

/** Boxes for the usual acids, and a list of the others. @param {(codes: string[]) => void} onChange */
function acidChoice(onChange) {
  /** @type {Map<string, ReturnType<typeof checkbox>>} */
  const boxes = new Map();
  const ticked = () => [...boxes].filter(([, box]) => box.input.checked).map(([code]) => code);
  const [title, grid] = [h("span", {}, "Acids to combine"), h("div", { class: "acids" })];
  const more = acidSelect("Add another acid", "Choose…", (code) => {
    more.set("");
    onChange([...ticked(), code]);
  });
  return {
    element: disclosure(title, grid, more.element),
    /** @param {Acid[]} acids */
    show(acids) {
      // Boxes that stay keep the keyboard's focus.
      if (acids.some(({ code }) => !boxes.has(code))) {
        boxes.clear();
        for (const { code, name } of acids) {
          const label = [code.replace(/\(.*/, ""), " ", h("span", { class: "unit" }, name ?? code)];
          boxes.set(code, checkbox({ label, onChange: () => onChange(ticked()) }));
        }
        fill(
          grid,
          [...boxes.values()].map((box) => box.element),
        );
      }
      for (const [code, box] of boxes)
        box.set(acids.some((acid) => acid.code === code && acid.chosen));
      title.textContent = `Acids to combine: ${ticked().length}`;
    },
  };
}
