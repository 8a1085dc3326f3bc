// A sortable table. A long one holds only the rows in sight, so 100,000 cost no more than 100.

import { fill, h } from "./dom.js";
import { written } from "./format.js";

/**
 * @typedef {import("./dom.js").Child} Child
 *
 * @typedef {object} Column
 * @property {Child} label
 * @property {(row: any) => string | number | null | undefined} value Is shown, and sorted by.
 * @property {string} [unit] Stands under the label.
 * @property {number | null} [decimals] Makes it a column of numbers.
 * @property {number | null} [significant] Digits, shown in place of its decimals.
 * @property {(row: any) => Child} [cell] Shown in place of the value: a link, say.
 * @property {boolean} [wrap] Lets long text wrap, in a table that is short enough to show whole.
 *
 * @typedef {object} TableOptions
 * @property {string} label What the table holds, for a screen reader.
 * @property {boolean} [sortable]
 * @property {(row: any) => string | false | undefined} [rowClass] "selected", "failed" or your own.
 * @property {(row: any | null) => void} [onHover] For linking the rows to a chart.
 * @property {number} [visibleRows] Scroll when there are more rows than this.
 */

const WHOLE_UP_TO = 150;
// As --row-height in styles/table.css.
const ROW_HEIGHT = 34;
const WINDOW_ROWS = 48;
const WINDOW_STEP = 8;
const collator = new Intl.Collator("en", { numeric: true });

/** @param {TableOptions} options */
export function createTable({ label, sortable = true, rowClass, onHover, visibleRows = 16 }) {
  const [head, body] = [h("tr", { "aria-rowindex": 1 }), h("tbody")];
  const table = h("table", {}, h("thead", {}, head), body);
  const element = h(
    "div",
    { class: "table", role: "group", "aria-label": label, tabindex: 0 },
    table,
  );
  /** @type {{columns: Column[], rows: any[], sorted: any[]}} */
  let content = { columns: [], rows: [], sorted: [] };
  let order = { column: -1, sign: 1 };
  let firstShown = -1;
  const isLong = () => content.rows.length > WHOLE_UP_TO;

  function showRows() {
    const { columns, sorted } = content;
    const step = Math.floor(element.scrollTop / ROW_HEIGHT / WINDOW_STEP) - 1;
    const lastStart = Math.max(0, sorted.length - WINDOW_ROWS);
    const first = isLong() ? Math.min(Math.max(0, step * WINDOW_STEP), lastStart) : 0;
    if (first === firstShown) return;
    firstShown = first;
    const inSight = isLong() ? sorted.slice(first, first + WINDOW_ROWS) : sorted;
    const rows = inSight.map((row, i) =>
      h(
        "tr",
        {
          class: rowClass?.(row),
          "aria-rowindex": first + i + 2,
          onpointerenter: () => onHover?.(row),
        },
        columns.map((column) => bodyCell(column, row)),
      ),
    );
    const focused = body.querySelector("tr:focus-within")?.getAttribute("aria-rowindex");
    fill(body, spacer(first), rows, spacer(sorted.length - first - rows.length));
    if (focused) refocus(element, focused);
    if (isLong()) holdWidths(head);
  }

  function refresh() {
    const { columns, rows } = content;
    content.sorted = order.column < 0 ? rows : sortedBy(rows, columns[order.column], order.sign);
    for (const [i, cell] of [...head.children].entries()) {
      cell.ariaSort = i !== order.column ? null : order.sign > 0 ? "ascending" : "descending";
    }
    firstShown = -1;
    showRows();
  }

  /** Rising, falling, then as given. @param {number} column */
  function sort(column) {
    if (column !== order.column) order = { column, sign: 1 };
    else order = order.sign > 0 ? { column, sign: -1 } : { column: -1, sign: 1 };
    element.scrollTop = 0;
    refresh();
  }

  element.addEventListener("scroll", showRows, { passive: true });
  body.addEventListener("pointerleave", () => onHover?.(null));
  return {
    element,
    /** Show other rows. The user's sorting stays while the columns do. @param {Column[]} columns @param {any[]} rows */
    set(columns, rows) {
      if (columns.length !== content.columns.length) order = { column: -1, sign: 1 };
      if (rows.length !== content.rows.length) element.scrollTop = 0;
      content = { columns, rows, sorted: rows };
      fill(
        head,
        columns.map((column, i) => headCell(column, sortable && (() => sort(i)))),
      );
      table.setAttribute("aria-rowcount", String(rows.length + 1));
      element.classList.toggle("long", isLong());
      const scrolls = isLong() || rows.length > visibleRows;
      element.style.maxHeight = scrolls ? `${(Math.min(visibleRows, 24) + 2) * ROW_HEIGHT}px` : "";
      refresh();
    },
  };
}

/** A short table that never changes. @param {string} label @param {Column[]} columns @param {any[]} rows */
export function plainTable(label, columns, rows) {
  const table = createTable({ label, sortable: false, visibleRows: WHOLE_UP_TO });
  table.set(columns, rows);
  return table.element;
}

/**
 * The columns of a Python `Table`, whose rows are arrays.
 * @param {{label: string, unit: string, decimals: number | null}[]} columns @returns {Column[]}
 */
export const reportColumns = (columns) =>
  columns.map(({ label, unit, decimals }, i) => ({
    label,
    unit,
    decimals,
    value: (row) => row[i],
  }));

/** @param {Column} column @param {false | (() => void)} onSort */
function headCell({ label, unit, decimals }, onSort) {
  const text = [
    h("span", { class: "heading" }, label),
    unit && h("span", { class: "unit" }, ` ${unit}`),
  ];
  return h(
    "th",
    { scope: "col", class: decimals != null && "number" },
    onSort ? h("button", { type: "button", onclick: onSort }, text) : text,
  );
}

/** @param {Column} column @param {unknown} row */
function bodyCell({ value, cell, decimals, significant, wrap }, row) {
  const shown = value(row);
  if (decimals != null) {
    const text = typeof shown === "string" ? shown : written(shown, { decimals, significant });
    return h("td", { class: "number" }, cell ? cell(row) : text);
  }
  const title = typeof shown === "string" && shown.length > 40 && shown;
  return h("td", { class: wrap && "wrap", title }, cell ? cell(row) : shown);
}

/**
 * Rows are made anew as the table scrolls, which must not throw a keyboard user out of it.
 * @param {HTMLElement} scroller @param {string} rowIndex
 */
function refocus(scroller, rowIndex) {
  const control = scroller.querySelector(`tbody [aria-rowindex="${rowIndex}"] :is(a, button)`);
  /** @type {HTMLElement} */ (control ?? scroller).focus({ preventScroll: true });
}

/** Stands in for rows that are out of sight. @param {number} rows */
const spacer = (rows) =>
  rows > 0 && h("tr", { "aria-hidden": "true", style: `height: ${rows * ROW_HEIGHT}px` });

/** Keep columns from narrowing as their widest cells scroll away. @param {HTMLTableRowElement} head */
function holdWidths(head) {
  const widths = [...head.cells].map((cell) => cell.offsetWidth);
  const { offsetWidth = 0, parentElement = null } = head.closest("table") ?? {};
  // A table that fits its place is stretched to it, and its widths say nothing about its cells.
  if (offsetWidth <= (parentElement?.clientWidth ?? 0)) return;
  for (const [i, cell] of [...head.cells].entries()) cell.style.minWidth = `${widths[i]}px`;
}

/** Missing values come last either way. @param {any[]} rows @param {Column} column @param {number} sign */
function sortedBy(rows, { value }, sign) {
  const keyed = rows.map((row) => ({ row, key: value(row) }));
  const isMissing = (/** @type {{key: unknown}} */ { key }) => key == null || key === "";
  const present = keyed.filter((entry) => !isMissing(entry));
  present.sort(({ key: a }, { key: b }) =>
    typeof a === "number" && typeof b === "number"
      ? sign * (a - b)
      : sign * collator.compare(String(a), String(b)),
  );
  return present.concat(keyed.filter(isMissing)).map(({ row }) => row);
}
