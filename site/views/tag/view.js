// The TAG view: a triglyceride in, its melting properties out.

import "./view.css";
import { BLANK } from "../../state/address-values.js";
import { rememberedLetters } from "../../state/letters.js";
import { measurementsArgument, modelArgument, ownMeasurements } from "../../state/own-data.js";
import { siteData } from "../../state/site-data.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { emptyState } from "../../ui/layout.js";
import { createInputs } from "./inputs.js";
import { createResults } from "./results.js";

/** @type {import("./types.js").Description} */
const EXAMPLE = siteData.tag.example;

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const { input: exampleName, model: exampleModel } = EXAMPLE.result;
  const request = () => ({
    name: address.get("tag") ?? exampleName,
    model: modelArgument(address.get("model")),
    letters: address.get("letters"),
    measurements: measurementsArgument(),
    remembered: rememberedLetters.get(),
  });
  const inputs = createInputs(address, (text) =>
    address.set({ tag: text || BLANK }, { typing: true }),
  );
  const results = createResults(address, request);
  const job = createJob({
    output: results.element,
    followsTyping: true,
    onSuggestion: (tag) => address.set({ tag }),
    render(description) {
      inputs.showChains(description.chains);
      results.show(description);
    },
  });
  const empty = emptyState(
    "Name a triglyceride",
    "Use letters, chain codes or a chemical name, or pick an acid for each position.",
    button(`Try ${exampleName}`, () => address.set({ tag: exampleName })),
  );
  const title = h("h1", { class: "unseen" }, "Melting properties of a triglyceride");
  root.append(title, inputs.element, job.element, empty, results.element);

  rememberedLetters.onChange(() => root.hidden || update());
  return update;

  function update() {
    const args = request();
    const isPlain = !args.letters && !ownMeasurements.get();
    inputs.show(args.name === BLANK ? "" : args.name);
    results.update();
    empty.hidden = args.name.trim() !== "";
    if (!empty.hidden) {
      job.clear();
    } else if (isPlain && args.name === exampleName && args.model === exampleModel) {
      job.provide("tag.describe", args, EXAMPLE);
    } else {
      job.run("tag.describe", args);
    }
  }
}
