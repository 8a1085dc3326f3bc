// The Fat view: fats and their blends in; solid fat content and triglycerides out.

import "./view.css";
import { link } from "../../state/address.js";
import { modelArgument } from "../../state/own-data.js";
import { siteData } from "../../state/site-data.js";
import { copyLinkButton, resetting } from "../../ui/address-controls.js";
import { h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { viewHeader, workbench } from "../../ui/layout.js";
import { createSampleEditor } from "../../ui/samples/editor.js";
import { sampleState } from "../../ui/samples/spec.js";
import { exportButtons } from "../../ui/save.js";
import { createAnswer, lineInDetail } from "./answer.js";
import { createBlender, isInteresterified, percentsIn, sharesIn, showsDiagram } from "./blend.js";
import { createCurves } from "./curves.js";
import { createDiagram } from "./diagram.js";
import { linesOf } from "./lines.js";
import { createLiveBlend, curveAt } from "./live.js";
import { createPoints } from "./points.js";
import {
  createSettings,
  detailFormIndex,
  formsIn,
  methodIn,
  SETTING_KEYS,
  spanIn,
} from "./settings.js";
import { createTags, fractionsAt } from "./tags.js";
import { createTreatment, treatedName } from "./treatment.js";

/** @typedef {import("../../state/address.js").Address} Address */

/** @param {HTMLElement} root @param {Address} address */
export function mount(root, address) {
  const editor = createSampleEditor({ address, example: ["palm"], sn2: true, most: 6 });
  const count = () => editor.samples().length;
  const form = () => formsIn(address)[detailFormIndex(address)];
  /** @returns {import("./types.js").Recipe} */
  const recipe = () => ({
    samples: editor.samples(),
    blend: sharesIn(address, count()),
    interesterify: isInteresterified(address),
    method: methodIn(address),
    model: modelArgument(address.get("model")),
  });
  const request = () => ({ recipe: recipe(), forms: formsIn(address), span: spanIn(address) });
  const everyBlend = () => ({
    recipe: { ...recipe(), blend: null },
    form: form(),
    span: spanIn(address),
  });
  const gridRequest = () => ({ ...everyBlend(), ...blender.track() });
  /** All that the samples' own curves depend on. */
  const samplesKey = () =>
    JSON.stringify({ ...request(), recipe: { ...recipe(), blend: null, interesterify: null } });

  /** @type {import("./lines.js").Line[]} */
  let lines = [];
  let keyOfLines = "";
  const treatment = createTreatment(editor);
  const settings = createSettings(address, treatment.placing);
  const points = createPoints(editor, update);
  const blender = createBlender(address, prepareGrid);
  const live = createLiveBlend(() => (output.ariaBusy ? show() : markLive()));
  const diagram = createDiagram(everyBlend);
  const [answer, tags] = [createAnswer(address), createTags(address)];
  const curves = createCurves(address, [
    copyLinkButton(address, () => ({
      ...editor.state(),
      method: methodIn(address),
      model: address.get("model") ?? siteData.default_model,
    })),
    exportButtons(() => ({
      call: "fat.curves_report",
      args: { ...request(), at: fractionsAt(address) },
      name: "solid fat content",
    })),
  ]);
  const output = h("div", { class: "stack results" }, answer.element, curves.element, tags.element);
  const job = createJob({
    output,
    label: "Melting",
    followsTyping: true,
    onAnswer: editor.answer,
    wayOut: resetting(address, "Reset the settings", [...SETTING_KEYS, "blend", "interesterify"]),
    /** @param {import("./types.js").Shown[][]} fats */
    render(fats) {
      // A change of units renders the last result again, even while a newer one is on its way.
      if (!output.ariaBusy) [lines, keyOfLines] = [linesOf(fats, count()), samplesKey()];
      show();
    },
  });

  function markLive() {
    blender.element.toggleAttribute("data-live", Boolean(live.gridFor(gridRequest())));
  }

  /** The samples' own curves come first: the grid would hold them up. */
  function prepareGrid() {
    live.prepare(count() > 1 && keyOfLines === samplesKey() ? gridRequest() : null);
    markLive();
  }

  /** The blend as the grid has it, if only the blend's exact curve is awaited. */
  function provisionalCurve() {
    const grid = live.gridFor(gridRequest());
    const share = percentsIn(address, count())[blender.track().moved];
    const isAwaited = output.ariaBusy && keyOfLines === samplesKey() && curves.showsSolids();
    return grid && isAwaited && share >= 0 && share <= 100 ? curveAt(grid, share) : undefined;
  }

  function show() {
    prepareGrid();
    const provisional = provisionalCurve();
    const isCurrent = !output.hidden && !output.ariaBusy;
    const line = lineInDetail(address, lines, editor.selected());
    output.classList.toggle("provisional", Boolean(provisional));
    if (provisional || isCurrent) curves.show(lines, line, points.own(), provisional);

    const own = lines.find(
      ({ fat, formIndex }) => fat === editor.selected() && formIndex === line.formIndex,
    );
    const selected = keyOfLines === samplesKey() ? own : undefined;
    treatment.show(selected);
    points.show(selected, formsIn(address).length);
    if (!isCurrent) return;
    answer.show(lines, line);
    tags.show(recipe(), line);
    // One fat's answer is its figures. That of several is their chart, next to the sliders.
    const first = lines.length === 1 ? answer.element : curves.element;
    if (output.firstChild !== first) output.prepend(first);
  }

  /** The same fats and settings in the Recipe view, with the user's points as its target. */
  function recipeLink() {
    const pairs = points.chosen()?.points.map((pair) => pair.map((x) => Number(x.toFixed(2))));
    const target = pairs?.map((pair) => pair.join(":")).join(",");
    const kept = ["interesterify", "method", "model"].map((key) => [key, address.get(key)]);
    const state = { ...sampleState(editor.samples()), target, form: form() };
    return { href: link("recipe", { ...state, ...Object.fromEntries(kept) }), hasTarget: !!target };
  }

  function update() {
    for (const part of [editor, treatment, points]) part.update();
    settings.update(Boolean(editor.samples()[editor.selected()].options?.place));
    blender.update(editor.samples().map(treatedName), recipeLink());
    job.run("fat.curves", request());
    diagram.update(showsDiagram(address, count()), percentsIn(address, count())[1]);
    show();
  }

  editor.element.querySelector("details")?.before(treatment.element);
  editor.element.querySelector("ul")?.after(blender.invitation);
  root.append(
    viewHeader(
      "Solid fat content",
      "How much of a fat or a blend is solid at each temperature, from its fatty acids or its triglycerides.",
    ),
    workbench(
      [editor.element, points.element, settings.element],
      [blender.element, diagram.elements, job.element, output],
    ),
  );
  return update;
}
