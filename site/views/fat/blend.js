// The blend of the samples: its switches and sliders, and the way on to a search for a recipe.

import { switchIn } from "../../state/address-values.js";
import { checkbox, slider } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { panel } from "../../ui/layout.js";

/**
 * @typedef {import("../../state/address.js").Address} Address
 * @typedef {{moved: number, others: number[]}} Track What one slider runs through: the sample
 *   `moved` from 0 to 100 %, against the others in these parts, which sum to 1.
 */

const ON = "1";
// The address rounds each share to a tenth of a percent.
const ROUNDING_PERCENT = 0.2;

/** @param {Address} address */
export const isInteresterified = (address) => switchIn(address, "interesterify", ON);

/** @param {Address} address @param {number} count */
export const showsDiagram = (address, count) => count === 2 && address.get("diagram") === ON;

/** @param {number[]} shares */
const asText = (shares) => shares.map((share) => Number(share.toFixed(1))).join(",");
/** @param {number} count */
const evenShares = (count) => Array(count).fill(100 / count);
/** @param {number[]} parts */
const sum = (parts) => parts.reduce((total, part) => total + part, 0);

/**
 * The address's shares, or null for no blend. Adding or removing a sample makes them even.
 * @param {Address} address @param {number} count @returns {(string | number)[] | null}
 */
export function sharesIn(address, count) {
  const shares = address.get("blend")?.split(",");
  if (!shares || count < 2) return null;
  return shares.length === count ? shares : evenShares(count);
}

/** The same in percent; none for no blend. @param {Address} address @param {number} count */
export function percentsIn(address, count) {
  const shares = (sharesIn(address, count) ?? []).map(Number);
  return shares.map((share) => (100 * share) / sum(shares) || 0);
}

/** @param {number[]} percents @param {number} moved @returns {Track} */
function trackThrough(percents, moved) {
  const rest = percents.filter((_, i) => i !== moved);
  return { moved, others: rest.map((part) => (sum(rest) ? part / sum(rest) : 1 / rest.length)) };
}

/** @param {Track} track @param {number} percent */
function along({ moved, others }, percent) {
  const shares = others.map((part) => part * (100 - percent));
  shares.splice(moved, 0, percent);
  return shares;
}

/** @param {Address} address @param {() => void} onTrack Another slider is about to be moved. */
export function createBlender(address, onTrack) {
  /** @type {string[]} */
  let names = [];
  /** @type {ReturnType<typeof slider>[]} */
  let sliders = [];
  /** @type {Track} */
  let track = { moved: 0, others: [] };

  /** The track is kept while the blend lies on it, so that rounding cannot bend it. */
  function follow(wanted = track.moved) {
    const given = percentsIn(address, names.length);
    const percents = given.length ? given : evenShares(names.length);
    // Two sliders run along one track, in opposite directions.
    const moved = names.length === 2 ? 1 : Math.min(wanted, names.length - 1);
    const expected = along(track, percents[moved]);
    const isOnTrack =
      moved === track.moved &&
      expected.length === percents.length &&
      expected.every((share, i) => Math.abs(share - percents[i]) < ROUNDING_PERCENT);
    if (!isOnTrack) track = trackThrough(percents, moved);
  }
  /** @param {string} label @param {number} index */
  function shareSlider(label, index) {
    const control = slider({
      label,
      min: 0,
      max: 100,
      format: (percent) => `${fixed(percent, Number.isInteger(percent) ? 0 : 1)} %`,
      onChange(percent) {
        follow(index);
        const shares = along(track, index === track.moved ? percent : 100 - percent);
        address.set({ blend: asText(shares) }, { typing: true });
      },
    });
    for (const approach of ["pointerenter", "focus"]) {
      control.input.addEventListener(approach, () => {
        follow(index);
        onTrack();
      });
    }
    return control;
  }
  /** @param {string} label @param {string} key @param {() => string} value */
  const toggle = (label, key, value = () => ON) =>
    checkbox({ label, onChange: (checked) => address.set({ [key]: checked ? value() : null }) });
  const on = toggle("Blend the samples", "blend", () => asText(evenShares(names.length)));
  const interesterify = toggle("Interesterify the blend", "interesterify");
  const diagram = toggle("Iso-solid diagram", "diagram");
  const slidersBox = h("div", { class: "shares" });
  const switches = h(
    "div",
    { class: "switches" },
    on.element,
    interesterify.element,
    diagram.element,
  );
  const search = h("a");
  const element = panel({ title: "Blend, by mass", actions: search }, switches, slidersBox);
  const invitation = h("p", { class: "hint" }, "Add a second sample to compare or blend them.");

  return {
    element,
    invitation,
    track: () => track,
    /** @param {string[]} sampleNames @param {{href: string, hasTarget: boolean}} recipe */
    update(sampleNames, { href, hasTarget }) {
      if (JSON.stringify(sampleNames) !== JSON.stringify(names)) {
        names = sampleNames;
        sliders = names.map(shareSlider);
        fill(
          slidersBox,
          sliders.map(({ element }) => element),
        );
      }
      const percents = percentsIn(address, names.length);
      element.hidden = names.length < 2;
      invitation.hidden = !element.hidden;
      slidersBox.hidden = percents.length === 0;
      on.set(!slidersBox.hidden);
      interesterify.set(isInteresterified(address) === true);
      diagram.set(showsDiagram(address, names.length));
      diagram.element.hidden = names.length !== 2;
      search.href = href;
      search.textContent = hasTarget ? "Find a recipe for your points" : "Find a recipe";
      for (const [i, percent] of percents.entries()) sliders[i].set(Number(percent.toFixed(1)));
      follow();
    },
  };
}
