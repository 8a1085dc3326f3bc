// Molar volume and enthalpy of vaporisation against temperature.

import * as Plot from "@observablehq/plot";
import { enthalpy, temperature } from "../../state/units.js";
import { seriesColour } from "../../ui/colours.js";
import { h } from "../../ui/dom.js";
import { createFigure } from "../../ui/figure.js";
import { fixed } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";

/**
 * @typedef {import("./types.js").Curves} Curves
 * @typedef {import("../../ui/figure.js").Drawing} Drawing
 * @typedef {{t_c: number, y: number, more?: string}} Point
 */

export function createCurves() {
  const volume = createFigure({ title: "Molar volume" });
  const dhvap = createFigure({ title: "Enthalpy of vaporisation" });
  const output = h("div", { class: "columns" }, volume.element, dhvap.element);
  const job = createJob({
    output,
    followsTyping: true,
    /** @param {Curves} curves */
    render(curves) {
      volume.element.hidden = curves.volume[0].length === 0;
      dhvap.element.hidden = curves.dhvap[0].length === 0;
      output.hidden = volume.element.hidden && dhvap.element.hidden;
      volume.draw(volumeChart(curves));
      dhvap.draw(dhvapChart(curves));
    },
  });
  return {
    elements: [job.element, output],
    /** @param {Record<string, unknown>} request The samples and the settings. */
    update: (request) => job.run("oil.curves", request),
  };
}

/** @param {Curves} curves @returns {Drawing} */
function volumeChart(curves) {
  const series = curves.volume.map((points) =>
    points.map(({ t_c, cm3_mol, density_g_cm3 }) => ({
      t_c,
      y: cm3_mol,
      more: `, ${fixed(density_g_cm3, 3)} g/cm³`,
    })),
  );
  const basis = curves.basis === "acids" ? "free acids" : "triglycerides";
  const caption = `Of the liquid, as ${basis}. Far above 100 °C the curve is an extrapolation.`;
  return curveChart(curves, series, "Molar volume", "cm³/mol", caption);
}

/** @param {Curves} curves @returns {Drawing} */
function dhvapChart(curves) {
  const series = curves.dhvap.map((points) =>
    points.map(({ t_c, kj_mol, j_g }) => ({ t_c, y: enthalpy.shown(kj_mol, j_g) })),
  );
  const caption =
    "Of the free acids, up to the lowest boiling point among them. No method is known to be sound for triglycerides.";
  return curveChart(curves, series, "ΔHv of the free acids", enthalpy.unit, caption);
}

/**
 * @param {Curves} curves @param {Point[][]} series @param {string} label @param {string} unit
 * @param {string} caption @returns {Drawing}
 */
function curveChart({ names, model }, series, label, unit, caption) {
  const lines = series.map((points, i) =>
    points.map(({ t_c, y, more = "" }) => {
      const t = temperature.shown(t_c);
      const title = `${names[i]} at ${fixed(t, 0)} ${temperature.unit}: ${fixed(y, 0)} ${unit}${more}`;
      return { t, y, i, title, colour: seriesColour(i) };
    }),
  );
  const ends = lines.flatMap((line) => [line[0]?.title, line.at(-1)?.title]);
  return {
    name: `${label}, model ${model}`,
    description: `${label} against temperature. ${ends.join("; ")}.`,
    legend: names.map((label, i) => ({ label, colour: seriesColour(i), shape: "line" })),
    caption,
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: `${label}, ${unit}`, grid: true, nice: true, ticks: 6, tickFormat: "~f" },
      color: { type: "identity" },
      marks: [
        Plot.line(lines.flat(), {
          x: "t",
          y: "y",
          z: "i",
          stroke: "colour",
          strokeWidth: 2,
          curve: "monotone-x",
        }),
        Plot.tip(lines.flat(), Plot.pointer({ x: "t", y: "y", title: "title" })),
      ],
    }),
  };
}
