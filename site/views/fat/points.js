// The user's own SFC points: measurements to lay over the curves, or a target for a blend.

import { button } from "../../ui/controls.js";
import { fileInput } from "../../ui/file-input.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";

/** @typedef {import("./types.js").Points} Points */

const EXAMPLE = "T (°C),Example target\n10,45\n20,25\n25,17\n30,11\n35,5\n40,0";

/** @param {(curves: Points[]) => void} onChange */
export function createPoints(onChange) {
  const input = fileInput({
    label: "Temperature and SFC, %",
    hint: "Measured values or a target, a column for each curve. In °C, unless headed T (K). Not part of a link.",
    placeholder: "10  45\n20  25\n30  11",
    rows: 4,
    keepAs: "fat-points",
    onChange(upload) {
      onChange([]);
      job.clear();
      if (upload) job.run("fat.points", { upload });
    },
  });
  const job = createJob({
    label: "Reading",
    followsTyping: true,
    onAnswer: input.answer,
    /** @param {{curves: Points[], summary: {lines: string[]}}} table */
    render({ curves, summary }) {
      input.explain(summary.lines);
      onChange(curves);
    },
  });
  const actions = button("Example", () => input.load(EXAMPLE), { kind: "quiet" });
  return panel({ title: "Your points", actions }, input.element, job.element);
}
