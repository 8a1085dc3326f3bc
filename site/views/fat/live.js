// The blend's curve while its slider moves, read from a grid of blends that is solved beforehand.

import { call } from "../../python/client.js";

/** @typedef {import("./types.js").Grid} Grid */

// One for each slider of the largest blend.
const GRIDS_KEPT = 6;

/** @param {() => void} onGrid */
export function createLiveBlend(onGrid) {
  /** @type {Map<string, Grid>} */
  const grids = new Map();
  let [wanted, controller] = ["", new AbortController()];

  /** Have this grid solved, and stop solving any other. @param {Record<string, unknown> | null} args Of `fat.grid`. */
  function prepare(args) {
    const key = JSON.stringify(args);
    if (key === wanted) return;
    controller.abort();
    [wanted, controller] = [key, new AbortController()];
    if (!args || grids.has(key)) return;
    call("fat.grid", args, { signal: controller.signal }).then(
      (grid) => {
        grids.set(key, grid);
        if (grids.size > GRIDS_KEPT) grids.delete([...grids.keys()][0]);
        onGrid();
      },
      // Without a grid the slider waits for the exact curve, whose job reports what is wrong.
      () => {},
    );
  }
  /** @param {Record<string, unknown>} args */
  const gridFor = (args) => grids.get(JSON.stringify(args));
  return { prepare, gridFor };
}

/** On a straight line between the grid's two nearest blends. @param {Grid} grid @param {number} share */
export function curveAt({ shares_percent, temperatures_c, sfc_percent }, share) {
  const above = Math.max(
    shares_percent.findIndex((one) => one >= share),
    1,
  );
  const [low, high] = shares_percent.slice(above - 1);
  const weight = (share - low) / (high - low);
  return temperatures_c.map((t_c, i) => ({
    t_c,
    sfc_percent: (1 - weight) * sfc_percent[above - 1][i] + weight * sfc_percent[above][i],
  }));
}
