// The iso-solid diagram of two fats: where their blends have the same solid fat content.

import * as Plot from "@observablehq/plot";
import { temperature } from "../../state/units.js";
import { fill, h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { fixed } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { disclosure } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { exportButtons } from "../../ui/save.js";
import { plainTable } from "../../ui/table.js";
import { provenance } from "./charts.js";

/** @typedef {import("./types.js").Diagram} Diagram */

/** @param {() => Record<string, unknown>} args Of `fat.diagram`. */
export function createDiagram(args) {
  /** @type {Diagram | undefined} */
  let diagram;
  /** @type {number | undefined} */
  let share;
  const figure = createFigure({
    title: "Iso-solid diagram",
    actions: exportButtons(() => ({ call: "fat.diagram_report", args: args(), name: "iso-solid" })),
  });
  const [verdict, notes, table] = [h("p"), h("div"), h("div")];
  figure.element.querySelector("header")?.after(verdict);
  figure.element.append(notes, disclosure("The diagram in numbers", table));
  const job = createJob({
    output: figure.element,
    label: "Solving the blends",
    followsTyping: true,
    /** @param {Diagram} result */
    render(result) {
      diagram = { ...result, lines: result.lines.filter(({ points }) => points.some(isReached)) };
      fill(verdict, verdictOf(diagram));
      fill(notes, noteList(diagram.notes));
      fill(table, diagramTable(diagram));
      figure.draw(diagramChart(diagram, share));
    },
  });
  return {
    elements: [job.element, figure.element],
    /** @param {boolean} isWanted @param {number} [percent] The second fat's share of the blend. */
    update(isWanted, percent) {
      if (!isWanted) return job.clear();
      job.run("fat.diagram", args());
      if (percent === share) return;
      share = percent;
      if (diagram) figure.draw(diagramChart(diagram, share));
    },
  };
}

/** @param {{t_c: number | null}} point */
const isReached = ({ t_c }) => t_c !== null;

/** @param {Diagram} diagram */
function verdictOf(diagram) {
  const { eutectic, second, softening_points, softening_share_percent, softening_t_c } = diagram;
  if (diagram.lines.length === 0) {
    return "No line lies within these temperatures. Widen them under Options.";
  }
  const softest =
    softening_points < 1
      ? "No blend is softer than the two fats’ weighted mean."
      : `With ${fixed(softening_share_percent, 0)}\u00a0% ${second}, the blend is ${fixed(softening_points, 0)} SFC points below the two fats’ weighted mean at ${temperature.exact(softening_t_c)}.`;
  return `${eutectic ? "A eutectic" : "No eutectic"} is predicted. ${softest}`;
}

/** @param {Diagram} diagram @param {number} [share] @returns {import("../../ui/figure.js").Drawing} */
function diagramChart(diagram, share) {
  const { first, second, interesterified, lines } = diagram;
  const series = lines.map(({ sfc_percent, points }) =>
    points.map(({ share_percent, t_c }) => {
      const t = temperature.shown(t_c);
      const title = `${sfc_percent} % solid at ${fixed(t, 1)} ${temperature.unit}, with ${share_percent} % ${second}`;
      return { x: share_percent, t, title, level: `${sfc_percent} %` };
    }),
  );
  const reached = series.map((points) => points.filter(({ t }) => t !== null));
  const treatment = interesterified ? ", interesterified" : "";
  return {
    name: `Iso-solid diagram of ${first} and ${second}${treatment}`,
    description: `Lines of equal solid fat content, by temperature and share. ${verdictOf(diagram)}`,
    caption: `From ${first} on the left to ${second} on the right${treatment}. Each line joins blends of one solid fat content; a dip means that the fats soften each other. ${provenance(diagram)}`,
    plot: (width) => ({
      x: { label: `Share of ${second}, % by mass`, domain: [0, 100] },
      y: { label: `Temperature, ${temperature.unit}`, grid: true, nice: true },
      marks: [
        share === undefined ? null : Plot.ruleX([share], { strokeDasharray: "2,3" }),
        series.map((points) =>
          Plot.line(points, { x: "x", y: "t", stroke: "var(--ink-soft)", strokeWidth: 1.5 }),
        ),
        // Each label stands further along than the last, as the lines of a sharp fat lie close.
        Plot.text(
          reached.map((points, i) => points[1 + (i % Math.max(points.length - 2, 1))] ?? points[0]),
          {
            x: "x",
            y: "t",
            text: "level",
            fontSize: width < 480 ? 10 : 12,
            fill: "var(--ink)",
            stroke: "var(--surface)",
            strokeWidth: 4,
          },
        ),
        Plot.tip(reached.flat(), Plot.pointer({ x: "x", y: "t", title: "title" })),
      ],
    }),
  };
}

/** @param {Diagram} diagram */
function diagramTable({ second, lines }) {
  const [share, degrees] = ["share_percent", "t_c"].map((key) => column("IsoSolidPoint", key));
  const shares = lines[0]?.points ?? [];
  return plainTable(
    "Temperatures of equal solid fat content",
    [
      { ...share, label: second, value: (i) => share.value(shares[i]) },
      ...lines.map(({ sfc_percent, points }) => ({
        ...degrees,
        label: `${sfc_percent} %`,
        value: (/** @type {number} */ i) => degrees.value(points[i]),
      })),
    ],
    [...shares.keys()],
  );
}
