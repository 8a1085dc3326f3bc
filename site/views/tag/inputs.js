// The view's inputs: a name, or an acid for each position, and the model.

import { rememberedLetters } from "../../state/letters.js";
import { siteData } from "../../state/site-data.js";
import { selectField, textField } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { modelPicker } from "../../ui/model-picker.js";
import { chooseLetters } from "./readings.js";

/** @typedef {import("./types.js").Chain} Chain */

const LETTERS = [
  { value: "", label: "As the name shows" },
  { value: "common", label: "common: L linoleic, E elaidic" },
  { value: "tpc", label: "tpc: L lauric, E erucic" },
];
const EXAMPLES = ["tripalmitin", "β′ POP", "16:0/18:1/18:2"];
const GROUPS = ["Saturated", "One double bond", "Several double bonds"];

/** @param {Chain} chain */
const acidOption = ({ name, shorthand, carbons, double_bonds }) => ({
  value: shorthand,
  label: name ? `${name} ${carbons}:${double_bonds.length}` : shorthand,
  group: GROUPS[Math.min(double_bonds.length, 2)],
});

/** @param {import("../../state/address.js").Address} address @param {(name: string) => void} onType */
export function createInputs(address, onType) {
  const examples = EXAMPLES.map((tag, i) => [
    i > 0 && ", ",
    h(
      "a",
      {
        href: address.link({ tag }),
        onclick: (event) => {
          event.preventDefault();
          address.set({ tag });
        },
      },
      tag,
    ),
  ]);
  const name = textField({
    label: "Triglyceride",
    placeholder: "A name, such as POS",
    hint: ["Try ", ...examples.flat()],
    onChange: onType,
  });
  name.element.classList.add("name");
  /** @type {ReturnType<typeof acidOption>[]} */
  const known = siteData.tag.acids.map(acidOption);
  const positions = [1, 2, 3].map((n) =>
    selectField({ label: `sn-${n}`, options: known, onChange: pick }),
  );
  // Blank until a name has been read: any other start would pass for part of that name.
  for (const position of positions) position.set("");
  function pick() {
    const chains = positions.map(({ input }) => input.value);
    if (chains.every(Boolean)) address.set({ tag: chains.join("/") });
  }
  const model = modelPicker(address);
  const letters = selectField({
    label: "Letters",
    options: LETTERS,
    onChange: (chosen) => chooseLetters(chosen, address),
  });
  const acids = h(
    "div",
    { class: "positions" },
    positions.map(({ element }) => element),
  );
  return {
    element: h(
      "div",
      { class: "panel tag-inputs" },
      name.element,
      acids,
      model.element,
      letters.element,
    ),
    /** @param {string} text */
    show(text) {
      name.set(text);
      model.update();
      const scheme = address.get("letters") ?? rememberedLetters.get();
      letters.set(scheme ?? "");
      letters.element.hidden = !scheme;
    },
    /** Set the three boxes to how the name was read. @param {Chain[]} chains */
    showChains(chains) {
      for (const [i, chain] of chains.entries()) {
        if (!known.some(({ value }) => value === chain.shorthand)) {
          positions[i].setOptions([...known, acidOption(chain)]);
        }
        positions[i].set(chain.shorthand);
      }
    },
  };
}
