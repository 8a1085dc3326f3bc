// The curves on show, each with its name, its look and its warnings.

import { FORM_SYMBOLS, formColour, seriesColour } from "../../ui/colours.js";

/**
 * @typedef {import("./types.js").Shown} Shown
 * @typedef {import("./types.js").Note} Note
 * @typedef {"line" | "dashed" | "dotted"} Shape
 * @typedef {Shown & {label: string, colour: string, shape: Shape, isBlend: boolean,
 *   fat: number, formIndex: number}} Line `fat` counts the samples, and then their blend.
 */

/** @type {Record<string, Shape>} */
const FORM_SHAPES = { alpha: "dotted", beta_prime: "line", beta: "dashed" };
export const BLEND_COLOUR = "var(--ink)";

/**
 * One fat's curves take the colours of their forms. Several fats take the samples' colours, with
 * their blend in ink, and the forms differ in dashes.
 * @param {Shown[][]} fats @param {number} samples @returns {Line[]}
 */
export function linesOf(fats, samples) {
  const isAlone = fats.length === 1;
  return fats.flatMap((forms, fat) =>
    forms.map((shown, formIndex) => {
      const { sample, form } = shown.result;
      const isBlend = fat === samples;
      const own = isBlend ? BLEND_COLOUR : seriesColour(fat);
      return {
        ...shown,
        fat,
        formIndex,
        isBlend,
        label: `${sample}, ${FORM_SYMBOLS[form]}`,
        colour: isAlone ? formColour(form) : own,
        shape: isAlone || forms.length === 1 ? "line" : FORM_SHAPES[form],
      };
    }),
  );
}

/** @param {Note} note */
export const isWarning = ({ level }) => level === "warning";

/** @param {string} subject @param {Note} note @returns {Note} */
export const led = (subject, note) => ({
  ...note,
  text: `${subject}: ${note.text}`,
  text_k: note.text_k && `${subject}: ${note.text_k}`,
});

/** The warnings on all the curves, each behind its fat's name. @param {Line[]} lines @returns {Note[]} */
export function warningsOf(lines) {
  const ofSamples = lines.flatMap(({ isBlend, result }) => (isBlend ? [] : result.notes));
  /** @type {Map<string, Note>} */
  const found = new Map();
  for (const { isBlend, result, fat } of lines) {
    for (const note of result.notes.filter(isWarning)) {
      // A blend repeats the warnings on its fats.
      if (isBlend && ofSamples.some(({ code }) => code === note.code)) continue;
      found.set(`${fat} ${note.text}`, led(isBlend ? "The blend" : result.sample, note));
    }
  }
  return [...found.values()];
}
