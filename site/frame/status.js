// Tells the user, and any script that watches <html>, what state the page is in.

import { pythonStatus, retryPython } from "../python/client.js";
import { DamagedFileError } from "../python/files.js";
import { unreadable, unsaved } from "../state/storage.js";
import { button } from "../ui/controls.js";
import { byId } from "../ui/dom.js";
import { clearBanner, showBanner } from "./banners.js";
import { offlineStatus, reloadAfresh, updateWaits } from "./offline.js";

const READY_TEXTS = {
  pending: "Ready",
  ready: "Ready, also offline",
  unavailable: "Ready, online only",
};

export function showStatus() {
  pythonStatus.watch(showPython);
  offlineStatus.watch((status) => {
    document.documentElement.dataset.offline = status;
    showLamp();
  });
  updateWaits.onChange(() =>
    showBanner(
      "update",
      "An update is ready. Reloading keeps what you typed, but not a file that you opened.",
      button("Reload", () => location.reload()),
    ),
  );
  addEventListener("error", ({ error }) => error && showFault());
  addEventListener("unhandledrejection", () => pythonStatus.get().phase === "ready" && showFault());
  unreadable.watch(showUnreadable);
  unsaved.onChange((what) =>
    showBanner(
      "storage",
      `This browser’s storage is full or blocked, so ${what} will last only until this tab closes.`,
    ),
  );
}

/** @param {string[]} labels */
function showUnreadable(labels) {
  if (labels.length === 0) return clearBanner("unreadable");
  const what = new Intl.ListFormat("en-GB").format(labels);
  showBanner(
    "unreadable",
    `This version of TPC cannot read what this browser holds as ${what}. That is not used, and stays as it is unless you replace it here.`,
  );
}

/** A script that failed part-way may have left results that belong to an earlier input. */
function showFault() {
  const text = "The page met a fault in TPC, so what it shows may be out of date.";
  showBanner("fault", text, button("Reload", reloadAfresh));
}

/** @param {import("../python/client.js").Status} status */
function showPython({ phase, share = 1, reason, start = "" }) {
  Object.assign(document.documentElement.dataset, { python: phase, start });
  byId("loading").style.setProperty("--share", String(share));
  showLamp();
  if (phase !== "failed") return clearBanner("python");
  // A browser remembers that a module failed to load, so only a reload fetches PyScript anew.
  const retry = customElements.get("py-script") ? retryPython : reloadAfresh;
  const cause = reason instanceof DamagedFileError ? `${reason.message} ` : "";
  showBanner(
    "python",
    `The calculator could not start. ${cause}Check the connection, then try again.`,
    button("Try again", retry),
  );
}

function showLamp() {
  const { phase, share = 0 } = pythonStatus.get();
  const texts = {
    loading: share < 1 ? "Loading" : "Starting",
    ready: READY_TEXTS[offlineStatus.get()],
    failed: "Not started",
  };
  const [lamp, percent] = [byId("status-text"), byId("status-share")];
  // Setting the same text again would make a screen reader repeat it.
  if (lamp.textContent !== texts[phase]) lamp.textContent = texts[phase];
  percent.textContent = phase === "loading" && share < 1 ? `${Math.floor(share * 100)} %` : "";
}
