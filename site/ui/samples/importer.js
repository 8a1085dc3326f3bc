// The editor's box for a pasted or dropped table, whose samples join the list.

import { button } from "../controls.js";
import { fill, h } from "../dom.js";
import { fileInput } from "../file-input.js";
import { counted } from "../format.js";
import { errorMessage, infoMessage } from "../messages.js";

/**
 * @typedef {import("./spec.js").Spec} Spec
 * @typedef {{text: string, can_go_on: boolean}} Failure
 * @typedef {{samples: Spec[], failures: Failure[], lines: string[],
 *   notes: import("../messages.js").Note[]}} Imported
 */

const FAILURES_LISTED = 5;
const GO_ON = "Compute without the parts left out";

/**
 * @param {(samples: Spec[], isSameTable: boolean) => string} onSamples Takes them in place of the
 *   last table's, and says if any found no room.
 * @param {boolean} usesSn2
 */
export function createImporter(onSamples, usesSn2) {
  const missing = h("div", { class: "stack" });
  /** The table whose samples are in the list. @type {unknown} */
  let source;
  const input = fileInput({
    label: "Or paste a table",
    hint: "Fatty acids or TAGs; one sample or several.",
    placeholder: "C16:0\t12.0\nC18:1\t75.0\nC18:2\t13.0",
    rows: 3,
    readAs: "samples",
    onChange(upload) {
      job.clear();
      fill(missing);
      if (upload) job.run("importing.imported", { upload, uses_sn2: usesSn2 });
    },
  });
  const job = input.createJob({
    label: "Reading the table",
    /** @param {Imported} table */
    render(table) {
      const noRoom = onSamples(table.samples, source === input.get()?.data);
      source = input.get()?.data;
      input.explain(table.lines, table.notes);
      const goOn = () => input.answer("allow_left_out", "yes", GO_ON);
      fill(missing, failureMessage(table.failures, goOn), noRoom !== "" && infoMessage(noRoom));
    },
    // Samples from roles that the user has just changed must not stay on show.
    onRefusal: () => source === input.get()?.data && onSamples([], true),
  });
  job.element.after(missing);
  return input.element;
}

/** @param {Failure[]} failures @param {() => void} onGoOn */
function failureMessage(failures, onGoOn) {
  if (failures.length === 0) return null;
  const lines = failures.slice(0, FAILURES_LISTED).map(({ text }) => text);
  const more = failures.length - lines.length;
  if (more > 0) lines.push(`And ${counted(more, "other")}. “tpc read” lists more.`);
  const canGoOn = failures.some(({ can_go_on }) => can_go_on);
  return errorMessage(lines.join("\n"), canGoOn && button(GO_ON, onGoOn));
}
