// The panel of curves: the chart, its numbers and, where there are several, their warnings.

import { displayChoice } from "../../ui/address-controls.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { disclosure } from "../../ui/layout.js";
import { infoMessage, noteList } from "../../ui/messages.js";
import { createTable } from "../../ui/table.js";
import { curveColumns, heatChart, solidsChart } from "./charts.js";
import { isWarning, led, warningsOf } from "./lines.js";
import { widerSpan } from "./settings.js";

/** @typedef {import("./lines.js").Line} Line */

/**
 * @param {import("../../state/address.js").Address} address
 * @param {import("../../ui/dom.js").Child} actions
 */
export function createCurves(address, actions) {
  /** @type {Line[]} */
  let lines = [];
  const plotted = displayChoice(address, "plot", {
    label: "Quantity plotted",
    choices: { sfc: "Solids", flow: "Heat flow", heat: "Heat" },
  });
  const figure = createFigure({ title: "Melting curves", actions: [plotted.element, actions] });
  const [outside, warnings] = [h("div"), h("div")];
  const table = createTable({ label: "The curves by temperature", sortable: false });
  const numbers = disclosure("The curves in numbers", table.element);
  numbers.addEventListener("toggle", tabulate);
  figure.element.append(outside, warnings, numbers);
  figure.element.classList.add("curves");

  function tabulate() {
    if (!numbers.open || !lines.length) return;
    table.set(curveColumns(lines, plotted.get()), [...lines[0].result.curve.keys()]);
  }
  return {
    element: figure.element,
    showsSolids: () => plotted.get() === "sfc",
    /**
     * @param {Line[]} all @param {Line} inDetail @param {import("./types.js").OwnPoints} own
     * @param {import("./charts.js").Provisional} [provisional]
     */
    show(all, inDetail, own, provisional) {
      lines = all;
      plotted.update();
      const what = plotted.get();
      figure.draw(
        what === "sfc"
          ? solidsChart(lines, inDetail, own.curves, provisional)
          : heatChart(lines, what),
      );
      if (provisional) return;
      const wider = widerSpan(inDetail.result);
      const widen = button("Show where it melts", () => wider && address.set(wider));
      const text = `${inDetail.result.sample} melts outside these temperatures.`;
      fill(outside, wider && infoMessage(text, widen));
      const doubts = own.notes.filter(isWarning).map((note) => led("Your points", note));
      fill(warnings, noteList([...(lines.length > 1 ? warningsOf(lines) : []), ...doubts]));
      tabulate();
    },
  };
}
