// A table that Python has laid out, under its title.

import { h } from "../../ui/dom.js";
import { plainTable, reportColumns } from "../../ui/table.js";

/** @param {import("./types.js").Table} table */
export const titledTable = ({ title, columns, rows }) => [
  h("p", { class: "label" }, title),
  plainTable(title, reportColumns(columns), rows),
];
