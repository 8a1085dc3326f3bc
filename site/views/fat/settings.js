// The selected sample's treatment, and the forms, temperatures and model of every curve.

import { numberIn } from "../../state/address-values.js";
import { temperatureField } from "../../ui/address-controls.js";
import { FORMS, formLabel } from "../../ui/colours.js";
import { checkbox, numberField, selectField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { disclosure, panel } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";
import { titleOf } from "../../ui/samples/spec.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {ReturnType<typeof import("../../ui/samples/editor.js").createSampleEditor>} Editor
 */

const SPAN = { from: 0, to: 70, step: 2.5 };
export const SETTING_KEYS = ["forms", "model", ...Object.keys(SPAN)];

/** Null stands for the form that each sample names, or else β′. @param {Address} address */
export const formsIn = (address) => address.get("forms")?.split(",") ?? [null];

/** First and last temperature, and the step. @param {Address} address */
export const spanIn = (address) =>
  Object.entries(SPAN).map(([key, usual]) => address.get(key) ?? usual);

/** @param {import("../../ui/samples/spec.js").Spec} sample */
export const treatedName = (sample) =>
  [titleOf(sample), ...(sample.options?.treat?.split(",") ?? [])].join(", ");

/** Controls for the editor's panel. Their values travel with the sample. @param {Editor} editor */
export function createTreatment(editor) {
  const setter = (/** @type {string} */ option) => (/** @type {string} */ value) =>
    editor.answer(option, `${editor.selected()}:${value}`);
  const rule = selectField({
    label: "Placing of acids",
    options: [
      { value: "", label: "Automatic" },
      { value: "vegetable", label: "Vegetable rule" },
      { value: "random", label: "Random" },
    ],
    onChange: setter("place"),
  });
  const treat = selectField({
    label: "Treatment",
    options: [
      { value: "", label: "None" },
      { value: "interesterified", label: "Interesterified" },
      { value: "hydrogenated", label: "Fully hydrogenated" },
      { value: "hydrogenated,interesterified", label: "Both" },
    ],
    onChange: setter("treat"),
  });
  return {
    element: h("div", { class: "row" }, rule.element, treat.element),
    update() {
      const { options } = editor.samples()[editor.selected()];
      rule.set(options?.place ?? "");
      treat.set(options?.treat ?? "");
    },
  };
}

/** @param {Address} address */
export function createSettings(address) {
  const boxes = FORMS.map((form) =>
    checkbox({
      label: formLabel(form),
      onChange() {
        const ticked = FORMS.filter((_, i) => boxes[i].input.checked);
        // With none there would be nothing to show, so the last one stays.
        if (ticked.length) address.set({ forms: ticked.join(",") });
        else for (const [i, box] of boxes.entries()) box.set(FORMS[i] === form);
      },
    }),
  );
  const from = temperatureField(address, "from", { label: "From", usual: SPAN.from });
  const to = temperatureField(address, "to", { label: "To", usual: SPAN.to });
  const step = numberField({
    label: "Step",
    unit: "K",
    onChange: (typed) => address.set({ step: typed }, { typing: true }),
  });
  const model = modelPicker(address);
  const forms = h(
    "fieldset",
    { class: "field" },
    h("legend", { class: "label" }, "Crystal forms"),
    h(
      "div",
      { class: "switches" },
      boxes.map(({ element }) => element),
    ),
    h("p", { class: "hint" }, "Most fats set in β′; tempered cocoa butter is β."),
  );
  const span = h("div", { class: "row span" }, from.element, to.element, step.element);
  /** @param {(string | null)[]} shown */
  function tick(shown) {
    for (const [i, box] of boxes.entries()) box.set(shown.includes(FORMS[i]));
  }
  return {
    element: panel({}, forms, disclosure("Temperatures and model", span, model.element)),
    tick,
    update() {
      if (address.get("forms")) tick(formsIn(address));
      from.update();
      to.update();
      const stride = numberIn(address, "step") ?? SPAN.step;
      step.set(typeof stride === "number" ? stride : null);
      model.update();
    },
  };
}
