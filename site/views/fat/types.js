// What `tpc.web.fat` sends.

/**
 * @typedef {object} Result One fat in one form.
 * @property {string} sample
 * @property {import("../../ui/colours.js").Form} form
 * @property {string} model
 * @property {{t_c: number, sfc_percent: number, heat_absorbed_j_g: number, heat_to_melt_j_g: number}[]} curve
 * @property {number} clear_point_c
 * @property {number} slip_point_c
 * @property {import("../../ui/messages.js").Note[]} notes
 *
 * @typedef {{name: string, points: [number, number][]}} Points The user's SFC by °C.
 *
 * @typedef {{name: string, short_name: string, fat: number, solid?: number, liquid?: number}} TagRow
 * @typedef {{t_c: number, solid_percent: number, liquid_percent: number, count: number, rows: TagRow[]}} Fractions
 */

export {};
