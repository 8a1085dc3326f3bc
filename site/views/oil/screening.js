// The solvent filters, the oil's sphere, and the user's own solvents.

import { numberIn, switchIn } from "../../state/address-values.js";
import { temperatureField } from "../../ui/address-controls.js";
import { button, checkbox, numberField, selectField, textField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileInput } from "../../ui/file-input.js";
import { parseNumber } from "../../ui/format.js";
import { disclosure } from "../../ui/layout.js";

/** @typedef {import("../../state/address.js").Address} Address */

// Between own solvents in the address, each written as for `tpc solvents --add`.
const SEPARATOR = "|";
const ON = "yes";

export const FILTER_KEYS = ["food", "chem21", "ich", "bp_min", "bp_max", "radius"];

/** @param {Record<string, string>} labels */
const optionsOf = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }));
/** @param {Address} address */
const ownSolvents = (address) => address.get("own")?.split(SEPARATOR) ?? [];

/** @param {Address} address @param {() => void} onTests The tests are not kept in the address. */
export function createScreening(address, onTests) {
  const food = checkbox({
    label: "On the EU list for edible fats",
    onChange: (on) => address.set({ food: on ? ON : null }),
  });
  const chem21 = selectField({
    label: "CHEM21 rank",
    options: optionsOf({
      "": "Any",
      recommended: "Recommended",
      problematic: "Problematic or better",
      hazardous: "Hazardous or better",
    }),
    onChange: (value) => address.set({ chem21: value }),
  });
  const ich = selectField({
    label: "ICH class",
    options: [
      { value: "", label: "Any" },
      { value: "3", label: "3 (least toxic)" },
      { value: "2", label: "2 or 3" },
    ],
    onChange: (value) => address.set({ ich: value }),
  });
  const limits = Object.entries({ bp_min: "Boils from", bp_max: "Boils up to" }).map(
    ([key, label]) => temperatureField(address, key, { label }),
  );
  const radius = numberField({
    label: "Radius of the oil’s sphere",
    hint: "RED is the distance over this radius. Empty takes that of a liquid fat.",
    unit: "MPa½",
    onChange: (value) => address.set({ radius: value }, { typing: true }),
  });
  const tests = fileInput({
    label: "Solvents that did and did not dissolve your oil",
    hint: "One solvent a line, with yes or no. Twenty or more settle a sphere best. For a solvent that TPC lacks, add columns headed δd, δp and δh. A link does not carry this table.",
    placeholder: "hexane, yes\nacetone, yes\nethanol, no\n…",
    keepAs: "solubility-tests",
    onChange(upload) {
      fitting.open ||= upload !== null;
      onTests();
    },
  });
  const fitting = disclosure("Fit the sphere to your own tests", tests.element);
  const added = h("ul", { class: "own-solvents" });

  /** @param {string} text @param {number} index */
  function ownItem(text, index) {
    const remove = () =>
      address.set({
        own: ownSolvents(address)
          .filter((_, i) => i !== index)
          .join(SEPARATOR),
      });
    return h(
      "li",
      {},
      h("span", {}, text),
      button("Remove", remove, { kind: "quiet", title: `Remove ${text}` }),
    );
  }

  return {
    element: h(
      "div",
      { class: "stack screening" },
      h(
        "div",
        { class: "row" },
        chem21.element,
        ich.element,
        limits.map(({ element }) => element),
      ),
      food.element,
      disclosure("Own solvents and RED", ownSolventForm(address), radius.element),
      fitting,
      added,
    ),
    /** As `tpc.web.oil.Screening`. */
    get: () => ({
      only: {
        food: switchIn(address, "food", ON),
        chem21: address.get("chem21") ?? null,
        ich_class: numberIn(address, "ich"),
        bp_min_c: numberIn(address, "bp_min"),
        bp_max_c: numberIn(address, "bp_max"),
      },
      own: ownSolvents(address),
      radius: numberIn(address, "radius"),
      tests: tests.get(),
    }),
    tests,
    update() {
      food.set(address.get("food") === ON);
      chem21.set(address.get("chem21") ?? "");
      ich.set(address.get("ich") ?? "");
      for (const limit of limits) limit.update();
      const typed = numberIn(address, "radius");
      radius.set(typeof typed === "number" ? typed : null);
      radius.input.disabled = tests.get() !== null;
      fill(added, ownSolvents(address).map(ownItem));
    },
  };
}

/** @param {Address} address */
function ownSolventForm(address) {
  const onChange = () => fill(problem);
  const name = textField({ label: "Solvent’s name", onChange });
  const axes = ["δd", "δp", "δh"].map((axis) => numberField({ label: `${axis}, MPa½`, onChange }));
  const mixing = selectField({
    label: "For blends, it mixes like",
    options: optionsOf({
      "": "Unknown: no blends",
      apolar: "hexane (apolar)",
      bridging: "ethyl acetate (bridging)",
      polar: "methanol (polar)",
    }),
    onChange,
  });
  const problem = h("p", { class: "problem", role: "alert" });

  /** @param {SubmitEvent} event */
  function submit(event) {
    event.preventDefault();
    const values = axes.map(({ input }) => parseNumber(input.value));
    const label = name.input.value.replaceAll(SEPARATOR, "/").trim();
    if (!label || values.some(Number.isNaN))
      return fill(problem, "Give a name and all three parameters.");
    const solvent = `${label}=${[...values, mixing.input.value].join(",").replace(/,$/, "")}`;
    form.reset();
    address.set({ own: [...ownSolvents(address), solvent].join(SEPARATOR) });
  }

  const form = h(
    "form",
    { class: "stack", onsubmit: submit },
    h("div", { class: "row" }, name.element, mixing.element),
    h(
      "div",
      { class: "row" },
      axes.map(({ element }) => element),
    ),
    h("div", { class: "actions" }, h("button", { class: "button" }, "Add the solvent"), problem),
  );
  return form;
}
