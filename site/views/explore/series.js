// A series of TAGs against the length of the chain that grows.

import * as Plot from "@observablehq/plot";
import { BLANK } from "../../state/address-values.js";
import { modelArgument, modelName } from "../../state/own-data.js";
import { enthalpy, temperature } from "../../state/units.js";
import { displayChoice } from "../../ui/address-controls.js";
import { FORM_SYMBOLS, FORMS, formColour } from "../../ui/colours.js";
import { textField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { createJob } from "../../ui/job.js";
import { hasWarning, heat, meltingPoint, tip } from "./points.js";

/** @typedef {import("./points.js").Point & {form: import("../../ui/colours.js").Form, carbons: number}} Member */

const EXAMPLE = "XXX";

/** @param {import("../../state/address.js").Address} address @param {(name: string) => string} linkTo */
export function createSeries(address, linkTo) {
  const pattern = () => address.get("series") ?? EXAMPLE;
  const box = textField({
    label: "Series",
    hint: "X is the saturated chain that grows: XXX, XOX, PXP, X/18:2/X.",
    onChange: (text) => address.set({ series: text || BLANK }, { typing: true }),
  });
  const quantity = displayChoice(address, "plot", {
    label: "Show",
    hideLabel: false,
    choices: { tm: "Tm", dh: "ΔH" },
  });
  const showsHeat = () => quantity.get() === "dh";
  const figure = createFigure({ title: "A series by chain length" });
  // The controls stay in sight while a mistyped series hides the chart.
  const [heading, ...drawing] = figure.element.children;
  const chart = h("div", { class: "stack" }, drawing);
  /** @type {Member[]} */
  let members = [];

  function draw() {
    const label = showsHeat() ? `ΔH, ${enthalpy.unit}` : `Tm, ${temperature.unit}`;
    figure.draw({
      plot: () => lines(members, label, showsHeat() ? heat : meltingPoint),
      description: `${label} of the series ${pattern()} in each form, against the length of X.`,
      legend: [
        ...FORMS.map((form) => ({ label: FORM_SYMBOLS[form], colour: formColour(form) })),
        { label: "Has a warning", shape: "ring" },
      ],
      caption: members.length
        ? "Click a point to open that triglyceride."
        : "The model has no values for this series.",
      name: `Series ${pattern()}, model ${modelName(address.get("model"))}`,
      onPick: ({ name }) => location.assign(linkTo(name)),
    });
  }
  const job = createJob({
    output: chart,
    followsTyping: true,
    render(result) {
      members = result;
      draw();
    },
  });
  heading.after(h("div", { class: "row" }, box.element, quantity.element), job.element, chart);
  return {
    element: figure.element,
    update() {
      box.set(pattern() === BLANK ? "" : pattern());
      quantity.update();
      job.run("explore.series", { pattern: pattern(), model: modelArgument(address.get("model")) });
      draw();
    },
  };
}

/**
 * @param {Member[]} members @param {string} label @param {(member: Member) => number | null} value
 * @returns {Plot.PlotOptions}
 */
function lines(members, label, value) {
  const place = { x: "carbons", y: value };
  const colour = (/** @type {Member} */ { form }) => formColour(form);
  const fill = (/** @type {Member} */ member) =>
    hasWarning(member) ? "var(--surface)" : colour(member);
  const title = (/** @type {Member} */ member) => `${FORM_SYMBOLS[member.form]} ${tip(member)}`;
  return {
    x: { label: "Carbons in X", inset: 8 },
    y: { label, grid: true, inset: 8 },
    color: { type: "identity" },
    marks: [
      Plot.line(members, { ...place, z: "form", stroke: colour, strokeWidth: 1.25 }),
      Plot.dot(members, { ...place, r: 2.75, stroke: colour, fill }),
      Plot.tip(members, Plot.pointer({ ...place, title })),
    ],
  };
}
