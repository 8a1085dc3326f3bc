// Controls that keep their value in the address. Call their `update` from the view's.

import { temperature } from "../state/units.js";
import { button, numberField, segmented } from "./controls.js";
import { copyButton } from "./save.js";

/** @typedef {import("../state/address.js").Address} Address */

/**
 * A choice of what to show. The first is the default, which also stands in for an unknown value.
 * @template {string} K
 * @param {Address} address @param {string} key
 * @param {{label: string, hideLabel?: boolean, choices: Record<K, string>}} options
 */
export function displayChoice(address, key, { label, hideLabel = true, choices }) {
  const values = /** @type {K[]} */ (Object.keys(choices));
  const control = segmented({
    label,
    hideLabel,
    options: values.map((value) => ({ value, label: choices[value] })),
    onChange: (value) => address.set({ [key]: value === values[0] ? null : value }),
  });
  const get = () => values.find((value) => value === address.get(key)) ?? values[0];
  return { element: control.element, get, update: () => control.set(get()) };
}

/**
 * A temperature, typed in the chosen unit and kept in °C.
 * @param {Address} address @param {string} key
 * @param {{label: string, usual?: number, emptied?: string}} options `usual` is shown while the
 *   address has no such key; `emptied` stands in the address for an empty box.
 */
export function temperatureField(address, key, { label, usual, emptied }) {
  const { element, input, set } = numberField({
    label,
    placeholder: emptied,
    onChange: (typed) =>
      address.set(
        { [key]: typed === null ? emptied : temperature.celsius(typed) },
        { typing: true },
      ),
  });
  function update() {
    const celsius = Number(address.get(key) ?? usual);
    set(Number.isFinite(celsius) ? temperature.shown(celsius) : null, temperature.unit);
  }
  return { element, input, update };
}

/**
 * A job's `wayOut`: a button that takes these keys out of the address, if it holds any.
 * @param {Address} address @param {string} label @param {string[]} keys
 */
export const resetting = (address, label, keys) => () =>
  keys.some(address.get) &&
  button(label, () => address.set(Object.fromEntries(keys.map((key) => [key, null]))));

/**
 * @param {Address} address
 * @param {() => import("../state/address.js").Changes} defaults The inputs and model in use. The
 *   link names them, so that it gives the same numbers if a default changes.
 */
export const copyLinkButton = (address, defaults) =>
  copyButton("Copy link", () => new URL(address.link(defaults()), location.href).href);
