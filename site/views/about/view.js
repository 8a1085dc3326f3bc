// The About view: what is computed and how, the sources, how to cite, and where data go.

import "./view.css";
import { link } from "../../state/address.js";
import { siteData } from "../../state/site-data.js";
import { formLabel } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { panel, referenceList, viewHeader } from "../../ui/layout.js";
import { copyButton } from "../../ui/save.js";
import { plainTable } from "../../ui/table.js";
import { VIEW_LABELS } from "../index.js";
import { savedDataPanel } from "./saved-data.js";

/** @typedef {import("../../ui/dom.js").Child} Child */

const CITATION = `The TPC contributors. TPC: Triglyceride Property Calculator, version ${siteData.version} [software].`;

const p = (/** @type {Child[]} */ ...content) => h("p", {}, content);
const view = (/** @type {string} */ name) => h("a", { href: link(name) }, VIEW_LABELS[name]);

/** @param {HTMLElement} root */
export function mount(root) {
  root.append(
    viewHeader(
      "About TPC",
      "TPC predicts how triglycerides and fats melt, and which solvents suit an oil. Its numbers come from models: read the notes beside them, and measure what matters.",
    ),
    h(
      "div",
      { class: "about" },
      h("div", { class: "stack yours" }, savedDataPanel(), citing(), privacy(), software()),
      h("div", { class: "stack" }, triglycerides(), fats(), oils()),
    ),
  );
}

const triglycerides = () =>
  panel(
    { title: "Pure triglycerides" },
    p(
      "A triglyceride (TAG) can crystallise in three main forms: ",
      [formLabel("alpha"), ", ", formLabel("beta_prime"), " and ", formLabel("beta")],
      ", in order of rising stability. Each model gives a form’s melting point and enthalpy of fusion from the lengths of the three chains, their mismatch and their double bonds. The entropy of fusion is ΔH/Tm.",
    ),
    p(
      `The default, “${siteData.default_model}”, is TPC’s own fit to published measurements. The others are kept as published, faults included, so that they can be compared and cited. `,
      [view("accuracy"), " shows the errors of each. "],
      [
        view("batch"),
        " computes a whole table, and ",
        view("explore"),
        " finds the TAGs that melt in a range.",
      ],
    ),
    plainTable(
      "Melting models",
      [
        { label: "Model", value: ({ name }) => name },
        { label: "What it is", value: ({ summary }) => summary, wrap: true },
      ],
      siteData.models,
    ),
    ...sources(siteData.about.melting),
  );

const fats = () =>
  panel(
    { title: "Fats" },
    p(
      [
        view("fat"),
        " turns a fatty-acid profile into TAGs as that kind of fat places its acids, or takes a measured TAG list. ",
      ],
      "It then estimates the solid fat content that a lab would read by NMR, with a 90 % interval. ",
      [view("recipe"), " finds the blends of your own fats that meet a target curve."],
    ),
    p(
      "Each curve says how far such estimates have been from measured ones. Presets are typical compositions, not analyses of your sample.",
    ),
  );

const oils = () =>
  panel(
    { title: "Oils and solvents" },
    p(
      [
        view("oil"),
        " estimates a liquid’s properties by adding up the contributions of its chemical groups, and mixes them by composition. ",
      ],
      "By default each property comes from the method that tested best against measurement, which the result names. Each solvent gets a verdict (mixes, borderline or poor) from its distance to the oil in Hansen’s three solubility parameters, and they are listed by verdict, safety and boiling point. That list is for screening, and is not regulatory advice.",
    ),
    ...sources(siteData.about.liquids),
  );

/** @param {Parameters<typeof referenceList>[0]} references */
const sources = (references) => [
  h("h3", { class: "label" }, "References"),
  referenceList(references),
];

const citing = () =>
  panel(
    { title: "How to cite", actions: copyButton("Copy citation", () => CITATION) },
    h("blockquote", {}, CITATION),
    p(
      "Name the model that you used, and cite its papers too. Every table that you download records the model and the version.",
    ),
    p(
      "The original Triglyceride Property Calculator is the work of Moorthy, Liu, Mazzanti, Wesdorp and Marangoni. This one is written independently, from their published equations.",
    ),
  );

const privacy = () =>
  panel(
    { title: "No data leave this device" },
    p(
      "Everything is computed in this browser. There is no account, cookie or tracking, and the page is barred from contacting any other site.",
    ),
    p("A link that you share holds the inputs that you see in its address."),
  );

const software = () =>
  panel(
    { title: "Offline, and in your own scripts" },
    p(
      "Once the top of the page says “Ready, also offline”, TPC needs no connection. Your browser’s menu can install it as an app.",
    ),
    p(
      "The page runs the Python package ",
      h("code", {}, "tpc"),
      ", which is also a library and a command line, and gives the same numbers there.",
    ),
    p(
      "TPC is free software under the MIT licence. ",
      h("a", { href: "third-party-notices.txt" }, "Licences and third-party notices"),
      ".",
    ),
  );
