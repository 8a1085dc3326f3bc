// A browser may erase a site's data; Safari does after a week without a visit. Once there is
// something to lose, this asks the browser not to, and tells the user if it will not promise.

import { backupText } from "../state/backup.js";
import { observable } from "../state/observable.js";
import { attempt, lastingEntries, lastWritten } from "../state/storage.js";
import { button } from "../ui/controls.js";
import { byId, h } from "../ui/dom.js";
import { saveFile } from "../ui/save.js";
import { clearBanner, showBanner } from "./banners.js";

// Firefox puts the request to the user, which a mere preference is not worth.
const PREFERENCES = ["tpc:units", "tpc:letters"];

/** Whether an entry holds work of the user's, and not just a view's examples. @param {string} name */
function holdsWork(name) {
  const text = lastingEntries()[name];
  const areExamples = (/** @type {{example?: unknown}[]} */ items) =>
    items.every((item) => item.example);
  return (
    Boolean(text) &&
    !PREFERENCES.includes(name) &&
    !attempt(() => areExamples(JSON.parse(text).value))
  );
}

export const AT_RISK =
  "This browser has not promised to keep your saved data. Safari may erase them after a week without a visit, and other browsers when space runs short.";

export const keeping = observable(/** @type {"unasked" | "promised" | "at risk"} */ ("unasked"));

export function saveBackup() {
  saveFile(`tpc-saved-data-${new Date().toISOString().slice(0, 10)}`, "json", backupText());
}

export function guardSavedData() {
  let hasWarned = false;
  lastWritten.onChange(async (name) => {
    if (!holdsWork(name)) return;
    if (keeping.get() === "unasked") await askToKeep();
    if (keeping.get() !== "at risk" || hasWarned) return;
    hasWarned = true;
    warn();
  });
  keeping.onChange((state) => byId("at-risk").toggleAttribute("hidden", state !== "at risk"));
  if (Object.keys(lastingEntries()).some(holdsWork)) askToKeep();
}

async function askToKeep() {
  // There is no navigator.storage without HTTPS.
  const isPromised = await navigator.storage?.persist().catch(() => false);
  keeping.set(isPromised ? "promised" : "at risk");
}

function warn() {
  const dismiss = () => clearBanner("keeping");
  const save = button("Save a copy", () => {
    saveBackup();
    dismiss();
  });
  showBanner("keeping", AT_RISK, h("div", { class: "actions" }, save, button("Dismiss", dismiss)));
}
