// Where a model breaks the order α < β′ < β, by the acids in the two outer positions.

import * as Plot from "@observablehq/plot";
import { link } from "../../state/address.js";
import { resetting } from "../../ui/address-controls.js";
import { selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { counted } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { infoMessage } from "../../ui/messages.js";

/**
 * @typedef {{total: number, out_of_order: number, incomplete: number}} Tally
 * @typedef {Tally & {first: string, last: string, example: string}} Cell
 * @typedef {Tally & {model: string, acids: string[], cells: Cell[]}} OrderMap
 */

const ORDERED = { label: "In order", colour: "var(--rule)" };
const FAULTY = { label: "Out of order", colour: "var(--danger)" };
const LACKING = { label: "No value", colour: "var(--series-4)" };

/** @param {import("../../state/address.js").Address} address */
export function createOrderMap(address) {
  const choose = (/** @type {string} */ middle) => address.set({ middle: middle || null });
  const middle = selectField({
    label: "Middle acid",
    hideLabel: true,
    options: [],
    onChange: choose,
  });
  const figure = createFigure({
    title: "Where the forms are out of order",
    actions: middle.element,
  });
  const instead = h("div");
  const output = h("div", {}, instead, figure.element);

  /** @param {OrderMap} map */
  function render(map) {
    const { model, acids, total, out_of_order: faulty, incomplete } = map;
    const chosen = address.get("middle");
    middle.setOptions([
      { value: "", label: "Any middle acid" },
      ...acids.map((value) => ({ value, label: `${value} in the middle` })),
    ]);
    middle.set(chosen ?? "");
    const finding =
      `${model} is out of order for ${faulty.toLocaleString("en")} of ` +
      `${counted(total, "triglyceride")}` +
      (incomplete ? `, and lacks a value for ${incomplete.toLocaleString("en")}.` : ".");
    // A map without a fault would be one blank square.
    const isBlank = faulty + incomplete === 0 && !chosen;
    figure.element.hidden = isBlank;
    fill(instead, isBlank && infoMessage(`${finding} Choose another model to see where it fails.`));
    figure.draw({
      plot: (width) => plot(map, width),
      description: finding,
      caption: [
        finding,
        faulty > 0 && !chosen && " The stronger a square, the more of its middle acids fail.",
        " Pick a square to open one of its triglycerides.",
      ],
      legend: [ORDERED, FAULTY, ...(incomplete ? [LACKING] : [])].map((entry) => ({
        ...entry,
        shape: "square",
      })),
      name: `Order of the forms in ${model}`,
      onPick: ({ example }) =>
        location.assign(link("tag", { tag: example, model: address.get("model") })),
    });
  }
  const job = createJob({
    output,
    render,
    wayOut: resetting(address, "Start again", ["model", "middle"]),
  });
  return {
    element: [job.element, output],
    /** @param {unknown} model */
    update: (model) =>
      job.run("accuracy.order_map", { model, middle: address.get("middle") ?? null }),
  };
}

/** @param {OrderMap} map @param {number} width @returns {Plot.PlotOptions} */
function plot({ acids, cells }, width) {
  const place = { x: "first", y: "last", inset: 0.5 };
  /** @param {"out_of_order" | "incomplete"} key @param {string} colour */
  const shade = (key, colour) =>
    Plot.cell(cells, { ...place, fill: colour, fillOpacity: (cell) => cell[key] / cell.total });
  return {
    height: Math.min(width, 440),
    marginBottom: 62,
    marginLeft: 62,
    padding: 0,
    x: { domain: acids, label: "Acid at sn-1", tickRotate: width < 600 ? -90 : 0, ticks: acids },
    y: { domain: acids, label: "Acid at sn-3", reverse: true },
    opacity: { type: "identity" },
    marks: [
      Plot.cell(cells, { ...place, fill: ORDERED.colour }),
      shade("incomplete", LACKING.colour),
      shade("out_of_order", FAULTY.colour),
      Plot.tip(cells, Plot.pointer({ x: "first", y: "last", title: describe })),
    ],
  };
}

/** @param {Cell} cell */
function describe({ first, last, example, total, out_of_order: faulty, incomplete }) {
  if (total === 1) {
    return `${example}\n${(faulty ? FAULTY : incomplete ? LACKING : ORDERED).label}`;
  }
  const lacking = incomplete ? `, ${incomplete} without a value` : "";
  return `${first} and ${last} outside\n${faulty} of ${total} out of order${lacking}`;
}
