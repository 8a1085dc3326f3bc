// What `tpc.web.tag.describe` returns.

/**
 * @typedef {import("../../ui/colours.js").Form} Form
 * @typedef {import("../../ui/messages.js").Note} Note
 * @typedef {[number, number] | null} Interval
 *
 * @typedef {object} FormProperties
 * @property {number | null} tm_c
 * @property {number | null} dh_kj_mol
 * @property {number | null} ds_j_mol_k
 * @property {Interval} tm_interval_c
 * @property {Interval} dh_interval_kj_mol
 *
 * @typedef {{form: Form | null, tm_c: number | null, dh_kj_mol: number | null, source: string}} Measured
 * @typedef {{model: string, forms: Record<Form, FormProperties>, notes: Note[]}} Prediction
 * @typedef {{symbol: string, meaning: string, unit: string, values: (number | null)[]}} Step
 *
 * @typedef {object} Details
 * @property {string} input
 * @property {string} name
 * @property {string} formula
 * @property {number} molar_mass_g_mol
 * @property {Form | null} requested_form
 * @property {string[]} isomers
 * @property {Measured[]} measured
 * @property {Step[]} working
 * @property {{citation: string, doi: string | null}[]} references
 *
 * @typedef {object} Chain
 * @property {string} shorthand
 * @property {string | null} name
 * @property {number} carbons
 * @property {[number, "Z" | "E"][]} double_bonds
 *
 * @typedef {object} Description
 * @property {Prediction & Details} result
 * @property {string} display_name
 * @property {Chain[]} chains
 * @property {string | null} letters The scheme that was chosen or remembered.
 * @property {{letters: string, display_name: string, meaning: string}[]} readings Both, or none.
 * @property {string[]} isomers What else a name that leaves positions open may mean.
 * @property {string[]} same_isomers Those to which the model gives the same numbers.
 * @property {Prediction[]} models
 * @property {{form: Form, t_c: number, g_kj_mol: number}[]} gibbs
 * @property {number} j_g_per_kj_mol
 */

export {};
