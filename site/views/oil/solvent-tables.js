// The ranked solvents and blends. Choosing a row marks it in the Hansen plot.

import { h } from "../../ui/dom.js";
import { fixed, NO_VALUE } from "../../ui/format.js";
import { caveatMark, noteList, textOf } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { createTable } from "../../ui/table.js";

/**
 * @typedef {import("./types.js").Ranking} Ranking
 * @typedef {import("./types.js").Solvent} Solvent
 * @typedef {import("./types.js").Blend} Blend
 * @typedef {import("../../ui/table.js").Column} Column
 */

/** The ranking's lists, by their keys in it. */
export const LISTS = { solvents: "Single", blends: "Blends", hexane_substitutes: "Like hexane" };

/** @param {{marked: () => string | undefined, onPick: (name: string) => void, onHover: (name?: string) => void}} options */
export function createSolventTable({ marked, onPick, onHover }) {
  const table = createTable({
    label: "Solvents, by verdict, safety and boiling point",
    visibleRows: 10,
    rowClass: ({ name }) => name === marked() && "selected",
    onHover: (row) => onHover(row?.name),
  });
  /** @param {Solvent | Blend} row */
  const nameCell = (row) => [
    h(
      "button",
      {
        type: "button",
        class: "pick",
        "aria-pressed": String(row.name === marked()),
        onclick: () => onPick(row.name),
      },
      row.name,
    ),
    "gas" in row && row.gas && h("span", { class: "hint" }, " (gas)"),
  ];
  return {
    element: table.element,
    /** @param {Ranking} ranking @param {keyof typeof LISTS} list */
    show(ranking, list) {
      const name = {
        label: list === "solvents" ? "Solvent" : "Blend, by volume",
        value: (/** @type {Solvent} */ row) => row.name,
        cell: nameCell,
      };
      table.set([name, ...columnsOf(list)], ranking[list]);
    },
    /** Marks the row without rebuilding it, which would lose the focus, and brings it into sight. */
    mark() {
      for (const pick of table.element.querySelectorAll(".pick")) {
        const [row, isMarked] = [pick.closest("tr"), pick.textContent === marked()];
        pick.setAttribute("aria-pressed", String(isMarked));
        row?.classList.toggle("selected", isMarked);
        if (isMarked && row && pick !== document.activeElement) {
          table.element.scrollTop = row.offsetTop - table.element.clientHeight / 2;
        }
      }
    },
  };
}

/** @param {keyof typeof LISTS} list @returns {Column[]} */
function columnsOf(list) {
  const single = list === "solvents";
  /** @type {(Column | false)[]} */
  const columns = [
    {
      label: "Verdict",
      value: (row) => row.verdict,
      cell: (row) => [
        h("span", { class: `verdict ${row.verdict}` }, row.verdict),
        "notes" in row && caveatMark(textOf(row.notes)),
      ],
    },
    column("RankedSolvent", "red"),
    list === "hexane_substitutes" && column("SolventBlend", "distance_from_hexane_mpa05"),
    { label: "CHEM21", value: (row) => row.chem21, cell: (row) => row.chem21 ?? NO_VALUE },
    column("RankedSolvent", "ich_class"),
    single && {
      label: "EU food list",
      value: (row) => (row.food === null ? NO_VALUE : row.food ? "listed" : "not listed"),
    },
    single && column("RankedSolvent", "bp_c"),
    column("RankedSolvent", "distance_mpa05"),
    ...["d", "p", "h"].map((axis) => column("RankedSolvent", `hansen_${axis}_mpa05`)),
  ];
  return columns.filter((each) => each !== false);
}

/** What the table has no room for. @param {Solvent} solvent */
export const solventDetails = ({ name, cas, food, food_use, source, notes, distance_mpa05 }) => [
  h(
    "p",
    { class: "hint" },
    h("strong", {}, name),
    cas && ` (CAS ${cas})`,
    `, ${fixed(distance_mpa05, 1)} MPa½ from the oil. Hansen values: ${source}. `,
    food_use
      ? `Food use: ${food_use}.`
      : food === false && "It is not on the EU list for extracting fats.",
  ),
  noteList(notes),
];
