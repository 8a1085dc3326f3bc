// The TAG view: a triglyceride in, its melting properties out.

import "./view.css";
import { measurementsArgument, modelArgument, ownMeasurements } from "../../state/own-data.js";
import { siteData } from "../../state/site-data.js";
import { button, segmented } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure, svgButton } from "../../ui/figure.js";
import { createJob } from "../../ui/job.js";
import { disclosure, emptyState, panel } from "../../ui/layout.js";
import { copyButton, exportButtons, saveFile } from "../../ui/save.js";
import { standaloneSvg } from "../../ui/standalone-svg.js";
import { answer, drawingOf } from "./answer.js";
import { gibbsChart, modelsChart } from "./charts.js";
import { asText, measuredValues, modelsTable, working } from "./evidence.js";
import { createInputs } from "./inputs.js";
import { quantitiesOf } from "./quantities.js";

/** @typedef {import("./types.js").Description} Description @typedef {import("../../state/address.js").Address} Address */

/** @type {Description} */
const EXAMPLE = siteData.tag.example;
// "PO" on the way to "POS" is no mistake yet.
const MID_WORD_MS = 600;

/** @param {HTMLElement} root @param {Address} address */
export function mount(root, address) {
  // An empty box has no `tag` in the address, like a first visit, but must stay empty.
  let emptied = false;
  const name = () => address.get("tag") ?? (emptied ? "" : EXAMPLE.result.input);
  const request = () => ({
    name: name(),
    model: modelArgument(address.get("model")),
    letters: address.get("letters"),
    measurements: measurementsArgument(),
  });
  const inputs = createInputs(address, (tag) => {
    emptied = tag === "";
    address.set({ tag }, { typing: true });
  });
  addEventListener("hashchange", () => {
    if (!emptied) return;
    emptied = false;
    if (!root.hidden) update();
  });
  const results = createResults(address, request);
  const job = createJob({
    output: results.element,
    errorDelayMs: MID_WORD_MS,
    onSuggestion: (tag) => address.set({ tag }),
    render(description) {
      inputs.showChains(description.chains);
      results.show(description);
    },
  });
  const empty = emptyState(
    "Name a triglyceride",
    "Use letters, chain codes or a chemical name, or pick an acid for each position.",
    button(`Try ${EXAMPLE.result.input}`, () => address.set({ tag: EXAMPLE.result.input })),
  );
  const title = h("h1", { class: "unseen" }, "Melting properties of a triglyceride");
  root.append(title, inputs.element, job.element, empty, results.element);

  function update() {
    const args = request();
    const isExample = args.name === EXAMPLE.result.input && args.model === EXAMPLE.result.model;
    inputs.show(args.name);
    empty.hidden = args.name.trim() !== "";
    if (!empty.hidden) job.clear();
    else if (isExample && !args.letters && !ownMeasurements.get())
      job.provide("tag.describe", args, EXAMPLE);
    else job.run("tag.describe", args);
  }
  return update;
}

/** @param {Address} address @param {() => Record<string, unknown>} request */
function createResults(address, request) {
  let shown = EXAMPLE;
  const [main, measured, allModels, steps] = [
    h("div", { class: "answer" }),
    ...[1, 2, 3].map(() => h("div", { class: "stack" })),
  ];
  const modelName = h("p", { class: "hint", role: "status" });
  const compared = () => (address.get("compare") === "dh" ? "dh" : "tm");
  const compare = segmented({
    label: "Quantity compared",
    hideLabel: true,
    options: [
      { value: "tm", label: "Tm" },
      { value: "dh", label: "ΔH" },
    ],
    onChange(value) {
      address.set({ compare: value === "tm" ? null : value });
      drawModels();
    },
  });
  const models = createFigure({ title: "Models and measurements", actions: compare.element });
  const gibbs = createFigure({ title: "Which form is stable" });
  function drawModels() {
    compare.set(compared());
    models.draw(modelsChart(shown, quantitiesOf(shown)[compared()]));
  }
  addEventListener("hashchange", drawModels);

  const saveDrawing = () =>
    saveFile(shown.short_name, "svg", standaloneSvg(drawingOf(shown), shown.result.name));
  const actions = h(
    "div",
    { class: "actions" },
    copyButton("Copy result", () => asText(shown, siteData.version)),
    // The link names its model, so it gives the same numbers if the default changes.
    copyButton(
      "Copy link",
      () =>
        new URL(
          address.link({
            tag: shown.result.input,
            model: address.get("model") ?? shown.result.model,
          }),
          location.href,
        ).href,
    ),
    exportButtons(() => ({
      call: "tag.report",
      args: request(),
      name: `${shown.short_name} ${shown.result.model}`,
    })),
    svgButton("Molecule", saveDrawing),
  );
  return {
    element: h(
      "div",
      { class: "stack" },
      panel({}, main, h("footer", {}, modelName, actions)),
      h("div", { class: "columns" }, models.element, gibbs.element),
      panel({ title: "Measured values" }, measured),
      panel(
        {},
        disclosure("Every model in numbers", allModels),
        disclosure("Working and references", steps),
      ),
    ),
    /** @param {Description} description */
    show(description) {
      shown = description;
      fill(main, ...answer(description, otherReadings(description, address)));
      fill(
        modelName,
        h("span", { class: "unseen" }, `${description.result.name}: `),
        "Predicted by model ",
        h("strong", {}, description.result.model),
      );
      fill(measured, measuredValues(description));
      fill(allModels, modelsTable(description));
      fill(steps, working(description));
      drawModels();
      gibbs.draw(gibbsChart(description));
    },
  };
}

/** Buttons for what else the name may mean. @param {Description} description @param {Address} address */
function otherReadings({ letters_open, result }, address) {
  return [
    letters_open && button("Read in common letters", () => address.set({ letters: "common" })),
    ...result.isomers.map((tag) => button(tag, () => address.set({ tag }))),
  ];
}
