// Getting results out of the page: downloads and the clipboard.

import { callForFile } from "../python/client.js";
import { button } from "./controls.js";
import { h } from "./dom.js";
import { createJob } from "./job.js";

/** @typedef {import("../python/client.js").Format} Format */

// Without it, Excel reads a CSV file as Windows-1252.
const BYTE_ORDER_MARK = "\ufeff";
const FEEDBACK_MS = 2000;

/** @param {string} stem Any text. @param {string} extension @param {BlobPart[]} parts */
export function saveFile(stem, extension, ...parts) {
  const name =
    stem
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 80) || "tpc";
  const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  h("a", { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * CSV, XLSX and JSON buttons for a Python function that returns a Report.
 * @param {() => {call: string, args: Record<string, unknown>, name: string}} request
 *   Asked at each click; `name` is the file's, without the extension.
 * @param {Format[]} [formats]
 */
export function exportButtons(request, formats = ["csv", "xlsx", "json"]) {
  const job = createJob({
    label: "Writing the file",
    async perform(call, { args, name, format } = {}, options) {
      const file = await callForFile(call, Object(args), /** @type {Format} */ (format), options);
      return [name, format, format === "csv" ? BYTE_ORDER_MARK : "", file];
    },
    render: ([name, format, ...parts]) => saveFile(name, format, ...parts),
  });
  /** @param {Format} format */
  function download(format) {
    const { call, args, name } = request();
    job.clear();
    job.run(call, { args, name, format });
  }
  const icon = h("span", { class: "icon-download" });
  const buttons = formats.map((format, i) =>
    button([i === 0 && icon, format.toUpperCase()], () => download(format), {
      kind: "quiet",
      title: `Download ${format.toUpperCase()}`,
    }),
  );
  return h("div", { class: "exports" }, buttons, job.element);
}

/** @param {string} label @param {() => string} text Asked at each click. */
export function copyButton(label, text) {
  const element = button(label, copy, { kind: "quiet" });
  element.setAttribute("aria-live", "polite");
  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      element.textContent = "Copied";
    } catch {
      saveFile("tpc", "txt", text());
      element.textContent = "No clipboard: saved as a file";
    }
    setTimeout(() => element.replaceChildren(label), FEEDBACK_MS);
  }
  return element;
}
