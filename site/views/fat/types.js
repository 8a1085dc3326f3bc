// What `tpc.web.fat` takes and sends.

/**
 * @typedef {import("../../ui/messages.js").Note} Note
 *
 * @typedef {object} Recipe
 * @property {import("../../ui/samples/spec.js").Spec[]} samples
 * @property {(string | number)[] | null} blend
 * @property {boolean | string} interesterify
 * @property {string} method
 * @property {unknown} model
 *
 * @typedef {object} SfcPoint
 * @property {number} t_c
 * @property {number} sfc_percent
 * @property {[number, number]} sfc_interval_percent
 *
 * @typedef {object} Result
 * @property {string} sample
 * @property {import("../../ui/colours.js").Form} form
 * @property {"nmr" | "equilibrium"} method
 * @property {string} model
 * @property {SfcPoint[]} curve
 * @property {number} slip_point_c
 * @property {number} clear_point_c
 * @property {{label: string, percent: number}[]} taken_for
 * @property {Note[]} notes
 *
 * @typedef {object} Shown One fat in one form.
 * @property {Result} result
 * @property {SfcPoint[]} headline
 * @property {[number, number][]} measured
 * @property {Note[]} adjustment
 * @property {Note[]} cuts
 *
 * @typedef {{name: string, points: [number, number][]}} Points The user's SFC by °C.
 * @typedef {{curves: Points[], notes: Note[]}} OwnPoints With the doubts about their reading.
 *
 * @typedef {{shares_percent: number[], temperatures_c: number[], sfc_percent: number[][]}} Grid
 *
 * @typedef {object} Diagram
 * @property {string} first
 * @property {string} second
 * @property {boolean} interesterified
 * @property {Result["method"]} method
 * @property {string} model
 * @property {{sfc_percent: number, points: {share_percent: number, t_c: number | null}[]}[]} lines
 * @property {boolean} eutectic
 * @property {number} softening_points
 * @property {number} softening_share_percent
 * @property {number} softening_t_c
 * @property {Note[]} notes
 *
 * @typedef {object} Fractions
 * @property {number} t_c
 * @property {number} solid_percent
 * @property {number} liquid_percent
 * @property {number} sfc_percent Differs from `solid_percent` by an anchor's correction.
 * @property {number} count
 * @property {{name: string, display_name: string}[]} rows Each has `fat`, and may have `solid` and `liquid`.
 * @property {string} symbols
 */

export {};
