// The Explore view: from a melting range back to the TAGs that melt in it.

import "./view.css";
import { link } from "../../state/address.js";
import { modelArgument, modelName } from "../../state/own-data.js";
import { resetting } from "../../ui/address-controls.js";
import { createJob } from "../../ui/job.js";
import { viewHeader, workbench } from "../../ui/layout.js";
import { createInputs, KEYS, limitsOf } from "./inputs.js";
import { createMatches } from "./matches.js";
import { createSeries } from "./series.js";

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const request = () => ({
    space: {
      acids: address.get("acids") ?? null,
      containing: address.get("containing") ?? null,
      saturation: address.get("saturation") ?? "any",
      form: address.get("form") ?? "beta",
      model: modelArgument(address.get("model")),
    },
    limits: limitsOf(address),
  });
  const linkTo = (/** @type {string} */ tag) => link("tag", { tag, model: address.get("model") });
  const inputs = createInputs(address);
  const matches = createMatches(linkTo, () => ({
    call: "explore.report",
    args: request(),
    name: "matching triglycerides",
  }));
  const series = createSeries(address, linkTo);
  const job = createJob({
    output: matches.element,
    label: "Searching",
    followsTyping: true,
    wayOut: resetting(address, "Start again", KEYS),
    render(found) {
      inputs.showAcids(found.acids);
      matches.show(found, modelName(address.get("model")));
    },
  });
  root.append(
    viewHeader("Explore", "Which triglycerides melt where you need, and with the most heat?"),
    workbench(inputs.element, [job.element, matches.element, series.element]),
  );

  return function update() {
    inputs.update();
    job.run("explore.find", request());
    series.update();
  };
}
