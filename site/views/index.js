// The views, in the order of their tabs. Each is `views/<name>/view.js`, loaded when first shown.

/**
 * @typedef {object} View
 * @property {(root: HTMLElement, address: import("../state/address.js").Address) =>
 *   (() => void) | undefined} mount Builds the view once, and returns its `update`: that is called
 *   whenever the view is shown, or its address, the units or the user's own data change.
 */

/** @type {Record<string, string>} */
export const VIEW_LABELS = {
  tag: "TAG",
  batch: "Batch",
  explore: "Explore",
  oil: "Oil",
  fat: "Fat",
  recipe: "Recipe",
  accuracy: "Accuracy",
  about: "About",
};

/** @param {string} name @returns {Promise<View>} */
export const loadView = async (name) => import(`./${name}/view.js`);
