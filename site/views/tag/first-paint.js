// The worked example as index.html holds it, before any script has run. The build calls this.

import { siteData } from "../../state/site-data.js";
import { h } from "../../ui/dom.js";
import { panel } from "../../ui/layout.js";
import { answer, provenance } from "./answer.js";

export function firstPaint() {
  const { example } = siteData.tag;
  return h(
    "div",
    { id: "first-paint", class: "stack" },
    h(
      "div",
      { class: "panel tag-inputs" },
      h("h1", { class: "label" }, "A worked example, while the calculator loads"),
    ),
    panel(
      {},
      h("div", { class: "answer" }, answer(example)),
      h("footer", {}, h("p", { class: "hint" }, provenance(example))),
    ),
  );
}
