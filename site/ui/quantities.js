// Columns for the quantities that Python declares (tpc/core/quantities.py), in the user's units.

import { siteData } from "../state/site-data.js";
import { enthalpy, temperature } from "../state/units.js";

/**
 * @typedef {object} Declared
 * @property {string} label
 * @property {string} unit
 * @property {number} decimals
 * @property {number | null} significant
 * @property {string[]} path The way to its value in a record.
 * @property {boolean} absolute Is a temperature in K, not a difference.
 *
 * @typedef {object} QuantityColumn Can be given to a table as it is.
 * @property {string} key The record's field, by which notes and methods name it.
 * @property {string} label
 * @property {string} unit
 * @property {number} decimals
 * @property {number | null} significant
 * @property {(record: any) => number | null} value
 */

/**
 * One quantity of a record that `tpc` exports. Ask again when the units change.
 * @param {string} record As in "SfcPoint". @param {string} key As in the CSV file.
 * @param {boolean} [perGram] A heat in kJ/mol follows the switch to its twin, which ends in `_j_g`.
 * @returns {QuantityColumn}
 */
export function column(record, key, perGram = false) {
  const { label, unit, decimals, significant, path, absolute } = siteData.quantities[record][key];
  const read = (/** @type {any} */ of) => path.reduce((part, name) => part?.[name], of) ?? null;
  const declared = { key: path[0], label, unit, decimals, significant, value: read };
  if (unit === "°C" || absolute) {
    const zero = absolute ? siteData.zero_celsius_k : 0;
    const value = (/** @type {any} */ of) =>
      read(of) === null ? null : temperature.shown(read(of) - zero);
    return { ...declared, unit: temperature.unit, value };
  }
  if (!perGram) return declared;
  const twin = key.replace("_kj_mol", "_j_g");
  return { ...declared, unit: enthalpy.unit, value: (of) => enthalpy.shown(read(of), of[twin]) };
}

/**
 * Every quantity of a record, in the order of their declarations.
 * @param {string} record @param {string[]} [perGram] The heats that follow the switch to J/g.
 */
export const quantitiesOf = (record, perGram = []) =>
  Object.keys(siteData.quantities[record]).map((key) => column(record, key, perGram.includes(key)));
