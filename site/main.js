// The page's entry: starts Python, then builds the frame around the views.

import "./styles/index.css";
import { guardSavedData } from "./frame/keeping.js";
import { storeForOffline } from "./frame/offline.js";
import { startRouter } from "./frame/router.js";
import { showStatus } from "./frame/status.js";
import { unitSwitches } from "./frame/unit-switches.js";
import { pythonStatus, startPython } from "./python/client.js";
import { byId } from "./ui/dom.js";

// Storing waits for Python and its first answer, so as not to compete or to fetch a file twice.
const STORING_DELAY_MS = 500;

// index.html has looked at the browser, and has said why if it cannot run the page.
if (document.documentElement.dataset.python !== "unsupported") start();

async function start() {
  const spawned = startPython();
  showStatus();
  byId("units").append(...unitSwitches());
  // Following the link itself would overwrite the state in the address.
  byId("skip").addEventListener("click", (event) => {
    event.preventDefault();
    byId("main").focus();
  });
  // A file dropped beside a drop zone would otherwise replace the page, and all that was typed.
  addEventListener("dragover", (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "none";
  });
  // Python takes longest, and building a view first would hold up the start of its worker.
  await spawned;
  startRouter();
  guardSavedData();
  await pythonStatus.until(({ phase }) => phase === "ready");
  setTimeout(storeForOffline, STORING_DELAY_MS);
}
