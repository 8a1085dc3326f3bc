// The choice of model, basis and temperature.

import { numberIn } from "../../state/address-values.js";
import { temperature } from "../../state/units.js";
import { temperatureField } from "../../ui/address-controls.js";
import { checkbox, selectField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";

/** @typedef {import("../../state/address.js").Address} Address */

const DEFAULT_MODEL = "best";
const ROOM_C = 25;
const AT_BOILING = "tb";

/** @param {Address} address */
export function createSettings(address) {
  /** @type {{name: string, summary: string}[]} */
  let models = [];
  const get = () => ({
    model: address.get("model") ?? DEFAULT_MODEL,
    basis: address.get("basis") ?? null,
    temperature: numberIn(address, "t"),
  });
  const summary = h("span");
  const model = selectField({
    label: "Model",
    hint: summary,
    options: [],
    onChange: (name) => address.set({ model: name === DEFAULT_MODEL ? null : name }),
  });
  const basis = selectField({
    label: "Basis",
    options: [
      { value: "", label: "Automatic" },
      { value: "triglycerides", label: "Triglycerides" },
      { value: "acids", label: "Free acids" },
    ],
    onChange: (value) => address.set({ basis: value }),
  });
  const degrees = temperatureField(address, "t", { label: "Temperature" });
  const boiling = checkbox({
    label: "Each acid at its boiling point",
    onChange: (checked) => address.set({ t: checked ? AT_BOILING : null }),
  });
  const loading = createJob({
    label: "Loading the models",
    render(all) {
      models = all;
      model.setOptions(
        models.map(({ name }) => ({
          value: name,
          label: name === DEFAULT_MODEL ? `${name} (default)` : name,
        })),
      );
      update();
    },
  });

  function update() {
    const now = get();
    loading.run("oil.models");
    model.set(now.model);
    summary.textContent = models.find(({ name }) => name === now.model)?.summary ?? "";
    basis.set(now.basis ?? "");
    degrees.update();
    degrees.input.disabled = now.temperature === AT_BOILING;
    degrees.input.placeholder = degrees.input.disabled ? "" : String(temperature.shown(ROOM_C));
    boiling.set(degrees.input.disabled);
  }

  const row = h("div", { class: "row" }, basis.element, degrees.element);
  return {
    element: panel({ title: "Conditions" }, row, boiling.element, model.element),
    get,
    update,
  };
}
