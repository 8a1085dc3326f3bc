// The units that numbers are shown in. Addresses, arguments and files always use °C and kJ/mol.

import { siteData } from "./site-data.js";
import { stored } from "./storage.js";

export const TEMPERATURE_UNITS = ["°C", "K"];
export const ENTHALPY_UNITS = ["kJ/mol", "J/g"];

export const units = stored({
  key: "units",
  version: 1,
  label: "your choice of units",
  initial: { temperature: "°C", enthalpy: "kJ/mol" },
  isValid: ({ temperature, enthalpy }) =>
    TEMPERATURE_UNITS.includes(temperature) && ENTHALPY_UNITS.includes(enthalpy),
});

const offset = () => (units.get().temperature === "K" ? siteData.zero_celsius_k : 0);

export const temperature = {
  get unit() {
    return units.get().temperature;
  },
  /** A temperature in the chosen unit. @param {number | null | undefined} celsius */
  shown: (celsius) => (celsius == null ? null : celsius + offset()),
  /** One that was chosen, not predicted, in full: "293.15 K". @param {number} celsius */
  exact: (celsius) =>
    `${Number((celsius + offset()).toFixed(2))} ${units.get().temperature}`.replace("-", "−"),
  /** A temperature typed in the chosen unit, in °C. @param {number} typed */
  celsius: (typed) => Number((typed - offset()).toFixed(9)),
};

export const enthalpy = {
  get unit() {
    return units.get().enthalpy;
  },
  /**
   * Whichever of the two is in the chosen unit. Python supplies both.
   * @template T @param {T} perMole @param {T} perGram
   */
  shown: (perMole, perGram) => (units.get().enthalpy === "J/g" ? perGram : perMole),
};
