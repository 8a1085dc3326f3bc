// One curve up close: what the fat was taken for, its headline figures and its notes.

import { temperature } from "../../state/units.js";
import { selectField } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fixed, quantity } from "../../ui/format.js";
import { panel, readouts } from "../../ui/layout.js";
import { noteList, warningMark } from "../../ui/messages.js";
import { column } from "../../ui/quantities.js";
import { intervalText } from "./charts.js";
import { isWarning } from "./lines.js";
import { detailFormIndex, formsIn } from "./settings.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {import("./lines.js").Line} Line
 */

/** The blend if there is one, or else the selected sample. @param {Address} address @param {Line[]} lines @param {number} selected */
export function lineInDetail(address, lines, selected) {
  const inForm = lines.filter(({ formIndex }) => formIndex === detailFormIndex(address));
  const blend = address.get("of") !== "sample" && inForm.find(({ isBlend }) => isBlend);
  return blend || inForm[selected] || lines[0];
}

/** @param {Address} address */
export function createAnswer(address) {
  /** @type {Line[]} */
  let lines = [];
  /** @type {{line?: Line, unit?: string}} */
  let shown = {};
  const choice = selectField({
    label: "Curve",
    hideLabel: true,
    options: [],
    onChange(value) {
      const { isBlend, fat, formIndex } = lines[Number(value)];
      const subject = isBlend ? { of: null } : { of: "sample", sample: fat + 1 };
      address.set({ in: formsIn(address)[formIndex], ...subject });
    },
  });
  const [title, kind, figures, notes] = [h("span"), h("p"), h("div"), h("div")];
  const key = h("span", { class: "hint" }, "Under each SFC is its 90\u00a0% interval.");
  const element = panel({ title }, choice.element, kind, figures, notes);
  element.classList.add("headline");
  return {
    element,
    /** @param {Line[]} all @param {Line} line */
    show(all, line) {
      // Filling it again would fold the notes that the user has opened.
      if (line === shown.line && temperature.unit === shown.unit) return;
      [lines, shown] = [all, { line, unit: temperature.unit }];
      const isAlone = lines.length === 1;
      choice.setOptions(lines.map(({ label }, i) => ({ value: String(i), label })));
      choice.set(String(lines.indexOf(line)));
      choice.element.hidden = isAlone;
      fill(title, isAlone ? line.label : "In detail");
      fill(kind, takenFor(line.result), key);
      fill(figures, readouts([...solids(line), ...meltingFigures(line)]));
      // The warnings on several curves stand just above, under their chart.
      fill(notes, noteList(line.result.notes.filter((note) => isAlone || !isWarning(note))));
    },
  };
}

/** @param {import("./types.js").Result} result */
function takenFor({ taken_for }) {
  const kinds = taken_for.map(({ label, percent }) =>
    taken_for.length > 1 ? `${label} (${fixed(percent, 0)}\u00a0%)` : label,
  );
  return kinds.length > 0 && `Taken for ${new Intl.ListFormat("en-GB").format(kinds)}. `;
}

/** @param {Line} line */
function solids({ headline, result }) {
  const sfc = column("SfcPoint", "sfc_percent");
  return headline.map((point) => ({
    label: `${sfc.label} at ${temperature.exact(point.t_c)}`,
    value: [quantity(sfc.value(point), 0, sfc.unit), " ", warningMark(result.notes)],
    detail: intervalText(point),
  }));
}

/** @param {Line} line */
function meltingFigures({ result }) {
  /** @param {string} record @param {string} key @param {object} of @param {string} detail */
  function figure(record, key, of, detail) {
    const { label, unit, value } = column(record, key);
    return { label, value: quantity(value(of), 0, unit), detail };
  }
  const coldest = result.curve.reduce((a, b) => (a.t_c < b.t_c ? a : b));
  return [
    figure("SolidFatContent", "slip_point_c", result, "At 5 % solid"),
    figure("SolidFatContent", "clear_point_c", result, "Last crystal"),
    figure("SfcPoint", "heat_to_melt_j_g", coldest, `From ${temperature.exact(coldest.t_c)}`),
  ];
}
