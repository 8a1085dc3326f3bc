// Messages about the page as a whole, above the view. Each topic has at most one.

import { button } from "../ui/controls.js";
import { byId, h } from "../ui/dom.js";

/** @param {string} topic */
export function clearBanner(topic) {
  document.getElementById(`banner-${topic}`)?.remove();
}

/**
 * @param {string} topic @param {string} text
 * @param {HTMLElement} [action] The way on. Without one, the banner can be dismissed.
 */
export function showBanner(topic, text, action = button("Dismiss", () => clearBanner(topic))) {
  clearBanner(topic);
  byId("banners").append(
    h("div", { id: `banner-${topic}`, class: "banner" }, h("p", {}, text), action),
  );
}
