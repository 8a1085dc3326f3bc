// Any one property against temperature.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { seriesColour } from "../../ui/colours.js";
import { selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { fixed, toDigits, written } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";
import { errorMessage, noteList, noteText } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { exportButtons } from "../../ui/save.js";

/** @typedef {import("./types.js").Curves} Curves */

/** @param {string} key */
const quantityOf = (key) => column("OilProperties", key, key.endsWith("_kj_mol"));

/**
 * @param {import("../../state/address.js").Address} address
 * @param {() => Record<string, unknown>} request The samples and the settings.
 */
export function createCurves(address, request) {
  /** @type {Curves | undefined} */
  let shown;
  let selected = 0;
  const choice = selectField({
    label: "Property",
    options: [],
    onChange: (curve) => address.set({ curve }),
  });
  const figure = createFigure({ title: "Predicted curve" });
  const [problems, notes] = [h("div"), h("div")];
  const output = h("div", { class: "stack" }, problems, figure.element, notes);

  function showNotes() {
    const own = shown?.drawn?.find(({ index }) => index === selected);
    fill(notes, noteList(own?.curve.notes ?? []));
  }

  const job = createJob({
    output,
    followsTyping: true,
    /** @param {Curves} curves */
    render(curves) {
      shown = curves;
      element.hidden = !curves.name;
      if (!curves.name) return;
      choice.setOptions(
        Object.entries(curves.offered).map(([value, key]) => ({
          value,
          label: quantityOf(key).label,
        })),
      );
      choice.set(curves.name);
      fill(
        problems,
        curves.refusals.map((text) => errorMessage(text)),
      );
      figure.element.hidden = curves.drawn.length === 0;
      if (!figure.element.hidden) figure.draw(curveChart(curves));
      showNotes();
    },
  });
  const actions = exportButtons(() => ({
    call: "oil.curves_report",
    args: { ...request(), name: shown?.name },
    name: `${shown?.name} against temperature`,
  }));
  const element = panel(
    { title: "Against temperature", actions },
    h("div", { class: "curve-choice" }, choice.element),
    job.element,
    output,
  );
  return {
    element,
    /** @param {number} index The sample whose notes are shown. */
    update(index) {
      selected = index;
      showNotes();
      job.run("oil.curves", { ...request(), wanted: address.get("curve") ?? null });
    },
  };
}

/** @param {Curves} curves @returns {import("../../ui/figure.js").Drawing} */
function curveChart({ drawn, logarithmic }) {
  const { property, basis, model } = drawn[0].curve;
  const quantity = quantityOf(property);
  const lines = drawn.map(({ index, curve, j_g }) =>
    curve.points.map(({ t_c, value, liquid }, i) => {
      const t = temperature.shown(t_c);
      const y = quantity.value({ [property]: value, dhvap_j_g: j_g[i] });
      const text = `${written(y, quantity)} ${quantity.unit}`.trim();
      const state = liquid ? "" : " (may be partly solid)";
      const title = `${curve.sample} at ${fixed(t, 0)} ${temperature.unit}: ${text}${state}`;
      return { t, y, index, liquid, title, colour: seriesColour(index) };
    }),
  );
  const points = lines.flat();
  const ends = lines.flatMap((line) => [line[0].title, line.at(-1)?.title]);
  const label = basis === "acids" ? `${quantity.label} of the free acids` : quantity.label;
  const methods = new Set(drawn.map(({ method }) => noteText(method)));
  const line = { x: "t", y: "y", z: "index", stroke: "colour" };
  return {
    name: `${label}, model ${model}`,
    description: `${label} against temperature. ${ends.join("; ")}.`,
    legend: [
      ...drawn.map(({ index, curve }) => ({
        label: curve.sample,
        colour: seriesColour(index),
        shape: /** @type {const} */ ("line"),
      })),
      ...(points.every(({ liquid }) => liquid)
        ? []
        : [{ label: "may be partly solid", shape: /** @type {const} */ ("dashed") }]),
    ],
    caption: [
      `By ${[...methods].join(" and ")}.`,
      property.includes("combustion") && ` It is defined at ${temperature.exact(25)}.`,
    ],
    plot: () => ({
      marginLeft: 72,
      x: { label: `Temperature, ${temperature.unit}` },
      y: {
        label: quantity.unit ? `${label}, ${quantity.unit}` : label,
        grid: true,
        nice: !logarithmic,
        ...(logarithmic ? logAxis(points.map(({ y }) => y ?? 1)) : { ticks: 6, tickFormat: "~f" }),
      },
      color: { type: "identity" },
      marks: [
        Plot.line(points, { ...line, strokeWidth: 1.25, strokeDasharray: "4 3" }),
        Plot.line(
          points.filter(({ liquid }) => liquid),
          { ...line, strokeWidth: 2 },
        ),
        Plot.tip(points, Plot.pointer({ x: "t", y: "y", title: "title" })),
      ],
    }),
  };
}

/** Ticks at 1, 2 and 5 over a few powers of ten, and at every other power over many. @param {number[]} values */
function logAxis(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const powers = Array.from({ length: high - low + 1 }, (_, i) => low + i);
  const ticks = powers
    .filter((power) => powers.length <= 9 || power % 2 === 0)
    .flatMap((power) => (powers.length <= 4 ? [1, 2, 5] : [1]).map((x) => Number(`${x}e${power}`)))
    .filter((tick) => tick >= least && tick <= most);
  return {
    type: /** @type {const} */ ("log"),
    ticks,
    tickFormat: (/** @type {number} */ tick) => toDigits(tick, 1).replace(/^1\s×\s/, ""),
  };
}
