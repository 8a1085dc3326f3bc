// The tolerance, the caps on acids, what is sought, and how the curves are calculated.

import { BLANK, numberIn, switchIn } from "../../state/address-values.js";
import { modelArgument } from "../../state/own-data.js";
import { FORM_SYMBOLS, FORMS } from "../../ui/colours.js";
import { checkbox, numberField, selectField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { disclosure } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";

/** @typedef {import("../../state/address.js").Address} Address */

const ON = "1";
const USUAL_TOLERANCE = 3;
const NUMBERS = {
  tolerance: { label: "Tolerance", unit: "points" },
  saturated: { label: "Saturated acids, at most", unit: "%" },
  trans: { label: "Trans acids, at most", unit: "%" },
};
const SWITCHES = { cheapest: "Seek the cheapest", interesterify: "Interesterify the blend" };
const CHOICES = {
  form: {
    label: "Crystal form",
    options: [
      { value: "", label: "Automatic" },
      ...FORMS.map((value) => ({ value, label: FORM_SYMBOLS[value] })),
    ],
  },
  method: {
    label: "Method",
    options: [
      { value: "", label: "As NMR would measure" },
      { value: "equilibrium", label: "Equilibrium" },
    ],
  },
};

export const LIMIT_KEYS = [...Object.keys({ ...NUMBERS, ...SWITCHES, ...CHOICES }), "model"];

/** @param {Address} address @param {string} key */
function valueIn(address, key) {
  if (address.get(key) === BLANK) return null;
  return numberIn(address, key) ?? (key === "tolerance" ? USUAL_TOLERANCE : null);
}

/** This part of what `tpc.web.recipe` takes. @param {Address} address */
export const limitsIn = (address) => ({
  tolerance: valueIn(address, "tolerance"),
  saturated: valueIn(address, "saturated"),
  trans: valueIn(address, "trans"),
  cheapest: switchIn(address, "cheapest", ON),
  interesterify: switchIn(address, "interesterify", ON),
  form: address.get("form") ?? null,
  method: address.get("method") ?? "nmr",
  model: modelArgument(address.get("model")),
});

/** @param {Address} address */
export function createLimits(address) {
  const numbers = Object.entries(NUMBERS).map(([key, labelled]) => {
    const emptied = key === "tolerance" ? BLANK : null;
    const { element, set } = numberField({
      ...labelled,
      placeholder: "none",
      onChange: (typed) => address.set({ [key]: typed ?? emptied }, { typing: true }),
    });
    function update() {
      const value = valueIn(address, key);
      set(typeof value === "number" ? value : null);
    }
    return { element, update };
  });
  const switches = Object.entries(SWITCHES).map(([key, label]) => {
    const { element, set } = checkbox({
      label,
      onChange: (checked) => address.set({ [key]: checked ? ON : null }),
    });
    return { element, update: () => set(switchIn(address, key, ON) === true) };
  });
  const choices = Object.entries(CHOICES).map(([key, settings]) => {
    const { element, set } = selectField({
      ...settings,
      onChange: (value) => address.set({ [key]: value }),
    });
    return { element, update: () => set(address.get(key)?.replace(/^nmr$/, "") ?? "") };
  });
  const model = modelPicker(address);
  /** @param {string} kind @param {{element: HTMLElement}[]} controls */
  const line = (kind, controls) =>
    h(
      "div",
      { class: kind },
      controls.map(({ element }) => element),
    );
  return {
    element: h(
      "div",
      { class: "stack" },
      line("row limits", numbers),
      line("switches", switches),
      disclosure("Form, method and model", line("row", choices), model.element),
    ),
    update() {
      for (const control of [...numbers, ...switches, ...choices, model]) control.update();
    },
  };
}
