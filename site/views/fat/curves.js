// The panel of curves: the chart, the caveats that bear on its shape, and its numbers.

import { displayChoice } from "../../ui/address-controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { disclosure } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { curvesTable, heatChart, linesOf, solidsChart } from "./charts.js";
import { chartNotes } from "./notes.js";

/**
 * @param {import("../../state/address.js").Address} address
 * @param {import("../../ui/dom.js").Child} actions
 */
export function createCurves(address, actions) {
  /** @type {import("./charts.js").Line[]} */
  let lines = [];
  /** @type {import("./types.js").Points[]} */
  let own = [];
  let drawn = "";
  const plotted = displayChoice(address, "plot", {
    label: "Quantity plotted",
    choices: { sfc: "Solids", heat: "Heat" },
  });
  const figure = createFigure({ title: "Melting curves", actions: [plotted.element, actions] });
  const [caveats, table] = [h("div"), h("div")];
  figure.element.append(caveats, disclosure("The curves in numbers", table));

  function draw() {
    drawn = plotted.get();
    plotted.update();
    if (lines.length) figure.draw(drawn === "heat" ? heatChart(lines) : solidsChart(lines, own));
  }
  return {
    element: figure.element,
    update: () => plotted.get() !== drawn && draw(),
    /** @param {import("./types.js").Result[][]} fats @param {number} samples */
    show(fats, samples) {
      lines = linesOf(fats, samples);
      fill(caveats, noteList(chartNotes(fats.flat())));
      fill(table, curvesTable(lines));
      draw();
    },
    /** @param {import("./types.js").Points[]} points */
    setPoints(points) {
      own = points;
      draw();
    },
  };
}
