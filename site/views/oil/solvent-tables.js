// The ranked solvents and blends. Choosing a row marks it in the Hansen plot.

import { temperature } from "../../state/units.js";
import { h } from "../../ui/dom.js";
import { fixed, NO_VALUE } from "../../ui/format.js";
import { caveatMark, noteList, textOf } from "../../ui/messages.js";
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
    label: "Solvents, nearest first",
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
    "notes" in row && caveatMark(textOf(row.notes)),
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
      table.set([name, ...columnsOf(ranking, list)], ranking[list]);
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

/** @param {Ranking} ranking @param {keyof typeof LISTS} list @returns {Column[]} */
function columnsOf({ radius_mpa05 }, list) {
  const single = list === "solvents";
  /** @type {(Column | false)[]} */
  const columns = [
    { label: "Ra", unit: "MPa½", decimals: 1, value: (row) => row.distance_mpa05 },
    radius_mpa05 !== null && { label: "RED", decimals: 2, value: (row) => row.red },
    !single && {
      label: "From hexane",
      unit: "MPa½",
      decimals: 1,
      value: (row) => row.distance_from_hexane_mpa05,
    },
    single && {
      label: "Boils at",
      unit: temperature.unit,
      decimals: 0,
      value: (row) => temperature.shown(row.bp_c),
    },
    { label: "CHEM21", value: (row) => row.chem21, cell: (row) => row.chem21 ?? NO_VALUE },
    { label: "ICH", decimals: 0, value: (row) => row.ich_class },
    single && {
      label: "Edible fats",
      value: (row) => (row.food === null ? "unknown" : row.food ? "listed" : "not listed"),
    },
    ...["d", "p", "h"].map((axis) => ({
      label: `δ${axis}`,
      unit: "MPa½",
      decimals: 1,
      value: (/** @type {any} */ row) => row.hansen_mpa05[axis],
    })),
  ];
  return columns.filter((column) => column !== false);
}

/** What the table has no room for. @param {Solvent} solvent */
export const solventDetails = ({ name, cas, food_use, source, notes, distance_mpa05 }) => [
  h(
    "p",
    { class: "hint" },
    h("strong", {}, name),
    cas && ` (CAS ${cas})`,
    `, at ${fixed(distance_mpa05, 1)} MPa½. Hansen values: ${source}. `,
    food_use ? `Food use: ${food_use}.` : "Its status for food is unknown here.",
  ),
  noteList(notes),
];
