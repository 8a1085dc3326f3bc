// Leads from each view to its part of the manual.

import { h } from "../ui/dom.js";

/** @type {Record<string, string>} */
const PAGES = {
  tag: "example-tag.html",
  batch: "batch.html#batch",
  explore: "batch.html#search",
  oil: "example-solvent.html",
  fat: "example-curve.html",
  recipe: "example-recipe.html",
  accuracy: "example-refit.html",
};

/** Put the link behind the view's opening sentence. @param {HTMLElement} root @param {string} view */
export function linkToManual(root, view) {
  // It opens beside the calculator, so that the files loaded there are not lost.
  const href = `manual/${PAGES[view] ?? "index.html"}`;
  const link = h("a", { class: "manual-link", href, target: "_blank" }, "Help in the manual");
  const lead = root.querySelector(".view-header p");
  if (lead) lead.append(" ", link);
  else root.append(h("p", { class: "hint manual-line" }, link));
}
