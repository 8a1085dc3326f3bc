// Shows the view that the address names. Views stay mounted, so what was typed in them is kept.

import {
  ADDRESS_VERSION,
  currentAddress,
  FIRST_VIEW,
  viewAddress,
  viewOf,
} from "../state/address.js";
import { ownMeasurements, parameterFile } from "../state/own-data.js";
import { units } from "../state/units.js";
import { button } from "../ui/controls.js";
import { byId, h } from "../ui/dom.js";
import { errorMessage } from "../ui/messages.js";
import { loadView, VIEW_LABELS } from "../views/index.js";
import { clearBanner, showBanner } from "./banners.js";
import { linkToManual } from "./manual-link.js";
import { reloadAfresh } from "./offline.js";

export function startRouter() {
  const views = new Map(Object.keys(VIEW_LABELS).map((name) => [name, createView(name)]));
  byId("tabs").replaceChildren(...[...views.values()].map((view) => view.tab));
  function show() {
    const params = currentAddress.get();
    const name = views.has(viewOf(params)) ? viewOf(params) : FIRST_VIEW;
    warnAboutAddress(params, name);
    for (const [other, view] of views) view.setShown(other === name);
    document.title = `${VIEW_LABELS[name]} · Triglyceride Property Calculator`;
  }
  for (const state of [currentAddress, units, parameterFile, ownMeasurements]) state.onChange(show);
  show();
}

/** @param {URLSearchParams} params @param {string} shown */
function warnAboutAddress(params, shown) {
  const version = params.get("v") ?? String(ADDRESS_VERSION);
  if (viewOf(params) !== shown) {
    showBanner("address", `There is no view “${viewOf(params)}”. This is the TAG view.`);
  } else if (version !== String(ADDRESS_VERSION)) {
    showBanner("address", "This link is from another version of TPC. Check how it was read.");
  } else {
    clearBanner("address");
  }
}

/** @param {string} name */
function createView(name) {
  const address = viewAddress(name);
  const tab = h("a", { href: address.link() }, VIEW_LABELS[name]);
  const root = h("div", { class: `view view-${name}`, hidden: true });
  /** @type {(() => void) | undefined} */
  let update;
  let requested = false;

  async function mount() {
    requested = true;
    const loaded = await loadView(name).catch(() => undefined);
    byId("main").append(root);
    document.getElementById("first-paint")?.remove();
    if (loaded) {
      update = loaded.mount(root, address);
      linkToManual(root, name);
      if (!root.hidden) update?.();
    } else {
      const problem = "This view could not be fetched. Check the connection, then reload.";
      root.append(errorMessage(problem, button("Reload", reloadAfresh)));
    }
  }

  return {
    tab,
    /** @param {boolean} shown */
    setShown(shown) {
      if (shown && root.hidden && requested) scrollTo(0, 0);
      root.hidden = !shown;
      tab.href = address.link();
      tab.setAttribute("aria-current", shown ? "page" : "false");
      if (shown && requested) update?.();
      else if (shown) mount();
    },
  };
}
