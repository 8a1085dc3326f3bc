// The Fat view: fats and their blends in; solid fat content and triglycerides out.

import "./view.css";
import { modelArgument } from "../../state/own-data.js";
import { button, segmented } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { createJob } from "../../ui/job.js";
import { disclosure, viewHeader, workbench } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { createSampleEditor } from "../../ui/samples/editor.js";
import { copyButton, exportButtons } from "../../ui/save.js";
import { createBlender, sharesIn } from "./blend.js";
import { curvesTable, heatChart, linesOf, solidsChart } from "./charts.js";
import { createDetails, fractionsAt } from "./details.js";
import { createPoints } from "./points.js";
import {
  createSettings,
  createTreatment,
  formsIn,
  SETTING_KEYS,
  spanIn,
  treatedName,
} from "./settings.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {import("./types.js").Result} Result
 */

const RESETTABLE = [...SETTING_KEYS, "blend"];

/** @param {HTMLElement} root @param {Address} address */
export function mount(root, address) {
  const editor = createSampleEditor({ address, example: ["palm"], sn2: true, most: 6 });
  const recipe = () => ({
    samples: editor.samples(),
    blend: sharesIn(address, editor.samples().length),
    interesterify: Boolean(address.get("interesterify")),
    model: modelArgument(address.get("model")),
  });
  const request = () => ({ recipe: recipe(), forms: formsIn(address), span: spanIn(address) });
  const treatment = createTreatment(editor);
  const settings = createSettings(address);
  const details = createDetails(address, editor.selected);
  const curves = createCurves(address, (model) => [
    // The link names its samples and model, so it gives the same numbers if a default changes.
    copyButton("Copy link", () => {
      const state = { ...editor.state(), model: address.get("model") ?? model() };
      return new URL(address.link(state), location.href).href;
    }),
    exportButtons(() => ({
      call: "fat.curves_report",
      args: { ...request(), at: fractionsAt(address) },
      name: "solid fat content",
    })),
  ]);
  const blender = createBlender(address, () => {
    const forms = formsIn(address);
    const form = forms.find((one) => one === (address.get("in") ?? "beta_prime")) ?? forms[0];
    return { recipe: { ...recipe(), blend: null }, form };
  });
  const points = createPoints((own) => {
    curves.setPoints(own);
    blender.setTargets(own);
  });
  const output = h("div", { class: "stack" }, curves.element, details.element);
  const job = createJob({
    output,
    label: "Melting",
    errorDelayMs: 600,
    onAnswer: editor.answer,
    wayOut: () =>
      RESETTABLE.some(address.get)
        ? button("Reset the settings", () =>
            address.set(Object.fromEntries(RESETTABLE.map((key) => [key, null]))),
          )
        : h("span"),
    /** @param {Result[][]} fats */
    render(fats) {
      settings.tick(fats.flat().map(({ form }) => form));
      curves.show(fats, editor.samples().length);
      details.show({ recipe: recipe(), fats });
    },
  });
  editor.element.querySelector("details")?.before(treatment.element);
  editor.element.querySelector("ul")?.after(blender.invitation);
  root.append(
    viewHeader(
      "Solid fat content",
      "How much of a fat or a blend is solid at each temperature, from its fatty acids or its triglycerides.",
    ),
    workbench([editor.element, settings.element, points], [blender.element, job.element, output]),
  );

  return function update() {
    editor.update();
    treatment.update();
    settings.update();
    blender.update(editor.samples().map(treatedName));
    job.run("fat.curves", request());
    if (!output.hidden && !output.ariaBusy) details.show();
  };
}

/** @param {Address} address @param {(model: () => string) => HTMLElement[]} actions */
function createCurves(address, actions) {
  /** @type {import("./charts.js").Line[]} */
  let lines = [];
  /** @type {import("./types.js").Points[]} */
  let own = [];
  const plotted = segmented({
    label: "Quantity plotted",
    hideLabel: true,
    options: [
      { value: "sfc", label: "Solids" },
      { value: "heat", label: "Heat" },
    ],
    onChange(value) {
      address.set({ plot: value === "sfc" ? null : value });
      draw();
    },
  });
  const figure = createFigure({
    title: "Melting curves",
    actions: [plotted.element, actions(() => lines[0].result.model)],
  });
  const [caveat, table] = [h("div"), h("div")];
  figure.element.append(caveat, disclosure("The curves in numbers", table));
  function draw() {
    const showsHeat = address.get("plot") === "heat";
    plotted.set(showsHeat ? "heat" : "sfc");
    if (lines.length) figure.draw(showsHeat ? heatChart(lines) : solidsChart(lines, own));
  }
  addEventListener("hashchange", draw);
  return {
    element: figure.element,
    /** @param {Result[][]} fats @param {number} samples */
    show(fats, samples) {
      lines = linesOf(fats, samples);
      const notes = lines.flatMap(({ result }) =>
        result.notes.filter((n) => n.code === "equilibrium"),
      );
      // The note of a form other than β′ says all that β′'s does, and more.
      fill(caveat, noteList(notes.sort((a, b) => b.text.length - a.text.length).slice(0, 1)));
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
