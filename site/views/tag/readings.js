// What else a name may mean, said above the numbers and one click away.

import { rememberedLetters } from "../../state/letters.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/**
 * @typedef {import("./types.js").Description} Description
 * @typedef {import("../../state/address.js").Address} Address
 */

/** The address holds it too, so that a link gives the same molecule. @param {string} letters @param {Address} address */
export function chooseLetters(letters, address) {
  address.set({ letters });
  rememberedLetters.set(letters || null);
}

/** @param {Description} description @param {Address} address */
export const otherReadings = (description, address) => [
  otherLetters(description, address),
  otherPositions(description, address),
];

/** @param {Description} description @param {Address} address */
function otherLetters({ letters, readings, display_name }, address) {
  const used = readings.find((reading) => reading.display_name === display_name);
  const other = readings.find((reading) => reading !== used);
  if (!used || !other) return null;
  const text = letters
    ? `Read with ${used.meaning}, as chosen under “Letters”.`
    : `This name has two readings. These numbers are for ${display_name}, with ${used.meaning}. Most papers have ${other.meaning}.`;
  const accept = () => chooseLetters(other.letters, address);
  return choice(text, button(`Read as ${other.display_name}`, accept), !letters);
}

/** @param {Description} description @param {Address} address */
function otherPositions({ isomers, display_name }, address) {
  if (isomers.length === 0) return null;
  return choice(
    `The name does not say which chain is where. These numbers are for ${display_name}.`,
    isomers.map((tag) => button(`Show ${tag}`, () => address.set({ tag }))),
    true,
  );
}

/** @param {string} text @param {import("../../ui/dom.js").Child} buttons @param {boolean} isOpen */
const choice = (text, buttons, isOpen) =>
  h(
    "div",
    { class: isOpen ? "message question" : "message" },
    h("p", {}, text),
    h("div", { class: "actions" }, buttons),
  );
