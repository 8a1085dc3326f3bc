// Blending the samples: by slider, or by a search for the blend nearest to the user's points.

import { switchIn } from "../../state/address-values.js";
import { button, checkbox, selectField, slider } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { createJob } from "../../ui/job.js";
import { panel } from "../../ui/layout.js";
import { noteList } from "../../ui/messages.js";
import { exportButtons } from "../../ui/save.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {import("./types.js").Points} Points
 */

const SEARCH_NOTES = ["target_out_of_reach", "blend_not_unique"];
const ON = "1";

/** @param {Address} address */
export const isInteresterified = (address) => switchIn(address, "interesterify", ON);

/** @param {number[]} shares */
const asText = (shares) => shares.map((share) => Number(share.toFixed(1))).join(",");
/** @param {number} count */
const evenShares = (count) => Array(count).fill(100 / count);

/**
 * The address's shares, or null for no blend. Adding or removing a sample makes them even.
 * @param {Address} address @param {number} count @returns {(string | number)[] | null}
 */
export function sharesIn(address, count) {
  const shares = address.get("blend")?.split(",");
  if (!shares || count < 2) return null;
  return shares.length === count ? shares : evenShares(count);
}

/** One share moved, and the others filling the rest in their old ratio.
 * @param {number[]} shares @param {number} index @param {number} percent */
function moved(shares, index, percent) {
  const rest = shares.reduce((sum, share, i) => (i === index ? sum : sum + share), 0);
  const part = (/** @type {number} */ share) => (rest ? share / rest : 1 / (shares.length - 1));
  return shares.map((share, i) => (i === index ? percent : part(share) * (100 - percent)));
}

/**
 * @param {Address} address
 * @param {() => Record<string, unknown>} request The arguments of a search, but for its target.
 */
export function createBlender(address, request) {
  /** @type {string[]} */
  let names = [];
  /** @type {ReturnType<typeof slider>[]} */
  let sliders = [];
  function percents() {
    const shares = (sharesIn(address, names.length) ?? []).map(Number);
    const total = shares.reduce((sum, share) => sum + share, 0);
    return shares.map((share) => (100 * share) / total || 0);
  }
  const on = checkbox({
    label: "Blend the samples",
    onChange: (checked) =>
      address.set({ blend: checked ? asText(evenShares(names.length)) : null }),
  });
  const interesterify = checkbox({
    label: "Interesterify the blend",
    onChange: (checked) => address.set({ interesterify: checked ? ON : null }),
  });
  const search = createSearch(address, request);
  const slidersBox = h("div", { class: "shares" });
  const switches = h("div", { class: "switches" }, on.element, interesterify.element);
  const element = panel({ title: "Blend, by mass" }, switches, slidersBox, search.element);
  const invitation = h("p", { class: "hint" }, "Add a second sample to compare or blend them.");

  /** @param {string} label @param {number} index */
  const shareSlider = (label, index) =>
    slider({
      label,
      min: 0,
      max: 100,
      format: (percent) => `${fixed(percent, Number.isInteger(percent) ? 0 : 1)} %`,
      onChange: (percent) =>
        address.set({ blend: asText(moved(percents(), index, percent)) }, { typing: true }),
    });

  return {
    element,
    invitation,
    setTargets: search.setTargets,
    /** @param {string[]} sampleNames */
    update(sampleNames) {
      if (JSON.stringify(sampleNames) !== JSON.stringify(names)) {
        names = sampleNames;
        sliders = names.map(shareSlider);
        fill(
          slidersBox,
          sliders.map(({ element }) => element),
        );
      }
      element.hidden = names.length < 2;
      invitation.hidden = !element.hidden;
      slidersBox.hidden = percents().length === 0;
      on.set(!slidersBox.hidden);
      interesterify.set(isInteresterified(address) === true);
      for (const [i, percent] of percents().entries()) sliders[i].set(Number(percent.toFixed(1)));
      search.update();
    },
  };
}

/** @param {Address} address @param {() => Record<string, unknown>} request */
function createSearch(address, request) {
  /** @type {Points[]} */
  let targets = [];
  let asked = "";
  let applied = false;
  const target = selectField({ label: "Target", options: [], onChange: update });
  const args = () => ({ ...request(), target: targets[Number(target.input.value)]?.points });
  const outcome = h("div", { class: "stack" });
  const exports = exportButtons(() => ({
    call: "fat.nearest_report",
    args: args(),
    name: "blend",
  }));
  const output = h("div", { class: "search", role: "status" }, outcome, exports);
  const job = createJob({
    output,
    label: "Searching",
    /** @param {{sample: string, fats: {mass_percent: number}[], rms_deviation_points: number, notes: import("../../ui/messages.js").Note[]}} blend */
    render({ sample, fats, rms_deviation_points, notes }) {
      const distance = `${fixed(rms_deviation_points, 1)} points from the target (root mean square)`;
      fill(
        outcome,
        h("p", {}, "Nearest: ", h("strong", {}, sample), `, ${distance}.`),
        noteList(notes.filter(({ code }) => SEARCH_NOTES.includes(code))),
      );
      // A change of units renders again, and must not undo a later move of the sliders.
      if (applied) return;
      applied = true;
      address.set({ blend: asText(fats.map((fat) => fat.mass_percent)), of: null });
    },
  });
  const start = button("Find the nearest blend", () => {
    [asked, applied] = [JSON.stringify(args()), false];
    job.clear();
    job.run("fat.nearest", args());
  });
  const hint = h("p", { class: "hint" }, "Give a target curve under “Your points” to search.");
  const controls = h("div", { class: "search" }, target.element, start, hint);
  function update() {
    start.disabled = targets.length === 0;
    hint.hidden = !start.disabled;
    target.element.hidden = targets.length < 2;
    if (JSON.stringify(args()) !== asked) job.clear();
  }
  return {
    element: h("div", { class: "stack" }, controls, job.element, output),
    update,
    /** @param {Points[]} curves */
    setTargets(curves) {
      targets = curves;
      target.setOptions(curves.map(({ name }, i) => ({ value: String(i), label: name })));
      update();
    },
  };
}
