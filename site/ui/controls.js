// Labelled controls. Each gives `{element, set}`; `set` shows a value without calling `onChange`.

import { fill, h, uniqueId } from "./dom.js";
import { parseNumber } from "./format.js";

/**
 * @typedef {import("./dom.js").Child} Child
 * @typedef {{label: string, hint?: Child, hideLabel?: boolean}} Labelled
 * @typedef {{value: string, label: string, group?: string}} Option
 */

/**
 * @param {Child} label @param {() => unknown} onClick
 * @param {{kind?: "primary" | "quiet", title?: string}} [options] `title` is a fuller name for it.
 */
export function button(label, onClick, { kind, title } = {}) {
  const attributes = { type: "button", class: `button ${kind ?? ""}`, title, "aria-label": title };
  return h("button", { ...attributes, onclick: () => onClick() }, label);
}

/**
 * Any input under its label, with a hint below.
 * @param {Labelled} labelled @param {HTMLElement} input @param {Child} [after] A unit or a read-out.
 */
export function field({ label, hint, hideLabel }, input, after) {
  input.id = uniqueId();
  if (hint) input.setAttribute("aria-describedby", `${input.id}-hint`);
  return h(
    "div",
    { class: "field" },
    h("label", { for: input.id, class: hideLabel ? "unseen" : "label" }, label),
    h("div", { class: "field-input" }, input, after),
    hint && h("p", { class: "hint", id: `${input.id}-hint` }, hint),
  );
}

export const VERBATIM = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };

/** @param {Labelled & {placeholder?: string, onChange: (text: string) => void}} options */
export function textField({ placeholder, onChange, ...labelled }) {
  const input = h("input", { type: "text", placeholder, ...VERBATIM });
  input.addEventListener("input", () => onChange(input.value));
  return {
    element: field(labelled, input),
    input,
    /** @param {string} text */
    set(text) {
      if (input.value !== text) input.value = text;
    },
  };
}

/**
 * Takes either decimal mark. `onChange` gets null when it is emptied; text that is no number is
 * marked, and not passed on.
 * @param {Labelled & {unit?: string, placeholder?: string, onChange: (value: number | null) => void}} options
 */
export function numberField({ unit, placeholder, onChange, ...labelled }) {
  // Not type="number" or inputmode="decimal": those lose the comma, or a phone's minus key.
  const input = h("input", { type: "text", class: "number", placeholder, ...VERBATIM });
  const unitLabel = h("span", { class: "unit" }, unit);
  const problem = h("p", { class: "problem", role: "alert" });
  const typed = () => (input.value.trim() === "" ? null : parseNumber(input.value));
  const mark = (/** @type {boolean} */ invalid) => {
    input.setAttribute("aria-invalid", String(invalid));
    problem.textContent = invalid ? "Not a number, so not used." : "";
  };
  input.addEventListener("input", () => {
    const value = typed();
    mark(Number.isNaN(value) && !/^\s*[-+−]?[.,]?$/.test(input.value));
    if (!Number.isNaN(value)) onChange(value);
  });
  input.addEventListener("change", () => mark(Number.isNaN(typed())));
  const element = field(labelled, input, unitLabel);
  element.append(problem);
  return {
    element,
    input,
    /** @param {number | null | undefined} value @param {string} [newUnit] */
    set(value, newUnit) {
      if (newUnit) unitLabel.textContent = newUnit;
      // What is being typed stays, even while a default stands in for it.
      if (document.activeElement === input && (typed() === null || Number.isNaN(typed()))) return;
      const rounded = value == null ? null : Number(value.toPrecision(12));
      if (typed() !== rounded) input.value = String(rounded ?? "");
      mark(false);
    },
  };
}

/** @param {Labelled & {options: Option[], onChange: (value: string) => void}} settings */
export function selectField({ options, onChange, ...labelled }) {
  const input = h("select", { onchange: (event) => onChange(event.target.value) });
  /** @param {Option[]} all */
  function setOptions(all) {
    const item = (/** @type {Option} */ { value, label }) => h("option", { value }, label);
    const groups = [...new Set(all.map(({ group }) => group))].map((label) => {
      const items = all.filter(({ group }) => group === label).map(item);
      return label ? h("optgroup", { label }, items) : items;
    });
    fill(input, groups);
  }
  setOptions(options);
  return {
    element: field(labelled, input),
    input,
    setOptions,
    /** @param {string} value One that is not among the options leaves the box blank. */
    set(value) {
      input.value = value;
    },
  };
}

/**
 * A few choices side by side.
 * @param {Labelled & {options: {value: string, label: Child}[], onChange: (value: string) => void}} settings
 */
export function segmented({ label, hint, hideLabel, options, onChange }) {
  const name = uniqueId();
  const radios = options.map(({ value }) =>
    h("input", { type: "radio", name, value, onchange: () => onChange(value) }),
  );
  const choices = options.map((option, i) =>
    h("label", {}, radios[i], h("span", {}, option.label)),
  );
  return {
    element: h(
      "fieldset",
      { class: "field" },
      h("legend", { class: hideLabel ? "unseen" : "label" }, label),
      h("div", { class: "segmented" }, choices),
      hint && h("p", { class: "hint" }, hint),
    ),
    /** @param {string} value */
    set(value) {
      for (const radio of radios) radio.checked = radio.value === value;
    },
  };
}

/** @param {{label: Child, onChange: (checked: boolean) => void}} options */
export function checkbox({ label, onChange }) {
  const input = h("input", {
    type: "checkbox",
    onchange: (event) => onChange(event.target.checked),
  });
  return {
    element: h("label", { class: "checkbox" }, input, h("span", {}, label)),
    input,
    /** @param {boolean} checked */
    set(checked) {
      input.checked = checked;
    },
  };
}

/**
 * @param {Labelled & {min: number, max: number, step?: number, format: (value: number) => string,
 *   onChange: (value: number) => void}} options `format` gives the read-out, with its unit.
 */
export function slider({ min, max, step = 1, format, onChange, ...labelled }) {
  const input = h("input", { type: "range", min, max, step });
  const readout = h("span", { class: "slider-value", "aria-hidden": "true" });
  /** @param {number} value */
  function set(value) {
    input.value = String(value);
    input.setAttribute("aria-valuetext", format(value));
    readout.textContent = format(value);
  }
  input.addEventListener("input", () => {
    set(input.valueAsNumber);
    onChange(input.valueAsNumber);
  });
  return { element: field(labelled, input, readout), input, set };
}
