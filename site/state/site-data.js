// What Python computed when the site was built: see tpc/web/site_data.py.

/**
 * @typedef {object} Runtime The paths of what runs Python: see build/assembly/runtime.py.
 * @property {string} pyscript
 * @property {string} interpreter
 * @property {string} worker
 * @property {string} spreadsheets
 * @property {Record<string, number>} sizes Of every file, in bytes, by its path.
 *
 * @typedef {object} SiteData
 * @property {string} version
 * @property {Runtime} runtime
 * @property {number} zero_celsius_k
 * @property {number} file_limit_mb
 * @property {string} default_model
 * @property {{name: string, summary: string}[]} models
 * @property {import("./own-data.js").Measurements | null} measurements Built into a lab's copy.
 * @property {Record<string, string>} preset_titles By name.
 * @property {Record<string, Record<string, import("../ui/quantities.js").Declared>>} quantities
 *   By record and key.
 * @property {any} tag The TAG view's worked example and list of acids.
 * @property {any} about
 */

/** @type {SiteData} */
export const siteData = JSON.parse(document.getElementById("site-data")?.textContent ?? "");
