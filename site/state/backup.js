// All that the user keeps in this browser, as one file. Entries pass through it untouched, so each
// keeps its own version, and one that is added later needs nothing here.

import { siteData } from "./site-data.js";
import { attempt, lastingEntries, PREFIX } from "./storage.js";

const FORMAT = "tpc-saved-data";
const VERSION = 1;

export function backupText() {
  const about = { tpc_version: siteData.version, saved: new Date().toISOString() };
  const file = { format: FORMAT, version: VERSION, ...about, entries: lastingEntries() };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/**
 * The entries of a backup. What it throws has a message for the user.
 * @param {string} text @param {string} fileName @returns {Record<string, string>}
 */
export function entriesOfBackup(text, fileName) {
  const refusal = (/** @type {string} */ why) =>
    new Error(`“${fileName}” ${why}. Nothing was changed.`);
  const file = attempt(() => JSON.parse(text));
  if (file?.format !== FORMAT) {
    throw refusal(text.includes(FORMAT) ? "is damaged" : "is not a file of saved TPC data");
  }
  if (file.version > VERSION) throw refusal("is from a later version of TPC");
  const entries = Object.entries(file.entries ?? {});
  const isWhole = entries.every(
    ([name, text]) => name.startsWith(PREFIX) && typeof text === "string",
  );
  if (file.version !== VERSION || !isWhole) throw refusal("is damaged");
  if (entries.length === 0) throw refusal("holds no data");
  return file.entries;
}
