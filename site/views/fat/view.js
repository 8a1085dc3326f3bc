// The Fat view: fats and their blends in; solid fat content and triglycerides out.

import "./view.css";
import { modelArgument } from "../../state/own-data.js";
import { siteData } from "../../state/site-data.js";
import { copyLinkButton, resetting } from "../../ui/address-controls.js";
import { h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { viewHeader, workbench } from "../../ui/layout.js";
import { createSampleEditor } from "../../ui/samples/editor.js";
import { exportButtons } from "../../ui/save.js";
import { createBlender, isInteresterified, sharesIn } from "./blend.js";
import { createCurves } from "./curves.js";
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

/** @param {HTMLElement} root @param {Address} address */
export function mount(root, address) {
  const editor = createSampleEditor({ address, example: ["palm"], sn2: true, most: 6 });
  const recipe = () => ({
    samples: editor.samples(),
    blend: sharesIn(address, editor.samples().length),
    interesterify: isInteresterified(address),
    model: modelArgument(address.get("model")),
  });
  const request = () => ({ recipe: recipe(), forms: formsIn(address), span: spanIn(address) });
  const treatment = createTreatment(editor);
  const settings = createSettings(address);
  const details = createDetails(address, editor.selected);
  const curves = createCurves(address, [
    copyLinkButton(address, () => ({
      ...editor.state(),
      model: address.get("model") ?? siteData.default_model,
    })),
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
    followsTyping: true,
    onAnswer: editor.answer,
    wayOut: resetting(address, "Reset the settings", [...SETTING_KEYS, "blend", "interesterify"]),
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
    curves.update();
    blender.update(editor.samples().map(treatedName));
    job.run("fat.curves", request());
    if (!output.hidden && !output.ariaBusy) details.show();
  };
}
