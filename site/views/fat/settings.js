// The method, forms, temperatures and model of every curve.

import { numberIn } from "../../state/address-values.js";
import { temperatureField } from "../../ui/address-controls.js";
import { FORMS, formLabel } from "../../ui/colours.js";
import { checkbox, numberField, selectField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { disclosure, panel } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";

/** @typedef {import("../../state/address.js").Address} Address */

const USUAL_METHOD = "nmr";
const [FROM_C, TO_C] = [0, 70];
// How far below its slip point a curve is worth seeing, and the least that Python takes.
const [MELTING_RANGE_K, COLDEST_C] = [30, -100];
export const SETTING_KEYS = ["method", "forms", "model", "from", "to", "step"];
export const METHOD_WORDS = { nmr: "as NMR would measure it", equilibrium: "at equilibrium" };

/** @param {Address} address */
export const methodIn = (address) => address.get("method") ?? USUAL_METHOD;

/** Null leaves the form to the model. @param {Address} address @returns {(string | null)[]} */
export const formsIn = (address) => address.get("forms")?.split(",") ?? [null];

/** Which of those forms is shown in detail. @param {Address} address */
export const detailFormIndex = (address) =>
  Math.max(formsIn(address).indexOf(address.get("in") ?? "beta_prime"), 0);

/** An equilibrium is solved anew at each temperature. @param {Address} address */
const usualStep = (address) => (methodIn(address) === USUAL_METHOD ? 1 : 5);

/** First and last temperature, and the step. @param {Address} address */
export const spanIn = (address) => [
  address.get("from") ?? FROM_C,
  address.get("to") ?? TO_C,
  address.get("step") ?? usualStep(address),
];

/**
 * Wider temperatures for a fat that melts outside those shown, as an oil does; or else null.
 * @param {import("./types.js").Result} result
 */
export function widerSpan({ curve, slip_point_c, clear_point_c }) {
  const [first, last] = [curve[0].t_c, curve[curve.length - 1].t_c];
  if (first > last) return null;
  if (slip_point_c > last) return { to: Math.ceil(clear_point_c / 10) * 10 };
  const from = Math.max(Math.floor((slip_point_c - MELTING_RANGE_K) / 10) * 10, COLDEST_C);
  return slip_point_c < first && from < first ? { from } : null;
}

/** @param {Address} address @param {HTMLElement} placing The control of the selected sample's rule. */
export function createSettings(address, placing) {
  const method = selectField({
    label: "Method",
    options: [
      { value: USUAL_METHOD, label: "As NMR would measure" },
      { value: "equilibrium", label: "Equilibrium" },
    ],
    onChange: (value) => address.set({ method: value === USUAL_METHOD ? null : value }),
  });
  const forms = createForms(address);
  const from = temperatureField(address, "from", { label: "From", usual: FROM_C });
  const to = temperatureField(address, "to", { label: "To", usual: TO_C });
  const step = numberField({
    label: "Step",
    unit: "K",
    onChange: (typed) => address.set({ step: typed }, { typing: true }),
  });
  const model = modelPicker(address);
  const span = h("div", { class: "row span" }, from.element, to.element, step.element);
  const options = disclosure(
    "Options",
    method.element,
    forms.element,
    span,
    placing,
    model.element,
  );
  let wasChanged = false;
  return {
    element: panel({}, options),
    /** @param {boolean} isPlaced Whether the selected sample has a rule of the user's. */
    update(isPlaced) {
      // A link's departures from the defaults must not lie hidden.
      const isChanged = isPlaced || SETTING_KEYS.some(address.get);
      if (isChanged && !wasChanged) options.open = true;
      wasChanged = isChanged;
      method.set(methodIn(address));
      for (const control of [forms, from, to, model]) control.update();
      const stride = numberIn(address, "step") ?? usualStep(address);
      step.set(typeof stride === "number" ? stride : null);
    },
  };
}

/** @param {Address} address */
function createForms(address) {
  const automatic = checkbox({ label: "Automatic", onChange: () => address.set({ forms: null }) });
  const boxes = FORMS.map((form) =>
    checkbox({
      label: formLabel(form),
      onChange: () =>
        address.set({ forms: FORMS.filter((_, i) => boxes[i].input.checked).join(",") }),
    }),
  );
  return {
    element: h(
      "fieldset",
      { class: "field" },
      h("legend", { class: "label" }, "Crystal forms"),
      h(
        "div",
        { class: "switches forms" },
        [automatic, ...boxes].map(({ element }) => element),
      ),
      h("p", { class: "hint" }, "Most fats set in β′; tempered cocoa butter is β."),
    ),
    update() {
      automatic.set(!address.get("forms"));
      for (const [i, box] of boxes.entries()) box.set(formsIn(address).includes(FORMS[i]));
    },
  };
}
