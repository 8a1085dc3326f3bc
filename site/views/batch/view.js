// The Batch view: a file or a pasted list in, a row of melting properties for each TAG out.

import "./view.css";
import { modelArgument } from "../../state/own-data.js";
import { button } from "../../ui/controls.js";
import { fileInput } from "../../ui/file-input.js";
import { emptyState, panel, viewHeader, workbench } from "../../ui/layout.js";
import { modelPicker } from "../../ui/model-picker.js";
import { createResults } from "./results.js";

const EXAMPLE = `TAG,found in
POP,cocoa butter
POS,cocoa butter
SOS,shea butter
OPO,human milk
trilaurin,coconut oil
16:0/16:0/16:0,palm stearin
triolein,olive oil
`;

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  const request = () => ({ upload: input.get(), model: modelArgument(address.get("model")) });
  const input = fileInput({
    label: "Triglycerides",
    hint: "One in each row, with any other columns: CSV, XLSX, or pasted from a spreadsheet.",
    placeholder: "POP\nPOS\ntristearin",
    keepAs: "batch",
    readAs: "tag_list",
    onChange: () => update(),
  });
  const picker = modelPicker(address);
  const results = createResults(address, () => {
    const stem = input.get()?.name.replace(/\.\w+$/, "");
    return { call: "batch.report", args: request(), name: `${stem || "batch"} melting` };
  });
  const job = input.createJob({
    output: results.element,
    label: "Computing",
    render(batch) {
      input.explain(batch.summary.lines, batch.summary.notes);
      results.show(batch);
    },
  });
  const empty = emptyState(
    "Bring a list of triglycerides",
    "Your other columns come through to the result. The file stays on this device.",
    button("Try an example", () => input.load(EXAMPLE)),
  );
  root.append(
    viewHeader("Batch", "Melting points and enthalpies for every row of a table."),
    workbench(panel({}, input.element, picker.element), [job.element, empty, results.element]),
  );

  function update() {
    picker.update();
    empty.hidden = input.get() !== null;
    if (empty.hidden) job.run("batch.compute", request());
    else job.clear();
  }
  return update;
}
