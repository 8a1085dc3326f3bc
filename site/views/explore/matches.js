// The TAGs that match: as a ranked table, and among all the others on a chart.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { FORM_SYMBOLS, formColour } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { panel } from "../../ui/layout.js";
import { withInterval } from "../../ui/melting-cells.js";
import { textOf, warningMark } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { exportButtons } from "../../ui/save.js";
import { createTable } from "../../ui/table.js";
import { meltingPoint, tip } from "./points.js";

/**
 * @typedef {import("./points.js").Point & {matches: boolean}} Tag
 * @typedef {object} Found What `tpc.web.explore.find` gives.
 * @property {string} tally
 * @property {string} remarks On shared rows, missing values and the symbols of the acids.
 * @property {import("../../ui/colours.js").Form} form
 * @property {{tm_min_c: number | null, tm_max_c: number | null}} window
 * @property {Tag[]} tags
 */

const OTHERS = "var(--edge)";

/** @param {(name: string) => string} linkTo @param {Parameters<typeof exportButtons>[0]} download */
export function createMatches(linkTo, download) {
  const table = createTable({ label: "Matching triglycerides", visibleRows: 7 });
  const [title, hint] = [h("span", { "aria-live": "polite" }), h("p", { class: "hint" })];
  const figure = createFigure({ title: "Melting point against enthalpy of fusion" });
  return {
    element: h(
      "div",
      { class: "stack" },
      panel({ title, actions: exportButtons(download) }, table.element, hint),
      figure.element,
    ),
    /** @param {Found} found @param {string} model */
    show(found, model) {
      const matching = found.tags.filter(({ matches }) => matches);
      const symbol = FORM_SYMBOLS[found.form];
      title.textContent = found.tally;
      hint.textContent = matching.length
        ? `Predicted by the model “${model}” for form ${symbol}, most J/g first. ± is the 90 % interval, where the model has one: a match may lie outside your range. ${found.remarks}`
        : "Widen the range, or add acids. The chart shows what is near.";
      table.element.hidden = matching.length === 0;
      table.set(columns(linkTo), matching);
      figure.element.hidden = found.tags.length === 0;
      figure.draw({
        plot: () => scatter(found, matching),
        description: `Tm against ΔH in form ${symbol}. ${found.tally}`,
        legend: [
          { label: `Matches, form ${symbol}`, colour: formColour(found.form) },
          { label: "The others searched", colour: OTHERS },
        ],
        caption: "Click a point to open that triglyceride.",
        name: `Tm against ΔH in form ${symbol}, model ${model}`,
        onPick: ({ name }) => location.assign(linkTo(name)),
      });
    },
  };
}

/** @param {(name: string) => string} linkTo @returns {import("../../ui/table.js").Column[]} */
const columns = (linkTo) => [
  {
    label: "TAG",
    value: (tag) => tag.label,
    cell: (tag) => [
      h("a", { href: linkTo(tag.name), title: textOf(tag.notes) }, tag.label),
      " ",
      warningMark(tag.notes),
    ],
  },
  { ...column("SearchHit", "tm_c"), cell: (tag) => withInterval(tag.tm_c, tag.tm_interval_c) },
  column("SearchHit", "dh_j_g"),
  column("SearchHit", "dh_kj_mol"),
  { label: "Chains", value: (tag) => tag.name },
];

/** @param {Found} found @param {Tag[]} matching @returns {Plot.PlotOptions} */
function scatter({ tags, form, window }, matching) {
  // The search is by J/g, so the chart is too, whichever unit the page shows elsewhere.
  const place = { x: "dh_j_g", y: meltingPoint };
  const limits = [window.tm_min_c, window.tm_max_c].filter((limit) => limit !== null);
  const others = tags.filter(({ matches }) => !matches);
  return {
    x: { label: "ΔH, J/g", inset: 8 },
    y: { label: `Tm, ${temperature.unit}`, grid: true, inset: 8 },
    marks: [
      Plot.ruleY(limits, {
        y: temperature.shown,
        stroke: formColour(form),
        strokeDasharray: "3 4",
      }),
      Plot.dot(others, { ...place, r: 1.75, fill: OTHERS, fillOpacity: 0.6 }),
      Plot.dot(matching, { ...place, r: 3, fill: formColour(form) }),
      Plot.tip(tags, Plot.pointer({ ...place, title: tip })),
    ],
  };
}
