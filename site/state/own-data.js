// The user's own parameter file and measurements. Python reads them in tpc/web/own_data.py.

import { siteData } from "./site-data.js";
import { stored } from "./storage.js";

/**
 * @typedef {{name: string, text: string}} ParameterFile
 * @typedef {{name: string, rows: Record<string, unknown>[]}} Measurements
 */

/** The model name that stands, in an address, for the loaded parameter file. */
export const OWN_MODEL = "file";

export const parameterFile = stored({
  key: "parameter-file",
  version: 1,
  label: "your parameter file",
  initial: /** @type {ParameterFile | null} */ (null),
  isValid: ({ name, text }) => typeof name === "string" && typeof text === "string",
});

/** @param {Record<string, unknown>} row */
const isMeasurement = ({ tag, tm_c, dh_kj_mol }) =>
  typeof tag === "string" && [tm_c, dh_kj_mol].every((n) => n === null || typeof n === "number");

export const ownMeasurements = stored({
  key: "measurements",
  version: 1,
  label: "your measurements",
  initial: /** @type {Measurements | null} */ (null),
  isValid: ({ name, rows }) => typeof name === "string" && rows.every(isMeasurement),
});

/** The model named in an address, as `own_data.model_from` takes it. @param {string} [name] */
export function modelArgument(name) {
  return name === OWN_MODEL ? (parameterFile.get() ?? name) : (name ?? siteData.default_model);
}

/** The same model, as a result names it. @param {string} [name] */
export function modelName(name) {
  const model = modelArgument(name);
  return typeof model === "string" ? model : model.name;
}

/** The built-in and the loaded measurements, as `own_data.measurements_from` takes them. */
export function measurementsArgument() {
  return JSON.stringify([siteData.measurements, ownMeasurements.get()].filter(Boolean));
}
