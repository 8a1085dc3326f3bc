// Every model against the published measurements. Only these derived figures are shipped.

import { link } from "../../state/address.js";
import { siteData } from "../../state/site-data.js";
import { fill, h } from "../../ui/dom.js";
import { quantity } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel, readouts } from "../../ui/layout.js";
import { createTable } from "../../ui/table.js";
import { errorsByClass } from "./errors-table.js";

/**
 * Python's `scores.Score`.
 * @typedef {import("./errors-table.js").Errors} Errors
 * @typedef {{model: string, errors: Errors[], cross_validated_errors: Errors[] | null,
 *   order: {percent: number, total: number}}} Score
 * @typedef {{data: {molecules: number}, folds: number, scores: Score[]}} Literature
 */

/** @param {import("../../state/address.js").Address} address */
export function createLiterature(address) {
  let selected = siteData.default_model;
  /** @type {Literature | undefined} */
  let known;
  const table = createTable({
    label: "Accuracy of each model",
    rowClass: ({ model }) => model === selected && "selected",
  });
  const [headline, method] = [h("div"), h("p", { class: "hint" })];
  const detail = h("div", { class: "stack" });
  const output = panel(
    { title: "Against published measurements" },
    headline,
    table.element,
    method,
    detail,
  );

  /** @param {Literature} literature */
  function render(literature) {
    known = literature;
    const { data, folds, scores } = literature;
    const score = scores.find(({ model }) => model === selected);
    const unseen = score?.cross_validated_errors;
    fill(headline, score && headlineOf(score));
    table.set(columns(address.get("example")), scores);
    fill(
      method,
      `Over the ${data.molecules} triglycerides that Marangoni and Wesdorp (2013) collected. ` +
        "Every model was fitted to some or all of them, so only the unseen errors show " +
        `prediction. Those are from ${folds}-fold cross-validation by molecule, and still a ` +
        "little optimistic, as the models’ forms were chosen on the same data. Ordered is the " +
        `share of ${scores[0].order.total.toLocaleString("en")} common triglycerides whose Tm ` +
        "and ΔH rise α < β′ < β. Zeberg covers even saturated chains only.",
    );
    fill(
      detail,
      unseen && errorsByClass(`Unseen errors of ${selected}, by class and form`, unseen),
      score && errorsByClass(`Fitted errors of ${selected}, by class and form`, score.errors),
    );
  }
  const job = createJob({ output, render });
  return {
    element: [job.element, output],
    /** @param {string} [model] */
    update(model = siteData.default_model) {
      const changed = model !== selected;
      selected = model;
      if (known && changed) render(known);
      job.run("accuracy.literature");
    },
  };
}

/** @param {Score} score */
function headlineOf({ model, errors, cross_validated_errors: unseen, order }) {
  const [whole] = unseen ?? errors;
  const detail = `${model}, ${unseen ? "unseen" : "fitted"}`;
  return readouts([
    { label: "Tm RMSE", value: quantity(whole.tm_rmse_k, 1, "K"), detail },
    { label: "ΔH RMSE", value: quantity(whole.dh_rmse_kj_mol, 1, "kJ/mol"), detail },
    { label: "Ordered", value: quantity(order.percent, 0, "%"), detail: "α < β′ < β" },
  ]);
}

/** @param {string} [example] @returns {import("../../ui/table.js").Column[]} */
const columns = (example) => [
  {
    label: "Model",
    wrap: true,
    value: ({ model }) => model,
    cell: ({ model }) =>
      siteData.models.some(({ name }) => name === model)
        ? h("a", { href: link("accuracy", { model, example }) }, model)
        : model,
  },
  ...[
    { name: "Tm", unit: "K", key: "tm_rmse_k" },
    { name: "ΔH", unit: "kJ/mol", key: "dh_rmse_kj_mol" },
  ].flatMap(({ name, unit, key }) =>
    Object.entries({ fitted: "errors", unseen: "cross_validated_errors" }).map(([kind, list]) => ({
      label: `${name} ${kind}`,
      unit: `RMSE, ${unit}`,
      decimals: 1,
      value: (/** @type {Record<string, Errors[]>} */ score) => score[list]?.[0][key],
    })),
  ),
  { label: "Ordered", unit: "%", decimals: 2, value: ({ order }) => order.percent },
  { label: "Tm values", decimals: 0, value: ({ errors }) => errors[0].tm_count },
];
