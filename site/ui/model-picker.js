// Choosing a melting model: a built-in one, or a parameter file written by `tpc fit`.

import { call } from "../python/client.js";
import { OWN_MODEL, parameterFile } from "../state/own-data.js";
import { siteData } from "../state/site-data.js";
import { button, selectField } from "./controls.js";
import { fill, h } from "./dom.js";
import { fileChooser, readFile } from "./file-input.js";
import { errorMessage } from "./messages.js";

/**
 * Keeps the address's `model`. Give Python `modelArgument(address.get("model"))`.
 * @param {import("../state/address.js").Address} address
 */
export function modelPicker(address) {
  const onChange = (/** @type {string} */ model) => address.set({ model });
  const summary = h("span");
  const select = selectField({ label: "Melting model", hint: summary, options: [], onChange });
  const [fileActions, problem] = [h("div", { class: "actions" }), h("div")];

  /** @param {File} file */
  async function load(file) {
    try {
      const loaded = { name: file.name, text: new TextDecoder().decode(await readFile(file)) };
      await call("own_data.check_parameter_file", { file: loaded });
      fill(problem);
      parameterFile.set(loaded);
    } catch (error) {
      fill(problem, errorMessage(/** @type {Error} */ (error).message));
    }
  }
  const chooser = fileChooser("Choose a parameter file", load);
  const remove = button("Remove", () => parameterFile.set(null), { kind: "quiet" });
  fileActions.append(chooser, remove);

  const chosen = () => address.get("model") ?? siteData.default_model;
  parameterFile.watch((file) => {
    const builtIn = siteData.models.map(({ name }) => ({
      value: name,
      label: name === siteData.default_model ? `${name} (default)` : name,
    }));
    select.setOptions([...builtIn, { value: OWN_MODEL, label: file?.name ?? "Your own fit…" }]);
    // New options reset the choice, and the view may have been updated already.
    select.set(chosen());
    remove.hidden = !file;
  });
  return {
    element: h("div", { class: "model-picker" }, select.element, fileActions, problem),
    update() {
      const name = chosen();
      const isOwn = name === OWN_MODEL;
      select.set(name);
      fileActions.hidden = problem.hidden = !isOwn;
      summary.textContent = isOwn
        ? "A file written by “tpc fit”. It stays in this browser, and is not part of a link."
        : (siteData.models.find((model) => model.name === name)?.summary ?? "");
    },
  };
}
