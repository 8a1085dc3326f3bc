// The Accuracy view: how far each melting model can be trusted, on published data and the user's.

import { modelArgument } from "../../state/own-data.js";
import { panel, viewHeader, workbench } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";
import { createComparison } from "./comparison.js";
import { createLiterature } from "./literature.js";
import { createMeasurementsInput } from "./measurements-input.js";
import { createOrderMap } from "./order-map.js";

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const picker = modelPicker(address);
  const input = createMeasurementsInput();
  const [comparison, literature] = [createComparison(address), createLiterature(address)];
  const map = createOrderMap(address);
  root.append(
    viewHeader("Accuracy", "How close each melting model comes to measurement, yours included."),
    workbench(
      [panel({}, picker.element), panel({}, input)],
      [comparison.element, literature.element, map.element],
    ),
  );
  return function update() {
    const name = address.get("model");
    picker.update();
    comparison.update(modelArgument(name));
    literature.update(name);
    map.update(modelArgument(name));
  };
}
