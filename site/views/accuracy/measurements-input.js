// Loading the user's measurements, which stay in this browser until they are forgotten.

import { ownMeasurements } from "../../state/own-data.js";
import { siteData } from "../../state/site-data.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileInput } from "../../ui/file-input.js";
import { counted } from "../../ui/format.js";
import { failureList, infoMessage } from "../../ui/messages.js";

export function createMeasurementsInput() {
  const [kept, failed] = [h("div", { class: "stack" }), h("div")];
  /** The table that the stored measurements came from. @type {unknown} */
  let source;
  const input = fileInput({
    label: "Your measurements",
    hint: "They stay in this browser, and also appear beside the predictions for each triglyceride.",
    placeholder: "tag, form, tm_c, dh_kj_mol\nPOP, beta, 36.7\nSSS, alpha, 55, 110",
    readAs: "measurements",
    onChange(upload) {
      fill(failed);
      if (upload) job.run("accuracy.read", { upload });
      else job.clear();
    },
  });
  const job = input.createJob({
    label: "Reading",
    /**
     * @param {{stored: import("../../state/own-data.js").Measurements, failures: string[],
     *   summary: {lines: string[], notes: import("../../ui/messages.js").Note[]}}} read
     */
    render({ stored, summary, failures }) {
      input.explain(summary.lines, summary.notes);
      fill(failed, failureList(failures, "“tpc validate” lists them all."));
      ownMeasurements.set(stored);
      source = input.get()?.data;
    },
    // Measurements from roles that the user has just changed must not stay on show.
    onRefusal: () => source === input.get()?.data && ownMeasurements.set(null),
  });
  function forget() {
    input.load(null);
    ownMeasurements.set(null);
  }
  ownMeasurements.watch((own) =>
    fill(
      kept,
      own && infoMessage(holding("Kept in this browser", own), button("Forget them", forget)),
      siteData.measurements && infoMessage(holding("Built into this site", siteData.measurements)),
    ),
  );
  return [input.element, failed, kept];
}

/** @param {string} where @param {import("../../state/own-data.js").Measurements} measurements */
const holding = (where, { name, rows }) => `${where}: ${name}, ${counted(rows.length, "row")}.`;
