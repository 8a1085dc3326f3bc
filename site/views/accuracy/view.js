// The Accuracy view: how far each kind of result can be trusted, on published data and the user's.

import "./view.css";
import { modelArgument } from "../../state/own-data.js";
import { h } from "../../ui/dom.js";
import { panel, viewHeader, workbench } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";
import { createComparison } from "./comparison.js";
import { createLiterature } from "./literature.js";
import { createMeasurementsInput } from "./measurements-input.js";
import { createOrderMap } from "./order-map.js";
import { createOverview } from "./overview.js";

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const picker = modelPicker(address);
  const input = createMeasurementsInput();
  const [comparison, literature] = [createComparison(address), createLiterature(address)];
  const [overview, map] = [createOverview(), createOrderMap(address)];
  root.append(
    viewHeader(
      "Accuracy",
      "How far the results are from measurement, for triglycerides, fats and oils.",
    ),
    h("div", { class: "stack" }, overview.element),
    h("h2", { class: "section-title" }, "Compare melting models, or test one on your own data"),
    workbench(
      [panel({}, picker.element), panel({}, input)],
      [comparison.element, literature.element, map.element],
    ),
  );
  return function update() {
    const name = address.get("model");
    overview.update();
    picker.update();
    comparison.update(modelArgument(name));
    literature.update(name);
    map.update(modelArgument(name));
  };
}
