// What this browser keeps for the user, and the way to take it out and to bring it back.

// For their labels: the views that use them may not have been opened yet.
import "../../state/letters.js";
import "../../state/my-fats.js";
import { AT_RISK, keeping, saveBackup } from "../../frame/keeping.js";
import { entriesOfBackup } from "../../state/backup.js";
import { labelOf, lastingEntries, lastWritten, restoreEntry } from "../../state/storage.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileChooser, readFile } from "../../ui/file-input.js";
import { panel } from "../../ui/layout.js";
import { errorMessage, infoMessage } from "../../ui/messages.js";

const OUTLOOKS = {
  unasked: "",
  promised: "The browser has promised to keep them until you clear its data.",
  "at risk": `${AT_RISK} Installing TPC as an app makes that less likely; a saved copy is safe.`,
};

const inWords = (/** @type {string[]} */ names) =>
  new Intl.ListFormat("en-GB").format(names.toSorted().map(labelOf));

export function savedDataPanel() {
  const summary = h("p");
  const outcome = h("div", { "aria-live": "polite" });
  const save = button("Save all as a file", saveBackup);
  function describe() {
    const names = Object.keys(lastingEntries());
    save.disabled = names.length === 0;
    summary.textContent = save.disabled
      ? "This browser holds nothing of yours yet. Fats, measurements and parameter files that you save or load will stay in it."
      : `This browser holds ${inWords(names)}. ${OUTLOOKS[keeping.get()]}`;
  }
  lastWritten.watch(describe);
  keeping.onChange(describe);
  addEventListener("storage", describe);

  /** @param {Record<string, string>} entries */
  function restore(entries) {
    for (const [name, text] of Object.entries(entries)) restoreEntry(name, text);
    fill(outcome, infoMessage(`Restored ${inWords(Object.keys(entries))}.`));
  }
  /** @param {Record<string, string>} entries */
  function offer(entries) {
    const held = lastingEntries();
    const lost = Object.keys(entries).filter(
      (name) => name in held && held[name] !== entries[name],
    );
    if (lost.length === 0) return restore(entries);
    const choices = [
      button("Replace", () => restore(entries)),
      button("Cancel", () => fill(outcome)),
    ];
    fill(outcome, infoMessage(`The file would replace ${inWords(lost)} in this browser.`, choices));
  }
  const chooser = fileChooser("Restore from a file", (file) =>
    readFile(file)
      .then((bytes) => entriesOfBackup(new TextDecoder().decode(bytes), file.name))
      .then(offer, ({ message }) => fill(outcome, errorMessage(message))),
  );
  return panel(
    { title: "Your saved data" },
    summary,
    h("div", { class: "actions" }, save, chooser),
    outcome,
  );
}
