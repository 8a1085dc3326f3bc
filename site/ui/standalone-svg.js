// A drawing as a file that needs nothing from the page: light colours, a heading and its legend.

import { h, svg } from "./dom.js";
import { SWATCH_WIDTH, swatch } from "./legend.js";

const MARGIN = 16;
const LINE = 20;
// Generous for 12 px text in any sans-serif face.
const CHARACTER_WIDTH = 6.8;
const PRESENTATION = [
  "fill",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "font-weight",
  "font-size",
];

/**
 * @param {SVGSVGElement} drawing Is used up.
 * @param {string} heading @param {import("./legend.js").LegendEntry[]} [legend]
 */
export function standaloneSvg(drawing, heading, legend = []) {
  const box = drawing.viewBox.baseVal;
  const key = legendRows(legend, box.width);
  const top = MARGIN + LINE * (1.5 + key.rows);
  const width = Math.max(box.width, heading.length * CHARACTER_WIDTH * 1.1) + 2 * MARGIN;
  const height = box.height + top + MARGIN;
  const file = svg(
    "svg",
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "IBM Plex Sans, Arial, sans-serif",
    },
    svg("title", {}, heading),
    svg("rect", { width, height, fill: "#fff" }),
    svg("text", { x: MARGIN, y: MARGIN + 12, "font-size": 13, "font-weight": 600 }, heading),
    svg("g", { transform: `translate(${MARGIN},${MARGIN + 1.3 * LINE})` }, key.items),
    svg(
      "g",
      {
        transform: `translate(${MARGIN - box.x},${top - box.y})`,
        "text-anchor": drawing.getAttribute("text-anchor"),
      },
      [...drawing.children].filter((child) => child.tagName !== "style"),
    ),
  );
  resolveStyles(file);
  return new XMLSerializer().serializeToString(file);
}

/** @param {import("./legend.js").LegendEntry[]} legend @param {number} width */
function legendRows(legend, width) {
  let [x, row] = [0, 0];
  const items = legend.map((entry) => {
    const itemWidth = SWATCH_WIDTH + LINE + entry.label.length * CHARACTER_WIDTH;
    if (x > 0 && x + itemWidth > width) [x, row] = [0, row + 1];
    const transform = `translate(${x},${row * LINE})`;
    x += itemWidth;
    const label = svg("text", { x: SWATCH_WIDTH + 5, y: 10 }, entry.label);
    return svg("g", { transform }, swatch(entry), label);
  });
  return { items, rows: legend.length ? row + 1 : 0 };
}

/** Replace the page's variables and style rules by plain attributes. @param {SVGSVGElement} file */
function resolveStyles(file) {
  const stage = h("div", { class: "chart for-file" }, file);
  document.body.append(stage);
  const styles = new Map(
    [file, ...file.querySelectorAll("*")].map((element) => {
      const style = getComputedStyle(element);
      const resolved = (/** @type {string} */ name) =>
        style.getPropertyValue(name).replace(/currentcolor/i, style.color);
      return [element, PRESENTATION.map(resolved)];
    }),
  );
  for (const [element, values] of styles) {
    const inherited = element.parentElement && styles.get(element.parentElement);
    for (const [i, name] of PRESENTATION.entries()) {
      if (values[i] === inherited?.[i]) element.removeAttribute(name);
      else element.setAttribute(name, values[i]);
    }
  }
  stage.remove();
}
