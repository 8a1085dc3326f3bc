// The fats that a recipe may hold, each with its least and greatest share and its price.
// They are the address's samples. `Olein*mine:yes` is one of My fats, whose data stays out of links.

import { myFats, ownFatNamed } from "../../state/my-fats.js";
import { siteData } from "../../state/site-data.js";
import { button, numberField, selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { panel } from "../../ui/layout.js";
import { decodeSpec, sampleKeys, sampleState, titleOf } from "../../ui/samples/spec.js";

/**
 * @typedef {import("../../ui/samples/spec.js").Spec} Spec
 * @typedef {import("../../state/my-fats.js").OwnFat} OwnFat
 */

const MOST = 8;
const EXAMPLE = ["palm", "palm-kernel", "soybean-hydrogenated", "canola"];
const LIMITS = { least: "Least, %", most: "Most, %", price: "Price" };

/** @param {{name: string}} fat @returns {Spec} */
const referenceTo = ({ name }) => ({ name, options: { mine: "yes" } });
/** @param {Spec} spec */
const entryOf = (spec) => (spec.options?.mine ? (ownFatNamed(spec.name) ?? null) : null);
/** @param {Spec} spec */
const nameOf = (spec) => (spec.options?.mine ? spec.name : titleOf(spec));

/** @param {import("../../state/address.js").Address} address */
export function createCandidates(address) {
  const chosen = () => sampleKeys(address).map((key) => decodeSpec(address.get(key) ?? ""));
  /** @returns {Spec[]} */
  const specs = () => (chosen().length ? chosen() : EXAMPLE.map((name) => ({ name })));
  /** @type {ReturnType<typeof createRow>[]} */
  let rows = [];
  let shown = "";

  /** @param {Spec[]} next */
  function save(next, typing = false) {
    const cleared = Object.fromEntries(sampleKeys(address).map((key) => [key, null]));
    address.set({ ...cleared, ...sampleState(next) }, { typing });
  }

  /** @param {Spec} first @param {number} index */
  function createRow(first, index) {
    const name = nameOf(first);
    const fields = Object.entries(LIMITS).map(([option, label]) => {
      const field = numberField({
        label,
        onChange(value) {
          const changed = (/** @type {Spec} */ spec) => ({
            ...spec,
            options: { ...spec.options, [option]: String(value ?? "") },
          });
          save(
            specs().map((spec, i) => (i === index ? changed(spec) : spec)),
            true,
          );
        },
      });
      return { option, ...field };
    });
    const status = h("span", { class: "hint" });
    const remove = button("×", () => save(specs().filter((_, i) => i !== index)), {
      kind: "quiet",
      title: `Remove ${name}`,
    });
    return {
      element: h(
        "div",
        { class: "candidate", role: "group", "aria-label": name },
        h(
          "div",
          { class: "heading" },
          h("span", {}, h("strong", {}, name), " ", status),
          specs().length > 1 && remove,
        ),
        h(
          "div",
          { class: "row" },
          fields.map(({ element }) => element),
        ),
      ),
      /** @param {Spec} spec */
      set(spec) {
        /** @type {Record<string, unknown>} */
        const usual = { least: 0, most: 100, price: entryOf(spec)?.price };
        for (const { option, input, set } of fields) {
          const value = Number(spec.options?.[option] || Number.NaN);
          input.placeholder = String(usual[option] ?? "");
          set(Number.isFinite(value) ? value : null);
        }
        status.textContent = statusOf(spec);
      },
    };
  }

  const list = h("div", { class: "stack" });
  const picker = selectField({
    label: "Add a candidate",
    options: [],
    onChange: (text) => text && save([...specs(), JSON.parse(text)]),
  });
  const full = h("p", { class: "hint" }, `A recipe is sought among at most ${MOST} fats.`);
  myFats.watch((fats) => picker.setOptions(pickerOptions(fats)));

  return {
    element: panel({ title: "Candidates" }, list, picker.element, full),
    specs,
    /** What `tpc.web.recipe` takes. */
    request: () => specs().map((spec) => ({ spec, entry: entryOf(spec) })),
    /** A workbook's fats stand in for the example, never for the user's choice. @param {OwnFat[]} fats */
    offer(fats) {
      const isGone = (/** @type {Spec} */ spec) => spec.options?.mine && !entryOf(spec);
      if (chosen().every(isGone)) save(fats.slice(0, MOST).map(referenceTo));
    },
    update() {
      const names = JSON.stringify(specs().map(nameOf));
      if (names !== shown) {
        const hadFocus = list.contains(document.activeElement);
        rows = specs().map(createRow);
        fill(
          list,
          rows.map(({ element }) => element),
        );
        if (hadFocus) list.querySelector("button")?.focus();
      }
      shown = names;
      for (const [i, spec] of specs().entries()) rows[i].set(spec);
      picker.set("");
      picker.input.disabled = specs().length >= MOST;
      full.hidden = !picker.input.disabled;
    },
  };
}

/** @param {Spec} spec */
function statusOf(spec) {
  if (spec.options?.mine && !entryOf(spec)) return "not in this browser";
  const { treat, sfc_treated } = spec.options ?? {};
  if (treat) return [...treat.split(","), sfc_treated ? "anchored" : "not measured"].join(", ");
  return (entryOf(spec)?.spec ?? spec).options?.sfc ? "anchored" : "not measured";
}

/** @param {OwnFat[]} fats */
const pickerOptions = (fats) => [
  { value: "", label: "Choose…" },
  ...fats.map((fat) => ({
    value: JSON.stringify(referenceTo(fat)),
    label: fat.name,
    group: "My fats",
  })),
  ...Object.keys(siteData.preset_titles).map((name) => ({
    value: JSON.stringify({ name }),
    label: titleOf({ name }),
    group: "Presets",
  })),
];
