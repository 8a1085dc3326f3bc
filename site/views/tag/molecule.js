// A skeletal drawing in the "tuning fork" shape of a crystal: sn-1 and sn-3 to one side.
// Lengths are in bonds, and y points down.

import { svg } from "../../ui/dom.js";

/** @typedef {import("./types.js").Chain} Chain */

const PIXELS_PER_BOND = 13;
const ZIGZAG = Math.PI / 6;
// Each cis bond bends its chain by KINK, but all of them together by no more than MOST_BEND.
const [KINK, MOST_BEND] = [0.55, 1.2];
const LABEL_RADIUS = 0.48;
const BOND_GAP = 0.26;

/** Where each chain hangs on glycerol, which way it runs, and which way is outward. */
const PLACES = [
  { carbon: [0, -2.7], oxygen: [1.4, -2.7], label: [-1.15, -2.9], run: 1, out: -1 },
  { carbon: [0, 0], oxygen: [-1.4, 0], label: [1.15, 0], run: -1, out: -1 },
  { carbon: [0, 2.7], oxygen: [1.4, 2.7], label: [-1.15, 2.9], run: 1, out: 1 },
];

/** @param {Chain[]} chains @param {string} label What the picture shows. */
export function molecule(chains, label) {
  const parts = chains.map((chain, i) => drawChain(chain, PLACES[i]));
  const backbone = PLACES.map(({ carbon }) => carbon);
  const points = parts.flatMap((part) => part.points);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis] * PIXELS_PER_BOND);
    return [Math.min(...values) - PIXELS_PER_BOND, Math.max(...values) + PIXELS_PER_BOND].map(
      Math.round,
    );
  });
  const [width, height] = [right - left, bottom - top];
  return svg(
    "svg",
    {
      viewBox: `${left} ${top} ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": label,
      "text-anchor": "middle",
    },
    svg("path", {
      d: [backbone, ...parts.flatMap((part) => part.lines)].map(pathOf).join(""),
      fill: "none",
      stroke: "currentColor",
      "stroke-width": 1.4,
      "stroke-linejoin": "round",
      "stroke-linecap": "round",
    }),
    parts.flatMap((part) => part.oxygens).map((at) => text(at, "O", "currentColor", 12)),
    PLACES.map(({ label: at }, i) => text(at, `sn-${i + 1}`, "var(--ink-soft)", 10)),
  );
}

/** @param {Chain} chain @param {(typeof PLACES)[number]} place */
function drawChain(chain, { carbon, oxygen, run, out }) {
  /** @type {number[][]} The ester oxygen, then carbons 1 to n. */
  const atoms = [oxygen];
  for (const [i, angle] of bondAngles(chain).entries()) {
    const length = i === 0 ? 1.35 : 1;
    const [x, y] = atoms[i];
    atoms.push([x + run * length * Math.cos(angle), y + out * length * Math.sin(angle)]);
  }
  const carbonyl = [atoms[1][0], atoms[1][1] + 1.35 * Math.sign(atoms[1][1] - oxygen[1])];
  const toCarbonyl = [atoms[1], towards(carbonyl, atoms[1], LABEL_RADIUS)];
  const lines = [
    [carbon, towards(oxygen, carbon, LABEL_RADIUS)],
    [towards(oxygen, atoms[1], LABEL_RADIUS), ...atoms.slice(1)],
    beside(toCarbonyl, BOND_GAP / 2),
    beside(toCarbonyl, -BOND_GAP / 2),
    ...chain.double_bonds.map(([position]) => secondLine(atoms.slice(position - 1, position + 2))),
  ];
  return { lines, oxygens: [oxygen, carbonyl], points: [...atoms, carbonyl] };
}

/** The direction of each bond from the ester oxygen on; positive is outward. @param {Chain} chain */
function bondAngles({ carbons, double_bonds }) {
  const cis = double_bonds.filter(([, geometry]) => geometry === "Z").map(([position]) => position);
  const kink = Math.min(KINK, MOST_BEND / cis.length);
  // Start the zigzag so that the first cis bond bends the chain away from its neighbour.
  let side = cis.length && cis[0] % 2 ? -1 : 1;
  let axis = 0;
  return Array.from({ length: carbons }, (_, bond) => {
    if (cis.includes(bond)) {
      const bend = side > 0 ? kink : 0;
      axis += bend;
      return axis - bend / 2;
    }
    side = -side;
    return axis - side * ZIGZAG;
  });
}

/** The inner line of a double bond, on the side of the atom before it. @param {number[][]} atoms */
function secondLine([before, from, to]) {
  const turn =
    (to[0] - from[0]) * (before[1] - from[1]) - (to[1] - from[1]) * (before[0] - from[0]);
  return beside([towards(from, to, 0.1), towards(to, from, 0.1)], Math.sign(turn) * BOND_GAP);
}

/** @param {number[]} from @param {number[]} to @param {number} distance */
function towards([x, y], [toX, toY], distance) {
  const share = distance / Math.hypot(toX - x, toY - y);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** A line moved sideways. @param {number[][]} line @param {number} distance */
function beside(line, distance) {
  const [dx, dy] = towards([0, 0], [line[1][0] - line[0][0], line[1][1] - line[0][1]], distance);
  return line.map(([x, y]) => [x - dy, y + dx]);
}

const pixels = (/** @type {number} */ bonds) => (bonds * PIXELS_PER_BOND).toFixed(1);

/** @param {number[][]} line */
const pathOf = (line) => `M${line.map((point) => point.map(pixels)).join("L")}`;

/** @param {number[]} at @param {string} content @param {string} fill @param {number} size */
const text = ([x, y], content, fill, size) =>
  svg("text", { x: pixels(x), y: pixels(y), dy: "0.35em", fill, "font-size": size }, content);
