// Colour means data. The three crystal forms own theirs, in every view; see styles/tokens.css.

import { h } from "./dom.js";

/** @typedef {"alpha" | "beta_prime" | "beta"} Form */

/** @type {Form[]} */
export const FORMS = ["alpha", "beta_prime", "beta"];
/** @type {Record<Form, string>} */
export const FORM_SYMBOLS = { alpha: "α", beta_prime: "β′", beta: "β" };
const SERIES_COLOURS = 6;

/** @param {Form | null} form Null, for a form that is not stated, is grey. */
export const formColour = (form) => `var(--${form?.replace("_", "-") ?? "ink-soft"})`;

/** The colour of the nth sample, fat or class: never one of the forms'. @param {number} index */
export const seriesColour = (index) => `var(--series-${(index % SERIES_COLOURS) + 1})`;

/** A form's symbol in its colour. @param {Form} form */
export const formLabel = (form) =>
  h("span", { class: "form-label", style: `color: ${formColour(form)}` }, FORM_SYMBOLS[form]);

/** The options of a `segmented` control that chooses a form. */
export const formOptions = () => FORMS.map((form) => ({ value: form, label: formLabel(form) }));
