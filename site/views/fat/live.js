// The blend's curve while its slider moves, read from a grid of blends that is solved beforehand.

import { call } from "../../python/client.js";

/** @typedef {import("./types.js").Grid} Grid */

/** @param {() => void} onGrid */
export function createLiveBlend(onGrid) {
  /** @type {{key: string, controller: AbortController, grid?: Grid} | undefined} */
  let latest;

  /** Have this grid solved, and drop any other. @param {Record<string, unknown> | null} args Of `fat.grid`. */
  function prepare(args) {
    const key = JSON.stringify(args);
    if (key === latest?.key) return;
    latest?.controller.abort();
    /** @type {NonNullable<typeof latest>} */
    const mine = { key, controller: new AbortController() };
    latest = mine;
    if (!args) return;
    call("fat.grid", args, { signal: mine.controller.signal }).then(
      (grid) => {
        mine.grid = grid;
        onGrid();
      },
      // Without a grid the slider waits for the exact curve, whose job reports what is wrong.
      () => {},
    );
  }
  /** @param {Record<string, unknown>} args */
  const gridFor = (args) => (JSON.stringify(args) === latest?.key ? latest.grid : undefined);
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
