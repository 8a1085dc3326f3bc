// A button that puts a sample of the composition editor, with its measured curve, in My fats.

import { link } from "../state/address.js";
import { keepFats, myFats, ownFatNamed } from "../state/my-fats.js";
import { button } from "./controls.js";
import { fill, h } from "./dom.js";
import { createJob } from "./job.js";
import { infoMessage } from "./messages.js";

/** @param {() => import("./samples/spec.js").Spec} sample Asked at each click. */
export function keepFatButton(sample) {
  const outcome = h("div", { role: "status" });
  const job = createJob({
    label: "Keeping the fat",
    /** @param {import("../state/my-fats.js").OwnFat} fat */
    render(fat) {
      const [before, verb] = [myFats.get(), ownFatNamed(fat.name) ? "replaced" : "kept"];
      keepFats([fat]);
      const undo = button("Undo", () => {
        myFats.set(before);
        fill(outcome);
      });
      const where = h("a", { href: link("recipe") }, "My fats");
      fill(outcome, infoMessage([`${fat.name} is ${verb} in `, where, "."], undo));
    },
  });
  function keep() {
    fill(outcome);
    job.clear();
    job.run("my_fats.kept", {
      spec: sample(),
      previous: myFats.get().filter(({ example }) => !example),
    });
  }
  const start = h("div", { class: "actions" }, button("Keep in My fats", keep));
  return h("div", { class: "stack" }, start, job.element, outcome);
}
