// The editor's box for a pasted or dropped table, whose samples join the list.

import { h } from "../dom.js";
import { fileInput } from "../file-input.js";
import { createJob } from "../job.js";

/** @typedef {import("./spec.js").Spec} Spec */

/** @param {(samples: Spec[]) => string[]} onSamples Takes them, and says if any found no room. */
export function createImporter(onSamples) {
  const input = fileInput({
    label: "Or paste a table",
    hint: "Fatty acids or TAGs; one sample or several.",
    placeholder: "C16:0\t12.0\nC18:1\t75.0\nC18:2\t13.0",
    rows: 3,
    onChange(upload) {
      job.clear();
      if (upload) job.run("samples.imported", { upload });
    },
  });
  const job = createJob({
    label: "Reading the table",
    onAnswer: input.answer,
    /** @param {{samples: Spec[], lines: string[]}} table */
    render: ({ samples, lines }) => input.explain([...onSamples(samples), ...lines]),
  });
  return h("div", { class: "stack" }, input.element, job.element);
}
