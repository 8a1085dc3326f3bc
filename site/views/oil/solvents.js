// The solvent half of the view: filters, the ranked table and the Hansen plot, linked together.

import { displayChoice, resetting } from "../../ui/address-controls.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { fixed } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { exportButtons } from "../../ui/save.js";
import { hansenChart, PROJECTIONS } from "./hansen-chart.js";
import { createScreening, FILTER_KEYS } from "./screening.js";
import { createSolventTable, LISTS, solventDetails } from "./solvent-tables.js";
import { titledTable } from "./titled-table.js";

/** @typedef {import("./types.js").Screened} Screened @typedef {import("../../state/address.js").Address} Address */

/** @param {Address} address @param {() => Record<string, unknown>} request The samples and the settings. */
export function createSolvents(address, request) {
  /** @type {Screened | undefined} */
  let shown;
  let selected = 0;
  // What the table and the chart were last built for: neither is rebuilt without cause.
  let [listed, shownWith] = ["", ""];
  const screening = createScreening(address, () => run());
  const list = displayChoice(address, "list", { label: "List", choices: LISTS });
  const axes = displayChoice(address, "axes", {
    label: "Axes",
    choices: Object.fromEntries(
      Object.entries(PROJECTIONS).map(([key, [x, y]]) => [key, `δ${y}–δ${x}`]),
    ),
  });
  const zoom = displayChoice(address, "zoom", {
    label: "Solvents shown",
    choices: { near: "Near", all: "All" },
  });
  const marked = () => address.get("solvent");
  const onPick = (/** @type {string} */ name) =>
    address.set({ solvent: name === marked() ? null : name });
  const table = createSolventTable({ marked, onPick, onHover: (name) => draw(name ?? marked()) });
  const [oil, fit, chosen, notes] = [
    h("p", { class: "hint", role: "status" }),
    h("div", { class: "stack" }),
    h("div", { class: "stack" }),
    h("div"),
  ];
  const figure = createFigure({ title: "Hansen space", actions: [axes.element, zoom.element] });
  const output = h(
    "div",
    { class: "stack" },
    fit,
    h("div", { class: "list-choice" }, oil, list.element),
    table.element,
    chosen,
    notes,
    figure.element,
  );

  /** @param {string | undefined} name */
  function draw(name) {
    if (shown)
      figure.draw(
        hansenChart(shown, {
          projection: axes.get(),
          all: zoom.get() === "all",
          marked: name,
          onPick,
        }),
      );
  }

  function show() {
    const choices = JSON.stringify([list.get(), axes.get(), zoom.get(), marked()]);
    if (!shown || choices === shownWith) return;
    shownWith = choices;
    const { ranking, method } = shown;
    const { d, p, h: bonding } = ranking.hansen_mpa05;
    fill(
      oil,
      "For ",
      h("strong", {}, ranking.sample),
      ` (δd ${fixed(d, 1)}, δp ${fixed(p, 1)}, δh ${fixed(bonding, 1)}, radius ${fixed(ranking.radius_mpa05, 1)} MPa½), `,
      shown.fit ? "from your tests. " : `its centre by ${method}. `,
      "This is screening, not regulatory advice.",
    );
    fill(fit, shown.fit && titledTable(shown.fit));
    if (listed !== list.get()) table.show(ranking, list.get());
    listed = list.get();
    table.mark();
    const solvent = ranking.solvents.find(({ name }) => name === marked());
    fill(chosen, solvent && solventDetails(solvent));
    const relevant = ranking.notes.filter(
      ({ about = [] }) => !about.includes("hexane_substitutes") || listed === "hexane_substitutes",
    );
    fill(notes, noteList(relevant));
    draw(marked());
  }

  const job = createJob({
    output,
    followsTyping: true,
    onAnswer: screening.tests.answer,
    wayOut: resetting(address, "Clear the filters", FILTER_KEYS),
    render(screened) {
      [shown, listed, shownWith] = [screened, "", ""];
      screening.tests.explain(screened.read);
      show();
    },
  });
  const args = () => ({ ...request(), screening: screening.get() });
  const actions = exportButtons(() => ({
    call: "oil.ranking_report",
    args: args(),
    name: "solvents",
  }));

  function run() {
    for (const control of [screening, list, axes, zoom]) control.update();
    job.run("oil.solvents", { ...args(), selected });
    show();
  }

  return {
    element: panel({ title: "Solvents", actions }, screening.element, job.element, output),
    /** @param {number} index The sample to rank solvents for. */
    update(index) {
      selected = index;
      run();
    },
  };
}
