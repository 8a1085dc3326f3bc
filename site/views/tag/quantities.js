// The two quantities that the view shows, each in the unit that the user chose.

import { enthalpy, temperature } from "../../state/units.js";
import { column } from "../../ui/quantities.js";

/**
 * @typedef {object} Quantity
 * @property {string} label
 * @property {string} unit
 * @property {number} decimals
 * @property {(of: {tm_c: number | null, dh_kj_mol: number | null}) => number | null} value
 * @property {(of: import("./types.js").FormProperties) => number[] | undefined} interval
 */

/** The factor from kJ/mol to the chosen unit. @param {import("./types.js").Description} description */
export const energyFactor = (description) => enthalpy.shown(1, description.j_g_per_kj_mol);

/** @param {import("./types.js").Description} description @returns {{tm: Quantity, dh: Quantity}} */
export function quantitiesOf(description) {
  const factor = energyFactor(description);
  return {
    tm: {
      ...column("FormProperties", "tm_c"),
      label: "Melting point",
      interval: ({ tm_interval_c }) => tm_interval_c?.map((end) => Number(temperature.shown(end))),
    },
    dh: {
      ...column("FormProperties", "dh_kj_mol", true),
      label: "Enthalpy of fusion",
      value: ({ dh_kj_mol }) => (dh_kj_mol === null ? null : dh_kj_mol * factor),
      interval: ({ dh_interval_kj_mol }) => dh_interval_kj_mol?.map((end) => end * factor),
    },
  };
}
