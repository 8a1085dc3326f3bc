// What the view's charts say about a TAG under the pointer.

import { enthalpy, temperature } from "../../state/units.js";
import { fixed } from "../../ui/format.js";

/**
 * @typedef {object} Point One TAG in one form, from tpc/web/explore.py.
 * @property {string} name
 * @property {string} label
 * @property {number} tm_c
 * @property {[number, number] | null} tm_interval_c
 * @property {number} dh_kj_mol
 * @property {number} dh_j_g
 * @property {import("../../ui/messages.js").Note[]} notes
 */

/** @param {Point} point */
export const meltingPoint = (point) => temperature.shown(point.tm_c);
/** @param {Point} point */
export const heat = (point) => enthalpy.shown(point.dh_kj_mol, point.dh_j_g);

/** @param {Point} point */
export const hasWarning = ({ notes }) => notes.some(({ level }) => level === "warning");

/** @param {Point} point */
export const tip = (point) =>
  [
    point.label,
    point.name,
    `${fixed(meltingPoint(point), 1)} ${temperature.unit}`,
    `${fixed(point.dh_j_g, 0)} J/g, ${fixed(point.dh_kj_mol, 0)} kJ/mol`,
    hasWarning(point) ? "Has a warning: open it to read it." : "",
  ]
    .join("\n")
    .trim();
