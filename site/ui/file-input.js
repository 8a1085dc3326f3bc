// A table from the user: dropped, chosen or pasted, with what Python understood of it.

import { siteData } from "../state/site-data.js";
import { stored } from "../state/storage.js";
import { button, field, VERBATIM } from "./controls.js";
import { fill, h } from "./dom.js";
import { counted } from "./format.js";
import { errorMessage } from "./messages.js";

/**
 * What `tpc.web.uploads.opened` takes.
 * @typedef {{name: string, data: Uint8Array | string, options: Record<string, unknown>}} Upload
 */

const TYPING_PAUSE_MS = 300;
// A text box that holds more than this makes the whole page slow.
const LONGEST_SHOWN = 50_000;

/** Opens the browser's file dialogue. @param {string} label @param {(file: File) => void} onFile */
export function fileChooser(label, onFile) {
  const input = h("input", { type: "file", class: "unseen" });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) onFile(file);
    // So that the same file can be chosen again after an edit.
    input.value = "";
  });
  return h("label", { class: "button" }, input, label);
}

/** A file's content. What it throws has a message for the user. @param {File} file */
export async function readFile(file) {
  const limit = siteData.file_limit_mb;
  if (file.size > limit * 1e6) {
    throw new Error(
      `“${file.name}” is over the page’s limit of ${limit} MB. Use the command line.`,
    );
  }
  const content = await file.arrayBuffer().catch(() => {
    throw new Error(`“${file.name}” could not be opened. Is it a folder, or in use?`);
  });
  return new Uint8Array(content);
}

/**
 * @param {import("./controls.js").Labelled & {placeholder?: string, rows?: number, keepAs?: string,
 *   onChange: (upload: Upload | null) => void}} options
 *   With `keepAs`, a name of its own, typed text comes back when the tab is reloaded.
 */
export function fileInput({ placeholder, rows = 5, keepAs, onChange, ...labelled }) {
  const box = h("textarea", { placeholder, rows, wrap: "off", ...VERBATIM });
  const [chosen, problem, understood] = [h("div", { class: "chosen" }), h("div"), h("div")];
  const answered = h("ul", { class: "answers" });
  /** @type {Upload | null} */
  let upload = null;
  /** @type {Map<string, {value: unknown, label: string}>} */
  const answers = new Map();
  let pause = 0;
  const draft = keepAs ? storedDraft(keepAs) : undefined;
  if (draft?.get()) queueMicrotask(() => load(draft.get()));

  /** @param {{name: string, data: Uint8Array | string} | null} source */
  function change(source) {
    clearTimeout(pause);
    const options = Object.fromEntries([...answers].map(([option, { value }]) => [option, value]));
    upload = source && { name: source.name, data: source.data, options };
    fill(
      answered,
      [...answers].map(([option, { label }]) => answerItem(label, () => forget(option))),
    );
    fill(
      chosen,
      source?.name && [
        h("span", {}, source.name),
        button("Remove", () => load(null), { kind: "quiet" }),
      ],
    );
    fill(problem);
    fill(understood);
    draft?.set(box.value);
    onChange(upload);
  }
  /** @param {string} option */
  function forget(option) {
    answers.delete(option);
    change(upload);
  }
  /** Answers belong to one file, so another starts without. @param {Uint8Array | string | null} data */
  function load(data, name = "") {
    answers.clear();
    const isLong = typeof data === "string" && data.length > LONGEST_SHOWN;
    box.value = typeof data === "string" && !isLong ? data : "";
    const pasted = isLong ? `Pasted text, ${counted(data.trim().split("\n").length, "line")}` : "";
    change(data === null ? null : { name: name || pasted, data });
  }
  /** @param {File} file */
  const open = (file) =>
    readFile(file).then(
      (data) => load(data, file.name),
      (error) => fill(problem, errorMessage(error.message)),
    );

  box.addEventListener("input", (event) => {
    const isEdit = event instanceof InputEvent && event.inputType !== "insertFromPaste";
    if (!isEdit || !box.value || upload?.name) answers.clear();
    clearTimeout(pause);
    const source = box.value.trim() ? { name: "", data: box.value } : null;
    pause = setTimeout(() => change(source), TYPING_PAUSE_MS);
  });
  box.addEventListener("paste", (event) => {
    const [text, file] = [event.clipboardData?.getData("text"), event.clipboardData?.files[0]];
    if (text && text.length > LONGEST_SHOWN) load(text);
    else if (!text && file) open(file);
    else return;
    event.preventDefault();
  });

  const choose = h(
    "div",
    { class: "actions" },
    fileChooser("Choose a file", open),
    h("span", { class: "hint drop-hint" }, "or drop one here"),
  );
  const element = h(
    "div",
    { class: "file-input" },
    field(labelled, box),
    choose,
    chosen,
    problem,
    answered,
    understood,
  );
  acceptDrops(element, open, (text) => fill(problem, errorMessage(text)));
  return {
    element,
    get: () => upload,
    /** Put in an example or restored text, as if the user had. */
    load,
    /** Pass this as a job's `onAnswer`. @param {string} option @param {unknown} value @param {string} label */
    answer(option, value, label) {
      answers.set(option, { value, label });
      change(upload);
    },
    /** Show what was understood. @param {string[]} lines Python's `Summary.lines`. */
    explain: (lines) => fill(understood, readingSummary(lines)),
  };
}

/** @param {string} name */
const storedDraft = (name) =>
  stored({
    key: `draft-${name}`,
    version: 1,
    area: "sessionStorage",
    initial: "",
    isValid: (text) => typeof text === "string",
  });

/** @param {string[]} lines */
const readingSummary = (lines) =>
  lines.length > 0 &&
  h(
    "div",
    { class: "understood" },
    h("p", { class: "label" }, "How it was read"),
    h(
      "ul",
      {},
      lines.map((line) => h("li", {}, line)),
    ),
  );

/** @param {string} label @param {() => void} onForget */
const answerItem = (label, onForget) =>
  h(
    "li",
    {},
    h("span", {}, label),
    button("Change", onForget, { kind: "quiet", title: `Change: ${label}` }),
  );

/**
 * @param {HTMLElement} zone @param {(file: File) => void} onFile
 * @param {(text: string) => void} onProblem
 */
function acceptDrops(zone, onFile, onProblem) {
  zone.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("dropping");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    zone.classList.remove("dropping");
    if (files.length > 0) event.preventDefault();
    if (files.length > 1) onProblem("Drop one file at a time.");
    else if (files.length === 1) onFile(files[0]);
  });
}
