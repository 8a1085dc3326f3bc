// The roles and details that a column or a row can be given.

import { button, selectField, textField } from "../controls.js";
import { h } from "../dom.js";

/** @typedef {import("./types.js").Field} Field */

/**
 * @param {object} options
 * @param {string} options.title
 * @param {import("./types.js").Choices} options.roles
 * @param {string} options.role The present one.
 * @param {Field[]} options.details
 * @param {(changes: Record<string, string>) => void} options.onChange
 * @param {() => void} options.onClose
 */
export function roleChoices({ title, roles, role, details, onChange, onClose }) {
  // Buttons, not radios: an arrow key would apply each role that it passes over.
  const buttons = roles.map(([value, label]) => {
    const kind = value === role ? "primary" : undefined;
    const element = button(label, () => onChange({ role: value }), { kind });
    element.setAttribute("aria-pressed", String(value === role));
    element.dataset.key = `role-${value}`;
    return element;
  });
  const close = button("Done", onClose, { kind: "quiet" });
  return h(
    "div",
    {
      class: "role-choices",
      role: "group",
      "aria-label": title,
      onkeydown: (event) => event.key === "Escape" && onClose(),
    },
    h("div", { class: "title" }, h("strong", {}, title), close),
    h("div", { class: "actions" }, buttons),
    details.length > 0 &&
      h(
        "div",
        { class: "fields" },
        details.map((field) => control(field, (value) => onChange({ role, [field.key]: value }))),
      ),
  );
}

/** @param {Field} field @param {(value: string, words: string) => void} onChange */
export function control({ key, label, value, choices }, onChange) {
  const found = { value: "", label: "as the file says" };
  const options = choices?.map(([value, label]) => ({ value, label }));
  const box = options
    ? selectField({ label, options: value ? options : [found, ...options], onChange() {} })
    : textField({ label, placeholder: found.label, onChange() {} });
  box.set(value ?? "");
  box.input.dataset.key = `field-${key}`;
  // Text counts once it is complete: on Enter, or on leaving the box.
  box.input.addEventListener("change", () => {
    const chosen = box.input.value;
    const words = options?.find((option) => option.value === chosen)?.label;
    onChange(words ? chosen : chosen.trim(), `${label}: ${words}`);
  });
  return box.element;
}
