// A table from the user: dropped, chosen or pasted, with what Python understood of it.

import { call } from "../python/client.js";
import { InputError, QuestionError } from "../python/errors.js";
import { siteData } from "../state/site-data.js";
import { stored } from "../state/storage.js";
import { button, field, VERBATIM } from "./controls.js";
import { fill, h } from "./dom.js";
import { counted } from "./format.js";
import { createJob } from "./job.js";
import { errorMessage } from "./messages.js";
import { createPlainReading, createReading } from "./reading.js";

/**
 * What `tpc.web.uploads.opened` takes.
 * @typedef {{name: string, data: Uint8Array | string, options: Record<string, unknown>}} Upload
 */

const TYPING_PAUSE_MS = 300;
// A text box that holds more than this makes the whole page slow.
const LONGEST_SHOWN = 50_000;
// These make another guess, or another grid of cells, so roles that were marked no longer hold.
const GUESS_ANEW = ["sheet", "encoding", "separator", "orientation", "name_column"];
// A layout states these itself, and they would overrule it.
const IN_LAYOUT = ["orientation", "name_column", "column", "amounts"];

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
 *   readAs?: import("./marked-rows/types.js").ReadAs,
 *   onChange: (upload: Upload | null) => void}} options
 *   With `keepAs`, a name of its own, typed text comes back when the tab is reloaded.
 *   With `readAs`, the user can see and correct the role of each column and row.
 */
export function fileInput({ placeholder, rows = 5, keepAs, readAs, onChange, ...labelled }) {
  const box = h("textarea", { placeholder, rows, wrap: "off", ...VERBATIM });
  const [chosen, problem, status] = [h("div", { class: "chosen" }), h("div"), h("div")];
  const reading = readAs
    ? createReading({ readAs, onAnswer: answer, onLayoutFile: keepLayout })
    : createPlainReading();
  const answered = h("ul", { class: "answers" });
  /** @type {Upload | null} */
  let upload = null;
  /** @type {Map<string, {value: unknown, label: string, lasts?: boolean}>} */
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
      [...answers].map(([option, { label }]) => answerItem(option, label, () => forget(option))),
    );
    fill(
      chosen,
      source?.name && [
        h("span", {}, source.name),
        button("Remove", () => load(null), { kind: "quiet" }),
      ],
    );
    fill(problem);
    reading.follow(upload);
    draft?.set(box.value);
    onChange(upload);
  }
  /** @param {string} option */
  function forget(option) {
    answers.delete(option);
    change(upload);
  }
  /** @param {string} option @param {unknown} value @param {string} label */
  function answer(option, value, label) {
    if (GUESS_ANEW.includes(option)) answers.delete("layout");
    if (option === "layout") for (const other of IN_LAYOUT) answers.delete(other);
    answers.set(option, { value, label });
    change(upload);
  }
  /** A layout from a file is meant for many tables. @param {unknown} value @param {string} name */
  function keepLayout(value, name) {
    for (const option of answers.keys()) if (option !== "sheet") answers.delete(option);
    answers.set("layout", { value, label: `Layout: ${name}`, lasts: true });
    change(upload);
  }
  /** Answers belong to one table, so another starts without. */
  function forgetAnswers() {
    for (const [option, { lasts }] of answers) if (!lasts) answers.delete(option);
  }
  /** @param {Uint8Array | string | null} data */
  function load(data, name = "") {
    forgetAnswers();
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
    if (!isEdit || !box.value || upload?.name) forgetAnswers();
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
    status,
    reading.element,
  );
  acceptDrops(element, open, (text) => fill(problem, errorMessage(text)));
  return {
    element,
    get: () => upload,
    /** Put in an example or restored text, as if the user had. */
    load,
    /** Pass this as a job's `onAnswer`. */
    answer,
    /** Show what was understood: Python's `Summary.lines` and, if it has them, its notes. */
    explain: reading.explain,
    /**
     * The job that reads the table. Its refusals and questions open the marked rows, and stand
     * above them unless its element is placed elsewhere.
     * @param {import("./job.js").JobOptions & {onRefusal?: () => void}} options
     */
    createJob({ onRefusal, ...options }) {
      /** @type {typeof call} */
      const perform = (...request) =>
        call(...request).catch((error) => {
          if (error instanceof InputError || error instanceof QuestionError) {
            reading.refuse();
            onRefusal?.();
          }
          throw error;
        });
      const job = createJob({ ...options, onAnswer: answer, perform });
      status.replaceWith(job.element);
      return job;
    },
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

/** @param {string} option @param {string} label @param {() => void} onForget */
function answerItem(option, label, onForget) {
  const words = option === "layout" ? "Guess again" : "Change";
  const undo = button(words, onForget, { kind: "quiet", title: `${words}: ${label}` });
  return h("li", {}, h("span", {}, label), undo);
}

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
