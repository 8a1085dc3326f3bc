// Molar volume and enthalpy of vaporisation against temperature.

import * as Plot from "@observablehq/plot";
import { enthalpy, temperature } from "../../state/units.js";
import { seriesColour } from "../../ui/colours.js";
import { fixed } from "../../ui/format.js";

/**
 * @typedef {import("./types.js").Described} Described
 * @typedef {import("../../ui/figure.js").Drawing} Drawing
 * @typedef {{t_c: number, y: number, more?: string}} Point
 */

/** @param {Described[]} all @returns {Drawing} */
export function volumeChart(all) {
  const series = all.map(({ curves }) =>
    curves.volume.map(({ t_c, cm3_mol, density_g_cm3 }) => ({
      t_c,
      y: cm3_mol,
      more: `, ${fixed(density_g_cm3, 3)} g/cm³`,
    })),
  );
  const basis = all[0].oil.basis === "acids" ? "free acids" : "triglycerides";
  const caption = `Of the liquid, as ${basis}. Far above 100 °C the curve is an extrapolation.`;
  return curveChart(all, series, "Molar volume", "cm³/mol", caption);
}

/** @param {Described[]} all @returns {Drawing} */
export function dhvapChart(all) {
  const series = all.map(({ curves }) =>
    curves.dhvap.map(({ t_c, kj_mol, j_g }) => ({ t_c, y: enthalpy.shown(kj_mol, j_g) })),
  );
  const caption =
    "Of the free acids, up to the lowest boiling point among them. No method is sound for the triglycerides.";
  return curveChart(all, series, "ΔHv of the free acids", enthalpy.unit, caption);
}

/**
 * @param {Described[]} all @param {Point[][]} series @param {string} label @param {string} unit
 * @param {string} caption @returns {Drawing}
 */
function curveChart(all, series, label, unit, caption) {
  const lines = series.map((points, i) =>
    points.map(({ t_c, y, more = "" }) => {
      const t = temperature.shown(t_c);
      const title = `${all[i].oil.sample} at ${fixed(t, 0)} ${temperature.unit}: ${fixed(y, 0)} ${unit}${more}`;
      return { t, y, i, title, colour: seriesColour(i) };
    }),
  );
  const ends = lines.flatMap((line) => [line[0]?.title, line.at(-1)?.title]);
  return {
    name: `${label}, model ${all[0].oil.model}`,
    description: `${label} against temperature. ${ends.join("; ")}.`,
    legend: all.map(({ oil }, i) => ({
      label: oil.sample,
      colour: seriesColour(i),
      shape: "line",
    })),
    caption,
    plot: () => ({
      x: { label: `Temperature, ${temperature.unit}` },
      y: { label: `${label}, ${unit}`, grid: true, nice: true, ticks: 6, tickFormat: "~f" },
      color: { type: "identity" },
      marks: [
        Plot.line(lines.flat(), { x: "t", y: "y", z: "i", stroke: "colour", strokeWidth: 2 }),
        Plot.tip(lines.flat(), Plot.pointer({ x: "t", y: "y", title: "title" })),
      ],
    }),
  };
}
