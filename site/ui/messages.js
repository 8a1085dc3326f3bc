// Caveats, errors and questions.

import { temperature } from "../state/units.js";
import { button } from "./controls.js";
import { h } from "./dom.js";
import { counted } from "./format.js";

/**
 * @typedef {import("./dom.js").Child} Child
 *
 * @typedef {object} Note
 * @property {string} code
 * @property {string} text
 * @property {"warning" | "caution" | "info"} [level]
 * @property {string | null} [text_k]
 * @property {string[]} [about]
 */

const BEFORE_UNIT = /(?<=\d) (?=%|°C|K\b|MPa)/g;
const FAILURES_LISTED = 5;

/** A note's words, with its temperatures in the chosen unit. @param {Note} note */
export const noteText = ({ text, text_k }) =>
  ((temperature.unit === "K" && text_k) || text).replace(BEFORE_UNIT, "\u00a0");

/**
 * Notes by their level: warnings in plain sight, cautions as one quiet line that opens, and
 * sources folded away. Null if there are none. @param {Note[]} notes
 */
export function noteList(notes) {
  if (notes.length === 0) return null;
  // A note of no known level is safest in plain sight.
  const [warnings, cautions, sources] = ["warning", "caution", "info"].map((wanted) =>
    notes.filter(({ level = "warning" }) => level === wanted),
  );
  return h(
    "div",
    { class: "notes" },
    warnings.length > 0 && itemsOf(warnings, "warnings"),
    folded(cautions, "cautions", counted(cautions.length, "known limit"), cautions[0]),
    folded(sources, "sources", "Sources and method"),
  );
}

/** @param {Note[]} notes @param {string} [kind] */
const itemsOf = (notes, kind) =>
  h(
    "ul",
    { class: kind },
    notes.map((note) => h("li", { "data-code": note.code }, noteText(note))),
  );

/** @param {Note[]} notes @param {string} kind @param {string} title @param {Note} [preview] */
const folded = (notes, kind, title, preview) =>
  notes.length > 0 &&
  h(
    "details",
    { class: kind },
    h("summary", {}, title, preview && h("span", { class: "preview" }, `: ${noteText(preview)}`)),
    itemsOf(notes),
  );

/** Marks a name or a number that has notes. @param {string} notes Their text, shown on hover. */
export const caveatMark = (notes) =>
  notes !== "" &&
  h("span", { class: "caveat", role: "img", "aria-label": "Has notes", title: notes });

/** Marks a number only if one of its notes is a warning. @param {Note[]} notes */
export const warningMark = (notes) =>
  caveatMark(textOf(notes.filter(({ level }) => level === "warning")));

/** @param {Note[]} notes */
export const textOf = (notes) => notes.map(noteText).join(" ");

/**
 * The notes on one form or property; without `key`, those on the whole result.
 * @param {Note[]} notes @param {string} [key]
 */
export const notesAbout = (notes, key) =>
  notes.filter(({ about = [] }) => (key ? about.includes(key) : about.length === 0));

/** @param {string} text @param {Child} [actions] The way on. @param {string} [details] */
export const errorMessage = (text, actions, details) =>
  h(
    "div",
    { class: "message error", role: "alert" },
    h("p", {}, text),
    h("div", { class: "actions" }, actions),
    details && h("details", {}, h("summary", {}, "For a bug report"), h("pre", {}, details)),
  );

/**
 * Why rows of a table could not be used. Null if all could.
 * @param {string[]} reasons @param {string} [rest] Says where to find those that are not listed.
 */
export function failureList(reasons, rest = "") {
  if (reasons.length === 0) return null;
  const listed = reasons.slice(0, FAILURES_LISTED).map((reason) => h("li", {}, reason));
  const more = reasons.length - listed.length;
  return h(
    "div",
    { class: "message error failures", role: "alert" },
    h("p", {}, h("strong", {}, `${counted(reasons.length, "row")} could not be used`)),
    h("ul", {}, listed),
    more > 0 && h("p", {}, `And ${counted(more, "other")}. ${rest}`),
  );
}

/** @param {Child} text @param {Child} [actions] */
export const infoMessage = (text, actions) =>
  h("div", { class: "message" }, h("p", {}, text), h("div", { class: "actions" }, actions));

/**
 * @param {import("../python/errors.js").Question} question
 * @param {(option: string, value: string, label: string) => void} onAnswer
 */
export const questionMessage = ({ cause, option, choices }, onAnswer) =>
  h(
    "div",
    { class: "message question", role: "alert" },
    h("p", {}, cause),
    h(
      "div",
      { class: "actions" },
      choices.map(({ value, label }) => button(label, () => onAnswer(option, value, label))),
    ),
  );
