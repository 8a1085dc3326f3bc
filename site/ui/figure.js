// An Observable Plot chart in a panel: themed, as wide as its place, with a legend and a download.

import * as Plot from "@observablehq/plot";
import { button } from "./controls.js";
import { fill, h } from "./dom.js";
import { panel } from "./layout.js";
import { legendItem } from "./legend.js";
import { saveFile } from "./save.js";
import { standaloneSvg } from "./standalone-svg.js";

/**
 * @typedef {object} Drawing
 * @property {(width: number) => Plot.PlotOptions} plot Called again when the width changes.
 * @property {string} description What the chart shows, for those who cannot see it.
 * @property {import("./legend.js").LegendEntry[]} [legend]
 * @property {import("./dom.js").Child} [caption]
 * @property {string} [name] The downloaded file's name and heading; the title if not given.
 * @property {(datum: any) => void} [onPick] A click on the datum under Plot's pointer or tip.
 */

const AXIS = {
  tickSize: 4,
  labelArrow: /** @type {const} */ ("none"),
  labelAnchor: /** @type {const} */ ("center"),
};

/** @param {{title: string, actions?: import("./dom.js").Child}} heading */
export function createFigure({ title, actions }) {
  const [canvas, legend] = [
    h("div", { class: "chart", role: "img" }),
    h("ul", { class: "legend" }),
  ];
  const caption = h("p", { class: "hint" });
  /** @type {Drawing | undefined} */
  let drawing;
  let drawnWidth = 0;
  let isDue = false;

  function paint() {
    isDue = false;
    drawnWidth = canvas.clientWidth;
    if (drawing && drawnWidth) fill(canvas, chart(drawing, drawnWidth));
  }
  /**
   * The numbers beside a chart are painted first; the chart follows in the next frame. A paint
   * that is due is never put off, or a dragged slider would keep it waiting.
   */
  function paintSoon() {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => requestAnimationFrame(paint));
  }
  function download() {
    if (!drawing) return;
    const name = drawing.name ?? title;
    saveFile(name, "svg", standaloneSvg(chart(drawing, 640), name, drawing.legend));
  }
  new ResizeObserver(() => canvas.clientWidth !== drawnWidth && paintSoon()).observe(canvas);

  const element = panel(
    { title, actions: [actions, svgButton(title, download)] },
    legend,
    canvas,
    caption,
  );
  return {
    element,
    /** @param {Drawing} next */
    draw(next) {
      drawing = next;
      canvas.setAttribute("aria-label", next.description);
      fill(legend, next.legend?.map(legendItem));
      fill(caption, next.caption);
      paintSoon();
    },
  };
}

/** @param {string} subject @param {() => void} onClick */
export const svgButton = (subject, onClick, label = "SVG") =>
  button([h("span", { class: "icon-download" }), label], onClick, {
    kind: "quiet",
    title: `Download SVG: ${subject}`,
  });

/** @param {Drawing} drawing @param {number} width */
function chart({ plot, onPick }, width) {
  const { x, y, ...options } = plot(width);
  const element = Plot.plot({
    width,
    height: Math.round(Math.min(360, Math.max(260, width * 0.56))),
    marginTop: 12,
    marginRight: 16,
    marginBottom: 42,
    marginLeft: 58,
    style: { fontSize: "12px", fontFamily: "inherit", overflow: "visible" },
    x: { ...AXIS, ticks: Math.max(3, width / 90), ...x },
    y: { ...AXIS, tickSpacing: 48, ...y },
    ...options,
  });
  element.setAttribute("aria-hidden", "true");
  if (onPick) {
    element.addEventListener("input", () =>
      element.classList.toggle("picking", element.value != null),
    );
    element.addEventListener("click", () => element.value != null && onPick(element.value));
  }
  return /** @type {SVGSVGElement} */ (element);
}
