// The recipes side by side, their curves against the target, and what is in the way if none fits.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { FORM_SYMBOLS, seriesColour } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { counted, fixed } from "../../ui/format.js";
import { panel } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { quantitiesOf } from "../../ui/quantities.js";
import { plainTable } from "../../ui/table.js";

/**
 * @typedef {object} Point
 * @property {number} t_c
 * @property {number} target_percent
 * @property {number | null} target_low_percent
 * @property {number | null} target_high_percent
 * @property {number} sfc_percent
 * @property {[number, number]} sfc_interval_percent
 *
 * @typedef {{sample: string, fats: {sample: string, mass_percent: number}[], curve: Point[],
 *   form: import("../../ui/colours.js").Form}} Recipe
 * @typedef {Recipe & {fits: boolean, recipes: Recipe[], interesterified: boolean, model: string,
 *   method: string, slip_point_c: number,
 *   notes: import("../../ui/messages.js").Note[]}} Blend
 * @typedef {{recipe: Recipe, label: string, colour: string, shape: "line"}} Line
 */

/** @param {import("../../ui/dom.js").Child} actions */
export function createResults(actions) {
  const title = h("span");
  const [summary, table] = [h("div", { class: "stack" }), h("div")];
  const figure = createFigure({ title: "Curves against the target" });
  figure.element.append(table);
  return {
    element: h("div", { class: "stack" }, panel({ title, actions }, summary), figure.element),
    /** @param {Blend} blend */
    show(blend) {
      const lines = linesOf(blend);
      const count = blend.recipes.length;
      const treatment = blend.interesterified ? ", to be interesterified" : "";
      fill(
        title,
        blend.fits
          ? `${counted(count, "recipe fits", "recipes fit")}${treatment}`
          : "No recipe fits",
      );
      const slip = `${fixed(temperature.shown(blend.slip_point_c), 0)} ${temperature.unit}`;
      const about = h("p", { class: "hint" }, `${lines[0].label} slips at about ${slip}.`);
      const parts = [recipesTable(lines), about];
      fill(summary, blend.fits ? [parts, noteList(blend.notes)] : [noteList(blend.notes), parts]);
      figure.draw(chart(blend, lines));
      fill(table, curvesTable(lines));
    },
  };
}

/** @param {Blend} blend @returns {Line[]} */
const linesOf = (blend) =>
  (blend.fits ? blend.recipes : [blend]).map((recipe, i) => ({
    recipe,
    label: blend.fits ? `Recipe ${i + 1}` : "The nearest blend",
    colour: seriesColour(i),
    shape: "line",
  }));

/** A row for each fat and each total, and a column for each recipe. @param {Line[]} lines */
function recipesTable(lines) {
  const shares = lines[0].recipe.fats.map(({ sample }, i) => ({
    label: `${sample}, %`,
    decimals: 1,
    value: (/** @type {Recipe} */ { fats }) => fats[i].mass_percent || null,
  }));
  const totals = quantitiesOf("Recipe")
    .filter(({ value }) => lines.some(({ recipe }) => value(recipe) !== null))
    .map((total) => ({ ...total, label: [total.label, total.unit].filter(Boolean).join(", ") }));
  const element = plainTable(
    "Recipes",
    [
      { label: "By mass", value: (row) => row.label, wrap: true },
      ...lines.map(({ recipe, label }) => ({
        label,
        decimals: 1,
        value: (/** @type {(typeof shares)[number]} */ row) =>
          fixed(row.value(recipe), row.decimals),
      })),
    ],
    [...shares, ...totals],
  );
  element.querySelectorAll("tbody tr")[shares.length]?.classList.add("totals");
  return element;
}

/** @param {Point} point */
const targetText = ({ target_percent, target_low_percent: low, target_high_percent: high }) =>
  low === null ? fixed(target_percent, 1) : `${fixed(low, 1)} to ${fixed(high, 1)}`;

/** @param {Line[]} lines */
function curvesTable(lines) {
  const { curve } = lines[0].recipe;
  /** @param {Point} point */
  const withInterval = ({ sfc_percent, sfc_interval_percent: [low, high] }) => [
    fixed(sfc_percent, 1),
    h("span", { class: "unit" }, ` (${fixed(low, 0)} to ${fixed(high, 0)})`),
  ];
  return plainTable(
    "Solid fat content of each recipe",
    [
      {
        label: "T",
        unit: temperature.unit,
        decimals: 1,
        value: (i) => temperature.shown(curve[i].t_c),
      },
      { label: "Target", unit: "SFC, %", decimals: 1, value: (i) => targetText(curve[i]) },
      ...lines.map(({ recipe, label }) => ({
        label,
        unit: "SFC, % (90 % interval)",
        decimals: 1,
        value: (/** @type {number} */ i) => recipe.curve[i].sfc_percent,
        cell: (/** @type {number} */ i) => withInterval(recipe.curve[i]),
      })),
    ],
    [...curve.keys()],
  );
}

/** @param {Blend} blend @param {Line[]} lines @returns {import("../../ui/figure.js").Drawing} */
function chart(blend, lines) {
  const x = (/** @type {Point} */ { t_c }) => temperature.shown(t_c);
  const [first] = lines;
  const tips = lines.flatMap(({ recipe, label }) =>
    recipe.curve.map((point) => ({
      ...point,
      title: `${label} at ${temperature.exact(point.t_c)}: ${fixed(point.sfc_percent, 1)} %\nTarget: ${targetText(point)} %`,
    })),
  );
  const ink = { x, stroke: "var(--ink)" };
  return {
    name: `Recipes, model ${blend.model}`,
    description:
      "Each recipe’s solid fat content against temperature, with the target. The table below has the numbers.",
    caption: `The shading is the first curve’s 90 % interval: make a recipe and measure it before relying on it. By the method “${blend.method}” and the melting model “${blend.model}”.`,
    legend: [
      ...lines.map((line) => ({
        ...line,
        label: `${line.label}, ${FORM_SYMBOLS[line.recipe.form]}`,
      })),
      { label: "Target", shape: "cross" },
    ],
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}`, inset: 12 },
      y: { label: "Solid fat content, %", zero: true, nice: true, grid: true, ticks: 5 },
      marks: [
        Plot.areaY(first.recipe.curve, {
          x,
          y1: (point) => point.sfc_interval_percent[0],
          y2: (point) => point.sfc_interval_percent[1],
          fill: first.colour,
          fillOpacity: 0.12,
        }),
        Plot.ruleX(blend.curve, {
          ...ink,
          y1: "target_low_percent",
          y2: "target_high_percent",
          marker: "tick",
        }),
        lines.map(({ recipe, colour }) =>
          Plot.line(recipe.curve, {
            x,
            y: "sfc_percent",
            stroke: colour,
            strokeWidth: 2,
            marker: "dot",
          }),
        ),
        Plot.dot(blend.curve, { ...ink, y: "target_percent", symbol: "times", r: 3 }),
        Plot.tip(tips, Plot.pointer({ x, y: "sfc_percent", title: "title" })),
      ],
    }),
  };
}
