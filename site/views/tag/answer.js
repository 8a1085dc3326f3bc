// The answer: which molecule the name was read as, and its three crystal forms side by side.
// It needs no browser, as the build renders it too, for the first paint.

import { siteData } from "../../state/site-data.js";
import { FORMS, formColour, formLabel } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { fixed, formula, quantity } from "../../ui/format.js";
import { noteList, notesAbout, warningMark } from "../../ui/messages.js";
import { molecule } from "./molecule.js";
import { quantitiesOf } from "./quantities.js";

/** @typedef {import("./types.js").Description} Description @typedef {import("./types.js").Form} Form */

const FORM_NAMES = { alpha: "alpha", beta_prime: "beta prime", beta: "beta" };

/** @param {Description} description */
export const drawingOf = ({ chains, result }) =>
  molecule(chains, `Skeletal formula of ${result.name}`);

/** @param {Description} description @param {import("../../ui/dom.js").Child} [choices] Other readings. */
export function answer(description, choices) {
  const { result, chains, display_name } = description;
  const hasSymbols = !display_name.includes("/");
  const hasNumbers = FORMS.some(
    (form) => (result.forms[form].tm_c ?? result.forms[form].dh_kj_mol) !== null,
  );
  // These notes are said at more length beside the numbers.
  const shownApart = [
    description.readings.length > 0 && "letters_assumed",
    description.isomers.length > 0 && "positions_open",
    "isomers_alike",
  ];
  return [
    h(
      "div",
      { class: "identity" },
      h(
        "h2",
        {},
        hasSymbols && h("strong", {}, display_name),
        " ",
        h("span", { class: "read-as" }, breakable(result.name)),
      ),
      h("p", {}, chains.map(({ name, shorthand }) => name ?? shorthand).join(" · ")),
      h("p", {}, formula(result.formula), " · ", quantity(result.molar_mass_g_mol, 1, "g/mol")),
    ),
    h("div", { class: "molecule" }, drawingOf(description)),
    h(
      "div",
      { class: "outcome" },
      choices,
      hasNumbers
        ? h(
            "div",
            { class: "forms" },
            FORMS.map((form) => formColumn(description, form)),
          )
        : noNumbers(description),
      sameIsomers(description),
      noteList(result.notes.filter(({ code }) => !shownApart.includes(code))),
    ),
  ];
}

/** @param {Description} description */
const sameIsomers = ({ display_name, same_isomers }) =>
  same_isomers.length > 0 &&
  h(
    "p",
    { "data-code": "isomers_alike" },
    h("strong", {}, `The same numbers as for ${same_isomers.join(" and ")}.`),
    ` The model cannot tell ${display_name} from ${same_isomers.length > 1 ? "these isomers" : "that isomer"}, though in fact they may melt several kelvin apart.`,
  );

/** In place of the forms, for a TAG that the model does not cover. @param {Description} description */
function noNumbers(description) {
  const { model, measured } = description.result;
  const { tm } = quantitiesOf(description);
  const values = measured.flatMap((m) => tm.value(m) ?? []);
  // The default model gives no number only where there is no measurement of a like TAG.
  const isUnmeasured = model === siteData.default_model;
  return h(
    "div",
    { class: "no-numbers" },
    h("p", { class: "verdict" }, `The model ${model} gives no numbers for this TAG.`),
    values.length > 0 &&
      h("p", {}, `Its measured melting point is ${span(values, tm.decimals)}\u00a0${tm.unit}.`),
    isUnmeasured && h("p", {}, "Do not rely on the other models’ numbers below in its place."),
  );
}

/** Which model the answer is from, and what its ranges mean. @param {Description} description */
export function provenance({ result }) {
  if (FORMS.every((form) => result.forms[form].tm_c === null))
    return `${result.name}: no prediction.`;
  const hasIntervals = FORMS.some((form) => result.forms[form].tm_interval_c);
  return [
    // A screen reader announces this line, so it says which answer has arrived.
    h("span", { class: "unseen" }, `${result.name}: `),
    "Predicted by the model ",
    h("strong", {}, result.model),
    hasIntervals ? ", with 90\u00a0% prediction intervals." : ", which gives no intervals.",
  ];
}

/** @param {Description} description @param {Form} form */
function formColumn(description, form) {
  const { model, forms, measured, requested_form } = description.result;
  const { tm, dh } = quantitiesOf(description);
  // The model's own notes: those on how the name was read cast no doubt on a number.
  const notes = description.models.find((row) => row.model === model)?.notes ?? [];
  /** @param {import("./quantities.js").Quantity} of @param {string} name */
  function entry(of, name) {
    const interval = of.interval(forms[form])?.map((end) => fixed(end, 0));
    const values = measured.filter((m) => m.form === form).flatMap((m) => of.value(m) ?? []);
    return h(
      "div",
      { class: name },
      h("dt", {}, of.label),
      h(
        "dd",
        { class: "readout" },
        quantity(of.value(forms[form]), of.decimals, of.unit),
        warningMark([...notesAbout(notes), ...notesAbout(notes, form)]),
      ),
      interval &&
        h(
          "dd",
          { class: "hint" },
          `${interval.join(" to ")}\u00a0${of.unit}`,
          h("span", { class: "level" }, " (90\u00a0%)"),
        ),
      values.length > 0 &&
        h("dd", { class: "hint" }, `measured ${span(values, of.decimals)}\u00a0${of.unit}`),
    );
  }
  return h(
    "section",
    { class: "form", "data-form": form, style: `--form: ${formColour(form)}` },
    h(
      "h3",
      {},
      formLabel(form),
      h("span", { class: "hint" }, requested_form === form ? "as asked" : FORM_NAMES[form]),
    ),
    h(
      "dl",
      {},
      entry(tm, "tm"),
      entry(dh, "dh"),
      h(
        "div",
        { class: "ds" },
        h("dt", {}, "Entropy of fusion"),
        h("dd", {}, quantity(forms[form].ds_j_mol_k, 0, "J/(mol·K)")),
      ),
    ),
  );
}

/** One value, or the range of several. @param {number[]} values @param {number} decimals */
function span(values, decimals) {
  const ends = [Math.min(...values), Math.max(...values)].map((end) => fixed(end, decimals));
  return [...new Set(ends)].join(" to ");
}

/** A long name may wrap between its chains. @param {string} name */
export const breakable = (name) =>
  name.split(/(?<=\/)/).map((part) => h("span", { class: "chain" }, part));
