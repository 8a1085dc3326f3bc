// What `tpc.web.oil` returns.

/**
 * @typedef {import("../../ui/messages.js").Note} Note
 * @typedef {{d: number, p: number, h: number}} Hansen
 * @typedef {{name: string, hansen_mpa05: Hansen | null}} Place
 *
 * @typedef {object} Described
 * @property {{sample: string, model: string, basis: string, t_c: number | null,
 *   hansen_mpa05: Hansen | null, notes: Note[]} & Record<string, any>} oil As `tpc oil` gives it.
 * @property {number | null} dhvap_j_g
 * @property {Record<string, string>} methods By property, in words.
 * @property {number | null} left_out_percent
 *
 * @typedef {object} Curves One of each for every sample.
 * @property {string} model
 * @property {string} basis
 * @property {string[]} names
 * @property {{t_c: number, cm3_mol: number, density_g_cm3: number}[][]} volume
 * @property {{t_c: number, kj_mol: number, j_g: number}[][]} dhvap
 *
 * @typedef {object} Candidate What solvents and blends share.
 * @property {string} name
 * @property {number} distance_mpa05
 * @property {number | null} red
 * @property {Hansen} hansen_mpa05
 * @property {string | null} chem21
 * @property {number | null} ich_class
 *
 * @typedef {Candidate & {bp_c: number | null, food: boolean | null, food_use: string | null,
 *   cas: string | null, source: string, notes: Note[]}} Solvent
 * @typedef {Candidate & {solvents: string[], distance_from_hexane_mpa05: number}} Blend
 *
 * @typedef {object} Ranking
 * @property {string} sample
 * @property {string} model
 * @property {string} basis
 * @property {Hansen} hansen_mpa05
 * @property {number | null} radius_mpa05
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
 */

export {};
