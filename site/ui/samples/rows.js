// One sample's rows as boxes to type in. A blank row always waits at the end.

import { button, checkbox, VERBATIM } from "../controls.js";
import { fill, h, uniqueId } from "../dom.js";
import { fixed, parseNumber } from "../format.js";
import { createJob } from "../job.js";
import { CELLS } from "./spec.js";

const HEADINGS = ["Acid or TAG", "Mass %", "sn-2 %"];
const SN2 = 2;

/**
 * @param {object} options
 * @param {boolean} options.offerSn2 Without it, only a sample that has sn-2 amounts shows them.
 * @param {(rows: string[][]) => void} options.onChange
 */
export function createRows({ offerSn2, onChange }) {
  const [body, totals] = [h("tbody"), h("tr")];
  const headings = HEADINGS.map((text) => h("th", { scope: "col" }, text));
  const head = h("tr", {}, headings, h("td"));
  const table = h(
    "table",
    { class: "sample-rows" },
    h("thead", {}, head),
    body,
    h("tfoot", {}, totals),
  );
  const sn2 = checkbox({ label: "sn-2 profile", onChange: toggleSn2 });
  /** @type {string | undefined} */
  let letters;

  const boxes = () => [...body.rows].map((row) => [...row.querySelectorAll("input")]);
  const typed = () => boxes().map((row) => row.map((box) => box.value));
  const readings = createJob({
    /** @param {{text: string, bad: boolean}[]} results */
    render(results) {
      for (const [i, [label]] of boxes().entries()) {
        const { text = "", bad = false } = results[i] ?? {};
        label.setAttribute("aria-invalid", String(bad));
        label.nextElementSibling?.replaceChildren(text);
      }
    },
  });

  /** @param {string[]} cells */
  function rowOf(cells) {
    const inputs = cells.map((value, i) =>
      h("input", { type: "text", value, class: i > 0 && "number", ...VERBATIM, oninput: changed }),
    );
    const reading = h("span", { class: "hint", id: uniqueId() });
    inputs[0].setAttribute("aria-describedby", reading.id);
    const row = h(
      "tr",
      {},
      inputs.map((input, i) => h("td", {}, input, i === 0 && reading)),
    );
    const remove = () => {
      row.nextElementSibling?.querySelector("input")?.focus();
      row.remove();
      changed();
    };
    row.append(h("td", {}, button("×", remove, { kind: "quiet" })));
    return row;
  }

  function refresh() {
    if (typed().at(-1)?.some(Boolean) ?? true) body.append(rowOf(Array(CELLS).fill("")));
    for (const [i, row] of boxes().entries()) {
      for (const [j, box] of row.entries()) box.ariaLabel = `${HEADINGS[j]}, row ${i + 1}`;
      body.rows[i].querySelector("button")?.setAttribute("aria-label", `Remove row ${i + 1}`);
    }
    const rows = typed();
    const sum = (/** @type {number} */ column) =>
      rows.reduce((all, row) => all + (parseNumber(row[column]) || 0), 0);
    fill(
      totals,
      h("th", { scope: "row" }, "Total"),
      [1, SN2].map((column) => h("td", {}, fixed(sum(column), 1))),
      h("td"),
    );
    readings.run("samples.readings", { labels: rows.map(([label]) => label), letters });
  }

  function changed() {
    refresh();
    onChange(typed());
  }

  /** @param {boolean} shown */
  function showSn2(shown) {
    sn2.set(shown);
    table.classList.toggle("with-sn2", shown);
  }

  /** Hidden amounts must not count, so switching off empties them. @param {boolean} shown */
  function toggleSn2(shown) {
    showSn2(shown);
    if (shown || !typed().some((row) => row[SN2])) return;
    for (const row of boxes()) row[SN2].value = "";
    changed();
  }

  return {
    element: h("div", { class: "stack" }, table, sn2.element),
    /** @param {import("./spec.js").Spec} spec */
    show({ rows = [], options }) {
      letters = options?.letters;
      fill(body, rows.map(rowOf));
      const hasSn2 = rows.some((row) => row[SN2]);
      showSn2(hasSn2);
      sn2.element.hidden = !offerSn2 && !hasSn2;
      readings.clear();
      refresh();
    },
  };
}
