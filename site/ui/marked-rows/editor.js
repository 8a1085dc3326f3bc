// A table's first rows with their roles, which a click changes. It is loaded when first needed.

import "./editor.css";
import { call } from "../../python/client.js";
import { InputError, QuestionError } from "../../python/errors.js";
import { button } from "../controls.js";
import { fill, h } from "../dom.js";
import { readFile } from "../file-input.js";
import { counted } from "../format.js";
import { createJob } from "../job.js";
import { disclosure } from "../layout.js";
import { errorMessage } from "../messages.js";
import { saveFile } from "../save.js";
import { control, roleChoices } from "./choices.js";
import { grid, keyOf } from "./grid.js";

/**
 * @typedef {import("./types.js").Part} Part
 * @typedef {import("./types.js").Shown} Shown
 */

const FIRST_SHOWN = 40;
const MORE_TIMES = 5;
// A table of more columns than this needs more room than the inputs have.
const NARROW_COLUMNS = 2;
const OWN_ROLES = "Roles as you marked them";

/**
 * @param {object} options
 * @param {import("./types.js").ReadAs} options.readAs
 * @param {(option: string, value: unknown, label: string) => void} options.onAnswer
 * @param {(layout: unknown, fileName: string) => void} options.onLayoutFile
 * @param {(isRead: boolean) => void} options.onShown Is told whether the roles give a result.
 */
export function createMarkedRows({ readAs, onAnswer, onLayoutFile, onShown }) {
  /** @type {import("../file-input.js").Upload} */
  let upload;
  /** @type {Shown} */
  let shown;
  /** @type {Part | undefined} */
  let chosen;
  let [most, label, layoutName] = [FIRST_SHOWN, OWN_ROLES, ""];

  const cells = h("div", { class: "cells" });
  const [choices, more, unopened] = [h("div"), h("div", { class: "actions" }), h("div")];
  const settings = h("div", { class: "fields" });
  const outcome = h("p", { class: "hint", role: "status" });
  const accept = button("Read it as marked", () => onAnswer("layout", shown.layout, OWN_ROLES));
  const save = button("Save the layout", () =>
    saveFile(`${upload.name.replace(/\.\w+$/, "") || "table"} layout`, "json", shown.file),
  );
  // Outside the page, so that the table's own chooser stays the only one in a file input.
  const chooser = h("input", {
    type: "file",
    accept: ".json,application/json",
    onchange: loadLayout,
  });
  const load = button("Load a layout", () => chooser.click());
  const changing = createJob({
    label: "Changing the role",
    render({ option, value }) {
      // The next click may come before the rows are marked again, and must build on this one.
      if (option === "layout") shown.layout = value;
      onAnswer(option, value, option === "name_column" ? `Names in column ${value}` : label);
    },
  });
  const loading = createJob({
    label: "Reading the layout",
    render: ({ value }) => onLayoutFile(value, layoutName),
  });
  const output = h(
    "div",
    { class: "stack" },
    h("p", { class: "hint" }, "Choose a column or a row to change its role."),
    cells,
    more,
    choices,
    changing.element,
    outcome,
    disclosure("Settings for the whole table", settings),
    h("div", { class: "actions" }, accept, save, load),
    unopened,
    loading.element,
  );
  const marking = createJob({
    output,
    label: "Marking the rows",
    // Why a file cannot even be opened is told by the job that reads it.
    perform: (...request) =>
      call(...request).catch((error) => {
        if (!(error instanceof InputError || error instanceof QuestionError)) throw error;
      }),
    /** @param {Shown | undefined} result */
    render(result) {
      output.hidden = !result;
      if (!result || result === shown) return;
      shown = result;
      draw();
      onShown(shown.is_read);
    },
  });
  const element = h("div", { class: "marked-rows" }, output, marking.element);

  /** @param {string} name @param {Record<string, unknown>} args */
  function change(name, args, words = OWN_ROLES) {
    label = words;
    changing.clear();
    changing.run(`layouts.${name}`, { layout: shown.layout, ...args });
  }

  function loadLayout() {
    const file = chooser.files?.[0];
    if (!file) return;
    // So that the same file can be chosen again after an edit.
    chooser.value = "";
    layoutName = file.name;
    loading.clear();
    fill(unopened);
    readFile(file).then(
      (data) => loading.run("layouts.loaded", { name: file.name, data, read_as: readAs }),
      (error) => fill(unopened, errorMessage(error.message)),
    );
  }

  /** @param {string | undefined} key @param {FocusOptions} [options] */
  function focus(key, options) {
    const target = key && element.querySelector(`[data-key="${key}"]`);
    if (target instanceof HTMLElement) target.focus(options);
  }

  /** A second click on a part puts its choices away. @param {Part} part */
  function choose(part) {
    chosen = chosen && keyOf(chosen) === keyOf(part) ? undefined : part;
    draw();
    const present = choices.querySelector("[aria-pressed=true]") ?? choices.querySelector("button");
    if (present instanceof HTMLElement) present.focus();
    else focus(keyOf(part));
  }

  /** @param {Part} part */
  function choicesFor(part) {
    const onClose = () => choose(part);
    const rows = shown.rows.map(({ number, cells }) => [number, cells]);
    if ("number" in part) {
      const row = shown.rows.find(({ number }) => number === part.number);
      if (!row) return null;
      const name = { key: "name", label: "Read its name as", value: row.name };
      return roleChoices({
        title: `Row ${row.number}`,
        roles: shown.row_roles,
        role: row.role,
        details: shown.rows_have_names && ["data", "other"].includes(row.role) ? [name] : [],
        onChange: ({ role, name }) =>
          change("row_set", { ...part, rows, name, role: name ? "data" : role }),
        onClose,
      });
    }
    const column = shown.columns[part.block]?.[part.place];
    if (!column) return null;
    const is_guess = !upload.options.layout && !upload.options.name_column;
    return roleChoices({
      title: `Column ${column.letter}`,
      roles: shown.column_roles,
      role: column.role,
      details: column.details,
      onChange: (changes) => change("column_set", { ...part, rows, is_guess, ...changes }),
      onClose,
    });
  }

  /** @param {number} count @param {string} noun */
  const moreButton = (count, noun) =>
    count > 0 &&
    button(
      `Show more (${counted(count, noun)} hidden)`,
      () => {
        most *= MORE_TIMES;
        show(upload);
      },
      { kind: "quiet" },
    );

  function draw() {
    const focused = element.querySelector(":focus")?.getAttribute("data-key") ?? undefined;
    const width = Math.max(...Object.values(shown.columns).map(({ length }) => length));
    element.classList.toggle("wide", width > NARROW_COLUMNS);
    fill(cells, grid(shown, chosen, choose));
    fill(more, moreButton(shown.more_rows, "row"), moreButton(shown.more_columns, "column"));
    fill(choices, chosen && choicesFor(chosen));
    fill(
      settings,
      shown.settings.map((field) =>
        control(field, (value, words) => {
          const isOfLayout = ["kind", "fractions"].includes(field.key);
          change("table_set", { key: field.key, value }, isOfLayout ? OWN_ROLES : words);
        }),
      ),
    );
    outcome.textContent = outcomeOf(shown, readAs);
    accept.hidden = !shown.is_asked || "layout" in upload.options;
    focus(focused, { preventScroll: true });
  }

  /** @param {import("../file-input.js").Upload} table @param {boolean} [afresh] */
  function show(table, afresh) {
    if (afresh || table.data !== upload?.data) {
      [chosen, most] = [undefined, FIRST_SHOWN];
      for (const job of [marking, changing, loading]) job.clear();
    }
    upload = table;
    marking.run("layouts.shown", { upload, read_as: readAs, most });
  }
  return { element, show };
}

const NAMES_LISTED = 6;

/** Stands beside the roles, since on a phone the result is out of sight. @param {Shown} shown @param {string} readAs */
function outcomeOf({ is_read, names }, readAs) {
  if (!is_read) return "With these roles there is no result yet.";
  if (names.length === 0) return "";
  const listed = names.slice(0, NAMES_LISTED).map((name) => `“${name}”`);
  if (names.length > NAMES_LISTED) listed.push("…");
  return `These roles give ${counted(names.length, readAs === "curves" ? "curve" : "sample")}: ${listed.join(", ")}`;
}
