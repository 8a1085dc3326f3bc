// The Recipe view: the user's own fats, a target and limits in; blends that meet them out.

import "./view.css";
import { myFats } from "../../state/my-fats.js";
import { siteData } from "../../state/site-data.js";
import { copyLinkButton, resetting } from "../../ui/address-controls.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { panel, viewHeader, workbench } from "../../ui/layout.js";
import { sampleState } from "../../ui/samples/spec.js";
import { exportButtons } from "../../ui/save.js";
import { createCandidates } from "./candidates.js";
import { createLimits, LIMIT_KEYS, limitsIn } from "./limits.js";
import { createOwnFats } from "./own-fats.js";
import { createResults } from "./results.js";
import { createTarget, targetIn } from "./target.js";

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const candidates = createCandidates(address);
  const [target, limits] = [createTarget(address), createLimits(address)];
  const args = () => ({
    request: { candidates: candidates.request(), target: targetIn(address), ...limitsIn(address) },
  });
  const results = createResults([
    copyLinkButton(address, () => ({
      ...sampleState(candidates.specs()),
      target: targetIn(address),
      tolerance: address.get("tolerance") ?? limitsIn(address).tolerance,
      model: address.get("model") ?? siteData.default_model,
    })),
    exportButtons(() => ({ call: "recipe.search_report", args: args(), name: "recipe" })),
  ]);
  const job = createJob({
    output: results.element,
    label: "Searching",
    wayOut: resetting(address, "Reset the limits", LIMIT_KEYS),
    render: results.show,
  });
  let asked = "";
  function search() {
    asked = JSON.stringify(args());
    job.clear();
    job.run("recipe.search", args());
  }
  // A search takes seconds, so it waits to be asked for, unless a link has spelt one out.
  let isLinked = Boolean(address.get("s2") && address.get("target"));

  const start = h("div", { class: "actions" }, button("Find recipes", search, { kind: "primary" }));
  root.append(
    viewHeader(
      "Recipe",
      "Which blends of your fats meet a melting curve, within limits on shares and acids, and at what cost.",
    ),
    workbench(
      [createOwnFats(candidates.offer), candidates.element],
      [
        panel({ title: "Target and limits" }, target.element, limits.element, start),
        job.element,
        results.element,
      ],
    ),
  );

  function update() {
    for (const part of [candidates, target, limits]) part.update();
    if (isLinked) search();
    else if (JSON.stringify(args()) !== asked) job.clear();
    isLinked = false;
  }
  myFats.onChange(update);
  return update;
}
