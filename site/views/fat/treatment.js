// What is done to the selected sample: the placing of its acids, fractionation and other
// treatments. They travel with the sample, spelt as in tpc/fats/fractions.py.

import { temperature } from "../../state/units.js";
import { numberField, selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { noteText } from "../../ui/messages.js";
import { titleOf } from "../../ui/samples/spec.js";

/**
 * @typedef {import("../../ui/samples/spec.js").Spec} Spec
 * @typedef {ReturnType<typeof import("../../ui/samples/editor.js").createSampleEditor>} Editor
 * @typedef {{kind: string, by: string, value: string, oil: string}} Step `by` is "iv" or empty.
 */

const KINDS = {
  "": "None",
  olein: "Take its olein",
  stearin: "Take its stearin",
  interesterified: "Interesterify",
  hydrogenated: "Hydrogenate fully",
};
const FRACTION = /^(olein|stearin)@(iv)?([^/]*)(?:\/oil(.*))?$/;
const FIRST_CUT_C = "20";
// Those of palm oil's usual fractions, as a value to start from.
const FIRST_IODINE_VALUES = { olein: "57", stearin: "35" };

/** @param {string} kind @returns {kind is "olein" | "stearin"} */
const isFraction = (kind) => kind === "olein" || kind === "stearin";

/** @param {Spec} sample @returns {Step[]} */
const stepsOf = ({ options }) =>
  (options?.treat?.split(",") ?? []).filter(Boolean).map((text) => {
    const [, kind = text, by = "", value = FIRST_CUT_C, oil = ""] = FRACTION.exec(text) ?? [];
    return { kind, by, value, oil };
  });

/** @param {Step} step */
const spelt = ({ kind, by, value, oil }) =>
  isFraction(kind) ? `${kind}@${by}${value}${oil && `/oil${oil}`}` : kind;

/** A sample's name until Python has given it one. @param {Spec} sample */
export const treatedName = (sample) =>
  [titleOf(sample), ...stepsOf(sample).map(({ kind }) => kind)].join(", ");

/** @param {Editor} editor @param {string} option @param {string} value Empty removes the option. */
export const setOption = (editor, option, value) =>
  editor.answer(option, `${editor.selected()}:${value}`);

/** @param {Editor} editor */
export function createTreatment(editor) {
  const sample = () => editor.samples()[editor.selected()];
  const placing = selectField({
    label: "Placing of the selected sample’s acids",
    options: [
      { value: "", label: "Automatic" },
      { value: "vegetable", label: "Vegetable rule" },
      { value: "random", label: "Random" },
    ],
    onChange: (rule) => setOption(editor, "place", rule),
  });
  const [list, account] = [h("div", { class: "stack" }), h("div", { class: "account" })];
  /** @type {ReturnType<typeof createStep>[]} */
  const rows = [];

  /** @param {number} index @param {Step} step */
  function change(index, step) {
    const steps = stepsOf(sample());
    steps[index] = step;
    // That curve was measured on what the old treatment gave.
    if (sample().options?.sfc_treated) setOption(editor, "sfc_treated", "");
    setOption(editor, "treat", steps.map(spelt).filter(Boolean).join(","));
  }
  return {
    element: h("div", { class: "stack" }, list, account),
    placing: placing.element,
    update() {
      placing.set(sample().options?.place ?? "");
      const steps = [...stepsOf(sample()), { kind: "", by: "", value: FIRST_CUT_C, oil: "" }];
      for (const { element } of rows.splice(steps.length)) element.remove();
      for (const [i, step] of steps.entries()) {
        if (i === rows.length) {
          rows.push(createStep(i ? "Then" : "Treatment", (next) => change(i, next)));
          list.append(rows[i].element);
        }
        rows[i].set(step);
      }
    },
    /** @param {import("./types.js").Shown | undefined} shown The selected sample's result. */
    show: (shown) =>
      fill(
        account,
        shown?.cuts.map((note) => h("p", { class: "hint" }, noteText(note))),
      ),
  };
}

/** @param {string} label @param {(step: Step) => void} onChange */
function createStep(label, onChange) {
  /** @type {Step} */
  let step;
  /** @param {Partial<Step>} changes */
  const edit = (changes) => onChange({ ...step, ...changes });
  const kind = selectField({
    label,
    options: Object.entries(KINDS).map(([value, text]) => ({ value, label: text })),
    // An olein's iodine value is out of a stearin's reach, and the reverse.
    onChange: (chosen) => edit({ kind: chosen, ...(step.by && { by: "", value: FIRST_CUT_C }) }),
  });
  const by = selectField({
    label: "Cut",
    options: [
      { value: "", label: "At a temperature" },
      { value: "iv", label: "To an iodine value" },
    ],
    onChange: (chosen) =>
      edit({
        by: chosen,
        value: chosen && isFraction(step.kind) ? FIRST_IODINE_VALUES[step.kind] : FIRST_CUT_C,
      }),
  });
  const degrees = numberField({
    label: "Temperature",
    onChange: (typed) => typed !== null && edit({ value: String(temperature.celsius(typed)) }),
  });
  const iodine = numberField({
    label: "Iodine value",
    onChange: (typed) => typed !== null && edit({ value: String(typed) }),
  });
  const oil = numberField({
    label: "Oil in the stearin",
    unit: "%",
    placeholder: "usual",
    onChange: (typed) => edit({ oil: String(typed ?? "") }),
  });
  const numbers = h("div", { class: "row" }, degrees.element, iodine.element, oil.element);
  const cut = h("div", { class: "stack cut" }, by.element, numbers);
  const numberOf = (/** @type {string} */ text) =>
    text && Number.isFinite(Number(text)) ? Number(text) : null;
  return {
    element: h("div", { class: "stack" }, kind.element, cut),
    /** @param {Step} next */
    set(next) {
      step = next;
      kind.set(step.kind);
      by.set(step.by);
      cut.hidden = !isFraction(step.kind);
      degrees.element.hidden = Boolean(step.by);
      iodine.element.hidden = !step.by;
      if (step.by) iodine.set(numberOf(step.value));
      else degrees.set(temperature.shown(numberOf(step.value)), temperature.unit);
      oil.set(numberOf(step.oil));
    },
  };
}
