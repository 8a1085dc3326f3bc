// The parts that every view is laid out with; see styles/layout.css.

import { button } from "./controls.js";
import { h } from "./dom.js";

/** @typedef {import("./dom.js").Child} Child */

/** A view's title, and one sentence on what it answers. @param {string} title @param {Child} lead */
export const viewHeader = (title, lead) =>
  h("header", { class: "view-header" }, h("h1", {}, title), h("p", {}, lead));

/**
 * Inputs in a narrow column beside the results; on a phone, above them.
 * @param {Child} inputs @param {Child} results
 */
export function workbench(inputs, results) {
  const output = h("div", { class: "stack" }, results);
  const jump = button("Go to the result", () => output.scrollIntoView());
  jump.classList.add("jump");
  return h(
    "div",
    { class: "workbench" },
    h("div", { class: "inputs stack" }, inputs, jump),
    output,
  );
}

/** @param {{title?: Child, actions?: Child}} heading @param {Child[]} content */
export const panel = ({ title, actions }, ...content) =>
  h(
    "section",
    { class: "panel" },
    title && h("header", {}, h("h2", {}, title), h("div", { class: "actions" }, actions)),
    ...content,
  );

/** Detail on request. @param {Child} summary @param {Child[]} content */
export const disclosure = (summary, ...content) =>
  h(
    "details",
    { class: "disclosure" },
    h("summary", {}, summary),
    h("div", { class: "stack" }, ...content),
  );

/** Headline figures. @param {{label: Child, value: Child, detail?: Child}[]} items */
export const readouts = (items) =>
  h(
    "dl",
    { class: "readouts" },
    items.map(({ label, value, detail }) =>
      h(
        "div",
        {},
        h("dt", {}, label),
        h("dd", { class: "readout" }, value),
        detail && h("dd", { class: "hint" }, detail),
      ),
    ),
  );

/** What stands where results will be. @param {string} title @param {Child} text @param {Child[]} examples */
export const emptyState = (title, text, ...examples) =>
  h(
    "div",
    { class: "empty" },
    h("h2", {}, title),
    h("p", {}, text),
    h("div", { class: "actions" }, ...examples),
  );

/** @param {{citation: string, doi?: string | null}[]} references */
export const referenceList = (references) =>
  h(
    "ul",
    { class: "references" },
    references.map(({ citation, doi }) =>
      h("li", {}, citation, doi && [" ", h("a", { href: `https://doi.org/${doi}` }, `doi:${doi}`)]),
    ),
  );
