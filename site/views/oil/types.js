// What `tpc.web.oil` returns.

/**
 * @typedef {import("../../ui/messages.js").Note} Note
 * @typedef {{d: number, p: number, h: number}} Hansen
 * @typedef {{title: string, columns: any[], rows: unknown[][]}} Table
 * @typedef {{name: string, hansen_mpa05: Hansen | null}} Place
 *
 * @typedef {object} Described
 * @property {{sample: string, model: string, basis: string, t_c: number | null,
 *   hansen_mpa05: Hansen | null, notes: Note[]} & Record<string, any>} oil As `tpc oil` gives it.
 * @property {number | null} dhvap_j_g
 * @property {Record<string, Note>} methods By property, in words.
 * @property {number | null} left_out_percent
 *
 * @typedef {{sample: string, model: string, basis: string, property: string, notes: Note[],
 *   points: {t_c: number, value: number, liquid: boolean}[]}} Curve
 *
 * @typedef {object} Curves
 * @property {Record<string, string>} offered The model's curves: each one's key, by its name.
 * @property {string} [name] The one that is drawn. Without it, only `offered` is given.
 * @property {boolean} logarithmic
 * @property {{index: number, curve: Curve, j_g: number[], method: Note}[]} drawn
 * @property {string[]} refusals Why a sample has no such curve.
 *
 * @typedef {object} Candidate What solvents and blends share.
 * @property {string} name
 * @property {number} distance_mpa05
 * @property {number} red
 * @property {"mixes" | "borderline" | "poor"} verdict
 * @property {Hansen} hansen_mpa05
 * @property {string | null} chem21
 * @property {number | null} ich_class
 *
 * @typedef {Candidate & {bp_c: number | null, food: boolean | null, food_use: string | null,
 *   cas: string | null, source: string, gas: boolean, notes: Note[]}} Solvent
 * @typedef {Candidate & {solvents: string[], distance_from_hexane_mpa05: number}} Blend
 *
 * @typedef {object} Ranking
 * @property {string} sample
 * @property {string} model
 * @property {string} basis
 * @property {Hansen} hansen_mpa05
 * @property {number} radius_mpa05
 * @property {number} margin_mpa05
 * @property {Solvent[]} solvents
 * @property {Blend[]} blends
 * @property {Blend[]} hexane_substitutes
 * @property {Note[]} notes
 *
 * @typedef {object} Screened
 * @property {Ranking} ranking
 * @property {number} selected
 * @property {string} method
 * @property {Place[]} samples
 * @property {Place[]} other_oils
 * @property {Place[]} acids
 * @property {Table | null} fit The sphere, where it comes from solubility tests.
 * @property {string[]} read How those tests were read.
 */

export {};
