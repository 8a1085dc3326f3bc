// The target, a row for each temperature. The address holds it as `10:40-46,20:25`.

import { BLANK } from "../../state/address-values.js";
import { temperature } from "../../state/units.js";
import { button, numberField, textField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileInput } from "../../ui/file-input.js";
import { createJob } from "../../ui/job.js";
import { disclosure } from "../../ui/layout.js";

/** @typedef {import("../../state/address.js").Address} Address */

const EXAMPLE = "10:42,20:23,30:10,35:5,40:0-3";
const NEXT_STEP_K = 5;

/** Pairs of a temperature and its value, as text. @param {Address} address */
const pairsIn = (address) =>
  (address.get("target") ?? EXAMPLE)
    .split(",")
    .filter((pair) => pair.trim())
    .map((pair) => [pair.split(":")[0], pair.split(":").slice(1).join(":")]);

/** @param {string[][]} pairs */
const asText = (pairs) => pairs.map((pair) => pair.join(":")).join(",");

/** The target for Python. A row without a value asks for nothing. @param {Address} address */
export const targetIn = (address) => asText(pairsIn(address).filter(([, value]) => value.trim()));

/** @param {Address} address */
export function createTarget(address) {
  const list = h("div", { class: "target" });
  /** @type {ReturnType<typeof createPoint>[]} */
  let points = [];

  /** @param {string[][]} pairs */
  const save = (pairs, typing = false) =>
    address.set({ target: asText(pairs) || BLANK }, { typing });

  /** @param {unknown} _ @param {number} index */
  function createPoint(_, index) {
    /** @param {number} cell @param {string} text */
    function edit(cell, text) {
      const pairs = pairsIn(address);
      pairs[index][cell] = text;
      save(pairs, true);
    }
    const degrees = numberField({
      label: "At",
      onChange: (typed) => edit(0, typed === null ? "" : String(temperature.celsius(typed))),
    });
    const solids = textField({
      label: "SFC, %",
      onChange: (text) => edit(1, text.replaceAll(",", ".")),
    });
    const remove = button("×", () => save(pairsIn(address).filter((_, i) => i !== index)), {
      kind: "quiet",
      title: `Remove point ${index + 1}`,
    });
    return {
      element: h(
        "div",
        { class: "point", role: "group", "aria-label": `Point ${index + 1}` },
        degrees.element,
        solids.element,
        remove,
      ),
      /** @param {string[]} pair */
      set([t_c, value]) {
        const celsius = t_c.trim() ? Number(t_c) : Number.NaN;
        degrees.set(Number.isFinite(celsius) ? temperature.shown(celsius) : null, temperature.unit);
        if (solids.input.value.replaceAll(",", ".") !== value) solids.set(value);
      },
    };
  }

  const add = button("Add a temperature", () => {
    const pairs = pairsIn(address);
    save([...pairs, [String((Number(pairs.at(-1)?.[0]) || NEXT_STEP_K) + NEXT_STEP_K), ""]]);
  });
  const input = fileInput({
    label: "A table of the target",
    hint: "Temperatures with an SFC and perhaps a tolerance, or with a low and a high.",
    placeholder: "T\tLow\tHigh\n10\t40\t46\n20\t22\t26",
    rows: 3,
    onChange(upload) {
      job.clear();
      if (upload) job.run("recipe.target", { upload });
    },
  });
  const job = createJob({
    label: "Reading the target",
    followsTyping: true,
    onAnswer: input.answer,
    /** @param {{target: string, lines: string[]}} table */
    render({ target, lines }) {
      input.explain(lines);
      address.set({ target });
    },
  });
  return {
    element: h(
      "div",
      { class: "stack" },
      list,
      h(
        "div",
        { class: "actions" },
        add,
        h(
          "span",
          { class: "hint" },
          "Give one value, such as 25, or a low and a high, such as 23-27.",
        ),
      ),
      disclosure("Take the target from a table", input.element, job.element),
    ),
    update() {
      const pairs = pairsIn(address);
      if (pairs.length !== points.length) {
        const hadFocus = list.contains(document.activeElement);
        points = pairs.map(createPoint);
        fill(
          list,
          points.map(({ element }) => element),
        );
        if (hadFocus) add.focus();
      }
      for (const [i, pair] of pairs.entries()) points[i].set(pair);
    },
  };
}
