// My fats: loading their workbook, what the browser holds, and saving it back.

import { keepFats, myFats } from "../../state/my-fats.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fileInput } from "../../ui/file-input.js";
import { counted } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { disclosure, panel } from "../../ui/layout.js";
import { infoMessage } from "../../ui/messages.js";
import { exportButtons } from "../../ui/save.js";

/** @typedef {import("../../state/my-fats.js").OwnFat} OwnFat */

/** @param {(fats: OwnFat[]) => void} onLoad Is told of the fats that a workbook brought. */
export function createOwnFats(onLoad) {
  const list = h("ul", { class: "own-fats", "aria-label": "My fats" });
  const stock = disclosure(h("span"), list);
  const outcome = h("div", { role: "status" });
  const input = fileInput({
    label: "Workbook of your fats",
    hint: "A column for each fat: acids or TAGs, measured SFC, a price. It stays in this browser.",
    placeholder: "My fats\tOlein\nC16:0\t40\nC18:1\t60\nSFC at 10 °C\t27",
    rows: 4,
    onChange(upload) {
      job.clear();
      if (upload) job.run("my_fats.read", { upload });
    },
  });
  const job = createJob({
    label: "Reading the workbook",
    followsTyping: true,
    onAnswer: input.answer,
    /** @param {{fats: OwnFat[], lines: string[]}} book */
    render({ fats, lines }) {
      input.explain(lines);
      change(`Loaded ${counted(fats.length, "fat")}.`, () => keepFats(fats));
      onLoad(fats);
    },
  });
  const example = createJob({
    label: "Loading the example",
    /** @param {{fats: OwnFat[]}} book */
    render({ fats }) {
      if (myFats.get().length > 0) return;
      keepFats(fats.map((fat) => ({ ...fat, example: true })));
      fill(outcome, infoMessage("The example’s curves and prices are made up."));
      onLoad(fats);
    },
  });

  /** @param {string} words @param {() => void} action */
  function change(words, action) {
    const before = myFats.get();
    action();
    const undo = button("Undo", () => {
      myFats.set(before);
      fill(outcome);
    });
    fill(outcome, infoMessage(words, before.length > 0 && undo));
  }
  /** @param {OwnFat} fat */
  const remove = (fat) =>
    change(`Removed ${fat.name}.`, () => myFats.set(myFats.get().filter((one) => one !== fat)));

  const tryExample = button("Try the example", () => {
    example.clear();
    example.run("my_fats.read");
  });
  const blank = exportButtons(
    () => ({ call: "my_fats.report", args: {}, name: "my fats example" }),
    ["xlsx"],
  );
  const start = h("div", { class: "example" }, tryExample, blank);
  const save = exportButtons(
    () => ({ call: "my_fats.report", args: { fats: myFats.get() }, name: "my fats" }),
    ["xlsx", "csv"],
  );
  myFats.watch((fats) => {
    stock.hidden = save.hidden = fats.length === 0;
    start.hidden = !stock.hidden;
    fill(
      /** @type {Element} */ (stock.firstElementChild),
      `${counted(fats.length, "fat")} in this browser`,
    );
    fill(
      list,
      fats.map((fat) => listItem(fat, () => remove(fat))),
    );
  });
  return panel(
    { title: "My fats", actions: save },
    stock,
    input.element,
    job.element,
    start,
    example.element,
    outcome,
  );
}

/** @param {OwnFat} fat @param {() => void} onRemove */
function listItem({ name, spec, price }, onRemove) {
  const points = spec.options?.sfc?.split(",").length ?? 0;
  const facts = [
    points ? counted(points, "SFC point") : "no curve",
    price !== null && `price ${price}`,
  ];
  return h(
    "li",
    {},
    h("span", {}, name, h("span", { class: "hint" }, facts.filter(Boolean).join(", "))),
    button("×", onRemove, { kind: "quiet", title: `Remove ${name} from My fats` }),
  );
}
