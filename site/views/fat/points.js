// The user's own SFC points: laid over the curves, and the anchor of the selected sample.

import { button, selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileInput } from "../../ui/file-input.js";
import { createJob } from "../../ui/job.js";
import { keepFatButton } from "../../ui/keep-fat.js";
import { disclosure, panel } from "../../ui/layout.js";
import { noteText } from "../../ui/messages.js";
import { setOption, treatedName } from "./treatment.js";

/**
 * @typedef {import("./types.js").Points} Points
 * @typedef {import("./types.js").Shown} Shown
 */

const EXAMPLE = "T (°C),Made-up example\n10,54\n20,26\n25,16\n30,10\n35,6\n40,3\n45,0";

/** @param {import("./treatment.js").Editor} editor @param {() => void} onChange */
export function createPoints(editor, onChange) {
  /** @type {import("./types.js").OwnPoints} */
  let own = { curves: [], notes: [] };
  const choice = selectField({ label: "Curve to use", options: [], onChange });
  const chosen = () => own.curves.at(Number(choice.input.value));
  const anchor = createAnchor(editor, chosen);

  /** @param {Points[]} curves @param {import("./types.js").Note[]} notes */
  function setCurves(curves, notes) {
    own = { curves, notes };
    choice.setOptions(curves.map(({ name }, i) => ({ value: String(i), label: name })));
    onChange();
  }
  const input = fileInput({
    label: "Temperature and SFC, %",
    hint: "Measured values or a target, a column for each curve. In °C, unless headed T (K).",
    placeholder: "10  45\n20  25\n30  11",
    rows: 4,
    keepAs: "fat-points",
    readAs: "curves",
    onChange(upload) {
      setCurves([], []);
      job.clear();
      if (!upload) return;
      section.open = true;
      job.run("fat.points", { upload });
    },
  });
  const job = input.createJob({
    label: "Reading",
    followsTyping: true,
    /** @param {{curves: Points[], summary: {lines: string[], notes: import("./types.js").Note[]}}} table */
    render({ curves, summary }) {
      input.explain(summary.lines, summary.notes);
      setCurves(curves, summary.notes);
    },
  });
  const example = button("Example", () => input.load(EXAMPLE), { kind: "quiet" });
  const section = disclosure(
    "Your measured curve",
    input.element,
    choice.element,
    h("div", { class: "actions" }, anchor.start, example),
    anchor.problem,
  );
  const keep = keepFatButton(() => editor.samples()[editor.selected()]);
  return {
    element: panel({}, section, anchor.element, keep),
    own: () => own,
    chosen,
    show: anchor.show,
    update() {
      choice.element.hidden = own.curves.length < 2;
      anchor.update();
      const { rows, options } = editor.samples()[editor.selected()];
      keep.hidden = !(rows?.length || options?.sfc);
    },
  };
}

/** @param {import("./treatment.js").Editor} editor @param {() => Points | undefined} chosen */
function createAnchor(editor, chosen) {
  const sample = () => editor.samples()[editor.selected()];
  /** Points given for a treated sample are the treated fat's. */
  const option = () => (sample().options?.treat ? "sfc_treated" : "sfc");
  const held = () => [option(), "sfc"].find((name) => sample().options?.[name]);
  const args = () => ({ name: treatedName(sample()), measured: chosen()?.points });
  let asked = "";
  const check = createJob({
    label: "Checking the points",
    render: (text) => setOption(editor, option(), text),
  });
  const start = button("", () => {
    asked = JSON.stringify(args());
    check.clear();
    check.run("fat.anchor", args());
  });
  const remove = button("Remove the anchor", () => {
    setOption(editor, held() ?? "sfc", "");
    element.closest(".panel")?.querySelector("summary")?.focus();
  });
  const account = h("div", { class: "account", role: "status" });
  const element = h("div", { class: "stack" }, account, h("div", { class: "actions" }, remove));
  return {
    element,
    start,
    problem: check.element,
    update() {
      if (JSON.stringify(args()) !== asked) check.clear();
      start.textContent = `Anchor ${treatedName(sample())} to it`;
      start.disabled = !chosen();
      element.hidden = !held();
    },
    /** @param {Shown | undefined} shown The selected sample's result. @param {number} forms */
    show(shown, forms) {
      const sentences = shown?.adjustment.map(noteText) ?? [];
      if (sentences.length && forms > 1) {
        sentences.push("Each form is anchored to the same points, so their curves say little.");
      }
      // A screen reader would read it out again at every move of a slider.
      if (sentences.join("") === account.textContent) return;
      fill(
        account,
        sentences.map((text) => h("p", { class: "hint" }, text)),
      );
    },
  };
}
