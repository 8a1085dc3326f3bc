// The panels below the inputs, and the ways to take their content away.

import { siteData } from "../../state/site-data.js";
import { copyLinkButton, displayChoice } from "../../ui/address-controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure, svgButton } from "../../ui/figure.js";
import { disclosure, panel } from "../../ui/layout.js";
import { copyButton, exportButtons, saveFile } from "../../ui/save.js";
import { standaloneSvg } from "../../ui/standalone-svg.js";
import { answer, drawingOf, provenance } from "./answer.js";
import { gibbsChart, modelsChart } from "./charts.js";
import { asText, measuredValues, modelsTable, working } from "./evidence.js";
import { quantitiesOf } from "./quantities.js";
import { otherReadings } from "./readings.js";

/**
 * @typedef {import("./types.js").Description} Description
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {() => Record<string, unknown>} Request The arguments of `tpc.web.tag.describe`.
 */

/** @param {Address} address @param {Request} request */
export function createResults(address, request) {
  /** @type {Description} */
  let shown = siteData.tag.example;
  const main = h("div", { class: "answer" });
  const source = h("p", { class: "hint", role: "status" });
  const measured = h("div", { class: "stack" });
  const details = [
    onRequest("Every model in numbers", () => modelsTable(shown)),
    onRequest("Working and references", () => working(shown)),
  ];
  const models = createComparison(address);
  const gibbs = createFigure({ title: "Which form is stable" });
  return {
    element: h(
      "div",
      { class: "stack" },
      panel(
        {},
        main,
        h(
          "footer",
          {},
          source,
          takeAway(address, request, () => shown),
        ),
      ),
      h("div", { class: "columns" }, models.element, gibbs.element),
      panel({ title: "Measured values" }, measured),
      panel(
        {},
        details.map(({ element }) => element),
      ),
    ),
    update: () => models.show(shown),
    /** @param {Description} description */
    show(description) {
      shown = description;
      fill(main, answer(description, otherReadings(description, address)));
      fill(source, provenance(description));
      fill(measured, measuredValues(description));
      for (const detail of details) detail.refresh();
      models.show(description);
      gibbs.element.hidden = description.gibbs.length === 0;
      gibbs.draw(gibbsChart(description));
    },
  };
}

/**
 * Detail that is built only while it is open, which keeps typing quick.
 * @param {string} summary @param {() => import("../../ui/dom.js").Child} content
 */
function onRequest(summary, content) {
  const body = h("div", { class: "stack" });
  const element = disclosure(summary, body);
  const refresh = () => fill(body, element.open && content());
  element.addEventListener("toggle", refresh);
  return { element, refresh };
}

/** @param {Address} address */
function createComparison(address) {
  const choice = displayChoice(address, "compare", {
    label: "Quantity compared",
    choices: { tm: "Tm", dh: "ΔH" },
  });
  const figure = createFigure({ title: "All models", actions: choice.element });
  /** @type {{description?: Description, key?: string}} */
  let drawn = {};
  return {
    element: figure.element,
    /** @param {Description} description */
    show(description) {
      const quantity = quantitiesOf(description)[choice.get()];
      if (drawn.description === description && drawn.key === quantity.unit) return;
      drawn = { description, key: quantity.unit };
      choice.update();
      figure.draw(modelsChart(description, quantity));
    },
  };
}

/** @param {Address} address @param {Request} request @param {() => Description} shown */
function takeAway(address, request, shown) {
  function saveDrawing() {
    saveFile(shown().display_name, "svg", standaloneSvg(drawingOf(shown()), shown().result.name));
  }
  const fileName = () => `${shown().display_name} ${shown().result.model}`;
  return h(
    "div",
    { class: "actions" },
    copyButton("Copy result", () => asText(shown(), siteData.version)),
    copyLinkButton(address, () => ({
      tag: shown().result.input,
      letters: shown().letters,
      model: address.get("model") ?? shown().result.model,
    })),
    exportButtons(() => {
      const { name, model, measurements } = request();
      const args = { name, model, measurements, letters: shown().letters };
      return { call: "tag.report", args, name: fileName() };
    }),
    svgButton("Molecule", saveDrawing, "Molecule"),
  );
}
