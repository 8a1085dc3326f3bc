// The Oil view: fatty-acid profiles in; their properties and extraction solvents out.

import "./view.css";
import { link } from "../../state/address.js";
import { copyLinkButton, resetting } from "../../ui/address-controls.js";
import { fill, h } from "../../ui/dom.js";
import { createJob } from "../../ui/job.js";
import { disclosure, panel, viewHeader, workbench } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { createSampleEditor } from "../../ui/samples/editor.js";
import { exportButtons } from "../../ui/save.js";
import { createCurves } from "./curves.js";
import { conditionsText, details, headline } from "./properties.js";
import { createSettings } from "./settings.js";
import { createSolvents } from "./solvents.js";
import { titledTable } from "./titled-table.js";

/** @typedef {import("./types.js").Described} Described */

/** @param {HTMLElement} root @param {import("../../state/address.js").Address} address */
export function mount(root, address) {
  /** @type {Described[]} */
  let shown = [];
  /** @type {Described | undefined} */
  let inFront;
  const editor = createSampleEditor({ address, example: ["papaya"] });
  const settings = createSettings(address);
  const request = () => ({ samples: editor.samples(), settings: settings.get() });
  const solvents = createSolvents(address, request);
  const [title, conditions, fatLink] = [
    h("span"),
    h("p", { class: "hint" }),
    h("a", { class: "button quiet" }, "Solid fat content"),
  ];
  const [leading, everything] = [h("div", { class: "stack" }), h("div", { class: "stack" })];
  const curves = createCurves(address, request);
  const actions = [
    fatLink,
    copyLinkButton(address, () => ({ ...editor.state(), model: settings.get().model })),
    exportButtons(() => ({ call: "oil.report", args: request(), name: "oil properties" })),
  ];
  const table = disclosure("Every property, with its method", everything);
  const output = h(
    "div",
    { class: "stack" },
    panel({ title, actions }, conditions, leading, table),
    curves.element,
    solvents.element,
    panel({}, comparison()),
  );

  function showSelected() {
    const described = shown[editor.selected()];
    if (!described || described === inFront) return;
    inFront = described;
    fill(title, described.oil.sample);
    fill(conditions, conditionsText(described));
    fill(leading, headline(described));
    fill(everything, details(shown, described));
  }

  /** The slower parts start only once the properties are in, so as not to hold those up. */
  function showResults() {
    showSelected();
    curves.update(editor.selected());
    solvents.update(editor.selected());
  }

  const job = createJob({
    output,
    followsTyping: true,
    onAnswer: editor.answer,
    wayOut: resetting(address, "Reset the conditions", ["model", "basis", "t"]),
    /** @param {Described[]} all */
    render(all) {
      // Several samples are there to be compared.
      if (all.length > Math.max(1, shown.length)) table.open = true;
      [shown, inFront] = [all, undefined];
      showResults();
    },
  });
  root.append(
    viewHeader(
      "Oil properties and solvents",
      "From a fatty-acid profile, or one triglyceride, to the liquid’s properties and the solvents that dissolve it.",
    ),
    workbench([editor.element, settings.element], [job.element, output]),
  );

  return function update() {
    job.run("oil.describe", request());
    editor.update();
    settings.update();
    fatLink.href = link("fat", editor.state());
    if (!output.hidden && !output.hasAttribute("aria-busy")) showResults();
  };
}

/** Every model against measurement, computed when it is first opened. */
function comparison() {
  const output = h("div", { class: "stack" });
  const job = createJob({
    output,
    render: ({ tables, notes }) => fill(output, tables.map(titledTable), noteList(notes)),
  });
  const element = disclosure("How the models compare with measurement", job.element, output);
  element.addEventListener("toggle", () => job.run("oil.comparison"));
  return element;
}
