// The file's own cells, with a button on each column and row that says its role.

import { h } from "../dom.js";

/**
 * @typedef {import("./types.js").Column} Column
 * @typedef {import("./types.js").Part} Part
 * @typedef {import("./types.js").Row} Row
 */

const LONGEST_CELL = 40;

/** The same for a part in every drawing, so that the focus can find it again. @param {Part} part */
export const keyOf = (part) =>
  "number" in part ? `row-${part.number}` : `column-${part.block}-${part.place}`;

/**
 * @param {import("./types.js").Shown} shown @param {Part | undefined} chosen
 * @param {(part: Part) => void} onChoose
 */
export function grid({ rows, columns }, chosen, onChoose) {
  const chosenKey = chosen && keyOf(chosen);
  // The rows are one stop for the Tab key, and the arrow keys move among them.
  const stop = rows.find((row) => keyOf(row) === chosenKey) ?? rows[0];

  /** @param {Part} part @param {string} name @param {string} words */
  const mark = (part, name, words) =>
    h(
      "button",
      {
        type: "button",
        class: "mark",
        "data-key": keyOf(part),
        "aria-label": `${"number" in part ? "Row" : "Column"} ${name} ${words}`,
        "aria-expanded": String(keyOf(part) === chosenKey),
        tabindex: "number" in part && part.number !== stop.number && -1,
        onclick: () => onChoose(part),
      },
      h("b", {}, name),
      " ",
      h("span", {}, words),
    );

  /** @param {number} block */
  const roles = (block) =>
    h(
      "tr",
      { class: "roles" },
      h("td"),
      columns[block].map(({ place, letter, role, words, is_doubtful }) =>
        h(
          "th",
          { scope: "col", "data-role": role, class: is_doubtful && "doubtful" },
          mark({ block, place }, letter, words),
        ),
      ),
    );

  /** @param {Row} row */
  function line({ number, cells, role, words, block, name }) {
    const label = name ? `read as ${name}` : words || role;
    // A title or a remark would otherwise set the width of the first column.
    const isProse = cells.length === 1 && (role === "title" || role === "unused");
    return h(
      "tr",
      { "data-role": role },
      h("th", { scope: "row" }, mark({ number }, String(number), label)),
      isProse
        ? h("td", { class: "prose", colspan: columns[block].length, title: cells[0] }, cells[0])
        : columns[block].map((column) => cell(cells[column.place] ?? "", column)),
    );
  }

  const blocks = [...new Set(rows.map(({ block }) => block))];
  return h(
    "table",
    { "aria-label": "The table’s own rows, with their roles", onkeydown: moveAmongRows },
    blocks.map((block) =>
      h("tbody", {}, roles(block), rows.filter((row) => row.block === block).map(line)),
    ),
  );
}

/** @param {string} text @param {Column} column */
function cell(text, { role }) {
  const isLong = text.length > LONGEST_CELL;
  const shown = isLong ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
  return h("td", { "data-role": role, title: isLong && text }, shown);
}

/** @param {KeyboardEvent & {target: HTMLElement, currentTarget: HTMLElement}} event */
function moveAmongRows(event) {
  const marks = /** @type {HTMLElement[]} */ ([
    ...event.currentTarget.querySelectorAll("[scope=row] .mark"),
  ]);
  const from = marks.indexOf(event.target);
  const to = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: marks.length - 1 }[event.key];
  if (from < 0 || to === undefined || !marks[to]) return;
  event.preventDefault();
  marks[from].tabIndex = -1;
  marks[to].tabIndex = 0;
  marks[to].focus();
}
