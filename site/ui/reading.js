// How a table was read: one quiet line, which opens the marked rows.

import { fill, h } from "./dom.js";
import { errorMessage } from "./messages.js";

/** @typedef {import("./file-input.js").Upload} Upload */

const TITLE = "How it was read";

/** @param {string[]} lines */
const listOf = (lines) =>
  lines.length > 0 &&
  h(
    "ul",
    {},
    lines.map((line) => h("li", {}, line)),
  );

/** For a table of a fixed form, which has no roles to mark. */
export function createPlainReading() {
  const element = h("div", { class: "understood" });
  return {
    element,
    follow: () => fill(element),
    /** @param {string[]} lines */
    explain: (lines) =>
      fill(element, lines.length > 0 && h("p", { class: "label" }, TITLE), listOf(lines)),
    refuse() {},
  };
}

/**
 * Nothing is loaded or computed for the rows until they are opened, or the table is refused.
 * @param {Omit<Parameters<typeof import("./marked-rows/editor.js").createMarkedRows>[0], "onShown">} options
 */
export function createReading(options) {
  const [rows, account] = [h("div"), h("div")];
  const element = h(
    "details",
    { class: "understood disclosure", hidden: true },
    h("summary", {}, TITLE, h("span", { class: "hint" }, ": see or correct it")),
    rows,
    account,
  );
  /** @type {Upload | null} */
  let upload = null;
  /** @type {Promise<{show: (upload: Upload, afresh: boolean) => void}> | undefined} */
  let editor;
  // Rows that opened for a problem close when it has passed, unless the user has turned to them.
  let openedItself = false;
  let isRefused = false;
  element.addEventListener("toggle", () => element.open && showRows());
  for (const type of ["pointerdown", "focusin"]) {
    element.addEventListener(type, () => {
      openedItself = false;
    });
  }

  function open() {
    openedItself ||= !element.open;
    element.hidden = false;
    element.open = true;
  }

  /** @param {boolean} isRead */
  function onShown(isRead) {
    element.hidden = !upload;
    if (isRefused && !isRead) open();
  }

  function showRows() {
    editor ??= import("./marked-rows/editor.js").then(({ createMarkedRows }) => {
      const made = createMarkedRows({ ...options, onShown });
      fill(rows, made.element);
      return made;
    });
    editor.then(
      ({ show }) => upload && show(upload, !element.open),
      () => fill(rows, errorMessage("The rows could not be loaded. Reload the page.")),
    );
  }

  return {
    element,
    /** @param {Upload | null} table */
    follow(table) {
      upload = table;
      isRefused = false;
      fill(account);
      if (!upload) element.open = false;
      element.hidden = !element.open;
      if (element.open) showRows();
    },
    /** @param {string[]} lines @param {import("./messages.js").Note[]} [notes] */
    explain(lines, notes = []) {
      fill(account, listOf(lines));
      element.hidden = false;
      if (notes.some(({ level }) => level === "warning")) open();
      else if (openedItself) element.open = openedItself = false;
    },
    refuse() {
      isRefused = true;
      showRows();
    },
  };
}
