// Caveats, errors and questions.

import { button } from "./controls.js";
import { h } from "./dom.js";
import { counted } from "./format.js";

/**
 * @typedef {import("./dom.js").Child} Child
 * @typedef {{code: string, text: string, about?: string[]}} Note
 */

// A note may name, in brackets, the command line's flag for what is a control here.
const FLAG = / \(--[a-z-]+(?: [\w-]+)?\)/g;
const BEFORE_UNIT = /(?<=\d) (?=%|°C|K\b|MPa)/g;
const FAILURES_LISTED = 5;

/** Caveats, to stand beside the numbers they concern. Null if there are none. @param {Note[]} notes */
export function noteList(notes) {
  const items = notes.map(({ code, text }) =>
    h("li", { "data-code": code }, text.replace(FLAG, "").replace(BEFORE_UNIT, "\u00a0")),
  );
  return items.length ? h("ul", { class: "notes" }, items) : null;
}

/** Marks a name or a number that has notes. @param {string} notes Their text, shown on hover. */
export const caveatMark = (notes) =>
  notes !== "" &&
  h("span", { class: "caveat", role: "img", "aria-label": "Has notes", title: notes });

/** @param {Note[]} notes */
export const textOf = (notes) => notes.map(({ text }) => text).join(" ");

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
